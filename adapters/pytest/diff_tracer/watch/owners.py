"""Results that a function keeps on one of its arguments. Most such objects never meet a second example."""

from __future__ import annotations

import sys
import weakref
from types import FrameType, MemberDescriptorType

from .spans import Span

PLAIN_SETTERS = (object.__setattr__, BaseException.__setattr__)
# The object, our variable and the argument of getrefcount.
ONE_HOLDER = 3


def arguments_of(frame: FrameType, names: list[str]) -> list[object]:
    variables = frame.f_locals
    values = [variables.get(name) for name in names]
    # Up to 3.12 that is a copy, which would keep the arguments alive.
    if isinstance(variables, dict) and frame.f_trace is None:
        variables.clear()
    return values


def weak(value: object) -> weakref.ref[object] | None:
    try:
        return weakref.ref(value)
    except TypeError:
        return None


def is_own(owner: object, attribute: str) -> bool:
    """Whether no other object can have what is stored there. `attribute` ends in [] for a container's items."""
    kind, name = type(owner), attribute.removesuffix("[]")
    if kind.__setattr__ not in PLAIN_SETTERS:
        return False
    inherited = next((vars(base)[name] for base in kind.__mro__ if name in vars(base)), None)
    if hasattr(type(inherited), "__set__") and type(inherited) is not MemberDescriptorType:
        return False
    try:
        attributes = object.__getattribute__(owner, "__dict__")
    except AttributeError:
        return name == attribute
    if sys.getrefcount(attributes) > ONE_HOLDER:
        return False
    if name == attribute:
        return True
    container = attributes.get(name)
    if container is None:
        return inherited is None
    return type(container).__module__ in ("builtins", "collections") and sys.getrefcount(container) <= ONE_HOLDER


class Owner:
    def __init__(self, reference: weakref.ref[object], example: Span) -> None:
        self.reference = reference
        # The one that first gave it to the function.
        self.example = example
        # It gets one when it meets a second.
        self.name: int | None = None


class Owners:
    """The objects that one function was given."""

    def __init__(self, places: list[str]) -> None:
        self._names = [place.partition(".")[0] for place in places]
        self._attributes = [place.partition(".")[2] for place in places]
        self._seen: dict[tuple[int, str], Owner] = {}

    def of(self, frame: FrameType, example: Span) -> list[Owner | None]:
        """None is for a place that may be reached through some other object."""
        owners: list[Owner | None] = []
        for value, attribute in zip(arguments_of(frame, self._names), self._attributes):
            if value is None:
                continue
            owner = self._seen.get((id(value), attribute))
            if owner is None or owner.reference() is not value:
                reference = weak(value)
                if reference is None or not is_own(value, attribute):
                    owners.append(None)
                    continue
                owner = self._seen[id(value), attribute] = Owner(reference, example)
            owners.append(owner)
        return owners

    def alive(self) -> list[Owner]:
        return [owner for owner in tuple(self._seen.values()) if owner.reference() is not None]
