"""Hears of calls through sys.monitoring, from Python 3.12 on."""

from __future__ import annotations

import sys
from collections.abc import Callable
from types import CodeType
from typing import Any

# The others are for debuggers, coverage, profilers and optimisers.
FREE_TOOLS = (4, 3)


class Monitoring:
    # How far above `entered` the function's frame lies.
    DEPTH = 2

    def __init__(self, entered: Callable[[Any, int], None]) -> None:
        self.quiet: dict[int, None] = {}
        self._keys: dict[int, int] = {}
        self._api: Any = vars(sys)["monitoring"]
        self._tool = next(tool for tool in FREE_TOOLS if self._api.get_tool(tool) is None)
        quiet, keys, disable = self.quiet, self._keys, self._api.DISABLE

        def started(code: CodeType, offset: int) -> object:
            key = keys[id(code)]
            if key in quiet:
                return disable
            entered(quiet, key)
            return None

        self._api.use_tool_id(self._tool, "diff-tracer")
        self._api.register_callback(self._tool, self._api.events.PY_START, started)

    def watch(self, code: CodeType, key: int) -> CodeType:
        """Gives a copy with a table of lines of its own, which the caller keeps alive."""
        code = code.replace(co_linetable=bytes(bytearray(code.co_linetable)))
        self._keys[id(code)] = key
        self._api.set_local_events(self._tool, code, self._api.events.PY_START)
        return code

    def listen_again(self) -> None:
        self.quiet.clear()
        self._api.restart_events()
