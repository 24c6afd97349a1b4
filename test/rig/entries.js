import { createHash } from 'node:crypto';
import { brotliCompressSync, constants } from 'node:zlib';

/** Any bytes, wrapped as a stored entry with a true checksum. */
export function sealed(plain) {
  const body = brotliCompressSync(plain, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
  return Buffer.concat([
    Buffer.from('DTRC\x01'),
    createHash('sha256').update(body).digest().subarray(0, 16),
    body,
  ]);
}
