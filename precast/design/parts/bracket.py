"""What a corbel and the nib of a dapped end share: a short cantilever with a strut, a tie and stitching."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, CM2, CM2_PER_M, MM, MPA
from precast.codes.nbr6118.steel import bar_area
from precast.codes.nbr9062 import corbels
from precast.codes.nbr9062.corbels import Joint, Model, StrutLimit, TieAnchorage
from precast.design.parts.cantilever import BENDING, CRUSHING, design_cantilever
from precast.design.parts.fields import LONGEST, MOST_STEEL, Forces, at_most, refuse, together
from precast.design.parts.sheet import Materials, Sheet

STRUT = Criterion("Concrete strut", "corbel_strut", "NBR 9062 7.3.4", MPA)
TIE = Criterion("Tie steel", "corbel_tie", "NBR 9062 7.3.5", CM2)
STITCHING = Criterion("Stitching steel", "corbel_stitching", "NBR 9062 7.3.6", CM2_PER_M)
STIRRUPS = Criterion("Vertical stirrups", "corbel_stirrups", "NBR 9062 7.3.7", CM2)
TIE_BAR = Criterion("Diameter of the tie bars", "corbel_tie_bar", "NBR 9062 7.3.3", MM, detailing=True)
TIE_SPACING = Criterion("Spacing of the tie bars", "corbel_tie_spacing", "NBR 9062 7.3.3", CM, detailing=True)
TIE_DEPTH = Criterion("Tie within the top fifth", "corbel_tie_depth", "NBR 9062 7.3.3", CM, detailing=True)
EDGE = Criterion("Distance from the pad to the edge", "corbel_edge", "NBR 9062 7.3.3", CM, detailing=True)
STITCHING_BAR = Criterion(
    "Diameter of the stitching bars", "corbel_stitching_bar", "NBR 9062 7.3.3", MM, detailing=True
)
STITCHING_SPACING = Criterion(
    "Spacing of the stitching bars", "corbel_stitching_spacing", "NBR 9062 7.3.3", CM, detailing=True
)


class Bracket(Schema):
    a_mm: Annotated[float, entry("From the load to the root, a", CM, ge=1, le=LONGEST)]
    d_mm: Annotated[float, entry("Effective depth d", CM, ge=10, le=LONGEST)]
    b_mm: Annotated[float, entry("Width", CM, ge=10, le=LONGEST)]
    h_mm: Annotated[float, entry("Depth at the root", CM, ge=10, le=LONGEST)]
    length_mm: Annotated[float | None, entry("Projection", CM, ge=10, le=LONGEST)] = None
    joint: Annotated[Joint, entry("Joint at the root")] = Joint.MONOLITHIC
    tie_bars: Annotated[int | None, entry("Tie bars, counting each leg of a loop", ge=1, le=200)] = None
    tie_bar_mm: Annotated[float | None, entry("Diameter of the tie bars", ge=3, le=50)] = None
    tie_spacing_mm: Annotated[float | None, entry("Spacing of the tie bars", CM, gt=0, le=LONGEST)] = None
    anchorage: Annotated[TieAnchorage | None, entry("Anchorage of the tie")] = None
    edge_mm: Annotated[float | None, entry("From the pad to the outer face, a2", CM, ge=0, le=LONGEST)] = None
    stitching_bar_mm: Annotated[float | None, entry("Diameter of the stitching bars", ge=3, le=50)] = None
    stitching_spacing_mm: Annotated[float | None, entry("Spacing of the stitching bars", CM, ge=10, le=1000)] = None
    stitching_legs: Annotated[int, entry("Legs of each stitching bar", ge=1, le=40)] = 2
    stirrups_mm2: Annotated[float | None, entry("Vertical stirrups, all legs", CM2, ge=0, le=MOST_STEEL)] = None
    hanger_provided_mm2: Annotated[float | None, entry("Hanger steel, all legs", CM2, ge=0, le=MOST_STEEL)] = None

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if self.d_mm >= self.h_mm:
            raise refuse("d_mm", Text("must be less than {other}", other="h_mm"))
        if self.a_mm > corbels.LONGEST_SHEAR_SPAN * self.d_mm:
            ratio = self.a_mm / self.d_mm
            raise refuse("a_mm", Text("a/d is {ratio}: beyond 2 this is a beam, not a corbel", ratio=ratio))
        at_most(self, "edge_mm", "length_mm")
        together(self, "tie_bars", "tie_bar_mm")
        together(self, "stitching_bar_mm", "stitching_spacing_mm")
        return self

    @property
    def loaded_criteria(self) -> tuple[Criterion, ...]:
        concrete = (CRUSHING, BENDING) if self.a_mm > self.d_mm else (STRUT,)
        return (*concrete, TIE, STITCHING, STIRRUPS)

    @property
    def tie(self) -> float | None:
        return self.tie_bars * bar_area(self.tie_bar_mm) if self.tie_bars and self.tie_bar_mm else None

    @property
    def stitching(self) -> float | None:
        if self.stitching_bar_mm is None or self.stitching_spacing_mm is None:
            return None
        return self.stitching_legs * bar_area(self.stitching_bar_mm) / self.stitching_spacing_mm


class Needs(NamedTuple):
    """`tie` is unknown where the concrete cannot take the moment of a cantilever."""

    model: Model
    tie: float | None
    stitching: float
    stirrups: float
    stress: float


def check_strength(
    sheet: Sheet, bracket: Bracket, forces: Forces, materials: Materials, strut: StrutLimit, indirect: bool
) -> Needs:
    a, d, b = bracket.a_mm, bracket.d_mm, bracket.b_mm
    model = corbels.model_of(a, d)
    f_yd = corbels.capped_yield(materials.f_yk, materials.regime.gamma_s)
    sheet.assume(Text("The limit of 435 MPa on fyd is applied to the tie too."))
    A_sv, shear_steel, stress = None, 0.0, None
    match model:
        case Model.VERY_SHORT:
            A_sv = corbels.friction_steel(forces.F_d, f_yd, corbels.joint_friction(bracket.joint))
        case Model.SHORT:
            stress = _check_strut(sheet, bracket, forces.F_d, materials, strut, 0.85 if indirect else 1)
            A_sv = corbels.strut_and_tie_steel(a, d, forces.F_d, f_yd)
        case Model.CANTILEVER:
            A_sv, shear_steel = design_cantilever(sheet, forces.F_d, a, b, d, materials, f_yd)
    tie = None
    if A_sv is not None:
        tie = corbels.tie_steel(A_sv, forces.H_d, f_yd, corbels.least_tie(materials.f_ck, materials.f_yk, b, d))
        sheet.check(TIE, tie, bracket.tie, "tie_bars", "tie_bar_mm")
    if stress is None:
        stress = corbels.shear_stress(forces.F_d, b, d)
    if model is Model.VERY_SHORT and tie:
        rho = corbels.tie_ratio(bracket.tie or tie, b, d)
        sheet.check(STRUT, stress, corbels.friction_limit(rho, f_yd, materials.f_ck, materials.f_cd))
    stitching = corbels.stitching_steel(corbels.STITCHING_SHARE[model], A_sv or 0, d, b)
    sheet.check(STITCHING, stitching, bracket.stitching, "stitching_bar_mm", "stitching_spacing_mm")
    stirrups = max(corbels.least_stirrups(b, bracket.h_mm), shear_steel)
    sheet.check(STIRRUPS, stirrups, bracket.stirrups_mm2, "stirrups_mm2")
    return Needs(model, tie, stitching, stirrups, stress)


def _check_strut(
    sheet: Sheet, bracket: Bracket, F_d: float, materials: Materials, strut: StrutLimit, beta: float
) -> float:
    if strut is StrutLimit.EL_DEBS:
        sheet.assume(Text("A short corbel's strut is checked by El Debs's limit, Fd/(b·d) ≤ 0.2·fcd."))
        stress = corbels.shear_stress(F_d, bracket.b_mm, bracket.d_mm)
        sheet.check(STRUT, stress, corbels.textbook_limit(beta, materials.f_cd))
    else:
        sheet.assume(Text("A short corbel's strut is taken as 0.2·d deep, at a lever arm of 0.9·d."))
        stress = corbels.strut_stress(F_d, bracket.a_mm, bracket.b_mm, bracket.d_mm)
        sheet.check(STRUT, stress, corbels.strut_limit(beta, materials.f_cd))
    return stress


def check_detailing(sheet: Sheet, bracket: Bracket, cover: float | None, edge: float | None) -> None:
    if bracket.tie_bars and bracket.tie_bar_mm:
        _check_tie_bars(sheet, bracket, bracket.tie_bars, bracket.tie_bar_mm, cover, edge)
    else:
        sheet.lack_all((TIE_DEPTH, TIE_BAR, TIE_SPACING, EDGE), "tie_bars", "tie_bar_mm")
    if bracket.stitching_bar_mm:
        sheet.check(STITCHING_BAR, bracket.stitching_bar_mm, corbels.thickest_stitching(bracket.b_mm, bracket.h_mm))
        sheet.check(STITCHING_SPACING, bracket.stitching_spacing_mm, min(corbels.WIDEST_STITCHING, bracket.a_mm))
    else:
        sheet.lack_all((STITCHING_BAR, STITCHING_SPACING), "stitching_bar_mm", "stitching_spacing_mm")


def _check_tie_bars(
    sheet: Sheet, bracket: Bracket, bars: int, phi: float, cover: float | None, edge: float | None
) -> None:
    sheet.check(TIE_DEPTH, bracket.h_mm - bracket.d_mm, bracket.h_mm / 5)
    if (anchorage := bracket.anchorage) is None:
        sheet.lack_all((TIE_BAR, TIE_SPACING, EDGE), "anchorage")
        return
    sheet.check(TIE_BAR, phi, corbels.thickest_tie(anchorage, bracket.b_mm, bracket.h_mm))
    spacing = bracket.tie_spacing_mm
    if spacing is None and cover is not None:
        sheet.assume(Text("Tie bars with no stated spacing lie in one layer, evenly spread inside the cover."))
        spacing = (bracket.b_mm - 2 * cover - phi) / max(bars - 1, 1)
    sheet.check(TIE_SPACING, spacing, corbels.widest_tie_spacing(anchorage, phi, bracket.d_mm), "tie_spacing_mm")
    if cover is None:
        sheet.lack(EDGE, "cover_mm")
    else:
        sheet.check(
            EDGE, corbels.least_edge_distance(cover, corbels.edge_diameters(anchorage, phi), phi), edge, "edge_mm"
        )
