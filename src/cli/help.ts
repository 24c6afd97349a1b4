import { type Flag, FLAGS, type Subcommand, type SubcommandName, SUBCOMMANDS } from './subcommands.ts';

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

export function generalHelp(): string {
  return [
    'Skips jobs, commands and test files when nothing that they used has changed.\n',
    'Usage: diff-tracer SUBCOMMAND ...\n',
    columns(Object.entries(SUBCOMMANDS).map(([name, { summary }]) => [name, summary])),
    '"diff-tracer SUBCOMMAND --help" shows its flags and an example.\n',
  ].join('\n');
}

export function helpFor(name: SubcommandName): string {
  const { summary, usage, example, flags, meanings, note }: Subcommand = SUBCOMMANDS[name];
  const rows = flags.map((flag) => {
    const { short, value, multiple, help }: Flag = { ...FLAGS[flag], ...meanings?.[flag] };
    const spelling = `${short ? `-${short}, ` : ''}--${flag}${value ? ` ${value}` : ''}${multiple ? ' *' : ''}`;
    return [spelling, help] as const;
  });
  const repeats = flags.some((flag) => 'multiple' in FLAGS[flag]);
  return [
    `${summary}.\n`,
    `Usage: diff-tracer ${name} ${usage}\n`,
    `Example: diff-tracer ${name} ${example}\n`,
    `Flags${repeats ? ' (* may be repeated)' : ''}:\n${columns(rows)}`,
    ...(note ? [`${note}\n`] : []),
  ].join('\n');
}
