"""`precast plan` beside the due-date plan and the lower bound. Each search is the whole command, in its own process.

python benchmarks/production.py                  made-up plants and beds, in about two minutes
python benchmarks/production.py SECONDS FILE...  problem files; one with a `reference_cost` is compared with that too
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any, NamedTuple

from precast.planning.production.annealing.compiler import Compiler
from precast.planning.production.effort import Effort
from precast.planning.production.planner import plan
from precast.planning.production.problem import Problem

Json = dict[str, Any]

START = date(2027, 3, 1)
WEEKS = 16


class Product(NamedTuple):
    """`share` of the plant's pieces; `lines` for each 2000 of them."""

    share: float
    lines: int
    line_mm: int
    most: int | None
    usual_mm: int
    area_m2: float
    cycle_days: int


PRODUCTS = {
    "column": Product(0.11, 2, 26_000, 2, 10_000, 0.2, 1),
    "beam": Product(0.09, 1, 55_000, None, 8_000, 0.2, 2),
    "purlin": Product(0.2, 1, 70_000, None, 9_000, 0.05, 1),
    "slab": Product(0.55, 1, 120_000, None, 6_500, 0.13, 1),
    "panel": Product(0.05, 2, 12_500, 1, 8_000, 0.18, 1),
}


def made_up_plant(pieces: int, dice: Random) -> Json:
    """Each family is wanted on site in a few deliveries, spread over the season."""
    size = max(pieces // 2000, 1)
    problem = _empty({"late_piece_day": 500, "pour": 400, "changeover": 900, "stock_m3_day": 3}, 45 * size)
    for kind, product in PRODUCTS.items():
        names = [f"{kind} {number}" for number in range(3 * size + 1)]
        shape = {"families": names, "length_mm": product.line_mm, "max_pieces": product.most, "changeover_days": 1}
        problem["lines"] += [{"name": f"{kind} line {number}", **shape} for number in range(product.lines * size)]
        for name in names:
            problem["families"].append({"name": name, "gap_mm": 200, "cycle_days": product.cycle_days, "cure_days": 7})
            lengths = [10 * round(product.usual_mm * dice.uniform(0.06, 0.14)) for _ in range(10)]
            deliveries = [21 + 7 * WEEKS * (part + dice.random()) / 5 for part in range(5)]
            for length in dice.choices(lengths, k=round(pieces * product.share / len(names))):
                due = START + timedelta(round(dice.choice(deliveries) + dice.uniform(0, 10)))
                _add_piece(problem, name, length, round(product.area_m2 * length / 1000, 3), due)
    return problem


def made_up_beds(pours: int, dice: Random) -> Json:
    """Beds sawn in three, so that the best plan wastes nothing and is known."""
    problem = _empty({"pour": 1}, 1000) | {"reference_cost": pours}
    problem["families"] = [{"name": "beam", "gap_mm": 0, "cycle_days": 1, "cure_days": 1}]
    problem["lines"] = [{"name": "bed", "families": ["beam"], "length_mm": 40_000, "changeover_days": 0}]
    for _ in range(pours):
        left, right = 40 * dice.randint(255, 370), 40 * dice.randint(255, 370)
        for length in (left, right, 40_000 - left - right):
            _add_piece(problem, "beam", length, 1, START + timedelta(365))
    return problem


def _empty(costs: Json, concrete: float) -> Json:
    calendar = {"start": str(START), "weekdays": [1, 2, 3, 4, 5], "holidays": ["2027-03-26", "2027-04-21"]}
    return calendar | {"concrete_m3_per_day": concrete, "costs": costs, "families": [], "lines": [], "pieces": []}


def _add_piece(problem: Json, family: str, length: int, volume: float, due: date) -> None:
    name = f"P{len(problem['pieces'])}"
    problem["pieces"].append({"id": name, "family": family, "length_mm": length, "volume_m3": volume, "due": str(due)})


def made_up(folder: Path) -> Iterator[tuple[Path, float]]:
    for make, size, seconds in (
        (made_up_plant, 2000, 10),
        (made_up_plant, 20_000, 60),
        *((made_up_beds, pours, 8) for pours in (20, 40, 80)),
    ):
        file = folder / f"{make.__name__.removeprefix('made_up_')} {size}"
        file.write_text(json.dumps(make(size, Random(size))))
        yield file, seconds


def searched(file: Path, seconds: float) -> tuple[Json, float, float]:
    """The plan, the seconds that the command took, and its peak memory in MB."""
    began = monotonic()
    command = [sys.executable, "-m", "precast", "plan", str(file), f"--seconds={seconds}", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        usage = os.wait4(process.pid, 0)[2]
    return json.loads(output), monotonic() - began, usage.ru_maxrss / 1024


def compare(file: Path, seconds: float) -> None:

    found, took, memory = searched(file, seconds)
    given = json.loads(file.read_text())
    baseline, cost = plan(Problem.read(given), Effort(moves=0)).figures, found["cost"]
    reference = f"{cost / given['reference_cost']:.3f}" if "reference_cost" in given else "-"
    print(
        f"{file.name:<16}{took:>7.1f}{memory:>6.0f}{cost / baseline.cost:>12.3f}{reference:>13}"
        f"{cost / found['lower_bound']:>9.3f}{found['figures']['late_pieces']:>6}{baseline.late_pieces:>16}",
        flush=True,
    )


def main(arguments: list[str]) -> None:

    Compiler().wait(lambda: True)
    print("problem               s    MB  / due date  / reference  / bound  late  late, due date")
    with TemporaryDirectory() as folder:
        given = [(Path(name), float(arguments[0])) for name in arguments[1:]]
        for file, seconds in given or made_up(Path(folder)):
            compare(file, seconds)


if __name__ == "__main__":
    main(sys.argv[1:])
