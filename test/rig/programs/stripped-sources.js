// For `node --import`: takes the sources from where guestNode() in ../guest.js has put them, without their types.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';

const sources = JSON.parse(readFileSync(new URL('../../../build/stripped.json', import.meta.url), 'utf8'));

registerHooks({
  load(url, context, next) {
    const source = url.startsWith('file:') && sources[fileURLToPath(url)];
    return source ? { format: 'module', source, shortCircuit: true } : next(url, context);
  },
});
