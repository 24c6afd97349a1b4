// A Python project under `diff-tracer test`, with the real pytest.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Laptop } from './laptop.js';
import { IS_LINUX } from './machine.js';

/** The interpreter's own path, if it has pytest and these modules. */
function interpreter(name, ...modules) {
  const code = `import sys, ${['pytest', ...modules].join(', ')}; print(sys.executable, end="")`;
  return (IS_LINUX && spawnSync(name, ['-c', code], { encoding: 'utf8' }).stdout) || '';
}

export const PYTHON = interpreter('python3');
/** TEST_PYTHONS adds interpreters that have a pytest of their own, in the form of PATH. */
export const PYTHONS = [PYTHON, ...(process.env.TEST_PYTHONS?.split(delimiter) ?? [])].filter(Boolean);

/** For a test's `skip`. */
export function needsPython(...modules) {
  const has = modules.length > 0 ? interpreter('python3', ...modules) : PYTHON;
  return !has && `needs Linux, and python3 with ${['pytest', ...modules].join(', ')}`;
}

/** Python as it is written in a template: the first line's indentation is taken from all. */
export function py(strings, ...values) {
  const text = String.raw(strings, ...values).replace(/^\n/, '');
  return `${text.replaceAll(new RegExp(`^ {${/^ */.exec(text)[0].length}}`, 'gm'), '').trimEnd()}\n`;
}

/** The examples of the lines that -v prints, with or without xdist. */
function reportedIn(out, outcomes) {
  const line = new RegExp(
    `^(\\S+::.+?)(?: <- \\S+)? (?:${outcomes})\\b|^\\[gw\\d+\\].*? (?:${outcomes}) (\\S+)`,
    'gm',
  );
  return [...new Set([...out.matchAll(line)].map(([, plain, distributed]) => plain ?? distributed))];
}

export class PythonProject extends Laptop {
  /** Of the installed plugins, only those of `plugins` are loaded, by their modules' names. */
  constructor(t, files, { python = PYTHON, plugins = [], args = [] } = {}) {
    const config = { 'pytest.ini': '[pytest]\npythonpath = .\n', '.gitignore': '__pycache__\n.coverage*\n' };
    // Wherever Python is installed, only the user who runs the tests is sure to reach it.
    super(t, { ...config, ...files }, {});
    this.env.PYTEST_DISABLE_PLUGIN_AUTOLOAD = '1';
    this.command = [python, '-m', 'pytest', '-v', ...plugins.flatMap((name) => ['-p', name]), ...args];
    this.edits = 0;
  }

  read(file) {
    return existsSync(join(this.tree, file)) ? readFileSync(join(this.tree, file), 'utf8') : null;
  }

  /** Puts `to` in the place of `from`, or with no `from` at the file's end. Gives a way to take it back. */
  edit([file, from, to]) {
    const text = this.read(file);
    assert.ok(!from || text.includes(from), `${file} has no ${from}`);
    this.#replace(file, from ? text.replace(from, () => to) : (text ?? '') + to);
    return () => this.#replace(file, text);
  }

  /** Python takes a file for unchanged if it has the same size and the same second. */
  #replace(file, text) {
    this.write({ [file]: text });
    if (text !== null) this.sh(`touch -d @${1e9 + ++this.edits} '${file}'`);
  }

  #outcome(result) {
    const order = reportedIn(result.out, 'PASSED|FAILED|ERROR|SKIPPED|XFAIL|XPASS');
    const failed = reportedIn(result.out, 'FAILED|ERROR').sort();
    return { ...result, order, ran: order.toSorted(), failed, all: result.out + result.err };
  }

  async test({ flags = [], args = [], command = this.command, ...options } = {}) {
    return this.#outcome(await this.cli(['test', ...flags, '--', ...command, ...args], options));
  }

  /** The same without us. */
  plain({ args = [], command: [program, ...words] = this.command, env, input } = {}) {
    const options = { cwd: this.tree, env: { ...this.env, ...env }, input, encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(program, [...words, ...args], options);
    return this.#outcome({ code: status, out: stdout, err: stderr });
  }

  async passes(options) {
    const result = await this.test(options);
    assert.equal(result.code, 0, result.all);
    assert.doesNotMatch(result.err, /could not be used|not saved/i);
    return result;
  }

  async runsAfterEdit(edit, expected, options) {
    this.edit(edit);
    const { ran, all } = await this.test(options);
    assert.deepEqual(ran, expected.toSorted(), `after ${edit.join(' | ')}\n${all}`);
  }

  /** The known examples that would run. */
  async selected() {
    const { out } = await this.ok(['test', '--list', '--format', 'json', '--', ...this.command]);
    return JSON.parse(out).flatMap(({ file, example, skip }) => (skip ? [] : `${file}::${example}`));
  }
}
