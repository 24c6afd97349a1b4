import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { it } from 'node:test';
import { Laptop, sh } from '../rig/laptop.js';
import { IS_LINUX } from '../rig/machine.js';

it('a command leaves no trace if one of its URLs changes while it runs', { skip: !IS_LINUX }, async (t) => {
  const answers = ['one', 'two'];
  const server = createServer((_request, response) => response.end(answers.shift() ?? 'one'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const laptop = new Laptop(t);
  const command = sh('true', '--urls', `http://127.0.0.1:${server.address().port}/`);
  assert.match((await laptop.ok(command)).err, /No trace was saved: one of its URLs changed/);
  assert.deepEqual(await laptop.reasons(command), { null: 'untraced' });
});
