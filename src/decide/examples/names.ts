/** How examples, and the parts of source files, are named in traces. */
import type { Fact } from '../command-trace.ts';
import type { BytePath } from '../text.ts';

export type Example = readonly [file: string, id: string, signature: string];

/** The part that stands for what loading a file does. */
export const TOP_LEVEL = '';
/** The part that stands for all of a file's parts, and so for everything but its comments and layout. */
export const ALL_PARTS = '*';

/** JSON, since an id can hold any character. */
export const nameOfExample = (example: Example): string => JSON.stringify(example);

export function exampleNamed(name: string): Example | undefined {
  try {
    const words: unknown = JSON.parse(name);
    return isExample(words) ? words : undefined;
  } catch {
    return undefined;
  }
}

export function isExample(value: unknown): value is Example {
  return Array.isArray(value) && value.length === 3 && value.every((word) => typeof word === 'string');
}

/** With the digest of the whole file, an unchanged one needs no outline. */
export function partFact(file: BytePath, part: string, partDigest: string, fileDigest: string): Fact {
  return { kind: 'part', name: `${file}\0${part}`, value: `${partDigest} ${fileDigest}` };
}

export function partIn({ name }: Fact): { file: BytePath; part: string } {
  const end = name.indexOf('\0');
  return { file: name.slice(0, end) as BytePath, part: name.slice(end + 1) };
}

/** What the value of a `path` fact says, if it is of a file. */
export function fileIn(value: string): { kind: string; content: string } | undefined {
  const [, kind, content] = /^(file|executable) (\w+)$/.exec(value) ?? [];
  return kind && content ? { kind, content } : undefined;
}
