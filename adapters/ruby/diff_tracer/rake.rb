# frozen_string_literal: true

module DiffTracer
  # Rake looks at every test file just to list it, and that is no reason for the file to count whole.
  module RakeAdapter
    def self.install(session)
      ::Rake::FileList.prepend(Module.new do
        define_method(:resolve) { @pending ? session.timed(:excused, nonblocking: true) { super() } : super() }
      end)
    end
  end

  # Rake's task for tests does nothing with the files that it finds but have the runner load them.
  module RakeTaskAdapter
    def self.install(session)
      ::Rake::TestTask.prepend(Module.new { define_method(:file_list) { session.timed(:search) { super() } } })
    end
  end

  # Nor does Minitest's own, which shuffles them.
  module MinitestTaskAdapter
    def self.install(session)
      ::Minitest::TestTask.prepend(Module.new do
        define_method(:make_test_cmd) do |*globs|
          ENV[Background::SHUFFLED] = '1'
          session.timed(:search) { super(*globs) }
        end
      end)
    end
  end
end
