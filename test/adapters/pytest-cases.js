// Each case is a library NAME.py, its tests in test_NAME.py, and edits that are tried one at a time.
// An edit is to the library unless it names a file first, and ends in the tests that must run, less their "test_".
// No other may run, except those of `may`. With `spreads`, any may.
import { py } from '../rig/python.js';

export const ALL = 'every example';
const ONE_TWO = (call) =>
  `def test_one():\n    ${call}\ndef test_two():\n    ${call}\ndef test_idle():\n    pass\n`;
/** The key "b" is first filled by a later call than the function's first. */
const KEYED = (call) => py`
  def test_first():
      ${call}("a")
  def test_fills():
      ${call}("b")
  def test_reuses():
      ${call}("b")
`;
const LOAD = (name) => py`
  def rare():
      return 1
  def load(key):
      return key == "b" and (rare(), open("${name}.txt").read())
`;
const memo = (name, why, lib, more = {}) => ({
  why,
  lib: LOAD(name) + lib,
  tests: KEYED('get'),
  files: { [`${name}.txt`]: 'one' },
  edits: [
    ['return 1', 'return 2', ['fills', 'reuses']],
    [`${name}.txt`, 'one', 'two', ['fills', 'reuses']],
  ],
  may: ['first'],
  ...more,
});

