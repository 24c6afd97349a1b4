"""Writes the outlines of the files that standard input lists, into the folder that is its argument."""

import json
import os
import sys

if __name__ == "__main__":
    sys.dont_write_bytecode = True
    sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))
    from diff_tracer.outline.folder import outline_in

    for path in json.load(sys.stdin.buffer):
        try:
            with open(path, "rb") as file:
                outline_in(sys.argv[1], file.read(), has_compiled=False)
        except OSError:
            continue  # With no outline it counts whole.
