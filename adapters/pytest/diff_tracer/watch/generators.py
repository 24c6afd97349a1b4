"""Generators and coroutines that an example has left suspended. We would not hear of their being resumed."""

from __future__ import annotations

import gc
from types import AsyncGeneratorType, CoroutineType, GeneratorType

from ..real import Real
from .functions import Function

PREFIXES: dict[type, str] = {GeneratorType: "gi", CoroutineType: "cr", AsyncGeneratorType: "ag"}
# A search goes through every object. It may take so many seconds, and this share of the run besides.
SEARCH_SECONDS = 0.3
SEARCH_SHARE = 0.02


class Generators:
    def __init__(self) -> None:
        # Those that have been started since we last looked.
        self.started: set[Function] = set()
        self._suspects: set[Function] = set()
        self._searched: set[Function] = set()
        self._frozen = gc.get_freeze_count()
        self._since = Real.clock()
        self._spent = 0.0

    def suspended(self) -> set[Function]:
        """The count of references is quick, but also counts closures and tracebacks. So a search confirms it."""
        started, self.started = self.started, set()
        self._searched -= started
        self._suspects = {function for function in self._suspects | started if function.may_be_suspended()}
        unsure = self._suspects - self._searched
        now = Real.clock()
        if unsure and self._spent < SEARCH_SECONDS + SEARCH_SHARE * (now - self._since):
            self._search(unsure)
            self._spent += Real.clock() - now
        return self._suspects

    def _search(self, functions: set[Function]) -> None:
        # What a program has frozen is not searched.
        if gc.get_freeze_count() > self._frozen:
            return
        holders = [one for one in gc.get_referrers(*(one.code for one in functions)) if type(one) in PREFIXES]
        unfinished = [one for one in holders if getattr(one, f"{PREFIXES[type(one)]}_frame") is not None]
        codes = {id(getattr(one, f"{PREFIXES[type(one)]}_code")) for one in unfinished}
        self._searched |= functions
        self._suspects -= {function for function in functions if id(function.code) not in codes}
