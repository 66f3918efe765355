"""What a whole process costs, start-up included."""

import os
import subprocess
import sys
from typing import NamedTuple

YARDSTICK = "import pandas, sqlalchemy"


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def python(*words: object) -> Cost:
    """Processor time and peak memory. A command may answer no, but must not fail."""
    with subprocess.Popen([sys.executable, *map(str, words)], stdout=subprocess.PIPE, text=True) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{words} failed: {output}")
    return Cost(
        usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output
    )


def precast(*words: object) -> Cost:
    return python("-m", "precast", "--user", "benchmark", *words)


def yardstick() -> float:
    return min(python("-c", YARDSTICK).seconds for _ in range(5))
