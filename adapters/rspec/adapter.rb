# frozen_string_literal: true

require_relative 'listener'
require_relative 'selection'

module DiffTracer
  # Takes hold once RSpec has loaded the specs and applied its own filters. The hook has returned before any
  # example runs, so no backtrace shows it.
  module RSpecAdapter
    # Deselection rests on RSpec's private methods, so each of these was tried.
    KNOWN = /\A3\.1[0-3]\./

    def self.install(session)
      ::RSpec::Core::Configuration.prepend(Module.new do
        private define_method(:get_files_to_run) { |paths| session.timed(:search) { super(paths) } }
      end)
      ::RSpec::Core::World.prepend(Module.new do
        define_method(:ordered_example_groups) do
          RSpecAdapter.start(session, self)
          super()
        end
      end)
    end

    def self.start(session, world)
      return if world.equal?(@world) && !@listener&.stopped?

      @world ||= world
      # The filters may call the project's own code, which is part of loading.
      world.example_count
      session.guard { select(session, world) }
    end

    def self.select(session, world)
      version = ::RSpec::Core::Version::STRING
      raise "RSpec #{version} is not a version that it knows" unless KNOWN.match?(version)

      suite = session.begin_suite(::RSpec::Core::ExampleGroup) or return
      selection = Selection.new(session, suite, world)
      @listener = Listener.new(session, suite, selection.identities)
      world.reporter.register_listener(@listener, *Listener::EVENTS)
      selection.apply
    end
  end
end
