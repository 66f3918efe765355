"""A joint with no pad: dry, bedded in mortar, or cast."""

from typing import Annotated

from precast.calc.checks import Criterion, Status
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, MPA
from precast.codes.nbr9062 import bearings
from precast.design.parts.fields import LONGEST, Forces
from precast.design.parts.sheet import Materials, Sheet

DRY = Criterion("Stress in the dry joint", "dry_joint", "NBR 9062 7.2.1.2", MPA)
MORTAR = Criterion("Stress in the mortar bed", "mortar_pressure", "NBR 9062 7.2.1.3.3", MPA)
MORTAR_SHEAR = Criterion("Shear in the mortar bed", "mortar_shear", "NBR 9062 7.2.1.3.3", MPA)
MORTAR_STRENGTH = Criterion("Mean strength of the mortar", "mortar_strength", "NBR 9062 8.6", MPA, detailing=True)
CAST = Criterion("Strength of the cast joint", "cast_joint", "NBR 9062 7.2.1.4.2", MPA, detailing=True)


class Filling(Choice):
    DRY = "dry", label("Dry joint")
    MORTAR = "mortar", label("Mortar bed")
    CAST = "cast", label("Cast joint")


CRITERIA = {Filling.DRY: (DRY,), Filling.MORTAR: (MORTAR, MORTAR_SHEAR, MORTAR_STRENGTH), Filling.CAST: (CAST,)}


class Contact(Schema):
    joint: Annotated[Filling, entry("Kind of joint")]
    a_mm: Annotated[float, entry("Side along the span, a", CM, ge=10, le=LONGEST)]
    b_mm: Annotated[float, entry("Side across the span, b", CM, ge=10, le=LONGEST)]
    restrained: Annotated[bool, entry("Rotation is fully restrained")] = False
    filling_mpa: Annotated[float | None, entry("Strength of the mortar or joint concrete", gt=0, le=200)] = None


def check_contact(sheet: Sheet, contact: Contact, forces: Forces, weaker: Materials | None) -> float:
    """Gives the contact stress. `weaker` is the weaker of the two pieces' concretes."""
    stress = bearings.contact_stress(forces.F_d, contact.a_mm, contact.b_mm)
    match contact.joint:
        case Filling.DRY:
            limit = bearings.restrained_dry_limit if contact.restrained else bearings.dry_limit
            sheet.check(DRY, stress, limit(weaker.f_cd) if weaker else None, "fck_mpa")
        case Filling.MORTAR:
            sheet.check(MORTAR, stress, bearings.MORTAR_PRESSURE)
            shear = bearings.mortar_shear(forces.H_d, contact.a_mm, contact.b_mm)
            sheet.check(MORTAR_SHEAR, shear, bearings.mortar_shear_limit(stress))
            if sheet.checks[-1].status is Status.FAIL:
                sheet.advise(Text("Take the horizontal force with a dowel or a weld, or use a pad."))
            sheet.check(MORTAR_STRENGTH, bearings.WEAKEST_MORTAR, contact.filling_mpa, "filling_mpa")
        case Filling.CAST:
            sheet.check(CAST, weaker and weaker.f_ck, contact.filling_mpa, "filling_mpa" if weaker else "fck_mpa")
    return stress
