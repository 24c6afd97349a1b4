# frozen_string_literal: true

module DiffTracer
  module RSpecAdapter
    # Leaves out examples, as if a filter had.
    class Selection
      # The helper that RSpec generates asks whether there is just one, to pick a formatter.
      ASKING = /files_to_run(?!\.one\?)/

      def initialize(session, suite, world)
        @session = session
        @suite = suite
        @world = world
        @files = {}
      end

      # Those that a filter left out are named too, so that no filter changes another's name.
      def identities
        @identities ||= @world.all_examples.each_with_object({}.compare_by_identity) do |example, all|
          all[example] = identify(example)
        end
      end

      def apply
        groups = @world.all_example_groups
        ordered = groups.find { |group| group.metadata[:order].to_s == 'defined' && group.filtered_examples.any? }
        @suite.decline("the group at #{ordered.location} asks for its examples in order") if ordered
        kept = groups.map { |group| group.filtered_examples.select { |one| @suite.keep?(identities.fetch(one)) } }
        groups.zip(kept) do |group, examples|
          @world.filtered_examples[group] = examples
          group.reset_memoized
        end
        ::RSpec.configuration.fail_if_no_examples = false if @suite.left_out?
      end

      private

      def identify(example)
        metadata = example.metadata
        group = example.example_group
        @suite.identities.identify(group, file_of(group.parent_groups.last), metadata[:full_description].to_s,
                                   metadata[:block]&.source_location,
                                   nameless: metadata[:description].to_s.empty?, traits: traits)
      end

      # A project that asks what the search found may do anything with the answer.
      def traits
        @traits ||= begin
          asks = @session.watcher.loads.sources.any? { |source| ASKING.match?(source.text.b) }
          asks ? ::RSpec.configuration.files_to_run.map { |path| @session.plan.relative(path) } : []
        end
      end

      def file_of(group)
        path = group.metadata[:absolute_file_path]
        @files[group] ||= @suite.identities.file_of(group) || Json.text(@session.plan.relative(path) || path)
      end
    end
  end
end
