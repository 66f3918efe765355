"""How long the example house takes to design, from its TOML to every bar, as a share of one second of one core.

    python benchmarks/house.py

Each run starts with no plate already solved. Importing the library is not counted.
"""

import os
import sys
from statistics import median
from time import process_time

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from precast.design.house.design import design_house
from precast.exchange.house import example_house
from precast.mechanics.plates import bending

RUNS, TARGET_SECONDS = 7, 1.0


def seconds(*, lines: bool) -> float:
    bending._under_unit_load.cache_clear()
    bending._shapes.cache_clear()
    started = process_time()
    design_house(example_house(), lines=lines)
    return process_time() - started


def main() -> int:
    first = seconds(lines=True)
    design = design_house(example_house())
    checks = sum(len(member.checks) for member in design.members)
    print(f"{len(design.members)} members, {checks} checks")
    worked, bare = (median(seconds(lines=lines) for _ in range(RUNS)) for lines in (True, False))
    for name, time in (("first run", first), ("with worked lines", worked), ("without them", bare)):
        print(f"{name:>18}: {time:.2f} s, {time / TARGET_SECONDS:.0%} of the target")
    return int(max(first, worked) >= TARGET_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
