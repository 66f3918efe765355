"""Units. Every figure is held in N, mm and MPa, and converted only where it is read or shown."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple


@dataclass(frozen=True, slots=True)
class Unit:
    """`3 * KN` is three kilonewtons in base units, and `force / KN` is a force in kilonewtons."""

    key: str
    symbol: str
    kind: str
    size: float

    def __rmul__(self, number: float) -> float:
        return number * self.size

    def __rtruediv__(self, figure: float) -> float:
        return figure / self.size


class Quantity(NamedTuple):
    """A figure in base units, with the unit to show it in."""

    value: float
    unit: Unit

    @property
    def shown(self) -> float:
        return self.value / self.unit


UNITS: dict[str, Unit] = {}
GRAVITY = 9.80665


def _unit(key: str, symbol: str, kind: str, size: float) -> Unit:
    return UNITS.setdefault(key, Unit(key, symbol, kind, size))


ONE = _unit("", "", "ratio", 1)
PERCENT = _unit("percent", "%", "ratio", 1e-2)
PER_MILLE = _unit("per_mille", "‰", "ratio", 1e-3)
MM = _unit("mm", "mm", "length", 1)
CM = _unit("cm", "cm", "length", 10)
M = _unit("m", "m", "length", 1e3)
MM2 = _unit("mm2", "mm²", "area", 1)
CM2 = _unit("cm2", "cm²", "area", 1e2)
M2 = _unit("m2", "m²", "area", 1e6)
MM3 = _unit("mm3", "mm³", "volume", 1)
CM3 = _unit("cm3", "cm³", "volume", 1e3)
M3 = _unit("m3", "m³", "volume", 1e9)
MM4 = _unit("mm4", "mm⁴", "inertia", 1)
CM4 = _unit("cm4", "cm⁴", "inertia", 1e4)
M4 = _unit("m4", "m⁴", "inertia", 1e12)
MM2_PER_M = _unit("mm2_per_m", "mm²/m", "area per length", 1e-3)
CM2_PER_M = _unit("cm2_per_m", "cm²/m", "area per length", 0.1)
N = _unit("n", "N", "force", 1)
KN = _unit("kn", "kN", "force", 1e3)
MN = _unit("mn", "MN", "force", 1e6)
KGF = _unit("kgf", "kgf", "force", GRAVITY)
TF = _unit("tf", "tf", "force", 1e3 * GRAVITY)
NMM = _unit("nmm", "N·mm", "moment", 1)
NM = _unit("nm", "N·m", "moment", 1e3)
KNCM = _unit("kncm", "kN·cm", "moment", 1e4)
KNM = _unit("knm", "kN·m", "moment", 1e6)
TFM = _unit("tfm", "tf·m", "moment", 1e6 * GRAVITY)
KNM_PER_M = _unit("knm_per_m", "kN·m/m", "moment per length", 1e3)
KPA = _unit("kpa", "kPa", "stress", 1e-3)
MPA = _unit("mpa", "MPa", "stress", 1)
GPA = _unit("gpa", "GPa", "stress", 1e3)
KN_PER_M2 = _unit("kn_per_m2", "kN/m²", "stress", 1e-3)
KN_PER_CM2 = _unit("kn_per_cm2", "kN/cm²", "stress", 10)
KGF_PER_CM2 = _unit("kgf_per_cm2", "kgf/cm²", "stress", GRAVITY / 100)
N_PER_MM = _unit("n_per_mm", "N/mm", "line load", 1)
KN_PER_M = _unit("kn_per_m", "kN/m", "line load", 1)
KGF_PER_M = _unit("kgf_per_m", "kgf/m", "line load", GRAVITY / 1e3)
TF_PER_M = _unit("tf_per_m", "tf/m", "line load", GRAVITY)
KN_PER_M3 = _unit("kn_per_m3", "kN/m³", "unit weight", 1e-6)
NMM2 = _unit("nmm2", "N·mm²", "rigidity", 1)
KNCM2 = _unit("kncm2", "kN·cm²", "rigidity", 1e5)
KNM2 = _unit("knm2", "kN·m²", "rigidity", 1e9)
NMM_PER_RAD = _unit("nmm_per_rad", "N·mm/rad", "rotational stiffness", 1)
KNM_PER_RAD = _unit("knm_per_rad", "kN·m/rad", "rotational stiffness", 1e6)
RAD = _unit("rad", "rad", "angle", 1)
MRAD = _unit("mrad", "mrad", "angle", 1e-3)
DEG = _unit("deg", "°", "angle", 0.017453292519943295)
PER_M = _unit("per_m", "1/m", "curvature", 1e-3)
KG = _unit("kg", "kg", "mass", 1)
TONNE = _unit("t", "t", "mass", 1e3)
MINUTES = _unit("min", "min", "time", 1 / 1440)
HOURS = _unit("hours", "h", "time", 1 / 24)
DAYS = _unit("days", "d", "time", 1)
CELSIUS = _unit("celsius", "°C", "temperature", 1)
CELSIUS_PER_HOUR = _unit("celsius_per_hour", "°C/h", "heating rate", 1)

# What a rule's parameters and result are annotated with: the unit in which its worked line shows them.
Ratio = Annotated[float, ONE]
Share = Annotated[float, PERCENT]
Strain = Annotated[float, PER_MILLE]
Millimetres = Annotated[float, MM]
Length = Annotated[float, CM]
Span = Annotated[float, M]
Area = Annotated[float, CM2]
AreaPerLength = Annotated[float, CM2_PER_M]
SectionModulus = Annotated[float, CM3]
Volume = Annotated[float, M3]
Inertia = Annotated[float, CM4]
Force = Annotated[float, KN]
Moment = Annotated[float, KNM]
MomentPerLength = Annotated[float, KNM_PER_M]
Stress = Annotated[float, MPA]
LineLoad = Annotated[float, KN_PER_M]
AreaLoad = Annotated[float, KN_PER_M2]
UnitWeight = Annotated[float, KN_PER_M3]
Rigidity = Annotated[float, KNM2]
RotationalStiffness = Annotated[float, KNM_PER_RAD]
Angle = Annotated[float, DEG]
Rotation = Annotated[float, RAD]
Curvature = Annotated[float, PER_M]
Age = Annotated[float, DAYS]


def split_key(key: str) -> tuple[str, Unit]:
    """`fd_kn` is ("fd", KN). A key that ends in no unit is a plain number."""
    words = key.split("_")
    for start in range(1, len(words)):
        if unit := UNITS.get("_".join(words[start:])):
            return "_".join(words[:start]), unit
    return key, ONE


def convert(number: float, given: Unit, wanted: Unit) -> float:
    """Rounds away the noise of binary fractions, so that 1.15 m is exactly 1150 mm."""
    return number if given is wanted else float(f"{number * given.size / wanted.size:.13g}")
