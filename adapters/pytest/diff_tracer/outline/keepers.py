"""Finds the functions that may keep a result: they ask what a lasting place holds, and then store to it."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from ..known import MEMO_WORDS
from .places import Uses
from .syntax import Function, Meanings, callee_of

# Each keeper has a list of these, or of places on its arguments, such as `self.x` and `self.x[]`.
SHARED = "(shared)"
# The place follows.
GLOBAL = "(global) "
# What it kept is later used without a call.
UNSEEN = "(unseen)"

CONSTRUCTORS = ("__init__", "__post_init__")
# Python calls these only for what is not stored yet.
FALLBACKS = ("__get__", "__getattr__", "__missing__")


def _uses_within(function: Function | ast.Lambda) -> Iterator[Uses]:
    uses = Uses(function)
    yield uses
    for inner in uses.inner:
        yield from _uses_within(inner)


def _label(uses: Uses, place: str, storer: Uses) -> str:
    root, _, attribute = place.partition(".")
    if root not in uses.arguments or not attribute.isidentifier():
        return SHARED if root in uses.variables else GLOBAL + place
    return f"{place}[]" if place in storer.containers else place


def _kept_places(uses: Uses, by_name: dict[str, list[Uses]]) -> Iterator[str]:
    """The asking, or the storing, may be left to another function of the module."""
    callees = [other for name in uses.callees for other in by_name.get(name, ()) if other is not uses]
    found = [(place, uses) for place, end in uses.stores.items() if uses.asks.get(place, end) < end]
    asked_by_call = {place for name in uses.asked_callees for one in by_name.get(name, ()) for place in one.reads}
    for other in callees:
        # One that asks for itself is a keeper in its own right.
        asked = uses.asks.keys() | (asked_by_call - other.asks.keys())
        found += [(place, other) for place in other.stores.keys() & asked]
        if other.name in uses.asked_callees:
            found += [(place, uses) for place in uses.stores.keys() & other.reads]
    for place, storer in found:
        label = _label(uses, place, storer)
        # An object is new to its constructor, unless `__new__` hands out an old one.
        if uses.name not in CONSTRUCTORS or label != place or "__new__" in by_name:
            yield label


def keepers_among(functions: list[Function | ast.Lambda], meanings: Meanings) -> dict[str, list[str]]:
    """By first line, where each of them and of their inner functions keeps its result."""
    found = [uses for function in functions for uses in _uses_within(function)]
    by_name: dict[str, list[Uses]] = {}
    for uses in found:
        if uses.name and uses.name not in CONSTRUCTORS:
            by_name.setdefault(uses.name, []).append(uses)
    kept = {uses: set(_kept_places(uses, by_name)) for uses in found}
    memos = set().union(*kept.values()) - {SHARED}
    keepers: dict[str, list[str]] = {}
    for uses, places in kept.items():
        # It may fill another's memo without asking, as a `reload` does.
        if uses.callees and uses.name not in CONSTRUCTORS:
            places |= memos & {_label(uses, place, uses) for place in uses.stores}
        if uses.keeps_elsewhere and not places:
            places.add(SHARED)
        decorators = [meanings.of(callee_of(one)) for one in uses.decorators]
        if any(MEMO_WORDS.search(name) and not name.startswith("pytest.") for name in decorators):
            places.add(UNSEEN)
        if uses.name in FALLBACKS and uses.stores:
            places.add(UNSEEN)
        if places:
            keepers[str(uses.line)] = sorted(places.union(keepers.get(str(uses.line), ())))
    return keepers
