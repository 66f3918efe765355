"""ABNT NBR 6118:2003, as it differs from the edition of 2014."""

from precast.calc.rules import rule, table
from precast.calc.text import Text
from precast.calc.units import Area, AreaPerLength, Force, Length, Ratio, Stress
from precast.codes.editions import nbr6118_2014
from precast.codes.editions.profile import Profile
from precast.codes.nbr6118.bending import LEAST_STEEL_SHARE
from precast.codes.nbr6118.bond import Bond, bonded_length
from precast.codes.nbr6118.concrete import initial_modulus
from precast.codes.nbr6118.shear import least_stirrups, stirrups_share
from precast.codes.nbr6118.slab_steel import SlabSteel

MOST_DUCTILE = 35


@rule("Secant modulus", "NBR 6118:2003 8.2.8", "E_cs")
def secant_modulus(E_ci: Stress) -> Stress:
    return 0.85 * E_ci


@table("Greatest x/d", "NBR 6118:2003 14.6.4.3", "xi_lim")
def ductility_limit(f_ck: Stress) -> Ratio:
    return 0.5 if f_ck <= MOST_DUCTILE else 0.4


@rule("Least tension steel", "NBR 6118:2003 Table 17.3", "A_s_min")
def least_steel(omega_min: Ratio, f_cd: Stress, f_yd: Stress, A_c: Area) -> Area:
    return max(omega_min * f_cd / f_yd, LEAST_STEEL_SHARE) * A_c


@rule("Skin steel on each face", "NBR 6118:2003 17.3.5.2.3", "a_s_skin")
def skin_steel(b_w: Length) -> AreaPerLength:
    return 0.001 * b_w


@rule("Longest shift, in depths, with the least stirrups", "NBR 6118:2003 17.4.2.2", "n_max", ours=True)
def longest_shift(V_Sd: Force, V_sw: Force) -> Ratio:
    """This edition has no cap, so its formula has no bound as the shear falls to the concrete's share."""
    return max(V_Sd / (2 * V_sw), 1)


class Rules(nbr6118_2014.Rules):
    strengths = 20, 50
    most_ductile = MOST_DUCTILE

    @property
    def notes(self) -> list[Text]:
        unread = Text("The 2003 rules are taken from a published comparison with 2014, not from the standard's text.")
        return [*super().notes, unread]

    @property
    def E_ci(self) -> float:
        """Whatever the aggregate."""
        return initial_modulus(self.fck)

    @property
    def E_cs(self) -> float:
        return secant_modulus(self.E_ci)

    @property
    def elastic_ductility_limit(self) -> float:
        return ductility_limit(self.fck)

    def least_steel(self, profile: Profile, d: float) -> float:
        omega = 0.035 if not profile.overhangs else 0.031 if profile.hogging else 0.024
        return least_steel(omega, self.f_cd, self.f_yd, profile.area)

    def _skin_area(self, b: float) -> float:
        return skin_steel(b)

    def _longest_shift(self, b: float, d: float, V_d: float) -> float:
        return longest_shift(V_d, stirrups_share(least_stirrups(self.f_ctm, self.fyk, b), d, self.f_ywd))

    def basic_anchorage(self, phi: float, bond: Bond) -> float:
        return bonded_length(phi, self.f_yd, self.bond_strength(phi, bond))

    def least_slab_steel(self, role: SlabSteel, as_beam: float, main: float = 0) -> float:
        return 0 if role is SlabSteel.EDGE else super().least_slab_steel(role, as_beam, main)
