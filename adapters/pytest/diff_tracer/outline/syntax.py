"""Small questions about a syntax tree."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from typing import Union

Function = Union[ast.FunctionDef, ast.AsyncFunctionDef]
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
SCOPES = (*FUNCTIONS, ast.Lambda)


def first_line(node: Function | ast.Lambda) -> int:
    """As its code object has it."""
    return min(one.lineno for one in [node, *getattr(node, "decorator_list", [])])


def own_nodes(node: Function | ast.Lambda) -> Iterator[ast.AST]:
    """What a call of it runs: of an inner function, that is all but the body."""
    pending: list[ast.AST] = [node.body] if isinstance(node, ast.Lambda) else list(node.body)
    while pending:
        one = pending.pop()
        yield one
        if isinstance(one, SCOPES):
            pending += [one.args, *getattr(one, "decorator_list", [])]
        else:
            pending += ast.iter_child_nodes(one)


def dotted(node: ast.AST) -> str:
    """`a.b.c`, or the empty string for any other kind of expression."""
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Attribute) and (owner := dotted(node.value)):
        return f"{owner}.{node.attr}"
    return ""


def callee_of(decorator: ast.expr) -> ast.expr:
    return decorator.func if isinstance(decorator, ast.Call) else decorator


def statements_in(body: list[ast.stmt]) -> Iterator[ast.stmt]:
    """All that belong to the same scope, however deep in `if` and `try`."""
    for statement in body:
        yield statement
        if not isinstance(statement, (*FUNCTIONS, ast.ClassDef)):
            for block in (statement, *getattr(statement, "handlers", []), *getattr(statement, "cases", [])):
                for field in ("body", "orelse", "finalbody"):
                    yield from statements_in(getattr(block, field, []))


def names_bound_by(statement: ast.stmt) -> Iterator[tuple[str, str]]:
    """Each name, with what it stands for if it is imported."""
    if isinstance(statement, ast.Import):
        for alias in statement.names:
            package = alias.name.partition(".")[0]
            yield (alias.asname, alias.name) if alias.asname else (package, package)
    elif isinstance(statement, ast.ImportFrom):
        module = "." * statement.level + (statement.module or "")
        yield from ((alias.asname or alias.name, f"{module}.{alias.name}") for alias in statement.names)
    elif isinstance(statement, (*FUNCTIONS, ast.ClassDef)):
        yield statement.name, ""
    else:
        for node in ast.walk(statement):
            if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
                yield node.id, ""


class Meanings:
    """What the names at the top of a module stand for."""

    def __init__(self, module: ast.Module) -> None:
        self._meanings: dict[str, str] = {}
        for statement in statements_in(module.body):
            for name, origin in names_bound_by(statement):
                meaning = origin or self._mark_in(statement) or f".{name}"
                self._meanings[name] = meaning if self._meanings.get(name, meaning) == meaning else f".{name}"

    def _mark_in(self, statement: ast.stmt) -> str:
        value = self.of(callee_of(statement.value)) if isinstance(statement, ast.Assign) else ""
        return value if value.startswith("pytest.mark.") else ""

    def of(self, node: ast.AST) -> str:
        """Its full name. That of something in the module itself starts with a dot."""
        first, dot, rest = dotted(node).partition(".")
        return self._meanings.get(first, first) + dot + rest
