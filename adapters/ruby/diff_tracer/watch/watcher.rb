# frozen_string_literal: true

require_relative 'calls'
require_relative 'forks'
require_relative 'loads'
require_relative 'probe'
require_relative 'timeline'

module DiffTracer
  # Sees the work tree's code run. Its trace points are aimed at that code alone, so libraries run at full
  # speed, and Coverage is left to whoever wants it.
  class Watcher
    CLASS = Kernel.instance_method(:class)
    # As many spans as take the time of a probe's busy round of calls.
    ROUND_COST = 4

    attr_reader :timeline, :loads, :calls, :bodies

    def initialize(session, plan, lane)
      @session = session
      @timeline = Timeline.new(lane)
      @loads = Loads.new(plan, @timeline)
      @calls = Calls.new(@timeline)
      # By class, the groups whose statements ran in it.
      @bodies = {}.compare_by_identity
      @probes = []
      @muted = []
      @stretch = 0
    end

    def start
      TracePoint.trace(:script_compiled) { |point| @session.guard { compiled(point) } }
      TracePoint.trace(:class) { |point| @session.guard { note_class(point) } if @loads.source_at(point.path) }
      Forks.watch { @session.guard { @timeline.touch(@fork = Site.unseen) } }
    end

    def forked? = !@fork.nil?

    # `base` is the class from which the runner makes its groups.
    def start_examples(base)
      @base = base
      check_groups
      divide
      @running = true
    end

    # A mark between examples and hooks.
    def divide(others_run: false)
      @loads.settle(all: !others_run)
      @muted.each(&:enable).clear
      @timeline.release
      @parallel ||= others_run
      @stretch = @timeline.mark
      @calls.divide(@stretch, others_run)
      @stretch
    end

    # A thread that has been in a method since before an example may serve it from there.
    def touch_threads = sites_of_threads.each { |site| @timeline.touch(site) }

    def enter(source, line, receiver) = @session.guard { note_call(source.site(line), receiver) }
    def leave(source, line) = @session.guard { @calls.leave(source.site(line)) }

    def relieve(probe)
      @session.guard do
        next unless probe.busy_in?(@stretch) && (probe.file? || probe.sites) && may_relieve?

        probe.file? ? split(probe) : mute(probe)
      end
    end

    # Writing the log may yet call the project's code.
    def close
      @running = false
      check_groups
      divide
      @calls.close
      @loads.late.each { |one| one.to ||= @timeline.now }
    end

    private

    def check_groups
      @bodies.each { |owner, groups| groups.each_value { _1.whole = true } unless @base && owner <= @base }
    end

    def compiled(point)
      code = point.instruction_sequence
      watch_cache
      text = point.eval_script
      source = text ? @loads.evaluated(code, text, point.path) : @loads.compiled(code, @running)
      @probes << Probe.new(self, source, code, true).enable if source
    end

    def watch_cache
      return if @cache || !RubyVM::InstructionSequence.respond_to?(:load_iseq)

      @cache = TracePoint.new(:call) { @session.guard { @loads.fetching } }
      @cache.enable(target: RubyVM::InstructionSequence.method(:load_iseq))
    end

    def note_call(site, receiver)
      @loads.settle if @loads.loading?
      note_groups(site.source, site.opened_groups, receiver)
      is_quiet = !@running || @calls.enter(site, receiver)
      @timeline.touch(site) unless site.touched == @timeline.now
      site.quiet = @timeline.now if is_quiet && site.opened_groups.empty?
    end

    # The line that Ruby gives for a class may be that of a comment below its heading.
    def note_class(point)
      site = @loads.site_at([point.path, point.lineno])
      name = Session::NAME.bind_call(point.self)&.split('::')&.last
      note_groups(site.source, site.parts.select { |part| part.class_named?(name) }, point.self)
    end

    # With YJIT, each change of a trace point throws away all compiled code.
    def may_relieve?
      return false if @parallel || (defined?(RubyVM::YJIT.enabled?) && RubyVM::YJIT.enabled?)

      sites_of_threads.empty?
    end

    # From here to the next division, it counts as running all the time.
    def mute(probe)
      return if @running && probe.sites.any? { |site| site.stores.any? } && @calls.afford?(ROUND_COST)

      probe.sites.each { |site| @calls.hold(site) if @running }
      @timeline.hold(probe.sites)
      @muted << probe.tap(&:disable)
    end

    def split(probe)
      @probes.concat(probe.split.each(&:enable))
      probe.disable
    end

    def sites_of_threads
      frames = (System::THREADS.call - [System.thread]).flat_map { |thread| thread.backtrace_locations.to_a }
      frames.filter_map { |frame| @loads.site_at([frame.path, frame.lineno]) }
    end

    # On one line with its group, an example runs in an instance of the group's class.
    def note_groups(source, groups, receiver)
      return if groups.empty?

      owner = Module === receiver ? receiver : CLASS.bind_call(receiver)
      groups.each { |group| (@bodies[owner] ||= {}.compare_by_identity)[group] = source }
    end
  end
end
