# frozen_string_literal: true

module DiffTracer
  module MinitestAdapter
    # Stands in for the pattern of `--exclude`. Minitest asks it only about tests that passed the filter, and
    # after it has shuffled them, so a seed gives the same order as without us.
    class Selection
      # Minitest::Spec numbers its tests by position.
      POSITION = /\Atest_\d{4,}_/

      def initialize(session, suite, exclude)
        @session = session
        @suite = suite
        @exclude = String === exclude && exclude =~ %r{/(.*)/} ? Regexp.new(Regexp.last_match(1)) : exclude
        @identities = {}.compare_by_identity
      end

      def apply(options)
        classes = ::Minitest::Runnable.runnables.select { |one| one.methods_matching(/\Atest_/).any? }
        classes.each do |one|
          @suite.decline(objection_to(one))
          name_tests(one)
          follow(one)
        end
        options[:exclude] = self
      end

      def identity(owner, name) = @identities.dig(owner, name.to_s)

      # A result names its class only in words. Nil unless those fit just one.
      def identity_of(result)
        owners = (@by_name ||= @identities.keys.group_by(&:name))[result.klass] if result.respond_to?(:klass)
        identity(owners.first, result.name) if owners&.size == 1
      end

      def listed(owner) = @owner = owner

      # Each test is asked about by its name, and then by its class and its name.
      def ===(name)
        return true if @exclude === name

        asked = @asked
        @asked = name
        identity = identity(@owner, asked) if @owner && name == "#{@owner}##{asked}"
        !identity.nil? && @session.guard { !@suite.running?(System.thread) && !@suite.keep?(identity) } == true
      end

      def =~(_pattern) = nil

      private

      def objection_to(owner)
        order = owner.respond_to?(:run_order) ? owner.run_order : owner.test_order
        "#{owner} asks for its tests in order" unless %i[random parallel].include?(order)
      end

      def name_tests(owner)
        traits = overridden(owner)
        @identities[owner] = owner.methods_matching(/\Atest_/).sort.to_h do |name|
          location = owner.instance_method(name).source_location
          title = name.b.sub(POSITION, '')
          nameless = title == 'anonymous'
          title = nameless ? Json.text(owner) : "#{Json.text(owner)}##{Json.text(title)}"
          file = file_of(owner, location)
          [name, @suite.identities.identify(owner, file, title, location, nameless: nameless, traits: traits)]
        end
      end

      # One test may call another, so a new one that overrides or hides something changes the others.
      def overridden(owner)
        ancestors = owner.ancestors - ::Minitest::Runnable.ancestors
        names = ancestors.flat_map { |one| one.instance_methods(false) + (one.private_instance_methods(false) * 2) }
        names.grep(/\Atest_/).grep_v(POSITION).tally.select { |_, count| count > 1 }.sort
      end

      def file_of(owner, location)
        @suite.identities.file_of(owner) || Json.text(@session.watcher.loads.source_at(location&.first)&.file || '.')
      end

      # Two classes can have one name, so note which was listed last.
      def follow(owner)
        selection = self
        owner.singleton_class.prepend(Module.new do
          define_method(:runnable_methods) { super().tap { selection.listed(self) } }
        end)
      end
    end
  end
end
