"""Designs a beam, and then checks the bars that it chose as if another had."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import ceil

from precast.calc.calculator import Value
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.calc.units import CM, DEG, MM, Quantity
from precast.codes.editions import Ageing, Profile
from precast.codes.nbr6118 import beams
from precast.codes.nbr6118.bending import BENDING
from precast.codes.nbr6118.cracking import CRACK_WIDTH
from precast.codes.nbr6118.exposure import CONCRETE_CLASS, COVER
from precast.design.mark import Kind
from precast.design.members.advice import advised
from precast.design.members.beam.cage import Cage, Layers
from precast.design.members.beam.description import Beam
from precast.design.members.beam.detailing import Detailer
from precast.design.members.beam.forces import Forces, Reaction
from precast.design.members.beam.runs import Role, Run
from precast.design.members.beam.sag import Sag, check_sag
from precast.design.members.beam.seats import check_seat
from precast.design.members.beam.sections import check_section, choose_sections, hangers_for
from precast.design.members.beam.web import Web, check_web, choose_cage, choose_web
from precast.design.members.judging import Judge
from precast.design.members.member import Member, Rebar

#: In centimetres: wider, and deeper.
ENLARGEMENTS = (0, 5), (0, 10), (5, 0), (0, 15), (5, 5), (0, 20), (5, 15), (5, 30), (10, 40), (20, 60)
ADVICE = {
    "end_anchorage": Text("Widen the support."),
    "cover": Text("Raise the cover."),
    "concrete_class": Text("Use a stronger concrete."),
}


@dataclass(frozen=True, kw_only=True, repr=False)
class DesignedBeam(Member):
    """`bars` lists the `runs`, in their order, and then the stirrups."""

    detail: Detailer
    runs: Sequence[Run]
    sags: Sequence[Sag]
    reactions: Sequence[Reaction]

    @property
    def forces(self) -> Forces:
        return self.detail.cage.forces

    @property
    def beam(self) -> Beam:
        return self.forces.beam

    @property
    def end_moments(self) -> tuple[float, float]:
        """The design moments for the top steel at its two ends, where they are analysed as pinned."""
        return self.forces.end_moments


def design_beam(beam: Beam) -> DesignedBeam:
    """A beam that cannot be made to work comes back with failing checks, and the size with which it would."""
    sizes = [(beam.b_mm + wider * CM, beam.h_mm + deeper * CM) for wider, deeper in ENLARGEMENTS]
    words = Text("Make it {b} wide and {h} deep")
    changes = ((words.given(b=Quantity(b, CM), h=Quantity(h, CM)), {"b_mm": b, "h_mm": h}) for b, h in sizes)
    return advised(design_as_given, beam, changes)


def design_as_given(beam: Beam) -> DesignedBeam:
    """With no search for a better size."""
    forces = Forces(beam)
    with worked(False):
        detail = _choose(forces)
        runs = detail.runs()
    judge = Judge(forces.rules, ADVICE)
    _check_strength(detail, runs, judge)
    sags = check_sag(forces, judge, [detail.cage.reinforced(*_stiffening(detail, span)) for span in forces.spans])
    _check_outline(detail.cage, judge)
    bars, length = [*(run.rebar for run in runs), *_stirrups(detail.cage, detail.webs)], beam.tips[1] - beam.tips[0]
    return DesignedBeam(
        name=beam.name,
        kind=Kind.BEAM,
        given=beam,
        bars=bars,
        concrete=forces.whole.area * length,
        formwork=((beam.bf_mm or beam.b_mm) + 2 * beam.h_mm) * length,
        values=_values(forces, judge, sags, bars),
        checks=judge.checks,
        as_mark=_as_mark(detail, length),
        assumptions=[*forces.rules.notes, *_assumptions(detail.cage, runs, sags)],
        edition=beam.code.label,
        detail=detail,
        runs=runs,
        sags=sags,
        reactions=forces.reactions,
    )


def _choose(forces: Forces) -> Detailer:
    cage = choose_cage(forces)
    within, over = choose_sections(cage)
    hangers = [hangers_for(cage, section) for section in within.values()]
    webs = []
    for span, section in within.items():
        ends = [over[support] for support in (span, span + 1) if support in over]
        compressed = [hangers[span]] * bool(section.compression) + [section.bars for end in ends if end.compression]
        thinnest = min(compressed, key=lambda bars: bars.phi, default=None)
        webs.append(choose_web(cage, span, section, min(each.d for each in (section, *ends)), thinnest))
    return Detailer(cage, within, over, hangers, webs)


def _check_strength(detail: Detailer, runs: Sequence[Run], judge: Judge) -> None:
    """In order along the beam."""
    cage, forces = detail.cage, detail.cage.forces
    for index in range(len(forces.beam.seats)):
        if index in detail.over:
            forces.end_moment(index)  # for its worked line
            check_section(cage, judge, detail.over[index], detail.under(index))
            detail.check_cut_off(judge, detail.over[index], runs)
        if forces.beam.is_pinned_end(index):
            check_seat(cage, judge, index, detail.under(index))
        if section := detail.within.get(index):
            if not forces.beam.is_cantilever(index):
                forces.effective(index)  # for its worked line
                check_section(cage, judge, section, detail.hangers[index])
                detail.check_cut_off(judge, section, runs)
            check_web(cage, judge, index, section, detail.webs[index])
            if forces.is_reversed(index):
                why = Text("An upward load bends it the other way, and no bars are designed for that.")
                judge.leave(BENDING, why, section.demand.where)


def _stiffening(detail: Detailer, span: int) -> tuple[Profile, Layers, Layers | None]:
    """The section that gives a span its stiffness, and its compression steel."""
    section, other = detail.within[span], detail.hangers[span]
    if detail.cage.forces.beam.is_cantilever(span) and (root := detail.over.get(span) or detail.over.get(span + 1)):
        section, other = root, section.bars
    return section.demand.profile, section.bars, other if section.compression else None


def _check_outline(cage: Cage, judge: Judge) -> None:
    beam, rules = cage.forces.beam, cage.rules
    judge.compare(COVER, rules.least_cover(beam.exposure_class, cage.stirrup, beam.aggregate_size_mm), cage.cover)
    if weakest := rules.least_strength(beam.exposure_class):
        judge.compare(CONCRETE_CLASS, weakest, beam.fck_mpa)
    if rules.narrowest_beam:
        judge.compare(beams.WIDTH, rules.narrowest_beam, beam.b_mm)
    for index, span in enumerate(beam.spans):
        depths = 1 if beam.is_cantilever(index) else rules.deep_beam_spans[len(beam.spans) > 1]
        if span.length_mm < depths * beam.h_mm:
            why = Text("So short a span is a deep beam, which needs a strut-and-tie model.")
            judge.leave(beams.DEEP_BEAM, why, Text("span {number}", number=index + 1))


def _stirrups(cage: Cage, webs: Sequence[Web]) -> Iterator[Rebar]:
    """Closed, with hooks at 135°. A wide web has narrower hoops inside the outer one."""
    number = sum(zone.number for web in webs for zone in web.zones) + len(webs)
    across, tail = cage.forces.whole.b - 2 * cage.cover, max(5 * cage.stirrup, 50)
    hoops = [
        (Text("Stirrups"), number, across),
        (Text("Inner stirrups"), number * (cage.legs // 2 - 1), across / (cage.legs - 1)),
    ]
    for role, count, width in hoops[: cage.legs // 2]:
        sides = ceil(width / CM) * CM, cage.forces.whole.h - 2 * cage.cover
        yield Rebar(role, count, cage.stirrup, (tail, *sides, *sides, tail))


def _values(forces: Forces, judge: Judge, sags: Sequence[Sag], bars: Sequence[Rebar]) -> list[Value]:
    moments, supports = forces.moments, range(len(forces.spans) + 1)
    widths = [check.demand or 0 for check in judge.checks if check.id == CRACK_WIDTH.id]
    return [
        Value("Greatest sagging moment", "sagging_md_knm", max(map(moments.sagging, forces.spans))),
        Value("Greatest hogging moment", "hogging_md_knm", max(map(moments.hogging, supports))),
        Value("Design shear", "vd_kn", max(float(forces.shears.size(span).max()) for span in forces.spans)),
        Value("Crack width", "wk_mm", max(widths, default=0)),
        Value("Deflection with creep", "deflection_mm", max(abs(sag.final) for sag in sags)),
        Value("Steel", "steel_kg", sum(bar.mass for bar in bars)),
    ]


def _as_mark(detail: Detailer, length: float) -> Mapping[str, object]:
    """A mark's bars run its whole length, so it takes the heaviest. Only a simple, even load is a mark's too."""
    cage, beam = detail.cage, detail.cage.forces.beam
    bottom = max((section.bars for section in detail.within.values()), key=lambda bars: bars.area)
    top = max([*detail.hangers, *(section.bars for section in detail.over.values())], key=lambda bars: bars.area)
    spacing = min(zone.spacing for web in detail.webs for zone in web.zones)
    flanged = cage.forces.whole.overhangs > 0
    tee = {"shape": "t", "b_mm": beam.bf_mm, "web_mm": beam.b_mm, "flange_mm": beam.hf_mm}
    shared = "fck_mpa", "fyk_mpa", "aggregate", "aggregate_size_mm", "exposure_class", "occupancy"
    fields = {key: getattr(beam, key) for key in shared} | {
        "length_mm": length,
        "section": (tee if flanged else {"shape": "rectangle", "b_mm": beam.b_mm}) | {"h_mm": beam.h_mm},
        "cover_mm": cage.cover,
        "bottom_bars": [{"count": bottom.number, "diameter_mm": bottom.phi}],
        "top_bars": [{"count": top.number, "diameter_mm": top.phi}],
        "stirrups": {"diameter_mm": cage.stirrup, "spacing_mm": spacing, "legs": cage.legs},
    }
    span, *others = beam.spans
    if (
        others
        or span.points
        or span.patches
        or span.torque_knm
        or not (beam.is_pinned_end(0) and beam.is_pinned_end(1))
    ):
        return fields
    loads = {"dead_load_kn_per_m": span.dead_kn_per_m, "live_load_kn_per_m": span.live_kn_per_m}
    return fields | loads | {"span_mm": span.length_mm}


def _assumptions(cage: Cage, runs: Sequence[Run], sags: Sequence[Sag]) -> Iterator[Text]:
    beam = cage.forces.beam
    yield Text("Spans run between the supports' axes, moments are not redistributed, and the beam is braced sideways.")
    yield Text("The struts lie at {angle}, and the stirrups are upright.", angle=Quantity(beam.theta_deg * DEG, DEG))
    yield from cage.rules.beam_notes(beam.exposure_class, Ageing(beam.loaded_at_days, beam.creep_coefficient))
    if cage.forces.whole.overhangs:
        yield Text(
            "The flange is in the weight and the bill. Its own bars are not: at least 1.5 cm²/m must cross the web."
        )
    if any(span.torque_knm for span in beam.spans):
        yield Text("A span's torque is taken by the web alone, over the whole span.")
    if any(span.points for span in beam.spans):
        yield Text("Point loads bear on top: one that another beam brings in needs hanger steel too.")
    if any(run.role is Role.TOP and max(run.hooks) > beam.h_mm - 2 * cage.cover for run in runs):
        yield Text("Top bars at an end turn down past the soffit, into the column below.")
    for phi, lap in sorted({(run.phi, ceil(run.lap / CM) * CM) for run in runs if run.lap}):
        yield Text("Bars of {size} are lapped over {lap}.", size=Quantity(phi, MM), lap=Quantity(lap, CM))
    for support in cage.forces.lifted:
        yield Text("The beam may lift off support {number}, and must be held down there.", number=support + 1)
    for span, sag in enumerate(sags):
        if sag.camber:
            yield Text(
                "Span {number} is cast with a camber of {camber}.", number=span + 1, camber=Quantity(sag.camber, MM)
            )
