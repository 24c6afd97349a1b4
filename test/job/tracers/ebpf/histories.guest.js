// Runs in a guest: traces each job of the file that it is given, and prints what the job printed and used.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { loadCore, record } from '../../../property/job-history.js';
import { PROJECT, temporaryDirectory } from '../../../rig/machine.js';

const core = await loadCore();
for (const prepared of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  const recorded = await record(core, prepared, temporaryDirectory(), join(PROJECT, 'dist'));
  console.log(`recorded ${serialize(recorded).toString('base64')}`);
}
