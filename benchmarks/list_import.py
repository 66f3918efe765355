"""The whole `precast import` command on 3,000 different marks of ten pieces each, beside 300.

python benchmarks/list_import.py [POSTGRESQL_URL]
"""

import json
from pathlib import Path
from random import Random
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from commands import YARDSTICK, precast, yardstick
from ten_years import scratch_databases

FEW, MANY, AIM, AIM_IN_YARDSTICKS = 300, 3000, 12, 20
ROUNDS = 3
HEADER = (
    "mark,kind,quantity,length_mm,section_cm,fck_mpa,release_strength_mpa,regime,exposure_class,cover_mm,bottom_bars,"
    "top_bars,stirrups,loop,loop_position_mm,loop_embedment_cm,sling_angle_deg,dead_load_kn_per_m,live_load_kn_per_m,"
    "designer"
)


def row(number: int, dice: Random) -> str:
    length, depth = 5000 + number, dice.randint(60, 75)
    return (
        f"V-{number},beam,10,{length},{dice.randint(30, 40)}x{depth},{dice.choice((35, 40, 50))},25,factory,II,30,"
        f"4Ø20,3Ø16,Ø8 @ 15,3 strands 12.7,{length // 5},{depth - 5},60,"
        f"{dice.randint(4, 12)},{dice.randint(2, 8)},design office"
    )


def importing(marks: int, database: str, folder: str) -> float:
    dice, file = Random(9062), Path(folder, "list.csv")
    file.write_text("\n".join([HEADER, *(row(number, dice) for number in range(marks))]), encoding="utf-8")
    started = perf_counter()
    cost = precast("--db", database, "import", file, "--project", "Benchmark", "--json")
    seconds = perf_counter() - started
    pieces = json.loads(cost.output)["added"]
    print(f"{marks:5} marks, {pieces:6} pieces: {seconds:.1f} s ({cost.seconds:.1f} of CPU), {cost.megabytes:.0f} MB")
    return seconds


def main() -> None:
    rounds = []
    for _ in range(ROUNDS):
        with scratch_databases(2) as (one, other), TemporaryDirectory() as folder:
            rounds.append((importing(FEW, one, folder), importing(MANY, other, folder), yardstick()))
    few, many, base = map(median, zip(*rounds, strict=True))
    print(f"ten times the marks take {many / few:.1f} times as long (aim: at most {AIM})")
    print(f"they take {many / base:.1f} times `{YARDSTICK}` (aim: at most {AIM_IN_YARDSTICKS})")


if __name__ == "__main__":
    main()
