# frozen_string_literal: true

require_relative 'declarations'

module DiffTracer
  # A stretch of a source, less the regions within it. Its kind is one of:
  #
  # - top: what loading the file does.
  # - body: the body of a method, or of a block outside any method.
  # - group: a `describe` or a test class. It holds what can only matter to the examples beneath it.
  # - example: an `it` or a test method.
  # - effect: a statement of a group that could matter to anything. It alone is no part: it counts for the
  #   group, and for the code that the group stands in.
  class Region
    attr_reader :kind, :name, :parent, :children, :node
    attr_accessor :from, :to

    def initialize(kind, name, parent, node)
      @kind = kind
      @name = name
      @parent = parent
      @node = node
      @from = Nodes.start(node)
      @to = Nodes.finish(node)
      @lines = node.first_lineno..node.last_lineno
      @children = []
      parent&.children&.push(self)
    end

    def part? = kind != :effect
    def code? = kind == :body || kind == :example
    def class_named?(name) = node.type == :CLASS && node.children.first.children.last.name == name
    def scope = node.children.last
    def group = kind == :group ? self : parent&.group
    def descendants = children.flat_map { |child| [child, *child.descendants] }

    # Whether it is a shared group that may do anything to whoever includes it, or to anyone else.
    def shares_effects? = Declarations.kind(node) == :shared && !children.all?(&:part?)

    # Whether it is the top of a file that only requires others and declares examples.
    def self_contained?
      statements = Nodes.statements(scope)
      children.any? && descendants.all?(&:part?) && statements.all? do |one|
        (Declarations.require?(one) || Declarations.group?(one)) && Declarations.inert_operands?(one)
      end
    end

    # The part that answers for what a group's statements may do to others.
    def owner = kind == :group || kind == :effect ? parent.owner : self

    # Those beneath it that take in a line, outermost first.
    def at(line) = children.flat_map { |child| child.covers?(line) ? [child, *child.at(line)] : [] }
    def covers?(line) = @lines.cover?(line)

    # Versions of Ruby differ in which line of a long call they give its block.
    def opens_at?(line) = line.between?(@lines.begin, scope.first_lineno)

    # Leaves the name and the parameters to the code around, since they tell on callers that never get in.
    def shrink_to_body
      locals, parameters, body = scope.children
      start = body && !implicit?(locals, parameters) ? Nodes.start(body) : to
      start = [start, Nodes.finish(parameters)].max if parameters
      @from = start > from ? [start, to].min : to
      self
    end

    private

    # `_1` and `it` stand in a block's body, and yet give it a parameter.
    def implicit?(locals, parameters)
      !parameters.nil? && parameters.children.first.positive? && [:_1, :'<it>', nil].include?(locals.first)
    end
  end
end
