# frozen_string_literal: true

module DiffTracer
  # Recognises the statements with which RSpec and Minitest declare things. That a group really is the
  # runner's shows only when it runs; where it is not, the file counts whole.
  module Declarations
    GROUPS = %i[describe context example_group feature xdescribe xcontext fdescribe fcontext].freeze
    SHARED_GROUPS = %i[shared_examples shared_examples_for shared_context].freeze
    EXAMPLES = %i[it specify example scenario test xit xspecify xexample fit fspecify fexample skip pending].freeze
    HOOKS = %i[
      let let! subject subject! its before after around prepend_before append_before prepend_after append_after
      setup teardown
    ].freeze
    LOOPS = %i[each each_pair each_key each_value each_with_index times].freeze

    CONSTANTS = %i[CONST COLON2 COLON3].freeze
    VALUES = %i[
      STR DSTR EVSTR LIT SYM DSYM INTEGER FLOAT REGX NIL TRUE FALSE LIST ZLIST HASH DOT2 DOT3 LVAR DVAR AND OR
    ].freeze
    PURE_METHODS = %i[
      described_class inspect to_s to_sym name class upcase downcase capitalize keys values join freeze [] == != ! +
    ].freeze

    module_function

    # One of group, shared, example, hook, loop and branch, or nil.
    def kind(node)
      case node.type
      when :ITER then kind_of_call(Nodes.call(node.children.first))
      when :DEFN then test_method?(node) ? :example : :hook
      when :IF, :UNLESS then :branch
      end
    end

    def kind_of_call(call)
      return unless call
      return :loop if call.receiver && LOOPS.include?(call.name)
      return unless call.receiver.nil? || call.receiver.children == [:RSpec]

      { group: GROUPS, shared: SHARED_GROUPS, example: EXAMPLES, hook: HOOKS }
        .find { |_, names| names.include?(call.name) }&.first
    end

    def test_method?(node)
      name, scope = node.children
      name.start_with?('test_') && scope.children[1]&.children&.first.to_i.zero?
    end

    def test_class?(node)
      *heading, scope = node.children
      node.type == :CLASS && heading.compact.any? { |one| Nodes.names(one).any?(/Test|Spec/) } &&
        Nodes.statements(scope.children.last).any? { |one| %i[example group].include?(kind(one)) }
    end

    # What a declaration evaluates as the file loads.
    def operands(node)
      return [] if node.type == :DEFN
      return [node.children.first] unless node.type == :ITER

      call = Nodes.call(node.children.first)
      [call.receiver, *call.arguments].compact
    end

    # Whether evaluating it changes nothing, unless a constant is autoloaded.
    def inert?(node)
      call = Nodes.call(node)
      known = call ? PURE_METHODS.include?(call.name) : VALUES.include?(node.type) || CONSTANTS.include?(node.type)
      known && node.type != :ATTRASGN && Nodes.children(node).all? { |child| inert?(child) }
    end

    # The operands whose first appearance can load code: a constant by autoload, and RSpec's metadata by
    # `when_first_matching_example_defined`.
    def triggers(node, kind)
      found = []
      operands(node).each { |operand| Nodes.each(operand) { |one, _| found << one if CONSTANTS.include?(one.type) } }
      return found unless %i[group example].include?(kind)

      found + operands(node).reject { |operand| operand.type == :STR || operand.type == :DSTR }
    end
  end
end
