"""The folder of outlines, which lasts from run to run."""

from __future__ import annotations

import gc
import warnings
from typing import cast

from ..real import Real, append_to_file, read_file
from .parts import WHOLE, Outline, outline_of


def _made_from(source: bytes, has_compiled: bool) -> Outline:
    # A syntax tree is many objects and no cycle, and would set the collector going again and again.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore" if has_compiled else "error")
            if not has_compiled:
                # A fault in one body fails the import of all, and so may a warning.
                compile(source, "", "exec", dont_inherit=True)
            return outline_of(source)
    except (SyntaxError, ValueError):
        return WHOLE
    finally:
        if was_collecting:
            gc.enable()


def outline_in(folder: str, source: bytes, has_compiled: bool) -> Outline:
    file = f"{folder}/{Real.sha256(source).hexdigest()[:32]}.json"
    try:
        return cast(Outline, Real.from_json(read_file(file).decode()))
    except (OSError, ValueError):
        pass
    try:
        outline = _made_from(source, has_compiled)
    except RecursionError:
        outline = WHOLE
    draft = f"{file}.{Real.pid()}.{Real.thread()}.{Real.clock()}"
    append_to_file(draft, Real.to_json(outline))
    Real.rename(draft, file)
    return outline
