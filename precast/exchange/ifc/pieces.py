"""One piece of a model, measured: its kind, box, section, volume and weight."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256

import numpy as np
from ifcopenshell import entity_instance as Entity

from precast.calc.errors import BadInput
from precast.design.mark import Kind
from precast.design.shapes import AnyShape, Pile, Polygon, Rectangle
from precast.exchange.ifc.boxes import PLATES, Box, box_around, in_order
from precast.exchange.ifc.facts import Facts
from precast.exchange.ifc.selection import Candidate
from precast.exchange.ifc.solids import Array, Shapes
from precast.exchange.ifc.vocabulary import is_concrete, says_hollow_core, strength_in
from precast.exchange.kinds import kind_named

KINDS_BY_CLASS = {
    "IfcColumn": Kind.COLUMN,
    "IfcPile": Kind.PILE,
    "IfcFooting": Kind.FOOTING,
    "IfcStair": Kind.STAIR,
    "IfcStairFlight": Kind.STAIR,
    "IfcWall": Kind.PANEL,
    "IfcSlab": Kind.SLAB,
}
LITRE = 1e6
MINOR_SHARE = 0.002
SAME_VOLUME = 0.005
# In kg/mm³: from a hollow-core slab modelled solid to heavily reinforced concrete.
PLAUSIBLE_DENSITY = 0.8e-6, 4e-6


@dataclass(frozen=True, slots=True)
class Piece:
    """In mm, mm³ and kg. `likeness` is equal for identical unmarked pieces, wherever they stand."""

    element: Entity
    mark: str | None
    kind: Kind
    box: Box | None
    volume: float | None
    mass: float | None
    section: AnyShape | None
    fck: float | None
    hollow_core: bool
    layered: bool
    likeness: str


class Surveyor:
    def __init__(self, facts: Facts, shapes: Shapes) -> None:
        self.facts = facts
        self.shapes = shapes

    def volumes(self, candidate: Candidate) -> list[float]:
        """Of each body: as stated, since meshing is slow, unless its own shape belies the figure."""
        stated = [self.facts.volume(body) for body in candidate.bodies]
        if largest := max(volume or 0 for volume in stated):
            room = self.shapes.room(candidate.bodies[stated.index(largest)]) or largest
            if room > LITRE and not room / 1e5 < largest < 1.25 * room:
                stated = [None] * len(stated)
        return [volume or self.shapes.volume(body) or 0 for body, volume in zip(candidate.bodies, stated, strict=True)]

    def piece(self, candidate: Candidate, volumes: Sequence[float]) -> Piece:
        element, facts, volume = candidate.element, self.facts, sum(volumes)
        ranked = sorted(zip(volumes, candidate.bodies, strict=True), key=lambda each: -each[0])
        # Inserts are often modelled in a dummy concrete, and stick out of the piece.
        bodies = [body for share, body in ranked if share >= min(MINOR_SHARE * volume, ranked[0][0])]
        solids = [solid for body in bodies if (solid := self.shapes.solid(body))]
        points = np.concatenate([solid.points for solid in solids]) if solids else None
        box = None if points is None else box_around(points, solids[0].axes, volume)
        names = [*facts.names(element), *facts.names(bodies[0])]
        kind = _kind(names, (element, bodies[0]), box)
        box = box and in_order(box, kind)
        hollow_core = kind is Kind.SLAB and any(map(says_hollow_core, [*names, *candidate.materials]))
        plain = len(bodies) == 1 and len(facts.materials(bodies[0])) <= 1 and not hollow_core
        mark = facts.mark(element)
        shape = self._fingerprint(bodies, box, points) if box and points is not None and not mark else ()
        return Piece(
            element=element,
            mark=mark,
            kind=kind,
            box=box,
            volume=volume or None,
            mass=self._mass(candidate, volume),
            section=self._section(bodies[0], box, volume) if box and plain else None,
            fck=strength_in(name for each in (element, *bodies) for name in facts.grades(each)),
            hollow_core=hollow_core,
            layered=not all(map(is_concrete, candidate.materials)) and len(candidate.materials) > 1,
            likeness=sha256(
                repr((kind.value, f"{volume * 1.000_01:.3g}", candidate.materials, shape)).encode()
            ).hexdigest(),
        )

    def _mass(self, candidate: Candidate, volume: float) -> float | None:
        """A figure that no concrete could weigh is a placeholder, or in another unit than declared."""
        of_parts = sum(self.facts.mass(body) or 0 for body in candidate.bodies)
        low, high = (density * volume for density in PLAUSIBLE_DENSITY)
        return next(
            (mass for mass in (self.facts.mass(candidate.element), of_parts) if mass and low < mass < high), None
        )

    def _section(self, body: Entity, box: Box, volume: float) -> AnyShape | None:
        """Only where the profile, drawn from end to end, accounts for the whole volume."""
        if (prism := self.shapes.prism(body)) is None:
            return None
        length, width, depth = (round(float(side), 1) for side in box.size)
        with suppress(BadInput):
            section: AnyShape = Rectangle.read({"b_mm": width, "h_mm": depth})
            if volume < (1 - SAME_VOLUME) * box.volume and abs(prism.direction @ box.axes[0]) > 0.9999:
                across = (box.local(prism.outline)[:, 1:] + (0, depth / 2)).round(1) + 0.0
                corners = list(dict.fromkeys(map(tuple, across.tolist())))
                section = Pile.read({"diameter_mm": depth}) if prism.is_round else Polygon.read({"corners": corners})
            if abs(section.mean_area * length - volume) <= (2 if prism.is_round else 1) * SAME_VOLUME * volume:
                return section
        return None

    def _fingerprint(self, bodies: Sequence[Entity], box: Box, points: Array) -> tuple[int, ...]:
        """Sizes, how the corners and openings are spread, and which hand it is: none changes as a piece is turned."""
        openings = (self.shapes.solid(void.RelatedOpeningElement) for body in bodies for void in body.HasOpenings)
        local = box.local(np.concatenate([points, *(opening.points for opening in openings if opening)]))
        local = np.unique(local.clip(-box.size / 2, box.size / 2).round(2), axis=0)
        level = np.roll([0, 1, 2], -box.upright)[1:]
        hand = (local[:, level[0]] * local[:, level[1]]).mean() / max(box.size[level].prod(), 1)
        figures = [*box.size, *np.abs(local).mean(axis=0), 1000 * hand]
        return tuple(round(float(figure) + 0.013) for figure in figures)


def _kind(names: Sequence[str], elements: Sequence[Entity], box: Box | None) -> Kind:
    """By name, then by class, then by shape. Tekla exports walls and piles as IfcBeam, so that class says least."""
    named = next(filter(None, map(kind_named, names)), None)
    classed = next((kind for each in elements for name, kind in KINDS_BY_CLASS.items() if each.is_a(name)), None)
    shaped = _kind_by_shape(box) if box else None
    if named and not (
        named in PLATES and shaped in (Kind.BEAM, Kind.COLUMN) and elements[0].is_a() in ("IfcBeam", "IfcColumn")
    ):
        return named
    return classed or shaped or (Kind.BEAM if elements[0].is_a("IfcBeam") else Kind.OTHER)


def _kind_by_shape(box: Box) -> Kind | None:
    least, middle, longest = np.argsort(box.size)
    if box.size[middle] >= 3 * box.size[least] and box.size[middle] >= 500 and box.upright == least:
        return Kind.SLAB
    if box.size[middle] >= 6 * box.size[least] and box.size[middle] >= 1000:
        return Kind.PANEL
    if box.size[longest] >= 3 * box.size[middle] and box.size[middle] >= 150:
        return Kind.COLUMN if box.upright == longest else Kind.BEAM
    return None
