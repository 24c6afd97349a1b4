import { spawnSync } from 'node:child_process';

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs a program to its end, and gives the milliseconds that it took. */
export function timed([program, ...args], options) {
  const started = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    ...options,
  });
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return performance.now() - started;
}

/** With an empty environment: NODE_EXTRA_CA_CERTS and the like would slow the yardstick and flatter the rest. */
export const nodeStart = () =>
  median([1, 2, 3, 4, 5].map(() => timed([process.execPath, '-e', '0'], { env: {} })));

/** Takes each measurement once a round, starting with another each time, after one round to warm up. */
export async function interleaved(rounds, measurements) {
  const entries = Object.entries(measurements);
  const samples = Object.fromEntries(entries.map(([name]) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (let at = 0; at < entries.length; at++) {
      const [name, measure] = entries[(at + round) % entries.length];
      const value = await measure();
      if (round > 0) samples[name].push(value);
    }
  }
  return samples;
}

/** The median of the ratios within each round, and their quartiles. */
export function ratio(samples, base) {
  const ratios = samples.map((value, round) => value / base[round]).sort((a, b) => a - b);
  const quarter = Math.floor(ratios.length / 4);
  return {
    value: median(ratios),
    note: `quartiles ${ratios[quarter].toFixed(2)} to ${ratios.at(-1 - quarter).toFixed(2)}`,
  };
}

export function report(what, { value, note = '' }, target) {
  const verdict = target === undefined ? '' : `${value <= target ? 'meets' : 'MISSES'} ${target}`;
  console.log(`| ${what} | ${value.toFixed(value < 5 ? 3 : 1)} | ${verdict} | ${note} |`);
}
