# frozen_string_literal: true

require_relative '../syntax/stores'

module DiffTracer
  # The code at some line of a source. Ruby names only the line of a call, so every part there counts as run.
  class Site
    # Ruby reports no calls within these.
    UNSEEN = %i[Ractor TracePoint set_trace_func].freeze
    DEFINED = Kernel.instance_method(:instance_variable_defined?)
    VARIABLE = Kernel.instance_method(:instance_variable_get)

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
      @is_example = own.any? { |part| part.kind == :example }
    end

    def idle? = @depth.zero?
    def example? = @is_example
    def all_stores = habits.flat_map(&:stores)
    def stores = @stores ||= all_stores.reject { |store| store.holder == :initial }
    def hidden? = stores.any? { |store| store.holder == :hidden }
    def unseen? = source.nil? || !source.divided? || habits.any? { |one| !(one.names & UNSEEN).empty? }
    def names = [Stores::PASSED, *habits.flat_map(&:names)]

    # It stores whenever it runs, so a later call of it reuses nothing.
    def unconditional? = habits.all?(&:unconditional)

    # What it stores can be found again only through `self`, and by another function.
    def sets_own_state? = unconditional? && stores.all?(&:own?)

    # Whether this call will only give back what an earlier one kept. It may be of a block that keeps more.
    def recalls?(receiver)
      memo = habits.size == 1 && stores.size == 1 && habits.first.memo
      memo && DEFINED.bind_call(receiver, memo) && VARIABLE.bind_call(receiver, memo)
    end

    # Stands for code that ran where we cannot see it.
    def self.unseen = new(nil, [], [], [])

    private

    def habits = @habits ||= own.map { |part| source.habits_of(part) }
  end
end
