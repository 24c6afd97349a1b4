# frozen_string_literal: true

module DiffTracer
  # Writes down what was watched: who ran what, and who else may have used the results.
  class Dependencies
    EVERYTHING = [nil, '*'].freeze

    def initialize(log, watcher)
      @log = log
      @timeline = watcher.timeline
      @loads = watcher.loads
      @spans = watcher.calls.spans
      @declarations = {}
      @numbers = {}.compare_by_identity
      # What is kept under each name, and the files in which only those that mention it can get at it.
      @kept = Hash.new { |kept, name| kept[name] = [] }
      @places = @spans.map { |span| places_of(span) }
      @places.each { |places| places.each { |(source, name), _| @kept[name] |= [source] } }
    end

    def write(runs, hooks)
      write_loading([*runs, *hooks].map(&:marks))
      write_calls
      hooks.each { |hook| @log.add(:hook, of: @log.number(hook.name), **time(*hook.marks)) }
      runs.each { |run| @log.add(:example, **run.fields, ran: ran(*run.marks) | run.names.map { @log.number(_1) }) }
    end

    private

    def write_loading(stretches)
      @log.add(:loading, ran: code_of(@timeline.ran_outside(stretches)))
      @loads.late.each { |late| write_for_all(late.from, late.to) }
      files = @loads.sources.reject(&:whole?).map(&:file)
      @loads.excused.slice(*files).each do |file, excuses|
        excuses.each { |fields| @log.add(:excused, file: file, **fields) }
      end
      @log.add(:loaded, files: files, libraries: @loads.libraries, main: @loads.main)
    end

    def write_for_all(from, to) = @log.add(:loading, marks: [from, to], ran: code_of(@timeline.ran(from, to)))

    # A group's own part holds nothing that matters beyond its examples.
    def code_of(sites)
      names = sites.flat_map { |site| site.parts.select(&:code?).map { |part| [site.source.file, part.name] } }
      names << EVERYTHING if sites.any?(&:unseen?)
      names.uniq.map { |name| @log.number(name) }
    end

    def write_calls
      times = Hash.new { |all, name| all[name] = {} }
      @spans.zip(@places) do |span, places|
        next write_for_all(span.from, span.to) if hidden?(span)

        # Of the stretches that begin together, the last takes in the others.
        takers(span, places).each { |name, from| times[name][from] = [times[name][from] || 0, span.to].max }
      end
      times.each { |name, stretches| write_stretches(@log.number(name), joined(stretches)) }
    end

    # The same time, in fewer stretches.
    def joined(stretches)
      stretches.sort_by(&:first).each_with_object([]) do |(from, to), all|
        all.last && from <= all.last[1] ? all.last[1] = [all.last[1], to].max : all << [from, to]
      end
    end

    # The names that depend on a call, each with the mark from which it does.
    def takers(span, places)
      own = reused?(span) ? span.site.own.map { |part| [[span.site.source.file, part.name], span.from] } : []
      own + places.map { |place, from| [name_of(*place), from] }
    end

    # Each name is given once, and the other lines are there for the files that were used. What an example
    # hands to a function is its own doing, and no result that the function keeps.
    def write_stretches(number, stretches)
      ran = numbers(stretches.flat_map { |from, to| @timeline.ran(from, to) }.uniq)
      ran.reject! { |name| @declarations[name] }
      stretches.each_with_index { |marks, at| @log.add_call(number, marks, at.zero? ? ran : []) }
    end

    def hidden?(span) = lasting?(span) && span.site.hidden?
    def reused?(span) = span.is_first || (!span.site.unconditional? && stores_of(span).any?)
    def lasting?(span) = span.owners.nil? || span.owners.any?(&:lasting)

    def stores_of(span)
      return span.site.stores.reject { |store| store.holder == :variable } unless lasting?(span)

      span.is_first ? span.site.all_stores : span.site.stores
    end

    # Code that only reads what another function stored is found by the variable's name.
    def places_of(span)
      stores_of(span).select(&:name).filter_map do |store|
        from = store.handed && store.holder != :initial ? span.since : span.from
        if store.holder == :shared || (store.holder != :unknown && lasting?(span)) then [[nil, store.name], from]
        elsif store.keyed then [[span.site.source, store.name], span.from]
        end
      end.uniq
    end

    def name_of(source, name) = [nil, "kept in #{Json.text(name)}#{" of #{source.file}" if source}"]

    def time(from, to) = { marks: [from, to], ran: ran(from, to) }
    def ran(from, to) = numbers(@timeline.ran(from, to))
    def numbers(sites) = sites.flat_map { |site| @numbers[site] ||= numbers_of(site) }.uniq

    def numbers_of(site)
      names = site.parts.map { |part| [site.source.file, part.name] }
      site.parts.zip(names) { |part, name| @declarations[@log.number(name)] = declaration?(part, site) }
      names << EVERYTHING if site.unseen?
      places = site.names.flat_map { |name| places_named(name) }
      names.concat(places.filter_map { |source, name| name_of(source, name) if source.nil? || source == site.source })
      names.map { |name| @log.number(name) }
    end

    def declaration?(part, site) = part.kind == :group || (part.kind == :example && site.stores.empty?)

    def places_named(symbol)
      (@named ||= {})[symbol] ||= [symbol.name.b, Stores.plain(symbol)].uniq.flat_map do |name|
        @kept.fetch(name, []).map { |source| [source, name] }
      end
    end
  end
end
