// node scripts/summary-picture.js makes docs/summary.png from the HTML that the built action writes for demo/project.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { launchBrowser } from '../test/rig/browser.js';
import { Project } from '../test/rig/project.js';

const ROOT = join(import.meta.dirname, '..');
const STYLE = `
  body { margin: 0; padding: 8px; background: white; color: #222; font: 14px/1.4 sans-serif }
  small { color: #555 }
  section { margin: 4px 0 10px; padding: 0 14px 4px; border: 1px solid #ccc; border-radius: 6px }
  h3, p, table { margin: 8px 0 }
  table { border-collapse: collapse }
  th, td { padding: 3px 12px; border: 1px solid #ccc; text-align: left }`;

const source = join(ROOT, 'demo/project');
const files = Object.fromEntries(
  readdirSync(source, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((file) => [relative(source, file).replaceAll(sep, '/'), readFileSync(file, 'utf8')]),
);

async function summaries() {
  const project = await Project.create({ defaultFiles: {}, files });
  const afterEditOf = async (path, run) => {
    project.commit({ [path]: `${files[path]}\n` });
    return `<small>After an edit to ${path}</small><section>${(await run()).summary}</section>`;
  };
  try {
    await project.record();
    const skipped = await afterEditOf('docs/usage.md', () => project.expectSkip({ allStages: true }));
    return skipped + (await afterEditOf('src/slug.js', () => project.record()));
  } finally {
    project.dispose();
  }
}

const body = await summaries();
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 720, height: 100 } });
  await page.setContent(`<!doctype html><style>${STYLE}</style>${body}`);
  await page.screenshot({ path: join(ROOT, 'docs/summary.png'), fullPage: true });
} finally {
  await browser.close();
}
