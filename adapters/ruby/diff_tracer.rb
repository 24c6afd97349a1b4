# frozen_string_literal: true

# RUBYOPT loads this into every Ruby process of `diff-tracer test`. It must load no gem, not even a default one.
if ENV['DIFF_TRACER_PLAN']
  begin
    require_relative 'diff_tracer/session'
    DiffTracer::Session.start(ENV.fetch('DIFF_TRACER_PLAN'))
  rescue StandardError, ScriptError
    # With no log, everything runs and nothing is saved.
    nil
  end
end
