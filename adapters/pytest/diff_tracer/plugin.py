"""The run as a whole: collection, deselection, xdist's controller, and the end."""

from __future__ import annotations

import sys
from contextlib import nullcontext, suppress
from typing import Any

import pytest

from .examples import Examples
from .hooks import Around, Plugin, around, excuse_warnings
from .known import REMEMBERING_OPTIONS, SOURCE_SAMPLERS
from .log import Log
from .plan import Plan, hand_on
from .search import Search
from .selection import Selection, running_coverage
from .sources import Sources
from .watch.watcher import Watcher

LEFT_OUT = "diff_tracer_left_out"


class Run(Plugin):
    def __init__(self, manager: pytest.PytestPluginManager, plan: Plan, log: Log) -> None:
        self.log = log
        self._plan = plan
        self._watcher = Watcher(log)
        self._sources = Sources(plan, log, self._watcher)
        self._search = Search(manager, log, self._sources, self._watcher)
        self._selection = Selection(plan, log, self._sources, self._search)
        self._is_controller = False
        self._is_complete = False
        self._has_errors = False

    @around
    def pytest_load_initial_conftests(self, early_config: pytest.Config) -> Around:
        """From here on, neither the project's code nor the list of plugins shows us."""
        sys.path[:] = [folder for folder in sys.path if folder != self._plan.home]
        listed = early_config.pluginmanager._plugin_distinfo
        listed[:] = [one for one in listed if one[0] is not sys.modules.get("diff_tracer_pytest")]
        yield

    @around
    def pytest_sessionstart(self, session: pytest.Session) -> Around:
        # Registered last, its wrappers are the outermost.
        session.config.pluginmanager.register(
            Examples(self.log, self._watcher, self._selection), "diff-tracer-examples"
        )
        if running_coverage():
            self.log.add("coverage")
            self._search.wrap_coverage()
        yield

    @around
    def pytest_xdist_setupnodes(self) -> Around:
        self._is_controller = True
        self.log.add("collected", examples=[])
        hand_on(self._plan)
        yield

    @around
    def pytest_testnodedown(self, node: Any) -> Around:
        self._selection.left_out += getattr(node, "workeroutput", {}).get(LEFT_OUT, 0)
        yield

    @around
    def pytest_collection(self) -> Around:
        self._selection.start_collecting()
        yield

    @around
    def pytest_make_collect_report(self, collector: pytest.Collector) -> Around:
        start = self.log.mark()
        file = self._sources.file_at(str(collector.path)) if isinstance(collector, pytest.Module) else None
        outcome = yield
        if file:
            # Any module is looked at to import it. For doctests it is also read, to find line numbers.
            is_doctest = type(collector).__name__ == "DoctestModule"
            self.log.add("excused", marks=(start, self.log.mark()), file=file, nonblocking=not is_doctest)
            if not is_doctest:
                self._sources.collected.add(file)
        self._has_errors |= outcome.excinfo is not None or outcome.get_result().failed

    @around
    def pytest_collection_modifyitems(self) -> Around:
        for module, name in SOURCE_SAMPLERS:
            function = getattr(sys.modules.get(module), name, None)
            if function:
                setattr(sys.modules[module], name, self.log.excusing()(function))
        yield

    @around
    def pytest_collection_finish(self, session: pytest.Session) -> Around:
        """By now every other plugin has chosen and ordered, from the same examples as without us."""
        left_out = self._selection.apply(session)
        if left_out:
            session.config.hook.pytest_deselected(items=left_out)
        yield

    @around
    def pytest_runtestloop(self) -> Around:
        """A controller runs no examples, and reads sources for its reports."""
        with self.log.excusing() if self._is_controller else nullcontext():
            yield

    @around
    def pytest_enter_pdb(self) -> Around:
        self._watcher.stand_aside()
        yield

    @around
    def pytest_sessionfinish(self, session: pytest.Session) -> Around:
        getattr(session.config, "workeroutput", {})[LEFT_OUT] = self._selection.left_out
        if session.exitstatus == pytest.ExitCode.NO_TESTS_COLLECTED and self._selection.left_out:
            session.exitstatus = pytest.ExitCode.OK
        yield
        self._is_complete = session.exitstatus in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED) and not (
            session.shouldstop
            or session.shouldfail
            or self._has_errors
            or any(getattr(session.config.option, name, None) for name in REMEMBERING_OPTIONS)
        )

    @around
    def pytest_unconfigure(self) -> Around:
        yield
        self._search.end()
        self._sources.log_loaded()
        more, fewer = self._sources.names_for_all()
        self.log.add(
            "loading", ran=list(self._watcher.spans.loading_names() - fewer | more | self._watcher.functions.copied())
        )
        self.log.end(self._is_complete)


def _hide_from_coverage(home: str) -> None:
    """Under `coverage run`, it has seen the two files that load the rest."""
    with suppress(AttributeError):
        lines = running_coverage()._collector.data
        for file in [file for file in lines if file.startswith(home)]:
            del lines[file]


def register(manager: pytest.PytestPluginManager, plan: Plan, log: Log) -> None:
    _hide_from_coverage(plan.home)
    manager.register(Run(manager, plan, log), "diff-tracer")
    excuse_warnings(manager, log)
