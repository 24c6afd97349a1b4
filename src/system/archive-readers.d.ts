// These two packages ship no types.
declare module 'unzip-stream' {
  import type { Transform } from 'node:stream';
  const unzip: { Parse(): Transform };
  export default unzip;
}

declare module 'tar-stream' {
  const tar: { extract(): NodeJS.WritableStream & AsyncIterable<AsyncIterable<Buffer>> };
  export default tar;
}
