// npm run bench [-- NAME...]. docs/performance.md has the method.
import { cpus, release, totalmem } from 'node:os';
import { remove, temporaryDirectory } from '../test/rig/machine.js';
import { deciding, suite, suites } from './commands.js';
import { ebpf } from './ebpf.js';
import { installing, memory, reading } from './overhead.js';
import { lookups, stages } from './stages.js';
import { tests } from './tests.js';

const BENCHMARKS = { reading, installing, memory, stages, lookups, ebpf, suites, deciding };
const [first, ...rest] = process.argv.slice(2);
const WITH_ARGUMENTS = { suite, tests };
const takesRest = Object.hasOwn(WITH_ARGUMENTS, first);
if (takesRest) BENCHMARKS[first] = (root) => WITH_ARGUMENTS[first](root, rest);
const names = first === undefined ? Object.keys(BENCHMARKS) : takesRest ? [first] : [first, ...rest];
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);

console.log(
  `${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Linux ${release()}, Node ${process.version}\n`,
);
console.log('| What | Result | Target | Notes |\n|---|---|---|---|');
for (const name of names) {
  const root = temporaryDirectory();
  try {
    await BENCHMARKS[name](root);
  } finally {
    remove(root);
  }
}
