# frozen_string_literal: true

module DiffTracer
  # As much of JSON as the plan and the log need. Ruby's own library is a gem, whose version is Bundler's to
  # choose, and it adds methods to every object.
  module Json
    TOKEN = /"(?>[^"\\]+|\\.)*"|[\[\]{}]|[-+.\w]+/
    ESCAPE = /(?:\\u\h{4})+|\\./
    SPECIAL = /["\\\x00-\x1f]/
    ESCAPED = { 'b' => "\b", 'f' => "\f", 'n' => "\n", 'r' => "\r", 't' => "\t" }.freeze
    WORDS = { 'true' => true, 'false' => false, 'null' => nil }.freeze

    module_function

    def parse(bytes)
      open = [[]]
      bytes.dup.force_encoding(Encoding::UTF_8).scan(TOKEN) do |token|
        next open.push([]) if ['[', '{'].include?(token)

        value = value_of(token, open)
        open.last << value
      end
      raise ArgumentError, 'it is not JSON' unless open.size == 1 && open.first.size == 1

      open.first.first
    end

    def value_of(token, open)
      return open.pop if token == ']'
      return open.pop.each_slice(2).to_h if token == '}'
      return token[1...-1].gsub(ESCAPE) { |escape| unescape(escape) } if token.start_with?('"')

      WORDS.fetch(token) { Integer(token) }
    end

    def unescape(escape)
      return ESCAPED.fetch(escape[1], escape[1]) unless escape[1] == 'u'

      escape.scan(/\h{4}/).map(&:hex).pack('n*').force_encoding(Encoding::UTF_16BE).scrub.encode(Encoding::UTF_8)
    end

    def generate(value)
      case value
      when Hash then "{#{value.map { |key, item| "#{generate(key)}:#{generate(item)}" }.join(',')}}"
      when Array then "[#{(value.all?(Integer) ? value : value.map { |item| generate(item) }).join(',')}]"
      when String, Symbol then %("#{text(value).gsub(SPECIAL) { |one| "\\u#{one.ord.to_s(16).rjust(4, '0')}" }}")
      when nil then 'null'
      else value.to_s
      end
    end

    # As it will come back in a plan.
    def text(value) = value.to_s.b.force_encoding(Encoding::UTF_8).scrub
  end
end
