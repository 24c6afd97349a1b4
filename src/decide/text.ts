import { isUtf8 } from 'node:buffer';

/** A path's bytes, one to a character. Such strings sort as git does and survive invalid UTF-8. */
export type BytePath = string & { readonly brand: 'BytePath' };

const NON_ASCII = /[\u0080-\uffff]/;

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text);
}

export function toBytePath(text: string): BytePath {
  return (isAscii(text) ? text : Buffer.from(text).toString('latin1')) as BytePath;
}

function hex(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return code < 256 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
}

/** The path as text. A byte that is not part of valid UTF-8 becomes `\xNN`. */
export function pathText(path: BytePath): string {
  if (isAscii(path)) return path;
  return path.replace(
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g,
    (run) => {
      const bytes = Buffer.from(run, 'latin1');
      return isUtf8(bytes) ? bytes.toString() : run.replace(/./g, hex);
    },
  );
}

/** One visible line. The runner obeys `##[` anywhere in a line, and `::` at the start of one. */
export function printable(text: string): string {
  return text
    .replaceAll('\n', '\\n')
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##)\[/gu, hex)
    .replace(/^(\s*):(?=:)/, '$1\\x3a');
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}
