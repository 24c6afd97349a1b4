# frozen_string_literal: true

require_relative 'selection'

module DiffTracer
  # Takes hold after Minitest's plugins. No hook is on the stack while a test runs, so no backtrace shows one.
  module MinitestAdapter
    KNOWN = /\A(5\.(1[1-9]|2[0-7])|6\.0)\./

    # False while the module is only being opened by another of Minitest's files.
    def self.install(session)
      return false unless ::Minitest.respond_to?(:init_plugins)

      ::Minitest.singleton_class.prepend(Module.new do
        define_method(:init_plugins) do |options|
          super(options).tap { session.guard { MinitestAdapter.start(session, options) } }
        end
      end)
    end

    def self.start(session, options)
      version = ::Minitest::VERSION
      raise "Minitest #{version} is not a version that it knows" unless KNOWN.match?(version)

      suite = session.begin_suite(::Minitest::Runnable) or return
      require_relative 'reporter'
      selection = Selection.new(session, suite, options[:exclude])
      ::Minitest.reporter << Reporter.new(session, suite, selection)
      watch_end(suite)
      allow_empty_run(suite)
      selection.apply(options)
    end

    # An interrupt leaves this method with no value, and Minitest then reports as usual.
    def self.watch_end(suite)
      @end = TracePoint.new(:return) { |point| suite.complete = Array === point.return_value }
      @end.enable(target: ::Minitest.method(::Minitest.respond_to?(:run_all_suites) ? :run_all_suites : :__run))
    end

    # A filter that matches nothing fails the run.
    def self.allow_empty_run(suite)
      return unless ::Minitest.respond_to?(:empty_run!)

      ::Minitest.singleton_class.prepend(Module.new do
        define_method(:empty_run!) { |options| suite.left_out? || super(options) }
      end)
    end
  end
end
