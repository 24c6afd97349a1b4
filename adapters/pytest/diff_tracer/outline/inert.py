"""Tells the statements of a test module that only define something from those that may affect other modules."""

from __future__ import annotations

import ast

from ..known import PLAIN_BASES, PURE_CALLS, PURE_METHODS
from .syntax import FUNCTIONS, Meanings, callee_of

PURE_NAMES = frozenset(PURE_CALLS)
PURE_PREFIXES = tuple(name for name in PURE_CALLS if name.endswith("."))
IS_MAIN = ast.dump(ast.parse("__name__ == '__main__'", mode="eval").body)
IMPORTS = (ast.Import, ast.ImportFrom)
# pytest applies it to the whole run.
PLUGINS = "pytest_plugins"


def _is_pure_callee(callee: ast.expr, meanings: Meanings) -> bool:
    name = meanings.of(callee)
    if name in PURE_NAMES or name.startswith(PURE_PREFIXES):
        return True
    # What is imported may be anything, whatever its methods are called.
    is_value = not name or name.startswith(".")
    return isinstance(callee, ast.Attribute) and callee.attr in PURE_METHODS and is_value


def _is_pure(node: ast.AST, meanings: Meanings) -> bool:
    if isinstance(node, ast.Constant):
        return True
    if isinstance(node, ast.Lambda):
        return _is_pure(node.args, meanings)
    if isinstance(node, ast.Call) and not _is_pure_callee(node.func, meanings):
        return False
    if isinstance(node, ast.keyword) and node.arg == "key":
        return False
    if isinstance(node, (ast.Attribute, ast.Subscript)) and not isinstance(node.ctx, ast.Load):
        return False
    if isinstance(node, ast.Name):
        return node.id != PLUGINS
    return all(_is_pure(child, meanings) for child in ast.iter_child_nodes(node))


def is_inert(statement: ast.stmt, meanings: Meanings) -> bool:
    """An import is inert here. Which modules it loads is in every example's signature."""

    def are_pure(*nodes: ast.AST | None) -> bool:
        return all(node is None or _is_pure(node, meanings) for node in nodes)

    def are_inert(*blocks: list[ast.stmt]) -> bool:
        return all(is_inert(one, meanings) for block in blocks for one in block)

    decorators: list[ast.expr] = getattr(statement, "decorator_list", [])
    if not all(_is_pure_callee(callee_of(one), meanings) and are_pure(one) for one in decorators):
        return False
    if isinstance(statement, FUNCTIONS):
        return are_pure(statement.args, statement.returns)
    if isinstance(statement, ast.ClassDef):
        has_plain_bases = all(meanings.of(base) in PLAIN_BASES for base in statement.bases)
        return has_plain_bases and not statement.keywords and are_inert(statement.body)
    if isinstance(statement, ast.If):
        body = [] if ast.dump(statement.test) == IS_MAIN else statement.body
        return are_pure(statement.test) and are_inert(body, statement.orelse)
    if isinstance(statement, ast.Try):
        handlers = [handler.body for handler in statement.handlers]
        return are_inert(statement.body, statement.orelse, statement.finalbody, *handlers)
    if isinstance(statement, IMPORTS):
        return all(PLUGINS not in (alias.name, alias.asname) for alias in statement.names)
    return isinstance(statement, (ast.Assign, ast.AnnAssign, ast.Expr, ast.Pass)) and are_pure(statement)
