"""pytest's search for tests, and Python's for modules. Examples depend on what they found, not on where they looked."""

from __future__ import annotations

import functools
import importlib.metadata
import inspect
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from importlib.machinery import FileFinder, ModuleSpec, all_suffixes
from typing import Any

import _pytest
import pytest

from .log import Log
from .real import Real
from .sources import Sources, is_installed
from .watch.watcher import Watcher

METADATA = ("dist-info", "egg-info")
# Past so many names that were looked up after collection, a listing is cheaper than a probe for each.
MOST_PROBED = 500


def _entries_of(folder: str) -> list[str]:
    try:
        return sorted(os.listdir(folder or "."))
    except (OSError, ValueError):
        return []


class Search:
    def __init__(self, manager: pytest.PytestPluginManager, log: Log, sources: Sources, watcher: Watcher) -> None:
        self._manager = manager
        self._log = log
        self._sources = sources
        self._watcher = watcher
        self._thread = Real.thread()
        self._since: int | None = None
        self._times: list[tuple[int, int]] = []
        self._is_collected = False
        self._found: set[str] = set()
        # Those whose distributions are in the signatures.
        self._folders = {str(folder) for folder in sys.path if not is_installed(str(folder))}
        # Python has listed these already. So may the project's code have, if any has run.
        self._early = () if sources.has_loaded_any() else tuple(self._folders)
        # By folder, the names that were looked up after collection, and so are in no signature.
        self._asked: dict[str, set[str]] = {}
        self._wrap_pytest(manager)
        self._wrap_imports()

    def _switch(self, is_on: bool) -> bool:
        """Gives what it was. Marks are the whole process's, so there is no search beside a thread of the project."""
        since, mark = self._since, self._log.mark()
        if since is not None:
            self._times.append((since, mark))
        self._since = mark if is_on and not self._watcher.running_elsewhere() else None
        return since is not None

    def _marked(self, function: Callable[..., Any], is_search: bool = True) -> Callable[..., Any]:
        def marked(*arguments: Any, **keywords: Any) -> Any:
            if Real.thread() != self._thread:
                return function(*arguments, **keywords)
            before = self._switch(is_search)
            try:
                return function(*arguments, **keywords)
            finally:
                self._switch(before)

        return marked

    def _walking(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """An example may start a pytest of its own, whose results are in no signature."""
        marked = self._marked(function)
        return lambda *arguments, **keywords: (function if self._is_collected else marked)(*arguments, **keywords)

    def _wrap_pytest(self, manager: Any) -> None:
        """None of these runs a plugin's code or the project's, but for the import of a conftest.py."""
        private: Any = _pytest
        for module in (private.main, private.pathlib, private.python):
            if hasattr(module, "scandir"):
                module.scandir = self._walking(module.scandir)
        for one in manager.hook.pytest_ignore_collect.get_hookimpls():
            if one.plugin is private.main:
                one.function = self._marked(one.function)
        manager._get_directory = functools.cache(self._marked(private.config._get_directory))
        manager._set_initial_conftests = self._marked(manager._set_initial_conftests)
        manager._importconftest = self._marked(manager._importconftest, is_search=False)

    def _wrap_imports(self) -> None:
        finders: Any = FileFinder
        paths: Any = vars(importlib.metadata)["FastPath"]
        fill_cache, find_spec, children = finders._fill_cache, finders.find_spec, paths.children

        def fill(finder: FileFinder) -> None:
            self._marked(fill_cache, not is_installed(finder.path))(finder)

        def find(finder: FileFinder, fullname: str, target: Any = None) -> ModuleSpec | None:
            spec: ModuleSpec | None = find_spec(finder, fullname, target)
            if not is_installed(finder.path):
                if self._is_collected:
                    self._asked.setdefault(finder.path, set()).add(fullname.rpartition(".")[2])
                elif spec:
                    self._found.update([spec.origin] if spec.origin else spec.submodule_search_locations or ())
            return spec

        def list_metadata(path: Any) -> Any:
            if not self._is_collected and not is_installed(str(path.root)):
                self._folders.add(str(path.root))
            return self._marked(children, str(path.root) in self._folders)(path)

        finders._fill_cache, finders.find_spec, paths.children = fill, find, list_metadata

    def wrap_coverage(self) -> None:
        """It walks its sources for those that never ran, only to report them."""
        module: Any = sys.modules.get("coverage.inorout")
        find = getattr(module, "find_python_files", None)
        if find:
            module.find_python_files = lambda *given, **keywords: self._marked(list)(find(*given, **keywords))

    def _is_module(self, folder: str, name: str, private: set[str]) -> bool:
        path = os.path.join(folder, name)
        if inspect.getmodulename(name):
            return self._sources.file_at(path) not in private
        return name.isidentifier() and os.path.exists(os.path.join(path, "__init__.py"))

    def _results(self, private: set[str]) -> Iterator[str]:
        for folder in dict.fromkeys([*map(str, sys.path), *sorted(self._folders)]):
            name = None if is_installed(folder) else self._sources.folder_at(folder)
            if name is not None:
                self._folders.add(folder)
                entries = _entries_of(folder)
                yield from (one for one in entries if one.lower().endswith(METADATA))
                # pytest adds each test module's folder, where a later import may find something else.
                if any(self._is_module(folder, one, private) for one in entries):
                    yield name
        yield from sorted({file for file in map(self._sources.file_at, tuple(self._found)) if file} - private)

    def results(self, private: set[str]) -> list[str]:
        """For the signatures, once all is collected. `private` are the test modules that nothing else imports."""
        self._is_collected = True
        return list(self._marked(list)(self._results(private)))

    def end(self) -> None:
        """What is used here is part of loading."""
        asked = {
            folder: tuple(names)
            for folder, names in tuple(self._asked.items())
            if self._sources.folder_at(folder) is not None
        }
        is_many = sum(map(len, asked.values())) > MOST_PROBED
        for folder, names in asked.items():
            if is_many:
                _entries_of(folder)
                continue
            for path in (os.path.join(folder, name + suffix) for name in names for suffix in ("", *all_suffixes())):
                with suppress(ValueError):
                    Real.access(path, os.F_OK)
        # Such a hook of the project is shown every file, and may remember them.
        shown = (self._sources.path_of(one.plugin) for one in self._manager.hook.pytest_collect_file.get_hookimpls())
        if not any(path and not is_installed(path) and self._sources.file_at(path) for path in shown):
            for marks in self._times:
                self._log.add("search", marks=marks)
            early = map(self._sources.folder_at, self._early)
            self._log.add("loaded", searched=[folder.rstrip("/") for folder in early if folder is not None])
