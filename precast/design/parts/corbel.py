"""A corbel on a column, or on the side of a beam or a wall."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, CM2, M
from precast.codes.nbr9062 import corbels
from precast.codes.nbr9062.corbels import StrutLimit
from precast.design.parts.bracket import Bracket, Needs, check_detailing, check_strength
from precast.design.parts.fields import LONGEST, MOST_STEEL, Forces, OtherLoad, at_most
from precast.design.parts.sheet import Materials, Sheet

HANGER = Criterion("Hanger steel", "corbel_hanger", "NBR 9062 7.3.8", CM2)
OUTER_HEIGHT = Criterion("Height of the outer face", "corbel_outer_height", "NBR 9062 7.3.3", CM, detailing=True)
FACE_STEEL = Criterion("Steel in the supporting face", "corbel_face_steel", "NBR 9062 7.3.3", CM2)
FATIGUE = Criterion("Fatigue of a crane corbel", "corbel_fatigue", "NBR 9062 7.3.1.3")


class CorbelDesign(Bracket):
    outer_h_mm: Annotated[float | None, entry("Depth at the outer face", CM, ge=0, le=LONGEST)] = None
    face_steel_mm2: Annotated[float | None, entry("Steel in the supporting face", CM2, ge=0, le=MOST_STEEL)] = None
    indirect: Annotated[bool, entry("The load hangs from the corbel")] = False
    crane: Annotated[bool, entry("Carries a crane runway")] = False

    @model_validator(mode="after")
    def _holds_its_load(self) -> Self:
        at_most(self, "outer_h_mm", "h_mm")
        at_most(self, "a_mm", "length_mm")
        return self

    @property
    def loaded_criteria(self) -> tuple[Criterion, ...]:
        return (*super().loaded_criteria, *([HANGER] if self.indirect else []), FACE_STEEL)

    @property
    def outer_height(self) -> float:
        return self.h_mm if self.outer_h_mm is None else self.outer_h_mm


class _Placed(Schema):
    name: Annotated[str, entry("Name of the corbel", min_length=1, max_length=40)]
    level_mm: Annotated[float, entry("Top face, from the piece's foot or start", M, gt=0, le=100_000)]
    faces: Annotated[int, entry("Faces of the piece that have this corbel", ge=1, le=4)] = 1


class Corbel(OtherLoad, CorbelDesign, _Placed):
    """It takes its load from the marks that bear on it, and from `fd_kn` where something else does."""

    length_mm: Annotated[float, entry("Projection", CM, ge=10, le=LONGEST)]
    pieces: Annotated[int, entry("Pieces side by side on one corbel", ge=1, le=20)] = 1

    @property
    def volume(self) -> float:
        return self.faces * self.b_mm * self.length_mm * (self.h_mm + self.outer_height) / 2

    @property
    def centroid(self) -> float:
        """Along the piece, from its foot."""
        root, outer = self.h_mm, self.outer_height
        return self.level_mm - (root**2 + root * outer + outer**2) / (3 * (root + outer))


def check_corbel(sheet: Sheet, corbel: CorbelDesign, forces: Forces, materials: Materials, strut: StrutLimit) -> Needs:
    needs = check_strength(sheet, corbel, forces, materials, strut, corbel.indirect)
    if corbel.indirect:
        sheet.check(HANGER, hanger_for(forces, materials), corbel.hanger_provided_mm2, "hanger_provided_mm2")
    if needs.tie:
        sheet.check(FACE_STEEL, needs.tie, corbel.face_steel_mm2, "face_steel_mm2")
    return needs


def check_corbel_details(sheet: Sheet, corbel: CorbelDesign, cover: float | None, edge: float | None) -> None:
    check_detailing(sheet, corbel, cover, edge)
    if corbel.outer_h_mm is not None:
        sheet.check(OUTER_HEIGHT, corbels.least_outer_height(corbel.h_mm, edge or 0), corbel.outer_h_mm)
    if corbel.crane:
        sheet.beyond_method(FATIGUE, Text("A crane corbel needs a fatigue check, made elsewhere."))


def hanger_for(forces: Forces, materials: Materials) -> float:
    return corbels.hanger_steel(forces.F_d, corbels.capped_yield(materials.f_yk, materials.regime.gamma_s))
