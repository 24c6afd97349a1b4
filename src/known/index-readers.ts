/**
 * Programs other than git that read the index for its names alone. It also holds each file's hash, with which a
 * build tool can find a cached result and never open the file. So any other reader ties the job to the whole commit.
 *
 * To add a row, make sure that the program makes no use of those hashes. Then give it a case in
 * test/known/index-readers.test.js. Whatever objects it opens still count.
 */
export interface IndexReader {
  /** The name of its executable file. */
  readonly program: string;
  readonly why: string;
}

export const INDEX_READERS: readonly IndexReader[] = [
  {
    program: 'cargo',
    why: "It lists a package's files, to find the newest for a build script or for rustdoc.",
  },
];

export const readsOnlyNames = (program: string): boolean =>
  INDEX_READERS.some((row) => row.program === program);
