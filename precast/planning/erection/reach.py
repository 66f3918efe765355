"""The radii at which a crane can place each piece, worked out for the planner."""

from collections.abc import Iterator
from math import inf, sqrt
from typing import NamedTuple

from precast.calc.text import Text
from precast.calc.units import TONNE, M, Quantity
from precast.design.mark import Kind
from precast.planning.erection.cranes import Chart, Crane
from precast.planning.erection.problem import Job, Member

# Keeps a station that rounding would put on the very edge of a chart inside it.
SPARE = 2.0


class Rig(NamedTuple):
    """A crane as it is set up at a station, where only its boom changes. The shortest boom comes first."""

    crane: Crane
    setup: str
    charts: list[Chart]


class Band(NamedTuple):
    nearest: float
    furthest: float
    boom: float | None


def rigs_of(job: Job) -> list[Rig]:
    return [
        Rig(crane, setup, sorted((c for c in crane.charts if c.setup == setup), key=lambda chart: chart.boom_mm or 0))
        for crane in job.cranes
        for setup in dict.fromkeys(chart.setup for chart in crane.charts)
    ]


def chart_needed(job: Job, crane: Crane, member: Member) -> float:
    """The least figure that the chart must show."""
    lifted = job.method.weight_factor * (member.mass or inf) + member.rigging_mass + crane.hook_block_kg
    return lifted / job.method.chart_share


def hook_needed(job: Job, member: Member) -> float:
    """Its underside passes over the ground and over what it bears on; a panel comes in from the side."""
    tops = [] if member.kind is Kind.PANEL else [job.members[key].box.top for key in member.supports]
    underside = max(job.ground, member.box.bottom, *tops) + job.method.headroom_mm
    return underside - job.ground + member.box.top - member.box.bottom + member.rigging_height


def bands_of(rig: Rig, load: float, hook: float, pickup: float) -> list[Band]:
    return [band for chart in rig.charts for band in _band(rig.crane, chart, load, hook, pickup)]


def why_not(job: Job, member: Member) -> Text:
    """For a piece that no chart can lift at any radius."""
    rigs, pickup = rigs_of(job), job.method.pickup_mm
    if any(bands_of(rig, chart_needed(job, rig.crane, member), -inf, pickup) for rig in rigs):
        height = Quantity(round(hook_needed(job, member), -2), M)
        return Text("no boom that can carry it takes the hook up to {height}", height=height)
    needed = Quantity(round(min(chart_needed(job, crane, member) for crane in job.cranes), -1), TONNE)
    return Text(
        "too heavy: it needs a chart that shows {needed} at the {radius} where it leaves the truck",
        needed=needed,
        radius=Quantity(pickup, M),
    )


def _band(crane: Crane, chart: Chart, load: float, hook: float, pickup: float) -> Iterator[Band]:
    """The unbroken run of rows that can take it, around the radius at which it leaves the truck."""
    radii, start = [row.radius_mm for row in chart.rows], max(pickup, chart.rows[0].radius_mm)
    stated = chart.states_heights
    able = [row.capacity_kg >= load and (not stated or (row.hook_height_mm or 0) >= hook) for row in chart.rows]
    first = sum(radius <= start for radius in radii) - 1
    last = first if radii[first] == start else first + 1
    if last == len(radii) or not (able[first] and able[last]):
        return
    while first and able[first - 1]:
        first -= 1
    while last + 1 < len(radii) and able[last + 1]:
        last += 1
    furthest = radii[last]
    if chart.boom_mm and not stated:
        rise = max(hook + crane.head_mm - crane.pivot_height_mm, 0)
        furthest = min(furthest, sqrt(max(chart.boom_mm**2 - rise**2, 0)) - crane.pivot_offset_mm)
    if furthest >= start:
        yield Band(radii[first] + SPARE, furthest - SPARE, chart.boom_mm)
