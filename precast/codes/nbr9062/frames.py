"""A frame's columns (Annex A) and how far it may sway in service (5.4.3, Table 7)."""

from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import Millimetres, Ratio, Rigidity, RotationalStiffness, Span
from precast.codes.nbr6118.sway import COLUMN_SHARE
from precast.codes.nbr9062.connections import Restraint


class Building(Choice):
    SHED = "shed", label("Shed")
    SINGLE_STOREY = "single_storey", label("Single storey, with a slab")
    MEZZANINE = "mezzanine", label("With a mezzanine")
    MULTI_STOREY = "multi_storey", label("Several storeys")


# Height over drift, for the whole frame.
HEIGHT_RATIOS = {Building.SHED: 400, Building.SINGLE_STOREY: 500, Building.MEZZANINE: 500, Building.MULTI_STOREY: 1200}


def storey_ratio(building: Building, *, is_top: bool) -> float | None:
    """Height over drift for one storey, where the table limits it."""
    if building in (Building.SHED, Building.SINGLE_STOREY):
        return None
    return 500 if building is Building.MULTI_STOREY and is_top else 750


@rule("Limit of drift", "NBR 9062 5.4.3", "a_lim")
def drift_limit(H: Span, n: Ratio) -> Millimetres:
    positive(H=H)
    return H / n


@table("Share of a column's rigidity that counts", "NBR 9062 Annex A", "k")
def column_share(joints: Restraint, n: Ratio) -> Ratio:
    """For `n` storeys. The annex covers pinned beams in one storey only: that figure, its least, serves for more."""
    if joints is Restraint.RIGID:
        return COLUMN_SHARE
    if joints is Restraint.PINNED:
        return 0.4
    return 0.55 if n <= 4 else 0.7


@rule("Secant stiffness that a fixity factor stands for", "NBR 9062 5.1.2.7", "R_sec")
def stiffness_for_fixity(alpha_R: Ratio, EI_sec: Rigidity, L_ef: Span) -> RotationalStiffness:
    positive(EI_sec=EI_sec, L_ef=L_ef, give=1 - alpha_R)
    return 3 * alpha_R * EI_sec / ((1 - alpha_R) * L_ef)
