"""Reinforcement, as a piece list states it or bar by bar."""

from typing import Annotated

from precast.calc.schema import Schema, entry
from precast.calc.units import CM
from precast.codes.nbr6118.steel import bar_area


class Bars(Schema):
    count: Annotated[int, entry("Number of bars", ge=1, le=500)]
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=50)]

    def __str__(self) -> str:
        return f"{self.count}Ø{self.diameter_mm:g}"


class PlacedBar(Schema):
    x_mm: Annotated[float, entry("Across, from the middle of the width", CM, ge=-10_000, le=10_000)]
    y_mm: Annotated[float, entry("Up, from the bottom face", CM, ge=0, le=20_000)]
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=50)]


class SpacedBars(Schema):
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=25)]
    spacing_mm: Annotated[float, entry("Spacing", CM, ge=20, le=1000)]

    @property
    def area_per_length(self) -> float:
        return bar_area(self.diameter_mm) / self.spacing_mm


class Stirrups(SpacedBars):
    legs: Annotated[int, entry("Legs", ge=1, le=20)] = 2

    @property
    def area_per_length(self) -> float:
        return self.legs * super().area_per_length
