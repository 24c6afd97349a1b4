/** Names for what lies outside the work tree, which mean the same on another machine. */
import { type BytePath, isAscii, toBytePath } from '../../decide/text.ts';
import { realPathOf } from '../../system/files.ts';

/** The more particular come first, since a runner keeps its folders in its user's home. */
const ANCHORS = ['RUNNER_TEMP', 'RUNNER_TOOL_CACHE', 'HOME'];

export const isUnder = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(`${folder}/`);

export class PortablePaths {
  readonly #root: string;
  readonly #anchors: readonly { readonly name: string; readonly folder: string }[];

  constructor(root: string, environment: NodeJS.ProcessEnv) {
    this.#root = toBytePath(root);
    this.#anchors = ANCHORS.flatMap((variable) => {
      const folder = toBytePath(realPathOf(environment[variable] || '/'));
      return folder === '/' ? [] : { name: variable === 'HOME' ? '~' : `$${variable}`, folder };
    });
  }

  /** Whether it is the work tree, an anchor, or a folder above one. Those differ by machine, and hold anything. */
  isLandmark(path: BytePath): boolean {
    return isUnder(this.#root, path) || this.#anchors.some(({ folder }) => isUnder(folder, path));
  }

  nameOf(path: BytePath): string {
    const anchor = [{ name: '.', folder: this.#root }, ...this.#anchors].find(({ folder }) =>
      isUnder(path, folder),
    );
    return anchor ? anchor.name + path.slice(anchor.folder.length) : path;
  }

  /** A name that `node:fs` takes. One that starts with a dot is from the work tree. */
  fileOf(name: string): string | Buffer {
    const anchor = this.#anchors.find((one) => isUnder(name, one.name));
    const fromRoot = name.startsWith('.') ? `${this.#root}/${name}` : name;
    const path = anchor ? anchor.folder + name.slice(anchor.name.length) : fromRoot;
    return isAscii(path) ? path : Buffer.from(path, 'latin1');
  }

  /** A variable's value, with these names wherever it has the folders. */
  inText(text: string): string {
    return [{ name: '$ROOT', folder: this.#root }, ...this.#anchors].reduce<string>(
      (rest, { name, folder }) => rest.split(folder).join(name),
      toBytePath(text),
    );
  }
}
