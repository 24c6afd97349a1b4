# frozen_string_literal: true

module DiffTracer
  module RSpecAdapter
    # Hears from RSpec's reporter. A group's time outside its examples is that of its context hooks.
    class Listener
      EVENTS = %i[example_group_started example_group_finished example_started example_finished stop].freeze

      def initialize(session, suite, identities)
        @session = session
        @suite = suite
        @identities = identities
        @hooks = []
        @groups = 0
      end

      def stopped? = @stopped

      def example_group_started(_notification)
        @session.guard { @suite.turn(@hooks.push([nil, "hooks of group #{@groups += 1}"]).last) }
      end

      def example_group_finished(_notification)
        @session.guard { @suite.turn(@hooks.tap(&:pop).last) }
      end

      # An example that was made while others ran has no name, and its time counts as its group's.
      def example_started(notification)
        @session.guard do
          identity = @identities[notification.example] or next
          @suite.begin_example(notification.example, identity, @hooks.dup)
        end
      end

      def example_finished(notification)
        @session.guard { @suite.end_example(notification.example, outcome_of(notification.example), @hooks.last) }
      end

      def stop(_notification)
        @stopped = true
        @session.guard do
          @suite.turn
          @suite.complete = !::RSpec.world.wants_to_quit && !::RSpec.world.non_example_failure
        end
      end

      private

      # rspec-retry counts the attempts after the first.
      def outcome_of(example)
        return :failed if example.execution_result.status == :failed

        example.metadata[:retry_attempts].to_i.positive? ? :flaky : :passed
      end
    end
  end
end
