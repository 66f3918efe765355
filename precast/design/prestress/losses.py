"""The prestress left at any place along a piece, at any age."""

from collections.abc import Sequence
from typing import NamedTuple

from precast.calc.rules import show_step, worked
from precast.calc.units import DAYS, KN, M, Quantity
from precast.codes.nbr6118 import prestress_losses as code
from precast.codes.nbr6118.prestressed import fibre_stress, skew_stress
from precast.design.prestress.ageing import Ageing
from precast.design.prestress.pretensioned import END_OF_LIFE, Pretensioned, Tendon
from precast.mechanics.sections.elastic import transformed
from precast.mechanics.sections.outline import Point, Properties
from precast.mechanics.sections.section import Bar, Part, Section

MOST_REMEMBERED = 400


class Released(NamedTuple):
    """The bonded strands at one place, as a single tendon at the height `y`, just after transfer."""

    area: float
    y: float
    concrete_stress: float
    elastic_loss: float
    stress: float


class Cut(NamedTuple):
    """The piece at one place and age. `force` is what the strands would pull with if the concrete were unstressed,
    so it acts on the transformed section, `properties`; `neutral_loss` has come off each strand since the bed.
    `steel` is the bars, and the strands as far as they have transferred."""

    x: float
    age: float
    force: float
    centre: Point
    neutral_loss: float
    properties: Properties
    steel: Sequence[Bar]

    @property
    def eccentricity(self) -> float:
        return self.properties.y - self.centre[1]

    def stress(self, y: float, moment: float, gamma_p: float = 1) -> float:
        area, _, centroid, inertia, _, _ = self.properties
        return fibre_stress(gamma_p, self.force, area, moment, self.eccentricity, y - centroid, inertia)

    def sideways_stress(self, point: Point, moment: float, gamma_p: float) -> float:
        """What is added at a point when nothing holds the piece straight in plan."""
        _, x, y, i_x, i_y, i_xy = self.properties
        upright = moment - gamma_p * self.force * self.eccentricity
        sideways = gamma_p * self.force * (self.centre[0] - x)
        return skew_stress(sideways, upright, point[0] - x, point[1] - y, i_x, i_y, i_xy)

    def show(self) -> None:
        place = {"x": Quantity(self.x, M), "t": Quantity(self.age, DAYS)}
        show_step("Prestress on the transformed section", "NBR 9062 5.4.2.2", "P", Quantity(self.force, KN), **place)


class _Elapsed(NamedTuple):
    """`later` holds each load that came after transfer, with the section that took it and its own creep."""

    creep: float
    shrinkage: float
    later: Sequence[tuple[float, Properties, float]]


