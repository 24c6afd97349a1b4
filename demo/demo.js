// Takes demo/project through three commits, with the built action and a stand-in for GitHub on loopback.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { Project } from '../test/rig/project.js';

const source = join(import.meta.dirname, 'project');
const files = Object.fromEntries(
  readdirSync(source, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [relative(source, file).replaceAll(sep, '/'), readFileSync(file, 'utf8')]),
);
const project = await Project.create({ defaultFiles: {}, files });

async function push(title, expected, changes) {
  if (changes) project.commit(changes);
  const { status, outputs, ownLog, log } = await project.run();
  console.log(`\n${title}`);
  for (const line of ownLog.match(/^(?!::(?:add-mask|debug)::).+/gm)) console.log(`  ${line}`);
  const passed = /pass (\d+)/.exec(log)?.[1];
  console.log(
    `  => skip=${outputs.skip}, reason=${outputs.reason}, ${passed ? `${passed} tests passed` : 'no checkout, no tests'}`,
  );
  if (status !== 'success' || outputs.reason !== expected)
    throw new Error(`Expected ${expected}. The job's log:\n${log}`);
}

try {
  await push('1. The first push', 'no-trace');
  await push('2. An edit to docs/usage.md', 'unchanged', {
    'docs/usage.md': `${files['docs/usage.md']}\nAccents are dropped.\n`,
  });
  await push('3. An edit to src/slug.js', 'files-changed', {
    'src/slug.js': files['src/slug.js'].replace('NFKD', 'NFD'),
  });
} finally {
  project.dispose();
}
