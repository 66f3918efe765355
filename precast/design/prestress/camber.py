"""Camber and deflection at midspan, from transfer to the end of life. Upwards is positive."""

from typing import NamedTuple

from precast.calc.rules import show_step, worked
from precast.calc.units import DAYS, MM, Quantity
from precast.codes.nbr6118 import prestressed as code
from precast.codes.nbr6118.concrete import mean_tensile_strength
from precast.codes.nbr6118.cracking import cracking_moment, shape_factor
from precast.codes.nbr6118.deflection import equivalent_stiffness, midspan_deflection
from precast.codes.nbr9062.deflection import Stage
from precast.design.prestress.losses import Losses
from precast.design.prestress.pretensioned import END_OF_LIFE
from precast.mechanics.sections.elastic import cracked
from precast.mechanics.sections.section import Section

AGES = (2, 3, 5, 7, 10, 14, 21, 28, 45, 60, 90, 180, 365, 730, 1825, 3650, 7300)
Line = list[tuple[float, float]]


class CamberHistory(NamedTuple):
    """(age, camber) under the permanent loads, and from completion with the lasting part of the live load too."""

    permanent: Line
    loaded: Line


class Camber:
    """A load counts from just after its age. `loaded` counts the first of them, or both, from that age itself."""

    def __init__(self, losses: Losses) -> None:
        self.losses, self.piece, self.ageing = losses, losses.piece, losses.ageing
        with worked(False):
            self._released = losses.released(self.piece.length / 2)

    def of_stage(self, stage: Stage, live: float) -> float:
        """The camber or the deflection that the stage limits; nil if the piece bends the other way."""
        piece = self.piece
        if stage is Stage.CAMBER:
            with worked(False):
                ages = (self.ageing.release, piece.erection_age, piece.completion_age, END_OF_LIFE)
                highest = max(ages, key=self.at)
            return max(self.at(highest), 0)
        if stage in (Stage.RELEASE_CAMBER, Stage.ERECTION_CAMBER):
            return max(self.at(self.ageing.release if stage is Stage.RELEASE_CAMBER else piece.erection_age), 0)
        if stage is Stage.ERECTION_DEFLECTION:
            return max(0, -self.at(piece.erection_age, loaded=1))
        if stage is Stage.COMPLETED_DEFLECTION:
            return max(0, -self.at(piece.completion_age, loaded=2))
        return max(0, -self.at(END_OF_LIFE, live))

    def history(self, live: float) -> CamberHistory:
        piece, release = self.piece, self.ageing.release
        ages = sorted({release, piece.erection_age, piece.completion_age, END_OF_LIFE, *AGES})
        with worked(False):
            permanent = [(age, self.at(age)) for age in ages if age >= release]
            for count, age in enumerate((piece.erection_age, piece.completion_age), 1):
                permanent.append((age, self.at(age, loaded=count)))
            loaded = [(age, self.at(age, live, loaded=2)) for age in ages if live and age >= piece.completion_age]
        return CamberHistory(list(dict.fromkeys(sorted(permanent, key=lambda point: point[0]))), loaded)

    def at(self, age: float, live: float = 0, loaded: int = 0) -> float:
        piece = self.piece
        has_topping = loaded >= 1 or age > piece.erection_age
        is_complete = loaded >= 2 or age > piece.completion_age
        camber = self._alone(age, has_topping=has_topping)
        if piece.topping and age > piece.erection_age:
            joined = self._alone(piece.erection_age, has_topping=True)
            camber = code.restrained_camber(joined, camber, self._inertia, self.losses.finished.i_x)
        later = piece.dead_load + live if is_complete else 0
        if later:
            camber -= self._sag(later, piece.completion_age, self.losses.finished.i_x, age)
        if camber < 0:
            camber *= self._softening(piece.own_weight + has_topping * piece.topping_weight, later, age)
        show_step("Camber at midspan", "NBR 6118 17.3.2.1.3", "a", Quantity(camber, MM), t=Quantity(age, DAYS))
        return camber

    @property
    def _inertia(self) -> float:
        return self.piece.shape.outline.properties.i_x

    def _alone(self, age: float, *, has_topping: bool) -> float:
        """From what acts on the piece before it is joined, as if it never were."""
        piece = self.piece
        lift, sag = self.lift_and_sag(age)
        if has_topping and piece.topping_weight:
            sag += self._sag(piece.topping_weight, piece.erection_age, self._inertia, age)
        return lift - sag

    def lift_and_sag(self, age: float) -> tuple[float, float]:
        """From the strands, and from the piece's own weight."""
        piece, release, released = self.piece, self.ageing.release, self._released
        stiffness = piece.secant_modulus_at(piece.release_strength) * self._inertia
        lift = 0.0
        for tendon in piece.tendons:
            force = tendon.area * max(tendon.bed.left - released.elastic_loss, 0)
            free = min(max(tendon.start + tendon.transfer_length / 2 - piece.overhang, 0), piece.span / 2)
            lift += code.strand_camber(force, piece.shape.outline.properties.y - tendon.y, piece.span, free, stiffness)
        sag = midspan_deflection(piece.own_weight, piece.span, stiffness)
        if age > release:
            with worked(False):
                loss = self.losses.delayed(piece.length / 2, age)
            creep = self.ageing.creep(age, release)
            lift, sag = code.crept_camber(lift, creep, loss, max(released.stress, loss)), code.crept(sag, creep)
        return lift, sag

    def _sag(self, load: float, since: float, inertia: float, age: float) -> float:
        stiffness = self.piece.secant_modulus_at(self.ageing.strength(since)) * inertia
        return code.crept(midspan_deflection(load, self.piece.span, stiffness), self.ageing.creep(age, since))

    def _softening(self, alone: float, later: float, age: float) -> float:
        """The uncracked stiffness over the equivalent one. What the piece carried alone cracks it sooner."""
        piece, middle = self.piece, self.piece.length / 2
        cut = self.losses.cut(middle, age, piece.f_ck)
        area, _, y, inertia, _, _ = cut.properties
        finished = self.losses.finished
        gain = (inertia / y) / (finished.i_x / finished.y) if piece.topping else 1
        moment = piece.span_moment(alone + later * gain, middle)
        limit = cracking_moment(shape_factor(piece.shape.shape), mean_tensile_strength(piece.f_ck), inertia, y)
        limit += code.decompression_moment(1, cut.force, cut.eccentricity, inertia, area, y)
        if moment <= limit:
            return 1
        steel = [bar._replace(prestrain=0) for bar in cut.steel]
        open_ = cracked(Section(self.losses.finished_parts, steel))
        modulus = self.losses.finished_parts[0].concrete.modulus
        stiffness = equivalent_stiffness(modulus, limit, moment, finished.i_x, open_.inertia if open_ else 0)
        return modulus * finished.i_x / stiffness
