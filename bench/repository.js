// A made-up repository: about ten files to a folder, with names that compress no better than real ones.
import { createHash } from 'node:crypto';

const WORDS =
  `account action adapter agent api app auth base batch block buffer build cache channel check client cloud
  command common config context core data debug default device editor engine entry error event factory field file filter
  format frame graph group handler host image index input item job key layout link list loader lock log manager map media
  menu message model module native network node option order output page panel parser path plugin policy pool proxy query
  queue reader record render report request result route rule runner schema scope search server service session shell
  socket source state store stream style table task test text theme token tool tree type user util value view worker`.split(
    /\s+/,
  );

const bytesOf = (text) => createHash('sha256').update(text).digest();
const nameOf = (seed, words) =>
  [...bytesOf(seed).subarray(0, words)].map((byte) => WORDS[byte % WORDS.length]).join('-');

export function filesOf(count) {
  const files = {};
  for (let n = 0, made = 0; made < count; n++) {
    const folders = [1000, 100, 10].map((size) => nameOf(`${size}/${Math.floor(n / size)}`, 2));
    const path = `src/${folders.join('/')}/${nameOf(`file ${n}`, 3)}.ts`;
    if (path in files) continue;
    files[path] = `export const id = '${bytesOf(path).toString('hex')}';\n`.repeat(4);
    made++;
  }
  return files;
}

export const READ_ALL = 'find src -type f -print0 | xargs -0 cat > /dev/null';
