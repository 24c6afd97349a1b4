"""A source's outline.

Each function's body is a part, with all that is nested in it. In a file without tests, the rest is the part "".
In a file with tests, the rest is divided further, so that an edit to it need not run the tests of other files:

    ""             statements that may affect other modules, and all that they use; with none, the file may come and go
    DEFINITIONS    every statement but the tests
    TESTS          the tests less their bodies, for a module that another one imports
    a test's name  the whole test, with its decorators
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from typing import Optional, TypedDict

from ..known import MEMO_WORDS
from ..real import digest_of
from .inert import IMPORTS, is_inert
from .keepers import keepers_among
from .places import STORING_METHODS
from .syntax import (
    FUNCTIONS,
    Function,
    Meanings,
    callee_of,
    first_line,
    names_bound_by,
    own_nodes,
    statements_in,
)

DEFINITIONS = "(definitions)"
TESTS = "(tests)"

# A function's role.
TEST = "test"
FIXTURE = "fixture"

# These search the text of `ast.dump`, which is far quicker than another walk.
NAMES = re.compile(r"Name\(id='(\w+)'")
TEST_NAMES = re.compile(r"(?:\(id| attr)='(test\w*)'")
QUOTED = re.compile(r"(?<!Def\(name)='([\w.:/]*[Tt]est[\w.:/]*)'")
WORDS = re.compile(r"='(\w+)'")
STORES = re.compile(
    rf"Global\(|Nonlocal\(|setattr|attr='(?:{'|'.join(STORING_METHODS)})'|attr='\w+', ctx=Store|\), ctx=Store"
)
REFLECTION = re.compile(r"Name\(id='(?:globals|locals|vars|dir|eval|exec)'|attr='(?:modules|__globals__)'")


class Outline(TypedDict):
    parts: Optional[dict[str, str]]  # noqa: UP045 - Python 3.9 evaluates it.
    # First line, last line, part and role.
    functions: list[tuple[int, int, str, str]]
    keepers: dict[str, list[str]]
    # Words that may name a test module which this one imports.
    mentions: list[str]
    # Whether loading it only defines things.
    is_inert: bool


WHOLE: Outline = {"parts": None, "functions": [], "keepers": {}, "mentions": [], "is_inert": False}


def _functions_in(body: list[ast.stmt], prefix: str = "") -> Iterator[tuple[str, Function]]:
    for statement in statements_in(body):
        if isinstance(statement, FUNCTIONS):
            yield prefix + statement.name, statement
        elif isinstance(statement, ast.ClassDef):
            yield from _functions_in(statement.body, f"{prefix}{statement.name}.")


def _lambdas_in(module: ast.Module) -> list[ast.Lambda]:
    return [node for node in ast.walk(module) if isinstance(node, ast.Lambda)]


def _may_keep(bodies: dict[Function, str]) -> list[Function | ast.Lambda]:
    """Spares most tests a closer look: those that store nothing, and call nothing that does."""
    storers = {function.name for function, text in bodies.items() if STORES.search(text)}
    return [
        function
        for function, text in bodies.items()
        if not function.name.startswith("test")
        or function.name in storers
        or MEMO_WORDS.search(text)
        or not storers.isdisjoint(WORDS.findall(text))
    ]


def _body_start(function: Function) -> int:
    return 0 if ast.get_docstring(function, clean=False) is None else 1


def _cut_body(function: Function, text: str) -> None:
    """Leaves what can be told of a function without a call: its docstring, and whether it is a generator."""
    yields = "Yield" in text and any(isinstance(one, (ast.Yield, ast.YieldFrom)) for one in own_nodes(function))
    function.body[_body_start(function) :] = [ast.Expr(ast.Constant(yields))]


def _is_fixture(function: Function, meanings: Meanings) -> bool:
    return any(meanings.of(callee_of(one)) == "pytest.fixture" for one in function.decorator_list)


def _take_tests(body: list[ast.stmt], candidates: set[Function]) -> Iterator[tuple[Function, int]]:
    """Each with its place among the other statements, since a name may mean something else further down."""
    rest: list[ast.stmt] = []
    for statement in body:
        if isinstance(statement, FUNCTIONS) and statement in candidates:
            yield statement, len(rest)
            continue
        rest.append(statement)
        if isinstance(statement, ast.ClassDef) and "Test" in statement.name:
            yield from _take_tests(statement.body, candidates)
    body[:] = rest


def _effects(texts: dict[ast.stmt, str], more: list[str], bodies: dict[Function, str], meanings: Meanings) -> list[str]:
    """The statements that are not inert, and those that define a name which they use, and so on."""
    body = list(texts)
    pending = [statement for statement in body if not is_inert(statement, meanings)]
    if not pending and not more:
        return []
    # What an import does may depend on what went before it.
    later = body[body.index(pending[0]) :] if pending else []
    pending += [one for one in later if any(isinstance(inner, IMPORTS) for inner in statements_in([one]))]
    binders: dict[str, list[ast.stmt]] = {}
    for statement in body:
        for name, _ in (one for inner in statements_in([statement]) for one in names_bound_by(inner)):
            binders.setdefault(name, []).append(statement)
    pending += [one for name in ["*", *NAMES.findall("".join(more))] for one in binders.pop(name, [])]
    found: set[ast.stmt] = set()
    while pending:
        statement = pending.pop()
        if statement not in found:
            found.add(statement)
            text = texts[statement] + "".join(bodies[function] for _, function in _functions_in([statement]))
            if REFLECTION.search(text):
                return [*texts.values(), *more]
            pending += [one for name in NAMES.findall(text) for one in binders.pop(name, [])]
    return [*(text for statement, text in texts.items() if statement in found), *more]


def outline_of(source: bytes) -> Outline:
    module = ast.parse(source)
    meanings = Meanings(module)
    names = {function: name for name, function in _functions_in(module.body)}
    bodies = {function: "\n".join(map(ast.dump, function.body[_body_start(function) :])) for function in names}
    keepers = keepers_among(_may_keep(bodies), meanings)
    for function, text in bodies.items():
        _cut_body(function, text)
    dumps = {statement: ast.dump(statement) for statement in module.body}
    top = "\n".join(dumps.values())
    if "Lambda(" in top and STORES.search(top):
        keepers = {**keepers_among(list(_lambdas_in(module)), meanings), **keepers}
    everything = top + "".join(bodies.values())
    texts: dict[str, list[str]] = {"": [top]}
    for function, name in names.items():
        texts.setdefault(name, []).append(bodies[function])

    only_defines = all(is_inert(statement, meanings) for statement in module.body)
    roles = {function: FIXTURE for function in names if _is_fixture(function, meanings)}
    used = set(TEST_NAMES.findall(everything))
    candidates = {one for one in names if one.name.startswith("test") and one.name not in used} - roles.keys()
    tests = {
        test: f"{place} {dumps.get(test) or ast.dump(test)}" for test, place in _take_tests(module.body, candidates)
    }
    if tests:
        for test, header in tests.items():
            roles[test] = TEST
            texts[names[test]].append(header)
        active = [header.partition(" ")[2] for test, header in tests.items() if not is_inert(test, meanings)]
        rest = {one: ast.dump(one) if isinstance(one, ast.ClassDef) else dumps[one] for one in module.body}
        texts[""] = _effects(rest, active, bodies, meanings)
        if not texts[""]:
            del texts[""]
        texts[DEFINITIONS] = list(rest.values())
        texts[TESTS] = [f"{names[test]} {header}" for test, header in tests.items()]

    words = {word for text in QUOTED.findall(everything) for word in re.split(r"\W", text)}
    return {
        "parts": {name: digest_of("\0".join(pieces)) for name, pieces in texts.items()},
        "functions": [(first_line(one), one.end_lineno or 0, name, roles.get(one, "")) for one, name in names.items()],
        "keepers": keepers,
        "mentions": sorted(word for word in words if "test" in word.lower()),
        "is_inert": only_defines,
    }
