/** What the command line itself writes, kept to visible text. */
import { printable } from '../../decide/text.ts';

export function tell(line: string): void {
  process.stderr.write(`diff-tracer: ${printable(line)}\n`);
}

export function print(line: string): void {
  process.stdout.write(`${printable(line)}\n`);
}

/** For progress and remarks, which stay out of a pipe. */
export function printAside(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
