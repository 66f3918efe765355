"""The least steel of a solid slab, and how far apart its bars may lie (19.3.3.2, 20.1)."""

from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import CM2_PER_M, AreaPerLength, Length, Ratio

LEAST_DISTRIBUTION = 0.9 * CM2_PER_M


class SlabSteel(Choice):
    ONE_WAY = "one_way", label("Main bars of a one-way slab")
    TWO_WAY = "two_way", label("Bottom bars of a two-way slab")
    TOP = "top", label("Top bars over a support")
    EDGE = "edge", label("Top bars at an edge without continuity")
    DISTRIBUTION = "distribution", label("Distribution bars")


@rule("Least steel in a slab", "NBR 6118 Table 19.1", "a_s_min")
def _least_main(k: Ratio, a_s_0: AreaPerLength) -> AreaPerLength:
    return k * a_s_0


@rule("Least distribution steel", "NBR 6118 Table 19.1", "a_s_min")
def _least_distribution(
    a_s: AreaPerLength, a_s_0: AreaPerLength, a_s_1: AreaPerLength = LEAST_DISTRIBUTION
) -> AreaPerLength:
    return max(0.2 * a_s, 0.5 * a_s_0, a_s_1)


def least_slab_steel(role: SlabSteel, as_beam: float, main: float = 0) -> float:
    """`as_beam` is ρmin·h, and `main` the steel that distribution bars cross: both are areas per length."""
    if role is SlabSteel.DISTRIBUTION:
        return _least_distribution(main, as_beam)
    return _least_main(0.67 if role in (SlabSteel.TWO_WAY, SlabSteel.EDGE) else 1, as_beam)


@table("Greatest spacing of a slab's bars", "NBR 6118 20.1", "s_max")
def greatest_slab_spacing(role: SlabSteel, h: Length) -> Length:
    return 330 if role in (SlabSteel.DISTRIBUTION, SlabSteel.EDGE) else min(2 * h, 200)
