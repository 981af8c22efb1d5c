"""Runs heavy libraries in a process of their own.

A worker then never loads them, keeps its memory, and goes on serving while they work. A file
that would exhaust the machine ends only that process.
"""

import os
import resource
import subprocess
import sys

MEMORY_BYTES = 1024**3
SECONDS = 60


class IsolatedError(Exception):
    """The process failed, or ran out of time or memory."""


def module_command(module: str, *arguments: str) -> list[str]:
    return [sys.executable, "-P", "-m", module, *arguments]


def run_isolated(module: str, given: bytes, *arguments: str) -> bytes:
    try:
        done = subprocess.run(
            module_command(module, *arguments), input=given, capture_output=True, timeout=SECONDS
        )
    except subprocess.TimeoutExpired:
        raise IsolatedError(f"{module} took over {SECONDS} s") from None
    if done.returncode:
        raise IsolatedError(done.stderr.decode(errors="replace")[-2000:])
    return done.stdout


def limit_self() -> None:
    """Called by the isolated process, first of all."""
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    os.nice(5)
