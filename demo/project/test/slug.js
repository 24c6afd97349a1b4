import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { slug } from '../src/slug.js';

const cases = JSON.parse(readFileSync(new URL('cases.json', import.meta.url)));
for (const [title, expected] of Object.entries(cases)) {
  test(`"${title}" becomes "${expected}"`, () => assert.equal(slug(title), expected));
}
