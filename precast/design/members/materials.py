"""What a member is made of, where it stands, and the cover that this asks for."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.checks import Check, Phase, Status
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import worked
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, MM, MPA, Quantity
from precast.codes.editions import Code, Edition
from precast.codes.nbr6118 import exposure
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.concrete import Aggregate
from precast.codes.nbr6118.exposure import Exposure

ROOM_FOR_BARS = 2 * CM

Name = Annotated[str, entry("Name", min_length=1, max_length=40)]
Cover = Annotated[float | None, entry("Cover, if not the exposure class's", ge=10, le=100)]
SurfaceLoad = Annotated[float, entry("Load", ge=0, le=200)]


class Concrete(Schema):
    """The steel is always CA-50."""

    fck_mpa: Annotated[float, entry("fck", gt=0)]
    aggregate: Annotated[Aggregate, entry("Aggregate")] = Aggregate.GRANITE

    @property
    def rules(self) -> Edition:
        return Code.NBR6118_2014.rules(self.fck_mpa, aggregate=self.aggregate)

    @model_validator(mode="after")
    def _is_in_scope(self) -> Self:
        Code.NBR6118_2014.rules(self.fck_mpa)
        return self


class Materials(Concrete):
    aggregate_size_mm: Annotated[float, entry("Greatest aggregate size", ge=4, le=50)] = 19
    exposure_class: Annotated[Exposure, entry("Exposure class")] = Exposure.II
    occupancy: Annotated[Occupancy, entry("Occupancy")] = Occupancy.DWELLING
    loaded_at_days: Annotated[float, entry("Age at loading", ge=1, le=3650)] = 30

    @property
    def materials(self) -> dict[str, object]:
        """These fields alone, for another member."""
        return {key: getattr(self, key) for key in Materials.model_fields}

    def nominal_cover(self, *, slab: bool) -> float:
        with worked(False):
            return self.rules.cover(self.exposure_class, 0, slab=slab)

    @property
    def soil_cover(self) -> float:
        with worked(False):
            return exposure.soil_cover(self.exposure_class)

    def mark_fields(self, cover: float) -> dict[str, object]:
        return {key: value for key, value in self.materials.items() if key != "loaded_at_days"} | {"cover_mm": cover}


def require_room(size: float, cover: float, key: str) -> None:
    if size < (least := 2 * cover + ROOM_FOR_BARS):
        raise BadInput(
            Problem(Text("must be at least {least}, to hold its bars and their cover", least=Quantity(least, CM)), key)
        )


def check_durability(
    made: Materials, cover: float, bar: float, *, slab: bool = False, on_soil: bool = False
) -> list[Check]:
    weakest = exposure.least_strength(made.exposure_class)
    strength = exposure.CONCRETE_CLASS.compare(Phase.SERVICE, weakest, made.fck_mpa)
    if strength.status is Status.FAIL:
        strength = strength.advising(Text("Use a concrete of {fck} or more", fck=Quantity(weakest, MPA)))
    nominal = (
        exposure.soil_cover(made.exposure_class) if on_soil else made.rules.cover(made.exposure_class, 0, slab=slab)
    )
    relief = exposure.BETTER_CONCRETE_RELIEF * (made.fck_mpa >= weakest + 5)
    return [strength, check_cover(exposure.least_cover(nominal, relief, bar, made.aggregate_size_mm), cover)]


def check_cover(least: float, cover: float, where: Text | None = None) -> Check:
    check = exposure.COVER.compare(Phase.SERVICE, least, cover, where)
    return (
        check
        if check.status is Status.PASS
        else check.advising(Text("Give {cover} of cover", cover=Quantity(least, MM)))
    )
