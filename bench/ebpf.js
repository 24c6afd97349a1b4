// What the ebpf tracer costs. It is measured in an emulated guest, in which this file runs again.
import { readFileSync } from 'node:fs';
import { guestNode, inGuest, KERNEL_VERSIONS, NO_GUEST } from '../test/rig/guest.js';
import { temporaryDirectory } from '../test/rig/machine.js';
import { interleaved, median, ratio, report, timed } from './measure.js';
import { madeUp } from './overhead.js';
import { READ_ALL } from './repository.js';

const { ROUNDS = '3', FILES = '2000', PASSES = '5', KERNEL = KERNEL_VERSIONS.at(-1) } = process.env;

export async function ebpf() {
  if (NO_GUEST) return console.log(`| ebpf | | | ${NO_GUEST} |`);
  const variables = { ROUNDS, FILES, PASSES };
  const { status, output } = await inGuest(KERNEL, [...guestNode(), import.meta.filename], { variables });
  if (status !== 0) throw new Error(output);
  process.stdout.write(output);
}

const millisecondsIn = (file, pattern) => pattern.exec(readFileSync(file, 'utf8'))[1] / 1e6;
/** The guest's clock counts instructions, but runs on while it waits for the host. This does not. */
const busy = () => millisecondsIn('/proc/schedstat', /^cpu0(?: \d+){6} (\d+)/m);
const busyIn = (pid) => millisecondsIn(`/proc/${pid}/schedstat`, /^(\d+)/);

function costOf(work) {
  const before = busy();
  work();
  return busy() - before;
}

async function measure() {
  const { shell, traced } = await madeUp(temporaryDirectory(), Number(FILES));
  const script = Array(Number(PASSES)).fill(READ_ALL).join('\n');
  const under = (tracer) => async () => {
    const asked = busy();
    const sample = await traced(tracer, ({ variables, pid }) => {
      const [start, helper] = [busy() - asked, busyIn(pid)];
      const all = costOf(() => shell(script, variables));
      return { start, all, own: all - (busyIn(pid) - helper) };
    });
    // The kernel takes the programs off one by one.
    timed(['sleep', '2']);
    return sample;
  };
  const samples = await interleaved(Number(ROUNDS), {
    plain: () => costOf(() => shell(script)),
    fanotify: under('fanotify'),
    ebpf: under('ebpf'),
    node: () => costOf(() => timed([process.execPath, '-e', '0'], { env: {} })),
  });
  const pick = (tracer, field) => samples[tracer].map((sample) => sample[field]);
  const where = `emulated Linux ${readFileSync('/proc/sys/kernel/osrelease', 'utf8').trim()}`;
  for (const [tracer, target] of [['ebpf', 1.1], ['fanotify']]) {
    const what = `find and cat, ${PASSES} x ${FILES} files, ${where}, ${tracer}`;
    report(what, ratio(pick(tracer, 'all'), samples.plain), target);
    report("the same without the helper's own work", ratio(pick(tracer, 'own'), samples.plain));
  }
  const node = median(samples.node);
  const added = median(pick('ebpf', 'start')) - median(pick('fanotify', 'start'));
  const note = `${Math.round(added)} ms more than fanotify; a Node start takes ${Math.round(node)} ms`;
  report(`attaching, in Node starts, ${where}`, { value: added / node, note }, 5);
}

if (process.argv[1] === import.meta.filename) await measure();
