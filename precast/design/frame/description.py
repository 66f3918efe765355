"""A plane frame as an engineer describes it. Lines and bays count from 1 at the left, and storeys from 1 at the base.

Loads are characteristic. A list of lines, bays or storeys that is left empty means all of them.
"""

from collections.abc import Iterator
from itertools import accumulate, product
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, M
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr9062.frames import Building
from precast.design.parts.connection import Connection
from precast.design.parts.fields import refuse
from precast.design.shapes import Shape

MOST = 20
NAME_ENDS = "·"
Numbers = tuple[Annotated[int, Field(ge=1, le=MOST + 1)], ...]
Lines = Annotated[Numbers, entry("On which lines, if not all", max_length=MOST + 1)]
Storeys = Annotated[Numbers, entry("In which storeys, if not all", max_length=MOST)]
LineLoad = Annotated[float, Field(ge=0, le=2000)]
PointLoad = Annotated[float, Field(ge=0, le=100_000)]


class Method(Choice):
    AMPLIFIER = "amplifier", label("First order, amplified by γz")
    SECOND_ORDER = "second_order", label("Second-order analysis")


class Profile(Schema):
    """A mark, or a plain section with its concrete."""

    mark: Annotated[str | None, entry("Mark", min_length=1, max_length=80)] = None
    section: Annotated[Shape | None, entry("Section, if it is no mark")] = None
    fck_mpa: Annotated[float | None, entry("fck", ge=20, le=90)] = None
    e_mpa: Annotated[float | None, entry("Modulus, if not that of its fck", ge=5000, le=250_000)] = None
    stiffness_share: Annotated[float | None, entry("Share of its rigidity, if not Annex A's", ge=0.05, le=1)] = None

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        for key in ("section", "fck_mpa"):
            if self.mark and getattr(self, key):
                raise refuse(key, Text("cannot be given with {other}", other="mark"))
        if not (self.mark or self.section):
            raise refuse("mark", Text("is required, unless {other} is given", other="section"))
        if self.section and not (self.fck_mpa or self.e_mpa):
            raise refuse("fck_mpa", Text("is required with {other}", other="section"))
        return self


class _OnLines(Schema):
    lines: Lines = ()
    storeys: Storeys = ()


class _OnBays(Schema):
    bays: Annotated[Numbers, entry("In which bays, if not all", max_length=MOST)] = ()
    storeys: Storeys = ()


class Column(Profile, _OnLines):
    """One piece through all its storeys. Another entry on the same line is spliced to it rigidly."""

    base_knm_per_rad: Annotated[float | None, entry("Stiffness of its base, if not fixed", ge=0, le=1e9)] = None
    turned: Annotated[bool, entry("The frame bends its width, not its depth")] = False


class Beam(Profile, _OnBays):
    """At the top of its storeys, from column to column. What is left out is the mark's; with no joint it is pinned."""

    dead_load_kn_per_m: Annotated[LineLoad | None, entry("Dead load")] = None
    live_load_kn_per_m: Annotated[LineLoad | None, entry("Live load")] = None
    early_load_kn_per_m: Annotated[LineLoad | None, entry("Dead load placed before the joints are made")] = None
    uplift_kn_per_m: Annotated[LineLoad | None, entry("Uplift by wind")] = None
    eccentricity_mm: Annotated[float | None, entry("From the column's axis to the bearing", CM, ge=0, le=2000)] = None
    fixity: Annotated[float | None, entry("Fixity αR, if stated outright", ge=0, le=1)] = None
    my_lim_knm: Annotated[float | None, entry("My,lim that goes with that fixity", gt=0, le=1e6)] = None
    connection: Annotated[Connection | None, entry("Moment connection")] = None
    mirrored: Annotated[bool, entry("The mark's first end is on the right")] = False

    @model_validator(mode="after")
    def _has_one_joint(self) -> Self:
        if self.connection and self.fixity is not None:
            raise refuse("fixity", Text("cannot be given with {other}", other="connection"))
        if self.my_lim_knm and self.fixity is None:
            raise refuse("fixity", Text("is required with {other}", other="my_lim_knm"))
        return self


class Load(_OnLines):
    """On a column at the top of a storey, from what lies outside the frame's plane."""

    dead_kn: Annotated[PointLoad, entry("Dead load")] = 0
    live_kn: Annotated[PointLoad, entry("Live load")] = 0
    eccentricity_mm: Annotated[float, entry("To the right of the column's axis", CM, ge=-3000, le=3000)] = 0


class Span(NamedTuple):
    """One beam: its entry, its storey, and the lines at its ends."""

    entry: int
    storey: int
    left: int
    right: int


