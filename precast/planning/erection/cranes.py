"""A crane, and its load charts."""

from datetime import date
from itertools import pairwise
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import TONNE, M, Quantity
from precast.codes.cranes import WIND_KM_H

LONGEST_BOOM = 250 * M
HEAVIEST_LOAD = 3000 * TONNE
MOST_CHARTS, MOST_ROWS = 200, 300


class ChartRow(Schema):
    """A capacity includes the hook block and the rigging. Zero forbids lifting."""

    radius_mm: Annotated[float, entry("Radius", M, ge=500, le=LONGEST_BOOM)]
    capacity_kg: Annotated[float, entry("Capacity", TONNE, ge=0, le=HEAVIEST_LOAD)]
    hook_height_mm: Annotated[float | None, entry("Hook height", M, gt=0, le=LONGEST_BOOM)] = None


class Chart(Schema):
    """`setup` names the counterweight and outriggers, which stay the same while the crane is at a station."""

    setup: Annotated[str, entry("Counterweight and outriggers", max_length=120)] = ""
    boom_mm: Annotated[float | None, entry("Boom", M, ge=2000, le=LONGEST_BOOM)] = None
    rows: Annotated[tuple[ChartRow, ...], entry("Rows", min_length=1, max_length=MOST_ROWS)]

    @property
    def title(self) -> Text:
        boom = Text("boom of {length}", length=Quantity(self.boom_mm, M)) if self.boom_mm else Text("fixed jib")
        return Text("{title} ({where})", title=boom, where=self.setup) if self.setup else boom

    @property
    def states_heights(self) -> bool:
        return all(row.hook_height_mm for row in self.rows)

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        if any(near.radius_mm >= far.radius_mm for near, far in pairwise(self.rows)):
            raise BadInput(Problem(Text("must run from the shortest radius to the longest, each once"), "rows"))
        return self


class Machine(Schema):
    """What a chart does not say. The defaults are assumptions, for a mobile crane of about 100 t."""

    name: Annotated[str, entry("Name", min_length=1, max_length=120)]
    made_up: Annotated[bool, entry("Made up, for trying the program")] = False
    hook_block_kg: Annotated[float, entry("Hook block and rope", ge=0, le=50_000)] = 700
    clearance_mm: Annotated[float, entry("Room around its centre, for outriggers and tail", M, ge=1500, le=30_000)] = (
        5500
    )
    pivot_height_mm: Annotated[float, entry("Boom's pivot, above the ground", M, ge=0, le=200_000)] = 3000
    pivot_offset_mm: Annotated[float, entry("Boom's pivot, behind the centre", M, ge=0, le=10_000)] = 2000
    head_mm: Annotated[float, entry("From the boom's tip down to the highest hook", M, ge=0, le=20_000)] = 3000
    wind_km_h: Annotated[float, entry("Wind at which work stops, in km/h", gt=0, le=WIND_KM_H)] = WIND_KM_H
    maintenance: Annotated[str | None, entry("Inspection and maintenance record", max_length=300)] = None
    inspected_until: Annotated[date | None, entry("Inspection valid until")] = None


class Crane(Machine):
    charts: Annotated[tuple[Chart, ...], entry("Load charts", min_length=1, max_length=MOST_CHARTS)]

    @property
    def machine(self) -> Machine:
        return Machine.read({key: getattr(self, key) for key in Machine.model_fields})

    def chart_for(self, setup: str, boom: float | None) -> Chart | None:
        return next((chart for chart in self.charts if (chart.setup, chart.boom_mm) == (setup, boom)), None)

    @model_validator(mode="after")
    def _has_each_chart_once(self) -> Self:
        if len({(chart.setup, chart.boom_mm) for chart in self.charts}) < len(self.charts):
            raise BadInput(Problem(Text("has two charts for the same boom, counterweight and outriggers"), "charts"))
        return self
