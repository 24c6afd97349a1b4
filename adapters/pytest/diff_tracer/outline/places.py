"""The places that a function asks about and stores to. The items of a container are one place."""

from __future__ import annotations

import ast
import builtins
import re

from ..known import MEMO_WORDS
from .syntax import SCOPES, Function, dotted, first_line, own_nodes

STORING_METHODS = frozenset(
    "__setitem__ add append cache extend insert memoize put register remember save set setdefault store update".split()
)
# The errors that say that a place holds nothing yet. None is for a bare `except`.
MISSES = frozenset(["None", "AttributeError", "Exception", "IndexError", "KeyError", "LookupError", "NameError"])
FILE_PROBES = frozenset(["exists", "is_dir", "is_file", "isdir", "isfile"])
STORING_WORDS = re.compile(r"(?:^|_)(?:copy|copyfile|dump|put|save|set|store|write)(?:_|$)")
DISPLAYS = (ast.Dict, ast.List, ast.Set, ast.ListComp, ast.DictComp, ast.SetComp)

Position = tuple[int, int]


def _is_new(value: ast.AST | None) -> bool:
    if isinstance(value, ast.Call):
        return dotted(value.func).rpartition(".")[2] in ("dict", "list", "set", "deque", "defaultdict", "OrderedDict")
    return isinstance(value, DISPLAYS)


def _is_new_object(value: ast.AST | None) -> bool:
    words = dotted(value.func).split(".")[-2:] if isinstance(value, ast.Call) else [""]
    is_class = [word.lstrip("_")[:1].isupper() and not word.isupper() for word in words]
    return is_class[-1] or words[-1] in ("cls", "copy", "deepcopy") or (is_class[0] and words[-1].startswith("from_"))


def _is_copy(value: ast.AST | None) -> bool:
    """A container that was just made, unless its name says that it is a view of one that lasts."""
    if not isinstance(value, ast.Call) or _is_new(value):
        return _is_new(value)
    if isinstance(value.func, ast.Attribute) and value.func.attr in ("copy", "split"):
        return True
    return _is_new_object(value) and not MEMO_WORDS.search(dotted(value.func))


def _name_of(call: ast.Call) -> str:
    return call.func.attr if isinstance(call.func, ast.Attribute) else dotted(call.func)


def _answers(asking: ast.Call, later: ast.Call) -> bool:
    """As `put(key, value)` does `get(key)`, in whatever module they lie, and as a write does a probe for a file."""
    if (later.lineno, later.col_offset) <= (asking.lineno, asking.col_offset) or _name_of(asking) == _name_of(later):
        return False
    if _name_of(asking) in FILE_PROBES:
        return bool(STORING_WORDS.search(_name_of(later)))
    if not asking.args or len(later.args) < 2 or hasattr(builtins, dotted(asking.func)):
        return False
    owners = {dotted(call.func).rpartition(".")[0] for call in (asking, later)}
    return len(owners) == 1 and ast.dump(asking.args[0]) == ast.dump(later.args[0])


def _catches_miss(handler: ast.ExceptHandler) -> bool:
    kinds = handler.type.elts if isinstance(handler.type, ast.Tuple) else [handler.type]
    return any((dotted(kind) if kind else "None") in MISSES for kind in kinds)


def _conditions_in(node: ast.AST) -> list[ast.AST]:
    """What decides whether some other code runs."""
    if isinstance(node, (ast.If, ast.IfExp, ast.While)):
        return [node.test]
    if isinstance(node, ast.BoolOp):
        return [*node.values[:-1]]
    if isinstance(node, ast.comprehension):
        return [*node.ifs]
    if isinstance(node, ast.Try) and any(map(_catches_miss, node.handlers)):
        return [*node.body]
    if isinstance(node, ast.With) and any("suppress" in ast.dump(item) for item in node.items):
        return [*node.body]
    return [node.subject] if hasattr(node, "subject") else []


def _lacking(test: ast.expr) -> ast.expr | None:
    """What a condition finds to be false or None."""
    if isinstance(test, ast.UnaryOp) and isinstance(test.op, ast.Not):
        return test.operand.func if isinstance(test.operand, ast.Call) and not test.operand.args else test.operand
    return test.left if isinstance(test, ast.Compare) and isinstance(test.ops[0], ast.Is) else None


