# frozen_string_literal: true

module DiffTracer
  # Trace points on some compiled code and all within it. A probe starts on a whole file. If that is busy it
  # gives way to one for each method, and a busy method's is switched off for the rest of the example.
  class Probe
    BUSY = 100
    CLASS_BODY = /\A(<class:|<module:|singleton class)/

    attr_reader :source

    def initialize(watcher, source, code, is_file)
      @watcher = watcher
      @source = source
      @code = code
      @is_file = is_file
      @returns = 0
      @points = [on_call(source.sites, watcher.timeline), on_return(source.sites)]
    end

    def file? = @is_file

    def enable
      @points.each { |point| point.enable(target: @code) }
      self
    rescue ArgumentError => e
      # It has no method or block.
      e.message.include?('can not enable any hooks') ? self : raise
    end

    # Only from a return. Before 3.2, Ruby goes on to use the freed hooks after any other event.
    def disable = @points.each(&:disable)

    # Whether all of those returns fell in one stretch.
    def busy_in?(stretch)
      @returns = 0
      (@stretch == stretch).tap { @stretch = stretch }
    end

    def split = inner(@code).map { |code| Probe.new(@watcher, @source, code, false) }

    # Nil unless all of its code is one function.
    def sites
      return @sites if defined?(@sites)

      all = lines(@code).map { |line| @source.site(line) }.uniq
      @sites = (all if all.map(&:own).uniq.one? && all.all? { |site| site.opened_groups.empty? })
    end

    private

    # These two blocks run at every call, so they do as little as they can.
    def on_call(sites, timeline)
      TracePoint.new(:call, :b_call) do |point|
        line = point.lineno
        @watcher.enter(@source, line, point.self) unless sites[line]&.quiet == timeline.now
      end
    end

    def on_return(sites)
      TracePoint.new(:return, :b_return) do |point|
        line = point.lineno
        @watcher.leave(@source, line) unless sites[line]&.idle?
        @watcher.relieve(self) if (@returns += 1) > BUSY
      end
    end

    def children(code) = [].tap { |all| code.each_child { |child| all << child } }
    def inner(code) = children(code).flat_map { |child| CLASS_BODY.match?(child.label.b) ? inner(child) : [child] }
    def lines(code) = [code.first_lineno, *children(code).flat_map { |child| lines(child) }]
  end
end
