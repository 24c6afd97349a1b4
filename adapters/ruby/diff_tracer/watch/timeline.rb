# frozen_string_literal: true

require_relative '../system'

module DiffTracer
  # Marks, and which code ran between them. Any stretch of time is then just two numbers, whatever the thread.
  class Timeline
    # A call costs a round trip to the tracer, so only each so-manyth mark is one.
    CALL_INTERVAL = 64
    # Too long for Ruby to keep within an object, which it may move.
    COUNTER_SIZE = 1024

    attr_reader :now

    def initialize(lane)
      @prefix = "/diff-tracer-mark/#{lane}/"
      @counter = "\0".b * COUNTER_SIZE
      @now = -1
      @sites = []
      @starts = []
      @held = []
      mark
    end

    def mark
      @starts << @sites.size
      @now += 1
      @counter.setbyte(0, @now & 0xFF)
      System::ACCESS.call("#{@prefix}#{@now}/#{[@counter].pack('P').unpack1('J')}") if (@now % CALL_INTERVAL).zero?
      @held.each { |site| touch(site) }
      @now
    end

    # The tracer reads the counter no more.
    def close = System::ACCESS.call("#{@prefix}#{mark}")

    # They count as running until they are released.
    def hold(sites) = @held.concat(sites.each { |site| touch(site) })
    def release = @held.clear

    def touch(site)
      @sites << site
      site.touched = @now
    end

    def ran(from, to) = @sites[@starts[from]...@starts[to]].uniq

    # What ran in none of these stretches.
    def ran_outside(stretches)
      reached = 0
      gaps = [*stretches.sort, [@now, @now]].map do |from, to|
        (from > reached ? ran(reached, from) : []).tap { reached = to if to > reached }
      end
      gaps.flatten.uniq
    end
  end
end
