import assert from 'node:assert/strict';
import { cpSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchBrowser, NO_BROWSER, openPage } from '../rig/browser.js';
import { EACH, Laptop, scripts } from '../rig/laptop.js';
import { IS_LINUX, PROJECT } from '../rig/machine.js';
import { projectFor } from '../rig/project.js';
import { FILE } from '../rig/stores.js';

const HOSTILE = 'lib/<img src=x onerror=alert(1)></script><!--$&\u202e';
const SHOWN = HOSTILE.replace('\u202e', '\\u{202e}');

/** Four tests: one to skip, one whose file has changed, a flaky one and a new one. */
async function withTests(t) {
  const laptop = new Laptop(t, {
    ...{ 'lib/a': '1', 'lib/b': '1', 'lib/shared': '1', [HOSTILE]: '1', 'docs/guide': '1' },
    ...{
      '.gitignore': 'deps',
      'deps/x': '1',
      '.diff-tracer.yml': 'rules: [{ when: schema, run: t/a.sh }]',
      schema: '1',
    },
    ...scripts({
      a: 'cat lib/a lib/shared deps/x lib/\\<*/*',
      b: 'cat lib/b lib/shared',
      flaky: 'test -e ~/once || { touch ~/once; false; }',
    }),
  });
  await laptop.cli(EACH);
  await laptop.ok(EACH);
  laptop.write({ 'lib/b': '2', ...scripts({ new: 'true' }) });
  return laptop;
}

async function dataOf(laptop, ...flags) {
  const { items, files } = JSON.parse((await laptop.ok(['report', '--format', 'json', ...flags])).out);
  return {
    items: Object.fromEntries(
      items.map((item) => [item.name, { ...item, uses: item.uses.map((at) => files[at].path) }]),
    ),
    reaches: Object.fromEntries(
      files.map(({ path, reaches }) => [path, reaches.map((at) => items[at].name)]),
    ),
  };
}

describe('report', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('gives each verdict, the files that each test uses, and the tests that each file reaches', async (t) => {
    const { items, reaches } = await dataOf(await withTests(t));
    assert.deepEqual(
      Object.values(items).map(({ name, reason, skip, flaky }) => [name, reason, skip, flaky]),
      [
        ['t/a.sh', 'unchanged', true, false],
        ['t/b.sh', 'files-changed', false, false],
        ['t/flaky.sh', 'flaky', false, true],
        ['t/new.sh', 'no-trace', false, false],
      ],
    );
    const { uses, ignoredFiles } = items['t/a.sh'];
    assert.deepEqual([uses, ignoredFiles], [[HOSTILE, 'lib/a', 'lib/shared', 'schema', 't/a.sh'], 1]);
    assert.equal(items['t/b.sh'].why, 'lib/b changed');
    assert.deepEqual([reaches['lib/shared'], reaches['docs/guide']], [['t/a.sh', 't/b.sh'], []]);
  });

  it('judges the jobs of a shared store at HEAD, and stores no matrix value that an expression made', async (t) => {
    const { store } = FILE.start(t);
    const made = { strategy: { matrix: '${{ fromJSON(vars.LEGS) }}' } };
    const project = await projectFor(t, {
      inputs: { store, ignore: 'docs' },
      files: { link: { symlink: 'a' } },
      job: { strategy: { matrix: { node: [22] } } },
    });
    project.commit({
      '.github/workflows/made.yml': project.workflow({ job: made, steps: ['git show HEAD:a'] }),
    });
    await Promise.all([
      project.record({ contexts: { matrix: { node: 22 } } }),
      project.record({
        file: '.github/workflows/made.yml',
        contexts: { matrix: { node: 'private' }, strategy: { 'job-index': 1 } },
      }),
    ]);
    project.edit('docs/new');
    const laptop = new Laptop(t, {}, {});
    laptop.sh(`git fetch -q ${project.repository.directory} main && git checkout -qB main FETCH_HEAD`);
    const { items, reaches } = await dataOf(laptop, '--store', store);
    const { kind, reason, uses } = items['ci.yml: test (22)'];
    assert.deepEqual([kind, reason, uses], ['job', 'unchanged', ['a', 'link']]);
    assert.equal(items['made.yml: test (leg 2)'].reason, 'git-read');
    assert.deepEqual(reaches['src/main.txt'], ['made.yml: test (leg 2)']);

    // The first release stored no names.
    const [scope] = laptop.sh(`ls ${fileURLToPath(store)}/*`).match(/^\w{16}$/m);
    const folder = join(fileURLToPath(store), 'a'.repeat(32), scope);
    mkdirSync(folder, { recursive: true });
    cpSync(join(PROJECT, 'test/fixtures/entry-v1.bin'), join(folder, 'all-1-0.entry'));
    assert.equal((await dataOf(laptop, '--store', store)).items['job aaaaaaaa'].skip, false);
  });

  it('puts a file that was read in a submodule down to the submodule', async (t) => {
    const laptop = new Laptop(t);
    laptop.sh('git init -q lib; cd lib; echo 1 > x; git add .; git commit -qm Lib; cd ..; git add lib 2>&1');
    await laptop.ok(['run', '--', 'cat', 'lib/x']);
    assert.deepEqual((await dataOf(laptop)).reaches, { lib: ['cat lib/x'] });
  });

  it('names the cause when it cannot write one', async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'true' }));
    const errorOf = async (...args) => {
      const { code, err } = await laptop.cli(['report', ...args]);
      assert.equal(code, 2);
      return err;
    };
    assert.match(await errorOf('--out', 'r.html'), /nothing to report yet/);
    await laptop.ok(EACH);
    assert.match(await errorOf(), /Name the page with --out/);
    assert.match(await errorOf('--out', 'gone/r.html'), /gone\/r\.html could not be written/);
  });
});

