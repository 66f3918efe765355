"""NF EN 1992-1-1:2005 with the French national annex of 2007."""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

from precast.calc.checks import Criterion
from precast.calc.errors import OutOfRange, Problem
from precast.calc.rules import recited
from precast.calc.text import Text
from precast.calc.units import DEG, ONE
from precast.codes.editions.edition import STEEPEST_STRUT, Ageing, Edition, Factors, Truss, Twist
from precast.codes.editions.profile import Profile, Reinforced
from precast.codes.en1992 import concrete, detailing, service, shear
from precast.codes.en1992.detailing import ExposureClass
from precast.codes.nbr6118 import beams, bending, cracking, deflection, torsion
from precast.codes.nbr6118 import bond as bonding
from precast.codes.nbr6118.actions import Situation
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.concrete import (
    ALPHA_E,
    HIGH_STRENGTH,
    Cement,
    hardening_rate,
    ordinary_tensile_strength,
    strength_growth,
)
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr6118.shear import slab_steel_ratio
from precast.codes.nbr6118.slab_steel import SlabSteel

LEAST_DELTA = 0.7
STRONGEST_BAR_WITHOUT_CRACK_CHECK = 500
NEAREST_EXPOSURE = dict(zip(Exposure, map(ExposureClass, ("XC1", "XC3", "XS1", "XS3")), strict=True))
PSI = {
    Occupancy.DWELLING: (0.7, 0.5, 0.3),
    Occupancy.PUBLIC: (0.7, 0.7, 0.6),
    Occupancy.WAREHOUSE: (1.0, 0.9, 0.8),
    Occupancy.WIND: (0.6, 0.2, 0.0),
}
_SHARED = {
    "3.1.6": ("12.3.3",),
    "Table 3.1": ("8.2.5", "8.2.10.1"),
    "3.2.7": ("12.3.1",),
    "4.4.1": ("7.4.7",),
    "5.4": ("14.6",),
    "7.4.3": ("17.3.2.1.1",),
    "5.3.2.2": ("14.6.2.4",),
    "5.3.1": ("22.4.1",),
    "5.5": ("14.6.4.3",),
    "6.1": ("17.2", "17.2.2"),
    "6.2.2": ("19.4.1",),
    "6.2.3": ("17.4.2", "17.4.2.2"),
    "6.3.2": ("17.5.1.4", "17.5.1.5", "17.5.1.6", "17.7.2.2"),
    "7.1": ("17.3.1",),
    "7.3.4": ("17.3", "17.3.3.2"),
    "7.4.1": ("Table 13.3",),
    "8.2": ("18.3.2.2",),
    "8.4.1": ("9.4.2.3",),
    "8.4.2": ("9.3.2.1",),
    "8.4.3": ("9.4.2.4",),
    "8.4.4": ("9.4.2.5",),
    "9.2.1.1": ("17.3.5.2.1", "17.3.5.2.4"),
    "9.2.1.3": ("18.3.2.3.1",),
    "9.2.1.4": ("18.3.2.4.1",),
    "9.2.2": ("17.4.1.1.1", "18.3.3.2"),
    "J.1": ("17.3.5.2.3",),
}
CLAUSES = {f"NBR 6118 {theirs}": f"EN 1992-1-1 {own}" for own, shared in _SHARED.items() for theirs in shared}
shared = recited(CLAUSES)


