# frozen_string_literal: true

require_relative '../syntax/divider'
require_relative 'site'

module DiffTracer
  # A file of the work tree that Ruby has loaded.
  class Source
    RENAMING = /alias|delegat/
    MEMOISING = /memo|cache/

    attr_reader :file, :text, :sites
    attr_writer :whole

    def initialize(file, bytes)
      @file = file
      @text = Divider.text_of(bytes)
      @sites = []
      @by_parts = {}
      @whole = false
    end

    def whole? = @whole
    def site(line) = @sites[line] ||= locate(line)
    def parts = top ? top.descendants.select(&:part?) : []

    # A library that memoises a method answers its later calls, and none of our code runs.
    def stores_of(part)
      stores = Stores.new(part).to_a
      name = Stores.plain(part.node.children[-2]) if %i[DEFN DEFS].include?(part.node.type)
      stores << Stores::Store.new(:hidden) if named_by(MEMOISING).include?(name)
      stores << Stores::Store.new(:hidden) if stores.any? { |store| named_by(RENAMING).include?(store.name) }
      stores
    end

    private

    def top
      @top ||= Divider.new(@text).divide unless @whole
    rescue StandardError, ScriptError
      @whole = true
      nil
    end

    def locate(line)
      parts = top ? top.at(line).select(&:part?) : []
      code = parts.select(&:code?)
      own = code.select { |part| part.opens_at?(line) || part.at(line).none?(&:part?) }
      groups = parts.select { |part| part.kind == :group && part.opens_at?(line) }
      @by_parts[[parts, own, groups]] ||= Site.new(self, parts, own, groups)
    end

    # The names that are given, outside any method, to the macros that match.
    def named_by(pattern)
      (@named ||= {})[pattern] ||= pattern.match?(@text.b) ? macro_arguments(@top.node, pattern) : []
    end

    def macro_arguments(node, pattern)
      return [] if node.type == :DEFN || node.type == :DEFS

      word = node.type == :ALIAS ? :alias : Nodes.call(node)&.name
      return Nodes.children(node).flat_map { |child| macro_arguments(child, pattern) } unless word&.match?(pattern)

      Nodes.names(node).map { |name| Stores.plain(name) }
    end
  end
end
