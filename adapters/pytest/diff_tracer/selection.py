"""Names the examples, and leaves out those that the plan lists or that belong to another shard."""

from __future__ import annotations

import os
import sys
import zlib
from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby
from typing import Any

import pytest

from . import known
from .log import Log
from .outline.parts import DEFINITIONS
from .plan import Example, Plan
from .real import Real, append_to_file, digest_of, read_file
from .search import Search
from .sources import Sources, is_installed, is_standard

# Python loads these as it needs them, for instance to compile what has no cache.
INCIDENTAL = ("_", "encodings.", "unicodedata")


def fixtures_of(item: pytest.Item) -> Iterator[Any]:
    for definitions in getattr(getattr(item, "_fixtureinfo", None), "name2fixturedefs", {}).values():
        yield from definitions


def running_coverage() -> Any:
    measurer = getattr(sys.modules.get("coverage"), "Coverage", None)
    return measurer and measurer.current()


def _reasons_to_decline(config: pytest.Config, items: list[pytest.Item]) -> Iterator[str | None]:
    coverage = running_coverage()
    threshold = getattr(config.option, "cov_fail_under", None)
    if coverage and (coverage.get_option("report:fail_under") if threshold is None else threshold):
        yield "coverage has a threshold to reach"
    yield from (why for name, why in known.TALLYING_OPTIONS.items() if getattr(config.option, name, None))
    for item in items:
        yield from (known.RELATING_MARKERS.get(marker.name) for marker in item.iter_markers())
        yield from map(known.STEP_PARAMETERS.get, getattr(getattr(item, "callspec", None), "params", ()))
        for fixture in fixtures_of(item):
            package = str(getattr(fixture.func, "__module__", "")).partition(".")[0]
            yield known.TALLYING_FIXTURES.get((package, fixture.argname))


class Selection:
    def __init__(self, plan: Plan, log: Log, sources: Sources, search: Search) -> None:
        self.examples: dict[pytest.Item, Example] = {}
        self.left_out = 0
        self._plan = plan
        self._log = log
        self._sources = sources
        self._search = search
        self._modules_before: set[str] = set()
        self._imports = ""

    def start_collecting(self) -> None:
        self._modules_before = set(sys.modules)

    def _digest_of_imports(self) -> str:
        """One test module's import can matter to another's tests, so all depend on what collection loads, in order."""
        private = self._sources.private_files()
        outlines = self._sources.outlines.copy()
        inert = {file for file, outline in outlines.items() if outline["is_inert"]}
        # These are in the order in which they began, and need not have stayed in sys.modules.
        loads = [(file, file in inert) for file in outlines if file not in private or file not in inert]
        unordered = []
        for name, module in tuple(sys.modules.items()):
            path = self._sources.path_of(module)
            file = path and self._sources.file_at(path)
            is_new = name not in self._modules_before and not name.startswith(INCIDENTAL)
            if file and not is_installed(file):
                if file not in private:
                    loads.append((f"{name} {file}", file in inert))
            # A library may load its own modules in the order of a set.
            elif is_new and ("." in name or not path or is_standard(path)):
                unordered.append(name)
            elif is_new:
                loads.append((name, False))
        # Neighbours that only define things may change places.
        runs = [sorted(run) if is_inert else list(run) for is_inert, run in groupby(loads, lambda load: load[1])]
        return digest_of(repr([runs, sorted(unordered), self._search.results(private)]))

    def _agreed(self, digest: str, run: str) -> str:
        """xdist fails unless its workers keep the same examples, so they all take the first one's word."""
        file = os.path.join(self._plan.logs, f"{digest_of(run)}.imports")
        draft = f"{file}.{self._log.lane}"
        append_to_file(draft, digest)
        with suppress(FileExistsError):
            Real.link(draft, file)
        return read_file(file).decode()

    def example_of(self, item: pytest.Item) -> Example:
        if item not in self.examples:
            function = getattr(item, "function", None)
            words = [
                self._imports,
                type(item).__name__,
                str(getattr(getattr(item, "dtest", None), "docstring", "")),
                *(str(getattr(function, name, "")) for name in ("__module__", "__qualname__")),
                *sorted({f"{fixture.baseid}::{fixture.argname}" for fixture in fixtures_of(item)}),
                *sorted({marker.name for marker in item.iter_markers()}),
            ]
            file = self._sources.file_at(str(item.path))
            name = item.nodeid.partition("::")[2] if file else ""
            self.examples[item] = (file or "", name or item.nodeid, digest_of("\0".join(words)))
        return self.examples[item]

    def own_parts(self, item: pytest.Item) -> list[tuple[str, str]]:
        """An example depends on these even if a marker keeps it from running."""
        file = self.example_of(item)[0]
        if file not in self._sources.outlines:
            return []
        classes = [node.name for node in item.listchain() if isinstance(node, pytest.Class)]
        name = getattr(item, "originalname", item.name)
        bases = getattr(getattr(item, "cls", None), "__mro__", ())
        inherited = [(file, f"{base.__qualname__}.{name}") for base in bases if name in vars(base)]
        return [(file, DEFINITIONS), *inherited, (file, ".".join([*classes, name]))]

    def apply(self, session: pytest.Session) -> list[pytest.Item]:
        """Gives those that it has taken out."""
        self._imports = self._digest_of_imports()
        worker = getattr(session.config, "workerinput", None)
        if worker:
            self._imports = self._agreed(self._imports, worker["testrunuid"])
        examples = [self.example_of(item) for item in session.items]
        why = next(filter(None, _reasons_to_decline(session.config, session.items)), None)
        if why:
            self._log.add("declined", why=why)
            self._log.add("collected", examples=examples)
            return []
        index, count = self._plan.shard
        examples = [one for one in examples if zlib.crc32(ascii(one[:2]).encode()) % count == index - 1]
        self._log.add("collected", examples=examples)
        wanted = set(examples) - self._plan.skip
        left_out = [item for item in session.items if self.examples[item] not in wanted]
        session.items[:] = [item for item in session.items if self.examples[item] in wanted]
        self.left_out += len(left_out)
        return left_out
