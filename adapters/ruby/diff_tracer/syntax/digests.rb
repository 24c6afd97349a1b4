# frozen_string_literal: true

require 'digest/sha2'
require 'ripper'
require_relative 'divider'

module DiffTracer
  # Digests each part of a source by its tokens. The syntax tree would not do: it leaves out such things as
  # a regular expression's flags and a hash's braces.
  class Digests < Ripper
    BREAKS = %i[nl ignored_nl semicolon comment embdoc_beg embdoc embdoc_end].freeze
    MAGIC_COMMENT = /\A#!|coding\s*[:=]|frozen.string.literal|shareable.constant.value|warn.(indent|past)/in

    # Nil if the source cannot be taken apart.
    def self.of(bytes)
      text = Divider.text_of(bytes)
      new(text, Divider.new(text).divide).parts
    rescue StandardError, ScriptError, SystemStackError
      nil
    end

    def initialize(text, top)
      super(text)
      @text = text
      @top = top
      @tokens = [top, *top.descendants].select(&:part?).to_h { |part| [part, []] }
      @entered = {}.compare_by_identity
      @heredocs = []
    end

    def parts
      parse
      return if error?

      @tokens.each_value { |tokens| tokens.pop while tokens.last == "\n" }
      hand_down(@tokens.delete(@top)) if @top.self_contained?
      @tokens.to_h do |part, tokens|
        words = tokens.map { |word| "#{word.bytesize} #{word.b}" }
        [part.name, Digest::SHA256.hexdigest(words.join)[0, 32]]
      end
    end

    private

    SCANNER_EVENTS.each do |event|
      define_method(:"on_#{event}") do |token|
        take(event, token.b)
        token
      end
    end

    # What loading such a file does matters only to its own examples.
    def hand_down(tokens) = @top.children.each { |group| @tokens[group].push('under', *tokens) }

    # A heredoc's text comes straight after its opening, and belongs where that does.
    def take(event, token)
      region = @heredocs.last || region_at(Nodes.position(lineno, [column, 0].max))
      @heredocs.push(region) if event == :heredoc_beg
      @heredocs.pop if event == :heredoc_end
      take_unusual(event, token, region)
      add(region, word_for(event, token))
    end

    def take_unusual(event, token, region)
      if event == :__end__
        @tokens[@top] << @text.b.lines.drop(lineno).join
      elsif event == :comment && MAGIC_COMMENT.match?(token)
        # An encoding counts only on the first two lines.
        @tokens[@top] << "#{token.strip} #{lineno <= 2}"
      elsif event == :kw && token == '__LINE__'
        add(region, lineno.to_s)
      end
    end

    def word_for(event, token)
      return "\n" if BREAKS.include?(event)

      event == :sp ? ' ' : "#{event} #{token}"
    end

    def region_at(position)
      region = @top
      while (inner = region.children.find { |child| child.from <= position && position < child.to })
        region = inner
      end
      region
    end

    def add(region, word)
      enter(region) unless @entered[region]
      (region.part? ? [region] : [region.group, region.owner]).each { |part| append(@tokens[part], word) }
    end

    # What a name in a group means depends on the variables assigned before it, and what a statement does on
    # the group that it is in.
    def enter(region)
      @entered[region] = true
      if !region.part? then @tokens[region.owner] << "in #{region.name}"
      elsif region.parent&.group then @tokens[region] << "after #{@tokens[region.parent.owner].size}"
      end
    end

    # Space counts between two tokens of a line, as `f -1` is not `f - 1`. Any run of breaks is one.
    def append(tokens, word)
      return tokens << word unless [' ', "\n"].include?(word)

      tokens.pop if tokens.last == ' '
      tokens << word unless tokens.empty? || tokens.last == "\n"
    end
  end
end
