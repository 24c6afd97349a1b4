# frozen_string_literal: true

require_relative 'fingerprint'
require_relative 'json'

module DiffTracer
  # Names examples, so that a new one is never taken for an old one.
  class Identities
    # `names` are the parts that it depends on even if it is pending. `place` is the same on every machine.
    Identity = Struct.new(:example, :names, :place)
    ADDRESS = /0x\h{8,}/

    def initialize(watcher, background)
      @watcher = watcher
      @background = background
      @counts = Hash.new(0)
      @groups = {}.compare_by_identity
    end

    # `location` is of its block or method. With no description of its own, `title` is only that of its groups.
    def identify(owner, file, title, location, nameless: false, traits: [])
      site = @watcher.loads.site_at(location)
      groups = groups_of(owner)
      own = site ? site.own.map { |part| [site.source.file, part.name] } : []
      title = "#{title.strip} #{own.dig(-1, 1)&.split(' > ')&.last || '(no description)'}" if nameless
      names = own + groups.map { |group, source| [source.file, group.name] }
      signature = Json.generate([@background, names, traits, site&.example? ? [] : neighbours(groups)])
      Identity.new([file, unique(file, title), Fingerprint.of(signature)], names, Json.generate([file, own]))
    end

    # The file in which its class was last opened.
    def file_of(owner) = @watcher.bodies[owner]&.values&.first&.file

    private

    def groups_of(owner)
      @groups[owner] ||= owner.ancestors.flat_map { |ancestor| @watcher.bodies.fetch(ancestor, {}).to_a }
    end

    # If something wraps the block of an `it`, then any of these may be the one that it runs.
    def neighbours(groups)
      groups.flat_map { |group, _| group.descendants.select { |part| part.kind == :example && part.group == group } }
            .map(&:name)
    end

    def unique(file, title)
      id = Json.text(title).gsub(ADDRESS, '0x')
      count = @counts[[file, id]] += 1
      count == 1 ? id : unique(file, "#{id} (#{count})")
    end
  end
end
