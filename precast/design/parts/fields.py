"""Fields and guards that several parts and their calculators share."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text
from precast.calc.units import KN
from precast.codes.nbr9062.corbels import Seating, horizontal_force
from precast.codes.nbr9062.regime import Regime
from precast.design.parts.sheet import Materials

LONGEST = 20_000
MOST_STEEL = 200_000
MOST_FORCE = 100_000

Fck = Annotated[float, entry("fck", ge=20, le=90)]
Fyk = Annotated[float, entry("fyk", ge=250, le=600)]
Production = Annotated[Regime, entry("Regime")]


class Numbered(Choice):
    """A choice that is named by a number, and may be given as one."""

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        return next((member for member in cls if int(member) == value), None)


def refuse(key: str, cause: Text) -> BadInput:
    return BadInput(Problem(cause, key))


def together(given: Schema, *keys: str) -> None:
    """Half a description would be dropped unseen, so these keys come all or none."""
    if present := [key for key in keys if getattr(given, key) is not None]:
        cause = Text("is required with {other}", other=present[0])
        if absent := [Problem(cause, key) for key in keys if key not in present]:
            raise BadInput(*absent)


def at_most(given: Schema, key: str, other: str) -> None:
    figure, bound = getattr(given, key), getattr(given, other)
    if figure is not None and bound is not None and figure > bound:
        raise refuse(key, Text("cannot be more than {other}", other=other))


class Forces(NamedTuple):
    F_d: float
    H_d: float


class SeatLoad(Schema):
    """The design forces on a corbel, a beam's end or a column's head."""

    fd_kn: Annotated[float, entry("Vertical design force Fd", gt=0, le=MOST_FORCE)]
    hd_kn: Annotated[float | None, entry("Horizontal design force Hd", ge=0, le=MOST_FORCE)] = None
    bearing: Annotated[Seating | None, entry("Seating, where Hd is not given")] = None

    @model_validator(mode="after")
    def _has_a_horizontal_force(self) -> Self:
        if self.hd_kn is None and self.bearing is None:
            raise refuse("hd_kn", Text("is required, unless {other} is given", other="bearing"))
        return self

    def forces(self) -> Forces:
        F_d = self.fd_kn * KN
        if self.hd_kn is None and self.bearing:
            return Forces(F_d, horizontal_force(self.bearing, F_d))
        return Forces(F_d, (self.hd_kn or 0) * KN)


class OtherLoad(Schema):
    """What a corbel or a head carries besides the marks that bear on it."""

    fd_kn: Annotated[float | None, entry("Fd with γn, of a load that no mark brings", gt=0, le=MOST_FORCE)] = None
    hd_kn: Annotated[float | None, entry("Horizontal design force Hd", ge=0, le=MOST_FORCE)] = None
    bearing: Annotated[Seating | None, entry("Seating, where Hd is not given")] = None

    @model_validator(mode="after")
    def _is_a_whole_load(self) -> Self:
        if self.fd_kn is None and (self.hd_kn is not None or self.bearing):
            raise refuse("fd_kn", Text("is required with {other}", other="bearing" if self.bearing else "hd_kn"))
        self.stated_load()
        return self

    def stated_load(self) -> SeatLoad | None:
        if self.fd_kn is None:
            return None
        return SeatLoad.read({"fd_kn": self.fd_kn, "hd_kn": self.hd_kn, "bearing": self.bearing})


class StatedMaterials(Schema):
    """A calculator's materials; in a mark they are the mark's."""

    fck_mpa: Fck
    fyk_mpa: Fyk = 500
    regime: Production = Regime.SITE

    def materials(self) -> Materials:
        return Materials(self.fck_mpa, self.regime, self.fyk_mpa)
