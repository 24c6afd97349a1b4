"""Files that a library reads once and keeps. Nothing shows who uses them later, so they are part of loading."""

from __future__ import annotations

import sys
from contextlib import suppress
from types import FrameType
from typing import Any

from ..known import KEEPING_READERS
from ..log import Log
from ..real import Real
from .spans import Span

PREFIXES = tuple(f"{name}." for name in KEEPING_READERS)


class KeptFiles:
    def __init__(self, log: Log) -> None:
        self._log = log
        self._is_listening = False

    def listen(self, unheard: Span | None = None) -> None:
        """Only once such a library is there, as a hook slows every run. It may have come within `unheard`."""
        if not self._is_listening and not sys.modules.keys().isdisjoint(KEEPING_READERS):
            self._is_listening = True
            sys.addaudithook(self._hear)
            if unheard:
                self._log.add("loading", marks=(unheard.start, unheard.end), ran=[])

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event != "open" or str(arguments[0]).endswith((".py", ".pyc")):
            return
        frame: FrameType | None = Real.frame()
        while frame is not None and not f"{frame.f_globals.get('__name__')}.".startswith(PREFIXES):
            frame = frame.f_back
        if frame is not None:
            start = self._log.mark()
            # The tracer takes it for a read.
            with suppress(OSError, TypeError, ValueError):
                Real.stat(arguments[0])
            self._log.add("loading", marks=(start, self._log.mark()), ran=[])
