# frozen_string_literal: true

module DiffTracer
  # Questions about Ruby's own syntax tree. It needs no library, so the tests' process gains none by it.
  module Nodes
    NODE = RubyVM::AbstractSyntaxTree::Node
    PARSE = RubyVM::AbstractSyntaxTree.method(:parse)
    # A heredoc's text lies outside the span of its node, so nothing in a string can be a part.
    STRINGS = %i[DSTR DXSTR DREGX DSYM].freeze
    WITH_RECEIVER = %i[CALL QCALL OPCALL ATTRASGN].freeze
    WITHOUT_RECEIVER = %i[FCALL VCALL].freeze
    Call = Struct.new(:receiver, :name, :arguments)

    module_function

    # Ruby has given this text's warnings already.
    def parse(text)
      verbose = $VERBOSE
      $VERBOSE = nil
      PARSE.call(text)
    ensure
      $VERBOSE = verbose
    end

    def children(node) = node.children.grep(NODE)

    # Yields each node with its children, which cost as much again each time that they are asked for.
    def each(node, &block)
      items = node.children
      yield node, items
      items.each { |child| each(child, &block) if NODE === child }
    end

    def position(line, column) = (line << 32) | column
    def start(node) = position(node.first_lineno, node.first_column)
    def finish(node) = position(node.last_lineno, node.last_column)

    def statements(node)
      return [] if node.nil? || (node.type == :BEGIN && children(node).empty?)

      node.type == :BLOCK ? children(node).flat_map { |child| statements(child) } : [node]
    end

    # Nil for any other node. A splat or a block argument stays one node.
    def call(node)
      if WITH_RECEIVER.include?(node.type) then receiver, name, list = node.children
      elsif WITHOUT_RECEIVER.include?(node.type) then name, list = node.children
      end
      name && Call.new(receiver, name, list&.type == :LIST ? children(list) : [list].compact)
    end

    # Every name that stands in a node: of methods, variables, constants and symbols.
    def names(node)
      found = []
      each(node) { |one, items| found.concat(items.grep(Symbol)) unless one.type == :LVAR }
      found
    end
  end
end
