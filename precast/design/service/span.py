"""A reinforced piece on its bearings: its strength and cracking, from being seated to carrying everything."""

from collections.abc import Callable
from dataclasses import dataclass

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.text import Text
from precast.codes.nbr6118 import bending, combinations, shear
from precast.codes.nbr6118.concrete import mean_tensile_strength, upper_tensile_strength
from precast.codes.nbr6118.cracking import CRACK_WIDTH
from precast.codes.nbr6118.exposure import crack_width_limit
from precast.design.description.rigging import Posture
from precast.design.openings import check_openings, check_openings_on_edge, net_bending
from precast.design.piece import Piece
from precast.design.reinforced.bent import Bent, Face
from precast.design.reinforced.capacity import crack_width, shear_capacity, strut_capacity
from precast.design.remembering import remembered
from precast.design.service import loads
from precast.design.service.loads import end_shear, midspan_moment
from precast.design.verifying import METHOD, Figures, Unknown, Verifier

SECTION = ("length_mm", "section", "cover_mm", "bottom_bars", "stirrups")
LOADS = ("fck_mpa", "dead_load_kn_per_m", "live_load_kn_per_m")
BOTH_WAYS = Criterion("Bending both ways", "bending_both_ways", "NBR 6118 17.2.5")


@dataclass(frozen=True, eq=False)
class Span:
    """The finished piece with one face stretched by a permanent and a variable load."""

    piece: Piece
    face: Face
    permanent: Callable[[Piece], float] = loads.permanent_load
    variable: Callable[[Piece], float] = loads.live_load

    @property
    def bent(self) -> Bent:
        return self.piece.bent(self.face, composite=self.face is Face.BOTTOM)

    @property
    def whole(self) -> Bent:
        return self.piece.whole(self.face, composite=self.face is Face.BOTTOM)

    @property
    def fck(self) -> float:
        return self.piece.strength(Phase.SERVICE)

    @property
    @remembered
    def design_load(self) -> float:
        return combinations.ultimate_load(self.permanent(self.piece), self.variable(self.piece))

    def supports(self) -> tuple[float, float]:
        overhang = (self.piece.length - self.piece.span) / 2
        return overhang, self.piece.length - overhang

    def design_moment(self, x: float) -> float:
        if self.piece.mark.final_posture is Posture.ON_END:
            raise Unknown(METHOD, Text("An opening in a piece that stands upright needs the engineer's own check"))
        near, far = self.supports()
        return self.design_load * max((x - near) * (far - x), 0) / 2

    @remembered
    def bending(self) -> Figures:
        return midspan_moment(self.design_load, self.piece.span), self.bent.strength(self.fck).moment

    def shear(self) -> Figures:
        return end_shear(self.design_load, self.piece.span), shear_capacity(self.piece, self.bent, self.fck)

    def cracking(self) -> Figures:
        piece = self.piece
        psi_1 = loads.occupancy_of(piece).psi_1
        frequent = combinations.frequent_load(self.permanent(piece), self.variable(piece), psi_1)
        stages = [(bent, midspan_moment(load, piece.span)) for bent, load in self.stages(frequent)]
        return crack_width(stages, self.fck), crack_width_limit(piece.exposure)

    def stages(self, load: float) -> list[tuple[Bent, float]]:
        """Unpropped, the piece alone carries itself and its wet topping."""
        if self.bent.topping is None:
            return [(self.bent, load)]
        early = loads.own_load(self.piece) + loads.topping_load(self.piece)
        return [(self.piece.bent(self.face), early), (self.bent, load - early)]

    def ductility(self) -> Figures:
        return self.whole.strength(self.fck).neutral_axis / self.bent.depth, bending.ductility_limit(self.fck)

    def least_moment(self) -> Figures:
        """Waived for a section that resists twice its design moment."""
        gross, (demand, resisted) = self.bent.gross(self.fck), self.bending()
        modulus = gross.i_x / (gross.y - self.bent.outline.bottom)
        least = bending.least_moment(modulus, upper_tensile_strength(mean_tensile_strength(self.fck)))
        return min(least, 2 * demand), resisted

    def least_steel(self) -> Figures:
        return bending.least_steel(self.bent.outline.properties.area), self.bent.steel

    def greatest_steel(self) -> Figures:
        return self.whole.all_steel, bending.greatest_steel(self.bent.outline.properties.area)

    def least_stirrups(self) -> Figures:
        least = shear.least_stirrups(mean_tensile_strength(self.fck), self.bent.fyk, self.bent.web)
        return least, self.piece.stirrups.area_per_length

    def stirrup_spacing(self) -> Figures:
        force, strut = end_shear(self.design_load, self.piece.span), strut_capacity(self.bent, self.fck)
        return self.piece.stirrups.spacing_mm, shear.greatest_stirrup_spacing(force, strut, self.bent.depth)


