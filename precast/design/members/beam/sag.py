"""A beam's deflection: each span takes the stiffness of its own cracking, and the whole is analysed again."""

from collections.abc import Container, Sequence
from typing import NamedTuple

import numpy as np

from precast.calc.rules import recited, show_step, worked
from precast.calc.text import Text
from precast.calc.units import MM, Quantity
from precast.codes.editions import Ageing, Reinforced
from precast.codes.nbr6118 import deflection
from precast.design.members.beam.forces import Forces
from precast.design.members.judging import Judge
from precast.mechanics.continuous import Figures


class Bent(NamedTuple):
    """Under one arrangement of load: each span's greatest moment, and its deflection at every station."""

    moments: list[float]
    curves: list[Figures]

    def peak(self, span: int) -> float:
        curve = self.curves[span]
        return float(curve[np.abs(curve).argmax()])


class Sag(NamedTuple):
    """Of one span. `curve` is the final deflection before any camber."""

    curve: Figures
    final: float
    camber: float


def bend(
    forces: Forces, sections: Sequence[Reinforced], psi: float, live_on: Container[int], ageing: Ageing | None
) -> Bent:
    gross = forces.solved(1, psi, live_on)
    moments = [
        max(0, *((-1 if section.profile.hogging else 1) * gross.moments(span, forces.stations[span])).tolist())
        for span, section in enumerate(sections)
    ]
    stiffnesses = [
        forces.rules.stiffness(section, moment, ageing) for section, moment in zip(sections, moments, strict=True)
    ]
    cracked = forces.solved(1, psi, live_on, stiffnesses)
    return Bent(moments, [cracked.deflections(span, forces.stations[span]) for span in forces.spans])


def check_sag(forces: Forces, judge: Judge, sections: Sequence[Reinforced]) -> list[Sag]:
    """`sections` are those that decide each span's stiffness: a cantilever's is its root."""
    beam, rules = forces.beam, forces.rules
    ageing, psi_2 = Ageing(beam.loaded_at_days, beam.creep_coefficient), rules.psi(beam.occupancy)[2]
    patterns = [forces.spans[::2], forces.spans[1::2]] if beam.patterns and len(sections) > 1 else [forces.spans]
    with worked(False):
        dead = bend(forces, sections, 0, (), None)
        lasting, loaded = (
            [bend(forces, sections, psi, on, age) for on in patterns] for psi, age in ((psi_2, ageing), (1, None))
        )
    found = []
    for span, section in enumerate(sections):
        where = Text("span {number}", number=span + 1)
        length = beam.spans[span].length_mm * (2 if beam.is_cantilever(span) else 1)
        worst = max(lasting, key=lambda bent: abs(bent.peak(span)))
        rules.stiffness(section, worst.moments[span], ageing)
        with recited(rules.clauses):
            peak = Quantity(worst.peak(span), MM)
            show_step("Deflection under the quasi-permanent load", "NBR 6118 17.3.2.1.1", "a_0", peak, psi_2=psi_2)
            final = rules.with_creep(peak.value, section, ageing)
            limit, camber = deflection.span_fraction(length, deflection.TOTAL_SPANS), 0.0
            if beam.cambered and final > limit:
                most = deflection.span_fraction(length, rules.camber_spans)
                camber = deflection.camber(dead.peak(span), final, most)
        judge.compare(deflection.TOTAL_DEFLECTION, abs(final - camber), limit, where)
        full = max((bent.peak(span) for bent in loaded), key=lambda peak: abs(peak - dead.peak(span)))
        criterion, added, allowed = rules.added_deflection(length, dead.peak(span), full, final)
        judge.compare(criterion, abs(added), allowed, where)
        found.append(Sag(worst.curves[span] * (final / peak.value if peak.value else 0), final, camber))
    return found
