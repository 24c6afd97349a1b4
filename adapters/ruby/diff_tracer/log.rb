# frozen_string_literal: true

require 'rbconfig'
require_relative 'json'
require_relative 'system'

module DiffTracer
  # One process's log, as docs/adapters.md defines it.
  class Log
    def initialize(folder, lane)
      @path = "#{folder}/#{lane}.jsonl"
      @lines = []
      @names = {}
      add(:start, interpreter: RbConfig.ruby)
    end

    def add(type, **fields) = @lines << Json.generate({ type: type, **fields })

    # There may be very many of these.
    def add_call(name, marks, ran)
      @lines << %({"type":"call","of":#{name},"marks":[#{marks.join(',')}],"ran":[#{ran.join(',')}]})
    end

    def number(name) = @names[name] ||= @names.size

    def flush
      System.append(@path, @lines.map { |line| "#{line}\n" }.join)
      @lines.clear
    end

    def close(complete)
      add(:names, names: @names.keys)
      add(:end, complete: complete)
      flush
    end
  end
end