class Losses:
    """`released` and `delayed` show their work; `cut` is silent and remembers, since the checks scan the piece."""

    def __init__(self, piece: Pretensioned) -> None:
        self.piece = piece
        with worked(False):
            self.ageing = Ageing(piece)
            self.finished_parts = piece.parts(piece.f_ck, 1, topped=True)
            self.finished = transformed(Section(self.finished_parts))
            self._bars = piece.bar_rows(1)
            self._strand = piece.strand_steel(1)
        self._later_loads = (
            (piece.topping_weight, piece.shape.outline.properties, piece.erection_age),
            (piece.dead_load, self.finished, piece.completion_age),
        )
        self._parts: dict[float, list[Part]] = {}
        self._elapsed: dict[float, _Elapsed] = {}
        self._cuts: dict[tuple[float, float, float], Cut] = {}

    def cut(self, x: float, age: float, strength: float) -> Cut:
        if (found := self._cuts.get((x, age, strength))) is None:
            near = round(self.piece.from_end(x), 6)
            with worked(False):
                found = self._cut(x, age, strength) if near == x else self.cut(near, age, strength)._replace(x=x)
            if len(self._cuts) < MOST_REMEMBERED:
                self._cuts[x, age, strength] = found
        return found

    def released(self, x: float) -> Released:
        """Having cambered, the piece rests on its ends."""
        piece, modulus = self.piece, self.piece.prestress.modulus_mpa
        on_bed = self.cut(x, self.ageing.release, piece.release_strength)
        area, y = sum(area for _, area in self._bonded(x)), on_bed.centre[1]
        if not area:
            return Released(0, y, 0, 0, 0)
        concrete_stress = on_bed.stress(y, piece.own_weight * x * (piece.length - x) / 2)
        loss = code.elastic_loss(modulus, piece.modulus_at(piece.release_strength), concrete_stress)
        return Released(area, y, concrete_stress, loss, code.stress_after_transfer(on_bed.force / area, loss))

    def delayed(self, x: float, age: float) -> float:
        """The loss by shrinkage, creep and relaxation since transfer."""
        return self._delayed(x, age, self.released(x), self._elapse(age))[0]

    def relief(self, x: float, y: float) -> float:
        """The tension that the topping and the dead load add at a height."""
        return sum(-section.stress(y, 0, self.piece.span_moment(load, x)) for load, section, _ in self._later_loads)

    def show(self, age: float) -> None:
        """Puts on the report how the losses at midspan come about."""
        middle = self.piece.length / 2
        if age > self.ageing.release:
            self._delayed(middle, age, self.released(middle), self._elapse(age))

    def force_factors(self) -> tuple[float, float]:
        """The lower and upper characteristic forces, over the mean (9.6.1.3)."""
        piece, middle = self.piece, self.piece.length / 2
        with worked(False):
            released = self.released(middle)
            left = released.area * (released.stress - self.delayed(middle, END_OF_LIFE))
        jacked = sum(area * piece.prestress.jack_stress(tendon.row) for tendon, area in self._bonded(middle))
        return (code.LOWER_FORCE, code.UPPER_FORCE) if left < (1 - code.LARGE_LOSS) * jacked else (1, 1)

    def _cut(self, x: float, age: float, strength: float) -> Cut:
        loss = 0.0
        if age > self.ageing.release:
            if age not in self._elapsed:
                self._elapsed[age] = self._elapse(age)
            loss = self._delayed(x, age, self.released(x), self._elapsed[age])[1]
        return self._on_bed(x, loss, strength)._replace(age=age)

    def _on_bed(self, x: float, loss: float, strength: float) -> Cut:
        if strength not in self._parts:
            with worked(False):
                ((outline, law),) = self.piece.parts(strength, 1)
                self._parts[strength] = [Part(outline, law._replace(modulus=self.piece.modulus_at(strength)))]
        steel = self._steel(x, loss)
        properties = transformed(Section(self._parts[strength], steel))
        force = across = up = 0.0
        for bar in steel:
            pull = bar.area * bar.steel.modulus * bar.prestrain
            force, across, up = force + pull, across + pull * bar.x, up + pull * bar.y
        centre = (across / force, up / force) if force else (properties.x, properties.y)
        return Cut(x, self.ageing.release, force, centre, loss, properties, steel)

    def _bonded(self, x: float) -> list[tuple[Tendon, float]]:
        from_end = self.piece.from_end(x)
        return [(each, each.area * each.transferred(from_end)) for each in self.piece.tendons if from_end > each.start]

    def _steel(self, x: float, loss: float) -> list[Bar]:
        law = self._strand
        strands = [
            Bar(each.x, each.y, area, law, max(each.bed.left - loss, 0) / law.modulus) for each, area in self._bonded(x)
        ]
        return [*self._bars, *strands]

    def _elapse(self, age: float) -> _Elapsed:
        ageing, loads = self.ageing, self._later_loads
        later = [(load, section, ageing.creep(age, since)) for load, section, since in loads if load and age > since]
        return _Elapsed(ageing.creep(age, ageing.release), ageing.shrinkage(age), later)

    def _delayed(self, x: float, age: float, released: Released, elapsed: _Elapsed) -> tuple[float, float]:
        """The loss, and the same where the concrete is unstressed."""
        if not released.area or not elapsed.creep:
            return 0, 0
        piece, given, gross = self.piece, self.piece.prestress, self.piece.shape.outline.properties
        sustained = released.concrete_stress
        for load, section, creep in elapsed.later:
            relief = -section.stress(released.y, 0, piece.span_moment(load, x))
            sustained = code.relieved_stress(sustained, relief, creep, elapsed.creep)
        psi_1000 = code.relaxation_at_1000_hours(released.stress, given.grade.f_ptk)
        chi = code.steel_creep(code.relaxation(psi_1000, age - self.ageing.release))
        alpha_p = given.modulus_mpa / piece.initial_modulus
        kappa = code.strand_restraint(alpha_p, gross.y - released.y, gross.area, gross.i_x, released.area)
        loss = code.delayed_loss(
            elapsed.shrinkage, given.modulus_mpa, alpha_p, max(sustained, 0), elapsed.creep, released.stress, chi, kappa
        )
        return loss, code.neutral_loss(loss, kappa)
