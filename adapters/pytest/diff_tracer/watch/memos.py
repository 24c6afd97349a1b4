"""What an example can use without calling it: a result that was kept, or code that is still under way."""

from __future__ import annotations

import dis
import functools
import sys
import weakref
from collections.abc import Callable, Iterator
from types import CodeType, FrameType, FunctionType, MethodType
from typing import Any

from ..known import MEMO_WORDS
from ..real import Real

LRU_CACHE = type(functools.lru_cache(len))
SUBSCRIPT = dis.opmap.get("BINARY_SUBSCR")
PART_OF_A_LOOKUP = ("__getitem__", "__class_getitem__", "__missing__", "__hash__", "__eq__", "__index__")


def is_memo(frame: FrameType) -> bool:
    """For code that we do not watch, such as a library's decorator or descriptor."""
    name = f"{frame.f_globals.get('__name__')} {frame.f_code.co_name}"
    return not name.startswith("_pytest") and (name.endswith(" __get__") or bool(MEMO_WORDS.search(name)))


def is_factory(frame: FrameType) -> bool:
    """A `defaultdict` calls its factory from within a subscript, and keeps the result."""
    caller = frame.f_back
    if caller is None or frame.f_code.co_name in PART_OF_A_LOOKUP:
        return False
    return caller.f_code.co_code[caller.f_lasti] == SUBSCRIPT


def code_of(function: Any) -> CodeType | None:
    """Asks nothing of an object that could run code to answer."""
    function = function.__func__ if type(function) is MethodType else function
    return function.__code__ if type(function) is FunctionType else None


def frames_of_other_threads() -> Iterator[FrameType]:
    for thread, top in Real.thread_frames().items():
        frame: FrameType | None = None if thread == Real.thread() else top
        while frame is not None:
            yield frame
            frame = frame.f_back


def has_worker_processes() -> bool:
    """Unlike `active_children`, this reaps none."""
    children = getattr(sys.modules.get("multiprocessing.process"), "_children", ())
    return any(getattr(child._popen, "returncode", 0) is None for child in tuple(children))


class LruCache:
    """A hit runs no Python code, but it is counted."""

    def __init__(self, wrapper: Any, name: int, is_watched: bool) -> None:
        self.name = name
        # Whether we see its function being called.
        self.is_watched = is_watched
        self.wrapper = weakref.ref(wrapper)
        self._counts = self._count()

    def _count(self) -> tuple[int, int]:
        wrapper = self.wrapper()
        return (0, 0) if wrapper is None else LRU_CACHE.cache_info(wrapper)[:2]

    def use(self) -> tuple[bool, bool]:
        """Since the last time: whether it was used, and whether it missed."""
        before, self._counts = self._counts, self._count()
        return before != self._counts, before[1] != self._counts[1]


def hear_of_wrappers(made: Callable[[Any, Any, FrameType], None]) -> None:
    """`made` gets a wrapper, its function, and the frame that applied the one to the other."""
    update_wrapper = functools.update_wrapper

    @functools.wraps(update_wrapper)
    def update(wrapper: Any, wrapped: Any, *arguments: Any, **keywords: Any) -> Any:
        frame = Real.frame(1)
        while frame.f_back is not None and frame.f_globals is vars(functools):
            frame = frame.f_back
        made(wrapper, wrapped, frame)
        return update_wrapper(wrapper, wrapped, *arguments, **keywords)

    functools.update_wrapper = update
