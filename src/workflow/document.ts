import { isUtf8 } from 'node:buffer';
import { type Document, parseDocument } from 'yaml';
import { isMapping, type Mapping } from '../decide/data.ts';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import { messageOf } from '../decide/text.ts';

export const WORKFLOWS = '.github/workflows';

export class UnreadableWorkflow extends Error {}

export function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const mark = bytes.toString('hex', 0, 2);
  return mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
}

/** Decodes as the byte-order mark says, and drops the mark. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes)) throw new Error('it has to be saved as UTF-8');
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** Positions in the document are those of the text. */
export function documentOf(text: string): Document.Parsed {
  const options = { schema: 'core', merge: true, logLevel: 'error' } as const;
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), options);
  const [error] = document.errors;
  if (error) throw error;
  return document;
}

/** Aliases can make a small file huge, or endless. */
function checkExpandedSize(value: unknown, name: string): void {
  let size = 0;
  JSON.stringify(value, (key, part: unknown) => {
    size += key.length + (typeof part === 'string' ? part.length : 0) + 1;
    if (size > 4 * LIMITS.workflowBytes)
      throw new TooLarge(`${name}, with its aliases expanded,`, 4 * LIMITS.workflowBytes, 'bytes');
    return part;
  });
}

/** Plain data, checked against no schema: GitHub adds keys more often than this action is released. */
export function parseYaml(bytes: Buffer, name: string): Mapping {
  if (bytes.length > LIMITS.workflowBytes) throw new TooLarge(name, LIMITS.workflowBytes, 'bytes');
  try {
    const document = documentOf(decode(bytes).replaceAll('\r\n', '\n'));
    const value: unknown = document.toJS({ maxAliasCount: 10_000 }) ?? {};
    if (!isMapping(value)) throw new Error('it is not a mapping');
    checkExpandedSize(value, name);
    return value;
  } catch (error) {
    if (error instanceof TooLarge) throw error;
    const [firstLine = ''] = messageOf(error).split(/:?\n/);
    throw new UnreadableWorkflow(`${name} cannot be parsed: ${firstLine}`);
  }
}
