"""The work tree's modules: each is outlined as it is loaded, and its code is watched."""

from __future__ import annotations

import linecache
import os
import sys
from collections.abc import Callable
from importlib.machinery import PathFinder, SourceFileLoader
from types import CodeType, ModuleType
from typing import Any

from _pytest.assertion import rewrite

from .known import BYTECODE_READERS
from .log import Log
from .outline.folder import outline_in
from .outline.parts import DEFINITIONS, TEST, TESTS, Outline
from .plan import Plan
from .real import READING, Real, read_file
from .watch.watcher import Watcher

INSTALLED = ("site-packages", "dist-packages")
STANDARD = os.path.dirname(os.__file__) + os.sep


def is_installed(path: str) -> bool:
    return any(folder in INSTALLED for folder in path.replace(os.sep, "/").split("/"))


def is_standard(path: str) -> bool:
    return path.startswith(STANDARD) and not is_installed(path)


class Sources:
    def __init__(self, plan: Plan, log: Log, watcher: Watcher) -> None:
        self.outlines: dict[str, Outline] = {}
        # Those that pytest loaded in order to collect them.
        self.collected: set[str] = set()
        self._plan = plan
        self._log = log
        self._watcher = watcher
        self._root = os.path.join(plan.root, "")
        self._files: dict[str, str | None] = {}
        self._whole: set[str] = set()
        self._originals: dict[int, CodeType] = {}
        self._may_watch = sys.version_info >= (3, 12) or not any(
            PathFinder.find_spec(name.partition(".")[0]) for name in BYTECODE_READERS
        )
        self._wrap_loaders()
        self._wrap_linecache()

    def file_at(self, path: str) -> str | None:
        """From the root, if it lies in the work tree."""
        if path not in self._files:
            is_apart = path.startswith(STANDARD) or is_installed(path)
            real = path if is_apart and not path.startswith(self._root) else Real.real_path(path)
            self._files[path] = real[len(self._root) :].replace(os.sep, "/") if real.startswith(self._root) else None
        return self._files[path]

    def folder_at(self, path: str) -> str | None:
        """The same for a folder, which may be the root."""
        real = os.path.join(Real.real_path(path), "")
        return real[len(self._root) :] if real.startswith(self._root) else None

    def _source_at(self, path: str) -> str | None:
        file = self.file_at(path)
        if file is None or self._log.is_broken or self._log.is_forked:
            return None
        is_library = path.startswith((STANDARD, self._plan.home)) or is_installed(file)
        if is_library or not file.endswith(".py") or not self._may_watch:
            self._whole.add(file)
            return None
        return file

    def _load(self, path: str, get: Callable[[], Any]) -> Any:
        """`get` gives a module's code, a tuple that ends in it, or None. Its errors are the user's."""
        try:
            file = self._source_at(path)
        except Exception as error:
            file = None
            self._log.give_up(repr(error))
        if file is None:
            return get()
        with self._log.excusing(file):
            try:
                result = get()
            except BaseException:
                self._whole.add(file)
                raise
            if isinstance(result, tuple):
                watched = self._watched(path, file, result[-1])
                self._originals[id(watched)] = result[-1]
                return (*result[:-1], watched)
            return result and self._watched(path, file, result)

    def _watched(self, path: str, file: str, code: CodeType) -> CodeType:
        try:
            outline = outline_in(self._plan.outlines, read_file(path), has_compiled=True)
            if outline["parts"] is not None:
                code = self._watcher.functions.watched(code, file, outline)
                self.outlines[file] = outline
                return code
        except Exception as error:
            self._log.give_up(f"{file}: {error!r}")
        self._whole.add(file)
        return code

    def _wrap_loaders(self) -> None:
        """Only what fetches code is wrapped, so that no frame of ours lies beneath a module as it runs."""
        private: Any = rewrite
        write_pyc = private._write_pyc

        def wrapped(get: Callable[..., Any]) -> Callable[..., Any]:
            def get_watched(source: Any, *rest: Any, **keywords: Any) -> Any:
                try:
                    path = os.fspath(getattr(source, "path", source))
                    if Real.frame(1).f_code.co_name == "exec_module":
                        return self._load(path, lambda: get(source, *rest, **keywords))
                    # runpy and its like may take it from a cache, where the tracer would not see the source.
                    self._show_read(path)
                    return get(source, *rest, **keywords)
                except Exception as error:
                    while error.__traceback__ and error.__traceback__.tb_frame.f_globals is globals():
                        error.__traceback__ = error.__traceback__.tb_next
                    raise

            return get_watched

        def write_original(state: object, code: CodeType, *rest: object) -> Any:
            return write_pyc(state, self._originals.pop(id(code), code), *rest)

        private._write_pyc = write_original
        private._read_pyc, private._rewrite_test = wrapped(private._read_pyc), wrapped(private._rewrite_test)
        SourceFileLoader.get_code = wrapped(SourceFileLoader.get_code)  # type: ignore[method-assign]

    def _show_read(self, path: str) -> None:
        try:
            Real.close(Real.open(path, READING))
        except (OSError, ValueError):
            return  # The tracer has seen that too.

    def _wrap_linecache(self) -> None:
        """It reads a source once, for `inspect.getsource` or a traceback, and serves later examples from memory."""
        getlines = linecache.getlines

        def get_lines(filename: str, module_globals: Any = None) -> list[str]:
            if isinstance(filename, str) and self._files.get(filename):
                self._watcher.spans.close_returned(Real.frame())
                self._show_read(filename)
            return getlines(filename, module_globals)

        linecache.getlines = get_lines

    def private_files(self) -> set[str]:
        """The test modules that nothing else imports."""
        mentioners: dict[str, set[str]] = {}
        for file, outline in tuple(self.outlines.items()):
            for word in outline["mentions"]:
                mentioners.setdefault(word, set()).add(file)
        stems = {file: file.rpartition("/")[2][: -len(".py")] for file in self.collected & self.outlines.keys()}
        return {
            file
            for file, stem in stems.items()
            if "test" in stem.lower() and stem != "conftest" and mentioners.get(stem, set()) <= {file}
        }

    def names_for_all(self) -> tuple[set[int], set[int]]:
        """Those that loading depends on though they never ran, and those that it does not though they did."""
        private = self.private_files()
        shared = [file for file, outline in tuple(self.outlines.items()) if TESTS in (outline["parts"] or ())]
        names = [(file, part) for file in shared if file not in private for part in (DEFINITIONS, TESTS)]
        # Such as a lambda in a decorator. What may affect other modules is in the part "" as well.
        inert = [
            (file, part) for file in private for *_, part, role in self.outlines[file]["functions"] if role == TEST
        ]
        inert += [(file, DEFINITIONS) for file in private]
        return set(map(self._log.number_of, names)), set(map(self._log.number_of, inert))

    def path_of(self, module: object) -> str | None:
        # A lazy module would load itself to give an attribute.
        is_module = issubclass(type(module), ModuleType)
        path = object.__getattribute__(module, "__dict__").get("__file__") if is_module else None
        return path if isinstance(path, str) else None

    def _loaded_files(self) -> set[str]:
        paths = map(self.path_of, tuple(sys.modules.values()))
        return {file for file in (self.file_at(path) for path in paths if path) if file}

    def has_loaded_any(self) -> bool:
        """Of the project's own modules."""
        ours = self.folder_at(self._plan.home)
        return any(
            file.endswith(".py") and not is_installed(file) and not (ours and file.startswith(ours))
            for file in self._loaded_files()
        )

    def log_loaded(self) -> None:
        """What was loaded before us, or by a loader that we do not know, counts whole."""
        whole = self._whole | (self._loaded_files() - self.outlines.keys())
        self._log.add("loaded", files=sorted(self.outlines.keys() - whole), libraries=sorted(whole))
