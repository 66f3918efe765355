"""A beam's web: its stirrups, zone by zone, and the bars along its sides."""

from itertools import combinations_with_replacement, pairwise
from math import ceil, floor, inf
from typing import NamedTuple

import numpy as np

from precast.calc.checks import Criterion
from precast.calc.rules import recited
from precast.calc.text import Text
from precast.calc.units import CM, M
from precast.codes.editions import Truss
from precast.codes.nbr6118 import shear, torsion
from precast.codes.nbr6118.bending import SKIN_STEEL
from precast.codes.nbr6118.steel import bar_area
from precast.design.members.beam.cage import GUESSED_CENTROID, Cage, Layers
from precast.design.members.beam.forces import Forces
from precast.design.members.beam.sections import Section
from precast.design.members.judging import Judge

CELLS = 12
CLOSEST, HANDY_SPACING = 5 * CM, 8 * CM
HOLDS_COMPRESSED_BAR = 12


class Zone(NamedTuple):
    """A stretch of evenly spaced stirrups, and the greatest shear in it."""

    start: float
    end: float
    V_d: float
    spacing: float
    governed_by: Criterion

    @property
    def number(self) -> int:
        return ceil((self.end - self.start) / self.spacing - 1e-9)


class Sides(NamedTuple):
    """So many bars on each face of the web, with the area per length that they must give and that they do."""

    number: int
    phi: float
    needed: float
    given: float
    criterion: Criterion


class Web(NamedTuple):
    d: float
    zones: list[Zone]
    shift: float
    sides: Sides | None


def choose_cage(forces: Forces) -> Cage:
    """With the thinnest stirrups that can be handily spaced where the shear is greatest, and legs enough."""
    b, sizes = forces.whole.b, forces.rules.stirrup_bars
    cages = [Cage(forces, size) for size in sizes if size <= max(b / 10, sizes[0])]
    cages[0].require_room()
    d = forces.whole.h - cages[0].inset - GUESSED_CENTROID
    trusses = [cages[0].truss(d, float(forces.shears.size(span).max())) for span in forces.spans]
    # The bars may turn out to lie deeper than guessed.
    legs = 2 * ceil((1 + (cages[0].core + sizes[0]) / (0.9 * min(truss.leg_spacing for truss in trusses))) / 2)
    for cage in (Cage(forces, each.stirrup, legs) for each in cages if each.has_room):
        needed = max(_stirrups_needed(cage, span, truss)[0] for span, truss in enumerate(trusses))
        if cage.legs * bar_area(cage.stirrup) >= needed * HANDY_SPACING:
            break
    return cage


def choose_web(cage: Cage, span: int, section: Section, d: float, compressed: Layers | None) -> Web:
    """`d` is the least effective depth in the span, and `compressed` its thinnest compression steel."""
    forces = cage.forces
    places, sizes = forces.places(span), forces.shears.size(span)
    edges = np.linspace(*forces.beam.faces(span), CELLS + 1).tolist()
    at_edges = np.interp(edges, places, sizes).tolist()
    inside = np.searchsorted(places, edges).tolist()
    shears = [
        max(*at_edges[cell : cell + 2], *sizes[inside[cell] : inside[cell + 1]].tolist()) for cell in range(CELLS)
    ]
    widest = HOLDS_COMPRESSED_BAR * compressed.phi if compressed else inf
    closest = _spacing(cage, span, d, max(shears), widest)
    is_even = closest[0] == _spacing(cage, span, d, min(shears), widest)[0]
    spacings = [closest if is_even else _spacing(cage, span, d, V_d, widest) for V_d in shears]

    def zoned(*cuts: int) -> list[Zone]:
        parts = [(a, b, max(range(a, b), key=shears.__getitem__)) for a, b in pairwise(sorted({0, *cuts, CELLS}))]
        return [Zone(edges[a], edges[b], shears[worst], *spacings[worst]) for a, b, worst in parts]

    options = [zoned()] if is_even else [zoned(*cuts) for cuts in combinations_with_replacement(range(CELLS), 2)]
    zones = min(options, key=lambda zones: sum((zone.end - zone.start) / zone.spacing + 1 for zone in zones))
    # The shift is longest at the end with the lesser shear, and in the deepest section.
    shift = max(cage.truss(max(d, section.d), float(V_d)).shift for V_d in sizes[[0, -1]])
    return Web(d, zones, min(shift, forces.beam.spans[span].length_mm), _sides(cage, span, section))


