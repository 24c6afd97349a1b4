"""Hooks of pytest in which no error of ours can reach the run."""

from __future__ import annotations

import functools
from collections.abc import Callable, Generator
from typing import Any, TypeVar, cast

import pytest

from .log import Log

Around = Generator[None, Any, None]
Method = TypeVar("Method", bound=Callable[..., Around])


class Plugin:
    log: Log


def around(method: Method) -> Method:
    """The method yields once, while the other plugins do their work, and is then sent their outcome."""

    @pytest.hookimpl(hookwrapper=True, tryfirst=True, optionalhook=True)
    @functools.wraps(method)
    def guarded(self: Plugin, *arguments: object) -> Around:
        steps = method(self, *arguments)

        def advance(outcome: object) -> None:
            try:
                if not self.log.is_broken and not self.log.is_forked:
                    steps.send(outcome)
            except StopIteration:
                return
            except Exception as error:
                self.log.give_up(f"{method.__name__}: {error!r}")

        advance(None)
        advance((yield))

    return cast(Method, guarded)


def hook(method: Callable[..., None]) -> Callable[..., None]:
    """For one that need not wrap the others, which is cheaper."""

    @pytest.hookimpl(optionalhook=True)
    @functools.wraps(method)
    def guarded(self: Plugin, *arguments: object) -> None:
        try:
            if not self.log.is_broken and not self.log.is_forked:
                method(self, *arguments)
        except Exception as error:
            self.log.give_up(f"{method.__name__}: {error!r}")

    return guarded


def excuse_warnings(manager: pytest.PytestPluginManager, log: Log) -> None:
    """pytest reads a source to show a warning's line, in a hook that cannot be wrapped."""
    starts: list[int] = []

    class Before:
        @pytest.hookimpl(tryfirst=True)
        def pytest_warning_recorded(self) -> None:
            starts.append(log.mark())

    class After:
        @pytest.hookimpl(trylast=True)
        def pytest_warning_recorded(self) -> None:
            if starts:
                log.add("excused", marks=(starts.pop(), log.mark()))

    manager.register(Before(), "diff-tracer-before-warning")
    manager.register(After(), "diff-tracer-after-warning")
