"""Turns calls into what examples depend on."""

from __future__ import annotations

import inspect
import os
import sys
from collections.abc import Callable
from types import FrameType
from typing import Any

from ..known import BYTECODE_READERS
from ..log import EVERYTHING, Log
from ..real import Real
from .calls import Calls
from .functions import Functions
from .generators import Generators
from .kept_files import KeptFiles
from .memos import (
    LRU_CACHE,
    LruCache,
    code_of,
    frames_of_other_threads,
    has_worker_processes,
    hear_of_wrappers,
    is_factory,
    is_memo,
)
from .monitoring import Monitoring
from .prologue import Prologue
from .spans import Span, Spans


class Watcher:
    def __init__(self, log: Log) -> None:
        self._log = log
        # By key, the names of the functions of which we only need to know that they ran.
        self._plain: dict[int, int] = {}
        self.spans = Spans(log, self._listen_again, self._add_cache_hits)
        entered = self._listener()
        self._source = Monitoring(entered) if sys.version_info >= (3, 12) else Prologue(entered, self.lose_sight)
        self._quiet = self._source.quiet
        self.functions = Functions(log, self._source.watch)
        self._everything = log.number_of(EVERYTHING)
        self._has_lost_sight = False
        self._stands_aside = False
        self._calls = Calls(log, self.spans)
        self._generators = Generators()
        self._kept_files = KeptFiles(log)
        self._caches: list[LruCache] = []
        # Caches of a library's function that this example has added to, at a time that we cannot tell.
        self._filled: set[int] = set()
        hear_of_wrappers(self._note_wrapper)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(before=self.lose_sight, after_in_child=self._stop)

    def lose_sight(self) -> None:
        """Any code may run now without our knowing."""
        self.spans.add((self._everything,))

    def stand_aside(self) -> None:
        """For the rest of the run, so that a debugger never steps into our code."""
        self._stands_aside = True
        self._quiet.update(dict.fromkeys(self.functions.by_key))

    def _listen_again(self) -> None:
        if not self._stands_aside:
            self._source.listen_again()

    def _stop(self) -> None:
        self._log.is_forked = True

    def _listener(self) -> Callable[[dict[int, None], int], None]:
        """It hears of each function once in a span, and that is most of what watching costs."""
        plain, calls, add = self._plain, self.spans.calls, self.spans.fresh.append

        def entered(quiet: dict[int, None], key: int) -> None:
            if key in plain and not calls:
                quiet[key] = None
                add(plain[key])
            else:
                self._entered(key, Real.frame(self._source.DEPTH))

        return entered

    def _entered(self, key: int, frame: FrameType) -> None:
        try:
            if self._log.is_forked or self._log.is_broken:
                self._quiet[key] = None
            else:
                self._note_call(key, frame)
        except RecursionError:
            self._has_lost_sight = True
        except Exception as error:
            # A signal handler's exception is the test's own.
            if not inspect.getinnerframes(error.__traceback__, 0)[-1].filename.startswith("<diff_tracer"):  # type: ignore[arg-type]
                raise
            self._log.give_up(repr(error))

    def _note_call(self, key: int, frame: FrameType) -> None:
        function, spans = self.functions.by_key[key], self.spans
        self._quiet[key] = None
        if spans.calls:
            spans.close_returned(frame.f_back)
        if key in self._plain:
            spans.add_name(function.name)
            return
        if function.suspends:
            self._generators.started.add(function)
        example = spans.example
        if example is None:
            spans.add((function.name,))
            return
        # What one test hands to a memo is no reason to run another.
        is_own = function.name == example.test
        spans.add((function.name,), to_calls=not is_own)
        if function.is_module:
            self._calls.open_import(function)
            return
        if not function.caller_is_known:
            function.caller_is_known = True
            caller = frame.f_back
            if is_factory(frame) or (caller and not self.functions.of(caller.f_code) and is_memo(caller)):
                function.mark_as_memo(is_used_unseen=True)
        if function.keeps or (function.awaits_first_call and not is_own):
            if self._calls.open(function, frame, example):
                self._quiet.pop(key, None)
            else:
                self._quiet[key] = None
        elif not function.suspends and not function.is_test and not is_own:
            self._plain[key] = function.name

    def _note_wrapper(self, wrapper: Any, wrapped: Any, maker: FrameType) -> None:
        function = self.functions.of(code_of(wrapped))
        if type(wrapper) is not LRU_CACHE:
            if function and not self.functions.of(maker.f_code) and is_memo(maker):
                self._plain.pop(function.key, None)
                function.mark_as_memo(is_used_unseen=True)
        elif function:
            self._plain.pop(function.key, None)
            function.mark_as_memo(is_used_unseen=False)
            self._caches.append(LruCache(wrapper, function.name, is_watched=True))
        elif self.functions.of(maker.f_code) or self.functions.of(maker.f_back and maker.f_back.f_code):
            name = self._log.number_of((None, f"cache at {maker.f_code.co_filename}:{maker.f_lineno}"))
            self._caches.append(LruCache(wrapper, name, is_watched=False))

    def open(self) -> Span:
        """For an example, or a fixture that serves several."""
        if self.spans.is_loading:
            self._kept_files.listen()
            self._calls.start_example(self._find_under_way())
        span = self.spans.open()
        span.ran |= self._calls.usable_unseen
        return span

    def close(self, span: Span) -> None:
        if self._has_lost_sight or self._stands_aside or not sys.modules.keys().isdisjoint(BYTECODE_READERS):
            self.lose_sight()
        self.spans.close(span)
        for name in tuple(self._filled):
            self._log.add("call", of=name, **span.keys())
        if has_worker_processes():
            name = self._log.number_of((None, "worker processes"))
            self._log.add("call", of=name, marks=(span.start, span.end), ran=[self._everything])
            span.ran.add(name)
        if self.spans.is_loading:
            self._kept_files.listen(span)
            self._has_lost_sight = False
            self._filled.clear()
            self._caches = [cache for cache in self._caches if cache.wrapper() is not None]

    def _add_cache_hits(self) -> None:
        for cache in self._caches:
            was_used, has_missed = cache.use()
            if was_used and not self.spans.is_loading:
                self.spans.add((cache.name,))
                if has_missed and not cache.is_watched:
                    self._filled.add(cache.name)

    def running_elsewhere(self) -> set[int]:
        """The names of the functions that other threads are in."""
        running = [self.functions.of(frame.f_code) for frame in frames_of_other_threads()]
        return {function.name for function in running if function}

    def _find_under_way(self) -> set[int]:
        names = {function.name for function in self._generators.suspended()} | self.running_elsewhere()
        if has_worker_processes():
            names.add(self._log.number_of((None, "worker processes")))
        return names
