# frozen_string_literal: true

require_relative '../system'

module DiffTracer
  # Times each function's first call, and every call of one that may keep a result.
  class Calls
    # Past this many calls in one example, a span stays open to the example's end.
    MOST_SPANS = 40
    # That gives every caller all that the example goes on to do, but a span takes about 0.1 ms. So a run may
    # spend this many, and one more each millisecond. Beyond that, all of an example stands for its calls.
    ALLOWANCE = 10_000
    MOST_OWNERS = 2000

    # `since` is where its example began. `owners` stand for each `self`, and are nil if there were too many.
    Span = Struct.new(:site, :from, :to, :since, :is_first, :thread, :owners)
    Owner = Struct.new(:since, :lasting)
    MODULE = Owner.new(0, true)

    attr_reader :spans

    def initialize(timeline)
      @timeline = timeline
      @spans = []
      @open = {}.compare_by_identity
      @rough = {}.compare_by_identity
      @counted = []
      @owners = ObjectSpace::WeakMap.new
      @since = 0
      @spent = System.milliseconds - ALLOWANCE
    end

    # True if further calls of it need no attention until the next mark.
    def enter(site, receiver)
      suspend if site.example? && !@begun
      owner = owner_of(receiver) if first?(site) || !site.stores.empty?
      start(site) if site.span.nil? && (first?(site) || (owner && needs_span?(site, receiver, owner)))
      return owner.nil? || settled?(site) unless site.span

      site.depth += 1
      add_owner(site.span, owner) if owner
      false
    end

    def leave(site)
      return if site.idle?

      site.depth -= 1
      finish([site.span]) if site.idle? && (site.spans < MOST_SPANS || site.span.owners)
    end

    def afford?(spans) = (@spent + spans <= System.milliseconds).tap { |can| @spent += spans if can }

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
    def divide(now, others_run)
      @begun = false
      thread = @thread = System.thread
      finish(@open.keys.select { _1.site.idle? || (!others_run && (_1.thread == thread || !_1.thread.alive?)) }, now)
      @counted.each { |site| site.spans = 0 }.clear
      return if others_run

      @rough.each_value { |span| @spans << span.tap { span.to = now } }.clear
      @since = now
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

    def finish(spans, to = (@timeline.mark unless spans.empty?))
      spans.each do |span|
        span.to = to
        span.site.span = nil
        span.site.depth = 0
        @open.delete(span)
      end
    end

    # An `around` hook does not keep the result of the example that it runs. A memo keeps that of a block in it.
    def suspend
      @begun = true
      thread = System.thread
      finish(@open.keys.select { |span| span.thread == thread && span.site.depth == 1 })
    end

    def needs_span?(site, receiver, owner)
      return false if site.recalls?(receiver)
      return true if (owner.lasting || !site.sets_own_state?) && (afford?(1) || worth_more?(site))

      # Most objects go with their example. Should this one not, all of the example stands for the call.
      add_owner(@rough[site] ||= Span.new(site, @since, nil, @since, false, nil, []), owner)
      false
    end

    # Another thread's call may outlast the example. What a hidden store's call ran counts for every example.
    def worth_more?(site) = System.thread != @thread || (site.hidden? && site.spans < MOST_SPANS)

    # No further owner can add to what the example's span says.
    def settled?(site) = @rough.key?(site) && (@rough[site].owners.nil? || @rough[site].owners.last.lasting)

    def owner_of(receiver)
      return MODULE if Module === receiver

      owner = @owners[receiver] ||= Owner.new(@since, false)
      owner.lasting = true if owner.since != @since
      owner
    end

    def add_owner(span, owner)
      return if span.owners.nil? || span.owners.last.equal?(owner)

      span.owners = span.owners.size < MOST_OWNERS ? span.owners << owner : nil
    end
  end
end
