// Builds the stand-ins for GitHub's artifact actions, once for each test file that needs them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { installation } from './machine.js';

let built;

/** Each action's folder, by its name. */
export function artifactActions() {
  built ??= Object.fromEntries(
    ['upload', 'download'].map((kind) => {
      const folder = join(installation().root, kind);
      mkdirSync(folder);
      writeFileSync(join(folder, 'action.yml'), `name: ${kind}\nruns: { using: node24, main: index.cjs }\n`);
      buildSync({
        stdin: {
          contents: `import { ${kind} } from './programs/artifact-action.js'; ${kind}();`,
          resolveDir: import.meta.dirname,
        },
        outfile: join(folder, 'index.cjs'),
        bundle: true,
        platform: 'node',
        minify: true,
        define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(folder, 'index.cjs'))) },
        logLevel: 'error',
      });
      return [`actions/${kind}-artifact`, folder];
    }),
  );
  return built;
}
