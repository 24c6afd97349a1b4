// Compiles src/ and bundles it into dist/, leaving the native helpers as they are.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ncc from '@vercel/ncc';
import { buildSync } from 'esbuild';

const root = join(import.meta.dirname, '..');
const compiled = join(root, '.compiled');
const dist = join(root, 'dist');

function write(name, content, mode) {
  mkdirSync(dirname(join(dist, name)), { recursive: true });
  writeFileSync(join(dist, name), content, { mode });
}

rmSync(compiled, { recursive: true, force: true });
execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], {
  cwd: root,
  stdio: 'inherit',
});
const { code, assets } = await ncc(join(compiled, 'index.js'), {
  cache: false,
  externals: { undici: './without-undici.cjs' },
  assetBuilds: false,
  quiet: true,
  license: 'licenses.txt',
});
rmSync(compiled, { recursive: true });

mkdirSync(dist, { recursive: true });
for (const name of readdirSync(dist)) if (name !== 'native') rmSync(join(dist, name), { recursive: true });
write('bundle/index.js', code);
for (const [name, { source }] of Object.entries(assets)) {
  if (name === 'licenses.txt') write(name, `${source}\n\n${readFileSync(join(root, 'native/MUSL-LICENSE'))}`);
  else write(`bundle/${name}`, source);
}
write('bundle/without-undici.cjs', readFileSync(join(import.meta.dirname, 'without-undici.cjs')));

const page = join(root, 'src/report/page');
const treemapLicence = readFileSync(join(root, 'node_modules/d3-hierarchy/LICENSE'), 'utf8');
buildSync({
  entryPoints: [join(page, 'main.ts'), join(page, 'style.css')],
  outdir: join(dist, 'page'),
  bundle: true,
  minify: true,
  target: 'es2022',
  // Each report is a copy of the library, so each carries its licence.
  banner: { js: `/* Includes d3-hierarchy.\n${treemapLicence}*/` },
});
write('page/body.html', readFileSync(join(page, 'body.html')));

const { version } = JSON.parse(readFileSync(join(root, 'package.json')));
write('package.json', `${JSON.stringify({ type: 'module', version })}\n`);
for (const stage of ['pre', 'main', 'post', 'plan']) {
  write(
    `${stage}.js`,
    `import { runStage } from './bundle/index.js';\nrunStage('${stage}', import.meta.dirname);\n`,
  );
}
write(
  'atime-daemon.js',
  "import { runAtimeDaemon } from './bundle/index.js';\nawait runAtimeDaemon(process.argv[2]);\n",
);
write(
  'run.js',
  "import { runRunAction } from './bundle/index.js';\nawait runRunAction(import.meta.dirname);\n",
);
write(
  'cli.js',
  "#!/usr/bin/env node\nimport { runCli } from './bundle/index.js';\nawait runCli(import.meta.dirname);\n",
  0o755,
);