export const CASES = {
  plain: {
    why: 'a body runs its callers, a comment runs nothing, and what can be told without a call runs all',
    lib: py`
      LIMIT = 3
      def noted(function):
          return function
      def used(value=1):
          """Words."""
          return value + 1
      def unused():
          return 7
      class Base:
          def size(self):
              return 5
      class Child(Base):
          pass
    `,
    tests: ONE_TWO('used(), Child().size()'),
    edits: [
      ['value + 1', 'value + 2', ['one', 'two']],
      ['return 5', 'return 6', ['one', 'two']],
      ['return 7', 'return 8', []],
      ['def used', '# A remark.\n\ndef used', []],
      ['LIMIT = 3', 'LIMIT = 4', ALL],
      ['value=1', 'value=2', ALL],
      ['def unused', '@noted\ndef unused', ALL],
      ['Words.', 'Others.', ALL],
      ['return 7', 'yield 7', ALL],
      ['def unused', 'async def unused', ALL],
      ['    pass', '    def size(self):\n        return 9', ALL],
    ],
  },
  inner: {
    why: 'lambdas and nested functions count for a later example that is handed them',
    lib: py`
      HELD = []
      def make():
          def nested():
              return 1
          HELD.extend([nested, lambda: 2])
    `,
    tests: py`
      def test_makes():
          make()
      def test_nested():
          HELD[0]()
      def test_lambda():
          HELD[1]()
      def test_idle():
          pass
    `,
    edits: [['return 1', 'return 3', ['makes', 'nested', 'lambda']]],
  },
  resumed: {
    why: 'a generator or coroutine counts for a later example that resumes it',
    lib: py`
      import types
      def count():
          yield from range(5)
      @types.coroutine
      def pause():
          yield
      async def task():
          await pause()
          await pause()
      HELD = [count(), task()]
    `,
    tests: py`
      def test_starts():
          next(HELD[0]), HELD[1].send(None)
      def test_resumes():
          next(HELD[0]), HELD[1].send(None)
      def test_ends():
          HELD.clear()
      def test_idle():
          pass
    `,
    edits: [
      ['range(5)', 'range(6)', ['starts', 'resumes', 'ends']],
      ['await pause()', 'await pause(), 1', ['starts', 'resumes', 'ends']],
    ],
  },
  finished: {
    why: 'a generator that has finished counts no longer, though its closures live on',
    lib: 'HELD = []\ndef make():\n    def numbers():\n        yield 1\n    HELD.append(numbers)\n    return numbers()\n',
    tests: ONE_TWO('list(make()), list(make())'),
    edits: [['yield 1', 'yield 2', ['one', 'two']]],
  },
  fresh: {
    why: 'a function that fills in a new object does not pass its callees on to other examples',
    lib: py`
      import copy, types
      BLANK = types.SimpleNamespace(value=None)
      def rare():
          return 1
      def fill(source, options={}):
          made = copy.copy(BLANK)
          made.value = made.value or source()
          if "value" not in options:
              options = options.copy()
              options["value"] = made.value
    `,
    tests:
      'def test_first():\n    fill(int)\ndef test_rare():\n    fill(rare)\ndef test_last():\n    fill(int)\n',
    edits: [['return 1', 'return 2', ['rare']]],
  },
  threads: {
    why: 'a thread counts for the example that it works for, though another started it',
    lib: py`
      import queue, threading
      asked, answered = queue.Queue(), queue.Queue()
      def serve():
          for number in iter(asked.get, None):
              answered.put(number + 1)
      server = threading.Thread(target=serve, daemon=True)
    `,
    tests: py`
      def test_starts():
          server.start(), asked.put(1), answered.get()
      def test_asks():
          asked.put(1), answered.get(), asked.put(None), server.join()
      def test_idle():
          pass
    `,
    edits: [['number + 1', 'number + 2', ['starts', 'asks']]],
  },
  children: {
    why: 'a child process counts with the code that it runs and the files that it reads',
    lib: py`
      def work():
          return 1
      def other():
          return 2
    `,
    tests: py`
      import multiprocessing, os, subprocess, sys
      def test_forks():
          if os.fork() == 0:
              os._exit(work())
          os.wait()
      def test_spawns():
          process = multiprocessing.get_context("spawn").Process(target=work)
          process.start(), process.join()
      def test_imports():
          subprocess.run([sys.executable, "-c", "import children; children.work()"], check=True)
      def test_reads():
          subprocess.run(["cat", "children.txt"], check=True)
      def test_idle():
          pass
    `,
    files: { 'children.txt': 'one' },
    edits: [
      ['return 1', 'return 3', ['forks', 'spawns', 'imports']],
      ['children.txt', 'one', 'two', ['reads']],
    ],
    alone: true,
  },
  pool: {
    why: 'a pool counts for every example that it outlasts',
    lib: 'def work():\n    return 1\n',
    tests: py`
      import multiprocessing
      POOLS = []
      def test_starts():
          POOLS.append(multiprocessing.get_context("fork").Pool(1))
      def test_uses():
          POOLS[0].apply(work), POOLS[0].terminate(), POOLS[0].join()
      def test_idle():
          pass
    `,
    edits: [['return 1', 'return 2', ['starts', 'uses']]],
    alone: true,
  },
  text: {
    why: 'a source that is read as data counts whole, also from the memory of linecache',
    lib: 'def shown():\n    return 1  # A remark.\n',
    tests: `import inspect\n${ONE_TWO('inspect.getsource(shown)')}`,
    edits: [['A remark', 'Another', ['one', 'two']]],
  },
  scripts: {
    why: 'a source that is run by runpy or exec counts whole',
    lib: 'def main():\n    return 1\nif __name__ != "scripts":\n    main()\n',
    tests: py`
      import runpy
      def test_path():
          runpy.run_path("scripts.py")
      def test_module():
          runpy.run_module("scripts", run_name="__main__")
      def test_exec():
          exec(open("scripts.py").read(), {})
      def test_idle():
          pass
    `,
    edits: [['return 1', 'return 2', ['path', 'module', 'exec']]],
  },
  lazily: {
    why: 'an import within an example is part of loading',
    lib: 'def get():\n    import late\n    return late.VALUE\n',
    tests: ONE_TWO('get()'),
    files: {
      'late.py':
        'def read():\n    return open("late.txt").read()\ndef idle():\n    return 1\nVALUE = read()\n',
      'late.txt': 'one',
    },
    edits: [
      ['late.txt', 'one', 'two', ALL],
      ['late.py', '.read()', '.readline()', ALL],
      ['late.py', 'return 1', 'return 2', []],
      ['late.py', 'return 1', 'await 1', ALL],
    ],
  },
  fixtures: {
    why: 'a fixture counts with its teardown for every example that it serves',
    lib: ['start', 'stop', 'built', 'cleaned', 'opened', 'closed', 'asked', 'late', 'each']
      .map((name) => `def ${name}():\n    return "${name}"\n`)
      .join(''),
    tests: py`
      import pytest, unittest
      @pytest.fixture(scope="session")
      def server():
          yield start(), open("fixtures.txt").read()
      @pytest.fixture(scope="module", params=[1, 2])
      def wide():
          yield
          stop()
      @pytest.fixture(scope="module")
      def hidden(request):
          asked()
          return lambda: request.addfinalizer(late)
      @pytest.fixture
      def narrow():
          yield
          each()
      def test_one(server, narrow):
          pass
      def test_two(server):
          pass
      def test_wide(wide):
          pass
      def test_asks(request):
          request.getfixturevalue("hidden")
      def test_asks_again(request):
          request.getfixturevalue("hidden")()
      class TestOld(unittest.TestCase):
          @classmethod
          def setUpClass(cls):
              built()
          @classmethod
          def tearDownClass(cls):
              cleaned()
          def test_a(self):
              pass
          def test_b(self):
              pass
      def test_last():
          pass
    `,
    files: { 'fixtures.txt': 'one' },
    edits: [
      ['"start"', '1', ['one', 'two']],
      ['fixtures.txt', 'one', 'two', ['one', 'two']],
      ['"each"', '1', ['one']],
      ['"stop"', '1', ['wide[1]', 'wide[2]']],
      ['"asked"', '1', ['asks', 'asks_again']],
      ['"late"', '1', ['asks', 'asks_again']],
      ['"built"', '1', ['a', 'b']],
      ['"cleaned"', '1', ['a', 'b']],
    ],
    may: ['last'],
  },
  modules: {
    why: 'setup_module and teardown_module count for their module',
    lib: 'def up():\n    return 1\ndef down():\n    return 2\n',
    tests: `def setup_module():\n    up()\ndef teardown_module():\n    down()\n${ONE_TWO('pass')}`,
    edits: [
      ['return 1', 'return 3', ['one', 'two', 'idle']],
      ['return 2', 'return 3', ['one', 'two', 'idle']],
    ],
  },
  reports: {
    why: 'a source that pytest reads to show a warning or a traceback does not count whole',
    lib: 'import warnings\ndef warn():\n    warnings.warn("old")\ndef fail():\n    raise OSError\n',
    tests:
      'import pytest\ndef test_warns():\n    warn()\n@pytest.mark.xfail\ndef test_fails():\n    fail()\n',
    edits: [['"old"', '"older"', ['warns']]],
  },
  copied: {
    why: 'a function counts whose code has been copied',
    lib: 'def get():\n    return 1\nget.__code__ = get.__code__.replace(co_name="renamed")\n',
    tests: ONE_TWO('get()'),
    edits: [['return 1', 'return 2', ALL]],
  },
  named: {
    why: "a library's function counts as any other, though it has a test's name",
    lib: 'def test_line():\n    return 1\ndef test_wire():\n    return 2\n__all__ = []\n',
    tests: `import functools, named\nnamed.test_line()\n@functools.cache\ndef get():\n    named.test_wire()\n${ONE_TWO('get()')}`,
    edits: [
      ['return 1', 'return 3', ALL],
      ['return 2', 'return 3', ['one', 'two']],
    ],
  },
  partners: {
    why: 'a global counts that another function has filled',
    lib: 'def load():\n    return 1\n',
    tests: `KEPT = None\n${ONE_TWO('global KEPT\n    KEPT = KEPT or load()')}`,
    edits: [['return 1', 'return 2', ['one', 'two']]],
  },
  counted: memo(
    'counted',
    'a hit of lru_cache counts',
    'import functools\nget = functools.lru_cache(None)(load)\n',
  ),
  decorated: memo(
    'decorated',
    'a hit of functools.cache counts, also beneath another memo',
    py`
      import functools
      @functools.cache
      def below(key):
          return load(key)
      @functools.cache
      def get(key):
          return below(key)
    `,
    {
      tests: KEYED('get').replace('def test_fills', 'def test_below():\n    below("b")\ndef test_fills'),
      may: ['first', 'below'],
    },
  ),
  foreign: {
    why: "a cache of a library's function counts",
    lib: 'import functools, pathlib\nread = functools.lru_cache(pathlib.Path.read_text)\n',
    tests: ONE_TWO('read(pathlib.Path("foreign.txt"))'),
    files: { 'foreign.txt': 'one' },
    edits: [['foreign.txt', 'one', 'two', ['one', 'two']]],
  },
  keyed: memo(
    'keyed',
    'a key that a later call fills counts',
    'KEPT = {}\ndef get(key):\n    if key not in KEPT:\n        KEPT[key] = load(key)\n    return KEPT[key]\n',
  ),
  caught: memo(
    'caught',
    'a memo in a default argument counts',
    py`
      def get(key, kept={}):
          try:
              return kept[key]
          except KeyError:
              value = kept[key] = load(key)
              return value
    `,
  ),
  given: memo(
    'given',
    'a memo counts that is passed in, though a new one may take its place',
    py`
      KEPT = {}
      def look_up(key, kept=None):
          if kept is None:
              kept = {}
          if key not in kept:
              kept[key] = load(key)
      def get(key):
          look_up(key, KEPT)
    `,
  ),
  latest: memo(
    'latest',
    'a global that holds the last result counts',
    py`
      LAST = (None, None)
      def get(key):
          global LAST
          was, value = LAST
          if was != key:
              LAST = key, load(key)
    `,
  ),
  wrapped: memo(
    'wrapped',
    "the project's own memo decorator counts",
    py`
      def remembering(function):
          kept = {}
          def wrapper(*arguments):
              value = kept.get(arguments)
              if value is None:
                  value = function(*arguments)
              kept[arguments] = value
              return value
          return wrapper
      get = remembering(load)
    `,
  ),
  divided: memo(
    'divided',
    'a memo counts whose asking and storing lie in other functions',
    py`
      KEPT = {}
      def has(key):
          return key in KEPT
      def fill(key):
          KEPT[key] = load(key)
      def get(key):
          if not has(key):
              fill(key)
    `,
  ),
  objects: memo(
    'objects',
    'a memo on an object counts for those who share the object',
    py`
      class Store:
          def __init__(self):
              self.kept = {}
          def get(self, key):
              kept = self.kept
              if key not in kept:
                  kept[key] = load(key)
      get = Store().get
    `,
    {
      tests: `def test_earliest():\n    Store().get("a")\n${KEYED('get')}def test_own():\n    Store().get("a")\n`,
    },
  ),
  classes: memo(
    'classes',
    'a memo that new objects have in common counts',
    py`
      COMMON = {}
      class Store:
          def __init__(self):
              self.kept = COMMON
          def get(self, key):
              self.kept[key] = self.kept.get(key) or load(key)
      def get(key):
          Store().get(key)
    `,
  ),
  methods: memo(
    'methods',
    'a memo on an object counts that another method has filled',
    py`
      class Store:
          def __init__(self):
              self.kept = {}
          def fill(self, key):
              if key not in self.kept:
                  self.kept[key] = load(key)
          def get(self, key):
              if key not in self.kept:
                  self.kept[key] = load(key)
      STORE = Store()
    `,
    { tests: KEYED('STORE.fill').replace(/fill(?=\("b"\)\n$)/, 'get') },
  ),
  told: memo(
    'told',
    'a memo counts that an object of another module is told to fill',
    py`
      from holder import Holder
      HOLDERS = {key: Holder() for key in "ab"}
      def get(key):
          if not HOLDERS[key].is_full:
              HOLDERS[key].fill(load(key))
    `,
    {
      files: {
        'told.txt': 'one',
        'holder.py':
          'class Holder:\n    is_full = False\n    def fill(self, value):\n        self.is_full = True\n',
      },
    },
  ),
  reused: memo(
    'reused',
    'a constructor counts that is given an old object',
    py`
      class get:
          made = {}
          def __new__(cls, key):
              return cls.made.setdefault(key, super().__new__(cls))
          def __init__(self, key):
              if not hasattr(self, "value"):
                  self.value = load(key)
    `,
  ),
  reloaded: memo(
    'reloaded',
    'a memo counts that was filled without asking',
    py`
      KEPT = {}
      def reload(key):
          KEPT[key] = load(key)
      def get(key):
          if key not in KEPT:
              reload(key)
    `,
    { tests: KEYED('get').replace('get("b")', 'reload("b")') },
  ),
  busy: memo(
    'busy',
    'a key counts that is filled after very many calls',
    py`
      KEPT = {}
      def one(key):
          if key not in KEPT:
              KEPT[key] = load(key)
      def get(key):
          for other in [*range(1500), key]:
              one(other)
    `,
  ),
  awaited: memo(
    'awaited',
    'a memo counts that is filled after an await',
    py`
      import asyncio
      KEPT = {}
      async def tick():
          pass
      async def fetch(key):
          if key not in KEPT:
              await asyncio.gather(tick())
              KEPT[key] = await asyncio.to_thread(load, key)
      def get(key):
          asyncio.run(fetch(key))
    `,
  ),
  properties: memo(
    'properties',
    'a cached property counts while its object lives',
    py`
      import functools
      class Item:
          def __init__(self, key):
              self.key = key
          @functools.cached_property
          def value(self):
              return load(self.key)
      ITEMS = {key: Item(key) for key in "ab"}
      def get(key):
          return ITEMS[key].value
    `,
    { spreads: true },
  ),
  fallback: memo(
    'fallback',
    'a dictionary that fills itself counts',
    py`
      class Table(dict):
          def __missing__(self, key):
              self[key] = value = load(key)
              return value
      get = Table().__getitem__
    `,
    { spreads: true },
  ),
  factory: memo(
    'factory',
    'the factory of a defaultdict counts',
    py`
      import collections
      ASKED = []
      def make():
          return load(ASKED[-1])
      KEPT = collections.defaultdict(make)
      def get(key):
          ASKED.append(key)
          return KEPT[key]
    `,
    { spreads: true },
  ),
  apart: memo(
    'apart',
    'a memo counts whose store lies in another module',
    py`
      from shelf import look_up, note
      def get(key):
          value = look_up(key)
          if value is None:
              note(key, load(key))
    `,
    { files: { 'apart.txt': 'one', 'shelf.py': 'KEPT = {}\nlook_up, note = KEPT.get, KEPT.__setitem__\n' } },
  ),
  written: memo(
    'written',
    'a memo counts that lies in a file',
    py`
      import pathlib, tempfile
      FOLDER = tempfile.TemporaryDirectory()
      def get(key):
          file = pathlib.Path(FOLDER.name, key)
          if not file.exists():
              file.write_text(str(load(key)))
    `,
  ),
  skipping: {
    why: 'what skips an example counts, be it a fixture that ran for another or the marker of an inherited test',
    lib: 'def is_ready():\n    return False\n',
    tests: py`
      import pytest
      @pytest.fixture(scope="module")
      def server():
          is_ready() or pytest.skip()
      def test_one(server):
          pass
      def test_two(server):
          pass
      def test_asks(request):
          request.getfixturevalue("server")
      def test_idle():
          pass
      class SharedTests:
          @pytest.mark.skipif(1 < 2, reason="")
          def test_inherited(self):
              pass
      class TestChild(SharedTests):
          pass
    `,
    edits: [
      ['False', 'True', ['one', 'two', 'asks']],
      ['test_skipping.py', '1 < 2', '1 > 2', ['inherited']],
    ],
    may: ['inherited'],
  },
  templates: {
    why: 'a template that a library keeps is part of loading, and other data is not',
    lib: py`
      import functools
      @functools.cache
      def engine():
          import jinja2
          return jinja2.Environment(loader=jinja2.FileSystemLoader("pages"), auto_reload=False)
    `,
    tests: `${KEYED('engine().get_template')}def test_reads():\n    open("templates.txt").close()\n`,
    files: { 'pages/a': 'one', 'pages/b': 'one', 'templates.txt': 'one' },
    edits: [
      ['pages/a', 'one', 'two', ALL],
      ['pages/b', 'one', 'two', ALL],
      ['templates.txt', 'one', 'two', ['reads']],
    ],
    needs: 'jinja2',
  },
  installed: memo(
    'installed',
    "a library's memo decorator counts",
    'import cachetools\nget = cachetools.cached({})(load)\n',
    { spreads: true, needs: 'cachetools' },
  ),
};
