# frozen_string_literal: true

module DiffTracer
  # Rake looks at every test file just to list it, and that is no reason for the file to count whole.
  module RakeAdapter
    def self.install(session)
      ::Rake::FileList.prepend(Module.new do
        define_method(:resolve) do
          from = session.guard { session.watcher.timeline.mark } if @pending
          super().tap { session.guard { session.excuse_looks([from, session.watcher.timeline.mark]) } if from }
        end
      end)
    end
  end
end
