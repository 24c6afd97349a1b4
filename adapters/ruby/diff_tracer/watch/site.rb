# frozen_string_literal: true

require_relative '../syntax/stores'

module DiffTracer
  # The code at some line of a source. Ruby names only the line of a call, so every part there counts as run.
  class Site
    # Ruby reports no calls within these.
    UNSEEN = %w[Ractor TracePoint set_trace_func].freeze

    # `parts` has all that take in the line, and `own` those whose call it may be.
    attr_reader :source, :parts, :own, :opened_groups
    # The last mark at which it ran, and the last at which a call of it needed no attention.
    attr_accessor :touched, :quiet
    attr_accessor :span, :depth, :called, :spans

    def initialize(source, parts, own, opened_groups)
      @source = source
      @parts = parts
      @own = own
      @opened_groups = opened_groups
      @depth = @spans = 0
    end

    def idle? = @depth.zero?
    def example? = own.any? { |part| part.kind == :example }
    def stores = @stores ||= own.flat_map { |part| source.stores_of(part) }
    def uses = @uses ||= own.flat_map { |part| Nodes.names(part.scope) }.uniq.flat_map { [_1.name.b, Stores.plain(_1)] }
    def unseen? = source.nil? || !(uses & UNSEEN).empty?

    # Stands for code that ran where we cannot see it.
    def self.unseen = new(nil, [], [], [])
  end
end
