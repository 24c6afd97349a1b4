"""Logs each example that runs, and each fixture that serves several."""

from __future__ import annotations

from typing import Any

import pytest

from .hooks import Around, Plugin, around, hook
from .log import Log
from .real import Real
from .selection import Selection
from .watch.spans import Span
from .watch.watcher import Watcher

# Their fixtures run none of the project's code.
PYTESTS_OWN = ("_pytest.fixtures", "_pytest.tmpdir")


class Examples(Plugin):
    def __init__(self, log: Log, watcher: Watcher, selection: Selection) -> None:
        self.log = log
        self._watcher = watcher
        self._selection = selection
        self._outcomes: set[str] = set()
        # The fixtures of a wider scope than one function that are set up now, each with its name.
        self._wide: dict[Any, int] = {}
        self._live: set[Any] = set()
        # Nothing says when a teardown starts, so it is taken to be all since a teardown or a phase ended.
        self._stretch: Span | None = None

    def _add_fixtures(self, request: Any) -> None:
        """This has those that were asked for by a call, too."""
        if self._wide:
            used = getattr(request, "_fixture_defs", {}).values()
            self._watcher.spans.add([self._wide[fixture] for fixture in used if fixture in self._wide])

    @around
    def pytest_runtest_protocol(self, item: pytest.Item) -> Around:
        example = self._selection.example_of(item)
        self._outcomes.clear()
        own = [self.log.number_of(name) for name in self._selection.own_parts(item)]
        span = self._watcher.open()
        span.ran.update(own)
        span.test = own[-1] if own else None
        self._start_stretch()
        started = Real.clock()
        outcome = yield
        self._end_stretch()
        duration = round((Real.clock() - started) * 1000)
        self._watcher.close(span)
        if "failed" in self._outcomes or (outcome.excinfo is None and "teardown" in self._outcomes):
            result = next((one for one in ("failed", "flaky") if one in self._outcomes), "passed")
            self.log.add("example", example=example, outcome=result, duration=duration, **span.keys())
            if result == "failed":
                self.log.flush()

    def _start_stretch(self) -> None:
        self._stretch = self._watcher.open() if self._wide else None

    def _end_stretch(self) -> Span | None:
        span, self._stretch = self._stretch, None
        if span:
            self._watcher.close(span)
        return span

    @around
    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo[None]) -> Around:
        self._watcher.spans.close_returned(None)
        self._end_stretch()
        self._add_fixtures(getattr(item, "_request", None))
        if call.excinfo is not None:
            # A fixture that has skipped or failed does so again for each who asks, and is on no request's list.
            raised = [
                name for fixture, name in self._wide.items() if fixture.cached_result and fixture.cached_result[2]
            ]
            self._watcher.spans.add(raised)
        # Sources are read to show a traceback. A unittest's error is still on its item.
        if call.excinfo is None and not getattr(item, "_excinfo", None):
            yield
        else:
            with self.log.excusing():
                outcome = yield
            # A plugin that tries again may never report this.
            if outcome.excinfo is None and outcome.get_result().failed:
                self._outcomes.add("flaky")
        if call.when != "teardown" and self._watcher.spans.example:
            self._start_stretch()

    @hook
    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._outcomes |= {str(report.when), "flaky" if str(report.outcome) == "rerun" else report.outcome}

    @around
    def pytest_fixture_setup(self, fixturedef: Any, request: Any) -> Around:
        self._live.add(fixturedef)
        if request.scope == "function" or getattr(fixturedef.func, "__module__", None) in PYTESTS_OWN:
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

    @hook
    def pytest_fixture_post_finalizer(self, fixturedef: Any) -> None:
        if fixturedef in self._live:
            self._live.remove(fixturedef)
            name, span = self._wide.pop(fixturedef, None), self._end_stretch()
            if span:
                if name is not None:
                    self.log.add("hook", of=name, **span.keys())
                self._start_stretch()
