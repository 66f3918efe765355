"""The least cover of a precast piece."""

from typing import Annotated

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Phase
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr9062.cover import COVER, Member, cover_for_bar, earns_reduction, least_cover
from precast.codes.nbr9062.regime import Regime


class CoverInputs(Schema):
    member: Annotated[Member, entry("Piece")] = Member.REINFORCED
    exposure_class: Annotated[Exposure, entry("Exposure class")]
    regime: Annotated[Regime, entry("Regime")] = Regime.SITE
    fck_mpa: Annotated[float | None, entry("fck", ge=20, le=90)] = None
    water_cement_ratio: Annotated[float | None, entry("Water/cement ratio", ge=0.2, le=1)] = None
    bar_mm: Annotated[float | None, entry("Diameter of the outermost steel", ge=3, le=50)] = None
    cover_mm: Annotated[float | None, entry("Cover", gt=0, le=150)] = None


def calculate(given: CoverInputs) -> Calculation:
    reduced = earns_reduction(given.regime, given.fck_mpa, given.water_cement_ratio)
    least = least_cover(given.member, given.exposure_class, reduced=reduced is True)
    if given.bar_mm:
        least = cover_for_bar(least, given.bar_mm)
    checks = [] if given.cover_mm is None else [COVER.compare(Phase.SERVICE, least, given.cover_mm)]
    unproven = Text("A further 5 mm may come off with an fck of 40 MPa and a water/cement ratio of at most 0.45.")
    return Calculation([Value("Least cover", "cover_min_mm", least)], checks, [unproven] if reduced is None else [])


CALCULATOR = Calculator(
    title=label("Cover"),
    summary=label("The least cover to the steel, by exposure class, kind of piece and regime."),
    clause="NBR 9062 9.2.1",
    inputs=CoverInputs,
    calculate=calculate,
    example={"exposure_class": "II", "regime": "factory", "fck_mpa": 40, "water_cement_ratio": 0.45, "cover_mm": 20},
)
