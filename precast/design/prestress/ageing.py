"""How much a piece's concrete creeps and shrinks between two real ages."""

from precast.calc.rules import show_step, worked
from precast.calc.units import ONE, Quantity
from precast.codes.nbr6118 import creep as code
from precast.codes.nbr6118.concrete import hardening_rate, strength_growth
from precast.design.prestress.pretensioned import END_OF_LIFE, Pretensioned


class Ageing:
    """Steam curing makes the concrete older than its days, by what its strength at release shows."""

    def __init__(self, piece: Pretensioned) -> None:
        given, outline = piece.prestress, piece.shape.outline
        self.piece = piece
        self.release = given.release_age_days
        self.rate = hardening_rate(given.cement)
        self.thickness = code.notional_thickness(outline.properties.area, outline.perimeter, given.humidity_percent)
        self.head_start = 0.0
        if given.curing_rise_celsius:
            self.head_start = max(code.equivalent_age(piece.release_strength, piece.f_ck, self.rate) - self.release, 0)

    def creep(self, age: float, loaded: float) -> float:
        """A tested final coefficient scales the whole curve."""
        if age <= loaded:
            return 0
        if (tested := self.piece.prestress.creep_coefficient) is None:
            return self._annex_creep(age, loaded)
        with worked(False):
            scaled = tested * self._annex_creep(age, loaded) / self._annex_creep(END_OF_LIFE, self.release)
        show_step("Creep coefficient, from the tested one", "NBR 6118 A.2.2.3", "varphi", Quantity(scaled, ONE))
        return scaled

    def shrinkage(self, age: float) -> float:
        """Since release."""
        now, then = (code.shrinkage_progress(day + self.head_start, self.thickness) for day in (age, self.release))
        given = self.piece.prestress
        return code.shrinkage(code.final_shrinkage(given.humidity_percent, self.thickness, given.slump), now, then)

    def strength(self, age: float) -> float:
        grown = self.piece.f_ck * strength_growth(self.rate, age + self.head_start)
        return max(grown, self.piece.release_strength)

    def _annex_creep(self, age: float, loaded: float) -> float:
        given = self.piece.prestress
        t, t_0 = (code.creep_age(day + self.head_start, given.cement) for day in (age, loaded))
        rapid = code.rapid_creep(self.piece.f_ck, self.rate, loaded + self.head_start)
        now, then = code.flow_progress(t, self.thickness), code.flow_progress(t_0, self.thickness)
        flow = code.final_flow(self.piece.f_ck, given.humidity_percent, self.thickness, given.slump)
        return code.creep_coefficient(rapid, flow, now, then, t, t_0)
