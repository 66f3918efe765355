"""The bars of a beam's critical sections: in each span, and over each support that hogs."""

from dataclasses import replace
from typing import NamedTuple

from precast.calc.checks import Criterion
from precast.calc.rules import recited, show_step
from precast.calc.text import Text
from precast.calc.units import CM, KNM, Quantity
from precast.codes.editions import Profile
from precast.codes.nbr6118 import bending
from precast.codes.nbr6118.cracking import CRACK_WIDTH
from precast.codes.nbr6118.torsion import TORSION_BARS
from precast.design.members.beam.cage import GUESSED_CENTROID, Cage, Layers
from precast.design.members.beam.forces import Envelope
from precast.design.members.beam.seats import seat_of
from precast.design.members.flexure import TooShallow, limit_moment, resistance_of, steel_for
from precast.design.members.judging import Judge

THINNEST_WORKING_BAR = 10
#: Fixing a bar costs as much as this share of the section's steel.
COST_OF_A_BAR = 0.03


class Demand(NamedTuple):
    """`torsion` is steel on top of that for bending, and `through` the least that must run the span's whole length.

    `number` is that of its span or support, from 0. `seats` are the pinned ends in which the bars must be anchored.
    """

    number: int
    profile: Profile
    M_d: float
    M_service: float
    torsion: float = 0
    through: float = 0
    seats: tuple[int, ...] = ()

    @property
    def where(self) -> Text:
        words = Text("support {number}") if self.profile.hogging else Text("span {number}")
        return words.given(number=self.number + 1)


class Section(NamedTuple):
    """`needed` is the tension steel for the moment alone, and `compression` the area that keeps it ductile."""

    demand: Demand
    bars: Layers
    needed: float
    governed_by: Criterion
    compression: float = 0

    @property
    def d(self) -> float:
        return self.demand.profile.h - self.bars.centroid


def choose_sections(cage: Cage) -> tuple[dict[int, Section], dict[int, Section]]:
    """By span, and by support. The supports come first, since their compression steel is the spans' bottom bars."""
    forces, beam = cage.forces, cage.forces.beam
    service = forces.in_service(cage.rules.psi_for_cracks(beam.occupancy))
    over, within = {}, {}
    for support in range(len(beam.seats)):
        if moment := forces.moments.hogging(support):
            beside = [span for span in (support - 1, support) if span in forces.spans]
            profile = replace(min((forces.profiles[span] for span in beside), key=lambda each: each.b_f), hogging=True)
            elastic = forces.elastic.hogging(support)
            M_service = service.hogging(support) if elastic else moment * _service_share(cage, service, beside[0])
            over[support] = _choose(
                cage, Demand(support, profile, moment, M_service, max(map(cage.torsion_steel, beside)))
            )
    for span in forces.spans:
        ends, torsion = (span, span + 1), cage.torsion_steel(span)
        through = max([torsion, *(over[support].compression for support in ends if support in over)])
        seats = tuple(filter(beam.is_pinned_end, ends))
        moments = forces.moments.sagging(span), service.sagging(span)
        demand = Demand(span, forces.profiles[span], *moments, torsion, through, seats)
        within[span] = (
            Section(demand, light_bars(cage, through), 0, bending.LEAST_STEEL)
            if beam.is_cantilever(span)
            else _choose(cage, demand)
        )
    return within, over


def light_bars(cage: Cage, area: float) -> Layers:
    """For the face that is not stretched: to hold the stirrups, and to give `area` for torsion or in compression."""
    options = [cage.filled(phi, area) for phi in cage.sizes(THINNEST_WORKING_BAR if area else cage.stirrup)]
    return min(options, key=lambda bars: (max(area - bars.area, 0), len(bars.rows), _cost(bars)))


def hangers_for(cage: Cage, section: Section) -> Layers:
    """A span's top bars. If they are compression steel, their own depth decides how much is needed."""
    bars = light_bars(cage, max(section.compression, section.demand.torsion))
    if section.compression:
        return light_bars(cage, max(_compression(cage, section, max(bars.centroid, _guessed_d_2(cage))), bars.area))
    return bars


