"""ABNT NBR 6118:2014."""

from collections.abc import Mapping
from math import isclose
from typing import ClassVar

from precast.calc.checks import Criterion
from precast.calc.text import Text
from precast.calc.units import DEG, MM, ONE
from precast.codes.editions.edition import STEEPEST_STRUT, Ageing, Edition, Factors, Truss, Twist
from precast.codes.editions.profile import Profile, Reinforced
from precast.codes.nbr6118 import beams, bending, concrete, cracking, deflection, shear, slab_steel, steel, torsion
from precast.codes.nbr6118 import bond as bonding
from precast.codes.nbr6118.actions import Situation
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.combinations import GAMMA_G, GAMMA_G_CONSTRUCTION, GAMMA_Q, GAMMA_Q_CONSTRUCTION, Occupancy
from precast.codes.nbr6118.exposure import (
    BETTER_CONCRETE_RELIEF,
    Covered,
    Exposure,
    crack_width_limit,
    least_cover,
    least_strength,
    nominal_cover,
)

LEAST_DELTA = 0.75


class Rules(Edition):
    strengths, yields = (20, 90), (250, 600)
    flattest_strut = 30 * DEG
    E_s = steel.E_S
    partial_factors: ClassVar[Mapping[Situation, Factors]] = {
        Situation.NORMAL: Factors(1.4, 1.15, GAMMA_G, GAMMA_Q),
        Situation.CONSTRUCTION: Factors(1.2, 1.15, GAMMA_G_CONSTRUCTION, GAMMA_Q_CONSTRUCTION),
        Situation.EXCEPTIONAL: Factors(1.2, 1.0, 1.2, 1.0),
    }
    bars = 6.3, 8, 10, 12.5, 16, 20, 22, 25, 32, 40
    stirrup_bars = 5, 6.3, 8, 10, 12.5
    has_sagging_floor = True
    narrowest_beam, deep_beam_spans, camber_spans = beams.LEAST_WIDTH, (2, 3), deflection.CAMBER_SPANS
    #: The strongest concrete that may turn the furthest.
    most_ductile: ClassVar[float] = concrete.HIGH_STRENGTH

    @property
    def notes(self) -> list[Text]:
        return [*super().notes, Text("NBR 6118 has a later edition, of 2023, which is not implemented here.")]

    def beam_notes(self, exposure: Exposure, ageing: Ageing) -> list[Text]:
        return [Text("Creep is that of a load put on at {days} days, and kept for ever.", days=ageing.loaded_at)]

    @property
    def f_ctm(self) -> float:
        return concrete.mean_tensile_strength(self.fck)

    @property
    def f_ywd(self) -> float:
        return shear.stirrup_stress(self.fyk, self.factors.gamma_s)

    @property
    def E_ci(self) -> float:
        return concrete.initial_modulus(self.fck, self.aggregate)

    @property
    def E_cs(self) -> float:
        return concrete.secant_modulus(self.E_ci, self.fck)

    def strength_at(self, age: float, cement: concrete.Cement) -> float:
        return concrete.strength_growth(concrete.hardening_rate(cement), age) * self.fck

    def psi(self, occupancy: Occupancy) -> tuple[float, float, float]:
        return occupancy.psi

    def cover(self, exposure: Exposure, phi: float, *, slab: bool = False) -> float:
        return max(nominal_cover(exposure, Covered.SLAB_BARS if slab else Covered.BARS), phi)

    def least_cover(self, exposure: Exposure, phi: float, stone: float) -> float:
        relief = BETTER_CONCRETE_RELIEF if self.fck >= least_strength(exposure) + 5 else 0
        return least_cover(nominal_cover(exposure, Covered.BARS), relief, phi, stone)

    def least_strength(self, exposure: Exposure) -> float:
        return least_strength(exposure)

    def effective_span(self, clear: float, t_1: float, t_2: float, h: float) -> float:
        return beams.effective_span(clear, t_1, t_2, h)

    def flange_overhang(self, between_zeros: float, available: float) -> float:
        return beams.flange_overhang(between_zeros, available)

    def end_moment(self, fixed: float, sagging: float, r_columns: float, r_beam: float) -> float:
        return beams.end_moment(fixed, r_columns, r_beam) if r_columns else 0

    @property
    def block_stress(self) -> float:
        return bending.block_stress(self.f_cd, self.fck)

    @property
    def elastic_ductility_limit(self) -> float:
        return bending.ductility_limit(self.fck)

    def ductility_limit(self, delta: float = 1) -> float:
        self.require_scope("delta", delta, (LEAST_DELTA, 1), ONE)
        if delta == 1:
            return self.elastic_ductility_limit
        return bending.redistribution_limit(delta, 0.44 if self.fck <= self.most_ductile else 0.56)

    def least_steel(self, profile: Profile, d: float) -> float:
        moment = bending.least_moment(profile.inertia / profile.y_t, concrete.upper_tensile_strength(self.f_ctm))
        stress, depth, width = self.block_stress, self.block_depth, profile.compressed_width
        x = bending.neutral_axis_for(moment, stress, depth, width, d)
        if profile.reaches_web(depth * x):
            x = bending.neutral_axis_for(moment, stress, depth, width := profile.b, d)
        return max(bending.tension_steel(stress, depth, x, width, self.f_yd), bending.least_steel(profile.area))

    def limited_steel(self, A_s: float, A_s2: float) -> float:
        return A_s + A_s2

    def skin_steel(self, section: Reinforced) -> tuple[float, float]:
        b, h = section.profile.b, section.profile.h
        return self._skin_area(b) if h > bending.SKIN_FROM_DEPTH else 0, min(section.d / 3, 200)

    def _skin_area(self, b: float) -> float:
        return bending.skin_steel(b)

    def clear_gaps(self, phi: float, stone: float) -> tuple[float, float]:
        return bending.clear_gaps(phi, stone)

    def truss(self, b: float, d: float, V_d: float, theta: float = STEEPEST_STRUT, *, model_ii: bool = False) -> Truss:
        self.require_strut(theta)
        share = shear.concrete_share(self.f_ctd, b, d)
        if model_ii or not isclose(theta, STEEPEST_STRUT):
            struts = shear.inclined_strut_resistance(self.fck, self.f_cd, b, d, theta)
            share = shear.falling_share(share, V_d, struts)
            needed = shear.inclined_stirrups_needed(V_d, share, d, self.f_ywd, theta)
            shift = shear.inclined_shift(d, theta)
        else:
            struts = shear.strut_resistance(self.fck, self.f_cd, b, d)
            needed = shear.stirrups_needed(V_d, share, d, self.f_ywd)
            shift = shear.shift(V_d, share, d, self._longest_shift(b, d, V_d))
        spacings = shear.greatest_stirrup_spacing(V_d, struts, d), shear.greatest_leg_spacing(V_d, struts, d)
        return Truss(struts, share, needed, shear.least_stirrups(self.f_ctm, self.fyk, b), *spacings, shift)

    def _longest_shift(self, b: float, d: float, V_d: float) -> float:
        """Of model I, in depths."""
        return 1

    def twist(self, tube: torsion.Tube, T_d: float, theta: float) -> Twist:
        self.require_strut(theta)
        least = torsion.least_torsion_bars(self.f_ctm, self.fyk, tube.wall)
        return Twist(
            torsion.strut_torque(self.fck, self.f_cd, tube.area, tube.wall, theta),
            torsion.torsion_stirrups(T_d, tube.area, self.f_ywd, theta),
            max(torsion.torsion_bars(T_d, tube.area, self.f_ywd, theta), least),
        )

    def bond_at(self, level: float, h: float) -> Bond:
        return bonding.bond_at(level, h)

    def bond_strength(self, phi: float, bond: Bond) -> float:
        return bonding.ribbed_bond_strength(phi, bond, self.f_ctd)

    def basic_anchorage(self, phi: float, bond: Bond) -> float:
        return bonding.basic_anchorage_length(phi, self.f_yd, self.bond_strength(phi, bond))

    def anchorage(self, phi: float, bond: Bond, needed: float, given: float, *, hooked: bool = False) -> float:
        alpha = bonding.HOOKED if hooked else 1
        return bonding.anchorage_length(alpha, self.basic_anchorage(phi, bond), needed, given, phi)

    def lap(
        self, phi: float, bond: Bond, needed: float, given: float, share: float = 1, *, compressed: bool = False
    ) -> float:
        self.require_scope("bar_mm", phi, (0, bonding.THICKEST_LAPPED), MM)
        basic, length = self.basic_anchorage(phi, bond), self.anchorage(phi, bond, needed, given)
        if compressed:
            return bonding.compression_lap(length, basic, phi)
        return bonding.tension_lap(bonding.lap_factor(share), length, basic, phi)

    def hook_counts(self, phi: float, side_cover: float, gap: float) -> bool:
        return side_cover >= 3 * phi

    def hook_length(self, phi: float) -> float:
        return bonding.hook_length(phi, bonding.pin_diameter(phi))

    def end_tension(self, V_d: float, shift: float, d: float) -> float:
        return beams.end_tension(shift, d, V_d)

    def end_anchorage(self, phi: float, needed: float, given: float, *, hooked: bool) -> float:
        length = self.anchorage(phi, Bond.GOOD, needed, given, hooked=hooked)
        return bonding.end_anchorage(length, bonding.pin_diameter(phi), phi)

    def share_into_support(self, hogging: float, sagging: float) -> float:
        return beams.share_into_support(hogging, sagging)

    def cracking_moment(self, profile: Profile, *, for_deflection: bool) -> float:
        f_ct = self.f_ctm if for_deflection else concrete.lower_tensile_strength(self.f_ctm)
        alpha = cracking.shape_factor("t" if profile.overhangs else "rectangle")
        return cracking.cracking_moment(alpha, f_ct, profile.inertia, profile.y_t)

    def psi_for_cracks(self, occupancy: Occupancy) -> float:
        return occupancy.psi_1

    def crack_width(self, section: Reinforced, M: float) -> float:
        if self.cracking_moment(section.profile, for_deflection=False) >= M:
            return 0
        ratio = cracking.CRACKED_MODULAR_RATIO
        stress = cracking.cracked_steel_stress(ratio, M, section.d, *section.cracked(ratio))
        around = cracking.surrounding_ratio(section.A_s, section.A_cr)
        return cracking.crack_width(section.phi, bonding.RIBBED, stress, self.f_ctm, around)

    def crack_limit(self, exposure: Exposure) -> float:
        return crack_width_limit(exposure)

    def stiffness(self, section: Reinforced, M_a: float, ageing: Ageing | None = None) -> float:
        M_r, E_cs = self.cracking_moment(section.profile, for_deflection=True), self.E_cs
        cracked = section.cracked(self.E_s / E_cs).inertia if M_a > M_r else 0
        return deflection.equivalent_stiffness(E_cs, M_r, M_a, section.profile.inertia, cracked)

    def with_creep(self, immediate: float, section: Reinforced, ageing: Ageing) -> float:
        final, start = deflection.FINAL_TIME_FACTOR, deflection.time_factor(ageing.loaded_at)
        alpha_f = deflection.creep_factor(final, start, section.A_s2, section.profile.compressed_width, section.d)
        return deflection.long_term_deflection(immediate, alpha_f)

    def added_deflection(self, span: float, dead: float, loaded: float, final: float) -> tuple[Criterion, float, float]:
        return deflection.LIVE_DEFLECTION, loaded - dead, deflection.span_fraction(span, deflection.LIVE_SPANS)

    def least_slab_steel(self, role: slab_steel.SlabSteel, as_beam: float, main: float = 0) -> float:
        return slab_steel.least_slab_steel(role, as_beam, main)

    def slab_spacing(self, role: slab_steel.SlabSteel, h: float, *, at_peak: bool = True) -> float:
        return slab_steel.greatest_slab_spacing(role, h)

    def slab_shear(self, b: float, d: float, A_s: float, *, two_way: bool = False) -> float:
        return shear.slab_resistance(self.f_ctd, shear.slab_depth_factor(d), shear.slab_steel_ratio(A_s, b, d), b, d)

    def slab_shift(self, d: float) -> float:
        return 1.5 * d
