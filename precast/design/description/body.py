"""What makes a piece heavier or lighter than its section."""

from typing import Annotated

from precast.calc.schema import Schema, entry
from precast.calc.units import CM, M


class Opening(Schema):
    """Through the depth of a slab or a panel, and through the web of anything else."""

    position_mm: Annotated[float, entry("Centre, from the near end", M, gt=0, le=100_000)]
    length_mm: Annotated[float, entry("Length", CM, gt=0, le=100_000)]
    width_mm: Annotated[float, entry("Width", CM, gt=0, le=20_000)]
    offset_mm: Annotated[float, entry("Centre, off the piece's axis", CM, ge=-10_000, le=10_000)] = 0

    @property
    def start(self) -> float:
        return self.position_mm - self.length_mm / 2

    @property
    def end(self) -> float:
        return self.position_mm + self.length_mm / 2


class Block(Schema):
    """Concrete outside the section: an end block, a haunch, a nib."""

    position_mm: Annotated[float, entry("Centre, from the near end", M, ge=0, le=100_000)]
    volume_m3: Annotated[float, entry("Volume", gt=0, le=100)]
