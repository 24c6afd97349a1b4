# frozen_string_literal: true

require_relative 'nodes'

module DiffTracer
  # What a function's text tells of its names, its local variables and its branches.
  class Body
    GUARDS = %i[OP_ASGN_OR IF UNLESS OR DEFINED CASE CASE2 CASE3].freeze
    # A block may be run only once, and a rescue may stand for a failed lookup.
    POSSIBLE_GUARDS = %i[AND ITER RESCUE WHILE UNTIL].freeze
    ASSIGNMENTS = %i[LASGN DASGN DASGN_CURR].freeze
    UNREAD = %i[LVAR IASGN CVASGN GASGN ATTRASGN].freeze

    # `names` are of the methods, constants, symbols and variables through which it may read what another stored.
    attr_reader :part, :nodes, :names

    def initialize(part)
      @part = part
      @nodes = []
      @names = []
      Nodes.each(part.scope) do |node, items|
        @nodes << node
        @names.concat(items.grep(Symbol)) unless UNREAD.include?(node.type)
      end
      @names.uniq!
    end

    def guarded? = @names.include?(:'||') || of_type(GUARDS).any?
    def unconditional? = !guarded? && of_type(POSSIBLE_GUARDS).empty?

    # The variable, if all of the body is `@variable ||= ...`.
    def memo
      statement = @part.scope.children.last
      variable = statement.children.first if statement&.type == :OP_ASGN_OR
      variable.children.first if variable&.type == :IVAR
    end

    def local?(name) = (@locals ||= of_type([:SCOPE]).flat_map { |scope| scope.children.first }).include?(name)
    def parameter?(name) = @part.scope.children.first.include?(name) && values_of(name).nil?

    # Nil if it may get its value in another way than by a plain assignment.
    def values_of(name)
      nodes = (@assignments ||= of_type(ASSIGNMENTS).group_by { |node| node.children.first })[name]
      values = nodes&.map { |node| node.children.last if Nodes.finish(node) > @part.from }
      values if values&.all?(Nodes::NODE)
    end

    # The local variables from which these expressions are worked out.
    def inputs(expressions, seen = [])
      found = []
      expressions.grep(Nodes::NODE).each do |expression|
        Nodes.each(expression) { |node, items| found << items.first if node.type == :LVAR || node.type == :DVAR }
      end
      (found.uniq - seen).flat_map { |name| (values = values_of(name)) ? inputs(values, seen << name) : [name] }
    end

    private

    def of_type(types) = @nodes.select { |node| types.include?(node.type) }
  end
end