describe("the report's page", { skip: !IS_LINUX || NO_BROWSER }, () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  async function pageOf(laptop, options) {
    await laptop.ok(['report', '--out', '../report.html']);
    return openPage(browser, join(laptop.root, 'report.html'), options);
  }
  const namesIn = (page, list) => page.locator(`#${list} .name`).allTextContents();
  const focused = (page) => page.locator(':focus').textContent();
  const press = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  it('works by keyboard alone, in light and dark, and shows names as text', async (t) => {
    const page = await pageOf(await withTests(t), { colorScheme: 'dark' });
    assert.deepEqual(await namesIn(page, 'items'), ['t/b.sh', 't/flaky.sh', 't/new.sh', 't/a.sh']);
    assert.match(await page.locator('#figures').textContent(), /Would run3 of 4.*Flaky1/);

    await press(page, '/');
    await page.keyboard.type('SHARED lib');
    assert.deepEqual([await namesIn(page, 'items'), await namesIn(page, 'files')], [[], ['lib/shared']]);
    await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
    assert.deepEqual(await namesIn(page, 'items'), ['t/b.sh', 't/a.sh']);
    await press(page, 'Shift+Tab', 'ArrowDown', 'Enter');
    assert.deepEqual((await namesIn(page, 'files')).sort(), [
      SHOWN,
      'lib/a',
      'lib/shared',
      'schema',
      't/a.sh',
    ]);
    assert.match(
      await page.locator('#chosen').textContent(),
      /would be skipped.*5 files, and 1 that git ignores/,
    );
    assert.match(await focused(page), /^t\/a\.sh/);

    await press(page, 'Escape', 'Escape', '/', 'Tab', 'Tab', 'Tab', 'Enter');
    assert.match(await page.locator('#files-heading').textContent(), /^Files in lib\/ \(4\)/);
    assert.match(await page.locator('#pointed').textContent(), /^lib\//);
    await press(page, 'Escape', 'Tab', 'End');
    assert.deepEqual(await namesIn(page, 'items'), ['t/flaky.sh']);

    const background = () =>
      page.locator('body').evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
    const colourAt = async (label) =>
      page.getByLabel(label).evaluate(({ offsetLeft, offsetTop, ownerDocument }) =>
        ownerDocument
          .querySelector('canvas')
          .getContext('2d')
          .getImageData(offsetLeft + 9, offsetTop + 9, 1, 1)
          .data.join(),
      );
    assert.deepEqual([await background(), await colourAt(/^docs\//)], ['rgb(15, 19, 24)', '43,51,62,255']);
    await press(page, '/', 'Tab', 'Enter');
    assert.deepEqual(
      [await background(), await colourAt(/^docs\//)],
      ['rgb(246, 247, 249)', '221,226,232,255'],
    );
    assert.notEqual(await colourAt(/^schema:/), await colourAt(/^docs\//));
    assert.deepEqual([await page.locator('img').count(), page.trouble], [0, []]);
  });

  it('is quick with 50,000 files', async (t) => {
    // Entries of the index stand in for files on disk, which would take long to write.
    const laptop = new Laptop(t, scripts({ a: 'git log -1 --stat', b: 'true' }), {});
    const pathOf = (n) => (n < 10_000 ? `flat/file-${n}` : `packages/p${n % 200}/d${n % 7}/file-${n}.ts`);
    const blob = laptop.sh('git rev-parse HEAD:t/b.sh').trim();
    laptop.write({
      '../index': Array.from({ length: 50_000 }, (_, n) => `100644 ${blob}\t${pathOf(n)}\n`).join(''),
    });
    await laptop.ok(EACH);
    laptop.sh('git update-index --index-info < ../index');
    const page = await pageOf(laptop);
    assert.equal(await page.locator('#files-heading').textContent(), 'Files (50,002)');

    const times = await page.evaluate(() => {
      const { document, performance } = globalThis;
      const timed = (work) => {
        const start = performance.now();
        work();
        document.body.getBoundingClientRect();
        return Math.round(performance.now() - start);
      };
      const search = document.querySelector('#search');
      const type = (value) => Object.assign(search, { value }).dispatchEvent(new Event('input'));
      return {
        load: Math.round(performance.getEntriesByType('navigation')[0].domInteractive),
        choose: timed(() => document.querySelector('#items button').click()),
        search: timed(() => type('file-1')),
        folder: timed(() => document.querySelector('[aria-label^="flat/"]').click()),
      };
    });
    t.diagnostic(`${JSON.stringify(times)} ms, ${statSync(join(laptop.root, 'report.html')).size} bytes`);
    const { load, ...actions } = times;
    assert.ok(load < 8000 && Math.max(...Object.values(actions)) < 2000, JSON.stringify(times));
    assert.ok((await page.locator('*').count()) < 2000);
    assert.equal(await page.locator('#files-heading').textContent(), 'Files in flat/ (1,111)');
    await page.getByText('Show more (1,011 left)').click();
    assert.equal((await namesIn(page, 'files')).length, 200);
    assert.deepEqual(page.trouble, []);
  });
});

describe('report, on a damaged entry', { skip: !IS_LINUX }, () => {
  it('says that it passes over it', async (t) => {
    const laptop = new Laptop(t, { a: '1' });
    await laptop.ok(['replay', '--last', '1', '--', 'cat', 'a']);
    laptop.sh('for entry in $(find ~/.cache -name "all-*.entry"); do echo more >> "$entry"; done');
    await laptop.ok(['run', '--', 'cat', 'a']);
    const { out, err } = await laptop.ok(['report', '--format', 'json']);
    assert.match(err, /Passing over an entry of job \w+, as it is damaged/);
    assert.deepEqual(
      JSON.parse(out).items.map(({ kind }) => kind),
      ['command'],
    );
  });
});
