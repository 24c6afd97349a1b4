# frozen_string_literal: true

module DiffTracer
  # Whether a run of fewer examples could fail for its coverage.
  module Thresholds
    # With the value that each has in an older SimpleCov when it is not set.
    SETTINGS = { minimum_coverage: 0, minimum_coverage_by_file: 0, minimum_coverage_by_group: 0,
                 maximum_coverage_drop: 100 }.freeze
    MENTION = /minimum_coverage|maximum_coverage_drop|refuse_coverage_drop|covered_percent/

    module_function

    def measured? = defined?(::Coverage.running?) && ::Coverage.running?

    def reason(sources)
      return 'SingleCov fails a run that leaves lines uncovered' if defined?(::SingleCov)
      return unless defined?(::SimpleCov) && measured?

      setting = SETTINGS.find { |name, none| set?(name, none) }&.first || still_to_come(sources)
      "SimpleCov has a threshold (#{setting})" if setting
    end

    def set?(name, none)
      return false unless ::SimpleCov.respond_to?(name)

      value = ::SimpleCov.public_send(name)
      (Hash === value ? value.values : [value]).compact.any? { |one| one != none }
    end

    # As in a block given to `SimpleCov.at_exit`, which has not run yet.
    def still_to_come(sources)
      sources.select { |source| MENTION.match?(source.text.b) }.flat_map do |source|
        ran = source.sites.compact.select(&:touched).flat_map(&:own)
        (source.parts.select(&:code?) - ran).flat_map { |part| Nodes.names(part.scope).grep(MENTION) }
      end.first
    end
  end
end
