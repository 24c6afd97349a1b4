/** A job's outputs have slots of their own, named by their content, so that only a skip has to download them. */
import { digestOf, digestOfBytes } from '../decide/digest.ts';
import { decodePiece, encodePiece, PIECE_BYTES } from '../decide/formats/job-outputs.ts';
import { transferDeadline } from '../system/time.ts';
import { PIECE, type Slot, type Store } from './store.ts';

export interface OutputStore {
  readonly store: Store;
  readonly scope: string;
  /** A lookup keeps an entry of the Actions cache alive. Elsewhere only writing it again saves it from `prune`. */
  readonly rewrites?: boolean;
}

const slotOf = (digest: string, scope: string, part?: string): Slot => ({
  job: digestOf(['outputs', digest]),
  scope,
  part,
});

/** Gives the digest that it can be loaded by. */
export async function saveEntry(
  { store, scope, rewrites }: OutputStore,
  entry: Buffer,
  part?: string,
): Promise<string> {
  const digest = digestOfBytes(entry);
  await store.update(
    slotOf(digest, scope, part),
    (present) => (!rewrites && present.some((one) => one.equals(entry)) ? undefined : entry),
    transferDeadline(2 * entry.length),
  );
  return digest;
}

export async function loadEntry(
  { store, scope }: OutputStore,
  digest: string,
  part?: string,
): Promise<Buffer | undefined> {
  const entries = await store.load(slotOf(digest, scope, part), transferDeadline(part ? PIECE_BYTES : 0));
  return entries.find((entry) => digestOfBytes(entry) === digest);
}

export async function savePieces(place: OutputStore, chunks: Iterable<Buffer>): Promise<string[]> {
  const digests: string[] = [];
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  let filled = 0;
  const flush = async (): Promise<void> => {
    digests.push(await saveEntry(place, encodePiece(piece.subarray(0, filled)), PIECE));
    filled = 0;
  };
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length;) {
      const copied = chunk.copy(piece, filled, at);
      at += copied;
      filled += copied;
      if (filled === PIECE_BYTES) await flush();
    }
  }
  if (filled > 0) await flush();
  return digests;
}

export async function* loadPieces(place: OutputStore, digests: readonly string[]): AsyncGenerator<Buffer> {
  for (const digest of digests) {
    const entry = await loadEntry(place, digest, PIECE);
    if (!entry) throw new Error('a part of them is not in the store');
    yield decodePiece(entry);
  }
}
