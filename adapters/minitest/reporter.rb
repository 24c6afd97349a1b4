# frozen_string_literal: true

module DiffTracer
  module MinitestAdapter
    # Minitest tells of a test's start and of its result in the thread that runs it.
    class Reporter < ::Minitest::AbstractReporter
      def initialize(session, suite, selection)
        super()
        @session = session
        @suite = suite
        @selection = selection
        @attempts = Hash.new(0).compare_by_identity
        watch_attempts
      end

      def prerecord(owner, name)
        @session.guard do
          identity = @selection.identity(owner, name) or next
          @attempts.delete(System.thread)
          @suite.begin_example(System.thread, identity)
        end
      end

      def record(result)
        @session.guard do
          attempts = @attempts.delete(System.thread)
          next record_from_worker(result) unless attempts

          @suite.end_example(System.thread, outcome_of(result, attempts == 1))
        end
      end

      private

      def watch_attempts
        return unless defined?(::Minitest::Test)

        @point = TracePoint.new(:call) { @attempts[System.thread] += 1 }
        @point.enable(target: ::Minitest::Test.instance_method(:run))
      end

      # This thread did not run it. The tracer sees what a forked worker reads, but not what any other does.
      def record_from_worker(result)
        @suite.lose_sight
        unless @suite.running?(System.thread)
          identity = @selection.identity_of(result) or return
          @suite.begin_example(System.thread, identity)
        end
        @suite.end_example(System.thread, outcome_of(result, @session.watcher.forked?))
      end

      def outcome_of(result, is_trusted)
        return :failed unless result.passed? || result.skipped?

        is_trusted ? :passed : :flaky
      end
    end
  end
end