class Rules(Edition):
    strengths, yields = (12, 90), (400, 600)
    flattest_strut = 21.8 * DEG
    E_s = 200_000
    partial_factors: ClassVar[Mapping[Situation, Factors]] = {
        Situation.NORMAL: Factors(1.5, 1.15, 1.35, 1.5),
        Situation.CONSTRUCTION: Factors(1.5, 1.15, 1.35, 1.5),
        Situation.EXCEPTIONAL: Factors(1.2, 1.0, 1.0, 1.0),
    }
    bars = 6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40, 50
    stirrup_bars = 6, 8, 10, 12, 14
    has_sagging_floor = False
    narrowest_beam, deep_beam_spans, camber_spans = 0, (3, 3), service.CAMBER_SPANS
    clauses = CLAUSES

    @property
    def notes(self) -> list[Text]:
        unread = Text("The EN 1992 rules were not checked against the standard's text: confirm them before building.")
        cracks = Text("The French annex allows an fyk over 500 MPa only where crack width is checked.")
        return [*super().notes, unread, *([cracks] if self.fyk > STRONGEST_BAR_WITHOUT_CRACK_CHECK else [])]

    def beam_notes(self, exposure: Exposure, ageing: Ageing) -> list[Text]:
        return [
            Text("Exposure class {given} is taken as {taken}.", given=exposure.value, taken=NEAREST_EXPOSURE[exposure]),
            Text(
                "The creep coefficient is {creep}. Finishes are laid once the dead load has acted.", creep=ageing.creep
            ),
        ]

    @property
    @shared
    def f_ctm(self) -> float:
        if self.fck <= HIGH_STRENGTH:
            return ordinary_tensile_strength(self.fck)
        return concrete.high_tensile_strength(concrete.mean_strength(self.fck))

    @property
    def E_ci(self) -> None:
        return None

    @property
    def E_cs(self) -> float:
        return concrete.secant_modulus(concrete.mean_strength(self.fck), ALPHA_E[self.aggregate])

    @recited({"NBR 6118 12.3.3": "EN 1992-1-1 3.1.2"})
    def strength_at(self, age: float, cement: Cement) -> float:
        if age <= concrete.YOUNGEST_DAYS:
            cause = Text("is outside the scope of {code}, which asks for tests up to 3 days", code=self.code)
            raise OutOfRange(Problem(cause, "age_days"))
        return concrete.young_strength(strength_growth(hardening_rate(cement), age), concrete.mean_strength(self.fck))

    def psi(self, occupancy: Occupancy) -> tuple[float, float, float]:
        return PSI[occupancy]

    def cover(self, exposure: Exposure, phi: float, *, slab: bool = False) -> float:
        return detailing.nominal_cover(phi, detailing.durable_cover(NEAREST_EXPOSURE[exposure]))

    def least_strength(self, exposure: Exposure) -> None:
        """It is left to NF EN 206."""

    @shared
    def effective_span(self, clear: float, t_1: float, t_2: float, h: float) -> float:
        return beams.effective_span(clear, t_1, t_2, h, 0.5)

    def flange_overhang(self, between_zeros: float, available: float) -> float:
        return detailing.flange_overhang(between_zeros, available)

    def end_moment(self, fixed: float, sagging: float, r_columns: float, r_beam: float) -> float:
        return detailing.end_moment(sagging)

    @property
    def block_stress(self) -> float:
        return concrete.block_stress(self.f_cd, self.fck)

    @shared
    def ductility_limit(self, delta: float = 1) -> float:
        self.require_scope("delta", delta, (LEAST_DELTA, 1), ONE)
        if delta == 1:
            return bending.ductility_limit(self.fck)
        k_1 = 0.44 if self.fck <= HIGH_STRENGTH else 0.54
        return bending.redistribution_limit(delta, k_1, 1.25 * (0.6 + 0.0014 / self.epsilon_cu))

    def least_steel(self, profile: Profile, d: float) -> float:
        return detailing.least_steel(self.f_ctm, self.fyk, profile.stretched_width, d)

    def limited_steel(self, A_s: float, A_s2: float) -> float:
        return max(A_s, A_s2)

    def skin_steel(self, section: Reinforced) -> tuple[float, float]:
        return detailing.skin_steel(
            section.cover
        ) if section.phi > detailing.SKIN_OVER_BAR else 0, detailing.SKIN_SPACING

    def clear_gaps(self, phi: float, stone: float) -> tuple[float, float]:
        gap = max(20, phi, stone + 5)
        return gap, gap

    def truss(self, b: float, d: float, V_d: float, theta: float = STEEPEST_STRUT, *, model_ii: bool = False) -> Truss:
        self.require_strut(theta)
        z, spacing = shear.lever_arm(d), shear.greatest_stirrup_spacing(d)
        struts = shear.strut_resistance(b, z, shear.cracked_strength_factor(self.fck), self.f_cd, theta)
        needed, least = shear.stirrups_needed(V_d, z, self.f_yd, theta), shear.least_stirrups(self.fck, self.fyk, b)
        return Truss(struts, 0, needed, least, spacing, min(spacing, 600), shear.shift(z, theta))

    @shared
    def twist(self, tube: torsion.Tube, T_d: float, theta: float) -> Twist:
        self.require_strut(theta)
        return Twist(
            torsion.strut_torque(self.fck, self.f_cd, tube.area, tube.wall, theta, 0.6),
            torsion.torsion_stirrups(T_d, tube.area, self.f_yd, theta),
            torsion.torsion_bars(T_d, tube.area, self.f_yd, theta),
        )

    def bond_at(self, level: float, h: float) -> Bond:
        return bonding.bond_at(level, h, 250)

    @shared
    def bond_strength(self, phi: float, bond: Bond) -> float:
        bonded = replace(self, fck=min(self.fck, detailing.STRONGEST_FOR_BOND))
        return bonding.ribbed_bond_strength(phi, bond, bonded.f_ctd)

    @shared
    def basic_anchorage(self, phi: float, bond: Bond) -> float:
        return bonding.bonded_length(phi, self.f_yd, self.bond_strength(phi, bond))

    def anchorage(self, phi: float, bond: Bond, needed: float, given: float, *, hooked: bool = False) -> float:
        required = detailing.required_length(self.basic_anchorage(phi, bond), needed, given)
        return detailing.anchorage_length(bonding.HOOKED if hooked else 1, required, phi)

    def lap(
        self, phi: float, bond: Bond, needed: float, given: float, share: float = 1, *, compressed: bool = False
    ) -> float:
        return detailing.lap_length(detailing.lap_factor(share), self.anchorage(phi, bond, needed, given), phi)

    def hook_counts(self, phi: float, side_cover: float, gap: float) -> bool:
        return min(side_cover, gap / 2) > 3 * phi

    @shared
    def hook_length(self, phi: float) -> float:
        return bonding.hook_length(phi, (4 if phi <= 16 else 7) * phi, 5)

    def end_tension(self, V_d: float, shift: float, d: float) -> float:
        return detailing.end_tension(shift, shear.lever_arm(d), V_d)

    def end_anchorage(self, phi: float, needed: float, given: float, *, hooked: bool) -> float:
        return self.anchorage(phi, Bond.GOOD, needed, given, hooked=hooked)

    def share_into_support(self, hogging: float, sagging: float) -> float:
        return 1 / 4

    @shared
    def cracking_moment(self, profile: Profile, *, for_deflection: bool) -> float:
        return cracking.cracking_moment(1, self.f_ctm, profile.inertia, profile.y_t)

    def psi_for_cracks(self, occupancy: Occupancy) -> float:
        return PSI[occupancy][2]

    @shared
    def crack_width(self, section: Reinforced, M: float) -> float:
        shape, ratio = section.profile, self.E_s / self.E_cs
        if self.cracking_moment(shape, for_deflection=False) >= M:
            return 0
        x, inertia = section.cracked(ratio)
        stress = cracking.cracked_steel_stress(ratio, M, section.d, x, inertia)
        around = service.surrounding_ratio(section.A_s, shape.b, shape.h, section.d, x)
        spacing = service.crack_spacing(service.cover_factor(section.cover), section.cover, section.phi, around)
        return service.crack_width(spacing, service.slip_strain(stress, self.f_ctm, ratio, around, self.E_s))

    def crack_limit(self, exposure: Exposure) -> float:
        return service.crack_width_limit(NEAREST_EXPOSURE[exposure])

    @shared
    def stiffness(self, section: Reinforced, M_a: float, ageing: Ageing | None = None) -> float:
        modulus = concrete.effective_modulus(self.E_cs, ageing.creep) if ageing else self.E_cs
        M_cr = self.cracking_moment(section.profile, for_deflection=True)
        zeta = service.cracked_share(0.5 if ageing else 1, M_cr, M_a) if M_a > M_cr else 0
        gross = section.profile.inertia
        cracked = min(section.cracked(self.E_s / modulus).inertia, gross)
        return service.interpolated_stiffness(modulus, zeta, gross, cracked)

    def with_creep(self, immediate: float, section: Reinforced, ageing: Ageing) -> float:
        """The stiffness has allowed for it."""
        return immediate

    @shared
    def added_deflection(self, span: float, dead: float, loaded: float, final: float) -> tuple[Criterion, float, float]:
        return service.LATER_DEFLECTION, final - dead, deflection.span_fraction(span, service.LATER_SPANS)

    def least_slab_steel(self, role: SlabSteel, as_beam: float, main: float = 0) -> float:
        return detailing.least_distribution(main) if role is SlabSteel.DISTRIBUTION else as_beam

    def slab_spacing(self, role: SlabSteel, h: float, *, at_peak: bool = True) -> float:
        return detailing.greatest_slab_spacing(h, role is not SlabSteel.DISTRIBUTION, at_peak)

    @shared
    def slab_shear(self, b: float, d: float, A_s: float, *, two_way: bool = False) -> float:
        k, gamma_c = shear.depth_factor(d), self.factors.gamma_c
        if two_way:
            least = shear.least_two_way_shear_strength(self.fck, gamma_c)
        else:
            least = shear.least_shear_strength(k, self.fck, gamma_c)
        return shear.slab_resistance(k, slab_steel_ratio(A_s, b, d), self.fck, gamma_c, least, b, d)

    def slab_shift(self, d: float) -> float:
        return d
