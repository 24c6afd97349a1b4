import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { SANITIZED } from '../rig/helper-builds.js';
import { IS_LINUX, PROJECT, remove, temporaryDirectory } from '../rig/machine.js';
import { checkCommandHistories, loadCommandCore } from './command-history.js';
import { AVAILABLE_TRACERS, checkHistories, loadCore } from './job-history.js';

const seed = Number(process.env.SEED ?? 1);

const JOBS = async (sources, parameters) => checkHistories(await loadCore(sources), parameters);
const LOOKUPS = (sources, parameters) => JOBS(sources, { ...parameters, tracers: ['seccomp'] });
const COMMANDS = async (sources, parameters) =>
  checkCommandHistories(await loadCommandCore(sources), parameters);

async function assertSound(t, check, parameters) {
  const { result, tally } = await check(undefined, parameters);
  t.diagnostic(`seed ${parameters.seed}: ${JSON.stringify(tally)}`);
  assert.ok(!result.failed, `${fc.defaultReportMessage(result)}\n${result.errorInstance?.stack}`);
  // Never skipping would be sound too, though a few histories may well have no skip.
  assert.ok(tally.verdicts > 0 && (parameters.numRuns < 30 || tally.skips > tally.verdicts / 20));
}

describe('a skipped job would have printed what the recorded one did', { skip: !IS_LINUX }, () => {
  const numRuns = Number(process.env.HISTORIES ?? 30);
  it('in random histories of a job', (t) => assertSound(t, JOBS, { seed, numRuns }));
  it('in random histories of a job with lookups', (t) => assertSound(t, LOOKUPS, { seed, numRuns }));
  it('in random histories of a command', (t) => assertSound(t, COMMANDS, { seed, numRuns }));

  it('with the helper under ASan and UBSan', { skip: SANITIZED.skip }, async (t) => {
    const tracers = AVAILABLE_TRACERS.filter((tracer) => tracer.endsWith('notify'));
    const parameters = { seed: seed + 1, numRuns: 10, programs: SANITIZED.programs() };
    await assertSound(t, JOBS, { ...parameters, tracers });
    await assertSound(t, COMMANDS, parameters);
  });
});

describe('random histories find a wrong skip', { skip: !IS_LINUX }, () => {
  const without = (kind) => {
    const facts = 'gathering.facts(new Set(used))';
    return [
      'decide/shape/lookups.ts',
      facts,
      `${facts}.filter(({ kind }) => kind !== '${kind}')`,
      1,
      LOOKUPS,
    ];
  };
  // The file, the rule, what takes its place, and a seed that finds the fault early.
  const RULES = {
    "used files' content": ['decide/job-trace.ts', 'sameContent(trace, current.tree) &&', '', 1],
    "the tree's shape": ['decide/job-trace.ts', 'shape === current.shape', 'true', 1],
    'which files are empty': ['decide/tree.ts', 'entry.id === EMPTY_SHA1', 'false', 1],
    'reads through git': [
      'decide/job-trace.ts',
      'selection.ignoresGit ? undefined : usage.gitReader',
      'undefined',
      5,
    ],
    'the closing sweep': ['job/usage/sweep.ts', 'findings.files.set(position, use)', '{}', 2],
    'paths that a job found': without('found'),
    'names that a job missed': without('missing'),
    'folders that a job listed': without('listed'),
    'failed lookups': [
      'command/work-tree/snapshot.ts',
      'return this.path(path) === value',
      "return value === 'absent' || this.path(path) === value",
      1,
      COMMANDS,
    ],
    listings: ['command/work-tree/snapshot.ts', 'this.#listing(fact) === fact.value', 'true', 63, COMMANDS],
  };
  for (const [rule, [file, from, to, ruleSeed, check = JOBS]] of Object.entries(RULES)) {
    it(`without the rule for ${rule}`, async (t) => {
      const root = temporaryDirectory();
      t.after(() => remove(root));
      for (const name of ['src', 'package.json'])
        cpSync(join(PROJECT, name), join(root, name), { recursive: true });
      symlinkSync(join(PROJECT, 'node_modules'), join(root, 'node_modules'));
      const source = readFileSync(join(root, 'src', file), 'utf8');
      assert.ok(source.includes(from));
      writeFileSync(join(root, 'src', file), source.replace(from, to));

      const parameters = { seed: ruleSeed, numRuns: 500, endOnFailure: true, tracers: ['inotify'] };
      const { result, tally } = await check(join(root, 'src'), parameters);
      t.diagnostic(`after ${tally.histories} histories`);
      assert.match(result.errorInstance?.message ?? 'none was found', /wrong skip/);
    });
  }
});
