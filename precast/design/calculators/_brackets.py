"""What the calculators of corbels and dapped ends share."""

from typing import Annotated

from precast.calc.calculator import Value
from precast.calc.schema import entry
from precast.calc.units import CM2, CM2_PER_M
from precast.codes.nbr9062.corbels import StrutLimit
from precast.design.parts.bracket import Needs
from precast.design.parts.fields import StatedMaterials


class BracketMaterials(StatedMaterials):
    cover_mm: Annotated[float | None, entry("Cover", gt=0, le=150)] = None
    strut: Annotated[StrutLimit, entry("Check of a short corbel's strut")] = StrutLimit.STRUT


def values_of(needs: Needs) -> list[Value]:
    return [
        Value("Model of the corbel", "model", needs.model),
        Value("Tie steel", "tie_mm2", needs.tie, CM2),
        Value("Stitching steel", "stitching_mm2_per_m", needs.stitching, CM2_PER_M),
        Value("Stress in the concrete", "stress_mpa", needs.stress),
        Value("Vertical stirrups", "stirrups_needed_mm2", needs.stirrups, CM2),
    ]
