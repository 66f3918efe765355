"""How far a ribbed bar must run to be anchored or lapped, under any code."""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, PERCENT
from precast.codes.editions import Code
from precast.codes.nbr6118.bond import ANCHORAGE, THICKEST_LAPPED, Bond
from precast.codes.nbr6118.steel import bar_area
from precast.design.calculators._codes import Fck, Fyk, WhichCode
from precast.design.members.judging import Judge


class AnchorageInputs(Schema):
    code: WhichCode = Code.NBR6118_2014
    bar_mm: Annotated[float, entry("Diameter", ge=3, le=50)]
    fck_mpa: Fck
    fyk_mpa: Fyk = 500
    bond: Annotated[Bond, entry("Bond##of a bar's position")] = Bond.GOOD
    used_percent: Annotated[float, entry("Steel needed, over steel given", gt=0, le=100)] = 100
    hooked: Annotated[bool, entry("Hooked, with three diameters of side cover")] = False
    lapped_percent: Annotated[float, entry("Bars lapped at one section", gt=0, le=100)] = 100
    available_mm: Annotated[float | None, entry("Length available", CM, gt=0, le=100_000)] = None


def calculate(given: AnchorageInputs) -> Calculation:
    rules, phi, bond = given.code.rules(given.fck_mpa, given.fyk_mpa), given.bar_mm, given.bond
    area = bar_area(phi)
    areas, judge = (given.used_percent * PERCENT * area, area), Judge(rules)
    needed = rules.anchorage(phi, bond, *areas, hooked=given.hooked)
    if given.available_mm is not None:
        judge.compare(ANCHORAGE, needed, given.available_mm)
    notes = [*rules.notes, Text("The bar is ribbed, whatever its fyk.")]
    tension = compression = None
    if phi <= THICKEST_LAPPED:
        tension = rules.lap(phi, bond, *areas, given.lapped_percent * PERCENT)
        compression = rules.lap(phi, bond, *areas, given.lapped_percent * PERCENT, compressed=True)
    else:
        notes.append(Text("Bars over 32 mm are joined by couplers, not lapped."))
    values = [
        Value("Bond strength", "fbd_mpa", rules.bond_strength(phi, bond)),
        Value("Basic anchorage length", "lb_mm", rules.basic_anchorage(phi, bond), CM),
        Value("Anchorage length needed", "lb_nec_mm", needed, CM),
        Value("Lap in tension", "lap_mm", tension, CM),
        Value("Lap in compression", "compression_lap_mm", compression, CM),
    ]
    return Calculation(values, judge.checks, notes)


CALCULATOR = Calculator(
    title=label("Anchorage and laps"),
    summary=label("The bond strength of a ribbed bar, and its anchorage and lap lengths, under each of three codes."),
    clause="NBR 6118 9.4 · EN 1992-1-1 8.4",
    inputs=AnchorageInputs,
    calculate=calculate,
    example={"bar_mm": 16, "fck_mpa": 30},
)
