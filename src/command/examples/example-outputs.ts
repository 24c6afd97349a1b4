/** Shares the `outputs` of a run out among its examples, so that each can have its own put back. */
import type { CommandTrace } from '../../decide/command-trace.ts';
import type { AdapterLog } from '../../decide/examples/log.ts';
import { nameOfExample } from '../../decide/examples/names.ts';
import { Timeline } from '../../decide/examples/timeline.ts';
import { decodeBundle, encodeBundle, type OutputFile } from '../../decide/formats/outputs.ts';
import type { BytePath } from '../../decide/text.ts';
import { ancestorsOf } from '../../tree/outputs.ts';
import { type Access, WRITES } from '../tracers/usage.ts';

type Outputs = NonNullable<CommandTrace['outputs']>;

const packed = (files: readonly OutputFile[]): Outputs => ({
  paths: files.map(({ path }) => path),
  bundle: encodeBundle(files),
});

/** By path, the writes that made it what it is: those since it was last absent. */
function lastingWrites(accesses: readonly Access[]): Map<BytePath, Access[]> {
  const writes = new Map<BytePath, Access[]>();
  for (const access of accesses.filter(({ uses }) => uses & WRITES)) {
    const before = (access.found.mode !== 0 && writes.get(access.path)) || [];
    before.push(access);
    writes.set(access.path, before);
  }
  return writes;
}

/** Gives the outputs of an example by its name. Those of the name "" are what the runner wrote outside any. */
export function shareOutputs(
  { paths, bundle }: Outputs,
  accesses: readonly Access[],
  logs: readonly AdapterLog[],
): (name: string) => Outputs {
  const timelines = new Map(logs.map((log) => [log.lane, new Timeline(log)]));
  const writersOf = ({ moment }: Access): string[] => {
    const runs = (moment && timelines.get(moment.lane)?.examplesServedAt(moment)) ?? [];
    return runs.length > 0 ? runs.map(({ example }) => nameOfExample(example)) : [''];
  };
  const writes = lastingWrites(accesses);
  const written = new Set(paths);
  const byName = new Map<string, OutputFile[]>();
  for (const file of decodeBundle(bundle).filter(({ path }) => written.has(path))) {
    // What lies in a folder that was moved into place was written under another name.
    const place = [file.path, ...ancestorsOf(file.path).reverse()].find((path) => writes.has(path));
    for (const name of new Set(writes.get(place ?? file.path)?.flatMap(writersOf) ?? ['']))
      byName.set(name, [...(byName.get(name) ?? []), file]);
  }
  const none = packed([]);
  return (name) => (byName.has(name) ? packed(byName.get(name) ?? []) : none);
}
