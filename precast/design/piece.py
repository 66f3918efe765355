"""A mark as its checks see it. Asking for a figure that the mark does not give raises `Unknown`."""

from functools import cached_property

from precast.calc.checks import Phase
from precast.calc.units import DEG
from precast.codes.nbr6118.concrete import Aggregate, initial_modulus, modulus_at_age, secant_modulus
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr9062.regime import Regime
from precast.design.description.layout import Bar
from precast.design.description.rigging import Rigging
from precast.design.description.steel import Stirrups
from precast.design.mark import Mark
from precast.design.quantities import design_weight, own_weight
from precast.design.reinforced.bent import Bent, Face
from precast.design.reinforcement import bars_of
from precast.design.remembering import remembered
from precast.design.settings import DesignSettings
from precast.design.shapes import AnyShape
from precast.design.verifying import Unknown, known
from precast.mechanics.beams import Diagram, Loading

PHASES = tuple(Phase)
PLAIN_RIGGING = Rigging()
SECTION = ("length_mm", "section", "cover_mm", "bottom_bars", "top_bars", "stirrups")


class Piece:
    def __init__(self, mark: Mark, settings: DesignSettings) -> None:
        self.mark = mark
        self.settings = settings
        self.regime = mark.regime or Regime.SITE
        self.rigging = mark.rigging or PLAIN_RIGGING
        self._strengths = {phase: mark.strength_for(phase) for phase in PHASES}
        self._weight = design_weight(mark, settings)
        self._bent: dict[tuple[Face, bool], Bent] = {}
        self._diagrams: dict[tuple[tuple[float, ...], ...], Diagram] = {}

    @property
    def length(self) -> float:
        return known(self.mark.length_mm, "length_mm")

    @property
    def span(self) -> float:
        return known(self.mark.span, "length_mm")

    @property
    def shape(self) -> AnyShape:
        return known(self.mark.section, "section")

    @property
    def cover(self) -> float:
        return known(self.mark.cover_mm, "cover_mm")

    @property
    def exposure(self) -> Exposure:
        return known(self.mark.exposure_class, "exposure_class")

    @property
    def stirrups(self) -> Stirrups:
        return known(self.mark.stirrups, "stirrups")

    @property
    def sling_angle(self) -> float:
        return known(self.mark.sling_angle_deg, "sling_angle_deg") * DEG

    @property
    def weight(self) -> float:
        return known(self._weight, "section" if self.mark.length_mm else "length_mm")

    @cached_property
    def loading(self) -> Loading:
        return own_weight(self.mark, self.length, self.weight)

    @cached_property
    def bars(self) -> tuple[Bar, ...]:
        return bars_of(self.mark)

    def held_at(self, near: tuple[float, ...], far: tuple[float, ...]) -> Diagram:
        if (near, far) not in self._diagrams:
            self._diagrams[near, far] = Diagram(self.loading, near, far)
        return self._diagrams[near, far]

    def strength(self, phase: Phase) -> float:
        if (strength := self._strengths[phase]) is None:
            raise Unknown("fck_mpa" if phase in (Phase.CONSTRUCTION, Phase.SERVICE) else "release_strength_mpa")
        return strength

    def initial_modulus(self, strength: float) -> float:
        fck = self.strength(Phase.SERVICE)
        return modulus_at_age(initial_modulus(fck, self.mark.aggregate or Aggregate.GRANITE), strength, fck)

    @remembered
    def modulus(self, strength: float) -> float:
        """The secant one, at the age when the concrete has this strength."""
        return secant_modulus(self.initial_modulus(strength), strength)

    def bent(self, face: Face, *, composite: bool = False) -> Bent:
        """The section with that face stretched; with its topping if `composite`."""
        topping = self.mark.topping if composite else None
        key = face, topping is not None
        if (bent := self._bent.get(key)) is None:
            self._require_steel(face)
            bent = self._bent[key] = Bent(self.shape, self.bars, face, self.mark.fyk_mpa, self.regime, topping)
        return bent

    def whole(self, face: Face, *, composite: bool = False) -> Bent:
        """For a figure that depends on the compressed bars too."""
        if self.lacking("top_bars"):
            raise Unknown("top_bars")
        return self.bent(face, composite=composite)

    def lacking(self, *keys: str) -> list[str]:
        """Those of these fields that the mark needs and leaves blank."""
        needless = {"stirrups"} if self.mark.is_plate else set()
        if self.mark.placed_bars or self.mark.prestress:
            needless |= {"bottom_bars", "top_bars"}
        return [key for key in keys if key not in needless and getattr(self.mark, key) is None]

    def _require_steel(self, face: Face) -> None:
        mark = self.mark
        bars = {Face.BOTTOM: ("bottom_bars",), Face.TOP: ("top_bars",)}.get(face, ("bottom_bars", "top_bars"))
        placing = ("cover_mm", "stirrups") if mark.bottom_bars or mark.top_bars else ()
        if lacking := self.lacking("section", *bars, *placing):
            raise Unknown(lacking[0])