def check_section(cage: Cage, judge: Judge, section: Section, other: Layers) -> None:
    """`other` is the bars along the compressed face, which count only where the design relies on them."""
    rules, demand, bars, d = cage.rules, section.demand, section.bars, section.d
    profile, where = demand.profile, demand.where
    A_s2 = other.area if section.compression else 0
    factors = {"gamma_g": rules.factors.gamma_g, "gamma_q": rules.factors.gamma_q}
    with recited(rules.clauses):
        show_step("Design moment", "NBR 6118 14.6", "M_d", Quantity(demand.M_d, KNM), **factors)
        show_step("Effective depth", "NBR 6118 17.2", "d", Quantity(d, CM), h=Quantity(profile.h, CM))
    moment, x = resistance_of(rules, profile, d, max(bars.area - demand.torsion, 0), A_s2, other.centroid)
    judge.compare(bending.BENDING, demand.M_d, moment, where)
    judge.compare(bending.DUCTILITY, x / d, rules.ductility_limit(), where)
    judge.compare(bending.LEAST_STEEL, rules.least_steel(profile, d), bars.area, where)
    judge.compare(
        bending.GREATEST_STEEL, rules.limited_steel(bars.area, other.area), rules.greatest_steel(profile), where
    )
    judge.compare(
        bending.BAR_GAP, rules.clear_gaps(bars.phi, cage.forces.beam.aggregate_size_mm)[0], cage.gap(bars), where
    )
    width = rules.crack_width(cage.reinforced(profile, bars), demand.M_service)
    judge.compare(CRACK_WIDTH, width, rules.crack_limit(cage.forces.beam.exposure_class), where)


def _service_share(cage: Cage, service: Envelope, span: int) -> float:
    """An end's moment is in service what the span's is."""
    design = cage.forces.elastic.sagging(span)
    return service.sagging(span) / design if design else 1


def _choose(cage: Cage, demand: Demand) -> Section:
    options = []
    for phi in cage.sizes(THINNEST_WORKING_BAR) if demand.torsion else cage.sizes():
        options.append(_with_size(cage, demand, phi))
        faults, section = options[-1]
        if section.bars.number == cage.legs and not any(faults):
            break
    _, section = min(options, key=lambda option: (option[0], _cost(option[1].bars)))
    return section._replace(compression=_compression(cage, section, _guessed_d_2(cage)))


def _with_size(cage: Cage, demand: Demand, phi: float) -> tuple[tuple[float, ...], Section]:
    """The fewest bars that do, or the most that fit, and by how much they fall short: in strength, cracks and seat."""
    rules, profile, bars = cage.rules, demand.profile, cage.layers(phi)
    limit, cracks_govern = rules.crack_limit(cage.forces.beam.exposure_class), False
    while True:
        d = profile.h - bars.centroid
        try:
            needed, compression, _ = steel_for(rules, profile, d, demand.M_d, _guessed_d_2(cage))
        except TooShallow:
            needed, compression = rules.greatest_steel(profile), 0
        strength = bending.DUCTILITY if compression else TORSION_BARS if demand.torsion > needed else bending.BENDING
        asked = (
            (needed + demand.torsion, strength),
            (rules.least_steel(profile, d), bending.LEAST_STEEL),
            (demand.through, bending.DUCTILITY),
        )
        area, governing = max(asked, key=lambda each: each[0])
        short = max(area - bars.area, 0)
        wide = 0 if short else max(rules.crack_width(cage.reinforced(profile, bars), demand.M_service) - limit, 0)
        more = cage.filled(phi, area if short else bars.of(bars.number + 1).area) if short or wide else bars
        if more.number <= bars.number:
            unseated = sum(not seat_of(cage, end, bars).is_enough for end in demand.seats)
            return (short, wide, unseated), Section(demand, bars, needed, CRACK_WIDTH if cracks_govern else governing)
        bars, cracks_govern = more, wide > 0


def _compression(cage: Cage, section: Section, d_2: float) -> float:
    """What holds the neutral axis at its limit under the bars chosen, which are more than those needed."""
    rules, profile, d = cage.rules, section.demand.profile, section.d
    at_limit = steel_for(rules, profile, d, limit_moment(rules, profile, d))
    surplus = section.bars.area - section.demand.torsion - at_limit.tension
    stress = bending.compression_stress(rules.E_s, rules.epsilon_cu, at_limit.x, d_2, rules.f_yd)
    return min(surplus * rules.f_yd / stress, rules.greatest_steel(profile)) if surplus > 0 and stress > 0 else 0


def _guessed_d_2(cage: Cage) -> float:
    return cage.inset + min(GUESSED_CENTROID, cage.forces.whole.h / 20)


def _cost(bars: Layers) -> float:
    return bars.area * (1 + COST_OF_A_BAR * bars.number)
