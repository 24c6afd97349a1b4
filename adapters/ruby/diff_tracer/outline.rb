# frozen_string_literal: true

# The outliner: `ruby outline.rb OUTLINES` reads a JSON list of paths, and writes the outline of each.
require_relative 'json'
require_relative 'syntax/digests'

$VERBOSE = nil
folder = ARGV.fetch(0)
DiffTracer::Json.parse($stdin.binmode.read).each do |path|
  bytes = File.binread(path)
  outline = File.join(folder, "#{Digest::SHA256.hexdigest(bytes)[0, 32]}.json")
  draft = "#{outline}.#{Process.pid}"
  File.binwrite(draft, DiffTracer::Json.generate({ parts: DiffTracer::Digests.of(bytes) }))
  File.rename(draft, outline)
rescue SystemCallError
  # With no outline, the file counts whole.
  next
end
