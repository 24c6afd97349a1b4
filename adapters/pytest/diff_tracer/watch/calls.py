"""Logs the calls whose result a later example may use: each function's first, and all of one that may keep it."""

from __future__ import annotations

import inspect
import weakref
from collections import Counter
from types import FrameType

from ..log import Log
from .functions import Function
from .owners import Owner, Seen, arguments_of, weak
from .spans import Span, Spans

# After so many logged calls of one function in one example, the next lasts to the example's end.
EXACT_CALLS = 20
# The same, for calls whose arguments are only noted.
NOTED_CALLS = 1000


class Calls:
    def __init__(self, log: Log, spans: Spans) -> None:
        self._log = log
        self._spans = spans
        self.usable_unseen: set[int] = set()
        self._owners: Seen = {}
        self._noted: Counter[Function] = Counter()
        self._logged: Counter[int] = Counter()
        # What every later example may use with no call: for as long as an object lives, or for good.
        self._lingering: list[tuple[weakref.ref[object], int]] = []
        self._lasting: set[int] = set()
        self._passing: set[int] = set()

    def start_example(self, under_way: set[int]) -> None:
        self._noted.clear()
        self._logged.clear()
        self._lingering = [one for one in self._lingering if one[0]() is not None]
        self._passing = {name for _, name in self._lingering}
        self.usable_unseen = under_way | self._lasting | self._passing

    def open_import(self, module: Function) -> None:
        name = self._log.number_of((None, f"import of {module.file}"))

        def closed(span: Span) -> None:
            self._log.add("loading", **span.keys())
            # It may have used what an earlier example left in a memo.
            self._log.add("call", of=name, **span.keys())

        self._lasting.add(name)
        self._spans.open_call(module.code, closed)

    def open(self, function: Function, frame: FrameType, example: Span) -> bool:
        """Gives whether its next call matters too."""
        count = self._noted[function] = self._noted[function] + 1
        is_last = count > NOTED_CALLS
        if function.is_used_unseen:
            self._linger(function, None if is_last else frame)
        owners: list[Owner | None] = [None]
        if function.owners:
            owners = (
                [None, *function.owners.alive(self._owners)]
                if is_last
                else function.owners.of(frame, example, self._owners)
            )
        names = {self._name_of(owner) for owner in owners if owner and owner.example is not example}
        if names:
            self._spans.add(names)
        if None in owners or function.awaits_first_call:
            names.add(function.name)
        function.awaits_first_call = False
        for name in names:
            self._open_span(function, frame, name, is_last)
        is_covered = self._logged[function.name] > EXACT_CALLS and not function.owners and not function.is_used_unseen
        return function.keeps and not is_last and not is_covered

    def _open_span(self, function: Function, frame: FrameType, name: int, is_last: bool) -> None:
        count = self._logged[name]
        if count > EXACT_CALLS:
            return
        # One that is suspended has left the stack, but has not returned.
        goes_on = function.suspends and (function.keeps or not function.code.co_flags & inspect.CO_GENERATOR)
        lasts = is_last or goes_on or count == EXACT_CALLS
        self._logged[name] = EXACT_CALLS + 1 if lasts else count + 1
        # What this call keeps may outlive the object that it took a result from.
        unseen = self._passing if function.keeps else set()

        def closed(span: Span) -> None:
            span.ran |= unseen
            self._log.add("call", of=name, **span.keys())

        self._spans.open_call(None if lasts else frame.f_code, closed)

    def _linger(self, function: Function, frame: FrameType | None) -> None:
        """A cached property keeps its result on its object."""
        is_property = frame and frame.f_back and frame.f_back.f_code.co_name == "__get__"
        reference = weak(arguments_of(frame, ["self"])[0]) if frame and is_property else None
        if reference is None:
            self._lasting.add(function.name)
        else:
            self._lingering.append((reference, function.name))

    def _name_of(self, owner: Owner) -> int:
        """Its calls in the first example were not logged, so all of that example stands for them."""
        if owner.name is None:
            owner.name = self._log.number_of((None, f"object {id(owner)} of {owner.example.start}"))
            ran = list(owner.example.ran - {owner.example.test})
            self._log.add("call", of=owner.name, **{**owner.example.keys(), "ran": ran})
        return owner.name
