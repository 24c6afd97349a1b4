"""Results that a function keeps on one of its arguments. Most such objects never meet a second example."""

from __future__ import annotations

import sys
import weakref
from types import FrameType, MemberDescriptorType

from .spans import Span

PLAIN_SETTERS: tuple[object, ...] = (object.__setattr__, BaseException.__setattr__)
PLAIN_VALUES = (type(None), MemberDescriptorType)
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


def _traits(kind: type, name: str) -> tuple[bool, bool]:
    """Whether a store to the attribute goes straight into the object, and whether the class has one too."""
    inherited = None
    for base in kind.__mro__:
        if name in base.__dict__:
            inherited = base.__dict__[name]
            break
    is_property = type(inherited) not in PLAIN_VALUES and hasattr(type(inherited), "__set__")
    return kind.__setattr__ in PLAIN_SETTERS and not is_property, inherited is not None


def is_own(owner: object, attribute: str) -> bool:
    """Whether no other object can have what is stored there. `attribute` ends in [] for a container's items."""
    name = attribute.removesuffix("[]")
    is_direct, is_inherited = _traits(type(owner), name)
    if not is_direct:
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
        return not is_inherited
    return type(container).__module__ in ("builtins", "collections") and sys.getrefcount(container) <= ONE_HOLDER


class Owner:
    def __init__(self, reference: weakref.ref[object], example: Span) -> None:
        self.reference = reference
        # The one that first gave it to the function.
        self.example = example
        # It gets one when it meets a second.
        self.name: int | None = None


# By the id of the object, and the attribute. Several functions may keep results in one place.
Seen = dict[tuple[int, str], Owner]


class Owners:
    """The places on its arguments where one function keeps its result."""

    def __init__(self, places: list[str]) -> None:
        self._names = [place.partition(".")[0] for place in places]
        self._attributes = [place.partition(".")[2] for place in places]

    def of(self, frame: FrameType, example: Span, seen: Seen) -> list[Owner | None]:
        """None is for a place that may be reached through some other object."""
        owners: list[Owner | None] = []
        for value, attribute in zip(arguments_of(frame, self._names), self._attributes):
            if value is None:
                continue
            owner = seen.get((id(value), attribute))
            if owner is None or owner.reference() is not value:
                reference = weak(value)
                if reference is None or not is_own(value, attribute):
                    owners.append(None)
                    continue
                owner = seen[id(value), attribute] = Owner(reference, example)
            owners.append(owner)
        return owners

    def alive(self, seen: Seen) -> list[Owner]:
        return [
            one for (_, place), one in tuple(seen.items()) if place in self._attributes and one.reference() is not None
        ]
