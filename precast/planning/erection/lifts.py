"""One lift against its chart, as an engineer would check it by hand. The planner uses none of this."""

from collections.abc import Sequence
from math import dist
from typing import NamedTuple

from precast.calc.checks import Check, Phase, Status, status_of
from precast.calc.rules import show_step
from precast.calc.units import TONNE, M, Quantity
from precast.codes import cranes
from precast.design.mark import Kind
from precast.planning.erection.cranes import Chart, ChartRow, Crane
from precast.planning.erection.plans import Station
from precast.planning.erection.problem import Job, Member


class Checked(NamedTuple):
    radius: float
    load: Check
    height: Check

    @property
    def checks(self) -> tuple[Check, Check]:
        return self.load, self.height

    @property
    def status(self) -> Status:
        return status_of(self.checks)


def rows_between(chart: Chart, nearest: float, furthest: float) -> Sequence[ChartRow]:
    """Every row that a swing between two radii touches, out to the next longer radius and in to the next shorter.

    A long boom may carry less close in than further out. There are none where the swing leaves the chart.
    """
    inner = [index for index, row in enumerate(chart.rows) if row.radius_mm <= nearest]
    outer = [index for index, row in enumerate(chart.rows) if row.radius_mm >= furthest]
    return chart.rows[inner[-1] : outer[0] + 1] if inner and outer else ()


def check_lift(job: Job, member: Member, station: Station, crane: Crane, chart: Chart) -> Checked:
    """A truck stands further off where the chart begins beyond its usual radius."""
    radius = dist(member.box.centre[:2], (station.x_mm, station.y_mm))
    nearest, furthest = sorted((radius, max(job.method.pickup_mm, chart.rows[0].radius_mm)))
    rows = rows_between(chart, nearest, furthest)
    return Checked(
        radius, _check_load(job, member, crane, rows), _check_height(job, member, crane, chart, rows, furthest)
    )


def _check_load(job: Job, member: Member, crane: Crane, rows: Sequence[ChartRow]) -> Check:
    if not member.mass:
        return cranes.CAPACITY.unverified(Phase.ERECTION, "weight_kn")
    load = cranes.gross_load(job.method.weight_factor, member.mass, member.rigging_mass, crane.hook_block_kg)
    least = min(reversed(rows), key=lambda row: row.capacity_kg, default=None)
    capacity, read_at = (least.capacity_kg, Quantity(least.radius_mm, M)) if least else (0, None)
    show_step(
        "Least row of the chart in the swing", cranes.RIGGING_PLAN, "m_chart", Quantity(capacity, TONNE), R=read_at
    )
    return cranes.CAPACITY.compare(Phase.ERECTION, load, cranes.usable_capacity(job.method.chart_share, capacity))


def _check_height(
    job: Job, member: Member, crane: Crane, chart: Chart, rows: Sequence[ChartRow], radius: float
) -> Check:
    cleared = [job.ground, member.box.bottom]
    if member.kind is not Kind.PANEL:
        cleared += (job.members[key].box.top for key in member.supports)
    hung = member.box.top - member.box.bottom + member.rigging_height
    needed = max(cleared) - job.ground + job.method.headroom_mm + hung
    if chart.states_heights:
        reached = min((row.hook_height_mm or 0 for row in rows), default=0)
    elif chart.boom_mm:
        reached = cranes.hook_reach(crane.pivot_height_mm, chart.boom_mm, radius, crane.pivot_offset_mm, crane.head_mm)
    else:
        return cranes.HOOK_HEIGHT.unverified(Phase.ERECTION, "hook_height_mm")
    return cranes.HOOK_HEIGHT.compare(Phase.ERECTION, needed, reached)