class Frame(Schema):
    name: Annotated[str, entry("Name", min_length=1, max_length=40)]
    building: Annotated[Building, entry("Kind of building")]
    bays_mm: Annotated[
        tuple[Annotated[float, Field(ge=500, le=60_000)], ...], entry("Bays, between axes", M, max_length=MOST)
    ] = ()
    storeys_mm: Annotated[
        tuple[Annotated[float, Field(ge=300, le=30_000)], ...],
        entry("Storey heights, from the base up", M, min_length=1, max_length=MOST),
    ]
    method: Annotated[Method, entry("Analysis")] = Method.AMPLIFIER
    wind_kn: Annotated[tuple[PointLoad, ...], entry("Wind at the top of each storey", max_length=MOST)] = ()
    windward_kn_per_m: Annotated[LineLoad | None, entry("Wind along the windward column")] = None
    leeward_kn_per_m: Annotated[LineLoad | None, entry("Suction along the leeward column")] = None
    erection_wind_kn_per_m: Annotated[LineLoad | None, entry("Wind along each column during erection")] = None
    columns: Annotated[tuple[Column, ...], entry("Columns##of a frame", min_length=1, max_length=100)]
    beams: Annotated[tuple[Beam, ...], entry("Beams##of a frame", max_length=100)] = ()
    loads: Annotated[tuple[Load, ...], entry("Loads on the columns", max_length=100)] = ()
    occupancy: Annotated[Occupancy | None, entry("Occupancy")] = None
    open_storeys: Annotated[int | None, entry("Most storeys left pinned during erection", ge=1, le=MOST)] = None
    runway_storey: Annotated[int | None, entry("Storey that ends at the crane runway", ge=1, le=MOST)] = None
    uncracked_drift: Annotated[bool, entry("Find the drift with uncracked sections")] = False
    own_weight: Annotated[bool, entry("Add the members' own weight")] = True

    @property
    def xs(self) -> dict[int, float]:
        return dict(enumerate(accumulate(self.bays_mm, initial=0.0), 1))

    @property
    def levels(self) -> list[float]:
        """The base's, and the top of each storey."""
        return list(accumulate(self.storeys_mm, initial=0.0))

    @property
    def has_wind(self) -> bool:
        return bool(self.wind_kn) or self.windward_kn_per_m is not None or self.leeward_kn_per_m is not None

    @property
    def mark_names(self) -> list[str]:
        return list(dict.fromkeys(member.mark for member in (*self.columns, *self.beams) if member.mark))

    def column_entries(self) -> dict[tuple[int, int], int]:
        """By line and storey."""
        return self._claimed("columns", "lines")

    def places_of(self, load: Load) -> list[tuple[int, int]]:
        """Lines and storeys. One that names no lines or no storeys goes wherever there is a column."""
        return [
            (line, storey)
            for line, storey in self.column_entries()
            if line in (load.lines or [line]) and storey in (load.storeys or [storey])
        ]

    def spans(self) -> Iterator[Span]:
        """A beam passes over a line whose column stops below it."""
        columns, beams = self.column_entries(), self._claimed("beams", "bays")
        while beams:
            left, storey = min(beams, key=lambda place: place[::-1])
            index, right = beams.pop((left, storey)), left + 1
            while (right, storey) not in columns and beams.get((right, storey)) == index:
                del beams[right, storey]
                right += 1
            for line in (left, right):
                if (line, storey) not in columns:
                    raise refuse(f"beams.{index}", _no_column(line, storey))
            yield Span(index, storey, left, right)

    def _all(self, key: str) -> range:
        counts = {"lines": len(self.bays_mm) + 1, "bays": len(self.bays_mm), "storeys": len(self.storeys_mm)}
        return range(1, counts[key] + 1)

    def _claimed(self, members: str, across: str) -> dict[tuple[int, int], int]:
        claimed: dict[tuple[int, int], int] = {}
        for index, member in enumerate(getattr(self, members)):
            for place in product(getattr(member, across) or self._all(across), member.storeys or self._all("storeys")):
                if claimed.setdefault(place, index) != index:
                    raise refuse(f"{members}.{index}", Text("takes the place of number {n}", n=claimed[place] + 1))
        return claimed

    @model_validator(mode="after")
    def _counts_agree(self) -> Self:
        if NAME_ENDS in self.name or not self.name.isprintable():
            raise refuse("name", Text("must be one line of text, without “{sign}”", sign=NAME_ENDS))
        storeys = len(self.storeys_mm)
        if self.wind_kn and len(self.wind_kn) != storeys:
            raise refuse("wind_kn", Text("needs one figure for each storey: {count}", count=storeys))
        if self.runway_storey and self.building is not Building.SHED:
            raise refuse("runway_storey", Text("is only for a shed"))
        if self.beams and not self.bays_mm:
            raise refuse("bays_mm", Text("is required with {other}", other="beams"))
        numbered = [("runway_storey", self.runway_storey or 0, storeys)]
        for members, key in product(("columns", "beams", "loads"), ("lines", "bays", "storeys")):
            for index, member in enumerate(getattr(self, members)):
                last = max(getattr(member, key, ()), default=0)
                numbered.append((f"{members}.{index}.{key}", last, len(self._all(key))))
        for key, last, most in numbered:
            if last > most:
                raise refuse(key, Text("must be at most {bound}, not {value}", bound=most, value=last))
        return self

    @model_validator(mode="after")
    def _stands(self) -> Self:
        columns = self.column_entries()
        for line, storey in [*((line, 1) for line in self.xs), *((line, storey - 1) for line, storey in columns)]:
            if storey and (line, storey) not in columns:
                raise refuse("columns", _no_column(line, storey))
        if (reached := max(storey for _, storey in columns)) < len(self.storeys_mm):
            raise refuse("columns", Text("no column reaches storey {storey}", storey=reached + 1))
        for index, load in enumerate(self.loads):
            if not self.places_of(load) or not columns.keys() >= set(product(load.lines, load.storeys)):
                raise refuse(f"loads.{index}", Text("lies where there is no column"))
        list(self.spans())
        return self


def _no_column(line: int, storey: int) -> Text:
    return Text("line {line} has no column in storey {storey}", line=line, storey=storey)