class Uses:
    def __init__(self, function: Function | ast.Lambda) -> None:
        self.name: str = getattr(function, "name", "")
        self.decorators: list[ast.expr] = getattr(function, "decorator_list", [])
        self.line = first_line(function)
        self.inner: list[Function | ast.Lambda] = []
        self.callees: set[str] = set()
        self.asked_callees: set[str] = set()
        self.reads: set[str] = set()
        # Where each is first read in a condition, and where it is last stored to.
        self.asks: dict[str, Position] = {}
        self.stores: dict[str, Position] = {}
        self.containers: set[str] = set()
        self._values: dict[str, list[ast.expr | None]] = {}
        # Their attributes are new, but may hold containers that are not.
        self._new_objects: set[str] = set()
        self._declared: set[str] = set()
        self._aliases: dict[str, str] = {}

        nodes = list(own_nodes(function))
        assignments = [(target, node) for node in nodes for target in self._targets_of(node)]
        self._note_variables(function, nodes, assignments)
        self._nodes = [function, *nodes]
        for target, statement in assignments:
            if not isinstance(target, ast.Name) or target.id in self._declared:
                self._store(self._place_of(target), statement, isinstance(target, ast.Subscript))
        for node in nodes:
            if isinstance(node, ast.Call):
                self._note_call(node)
            elif isinstance(node, ast.If):
                self._note_filling(node)
            elif isinstance(node, SCOPES):
                self.inner.append(node)
            elif isinstance(node, ast.Return) and node.value:
                self.reads.update(place for place, _ in self._reads_in([node.value], set()))
        for place in self._restored(nodes, assignments):
            self.stores.pop(place, None)
        conditions = [condition for node in nodes for condition in _conditions_in(node)]
        asked = self._reads_in(conditions, self.asked_callees)
        for place, node in asked:
            self._ask(place, node)
        asking = [node for _, node in asked if isinstance(node, ast.Call)]
        told = [node.value for node in nodes if isinstance(node, ast.Expr)]
        told += [node for node in nodes if isinstance(node, ast.Call) and STORING_WORDS.search(_name_of(node))]
        # Whether it leaves both the asking and the storing to code that is out of sight.
        self.keeps_elsewhere = any(_answers(one, call) for call in told if isinstance(call, ast.Call) for one in asking)

    @staticmethod
    def _targets_of(node: ast.AST) -> list[ast.expr]:
        if isinstance(node, (ast.AnnAssign, ast.NamedExpr, ast.AugAssign, ast.For)):
            targets = [node.target]
        elif isinstance(node, ast.Assign):
            targets = node.targets
        else:
            return []
        return [one for target in targets for one in getattr(target, "elts", [target])]

    def _note_variables(
        self, function: Function | ast.Lambda, nodes: list[ast.AST], assignments: list[tuple[ast.expr, ast.AST]]
    ) -> None:
        given = function.args
        self._new = {one.arg for one in (given.vararg, given.kwarg) if one}
        for node in nodes:
            if isinstance(node, (ast.Global, ast.Nonlocal)):
                self._declared.update(node.names)
            elif isinstance(node, ast.ExceptHandler) and node.name:
                self._new.add(node.name)
        for target, statement in assignments:
            if isinstance(target, ast.Name) and target.id not in self._declared:
                value = getattr(statement, "value", None) or getattr(statement, "iter", None)
                self._values.setdefault(target.id, []).append(value)
        names = {one.arg for one in (*given.posonlyargs, *given.args, *given.kwonlyargs)}
        # As in `kept = self.kept = {}`.
        also_stored = {dotted(target) for target, node in assignments if len(getattr(node, "targets", ())) > 1}
        self.variables = names | self._values.keys()
        self.arguments = names - self._values.keys()
        for name in self._values.keys() - names:
            values = self._values[name]
            if all(map(_is_new, values)) and name not in also_stored:
                self._new.add(name)
            elif all(map(_is_new_object, values)):
                self._new_objects.add(name)
            elif len(values) == 1 and values[0] and "." in dotted(values[0]):
                self._aliases[name] = dotted(values[0])

    def _restored(self, nodes: list[ast.AST], assignments: list[tuple[ast.expr, ast.AST]]) -> set[str]:
        """What is set for a while, and put back in a `finally`, is not kept."""
        last = {one for node in nodes for part in getattr(node, "finalbody", ()) for one in ast.walk(part)}
        places = [(self._place_of(target), statement in last) for target, statement in assignments] if last else []
        return {place for place, is_last in places if is_last and (place, False) in places}

    def _place_of(self, node: ast.AST) -> str:
        if isinstance(node, ast.Subscript):
            return self._place_of(node.value)
        if isinstance(node, ast.Call):
            return f"{self._place_of(node.func)}()"
        if isinstance(node, ast.Attribute):
            return f"{self._place_of(node.value)}.{node.attr}"
        return self._aliases.get(node.id, node.id) if isinstance(node, ast.Name) else ""

    def _attribute_in(self, call: ast.Call) -> str:
        """Of `getattr` and its like."""
        name = call.args[1]
        return f"{self._place_of(call.args[0])}.{name.value if isinstance(name, ast.Constant) else '*'!s}"

    def _holds_copy(self, variable: str, line: int) -> bool:
        """As after `headers = headers.copy()`, on every way to that line."""
        given = [value for value in self._values[variable] if value is not None]
        for block in (getattr(node, field, None) for node in self._nodes for field in ("body", "orelse")):
            if isinstance(block, list) and block and block[0].lineno <= line <= block[-1].end_lineno:
                for one in block:
                    if isinstance(one, ast.Assign) and one.lineno < line and len(one.targets) == 1:
                        later = [value for value in given if one.lineno <= value.lineno <= block[-1].end_lineno]
                        if dotted(one.targets[0]) == variable and all(map(_is_copy, later)):
                            return True
        return False

    def _store(self, place: str, node: ast.AST, is_container: bool) -> None:
        owner = place.rpartition(".")[0]
        if place in self._values and self._holds_copy(place, getattr(node, "lineno", 0)):
            return
        if not {place, owner} & self._new and (is_container or owner not in self._new_objects):
            end = (getattr(node, "end_lineno", 0), getattr(node, "end_col_offset", 0))
            self.stores[place] = max(self.stores.get(place, end), end)
            if is_container:
                self.containers.add(place)

    def _ask(self, place: str, node: ast.expr) -> None:
        start = (node.lineno, node.col_offset)
        self.asks[place] = min(self.asks.get(place, start), start)

    def _note_call(self, call: ast.Call) -> None:
        name = _name_of(call)
        self.callees.add(name)
        if name in ("setattr", "__setattr__") and len(call.args) > 2:
            self._store(self._attribute_in(call), call, is_container=False)
        elif name in STORING_METHODS and isinstance(call.func, ast.Attribute):
            place = self._place_of(call.func.value)
            self._store(place, call, is_container=True)
            if name == "setdefault" and any(isinstance(one, (ast.Call, ast.Name)) for one in call.args[1:]):
                self._ask(place, call)

    def _note_filling(self, node: ast.If) -> None:
        """In `if not store.is_loaded: store.load()`, the method may lie in any module."""
        lacking = _lacking(node.test)
        if isinstance(lacking, ast.Attribute):
            for call in (one.value for one in node.body if isinstance(one, ast.Expr)):
                method = call.func if isinstance(call, ast.Call) else None
                if isinstance(method, ast.Attribute) and ast.dump(method.value) == ast.dump(lacking.value):
                    self._store(self._place_of(lacking), call, is_container=False)

    def _reads_in(self, roots: list[ast.AST], callees: set[str]) -> list[tuple[str, ast.expr]]:
        """With those that went into a variable which is read there."""
        found: list[tuple[str, ast.expr]] = []
        pending, followed = list(roots), set()
        while pending:
            node = pending.pop()
            if isinstance(node, (ast.Name, ast.Attribute)) and isinstance(node.ctx, ast.Load):
                found.append((self._place_of(node), node))
                if isinstance(node, ast.Name) and node.id not in followed:
                    followed.add(node.id)
                    pending += filter(None, self._values.get(node.id, ()))
            elif isinstance(node, ast.Call):
                found.append((self._place_of(node), node))
                callees.add(_name_of(node))
                if dotted(node.func) in ("getattr", "hasattr") and len(node.args) > 1:
                    found.append((self._attribute_in(node), node))
            pending += ast.iter_child_nodes(node)
        return found
