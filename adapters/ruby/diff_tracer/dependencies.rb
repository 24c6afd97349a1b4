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
      @numbers = {}.compare_by_identity
      # What is kept under each name, and the files in which only those that mention it can get at it.
      @kept = Hash.new { |kept, name| kept[name] = [] }
      @spans.each { |span| places_of(span).each { |place, _| @kept[place.last] |= [place.first] } }
    end

    def write(runs, hooks)
      write_loading([*runs, *hooks].map(&:marks))
      @spans.each { |span| write_span(span) }
      hooks.each { |hook| @log.add(:hook, of: @log.number(hook.name), **time(*hook.marks)) }
      runs.each { |run| @log.add(:example, **run.fields, ran: ran(*run.marks) | run.names.map { @log.number(_1) }) }
    end

    private

    def write_loading(stretches)
      @log.add(:loading, ran: code_of(@timeline.ran_outside(stretches)))
      @loads.late.each { |late| write_for_all(late.from, late.to) }
      @loads.excused.each { |fields| @log.add(:excused, **fields) }
      files = @loads.sources.reject(&:whole?).map(&:file)
      @log.add(:loaded, files: files, libraries: @loads.libraries, main: @loads.main)
    end

    def write_for_all(from, to) = @log.add(:loading, marks: [from, to], ran: code_of(@timeline.ran(from, to)))

    # A group's own part holds nothing that matters beyond its examples.
    def code_of(sites)
      names = sites.flat_map { |site| site.parts.select(&:code?).map { |part| [site.source.file, part.name] } }
      names << EVERYTHING if sites.any?(&:unseen?)
      names.uniq.map { |name| @log.number(name) }
    end

    def write_span(span)
      stores = stores_of(span)
      return unless span.is_first || stores.any?
      return write_for_all(span.from, span.to) if lasting?(span) && stores.any? { |store| store.holder == :hidden }

      site = span.site
      site.own.each { |part| write_call([site.source.file, part.name], span.from, span.to) }
      places_of(span).each { |place, from| write_call(name_of(*place), from, span.to) }
    end

    def write_call(name, from, to) = @log.add(:call, of: @log.number(name), **time(from, to))

    def lasting?(span) = span.owners.nil? || span.owners.any?(&:lasting)
    def stores_of(span) = lasting?(span) ? span.site.stores : span.site.stores.reject { _1.holder == :variable }

    # Code that only reads what another function stored is found by the variable's name.
    def places_of(span)
      stores_of(span).select(&:name).filter_map do |store|
        from = store.handed ? span.since : span.from
        if store.holder == :shared || (store.holder != :unknown && lasting?(span)) then [[nil, store.name], from]
        elsif store.keyed then [[span.site.source, store.name], span.from]
        end
      end.uniq
    end

    def name_of(source, name) = [nil, "kept in #{Json.text(name)}#{" of #{source.file}" if source}"]

    def time(from, to) = { marks: [from, to], ran: ran(from, to) }
    def ran(from, to) = @timeline.ran(from, to).flat_map { |site| @numbers[site] ||= numbers_of(site) }.uniq

    def numbers_of(site)
      names = site.parts.map { |part| [site.source.file, part.name] }
      names << EVERYTHING if site.unseen?
      site.uses.each do |name|
        @kept.fetch(name, []).each { |source| names << name_of(source, name) if source.nil? || source == site.source }
      end
      names.map { |name| @log.number(name) }
    end
  end
end
