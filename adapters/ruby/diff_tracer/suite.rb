# frozen_string_literal: true

require_relative 'background'
require_relative 'dependencies'
require_relative 'identities'
require_relative 'thresholds'

module DiffTracer
  # One run of a test runner: which examples it keeps, and when each of them and each hook ran.
  class Suite
    Run = Struct.new(:example, :names, :marks, :duration, :outcome) do
      def fields = to_h.except(:names)
    end
    Hook = Struct.new(:name, :marks)

    attr_reader :identities, :runs, :hooks
    attr_accessor :complete

    # `base` is the class from which the runner makes its groups.
    def initialize(plan, log, watcher, base)
      @plan = plan
      @log = log
      @watcher = watcher
      @base = base
      @collected = {}
      @active = {}.compare_by_identity
      @runs = []
      @hooks = []
    end

    def decline(why)
      return if @declined || why.nil?

      @declined = true
      @log.add(:declined, why: why)
    end

    # Examples that lean on each other have to stay in one shard.
    def keep?(identity)
      in_shard = @plan.in_shard?(@declined ? identity.example.first : identity.place)
      @collected[identity.example] = true if in_shard
      (in_shard && (@declined || !@plan.skip?(identity.example))).tap { |kept| @left_out ||= !kept }
    end

    # From now on, every example depends on every source and on all that the run read.
    def lose_sight = @blind = true

    def left_out? = @left_out
    def running?(key = nil) = key ? @active.key?(key) : !@active.empty?

    # `key` tells apart the examples that run at one time.
    def begin_example(key, identity, hooks = [])
      @collected[identity.example] = true
      @active[key] = Run.new(identity.example, identity.names + hooks, [turn], System.milliseconds)
      @watcher.touch_threads
    end

    # The time that follows is the hook's, if one is named.
    def end_example(key, outcome, hook = nil)
      run = @active.delete(key) or return
      run.marks << turn(hook)
      run.duration = System.milliseconds - run.duration
      run.outcome = outcome
      @runs << run
      fail_now(run) if outcome == :failed
    end

    # Ends the time of the present hook, and begins that of the one named.
    def turn(hook = nil)
      mark = @watcher.divide(others_run: running?)
      @hooks << @hook.tap { |ended| ended.marks << mark } if @hook
      @hook = hook && Hook.new(hook, [mark])
      mark
    end

    def close
      @log.add(:collected, examples: @collected.keys)
      @log.add(:loading, marks: [0, @watcher.timeline.mark], ran: [@log.number(Dependencies::EVERYTHING)]) if @blind
      @log.add(:coverage) if @measured
      @complete && !running?
    end

    def start
      @measured = Thresholds.measured?
      decline(Thresholds.reason(@watcher.loads.sources))
      @watcher.start_examples(@base)
      @identities = Identities.new(@watcher, Background.digest(@plan, @watcher))
    end

    private

    # A failure has to be known even if the process dies. What it ran follows in a line of its own.
    def fail_now(run)
      @log.add(:example, **run.fields, duration: 0, ran: [])
      @log.flush
    end
  end
end
