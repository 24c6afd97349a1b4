"""What the adapter is told, and the variables that told it."""

from __future__ import annotations

import os
from typing import NamedTuple

from .real import Real, read_file

PLAN = "DIFF_TRACER_PLAN"
LOADER = "-p diff_tracer_pytest"

Example = tuple[str, str, str]


class Plan(NamedTuple):
    root: str
    skip: frozenset[Example]
    shard: tuple[int, int]
    logs: str
    outlines: str
    file: str
    home: str
    has_loader: bool


def take_plan(home: str) -> Plan:
    """Only our own words leave the variables, since a script in between may have added others."""
    file = os.environ.pop(PLAN)
    given = Real.from_json(read_file(file).decode())
    folders = os.environ.get("PYTHONPATH", "").split(os.pathsep)
    remains = {
        "PYTHONPATH": os.pathsep.join(folder for folder in folders if folder != home),
        "PYTEST_ADDOPTS": os.environ.get("PYTEST_ADDOPTS", "").replace(f"{LOADER} ", "").replace(LOADER, ""),
    }
    for name, before in given["environment"].items():
        value = remains.get(name) or before
        if value is None or name == PLAN:
            os.environ.pop(name, None)
        else:
            os.environ[name] = value
    index, count = given["shard"]
    skip = frozenset(map(tuple, given["skip"]))
    return Plan(
        given["root"],
        skip,
        (index, count),
        given["logs"],
        given["outlines"],
        file,
        home,
        "PYTEST_ADDOPTS" in given["environment"],
    )


def hand_on(plan: Plan) -> None:
    """For xdist's workers, which get the search path from their controller."""
    os.environ[PLAN] = plan.file
    if plan.has_loader:
        os.environ["PYTEST_ADDOPTS"] = f"{LOADER} {os.environ.get('PYTEST_ADDOPTS', '')}".rstrip()
