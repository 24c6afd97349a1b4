import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';
import { PROJECT } from '../rig/machine.js';
import { py, PYTHONS } from '../rig/python.js';

/** Python's own disassembler is the judge, over a part of the standard library. */
const COMPARING = py`
  import dis, glob, os, sys, types
  from diff_tracer.watch.prologue import Prologue
  prologue = Prologue(None, None)

  def places(code):
      if sys.version_info >= (3, 11):
          return list(code.co_positions())
      if sys.version_info >= (3, 10):
          return [line for start, end, line in code.co_lines() for _ in range(start, end, 2)]
      starts, lines = dict(dis.findlinestarts(code)), [None]
      for offset in range(0, len(code.co_code), 2):
          lines.append(starts.get(offset, lines[-1]))
      return lines[1:]

  def meaning(code):
      kept, index, to_drop, where = [], {}, 0, places(code)
      for one in dis.get_instructions(code):
          index[one.offset] = len(kept)
          if one.opname != "EXTENDED_ARG":
              to_drop = 4 if one.argval is prologue.quiet else max(0, to_drop - 1)
              kept += [] if to_drop else [one]
      index[len(code.co_code)] = len(kept)
      handlers = getattr(dis.Bytecode(code), "exception_entries", [])
      jumps = dis.hasjabs + dis.hasjrel
      return (
          [(one.opname, index[one.argval] if one.opcode in jumps else one.arg, where[one.offset // 2]) for one in kept],
          [(index[one.start], index[one.end], index[one.target], one.depth, one.lasti) for one in handlers],
      )

  def check(code):
      watched = prologue.watch(code, 1)
      assert watched.co_code != code.co_code and meaning(watched) == meaning(code), code
      return 1 + sum(check(one) for one in code.co_consts if isinstance(one, types.CodeType))

  library = os.path.dirname(os.__file__)
  files = glob.glob(f"{library}/a*.py") + glob.glob(f"{library}/asyncio/[a-s]*.py")
  print(sum(check(compile(open(file, "rb").read(), file, "exec")) for file in files))
`;

for (const python of PYTHONS) {
  const isNew = spawnSync(python, ['-c', 'import sys; sys.monitoring']).status === 0;
  it(
    `a prologue keeps every jump, handler and line, under ${python}`,
    { skip: isNew && 'it needs none' },
    () => {
      const cwd = join(PROJECT, 'adapters/pytest');
      const { stdout, stderr } = spawnSync(python, ['-B', '-c', COMPARING], { cwd, encoding: 'utf8' });
      assert.ok(Number(stdout) > 500, stderr);
    },
  );
}
