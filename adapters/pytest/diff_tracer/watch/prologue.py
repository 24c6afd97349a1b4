"""Hears of calls up to Python 3.11, by starting each function with `quiet[key]`.

sys.settrace would double the time of the whole run, and belongs to coverage.py and pdb.
The lookup runs no Python code while the key is there. It makes no new line event, and no new name.
"""

from __future__ import annotations

import dis
import re
import sys
from collections.abc import Callable, Iterator
from itertools import groupby
from types import CodeType
from typing import Any

OPS = dis.opmap
LOCATION_ENTRY = re.compile(rb"[\x80-\xff][\x00-\x7f]*")
EXCEPTION_NUMBER = re.compile(rb"[\x40-\x7f\xc0-\xff]*[\x00-\x3f\x80-\xbf]")
NO_COLUMNS, LONG_FORM = 13, 14


def _instruction(op: int, argument: int = 0, units: int = 1) -> bytes:
    digits = argument.to_bytes(max(units, (argument.bit_length() + 7) // 8), "big")
    return b"".join(bytes([dis.EXTENDED_ARG, digit]) for digit in digits[:-1]) + bytes([op, digits[-1]])


def _location(kind: int, units: int, lines: int, *more: int) -> bytes:
    entry = [0x80 | kind << 3 | units - 1]
    for number in (-lines << 1 | 1 if lines < 0 else lines << 1, *more):
        while number >= 64:
            entry.append(0x40 | number & 63)
            number >>= 6
        entry.append(number)
    return bytes(entry)


def _shifted_exceptions(table: bytes, units: int) -> Iterator[int]:
    """An entry is four numbers: start, length, target and depth."""
    for at, digits in enumerate(EXCEPTION_NUMBER.findall(table)):
        number = sum((digit & 63) << 6 * place for place, digit in enumerate(reversed(digits)))
        number += units if at % 2 == 0 else 0
        first = 0x80 if at % 4 == 0 else 0
        for place in reversed(range(max(1, (number.bit_length() + 5) // 6))):
            yield first | (0x40 if place else 0) | number >> 6 * place & 63
            first = 0


def _insert_3_11(code: Any, prologue: bytes) -> dict[str, bytes]:
    """Jumps are relative, so only the tables change."""
    start = code.co_code[::2].index(OPS["RESUME"]) + 1
    units = len(prologue) // 2
    entries = LOCATION_ENTRY.findall(code.co_linetable)
    at = covered = 0
    while covered < start:
        covered += (entries[at][0] & 7) + 1
        at += 1
    if covered != start:
        raise ValueError("a location spans the start of the function")
    positions = [position for position, _ in zip(code.co_positions(), range(start + 1))]
    line, end_line, column, end_column = positions[start]
    step = 0
    if line is not None:
        step = line - positions[start - 1][0]
        columns = [0 if one is None else one + 1 for one in (column, end_column)]
        entries[at] = _location(LONG_FORM, (entries[at][0] & 7) + 1, 0, end_line - line, *columns)
    entries[at:at] = [_location(NO_COLUMNS, 1, step), _location(NO_COLUMNS, 1, 0) * (units - 1)]
    return {
        "co_code": code.co_code[: 2 * start] + prologue + code.co_code[2 * start :],
        "co_linetable": b"".join(entries),
        "co_exceptiontable": bytes(_shifted_exceptions(code.co_exceptiontable, units)),
    }


def _line_table(first: int, lines: list[int | None]) -> dict[str, bytes]:
    """From the line of each unit of two bytes."""
    is_old = sys.version_info < (3, 10)
    table = bytearray()
    for line, run in groupby(lines):
        size = 2 * len(list(run))
        step = -128 if line is None else line - first
        first = first if line is None else line
        while line is not None and abs(step) > 127:
            table += bytes([0, 127 if step > 0 else 129])
            step -= 127 if step > 0 else -127
        if is_old:
            table += bytes([0, step & 255])
            step = 0
        while size > 0:
            table += bytes([min(size, 254), step & 255])
            size, step = size - 254, -128 if line is None else 0
    return {"co_lnotab" if is_old else "co_linetable": bytes(table)}


def _insert_3_9(code: Any, prologue: bytes) -> dict[str, bytes]:
    """Also for 3.10. Jumps are absolute, and one that grows by a unit moves all that follows."""
    scale = 2 if sys.version_info < (3, 10) else 1
    starts = {at: line for at, _, line in code.co_lines()} if scale == 1 else dict(dis.findlinestarts(code))
    ops: list[int] = []
    arguments, lines, sizes = [], [], []
    index_of: dict[int, int] = {}
    targets: dict[int, int] = {}
    line, argument, size = None, 0, 0
    for unit, (op, byte) in enumerate(zip(code.co_code[::2], code.co_code[1::2])):
        line = starts.get(2 * unit, line)
        index_of[unit] = len(ops)
        argument, size = argument << 8 | byte, size + 1
        if op != dis.EXTENDED_ARG:
            if op in dis.hasjabs or op in dis.hasjrel:
                targets[len(ops)] = argument // scale + (unit + 1 if op in dis.hasjrel else 0)
            ops.append(op)
            arguments.append(argument)
            lines.append(line)
            sizes.append(size)
            argument = size = 0
    start = 1 if ops[0] == OPS.get("GEN_START") else 0
    units = len(prologue) // 2
    before: list[int] = []
    while sizes != before:
        before, offsets = list(sizes), [0]
        for size in sizes:
            offsets.append(offsets[-1] + size)
        for at, target in targets.items():
            origin = offsets[at + 1] if ops[at] in dis.hasjrel else -units
            arguments[at] = (offsets[index_of[target]] - origin) * scale
            sizes[at] = max(sizes[at], (arguments[at].bit_length() + 7) // 8)
    body = b"".join(map(_instruction, ops, arguments, sizes))
    unit_lines = [line for line, size in zip(lines, sizes) for _ in range(size)]
    unit_lines[start:start] = [unit_lines[start]] * units
    return {
        "co_code": body[: 2 * start] + prologue + body[2 * start :],
        **_line_table(code.co_firstlineno, unit_lines),
    }


class Prologue:
    # How far above `entered` the function's frame lies.
    DEPTH = 1

    def __init__(self, entered: Callable[[Any, int], None], escaped: Callable[[], None]) -> None:
        class Quiet(dict[int, None]):
            __missing__ = entered

            # A code object is hashed and compared by its constants.
            __hash__ = object.__hash__  # type: ignore[assignment]
            __eq__ = object.__eq__

            def __reduce__(self) -> tuple[type, tuple[int]]:
                """cloudpickle and dill send code to processes that we are not in. Any key can be looked up in this."""
                escaped()
                return range, (1 << 30,)

        self.quiet: dict[int, None] = Quiet()

    def watch(self, code: CodeType, key: int) -> CodeType:
        count = len(code.co_consts)
        is_new = sys.version_info >= (3, 11)
        prologue = b"".join(
            [
                _instruction(OPS["LOAD_CONST"], count),
                _instruction(OPS["LOAD_CONST"], count + 1),
                _instruction(OPS["BINARY_SUBSCR"]),
                _instruction(OPS["CACHE"]) * 4 if is_new else b"",
                _instruction(OPS["POP_TOP"]),
            ]
        )
        changes: dict[str, Any] = (_insert_3_11 if is_new else _insert_3_9)(code, prologue)
        constants = (*code.co_consts, self.quiet, key)
        return code.replace(co_consts=constants, co_stacksize=max(code.co_stacksize, 2), **changes)

    def listen_again(self) -> None:
        self.quiet.clear()
