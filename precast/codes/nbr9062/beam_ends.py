"""Dapped and plain ends of beams (7.4, 7.5), column heads and hollow columns (6.2)."""

from precast.calc.rules import rule, table
from precast.calc.units import Area, Force, Length, Stress

LOOSE_HANGER_SHARE = 0.4
TOP_THIRD_SHARE = 2 / 3


@rule("Length that holds the hangers", "NBR 9062 7.4", "l_h")
def hanger_zone(d_beam: Length) -> Length:
    return d_beam / 4


@rule("Reach of the tie past the first stirrup", "NBR 9062 7.4", "l_tie")
def tie_reach(d_beam: Length, d: Length, l_b: Length) -> Length:
    return d_beam - d + l_b


@rule("Reach of the horizontal stirrups into the beam", "NBR 9062 7.4", "l_s")
def stitching_reach(l_b: Length) -> Length:
    return 1.5 * l_b


@rule("Tie steel", "NBR 9062 7.5", "A_s_tie")
def plain_end_tie(F_d: Force, H_d: Force, f_yd: Stress) -> Area:
    return (F_d / 1.2 + H_d) / f_yd


@rule("Stitching steel, each way", "NBR 9062 7.5", "A_s_st")
def plain_end_stitching(F_d: Force, f_yd: Stress) -> Area:
    return F_d / (8 * f_yd)


@rule("Cross steel in the head", "NBR 9062 6.2.3", "A_s_t")
def head_steel(F_t: Force, H_d: Force, f_yd: Stress) -> Area:
    return (F_t + H_d) / f_yd


@table("Thinnest wall of a hollow column", "NBR 9062 6.2.1, 6.2.2", "t_min")
def thinnest_wall(rainwater: bool) -> Length:
    return 125 if rainwater else 75
