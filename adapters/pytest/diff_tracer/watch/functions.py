"""The code objects of the work tree, each with the part that it lies in."""

from __future__ import annotations

import inspect
import sys
from bisect import bisect_right
from collections.abc import Callable
from types import CodeType

from ..log import Log
from ..outline.keepers import GLOBAL, UNSEEN
from ..outline.parts import DEFINITIONS, FIXTURE, TEST, Outline
from .owners import Owners

SUSPENDS = inspect.CO_GENERATOR | inspect.CO_COROUTINE | inspect.CO_ASYNC_GENERATOR
# These run at once, within the code that they stand in.
COMPREHENSIONS = ("<listcomp>", "<setcomp>", "<dictcomp>")
# In a package pytest makes no fixture of these, but calls them within its first example.
PACKAGE_SETUPS = ("setup_module", "setUpModule")


class Function:
    def __init__(self, key: int, code: CodeType, file: str, name: int, role: str, keeps: list[str]) -> None:
        self.key = key
        self.code = code
        self.file = file
        self.name = name
        self.is_module = code.co_name == "<module>"
        self.is_test = role == TEST
        self.keeps = bool(keeps)
        self.is_used_unseen = UNSEEN in keeps
        self.owners = Owners(keeps) if keeps and all(place[0] != "(" for place in keeps) else None
        # pytest resumes a fixture only to tear it down.
        self.suspends = bool(code.co_flags & SUSPENDS) and role != FIXTURE
        # Every example that needs a fixture runs it, or is served by it.
        self.awaits_first_call = role != FIXTURE and code.co_name != "<genexpr>"
        self.caller_is_known = False
        self.references = 0
        self.table_references = 0

    def mark_as_memo(self, is_used_unseen: bool) -> None:
        self.keeps = self.caller_is_known = True
        self.is_used_unseen = is_used_unseen
        self.owners = None

    def count_table_references(self) -> int:
        """A copy of the code has the same table of lines."""
        return sys.getrefcount(getattr(self.code, "co_linetable", None) or self.code.co_lnotab)

    def may_be_suspended(self) -> bool:
        """A function holds its code once, and a generator of it at least twice."""
        return sys.getrefcount(self.code) >= self.references + 2


class Functions:
    def __init__(self, log: Log, watch: Callable[[CodeType, int], CodeType]) -> None:
        self.by_key: dict[int, Function] = {}
        self._by_code: dict[int, Function] = {}
        self._keys = iter(range(1 << 30))
        self._log = log
        self._watch = watch

    def of(self, code: object) -> Function | None:
        return self._by_code.get(id(code))

    def copied(self) -> set[int]:
        """The names of those whose code has been copied, as by `types.coroutine`. A copy may run unseen."""
        functions = tuple(self.by_key.values())
        return {one.name for one in functions if one.count_table_references() > one.table_references}

    def _link(self, function: Function, keeps: list[str]) -> None:
        """Functions that keep results in one global may use each other's."""
        for place in keeps:
            if place.startswith(GLOBAL):
                name = self._log.number_of((None, f"{function.file} {place}"))
                self._log.add("call", of=function.name, marks=(0, 0), ran=[name])
                self._log.add("call", of=name, marks=(0, 0), ran=[function.name])

    def watched(self, module: CodeType, file: str, outline: Outline) -> CodeType:
        """The same module, but we hear of its calls."""
        places = sorted(outline["functions"])
        starts = [place[0] for place in places]
        top = DEFINITIONS if DEFINITIONS in (outline["parts"] or ()) else ""
        added: list[Function] = []

        def visit(code: CodeType) -> CodeType:
            if any(isinstance(one, CodeType) for one in code.co_consts):
                constants = tuple(visit(one) if isinstance(one, CodeType) else one for one in code.co_consts)
                code = code.replace(co_consts=constants)
            is_module = code.co_name == "<module>"
            if code.co_name in COMPREHENSIONS or not (is_module or code.co_flags & inspect.CO_NEWLOCALS):
                return code
            line = 0 if is_module else code.co_firstlineno
            at = bisect_right(starts, line) - 1
            first, _, part, role = places[at] if at >= 0 and line <= places[at][1] else (0, 0, top, "")
            key = next(self._keys)
            code = self._watch(code, key)
            name = self._log.number_of((file, part))
            role = "" if role == FIXTURE and line != first else role
            keeps = [] if is_module else outline["keepers"].get(str(line), [])
            if code.co_name in PACKAGE_SETUPS and file.endswith("/__init__.py"):
                keeps = [UNSEEN]
            function = Function(key, code, file, name, role, keeps)
            self.by_key[key] = self._by_code[id(code)] = function
            added.append(function)
            self._link(function, keeps)
            return code

        watched = visit(module)
        for function in added:
            function.references = sys.getrefcount(function.code)
            function.table_references = function.count_table_references()
        return watched
