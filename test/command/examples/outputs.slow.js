import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { RubyProject } from '../../rig/ruby.js';
import { ALL, COMMAND, filesWith, NO_RUNNER, ONE, sums } from './project.js';

const flags = ['--outputs', 'out/**'];
const PAGES = `require 'fileutils'
  FileUtils.rm_rf('out')
  Dir.mkdir('out')
  File.write('out/index', 'index')
  def test_page_one = File.write('out/one', "page #{Sums.one}")
  def test_page_two = system("echo page #{Sums.two} > out/draft && mv out/draft out/two")`;
const EVERY_PAGE = { index: 'index', one: 'page 1', two: 'page 2\n' };

function create(t, more) {
  const project = new RubyProject(t, COMMAND, { ...filesWith(more), '.gitignore': 'out\n' });
  const out = join(project.tree, 'out');
  /** As on a new checkout. */
  const run = async (options) => {
    project.write({ out: null });
    const { ran, err } = await project.test({ flags, ...options });
    const files = readdirSync(out).map((name) => [name, readFileSync(join(out, name), 'utf8')]);
    return { ran, err, files: Object.fromEntries(files) };
  };
  return { project, run };
}

describe('the outputs of examples', { skip: NO_RUNNER, concurrency: 2 }, () => {
  it('are put back, whether the runner is started or not', async (t) => {
    const { project, run } = create(t, PAGES);
    await run();
    for (const edit of [undefined, ONE, undefined]) {
      if (edit) project.edit(edit);
      const { ran, files, err } = await run();
      assert.deepEqual([ran, files], [edit ? ['A one', 'A page_one'] : [], EVERY_PAGE], err);
    }
  });

  it('are kept for those that pass while another fails, and follow a revert', async (t) => {
    const { project, run } = create(t, PAGES);
    await run();
    project.write({ 'lib/sums.rb': sums('5') });
    await run();
    const again = await run();
    assert.deepEqual([again.ran, again.files], [['A one'], { ...EVERY_PAGE, one: 'page 5' }], again.err);
    project.write({ 'lib/sums.rb': sums() });
    const reverted = await run();
    assert.deepEqual([reverted.ran, reverted.files], [['A one', 'A page_one'], EVERY_PAGE], reverted.err);
  });

  it('run those that share a file', async (t) => {
    const note = (name) => `def test_${name} = File.write('out/log', '.', mode: 'a')`;
    const { run } = create(t, `Dir.mkdir('out')\n${note('x')}\n${note('y')}`);
    await run();
    const { ran, files, err } = await run();
    assert.deepEqual([ran, files], [['A x', 'A y'], { log: '..' }]);
    assert.match(err, /other examples write out\/log too/);
  });

  it('run all with a failure, under a tracer that cannot tell whose they are', async (t) => {
    const { run } = create(t, `${PAGES}\ndef test_no = flunk`);
    const options = { flags: [...flags, '--tracer', 'tree'] };
    await run(options);
    const { ran, files } = await run(options);
    assert.deepEqual([ran.length, files], [ALL.length + 3, EVERY_PAGE]);
  });
});
