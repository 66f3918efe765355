"""Marks checked per second. Every mark differs, so that no cache answers for another.

python benchmarks/marks.py [MARKS_IN_A_ROUND]
"""

import random
import sys
from collections.abc import Callable, Sequence
from time import process_time

from precast.calc.checks import Status
from precast.calc.rules import worked
from precast.design.assessment import assess
from precast.design.mark import Mark

AIM = 1000
ROUNDS = 12


def made_up_mark(index: int, dice: random.Random) -> Mark:
    """A row of a piece list: two beams for each purlin and column."""
    kind = ("beam", "beam", "purlin", "column")[index % 4]
    length, depth = dice.uniform(5000, 9000), dice.uniform(550, 750)
    loads = {"dead_load_kn_per_m": dice.uniform(2, 12), "live_load_kn_per_m": dice.uniform(1, 8)}
    return Mark.read(
        {
            "name": f"M-{index}",
            "kind": kind,
            "length_mm": length,
            "section": {"b_mm": dice.uniform(250, 400), "h_mm": depth},
            "fck_mpa": dice.choice((35, 40, 50)),
            "release_strength_mpa": dice.choice((18, 21, 25)),
            "regime": "factory",
            "exposure_class": "II",
            "cover_mm": 30,
            "bottom_bars": [{"count": dice.randint(3, 5), "diameter_mm": 20}],
            "top_bars": [{"count": 2, "diameter_mm": 16}],
            "stirrups": {"diameter_mm": 8, "spacing_mm": 150},
            "loop": {"material": "strand", "diameter_mm": 12.7, "bundle": 3},
            "loop_position_mm": 0.2 * length,
            "loop_embedment_mm": depth - 50,
            "sling_angle_deg": 60,
            **({} if kind == "column" else loads),
        }
    )


def rate(work: Callable[[Mark], object], count: int, chosen: Callable[[Mark], bool] = bool) -> float:
    """The best of several rounds, each on new marks."""

    def once(marks: Sequence[Mark]) -> float:
        started = process_time()
        for mark in marks:
            work(mark)
        return len(marks) / (process_time() - started)

    dice = random.Random(9062)
    return max(once([*filter(chosen, (made_up_mark(index, dice) for index in range(count)))]) for _ in range(ROUNDS))


def with_worked_lines(mark: Mark) -> None:
    with worked():
        assess(mark, advise=False)


def main(count: int) -> None:
    checks = len(assess(made_up_mark(0, random.Random(0))).checks)
    plain = rate(lambda mark: assess(mark, advise=False), count)
    shown = rate(with_worked_lines, count // 4)
    advised = rate(assess, count // 4, lambda mark: assess(mark, advise=False).status is Status.FAIL)
    print(f"checked:           {plain:6.0f} marks/s, {plain / AIM:.2f} times the aim ({checks} checks a beam)")
    print(f"with worked lines: {shown:6.0f} marks/s, {plain / shown:.0f} times slower")
    print(f"failed, advised:   {advised:6.0f} marks/s, {plain / advised:.0f} times slower")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 200)
