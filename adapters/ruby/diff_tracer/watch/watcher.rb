# frozen_string_literal: true

require_relative 'calls'
require_relative 'forks'
require_relative 'loads'
require_relative 'timeline'

module DiffTracer
  # Sees the work tree's code run. Its trace points are aimed at that code alone, so libraries run at full
  # speed, and Coverage is left to whoever wants it.
  class Watcher
    attr_reader :timeline, :loads, :calls, :bodies

    def initialize(session, plan, lane)
      @session = session
      @timeline = Timeline.new(lane)
      @loads = Loads.new(plan, @timeline)
      @calls = Calls.new(@timeline)
      # By class, the groups whose statements ran in it.
      @bodies = {}.compare_by_identity
      @points = []
    end

    def start
      keep(TracePoint.new(:script_compiled) { |point| @session.guard { compiled(point) } }).enable
      Forks.watch { @session.guard { @timeline.touch(Site.unseen) } }
    end

    def start_examples
      @timeline.mark
      @running = true
    end

    # A mark between examples and hooks.
    def divide(others_run: false)
      @loads.settle(all: !others_run)
      @calls.divide(others_run)
      @timeline.mark
    end

    # A thread that has been in a method since before an example may serve it from there.
    def touch_threads
      (System::THREADS.call - [System.thread]).each do |thread|
        sites = thread.backtrace_locations.to_a.filter_map { |frame| @loads.site_at([frame.path, frame.lineno]) }
        sites.each { |site| @timeline.touch(site) }
      end
    end

    def close
      @calls.close
      divide
      @loads.late.each { |one| one.to ||= @timeline.now }
    end

    private

    def keep(point) = point.tap { @points << point }

    def compiled(point)
      code = point.instruction_sequence
      return @loads.evaluated(code.path) if point.eval_script

      watch_cache
      source = @loads.compiled(code, @running)
      watch(source, code) if source
    end

    def watch_cache
      return if @cache || !RubyVM::InstructionSequence.respond_to?(:load_iseq)

      @cache = TracePoint.new(:call) { @session.guard { @loads.fetching } }
      @cache.enable(target: RubyVM::InstructionSequence.method(:load_iseq))
    end

    # These two blocks run at every call, so they do as little as they can.
    def watch(source, code)
      sites = source.sites
      timeline = @timeline
      aim(code, TracePoint.new(:call, :b_call, :class) do |point|
        site = sites[point.lineno]
        @session.guard { enter(source.site(point.lineno), point) } unless site && site.quiet == timeline.now
      end)
      aim(code, TracePoint.new(:return, :b_return) do |point|
        site = sites[point.lineno]
        @session.guard { leave(source.site(point.lineno)) } unless site&.depth&.zero?
      end)
    end

    def aim(code, point)
      keep(point).enable(target: code)
    rescue ArgumentError => e
      # The file has no method or block.
      raise unless e.message.include?('can not enable any hooks')
    end

    def enter(site, point)
      @loads.settle if @loads.loading?
      site.opened_groups.each { |group| note_group(site.source, group, point.self) }
      is_quiet = !@running || point.event == :class || @calls.enter(site, point.self)
      @timeline.touch(site) unless site.touched == @timeline.now
      site.quiet = @timeline.now if is_quiet && site.opened_groups.empty? && point.event != :class
    end

    def leave(site)
      return if site.depth.zero?

      site.depth -= 1
      @calls.leave(site)
    end

    # On one line with its group, an example runs in an instance of the group's class.
    def note_group(source, group, receiver)
      owner = Module === receiver ? receiver : Kernel.instance_method(:class).bind_call(receiver)
      (@bodies[owner] ||= {}.compare_by_identity)[group] = source
    end
  end
end
