"""`precast plan` beside a due-date plan and the lower bound. Each search is the whole command, in its own process.

python benchmarks/production.py                  made-up plants and beds, in about two minutes
python benchmarks/production.py --tool PROGRAM   the same sizes from another program, which also gives the baseline
                                                 and checks each plan: `plant|beds SIZE SEED`, `baseline`, `check`
"""

import json
import os
import subprocess
import sys
from argparse import ArgumentParser, RawTextHelpFormatter
from datetime import date, timedelta
from itertools import product
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import monotonic
from typing import Any, NamedTuple

from precast.planning.production.annealing.compiler import Compiler
from precast.planning.production.effort import Effort
from precast.planning.production.planner import plan
from precast.planning.production.problem import Pour, Problem
from precast.planning.production.validator import Validator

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
    for kind, made in PRODUCTS.items():
        names = [f"{kind} {number}" for number in range(3 * size + 1)]
        shape = {"families": names, "length_mm": made.line_mm, "max_pieces": made.most, "changeover_days": 1}
        problem["lines"] += [{"name": f"{kind} line {number}", **shape} for number in range(made.lines * size)]
        for name in names:
            problem["families"].append({"name": name, "gap_mm": 200, "cycle_days": made.cycle_days, "cure_days": 7})
            lengths = [10 * round(made.usual_mm * dice.uniform(0.06, 0.14)) for _ in range(10)]
            deliveries = [21 + 7 * WEEKS * (part + dice.random()) / 5 for part in range(5)]
            for length in dice.choices(lengths, k=round(pieces * made.share / len(names))):
                due = START + timedelta(round(dice.choice(deliveries) + dice.uniform(0, 10)))
                _add_piece(problem, name, length, round(made.area_m2 * length / 1000, 3), due)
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


class Trial(NamedTuple):
    """`aim` is the cost over the problem's `reference_cost`."""

    kind: str
    size: int
    seconds: float
    aim: float


TRIALS = (
    Trial("plant", 2000, 10, 0.87),
    Trial("plant", 20_000, 60, 0.82),
    *(Trial("beds", pours, 8, 1) for pours in (20, 40, 80)),
)


def searched(file: Path, seconds: float) -> tuple[Json, float, float]:
    """The plan, the seconds that the command took, and its peak memory in MB."""
    began = monotonic()
    command = [sys.executable, "-m", "precast", "plan", str(file), f"--seconds={seconds}", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        usage = os.wait4(process.pid, 0)[2]
    return json.loads(output), monotonic() - began, usage.ru_maxrss / 1024


def asked(tool: Path, *words: object) -> Json:
    answer: Json = json.loads(subprocess.check_output([sys.executable, tool, *map(str, words)]))
    return answer


def compare(trial: Trial, seed: int, tool: Path | None, folder: Path) -> str:
    make = made_up_plant if trial.kind == "plant" else made_up_beds
    given = asked(tool, trial.kind, trial.size, seed) if tool else make(trial.size, Random(trial.size + seed))
    file, plan_file, problem = folder / "problem.json", folder / "plan.json", Problem.read(given)
    file.write_text(json.dumps(given))
    found, took, memory = searched(file, trial.seconds)
    if tool:
        plan_file.write_text(json.dumps(found))
        found["cost"] = asked(tool, "check", file, plan_file)["cost"]
        baseline = Validator(problem).figures([Pour.read(pour) for pour in asked(tool, "baseline", file)["pours"]])
    else:
        baseline = plan(problem, Effort(moves=0)).figures
    cost, reference = found["cost"], given.get("reference_cost")
    shares = f"{cost / reference:>7.3f}{trial.aim:>6.2f}{baseline.cost / reference:>10.3f}" if reference else " " * 23
    return (
        f"{trial.kind:<6}{trial.size:>6}{seed:>5}{trial.seconds:>8}{took:>7.1f}{memory:>6.0f}{shares}"
        f"{cost / baseline.cost:>11.3f}{cost / found['lower_bound']:>8.3f}"
        f"{found['figures']['late_pieces']:>7}{baseline.late_pieces:>10}"
    )


def main() -> None:
    parser = ArgumentParser(description=__doc__, formatter_class=RawTextHelpFormatter)
    parser.add_argument("--tool", type=Path)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1])
    parser.add_argument("--sizes", type=int, nargs="+", help="only the rows of these sizes")
    chosen = parser.parse_args()
    Compiler().wait(lambda: True)
    print("                         seconds          over reference_cost         cost over        late pieces")
    print("problem      seed allowed   took    MB   cost   aim  baseline   baseline   bound   plan  baseline")
    with TemporaryDirectory() as folder:
        for trial, seed in product(TRIALS, chosen.seeds):
            if trial.size in (chosen.sizes or [trial.size]):
                print(compare(trial, seed, chosen.tool, Path(folder)), flush=True)


if __name__ == "__main__":
    main()
