# frozen_string_literal: true

module DiffTracer
  # What the adapter asks of the system, taken before any test can stub it.
  module System
    ACCESS = File.method(:readable_real?)
    READ = File.method(:read)
    WRITE = File.method(:write)
    ABSOLUTE = File.method(:absolute_path)
    PID = Process.method(:pid)
    CLOCK = Process.method(:clock_gettime)
    THREAD = Thread.method(:current)
    THREADS = Thread.method(:list)
    MASK = Thread.method(:handle_interrupt)
    COLLECT = GC.method(:start)
    MONOTONIC = Process::CLOCK_MONOTONIC
    # As Ruby opens a source to load it.
    LOADING = File::RDONLY | File::NONBLOCK
    APPENDING = File::WRONLY | File::CREAT | File::APPEND
    NEVER = { Object => :never }.compare_by_identity.freeze

    module_function

    def pid = PID.call
    def thread = THREAD.call
    def milliseconds = CLOCK.call(MONOTONIC, :millisecond)
    def absolute(path) = ABSOLUTE.call(path)
    def read(path) = READ.call(path, mode: LOADING, binmode: true)
    def append(path, text) = WRITE.call(path, text, mode: APPENDING, binmode: true)
    def uninterrupted(&block) = MASK.call(NEVER, &block)
  end
end