def main_span(piece: Piece) -> Span:
    """A panel on its edge carries its weight in its own plane, and the live load across it."""
    if piece.mark.final_posture is Posture.ON_EDGE:
        return Span(piece, Face.LEFT, variable=_nothing)
    return Span(piece, Face.BOTTOM)


def verifier(piece: Piece, phase: Phase, *needs: str, where: Text | None = None) -> Verifier:
    return Verifier(phase, lambda: piece.lacking(*SECTION, *needs), where)


def check_span(piece: Piece) -> list[Check]:
    span = main_span(piece)
    loaded, unloaded = verifier(piece, Phase.SERVICE, *LOADS), verifier(piece, Phase.SERVICE)
    checks = [
        *_check_seated(span),
        *_check_strength(span),
        loaded(bending.LEAST_MOMENT, span.least_moment),
        unloaded(bending.LEAST_STEEL, span.least_steel),
        unloaded(bending.GREATEST_STEEL, span.greatest_steel),
        unloaded(bending.DUCTILITY, span.ductility),
    ]
    if not piece.mark.is_plate:
        checks += (
            unloaded(shear.LEAST_STIRRUPS, span.least_stirrups),
            loaded(shear.STIRRUP_SPACING, span.stirrup_spacing),
        )
    if span.face is Face.LEFT:
        checks += _check_out_of_plane(span)
    return checks


def check_span_openings(piece: Piece) -> list[Check]:
    span, verify = main_span(piece), verifier(piece, Phase.SERVICE, *LOADS)
    if span.face is Face.BOTTOM:
        return check_openings(piece, verify, span.design_moment, span.supports)
    wind = Span(piece, Face.BOTTOM, permanent=_nothing)

    def both_ways() -> Figures:
        in_plane = net_bending(piece, Phase.SERVICE, span.design_moment, (), on_edge=True)
        moments = wind.design_moment, lambda x: -wind.design_moment(x)
        across = [net_bending(piece, Phase.SERVICE, moment, ()) for moment in moments]
        shares = [demand / limit for demand, limit in (in_plane, *across)]
        return shares[0] + max(shares[1:]), 1

    return [
        *check_openings_on_edge(
            piece, verify, span.design_moment, span.supports, lambda: end_shear(span.design_load, piece.span)
        ),
        verify(BOTH_WAYS, both_ways, Text("beside an opening")),
    ]


def _check_strength(span: Span, where: Text | None = None) -> list[Check]:
    verify = verifier(span.piece, Phase.SERVICE, *LOADS, where=where)
    cracks = verifier(span.piece, Phase.SERVICE, *LOADS, "exposure_class", where=where)
    return [verify(bending.BENDING, span.bending), verify(shear.SHEAR, span.shear), cracks(CRACK_WIDTH, span.cracking)]


def _check_seated(span: Span) -> list[Check]:
    """With the strength that it is erected at: under its own weight, and then under its wet topping too."""
    piece = span.piece

    def check(phase: Phase, load: Callable[[], float]) -> list[Check]:
        def design_load() -> float:
            return combinations.construction_load(load())

        def bent() -> Figures:
            strength = piece.bent(span.face).strength(piece.strength(Phase.ERECTION))
            return midspan_moment(design_load(), piece.span), strength.moment

        def sheared() -> Figures:
            capacity = shear_capacity(piece, piece.bent(span.face), piece.strength(Phase.ERECTION))
            return end_shear(design_load(), piece.span), capacity

        verify = verifier(piece, phase, "release_strength_mpa", where=Text("seated on its bearings"))
        return [verify(bending.BENDING, bent), verify(shear.SHEAR, sheared)]

    checks = check(Phase.ERECTION, lambda: loads.own_load(piece))
    if piece.mark.topping:
        checks += check(Phase.CONSTRUCTION, lambda: loads.own_load(piece) + loads.topping_load(piece))
    return checks


def _check_out_of_plane(in_plane: Span) -> list[Check]:
    piece = in_plane.piece
    pressed, sucked = (Span(piece, face, permanent=_nothing) for face in (Face.BOTTOM, Face.TOP))

    def both_ways() -> Figures:
        shares = [demand / limit for demand, limit in (span.bending() for span in (in_plane, pressed, sucked))]
        return shares[0] + max(shares[1:]), 1

    return [
        *_check_strength(pressed, Text("live load on the top face")),
        *_check_strength(sucked, Text("live load on the bottom face")),
        verifier(piece, Phase.SERVICE, *LOADS)(BOTH_WAYS, both_ways),
    ]


def _nothing(_: Piece) -> float:
    return 0
