"""What a design asks of a code. Every answer is in N, mm, MPa and radians, and prints its worked lines."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace
from math import pi
from typing import ClassVar, NamedTuple

from precast.calc.checks import Criterion
from precast.calc.errors import OutOfRange, Problem
from precast.calc.rules import recited
from precast.calc.text import Choice, Text
from precast.calc.units import DEG, MPA, Quantity, Unit
from precast.codes.editions.profile import Profile, Reinforced
from precast.codes.nbr6118 import bending, concrete
from precast.codes.nbr6118.actions import Situation
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr6118.slab_steel import SlabSteel
from precast.codes.nbr6118.steel import design_yield
from precast.codes.nbr6118.stress_strain import design_curve
from precast.codes.nbr6118.torsion import Tube

STEEPEST_STRUT = pi / 4


class Factors(NamedTuple):
    """Partial factors on concrete, steel, permanent load and variable load."""

    gamma_c: float
    gamma_s: float
    gamma_g: float
    gamma_q: float


class Truss(NamedTuple):
    """A web under a shear. Stirrups are areas per length, of all legs; `spacing` and `leg_spacing` are the greatest."""

    strut_limit: float
    concrete_share: float
    stirrups: float
    least_stirrups: float
    spacing: float
    leg_spacing: float
    shift: float


class Twist(NamedTuple):
    """A tube under a torque. Areas per length: of stirrups in one wall, and of bars round the perimeter."""

    strut_limit: float
    stirrups: float
    bars: float


class Ageing(NamedTuple):
    """The age at loading in days, which NBR 6118 goes by, and the creep coefficient, which EN 1992 does."""

    loaded_at: float = 30
    creep: float = 2


@dataclass(frozen=True)
class Edition(ABC):
    """One code's rules, for one concrete and one steel. Bars are ribbed."""

    code: Choice
    fck: float
    fyk: float
    aggregate: concrete.Aggregate
    situation: Situation

    strengths: ClassVar[tuple[float, float]]
    yields: ClassVar[tuple[float, float]]
    flattest_strut: ClassVar[float]
    E_s: ClassVar[float]
    partial_factors: ClassVar[Mapping[Situation, Factors]]
    bars: ClassVar[tuple[float, ...]]
    stirrup_bars: ClassVar[tuple[float, ...]]
    #: A beam sags no less than it would with its inner supports fixed.
    has_sagging_floor: ClassVar[bool]
    narrowest_beam: ClassVar[float]
    #: The spans, in depths, under which a simple and a continuous beam are deep; and those in the greatest camber.
    deep_beam_spans: ClassVar[tuple[float, float]]
    camber_spans: ClassVar[float]
    #: Its own clause for each of NBR 6118's whose rule it shares.
    clauses: ClassVar[Mapping[str, str]] = {}

    def __post_init__(self) -> None:
        self.require_scope("fck_mpa", self.fck, self.strengths, MPA)
        self.require_scope("fyk_mpa", self.fyk, self.yields, MPA)

    def require_scope(self, field: str, figure: float, scope: tuple[float, float], unit: Unit) -> None:
        if not scope[0] - 1e-9 <= figure <= scope[1] + 1e-9:
            value, low, high = (Quantity(each, unit) for each in (figure, *scope))
            cause = Text("{value} is outside the scope of {code}, which covers {low} to {high}")
            raise OutOfRange(Problem(cause.given(value=value, code=self.code, low=low, high=high), field))

    def require_strut(self, theta: float) -> None:
        self.require_scope("theta_deg", theta, (self.flattest_strut, STEEPEST_STRUT), DEG)

    def cite(self, criterion: Criterion) -> Criterion:
        """The same requirement, under this code's clause."""
        clause = self.clauses.get(criterion.clause)
        return replace(criterion, clause=clause) if clause else criterion

    @property
    def notes(self) -> list[Text]:
        """What a report must say of the edition that it follows."""
        gamma_c, gamma_s, *_ = self.factors
        return [
            Text("To {code}, with γc = {gamma_c} and γs = {gamma_s}.", code=self.code, gamma_c=gamma_c, gamma_s=gamma_s)
        ]

    @abstractmethod
    def beam_notes(self, exposure: Exposure, ageing: Ageing) -> list[Text]:
        """What it assumes of a beam in service."""

    # Materials and actions

    @property
    def factors(self) -> Factors:
        return self.partial_factors[self.situation]

    @property
    def f_cd(self) -> float:
        with recited(self.clauses):
            return concrete.design_strength(self.fck, self.factors.gamma_c)

    @property
    def f_yd(self) -> float:
        with recited(self.clauses):
            return design_yield(self.fyk, self.factors.gamma_s)

    @property
    def f_ctd(self) -> float:
        with recited(self.clauses):
            return concrete.design_tensile_strength(self.f_ctm, self.factors.gamma_c)

    @property
    def epsilon_cu(self) -> float:
        with recited(self.clauses):
            return design_curve(self.fck)[1]

    @property
    @abstractmethod
    def f_ctm(self) -> float: ...

    @property
    @abstractmethod
    def E_ci(self) -> float | None: ...

    @property
    @abstractmethod
    def E_cs(self) -> float: ...

    @abstractmethod
    def strength_at(self, age: float, cement: concrete.Cement) -> float: ...

    @abstractmethod
    def psi(self, occupancy: Occupancy) -> tuple[float, float, float]: ...

    @abstractmethod
    def cover(self, exposure: Exposure, phi: float, *, slab: bool = False) -> float: ...

    def least_cover(self, exposure: Exposure, phi: float, stone: float) -> float:
        """Of a beam, with whatever its concrete earns off the nominal cover."""
        return self.cover(exposure, phi)

    @abstractmethod
    def least_strength(self, exposure: Exposure) -> float | None: ...

    # Bending

    @abstractmethod
    def effective_span(self, clear: float, t_1: float, t_2: float, h: float) -> float: ...

    @abstractmethod
    def flange_overhang(self, between_zeros: float, available: float) -> float: ...

    @abstractmethod
    def end_moment(self, fixed: float, sagging: float, r_columns: float, r_beam: float) -> float:
        """For the top steel at an end support that the analysis takes as pinned."""

    @property
    @abstractmethod
    def block_stress(self) -> float: ...

    @property
    def block_depth(self) -> float:
        with recited(self.clauses):
            return bending.block_depth_factor(self.fck)

    @abstractmethod
    def ductility_limit(self, delta: float = 1) -> float:
        """The greatest x/d, where the elastic moment is multiplied by `delta`."""

    @abstractmethod
    def least_steel(self, profile: Profile, d: float) -> float: ...

    def greatest_steel(self, profile: Profile) -> float:
        with recited(self.clauses):
            return bending.greatest_steel(profile.area)

    @abstractmethod
    def limited_steel(self, A_s: float, A_s2: float) -> float:
        """How much of the tension and compression steel counts against `greatest_steel`."""

    @abstractmethod
    def skin_steel(self, section: Reinforced) -> tuple[float, float]:
        """Its area per length on each face, which may be none, and its greatest spacing."""

    @abstractmethod
    def clear_gaps(self, phi: float, stone: float) -> tuple[float, float]:
        """Between bars side by side, and between layers."""

    # Shear and torsion

    @abstractmethod
    def truss(self, b: float, d: float, V_d: float, theta: float = STEEPEST_STRUT, *, model_ii: bool = False) -> Truss:
        """NBR 6118 takes model I at 45°, unless told otherwise."""

    @abstractmethod
    def twist(self, tube: Tube, T_d: float, theta: float) -> Twist: ...

    # Anchorage

    @abstractmethod
    def bond_at(self, level: float, h: float) -> Bond: ...

    @abstractmethod
    def bond_strength(self, phi: float, bond: Bond) -> float: ...

    @abstractmethod
    def basic_anchorage(self, phi: float, bond: Bond) -> float: ...

    @abstractmethod
    def anchorage(self, phi: float, bond: Bond, needed: float, given: float, *, hooked: bool = False) -> float:
        """`needed` and `given` are areas of steel. Only a bar whose `hook_counts` is `hooked`."""

    @abstractmethod
    def lap(
        self, phi: float, bond: Bond, needed: float, given: float, share: float = 1, *, compressed: bool = False
    ) -> float:
        """With that `share` of the bars lapped at one section."""

    @abstractmethod
    def hook_counts(self, phi: float, side_cover: float, gap: float) -> bool: ...

    @abstractmethod
    def hook_length(self, phi: float) -> float: ...

    @abstractmethod
    def end_tension(self, V_d: float, shift: float, d: float) -> float: ...

    @abstractmethod
    def end_anchorage(self, phi: float, needed: float, given: float, *, hooked: bool) -> float:
        """Of bottom bars, from the face of an end support."""

    @abstractmethod
    def share_into_support(self, hogging: float, sagging: float) -> float: ...

    # Service

    @abstractmethod
    def cracking_moment(self, profile: Profile, *, for_deflection: bool) -> float: ...

    @abstractmethod
    def psi_for_cracks(self, occupancy: Occupancy) -> float: ...

    @abstractmethod
    def crack_width(self, section: Reinforced, M: float) -> float: ...

    @abstractmethod
    def crack_limit(self, exposure: Exposure) -> float: ...

    @abstractmethod
    def stiffness(self, section: Reinforced, M_a: float, ageing: Ageing | None = None) -> float:
        """EI of a span whose greatest moment is `M_a`. With `ageing`, it is for a deflection put to `with_creep`."""

    @abstractmethod
    def with_creep(self, immediate: float, section: Reinforced, ageing: Ageing) -> float: ...

    @abstractmethod
    def added_deflection(self, span: float, dead: float, loaded: float, final: float) -> tuple[Criterion, float, float]:
        """The second limit on deflection, with its demand and limit. `dead` and `loaded` are immediate."""

    # Slabs

    @abstractmethod
    def least_slab_steel(self, role: SlabSteel, as_beam: float, main: float = 0) -> float:
        """Areas per length: `as_beam` is the `least_steel` of a strip, and `main` what distribution bars cross."""

    @abstractmethod
    def slab_spacing(self, role: SlabSteel, h: float, *, at_peak: bool = True) -> float: ...

    @abstractmethod
    def slab_shear(self, b: float, d: float, A_s: float, *, two_way: bool = False) -> float: ...

    @abstractmethod
    def slab_shift(self, d: float) -> float: ...
