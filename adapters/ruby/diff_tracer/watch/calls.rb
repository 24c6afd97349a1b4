# frozen_string_literal: true

require_relative '../system'

module DiffTracer
  # Times each function's first call, and every call of one that may keep a result.
  class Calls
    # Past this many calls in one example, a span stays open to the example's end.
    MOST_SPANS = 40
    MOST_OWNERS = 200

    # `since` is where its example began. `owners` stand for each `self`, and are nil if there were too many.
    Span = Struct.new(:site, :from, :to, :since, :is_first, :thread, :owners)
    Owner = Struct.new(:since, :lasting)

    attr_reader :spans

    def initialize(timeline)
      @timeline = timeline
      @spans = []
      @open = {}.compare_by_identity
      @counted = []
      @owners = ObjectSpace::WeakMap.new
      @since = 0
    end

    def enter(site, receiver)
      suspend if site.example? && site.idle?
      start(site) if site.span.nil? && (!site.stores.empty? || first?(site))
      span = site.span
      return true unless span

      site.depth += 1
      note_owner(span, receiver) unless site.stores.empty?
      false
    end

    def leave(site)
      return if site.idle?

      site.depth -= 1
      finish([site.span]) if site.idle? && site.spans < MOST_SPANS
    end

    # Its calls will not be seen for a while.
    def hold(site)
      start(site) if site.span.nil? && !site.stores.empty?
      return unless site.span

      site.span.owners = nil
      @counted << site
      site.spans = MOST_SPANS
      site.depth = 0
    end

    # An example or a hook begins or ends. A call that another thread is still in goes on.
    def divide(others_run)
      thread = System.thread
      done = @open.keys.select { |span| span.site.idle? || span.thread == thread || !span.thread.alive? }
      done.select! { |span| span.site.idle? } if others_run
      finish(done)
      @counted.each { |site| site.spans = 0 }.clear
      @since = @timeline.now unless others_run
    end

    # An object can hand on what it keeps only if it was met in two examples, or is still there.
    def close
      finish(@open.keys)
      System::COLLECT.call
      @owners.each_value { |owner| owner.lasting = true }
    end

    private

    def first?(site) = !site.called && !site.own.empty? && !site.example?

    def start(site)
      site.span = Span.new(site, @timeline.mark, nil, @since, first?(site), System.thread, [])
      site.called = true
      @counted << site if (site.spans += 1) == 1
      @open[site.span] = true
      @spans << site.span
    end

    def finish(spans)
      return if spans.empty?

      to = @timeline.mark
      spans.each do |span|
        span.to = to
        span.site.span = nil
        span.site.depth = 0
        @open.delete(span)
      end
    end

    # An `around` hook does not keep the result of the example that it runs.
    def suspend
      thread = System.thread
      finish(@open.keys.select { |span| span.thread == thread && span.site.depth == 1 })
    end

    def note_owner(span, receiver)
      return unless span.owners

      owner = @owners[receiver] ||= Owner.new(@since, Module === receiver)
      owner.lasting = true if owner.since != @since
      span.owners << owner unless span.owners.last.equal?(owner)
      span.owners = nil if span.owners.size > MOST_OWNERS
    end
  end
end
