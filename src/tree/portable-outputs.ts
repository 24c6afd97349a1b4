/** Whether an output is right only in the folder where it was made. */
import { pathToFileURL } from 'node:url';

/** How each kind of file starts. */
const COMPRESSED = { gzip: '1f8b', zip: '504b0304', zstd: '28b52ffd', xz: 'fd377a585a00', bzip2: '425a68' };
type Compression = keyof typeof COMPRESSED;

export function compressionOf(content: Buffer): Compression | undefined {
  const start = content.toString('hex', 0, 6);
  return (Object.keys(COMPRESSED) as Compression[]).find((kind) => start.startsWith(COMPRESSED[kind]));
}

/** As a program may write the path: plain, with either slash, escaped for JSON, or in a URL. */
export function spellingsOf(root: string): Set<string> {
  const forward = root.replaceAll('\\', '/');
  // Tools differ on a drive's letter, which has either case and is `/c` to Git's bash.
  const paths = [root, forward].map((path) => path.replace(/^[a-z]:(?=..)/i, ''));
  const inJson = paths.map((path) => JSON.stringify(path).slice(1, -1));
  const inAscii = inJson.map((path) =>
    path.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
  const escaped = [...inJson, ...inAscii].flatMap((path) => [path, path.replaceAll('/', '\\/')]);
  return new Set([...paths, ...escaped, pathToFileURL(root).pathname, encodeURIComponent(forward)]);
}

/** How a text looks inside base64, as in an inline source map, at each of its three alignments. */
function inBase64(text: string): string[] {
  return [0, 1, 2]
    .map((skipped) => Buffer.from(text).subarray(skipped))
    .map((bytes) => bytes.toString('base64', 0, bytes.length - (bytes.length % 3)))
    .filter((encoded) => encoded.length >= 8);
}

/** Whether a file's bytes, or a link's target, may name `root`, an absolute path. What is compressed may. */
export function mayName(content: Buffer, root: string): boolean {
  return (
    compressionOf(content) !== undefined ||
    // As bytes, since Node's own search for UTF-16 may never end in a buffer that starts at an odd address.
    [...spellingsOf(root)].some(
      (path) => content.includes(path) || content.includes(Buffer.from(path, 'utf16le')),
    ) ||
    inBase64(root).some((encoded) => content.includes(encoded))
  );
}
