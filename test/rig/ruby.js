// A Ruby project whose examples say when they run, under `diff-tracer test`.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Laptop } from './laptop.js';

export const SPEC_HELPER = `$LOAD_PATH.unshift(File.expand_path('../lib', __dir__))
RSpec.configure { |config| config.after { |example| $stdout.write("\\nran:#{example.full_description}\\n") } }
`;
export const RSPEC_FILES = { '.rspec': '--require spec_helper\n', 'spec/spec_helper.rb': SPEC_HELPER };

export const TEST_HELPER = `require 'minitest/autorun'
$LOAD_PATH.unshift(File.expand_path('../lib', __dir__))
module Announcing
  def after_teardown = $stdout.write("\\nran:#{self.class} #{name.sub(/^test_(\\d+_)?/, '')}\\n")
end
Minitest::Test.include(Announcing)
`;

export const ranIn = (out) => [...out.matchAll(/^ran:(.*)$/gm)].map(([, name]) => name);

export class RubyProject extends Laptop {
  constructor(t, command, files) {
    super(t, files);
    this.command = command;
  }

  /** Each edit is a file, the text that it must hold, and what to put there. */
  edit(...edits) {
    for (const [file, from, to] of edits) {
      const text = readFileSync(join(this.tree, file), 'utf8');
      assert.ok(text.includes(from), `${file} has no ${from}`);
      this.write({ [file]: text.replace(from, () => to) });
    }
  }

  /** Adds `order`, the examples that ran, and `ran`, the same sorted. */
  async test({ flags = [], command = this.command, ...options } = {}) {
    const result = await this.cli(['test', ...flags, '--', ...command], options);
    return { ...result, order: ranIn(result.out), ran: ranIn(result.out).sort() };
  }

  async passes(options) {
    const result = await this.test(options);
    assert.equal(result.code, 0, result.out + result.err);
    return result;
  }

  async runsAfterEdit(edit, expected) {
    this.edit(edit);
    const { ran, out, err } = await this.test();
    assert.deepEqual(ran, expected.toSorted(), `after ${edit.join(' | ')}\n${out}${err}`);
  }
}

/**
 * Tries many cases in two runs of one project. A case has `files`, `edits`, and the examples that it `runs`;
 * those that it `may` run are not judged. Its examples' names begin with its own and a space.
 */
export async function tryCases(t, command, files, cases, { mayRunMore = false } = {}) {
  const all = Object.values(cases);
  const project = new RubyProject(t, command, Object.assign({}, files, ...all.map((one) => one.files)));
  const before = await project.passes();
  project.edit(...all.flatMap(({ edits }) => edits));
  const { ran, err } = await project.test();
  for (const [name, { why, runs, may = [] }] of Object.entries(cases)) {
    const own = (names) =>
      names.flatMap((one) => (one.startsWith(`${name} `) ? one.slice(name.length + 1) : []));
    await t.test(why, () => {
      assert.ok(own(before.ran).length > 0, 'it has no examples');
      const judged = own(ran).filter((one) => (mayRunMore ? runs.includes(one) : !may.includes(one)));
      assert.deepEqual(judged, runs.toSorted(), before.err + err);
    });
  }
  return { ran, all: before.ran };
}
