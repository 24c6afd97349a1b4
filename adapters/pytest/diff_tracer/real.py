"""The system's own functions, as they were before any test could patch them."""

from __future__ import annotations

import _thread
import hashlib
import json
import os
import sys
import time
from typing import Any


class Real:
    """pyfakefs and freezegun also replace what a module holds by name, but leave a class alone."""

    access = staticmethod(os.access)
    clock = staticmethod(time.perf_counter)
    close = staticmethod(os.close)
    frame = staticmethod(sys._getframe)
    from_json = staticmethod(json.JSONDecoder().decode)
    link = staticmethod(os.link)
    open = staticmethod(os.open)
    pid = staticmethod(os.getpid)
    read = staticmethod(os.read)
    real_path: Any = staticmethod(os.path.realpath)
    rename = staticmethod(os.replace)
    sha256 = staticmethod(hashlib.sha256)
    stat = staticmethod(os.stat)
    thread = staticmethod(_thread.get_ident)
    thread_frames = staticmethod(sys._current_frames)
    to_json = staticmethod(json.JSONEncoder(separators=(",", ":")).encode)
    write = staticmethod(os.write)


BINARY: int = getattr(os, "O_BINARY", 0)
READING = os.O_RDONLY | BINARY
APPENDING = os.O_WRONLY | os.O_CREAT | os.O_APPEND | BINARY


def read_file(path: str) -> bytes:
    descriptor = Real.open(path, READING)
    try:
        return b"".join(iter(lambda: Real.read(descriptor, 1 << 20), b""))
    finally:
        Real.close(descriptor)


def append_to_file(path: str, text: str) -> None:
    descriptor = Real.open(path, APPENDING, 0o600)
    try:
        rest = memoryview(text.encode())
        while rest:
            rest = rest[Real.write(descriptor, rest) :]
    finally:
        Real.close(descriptor)


def digest_of(text: str) -> str:
    return Real.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()[:16]
