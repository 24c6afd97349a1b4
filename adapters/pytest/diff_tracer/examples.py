"""Logs each example that runs, and each fixture that serves several."""

from __future__ import annotations

from typing import Any

import pytest

from .hooks import Around, Plugin, around
from .log import Log
from .real import Real
from .selection import Selection
from .watch.spans import Span
from .watch.watcher import Watcher


class Examples(Plugin):
    def __init__(self, log: Log, watcher: Watcher, selection: Selection) -> None:
        self.log = log
        self._watcher = watcher
        self._selection = selection
        self._outcomes: set[str] = set()
        # The fixtures of a wider scope than one function that are set up now, each with its name.
        self._wide: dict[Any, int] = {}
        self._live: set[Any] = set()
        # Nothing says when a teardown starts, so it is taken to be all since the last one ended.
        self._since_teardown: Span | None = None

    def _add_fixtures(self, request: Any) -> None:
        """This has those that were asked for by a call, too."""
        used = getattr(request, "_fixture_defs", {}).values()
        self._watcher.spans.add([self._wide[fixture] for fixture in used if fixture in self._wide])

    @around
    def pytest_runtest_protocol(self, item: pytest.Item) -> Around:
        example = self._selection.example_of(item)
        self._outcomes.clear()
        span = self._watcher.open()
        started = Real.clock()
        outcome = yield
        duration = round((Real.clock() - started) * 1000)
        span.ran.update(map(self.log.number_of, self._selection.own_parts(item)))
        self._watcher.close(span)
        if "failed" in self._outcomes or (outcome.excinfo is None and "teardown" in self._outcomes):
            result = next((one for one in ("failed", "flaky") if one in self._outcomes), "passed")
            self.log.add("example", example=example, outcome=result, duration=duration, **span.keys())
            if result == "failed":
                self.log.flush()

    def _phase(self, item: pytest.Item) -> Around:
        self._add_fixtures(getattr(item, "_request", None))
        self._since_teardown = self._watcher.open() if self._wide else None
        yield
        self._watcher.spans.close_returned(None)
        self._add_fixtures(getattr(item, "_request", None))
        if self._since_teardown:
            self._watcher.close(self._since_teardown)
            self._since_teardown = None

    @around
    def pytest_runtest_setup(self, item: pytest.Item) -> Around:
        yield from self._phase(item)

    @around
    def pytest_runtest_call(self, item: pytest.Item) -> Around:
        yield from self._phase(item)

    @around
    def pytest_runtest_teardown(self, item: pytest.Item) -> Around:
        yield from self._phase(item)

    @around
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> Around:
        if call.excinfo is None:
            outcome = yield
        else:
            # Sources are read to show the traceback.
            with self.log.excusing():
                outcome = yield
        # A plugin that tries again may never report this.
        if outcome.excinfo is None and outcome.get_result().failed:
            self._outcomes.add("flaky")

    @around
    def pytest_runtest_logreport(self, report: pytest.TestReport) -> Around:
        self._outcomes |= {str(report.when), "flaky" if str(report.outcome) == "rerun" else report.outcome}
        yield

    @around
    def pytest_fixture_setup(self, fixturedef: Any, request: Any) -> Around:
        self._live.add(fixturedef)
        if fixturedef.scope == "function" and request.scope == "function":
            yield
            return
        name = self.log.number_of((None, f"{fixturedef.baseid}::{fixturedef.argname}"))
        self._wide[fixturedef] = name
        span = self._watcher.open()
        yield
        self._watcher.spans.close_returned(Real.frame())
        if "request" in fixturedef.argnames:
            self._add_fixtures(request)
        self._watcher.spans.add((name,))
        self._watcher.close(span)
        self.log.add("hook", of=name, **span.keys())

    @around
    def pytest_fixture_post_finalizer(self, fixturedef: Any) -> Around:
        yield
        if fixturedef not in self._live:
            return
        self._live.remove(fixturedef)
        name, span = self._wide.pop(fixturedef, None), self._since_teardown
        if span:
            self._watcher.close(span)
            if name is not None:
                self.log.add("hook", of=name, **span.keys())
            self._since_teardown = self._watcher.open()
