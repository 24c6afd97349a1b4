import { join } from 'node:path';
import { Laptop } from './laptop.js';

/** Each commit is its files, and perhaps its `day` and `message`. */
export function withHistory(t, commits, user) {
  const laptop = new Laptop(t, {}, user);
  laptop.env.TMPDIR = join(laptop.root, 'temporary');
  laptop.sh('mkdir "$TMPDIR"');
  for (const [files, { day = 0, message = 'Change' } = {}] of commits) {
    laptop.write(files);
    const date = `${Math.floor(Date.now() / 1000) + day * 86_400} +0000`;
    laptop.sh(`git add -A && GIT_COMMITTER_DATE='${date}' git commit -qm '${message}'`);
  }
  return laptop;
}
