# frozen_string_literal: true

require_relative '../fingerprint'
require_relative 'declarations'
require_relative 'nodes'
require_relative 'region'

module DiffTracer
  # Divides a source into regions. The adapter and the outliner both use it, and so agree on the parts' names.
  class Divider
    LONGEST_LABEL = 72

    def self.text_of(bytes) = bytes.b.delete_prefix("\xEF\xBB\xBF".b).force_encoding(Encoding::UTF_8)

    def initialize(text)
      @text = text
      @lines = text.b.lines
      @names = Hash.new(0)
    end

    def divide
      tree = Nodes.parse(@text)
      Region.new(:top, '', nil, tree).tap { |top| visit(tree, top, '') }
    end

    private

    # Ordinary code, which stays in the region but for the bodies in it.
    def visit(node, region, path)
      case node.type
      when :DEFN, :DEFS then Region.new(:body, unique(method_name(node, path)), region, node).shrink_to_body
      when :CLASS, :MODULE, :SCLASS then visit_class(node, region, path)
      when :ITER, :LAMBDA then visit_block(node, region, path)
      when *Nodes::STRINGS then nil
      else Nodes.children(node).each { |child| visit(child, region, path) }
      end
    end

    def visit_class(node, region, path)
      name = node.type == :SCLASS ? "#{path}." : [path, label_of(node.children.first)].reject(&:empty?).join('::')
      return visit(node.children.last, region, name) unless Declarations.test_class?(node)

      visit_group(Region.new(:group, unique(name), region, node).shrink_to_body)
    end

    def visit_block(node, region, path)
      visit(node.children.first, region, path) if node.type == :ITER
      kind = %i[group shared].include?(Declarations.kind(node)) ? :group : :body
      block = Region.new(kind, name_of(node, path), region, node).shrink_to_body
      kind == :group ? visit_group(block) : Nodes.statements(body_of(node)).each { |one| visit(one, block, block.name) }
    end

    def visit_group(group) = visit_statements(body_of(group.node), group, group.name)

    # True if they are all inert: then they matter only to the examples beneath the group.
    def visit_statements(body, region, path)
      statements = Nodes.statements(body)
      methods = statements.select { |node| node.type == :DEFN }.map { |node| node.children.first }.tally
      statements.map do |node|
        # Which of two definitions wins depends on their order, which only the group's part holds.
        repeated = node.type == :DEFN && methods[node.children.first] > 1
        visit_statement(node, repeated ? :hook : Declarations.kind(node), region, path)
      end.all?
    end

    def visit_statement(node, kind, region, path)
      effect = Region.new(:effect, path, region, node)
      if kind.nil? || kind == :shared
        visit(node, effect, path)
        return false
      end
      inert = visit_declaration(node, kind, effect, path) & Declarations.inert_operands?(node)
      inert ? dissolve(effect) : effect.children.each { |part| part.shrink_to_body if part.node.equal?(node) }
      inert
    end

    def visit_declaration(node, kind, region, path)
      case kind
      when :group then visit_group(Region.new(:group, name_of(node, path), region, node))
      when :loop then visit_statements(body_of(node), region, name_of(node, path))
      when :branch then node.children.drop(1).map { |branch| visit_statements(branch, region, path) }.all?
      when :macro then true
      when :example then Region.new(:example, name_of(node, path), region, node).part?
      else Region.new(:body, name_of(node, path), region, node).shrink_to_body.part?
      end
    end

    def dissolve(effect)
      effect.parent.children.pop
      effect.parent.children.concat(effect.children)
    end

    def body_of(node) = node.children.last.children.last

    def method_name(node, path)
      name = node.children[-2].to_s.b.force_encoding(Encoding::UTF_8).scrub
      "#{path.chomp('.')}#{node.type == :DEFS || path.end_with?('.') ? '.' : '#'}#{name}"
    end

    # An example with no description goes by its text, since its position shifts when another is added.
    def name_of(node, path)
      return unique(method_name(node, path)) if node.type == :DEFN

      nameless = Declarations.kind(node) == :example && Declarations.operands(node).empty?
      heading = nameless ? node : node.children.first
      label = node.type == :LAMBDA ? '->' : label_of(heading)
      unique(path.empty? ? label : "#{path} > #{label}")
    end

    def label_of(node)
      lines = @lines[(node.first_lineno - 1)...node.last_lineno].to_a
      text = lines.join.byteslice(node.first_column...(lines[0...-1].sum(&:bytesize) + node.last_column)).to_s
      label = text.force_encoding(Encoding::UTF_8).scrub.tr("\0", ' ').split.join(' ')
      label.size > LONGEST_LABEL ? "#{label[0, LONGEST_LABEL - 12]}... #{Fingerprint.of(label)[-8..]}" : label
    end

    def unique(name)
      count = @names[name] += 1
      count == 1 ? name : unique("#{name} (#{count})")
    end
  end
end
