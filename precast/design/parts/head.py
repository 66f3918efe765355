"""The head of a column that carries a load on part of its top."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, CM2, KN
from precast.codes.nbr6118 import local_pressure
from precast.codes.nbr9062 import beam_ends
from precast.design.parts.fields import LONGEST, MOST_STEEL, Forces, OtherLoad, at_most, together
from precast.design.parts.sheet import Materials, Sheet

PRESSURE = Criterion("Local pressure on the head", "head_pressure", "NBR 6118 21.2.1", KN)
STEEL = Criterion("Cross steel in the head", "head_steel", "NBR 9062 6.2.3", CM2)
TOP_THIRD = Criterion("Cross steel in the head's top third", "head_top_third", "NBR 9062 6.2.3", CM2)

CRITERIA = (PRESSURE, STEEL, TOP_THIRD)


class HeadSteel(Schema):
    steel_mm2: Annotated[float | None, entry("Cross steel in the head, each way", CM2, ge=0, le=MOST_STEEL)] = None
    top_steel_mm2: Annotated[float | None, entry("Of which in the top third", CM2, ge=0, le=MOST_STEEL)] = None

    @model_validator(mode="after")
    def _top_is_part_of_the_whole(self) -> Self:
        at_most(self, "top_steel_mm2", "steel_mm2")
        return self


class Head(OtherLoad, HeadSteel):
    """Its load and loaded area are those of the marks that bear on it, and `fd_kn` where something else does."""

    pieces: Annotated[int, entry("Pieces that bear on the head at once", ge=1, le=8)]
    a0_mm: Annotated[float | None, entry("Loaded length, along h", CM, ge=10, le=LONGEST)] = None
    b0_mm: Annotated[float | None, entry("Loaded width, along b", CM, ge=10, le=LONGEST)] = None

    @model_validator(mode="after")
    def _has_a_whole_area(self) -> Self:
        together(self, "a0_mm", "b0_mm")
        return self


class HeadNeeds(NamedTuple):
    steel: float
    top_third: float
    resistance: float


def check_head(
    sheet: Sheet,
    head: HeadSteel,
    forces: Forces,
    loaded: tuple[float, float],
    face: tuple[float, float],
    materials: Materials,
) -> HeadNeeds:
    """`loaded` and `face` are the sides of the loaded area and of the column, along h and along b."""
    (a_0, b_0), (h, b) = loaded, face
    A_c0 = local_pressure.loaded_area(a_0, b_0)
    resistance = local_pressure.local_resistance(A_c0, local_pressure.spread_area(A_c0, h, a_0, b, b_0), materials.f_cd)
    sheet.check(PRESSURE, forces.F_d, resistance)
    F_t = max(local_pressure.splitting_force(forces.F_d, a_0, h), local_pressure.splitting_force(forces.F_d, b_0, b))
    steel = beam_ends.head_steel(F_t, forces.H_d, materials.f_yd)
    sheet.check(STEEL, steel, head.steel_mm2, "steel_mm2")
    sheet.check(TOP_THIRD, beam_ends.TOP_THIRD_SHARE * steel, head.top_steel_mm2, "top_steel_mm2")
    sheet.assume(Text("The load is centred on the head, and splits it with a force of 0.3·Fd·(1 − a0/a)."))
    return HeadNeeds(steel, beam_ends.TOP_THIRD_SHARE * steel, resistance)
