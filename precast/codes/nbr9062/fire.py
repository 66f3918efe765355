"""Solid panels and hollow-core slabs in fire (5.3.1.5). A rating, in minutes, between two columns takes the longer."""

from bisect import bisect_left

from precast.calc.errors import within
from precast.calc.rules import table
from precast.calc.text import Choice, label
from precast.calc.units import Length, Millimetres, Share

THIN_PIECE, THIN_PIECE_RATING = 120, 30
PANEL_RATINGS = (60, 90, 120, 180, 240)
SLAB_RATINGS = (30, 60, 90, 120, 180)
LIGHT_MOMENT = 0.4
CONFINEMENT_RELIEF = 5
CONTINUITY_STEEL = 0.8


class FireAggregate(Choice):
    LIGHTWEIGHT = "lightweight", label("Lightweight aggregate")
    CALCAREOUS = "calcareous", label("Calcareous aggregate")
    SILICEOUS = "siliceous", label("Siliceous aggregate")


class SlabSupport(Choice):
    SIMPLE = "simple", label("Simply supported")
    CONTINUOUS = "continuous", label("Continuous and confined")


PANEL_THICKNESS = {
    FireAggregate.LIGHTWEIGHT: (65, 80, 90, 115, 130),
    FireAggregate.CALCAREOUS: (75, 90, 110, 135, 160),
    FireAggregate.SILICEOUS: (80, 100, 120, 150, 175),
}
# Depth and axis distance, by support and by whether the moment in fire is under 40 % of the resistance.
SLAB_SIZES = {
    (SlabSupport.SIMPLE, True): ((0, 30), (150, 30), (200, 35), (200, 40), (200, 50)),
    (SlabSupport.SIMPLE, False): ((0, 30), (150, 30), (200, 40), (200, 50), (200, 60)),
    (SlabSupport.CONTINUOUS, True): ((0, 25), (150, 25), (200, 25), (200, 25), (200, 30)),
    (SlabSupport.CONTINUOUS, False): ((0, 25), (150, 25), (200, 30), (250, 35), (300, 45)),
}
SHEAR_KEPT = ((100, 100, 100), (80, 75, 70), (75, 70, 65), (70, 60, 55), (50, 45, 45))


def _column(ratings: tuple[int, ...], rating: float) -> int:
    within(0, ratings[-1], rating=rating)
    return bisect_left(ratings, rating)


@table("Least thickness of a solid panel", "NBR 9062 5.3.1.5 Table 6", "h_min")
def panel_thickness(aggregate: FireAggregate, t_min: float) -> Millimetres:
    return PANEL_THICKNESS[aggregate][_column(PANEL_RATINGS, t_min)]


@table("Least depth, topping included", "NBR 9062 5.3.1.5 Tables 3, 4", "h_min")
def slab_depth(support: SlabSupport, t_min: float, mu_fi: Share) -> Millimetres:
    return SLAB_SIZES[support, mu_fi < LIGHT_MOMENT][_column(SLAB_RATINGS, t_min)][0]


@table("Least distance from the heated face to the strands' axis", "NBR 9062 5.3.1.5 Tables 3, 4", "c_1")
def slab_axis_distance(support: SlabSupport, t_min: float, mu_fi: Share, Delta_c: Millimetres) -> Millimetres:
    return SLAB_SIZES[support, mu_fi < LIGHT_MOMENT][_column(SLAB_RATINGS, t_min)][1] - Delta_c


@table("Share of the shear resistance kept in fire", "NBR 9062 5.3.1.5 Table 5", "k_V")
def shear_kept(t_min: float, h: Length) -> Share:
    return SHEAR_KEPT[_column(SLAB_RATINGS, t_min)][bisect_left((210, 350), h)] / 100
