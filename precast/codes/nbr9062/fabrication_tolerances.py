"""How far a piece may come out of its mould from the design (5.2.2.2 Table 2, 5.2.2.5)."""

from typing import NamedTuple

from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import Millimetres, Span

TABLE_2 = "NBR 9062 5.2.2.2"
CAST_IN = "NBR 9062 5.2.2.5"
THIN_PIECE = 120


class Group(Choice):
    LINEAR = "linear", label("Columns, beams and frames")
    PLATE = "plate", label("Panels, slabs and stairs")
    THIN = "thin", label("Roof tiles and thin pieces")
    PILE = "pile", label("Piles")


class Limits(NamedTuple):
    """The least and the greatest deviation that conform."""

    lower: float
    upper: float

    @classmethod
    def either_way(cls, limit: float) -> "Limits":
        return cls(-limit, limit)

    def within(self, other: "Limits") -> "Limits":
        return Limits(max(self.lower, other.lower), min(self.upper, other.upper))


@table("Tolerance on length", TABLE_2, "t")
def length(L: Span) -> Millimetres:
    positive(L=L)
    return 10 if L <= 5000 else 15 if L <= 10_000 else 20


@rule("Tolerance on length", TABLE_2, "t")
def pile_length(L: Millimetres) -> Millimetres:
    positive(L=L)
    return L / 300


@rule("Tolerance on section", TABLE_2, "t")
def pile_section(b: Millimetres) -> Millimetres:
    positive(b=b)
    return 0.05 * b


@table("Least deviation", TABLE_2, "t_inf")
def _under_size(group: Group, e: Millimetres | None) -> Millimetres:
    if group is Group.THIN and e is not None:
        return -1 if e <= 50 else -3
    return -6 if group is Group.PILE else -5


@table("Greatest deviation", TABLE_2, "t_sup")
def _over_size(group: Group) -> Millimetres:
    return {Group.THIN: 5, Group.PILE: 13}.get(group, 10)


def cross_dimension(group: Group) -> Limits:
    """A linear piece's section, a plate's thickness, or a hollow pile's wall."""
    return Limits(_under_size(group, None), _over_size(group))


def thin_thickness(e: float) -> Limits:
    positive(e=e)
    return Limits(_under_size(Group.THIN, e), _over_size(Group.THIN))


@table("Tolerance on flatness", TABLE_2, "t")
def flatness(L: Span) -> Millimetres:
    positive(L=L)
    return 3 if L <= 5000 else L / 1000


@table("Tolerance on distortion", TABLE_2, "t")
def distortion() -> Millimetres:
    return 5


@rule("Tolerance on distortion", TABLE_2, "t")
def plate_distortion(b: Millimetres) -> Millimetres:
    positive(b=b)
    return min(3 * b / 300, 10)


@rule("Tolerance on straightness", TABLE_2, "t")
def straightness(L: Millimetres) -> Millimetres:
    positive(L=L)
    return L / 1000


@table("Tolerance on a tendon's position", CAST_IN, "t")
def tendon() -> Millimetres:
    return 10


@table("Tolerance on the prestress centroid", CAST_IN, "t")
def prestress_centroid() -> Millimetres:
    return 5


@table("Tolerance on a cast-in insert", CAST_IN, "t")
def insert() -> Millimetres:
    return 15
