"""Trucks used, beside the same planner with no stacking and beside the lower bound. Every plan is validated.

python benchmarks/loads.py [PIECES...]    the demo's shed at these sizes, on the made-up vehicles; a few seconds
"""

import sys
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from importlib.resources import files
from time import process_time

from precast.demo.layout import shed
from precast.design.settings import DEFAULT_SETTINGS
from precast.exchange.reading import read_job
from precast.planning.loads.bodies import body_of
from precast.planning.loads.bound import lower_bound
from precast.planning.loads.examples import example_vehicles
from precast.planning.loads.job import Cargo, Job
from precast.planning.loads.planner import plan
from precast.planning.loads.validator import Loaded, breaches_between
from precast.planning.loads.vehicles import LoadRules

START = date(2027, 3, 1)
ERECTED_IN_A_DAY = 25


def shed_job(pieces: int, rules: LoadRules) -> Job:
    listed = read_job("shed.toml", files("precast.demo").joinpath("shed.toml").read_bytes()).marks
    bodies = {each.mark.name: body_of(each.mark, DEFAULT_SETTINGS, rules) for each in listed}
    cargo = [
        Cargo(str(rank), body, rank, START + timedelta(rank // ERECTED_IN_A_DAY))
        for rank, each in enumerate(shed(pieces))
        if (body := bodies[each.mark])
    ]
    return Job(cargo, example_vehicles(), rules)


def trucks_for(job: Job) -> int:
    found, pieces = plan(job), {piece.id: piece for piece in job.pieces}
    loads = [Loaded(trip, pieces, job.rules) for trip in found.trips]
    breaches = [*(breach for load in loads for breach in load.breaches), *breaches_between(loads)]
    if breaches or found.left_out or any(load.permits for load in loads):
        raise SystemExit(f"the plan is not valid: {breaches[:3]}")
    return len(loads)


def main(sizes: Sequence[int]) -> None:
    print("pieces  order     trucks  bound  / bound  / unstacked  CPU s, with the validator")
    for size in sizes:
        stacked, flat = shed_job(size, LoadRules()), shed_job(size, LoadRules(linear_tiers=1, plate_tiers=1))
        for name, run in (("strict", 1), ("daily", ERECTED_IN_A_DAY)):
            job, baseline = (
                replace(each, pieces=[replace(piece, batch=piece.rank // run) for piece in each.pieces])
                for each in (stacked, flat)
            )
            began = process_time()
            trucks, took, bound = trucks_for(job), process_time() - began, lower_bound(job)
            print(
                f"{size:>6}  {name:<8}{trucks:>8}{bound:>7}{trucks / bound:>9.2f}"
                f"{trucks / trucks_for(baseline):>13.2f}{took:>7.2f}"
            )


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [300, 2000, 20_000])
