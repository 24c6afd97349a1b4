# frozen_string_literal: true

require_relative 'fingerprint'
require_relative 'json'
require_relative 'system'

module DiffTracer
  # What diff-tracer asks of this run.
  class Plan
    FOLDER = File.dirname(__dir__)

    attr_reader :root, :logs

    def initialize(path)
      plan = Json.parse(System.read(path))
      @root = plan.fetch('root')
      @logs = plan.fetch('logs')
      @skip = plan.fetch('skip').to_h { |example| [example, true] }
      @shard = plan['shard'] || [1, 1]
      @environment = plan['environment'] || {}
    end

    def skip?(example) = @skip.key?(example)
    def in_shard?(key) = Fingerprint.of(key).hex % @shard[1] == @shard[0] - 1

    # Nil outside the work tree.
    def relative(path)
      prefix = "#{@root.chomp('/')}/".b
      path.b.delete_prefix(prefix).force_encoding(Encoding::UTF_8) if path.b.start_with?(prefix)
    end

    # Bundler adds to the same variables, and keeps copies of them to put back for a child.
    def restore_environment
      copies = defined?(::Bundler::ORIGINAL_ENV) && !::Bundler::ORIGINAL_ENV.frozen? ? ::Bundler::ORIGINAL_ENV : {}
      @environment.each_key do |name|
        restore(ENV, name, name)
        restore(ENV, "BUNDLER_ORIG_#{name}", name, 'BUNDLER_ENVIRONMENT_PRESERVER_INTENTIONALLY_NIL')
        restore(copies, name, name)
      end
      $LOAD_PATH.delete(FOLDER)
    end

    private

    def restore(variables, key, name, unset = nil)
      return unless variables.key?(key)

      value = without_adapter(name, variables[key]) || unset
      value ? variables[key] = value : variables.delete(key)
    end

    def without_adapter(name, value)
      rest = case name
             when 'RUBYOPT' then value.sub(/(\A| )-r\S*diff_tracer(?= |\z)/, '').delete_prefix(' ')
             when 'RUBYLIB' then (value.split(':') - [FOLDER]).join(':')
             end
      rest.nil? || rest.empty? ? @environment[name] : rest
    end
  end
end
