"""The fields of a calculator that works under any code. The code itself refuses what it does not cover."""

from typing import Annotated

from precast.calc.schema import entry
from precast.calc.units import CM
from precast.codes.editions import Code

WhichCode = Annotated[Code, entry("Design code")]
Fck = Annotated[float, entry("fck", gt=0)]
Fyk = Annotated[float, entry("fyk", gt=0)]
WebWidth = Annotated[float, entry("Width of the web", CM, ge=10, le=20_000)]
EffectiveDepth = Annotated[float, entry("Effective depth", CM, ge=10, le=20_000)]
