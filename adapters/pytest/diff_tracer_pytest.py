"""The plugin that pytest finds through diff_tracer.dist-info. It loads the rest. PYTEST_DONT_REWRITE"""

from __future__ import annotations

import os
import sys
from importlib.machinery import FileFinder, SourceFileLoader
from types import CodeType

import pytest

PYTHONS = [(3, minor) for minor in range(9, 14)]
PYTESTS = ["7", "8", "9"]


class UnlistedLoader(SourceFileLoader):
    """Code with a name in angle brackets stays out of coverage reports and pytest's tracebacks."""

    def get_code(self, fullname: str) -> CodeType | None:
        def renamed(code: CodeType) -> CodeType:
            constants = tuple(renamed(one) if isinstance(one, CodeType) else one for one in code.co_consts)
            return code.replace(co_filename=f"<{fullname}>", co_consts=constants)

        code = super().get_code(fullname)
        return code and renamed(code)


def start(manager: pytest.PytestPluginManager) -> None:
    home = os.path.dirname(__file__)
    for name in ("", "outline", "watch"):
        folder = os.path.join(home, "diff_tracer", name).rstrip(os.sep)
        sys.path_importer_cache[folder] = FileFinder(folder, (UnlistedLoader, [".py"]))
    from diff_tracer.log import Log
    from diff_tracer.plan import take_plan

    plan = take_plan(home)
    log = Log(plan.logs)
    try:
        has_lock = "t" not in getattr(sys, "abiflags", "")
        if sys.implementation.name != "cpython" or sys.version_info[:2] not in PYTHONS or not has_lock:
            log.give_up(f"it does not know {sys.implementation.name} {sys.version.split()[0]}")
        elif pytest.__version__.split(".")[0] not in PYTESTS:
            log.give_up(f"it does not know pytest {pytest.__version__}")
        else:
            from diff_tracer.plugin import register

            register(manager, plan, log)
    except Exception as error:
        log.give_up(repr(error))


def pytest_addoption(pluginmanager: pytest.PytestPluginManager) -> None:
    if "DIFF_TRACER_PLAN" in os.environ:
        try:
            start(pluginmanager)
        except Exception:
            return  # With no log, every example runs.
