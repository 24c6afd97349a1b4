"""Stretches of time, each with the names of all that ran in it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from types import CodeType, FrameType

from ..log import Log
from ..real import Real


class Span:
    def __init__(self, start: int) -> None:
        self.start = start
        self.end = start
        self.ran: set[int] = set()
        # For an example, the name of its own test function.
        self.test: int | None = None

    def keys(self) -> dict[str, object]:
        """For its line in the log."""
        return {"marks": (self.start, self.end), "ran": list(self.ran)}


class Call(Span):
    def __init__(self, start: int, code: CodeType | None, closed: Callable[[Span], None]) -> None:
        super().__init__(start)
        # With no code, it lasts as long as the example.
        self.code = code
        self.thread = Real.thread()
        self.closed = closed


class Spans:
    """Nothing tells us of a return, so a call is taken to last until its code is found to have left the stack.

    Any thread may be in here, and so may a signal handler. A lock could hang the run, so lists are copied instead.
    """

    def __init__(self, log: Log, listen_again: Callable[[], None], add_unseen: Callable[[], None]) -> None:
        self._loading: set[int] = set()
        # Names that ran while no call was open. They are shared out when a span starts or ends.
        self.fresh: list[int] = []
        self._log = log
        self._listen_again = listen_again
        # Adds what was used without a call, before a span starts or ends.
        self._add_unseen = add_unseen
        self._open: list[Span] = []
        self.calls: list[Call] = []

    @property
    def is_loading(self) -> bool:
        return not self._open

    @property
    def example(self) -> Span | None:
        return next(iter(self._open), None)

    def add(self, names: Iterable[int], to_calls: bool = True) -> None:
        if not self._open:
            self._loading.update(names)
        for span in (*self._open, *self.calls) if to_calls else tuple(self._open):
            span.ran.update(names)

    def add_name(self, name: int) -> None:
        self.fresh.append(name)
        for call in self.calls[:]:
            call.ran.add(name)

    def _catch_up(self) -> None:
        if self.fresh:
            names = self.fresh[:]
            del self.fresh[: len(names)]
            self.add(names, to_calls=False)
        self._add_unseen()

    def loading_names(self) -> set[int]:
        self._catch_up()
        return self._loading

    def open(self) -> Span:
        self._catch_up()
        span = Span(self._log.mark())
        self._open.append(span)
        self._listen_again()
        return span

    def close(self, span: Span) -> None:
        self._catch_up()
        self._open.remove(span)
        span.end = self._log.mark()
        if not self._open:
            self._close_calls(tuple(self.calls), span.end)
            self._listen_again()

    def open_call(self, code: CodeType | None, closed: Callable[[Span], None]) -> None:
        self._catch_up()
        self.calls.append(Call(self._log.mark(), code, closed))
        self._listen_again()

    def close_returned(self, frame: FrameType | None) -> None:
        """Of this thread's calls, those that `frame` is not beneath."""
        thread = Real.thread()
        returned = []
        for call in self.calls[::-1]:
            if call.code is not None and call.thread == thread:
                caller = frame
                while caller is not None and caller.f_code is not call.code:
                    caller = caller.f_back
                if caller is not None:
                    break  # Those that began before it are still there too, or are closed later.
                returned.append(call)
        if returned:
            self._catch_up()
            self._close_calls(returned, self._log.mark())

    def _close_calls(self, calls: Iterable[Call], end: int) -> None:
        for call in calls:
            with suppress(ValueError):
                self.calls.remove(call)
                call.end = max(end, call.start)
                call.closed(call)
