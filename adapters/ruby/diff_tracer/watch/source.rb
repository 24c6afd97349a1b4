# frozen_string_literal: true

require_relative '../syntax/divider'
require_relative 'site'

module DiffTracer
  # A file of the work tree that Ruby has loaded.
  class Source
    RENAMING = /alias|delegat/
    MEMOISING = /memo|cache/

    Habits = Struct.new(:stores, :names, :unconditional, :memo)

    attr_reader :file, :text, :sites
    attr_writer :whole

    def initialize(file, bytes)
      @file = file
      @text = Divider.text_of(bytes)
      @sites = []
      @by_parts = {}
      @habits = {}.compare_by_identity
      @whole = false
    end

    def whole? = @whole
    def divided? = !top.nil?
    def self_contained? = divided? && !whole? && top.self_contained?
    def site(line) = @sites[line] ||= locate(line)
    def parts = top ? top.descendants.select(&:part?) : []

    # A body's nodes are not kept, since each of them would slow every collection of garbage.
    def habits_of(part)
      @habits[part] ||= Body.new(part).then do |body|
        Habits.new(stores_of(body), body.names, body.unconditional?, body.memo)
      end
    end

    private

    # A library that memoises a method answers its later calls, and none of our code runs.
    def stores_of(body)
      stores = Stores.new(body).to_a.each { |store| store.name &&= sought_as(store.name) }
      is_hidden = named_by(MEMOISING).include?(method_name(body.part)) ||
                  stores.any? { |store| named_by(RENAMING).include?(store.name) }
      is_hidden ? [*stores, Stores::Store.new(:hidden)] : stores
    end

    def method_name(part) = (Stores.plain(part.node.children[-2]) if %i[DEFN DEFS].include?(part.node.type))

    # Whoever calls a reader that is written out is seen to run it. Any other may be an `attr_reader`.
    def sought_as(name)
      @methods ||= parts.filter_map { |part| part.node.children[-2] if method_name(part) }.map { _1.name.b }
      name.start_with?('@') && @methods.include?(Stores.plain(name)) ? name.name.b : Stores.plain(name)
    end

    def top
      @top ||= Divider.new(@text).divide unless @undivided
    rescue StandardError, ScriptError
      @whole = @undivided = true
      nil
    end

    def locate(line)
      parts = top ? top.at(line).select(&:part?) : []
      code = parts.select(&:code?)
      own = code.select { |part| part.opens_at?(line) || part.at(line).none?(&:part?) }
      groups = parts.select { |part| part.kind == :group && part.node.type == :ITER && part.opens_at?(line) }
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

      Nodes.names(node).flat_map { |name| [name.name.b, Stores.plain(name)] }
    end
  end
end
