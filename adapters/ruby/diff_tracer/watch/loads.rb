# frozen_string_literal: true

require 'rbconfig'
require_relative '../system'
require_relative 'source'

module DiffTracer
  # Follows what Ruby compiles: sources, libraries that lie in the work tree, and loading amid the examples.
  class Loads
    # Where Bundler puts gems beneath its `path`.
    BUNDLE = %r{(\A|/)ruby/\d+\.\d+\.\d+[^/]*/(gems|bundler|extensions)/}
    # These read nothing of the work tree as they load, and do so lazily all the time.
    RUNNERS = %r{/lib/(rspec|minitest|diff)/}
    MEMO = /\bdef\s.*(\|\|=|defined\?|\.key\?)/m

    Late = Struct.new(:path, :thread, :from, :to)

    # `paths` are of all files that were compiled, in order.
    attr_reader :excused, :late, :main, :paths

    def initialize(plan, timeline)
      @plan = plan
      @timeline = timeline
      @sources = {}
      @by_path = {}
      @evaluated = {}
      @excused = Hash.new { |all, file| all[file] = [] }
      @paths = []
      @late = []
      @open = []
    end

    def sources = @sources.values

    # By the path that Ruby gives in a location.
    def source_at(path) = @by_path[path]

    def site_at(location)
      path, line = location
      source_at(path)&.site(line)
    end

    def libraries
      features = ($LOADED_FEATURES.grep(String) + catalogues).filter_map { |path| @plan.relative(path) }
      ((features | @evaluated.keys) - @sources.keys) | sources.select(&:whole?).map(&:file)
    end

    # A template, say, which a library may compile once and keep. Gives a source with no file for a memo
    # that the project writes as text.
    def evaluated(code, text, writer)
      file = @plan.relative(System.absolute(code.path)) unless code.path.start_with?('(')
      @evaluated[file] = true if file
      Source.new(nil, ("\n" * [code.first_lineno - 1, 0].max) + text.b) if source_at(writer) && MEMO.match?(text.b)
    end

    # Nil unless it is a source.
    def compiled(code, is_late)
      path = code.absolute_path
      @paths << path if path
      file = path && @plan.relative(path)
      source = add(file, code) if file && !library?(path, file)
      # No signature tells of it.
      source.whole = true if is_late && source&.self_contained?
      begin_late(code.path) if is_late && (file || !quiet?(code.path))
      @evaluated[file] = true if file && !source
      source
    end

    # A cache of compiled code, such as Bootsnap, is about to open a source in its own way.
    def fetching = @fetching = @timeline.mark

    # Ruby tells nobody when a file has finished loading, so look whether it is still on the stack.
    def settle(all: false)
      return if @open.empty?

      thread = System.thread
      frames = thread.backtrace_locations.select { |frame| frame.label.start_with?('<top', '<main') }.map(&:path)
      done, @open = @open.partition { |one| one.thread == thread ? !frames.include?(one.path) : all }
      done.each { |one| one.to = @timeline.mark }
    end

    def loading? = !@open.empty?

    private

    # I18n reads them all for the first example that translates, and serves the others from memory.
    def catalogues
      return [] if Object.autoload?(:I18n) || !defined?(::I18n.load_path)

      ::I18n.load_path.flatten.map { |path| System.absolute(path) }
    end

    def add(file, code)
      source = @by_path[code.path] = read(file, code.absolute_path)
      from = @fetching == @timeline.now ? @fetching - 1 : @timeline.now
      to = @timeline.mark
      @excused[file] << { marks: [from, to], nonblocking: true }
      @excused[file] << { marks: [@fetching, to] } if @fetching == to - 1
      @main = file if code.label == '<main>' && code.path == $PROGRAM_NAME
      source
    end

    def read(file, path)
      fresh = Source.new(file, System.read(path))
      (@sources[file] ||= fresh).tap { |source| source.whole = true if source.text != fresh.text }
    end

    def library?(path, file)
      homes = [*(::Gem.path if defined?(::Gem.path)), RbConfig::CONFIG['rubylibprefix']]
      BUNDLE.match?(file.b) || homes.any? { |home| @plan.relative(home) && path.start_with?("#{home}/") }
    end

    def quiet?(path) = RUNNERS.match?(path.b) || path.start_with?(RbConfig::CONFIG['rubylibdir'])

    def begin_late(path)
      thread = System.thread
      settle
      return if @open.any? { |one| one.thread == thread }

      @open << Late.new(path, thread, @timeline.mark)
      @late << @open.last
    end
  end
end
