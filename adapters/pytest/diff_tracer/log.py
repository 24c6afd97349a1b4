"""This process's marks and its log."""

from __future__ import annotations

import array
import itertools
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Optional

from .real import Real, append_to_file

Name = tuple[Optional[str], str]

EVERYTHING: Name = (None, "*")
# A call costs a round trip to the tracer, so only each so-manyth mark is one.
CALL_INTERVAL = 64


class Log:
    def __init__(self, folder: str) -> None:
        self.lane = int.from_bytes(os.urandom(4), "big") >> 1
        self.is_broken = False
        self.is_forked = False
        self._file = os.path.join(folder, f"{self.lane}.jsonl")
        self._lines: list[dict[str, object]] = []
        self._marks = itertools.count()
        self._counter = array.array("B", [0])
        self._address = self._counter.buffer_info()[0]
        self._numbers: dict[Name, int] = {}
        self._names: dict[int, Name] = {}
        self._next_number = itertools.count()
        self.add("start", interpreter=sys.executable)
        self.mark()

    def mark(self) -> int:
        number = next(self._marks)
        self._counter[0] = number & 0xFF
        if number % CALL_INTERVAL == 0:
            self._call(number)
        return number

    def _call(self, number: int) -> None:
        if not self.is_forked:
            Real.access(f"/diff-tracer-mark/{self.lane}/{number}/{self._address}", 0)

    def number_of(self, name: Name) -> int:
        """Two threads may give one name two numbers, which does no harm."""
        number = self._numbers.get(name)
        if number is None:
            number = next(self._next_number)
            self._names[number] = name
            self._numbers[name] = number
        return number

    def add(self, kind: str, **keys: object) -> None:
        self._lines.append({"type": kind, **keys})

    @contextmanager
    def excusing(self, file: str | None = None) -> Iterator[None]:
        start = self.mark()
        try:
            yield
        finally:
            self.add("excused", marks=(start, self.mark()), file=file)

    def flush(self) -> None:
        """The file is not held open, since tests close and count descriptors."""
        lines, self._lines = self._lines, []
        if not self.is_forked:
            append_to_file(self._file, "".join(f"{Real.to_json(line)}\n" for line in lines))

    def give_up(self, why: str) -> None:
        if not self.is_broken:
            self.is_broken = True
            self.add("broken", why=why)
            with suppress(OSError):
                self.flush()

    def end(self, complete: bool) -> None:
        self._address = 0
        self._call(next(self._marks))
        if not self.is_broken:
            count = next(self._next_number)
            self.add("names", names=[self._names.get(number, EVERYTHING) for number in range(count)])
            self.add("end", complete=complete)
        self.flush()
