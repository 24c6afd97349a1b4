# frozen_string_literal: true

module DiffTracer
  # Tells of each fork, since what the child runs is not seen.
  module Forks
    # Before Ruby 3.1 there is no one method behind them all.
    def self.watch(&notice)
      return Process.singleton_class.prepend(hook(:_fork, notice)) if Process.respond_to?(:_fork)

      [Process, Kernel].each { |host| host.singleton_class.prepend(hook(:fork, notice)) }
      Object.prepend(hook(:fork, notice).tap { |hook| hook.send(:private, :fork) })
    end

    def self.hook(name, notice)
      Module.new do
        define_method(name) do |&block|
          notice.call
          super(&block)
        end
      end
    end
  end
end