def check_web(cage: Cage, judge: Judge, span: int, section: Section, web: Web) -> None:
    forces, where = cage.forces, section.demand.where
    V_d = float(forces.shears.size(span).max())
    truss = cage.truss(web.d, V_d)
    judge.compare(shear.STRUTS, V_d, truss.strut_limit, where)
    if twisted := cage.twist(span):
        with recited(cage.rules.clauses):
            effort = torsion.strut_effort(V_d, truss.strut_limit, forces.torque(span), twisted[1].strut_limit)
        judge.compare(torsion.TORSION_STRUTS, effort, 1, where)
    judge.compare(shear.LEG_SPACING, (cage.core + cage.stirrup) / (cage.legs - 1), truss.leg_spacing, where)
    spacings = []
    for zone in web.zones:
        start, end = (round(place - forces.beam.axes[span], -1) / M for place in zone[:2])
        part = Text("{span}, {start} to {end} m", span=where, start=start, end=end) if len(web.zones) > 1 else where
        truss = cage.truss(web.d, zone.V_d)
        needed, criterion = _stirrups_needed(cage, span, truss)
        judge.compare(criterion, needed, cage.legs * bar_area(cage.stirrup) / zone.spacing, part)
        spacings.append((zone.spacing, truss.spacing))
    judge.compare(shear.STIRRUP_SPACING, *max(spacings, key=lambda pair: pair[0] / pair[1]), where)
    if sides := web.sides and _sides(cage, span, section):
        judge.compare(sides.criterion, sides.needed, sides.given, where)


def _stirrups_needed(cage: Cage, span: int, truss: Truss) -> tuple[float, Criterion]:
    """Of all legs. Only the outer two take torsion, so each leg is made as thick as they need."""
    twisted = cage.twist(span)
    needed = truss.stirrups + (cage.legs * twisted[1].stirrups if twisted else 0)
    return (needed, shear.STIRRUPS) if needed > truss.least_stirrups else (truss.least_stirrups, shear.LEAST_STIRRUPS)


def _spacing(cage: Cage, span: int, d: float, V_d: float, widest: float) -> tuple[float, Criterion]:
    """To the centimetre, and the rule that decides it."""
    truss = cage.truss(d, V_d)
    needed, criterion = _stirrups_needed(cage, span, truss)
    enough, allowed = cage.legs * bar_area(cage.stirrup) / needed, min(truss.spacing, widest)
    spacing = max(floor(min(enough, allowed) / CM + 1e-9) * CM, CLOSEST)
    return spacing, criterion if enough < allowed else shear.STIRRUP_SPACING


def _sides(cage: Cage, span: int, section: Section) -> Sides | None:
    needed, widest = cage.rules.skin_steel(cage.reinforced(section.demand.profile, section.bars))
    criterion, h = SKIN_STEEL, cage.forces.whole.h
    if twisted := cage.twist(span):
        widest = min(widest, torsion.GREATEST_BAR_SPACING) if needed else torsion.GREATEST_BAR_SPACING
        tube, twist = twisted
        if twist.bars * tube.depth / h > needed:
            needed, criterion = twist.bars * tube.depth / h, torsion.TORSION_BARS
    if not needed:
        return None
    fewest = max(ceil((h - 2 * cage.inset) / widest) - 1, 1)
    options = [(max(fewest, ceil(needed * h / bar_area(phi) - 1e-9)), phi) for phi in cage.sizes(0)]
    number, phi = min(options, key=lambda option: (option[0] > 1.5 * fewest and option[0], option[0] * option[1] ** 2))
    number = min(number, floor(h / CLOSEST))
    return Sides(number, phi, needed, number * bar_area(phi) / h, criterion)
