"""The interface between a piece and the topping cast on it."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, CM2, MPA, M
from precast.codes.nbr6118.concrete import design_tensile_strength, mean_tensile_strength
from precast.codes.nbr9062 import composite
from precast.design.parts.fields import LONGEST, MOST_FORCE, MOST_STEEL, together
from precast.design.parts.sheet import Materials, Sheet

SHEAR = Criterion("Shear at the interface", "interface_shear", "NBR 9062 6.3", MPA)
CRUSHING = Criterion("Greatest shear stress at the interface", "interface_crushing", "NBR 9062 6.3", MPA, strict=True)
TIES = Criterion("Steel crosses an interface that is not a wide flange", "interface_ties", "NBR 9062 6.3")
TOPPING = Criterion("Nominal thickness of the topping", "topping_nominal", "NBR 9062 7.2.4", CM, detailing=True)
THINNEST = Criterion("Least thickness of the topping", "topping_least", "NBR 9062 7.2.4", CM, detailing=True)
SLAB_JOINT = Criterion("Shear in the joints between slabs", "slab_joint", "NBR 9062 7.2.4.1.4", MPA)

CRITERIA = (SHEAR, CRUSHING)


class InterfaceDesign(Schema):
    rough: Annotated[bool, entry("Roughened by 0.5 cm in every 3 cm")] = True
    as_mm2: Annotated[float | None, entry("Steel across the interface, in one row", CM2, ge=0, le=MOST_STEEL)] = None
    s_mm: Annotated[float | None, entry("Spacing of the rows", CM, ge=10, le=LONGEST)] = None
    least_topping_mm: Annotated[float | None, entry("Topping at its thinnest", CM, gt=0, le=2000)] = None
    joint_shear_mpa: Annotated[float | None, entry("Design shear stress in the joints between slabs", ge=0, le=50)] = (
        None
    )

    @model_validator(mode="after")
    def _has_whole_steel(self) -> Self:
        together(self, "as_mm2", "s_mm")
        return self


class Interface(InterfaceDesign):
    """What is left out is taken from the mark's section, topping and loads."""

    b_mm: Annotated[float | None, entry("Width of the interface", CM, ge=10, le=LONGEST)] = None
    fmd_kn: Annotated[float | None, entry("Design force in the topping, Fmd", ge=0, le=MOST_FORCE)] = None
    av_mm: Annotated[float | None, entry("From zero to greatest moment, av", M, ge=10, le=100_000)] = None


class InterfaceShear(NamedTuple):
    stress: float
    strength: float | None
    rho: float


def check_interface(
    sheet: Sheet, interface: InterfaceDesign, F_md: float, a_v: float, b: float, weaker: Materials, wide: bool
) -> InterfaceShear:
    stress = composite.interface_stress(F_md, a_v, b)
    rho = composite.crossing_ratio(interface.as_mm2, b, interface.s_mm) if interface.as_mm2 and interface.s_mm else 0
    f_ctd = design_tensile_strength(mean_tensile_strength(weaker.f_ck), weaker.regime.gamma_c)
    strength = None
    if interface.rough:
        beta_s, beta_c = composite.steel_factor(rho), composite.concrete_factor(rho)
        strength = composite.interface_strength(beta_s, weaker.f_yd, rho, beta_c, f_ctd)
        sheet.check(SHEAR, stress, strength)
    else:
        sheet.beyond_method(SHEAR, Text("Roughen the face by 0.5 cm in every 3 cm, or find its strength by tests."))
    sheet.check(CRUSHING, stress, composite.interface_ceiling(weaker.f_cd))
    if not wide:
        sheet.require(TIES, rho > 0)
    if interface.joint_shear_mpa is not None:
        limit = composite.slab_joint_limit(f_ctd)
        if interface.joint_shear_mpa <= limit:
            sheet.check(SLAB_JOINT, interface.joint_shear_mpa, limit)
        else:
            sheet.beyond_method(SLAB_JOINT, Text("Above 0.15·fctd the joints between slabs need a study of their own."))
    return InterfaceShear(stress, strength, rho)


def check_topping(sheet: Sheet, interface: InterfaceDesign, nominal: float | None) -> None:
    sheet.check(TOPPING, composite.NOMINAL_TOPPING, nominal, "topping")
    sheet.check(THINNEST, composite.THINNEST_TOPPING, interface.least_topping_mm, "least_topping_mm")
