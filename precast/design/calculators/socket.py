"""`precast calc socket`"""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, CM2, KN, KNM
from precast.design.calculators._advice import advising
from precast.design.parts.fields import LONGEST, MOST_FORCE, refuse
from precast.design.parts.sheet import Materials, Sheet
from precast.design.parts.socket import Foot, SocketDesign, bar_anchorage, check_socket


class _Column(Schema):
    nd_kn: Annotated[float, entry("Axial design force, compression positive", ge=-MOST_FORCE, le=MOST_FORCE)]
    md_knm: Annotated[float, entry("Design moment", ge=0, le=1e6)]
    vd_kn: Annotated[float, entry("Design shear force", ge=0, le=MOST_FORCE)]
    h_mm: Annotated[float, entry("Column's side in the plane of the moment", CM, ge=10, le=LONGEST)]
    b_mm: Annotated[float, entry("Column's other side", CM, ge=10, le=LONGEST)]


class SocketInputs(SocketDesign, _Column):
    @model_validator(mode="after")
    def _goes_round_the_column(self) -> Self:
        if self.dc_mm is not None and self.dc_mm <= self.h_mm:
            raise refuse("dc_mm", Text("must be more than {other}", other="h_mm"))
        if self.bar_mm and self.fck_mpa is None:
            raise refuse("fck_mpa", Text("is required with {other}", other="bar_mm"))
        return self

    def foot(self, anchorage: float | None = None) -> Foot:
        return Foot(self.nd_kn * KN, self.md_knm * KNM, self.vd_kn * KN, self.h_mm, self.b_mm, anchorage)


@advising
def calculate(given: SocketInputs) -> Calculation:
    sheet, anchorage = Sheet(given), None
    if given.bar_mm and given.fck_mpa:
        column = Materials(given.fck_mpa, given.regime, given.fyk_mpa)
        anchorage = bar_anchorage(sheet, given.bar_mm, column, given.h_mm)
    found = check_socket(sheet, given, given.foot(anchorage))
    further = (
        Value("Force on the rear wall", "hspd_kn", found.rear),
        Value("Horizontal steel in each side wall", "horizontal_needed_mm2", found.horizontal, CM2),
        Value("Upright steel in the rear wall", "upright_needed_mm2", found.upright, CM2),
    )
    return sheet.calculation(
        Value("Least embedment", "embedment_min_mm", found.least_embedment, CM),
        Value("Force on the front wall", "hsfd_kn", found.front),
        Value("Force on the base", "nbd_kn", found.base),
        *(value for value in further if value.figure is not None),
    )


CALCULATOR = Calculator(
    label("Socket"),
    label("Embedment of a column in its socket, and the forces on the walls and the base. Forces include γn."),
    "NBR 9062 7.7",
    SocketInputs,
    calculate,
    {
        "nd_kn": 600, "md_knm": 150, "vd_kn": 30, "h_mm": 400, "b_mm": 400, "interface": "rough", "embedment_mm": 700,
        "dc_mm": 700, "fck_mpa": 30, "wall_mm": 200, "base_mm": 250,
    },
)  # fmt: skip
