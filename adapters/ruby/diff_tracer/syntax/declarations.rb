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
    REQUIRES = %i[require require_relative].freeze
    MACROS = (REQUIRES + %i[private include include_context include_examples it_behaves_like]).freeze
    LOOPS = %i[each each_pair each_key each_value each_with_index times].freeze

    CONSTANTS = %i[CONST COLON2 COLON3].freeze
    VALUES = %i[
      STR DSTR EVSTR LIT SYM DSYM INTEGER FLOAT REGX NIL TRUE FALSE LIST ZLIST HASH DOT2 DOT3 LVAR DVAR AND OR FILE
    ].freeze
    PURE_METHODS = %i[
      described_class inspect to_s to_sym name class upcase downcase capitalize keys values join freeze [] == != ! +
      expand_path dirname __dir__
    ].freeze

    module_function

    # One of group, shared, example, hook, macro, loop and branch, or nil.
    def kind(node)
      case node.type
      when :ITER then kind_of_call(Nodes.call(node.children.first))
      when :DEFN then test_method?(node) ? :example : :hook
      when :FCALL, :VCALL then :macro if Nodes.call(node).then { MACROS.include?(_1.name) && _1.arguments.size < 2 }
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

    def require?(node) = kind(node) == :macro && REQUIRES.include?(node.children.first)
    def group?(node) = kind(node) == :group || test_class?(node)

    # What a declaration evaluates as the file loads.
    def operands(node)
      case node.type
      when :DEFN then []
      when :CLASS then node.children.take(2).compact
      when :IF, :UNLESS then node.children.take(1)
      else Nodes.call(node.type == :ITER ? node.children.first : node).then { [_1.receiver, *_1.arguments].compact }
      end
    end

    def inert_operands?(node) = operands(node).all? { |one| inert?(one) }

    # Whether evaluating it changes nothing, beyond what Background notes.
    def inert?(node)
      call = Nodes.call(node)
      known = call ? PURE_METHODS.include?(call.name) : VALUES.include?(node.type) || CONSTANTS.include?(node.type)
      known && node.type != :ATTRASGN && Nodes.children(node).all? { |child| inert?(child) }
    end
  end
end
