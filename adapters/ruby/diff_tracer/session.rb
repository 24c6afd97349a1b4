# frozen_string_literal: true

require_relative 'log'
require_relative 'plan'

module DiffTracer
  # The adapter's life in one process, which may or may not turn out to run examples.
  class Session
    # The class or module at whose end each adapter can take hold.
    ADAPTERS = {
      'RSpec::Core::Configuration' => ['../../rspec/adapter', :RSpecAdapter],
      'Minitest' => ['../../minitest/adapter', :MinitestAdapter],
      'Rake::FileList' => ['rake', :RakeAdapter],
      'Rake::TestTask' => ['rake', :RakeTaskAdapter],
      'Minitest::TestTask' => ['rake', :MinitestTaskAdapter]
    }.freeze
    NAME = Module.instance_method(:name)

    attr_reader :plan, :watcher, :suite

    def self.start(path) = new(Plan.new(path)).start

    def initialize(plan)
      @plan = plan
      @pid = System.pid
      @lane = Random.urandom(4).unpack1('N') >> 1
      @log = Log.new(plan.logs, @lane)
      @lock = Mutex.new
    end

    def start
      raise NotImplementedError, "it needs CRuby, and this is #{RUBY_ENGINE}" unless RUBY_ENGINE == 'ruby'

      %w[watch/watcher dependencies suite].each { |name| require_relative name }
      @watcher = Watcher.new(self, @plan, @lane).tap(&:start)
      await_exit
      await_runners
    rescue StandardError, ScriptError => e
      give_up(e)
    end

    # Nil if this is not the run to watch.
    def begin_suite(base)
      return if @suite&.running?
      raise 'it runs more than one suite in a process' if @suite

      @plan.restore_environment
      @suite = Suite.new(@plan, @log, @watcher, base).tap(&:start)
    end

    # Runs our own code so that it cannot harm the tests. Nil if it did not run to its end.
    def guard(&block)
      return if @stopped
      return stop if System.pid != @pid

      # An exception that is sent to the thread, as by a timeout, is not ours to rescue.
      System.uninterrupted do
        exclusively(&block)
      rescue StandardError, ScriptError => e
        give_up(e)
      end
    end

    # Logs a line about the time that the block takes.
    def timed(type, **fields)
      from = guard { @watcher.timeline.mark }
      yield.tap { guard { @log.add(type, marks: [from, @watcher.timeline.mark], **fields) } }
    end

    private

    # A signal's handler may not wait for a lock.
    def exclusively
      return yield if @lock.owned? || !lock

      begin
        yield
      ensure
        @lock.unlock
      end
    end

    def lock
      @lock.lock
    rescue ThreadError
      nil
    end

    # With `ruby -rminitest/autorun`, the tests run in an `at_exit` that comes after ours.
    def await_exit
      is_first = loaded?('Minitest::VERSION') && ::Minitest.class_variable_get(:@@installed_at_exit)
      is_first ? ::Minitest.after_run { finish } : at_exit { finish }
    end

    def await_runners
      waiting = ADAPTERS.dup
      waiting.delete_if { |name, adapter| loaded?(name) && adopt(*adapter) }
      @runners = TracePoint.new(:end) do |point|
        name = NAME.bind_call(point.self)
        waiting.delete(name) if waiting.key?(name) && guard { adopt(*waiting[name]) }
      end
      @runners.enable
    end

    def loaded?(name)
      name.split('::').reduce(Object) do |outer, inner|
        return false if outer.autoload?(inner) || !outer.const_defined?(inner, false)

        outer.const_get(inner, false)
      end
    end

    def adopt(path, name)
      @adopted = true
      require_relative path
      DiffTracer.const_get(name).install(self)
    end

    # In Rake's own process, all that ran is loading.
    def finish
      guard do
        next unless @adopted

        complete = @suite ? @suite.close : true
        @watcher.close
        Dependencies.new(@log, @watcher).write(@suite&.runs.to_a, @suite&.hooks.to_a)
        @watcher.timeline.close
        @log.close(complete)
      end
      stop
    end

    def give_up(error)
      @log.add(:broken, why: error.message.lines.first.to_s.strip)
      @log.close(false)
      stop
    rescue StandardError
      stop
    end

    def stop
      @stopped = true
      nil
    end
  end
end
