"""What we know of other people's plugins and libraries."""

from __future__ import annotations

import re

# By marker. An example that has one needs others to have run.
RELATING_MARKERS = {
    "dependency": "pytest-dependency skips an example whose dependencies did not run",
    "depends": "pytest-depends skips an example whose dependencies did not run",
    "incremental": "examples marked incremental build on each other",
    "order": "pytest-order runs examples that build on each other",
    "run": "pytest-ordering runs examples that build on each other",
}

# By the package that defines it and its name. Its plugin draws conclusions from the whole run.
TALLYING_FIXTURES = {
    ("pytest_harvest", "fixture_store"): "pytest-harvest gathers the results of other examples",
    ("pytest_insta", "snapshot"): "pytest-insta deletes snapshots that were not used",
    ("snapshottest", "snapshot"): "snapshottest deletes snapshots that were not used",
    ("syrupy", "snapshot"): "syrupy fails on snapshots that were not used",
}

# By the name under which pytest keeps an option that is set.
TALLYING_OPTIONS = {
    "inline_snapshot": "inline-snapshot trims snapshots that were not used",
    "store_durations": "pytest-split stores the duration of every example",
    "testmon": "pytest-testmon selects examples itself",
    "collectonly": "--collect-only runs no examples",
    "setuponly": "--setup-only runs no examples",
    "show_fixtures_per_test": "--fixtures-per-test runs no examples",
}

# By parameter. The cases of one function are its steps.
STEP_PARAMETERS = {
    "test_step": "pytest-steps runs examples that build on each other",
    "________step_name_": "pytest-steps runs examples that build on each other",
}

# With these, what pytest collects depends on its last run.
REMEMBERING_OPTIONS = ("lf", "stepwise", "stepwise_skip", "testmon")

# These translate a function's bytecode, and run the result in its place.
BYTECODE_READERS = ("numba", "pony", "torch._dynamo")

# By module and name. These read every source that is loaded, only for literals to try among their random values.
SOURCE_SAMPLERS = (("hypothesis.internal.conjecture.providers", "constants_from_module"),)

# These read a template or a catalogue once, and serve later examples from memory.
KEEPING_READERS = (
    "babel",
    "chameleon",
    "django.template",
    "django.utils.translation",
    "i18n",
    "jinja2",
    "mako",
    "tornado.template",
)

# A decorator or a caller whose name has one of these words may keep a function's result.
MEMO_WORDS = re.compile(r"cache|memo(?!ry)|lazy|once|reify|singleton", re.IGNORECASE)

# Calls that change nothing that another module's tests could see. A name that ends in a dot is a prefix.
PURE_CALLS = tuple(
    """
    pytest.mark. pytest.param pytest.fixture pytest.raises pytest.warns pytest.approx pytest.importorskip pytest.skip
    pytest_asyncio.fixture unittest.skip unittest.skipIf unittest.skipUnless unittest.expectedFailure
    unittest.mock.patch unittest.mock.patch.object unittest.mock.patch.dict unittest.mock.Mock unittest.mock.MagicMock
    hypothesis.given hypothesis.example hypothesis.settings freezegun.freeze_time
    abs all any bool bytearray bytes chr classmethod complex dict divmod enumerate float frozenset getattr hasattr
    hex int isinstance issubclass len list max min object ord pow property range repr reversed round set slice
    sorted staticmethod str sum tuple zip Exception KeyError OSError RuntimeError TypeError ValueError
    abc.abstractmethod collections.OrderedDict collections.namedtuple contextlib.asynccontextmanager
    contextlib.contextmanager contextlib.nullcontext dataclasses.dataclass dataclasses.field datetime.
    decimal.Decimal enum.auto fractions.Fraction functools.cache functools.cached_property functools.lru_cache
    functools.partial io.BytesIO io.StringIO itertools.chain itertools.combinations itertools.permutations
    itertools.product logging.getLogger math. os.environ.get os.getenv os.path. pathlib.Path pathlib.PurePath
    pathlib.PurePosixPath pathlib.PureWindowsPath platform. re.compile re.escape shutil.which textwrap.
    typing.TypeVar typing.cast typing.overload uuid.UUID
    """.split()
)

# Methods of strings, dictionaries and paths.
PURE_METHODS = frozenset(
    """
    absolute decode encode endswith format items join joinpath keys lower lstrip resolve rstrip split splitlines
    startswith strip upper values with_name with_suffix
    """.split()
)

# Classes that keep no register of their subclasses.
PLAIN_BASES = frozenset(
    """
    object dict list str int tuple Exception KeyError RuntimeError TypeError ValueError enum.Enum enum.IntEnum
    io.BytesIO io.StringIO typing.NamedTuple typing.TypedDict unittest.TestCase unittest.IsolatedAsyncioTestCase
    django.test.SimpleTestCase django.test.TestCase django.test.TransactionTestCase
    """.split()
)
