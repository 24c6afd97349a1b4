// What the ebpf tracer costs. It is measured in an emulated guest, in which this file runs again.
import { readFileSync } from 'node:fs';
import { guestNode, inGuest, KERNEL_VERSIONS, NO_GUEST } from '../test/rig/guest.js';
import { temporaryDirectory } from '../test/rig/machine.js';
import { interleaved, median, nodeStart, ratio, report } from './measure.js';
import { madeUp } from './overhead.js';
import { READ_ALL } from './repository.js';

const { ROUNDS = '5', FILES = '20000', PASSES = '5', KERNEL = KERNEL_VERSIONS.at(-1) } = process.env;

export async function ebpf() {
  if (NO_GUEST) return console.log(`| ebpf | | | ${NO_GUEST} |`);
  const variables = { ROUNDS, FILES, PASSES };
  const { status, output } = await inGuest(KERNEL, [...guestNode(), import.meta.filename], {
    variables,
    inRealTime: process.env.CLOCK !== 'instructions',
  });
  if (status !== 0) throw new Error(output);
  process.stdout.write(output);
}

async function measure() {
  const { shell, traced } = await madeUp(temporaryDirectory(), Number(FILES));
  const script = Array(Number(PASSES)).fill(READ_ALL).join('\n');
  const starting = { fanotify: [], ebpf: [] };
  const under = (tracer) => () => {
    const asked = performance.now();
    return traced(tracer, ({ variables }) => {
      starting[tracer].push(performance.now() - asked);
      return shell(script, variables);
    });
  };
  const samples = await interleaved(Number(ROUNDS), {
    plain: () => shell(script),
    fanotify: under('fanotify'),
    ebpf: under('ebpf'),
  });
  const where = `emulated Linux ${readFileSync('/proc/sys/kernel/osrelease', 'utf8').trim()}`;
  const what = `find and cat, ${PASSES} x ${FILES} files, ${where}`;
  report(`${what}, ebpf`, ratio(samples.ebpf, samples.plain), 1.1);
  const alone = ratio(samples.fanotify, samples.plain);
  report(`${what}, fanotify`, {
    ...alone,
    note: `${alone.note}; ${Math.round(median(samples.plain))} ms untraced`,
  });
  const node = nodeStart();
  const added = median(starting.ebpf) - median(starting.fanotify);
  const note = `${Math.round(added)} ms more than fanotify; a Node start takes ${Math.round(node)} ms`;
  report(`attaching, in Node starts, ${where}`, { value: added / node, note }, 5);
}

if (process.argv[1] === import.meta.filename) await measure();
