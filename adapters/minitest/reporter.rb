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
        @session.guard { @suite.end_example(System.thread, outcome_of(result)) }
      end

      private

      def watch_attempts
        return unless defined?(::Minitest::Test)

        @point = TracePoint.new(:call) { @attempts[System.thread] += 1 }
        @point.enable(target: ::Minitest::Test.instance_method(:run))
      end

      # A test that this thread did not run, ran where we could not see it.
      def outcome_of(result)
        return :failed unless result.passed? || result.skipped?

        @attempts[System.thread] == 1 ? :passed : :flaky
      end
    end
  end
end
