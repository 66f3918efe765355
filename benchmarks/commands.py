"""What a whole process costs, start-up included."""

import json
import resource
import subprocess
import sys
from statistics import median
from typing import NamedTuple

YARDSTICK = "import pandas, sqlalchemy"


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def python(*words: object) -> Cost:
    """Processor time and peak memory. A small process starts it, or it would begin with this one's peak."""
    return Cost(*json.loads(subprocess.check_output([sys.executable, __file__, *map(str, words)])))


def precast(*words: object) -> Cost:
    return python("-m", "precast", "--user", "benchmark", *words)


def yardstick() -> float:
    return median(python("-c", YARDSTICK).seconds for _ in range(5))


def _measure(words: list[str]) -> Cost:
    """A command may answer no, but must not fail."""
    ran = subprocess.run([sys.executable, *words], stdout=subprocess.PIPE, text=True, check=False)
    if ran.returncode not in (0, 1):
        sys.exit(ran.stdout)
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(usage.ru_utime + usage.ru_stime, megabytes, ran.stdout)


if __name__ == "__main__":
    print(json.dumps(_measure(sys.argv[1:])))
