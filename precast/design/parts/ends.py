"""The ends of a beam: dapped, or plain."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.units import CM, CM2
from precast.codes.nbr9062 import beam_ends
from precast.codes.nbr9062.corbels import StrutLimit
from precast.design.parts.anchorage import anchorage_length
from precast.design.parts.bracket import Bracket, Needs, check_strength
from precast.design.parts.corbel import hanger_for
from precast.design.parts.fields import LONGEST, MOST_STEEL, Forces, at_most
from precast.design.parts.sheet import Materials, Sheet

HANGER = Criterion("Hanger steel", "dapped_hanger", "NBR 9062 7.4", CM2)
HANGER_ZONE = Criterion("Length that holds the hangers", "dapped_hanger_zone", "NBR 9062 7.4", CM, detailing=True)
LOOSE_HANGERS = Criterion(
    "Hangers that are loose upright bars", "dapped_loose_hangers", "NBR 9062 7.4", CM2, detailing=True
)
TIE_REACH = Criterion("Reach of the tie past the first stirrup", "dapped_tie_reach", "NBR 9062 7.4", CM, detailing=True)
STITCHING_REACH = Criterion(
    "Reach of the horizontal stirrups into the beam", "dapped_stitching_reach", "NBR 9062 7.4", CM, detailing=True
)
END_TIE = Criterion("Tie at the plain end", "end_tie", "NBR 9062 7.5", CM2)
END_HORIZONTAL = Criterion("Horizontal stitching at the plain end", "end_horizontal", "NBR 9062 7.5", CM2)
END_VERTICAL = Criterion("Vertical stitching at the plain end", "end_vertical", "NBR 9062 7.5", CM2)

PLAIN_CRITERIA = (END_TIE, END_HORIZONTAL, END_VERTICAL)


class DappedEnd(Bracket):
    """The sizes are the nib's, and its root is the centre of the hangers."""

    beam_d_mm: Annotated[float | None, entry("Effective depth of the beam", CM, ge=10, le=LONGEST)] = None
    hanger_zone_mm: Annotated[float | None, entry("Length that holds the hangers", CM, gt=0, le=LONGEST)] = None
    loose_hanger_mm2: Annotated[float, entry("Hangers that are loose upright bars", CM2, ge=0, le=MOST_STEEL)] = 0
    tie_reach_mm: Annotated[float | None, entry("Reach of the tie past the first stirrup", CM, gt=0, le=LONGEST)] = None
    stitching_reach_mm: Annotated[
        float | None, entry("Reach of the horizontal stirrups into the beam", CM, gt=0, le=LONGEST)
    ] = None

    @model_validator(mode="after")
    def _is_part_of_its_beam(self) -> Self:
        at_most(self, "d_mm", "beam_d_mm")
        at_most(self, "loose_hanger_mm2", "hanger_provided_mm2")
        return self

    @property
    def loaded_criteria(self) -> tuple[Criterion, ...]:
        return (*super().loaded_criteria, HANGER, HANGER_ZONE, TIE_REACH, STITCHING_REACH)


class PlainEnd(Schema):
    tie_provided_mm2: Annotated[float | None, entry("Tie steel", CM2, ge=0, le=MOST_STEEL)] = None
    horizontal_mm2: Annotated[float | None, entry("Horizontal stitching steel", CM2, ge=0, le=MOST_STEEL)] = None
    vertical_mm2: Annotated[float | None, entry("Vertical stitching steel", CM2, ge=0, le=MOST_STEEL)] = None


def check_dapped_end(
    sheet: Sheet, nib: DappedEnd, forces: Forces, materials: Materials, strut: StrutLimit
) -> tuple[Needs, float]:
    """Gives what the nib needs, and the hanger steel."""
    needs = check_strength(sheet, nib, forces, materials, strut, indirect=True)
    hanger = hanger_for(forces, materials)
    provided = nib.hanger_provided_mm2
    sheet.check(HANGER, hanger, provided, "hanger_provided_mm2")
    if provided and nib.loose_hanger_mm2:
        left_to_loose_bars = max(hanger - (provided - nib.loose_hanger_mm2), 0)
        sheet.check(LOOSE_HANGERS, min(left_to_loose_bars, nib.loose_hanger_mm2), beam_ends.LOOSE_HANGER_SHARE * hanger)
    beam_d = nib.beam_d_mm
    sheet.check(
        HANGER_ZONE, nib.hanger_zone_mm, beam_d and beam_ends.hanger_zone(beam_d), "hanger_zone_mm", "beam_d_mm"
    )
    if nib.tie_bar_mm:
        reach = beam_d and beam_ends.tie_reach(beam_d, nib.d_mm, anchorage_length(nib.tie_bar_mm, materials, poor=True))
        sheet.check(TIE_REACH, reach, nib.tie_reach_mm, "tie_reach_mm", "beam_d_mm")
    else:
        sheet.lack(TIE_REACH, "tie_bar_mm")
    if nib.stitching_bar_mm:
        reach = beam_ends.stitching_reach(anchorage_length(nib.stitching_bar_mm, materials, poor=True))
        sheet.check(STITCHING_REACH, reach, nib.stitching_reach_mm, "stitching_reach_mm")
    else:
        sheet.lack(STITCHING_REACH, "stitching_bar_mm")
    return needs, hanger


def check_plain_end(sheet: Sheet, end: PlainEnd, forces: Forces, f_yd: float) -> tuple[float, float]:
    """Gives the tie, and the stitching each way."""
    tie = beam_ends.plain_end_tie(forces.F_d, forces.H_d, f_yd)
    sheet.check(END_TIE, tie, end.tie_provided_mm2, "tie_provided_mm2")
    stitching = beam_ends.plain_end_stitching(forces.F_d, f_yd)
    sheet.check(END_HORIZONTAL, stitching, end.horizontal_mm2, "horizontal_mm2")
    sheet.check(END_VERTICAL, stitching, end.vertical_mm2, "vertical_mm2")
    return tie, stitching
