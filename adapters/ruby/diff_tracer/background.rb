# frozen_string_literal: true

require_relative 'fingerprint'
require_relative 'json'

module DiffTracer
  # All that a test file can do to the examples of others by declarations and requires alone: load code, and set
  # off the project's callbacks. It is in every signature, so such a file may come and go without a part "".
  module Background
    # Set for a runner whose files come in another order each time.
    SHUFFLED = 'DIFF_TRACER_SHUFFLED'
    # Ruby loads an encoding whenever it first needs one.
    EXTENSION = %r{\A(?!.*/enc/).*\.(so|bundle)\z}

    module_function

    def digest(plan, watcher)
      # A runner loads parts of itself as the first test file asks for them.
      unordered, ordered = watcher.loads.paths.partition { |path| Loads::RUNNERS.match?(path.b) }
      unordered += $LOADED_FEATURES.grep(String).select { |path| EXTENSION.match?(path.b) }
      apart = watcher.loads.sources.select(&:self_contained?).map(&:file)
      ordered, unordered = [ordered, unordered].map { |paths| paths.map { |path| name_of(plan, path) } - apart }
      ordered.sort! if ENV.delete(SHUFFLED)
      Fingerprint.of(Json.generate([ordered, unordered.sort, callbacks(watcher.timeline), inclusions(watcher)]))
    end

    # Libraries lie elsewhere on another machine.
    def name_of(plan, path) = plan.relative(path) || path.b.split('/').last(2).join('/')

    def callbacks(timeline)
      sites = timeline.ran(0, timeline.now)
      sites.flat_map { |site| site.own.reject(&:group).map { |part| [site.source.file.to_s, part.name] } }.uniq.sort
    end

    def inclusions(watcher)
      watcher.bodies.flat_map do |owner, groups|
        groups.keys.select(&:shares_effects?).map { |group| [group.name, Session::NAME.bind_call(owner).to_s] }
      end.sort
    end
  end
end
