"""What production is planned with: lines, families, the calendar and the costs."""

from datetime import date
from typing import Annotated

from pydantic import Field

from precast.design.mark import Kind
from precast.planning.production.problem import Family
from precast.plant.production import calendar, families, lines
from precast.plant.production.calendar import PLANNERS, Calendar, ProductionSettings
from precast.plant.transaction import Transaction
from precast.store.models.production import CastingLine
from precast.store.models.projects import ProjectMark

from ...access import OFFICE
from ..inputs import Day, Name, Names
from ..listing import Listing
from ..resources import Of, Resource
from ..routing import Area

routes = Area("Lines and calendar")

Kinds = Annotated[tuple[Kind, ...], Field(max_length=len(Kind), description="It takes every family of these.")]
FamilyKeys = Annotated[Names, Field(description="The keys of other families that it takes.")]


class LineItem(Resource):
    """A mould or a long bed."""

    id: int
    name: str
    length_mm: float
    max_pieces: int | None
    changeover_days: int
    kinds: list[Kind]
    family_keys: Annotated[list[str], Of("families")]
    in_use: bool


class LineList(Resource):
    lines: list[LineItem]


class FamilyItem(Resource):
    """Marks that can share a pour."""

    key: str
    name: str
    kind: Kind
    gap_mm: Annotated[float, Of("rules.gap_mm")]
    cycle_days: Annotated[int, Of("rules.cycle_days")]
    cure_days: Annotated[int, Of("rules.cure_days")]
    assumed: Annotated[bool, Field(description="The plant has not given its own figures yet.")]
    mark_ids: Annotated[list[int], Of(lambda family: [mark.id for mark in family.marks])]


class ClosedDayItem(Resource):
    day: date
    reason: str


@routes.get("/production/lines", *OFFICE)
def list_lines(tx: Transaction) -> Listing[LineItem]:
    """List the moulds and beds"""
    return Listing(lines.lines_of(tx))


@routes.post("/production/lines", *PLANNERS)
def add_line(tx: Transaction, body: lines.LineSize, kinds: Kinds = (), family_keys: FamilyKeys = ()) -> LineItem:
    """Add a mould or a bed"""
    return LineItem.of(lines.save_line(tx, body, kinds, family_keys))


@routes.put("/production/lines/{line_id}", *PLANNERS)
def change_line(
    tx: Transaction, line: CastingLine, body: lines.LineSize, kinds: Kinds = (), family_keys: FamilyKeys = ()
) -> LineItem:
    """Replace what is known of a mould or a bed"""
    return LineItem.of(lines.save_line(tx, body, kinds, family_keys, line))


@routes.post("/production/usual-lines", *PLANNERS)
def add_usual_lines(tx: Transaction) -> LineList:
    """Add a line of the usual size for each kind of piece that has none"""
    return LineList.of(None, lines=lines.add_usual_lines(tx))


@routes.get("/production/families", *OFFICE)
def list_families(tx: Transaction) -> Listing[FamilyItem]:
    """List the families of the pieces to cast"""
    return Listing(families.Families.to_cast(tx).in_order)


@routes.put("/production/families/{key}", *PLANNERS)
def change_family(tx: Transaction, key: str, body: Family) -> FamilyItem:
    """Replace a family's name and figures"""
    families.save_family(tx, key, body)
    return FamilyItem.of(families.Families.to_cast(tx).keyed(key))


@routes.put("/marks/{mark_id}/family", *PLANNERS)
def set_mark_family(
    tx: Transaction,
    mark: ProjectMark,
    key: Annotated[Name, Field(description="A family's; `alone` for one of its own; `design` for that of its design.")],
) -> None:
    """Put a mark in a family"""
    families.put_in_family(tx, mark, key)


@routes.get("/production/closed-days", *OFFICE)
def list_closed_days(tx: Transaction) -> Listing[ClosedDayItem]:
    """List the holidays and the lost days"""
    return Listing([{"day": day, "reason": reason} for day, reason in sorted(Calendar(tx).closed.items())])


@routes.put("/production/closed-days/{day}", *PLANNERS)
def close_day(tx: Transaction, day: Day, reason: Name) -> None:
    """Close the plant for a day"""
    calendar.lose_day(tx, day, reason)


@routes.delete("/production/closed-days/{day}", *PLANNERS)
def open_day(tx: Transaction, day: Day) -> None:
    """Work a holiday, or a day that was lost"""
    calendar.work_day(tx, day)


@routes.get("/settings/production", *PLANNERS)
def get_production_settings(tx: Transaction) -> ProductionSettings:
    """Get the working week, the mixer's capacity and the costs"""
    return Calendar(tx).settings


@routes.put("/settings/production", *PLANNERS)
def set_production_settings(tx: Transaction, body: ProductionSettings) -> ProductionSettings:
    """Replace the working week, the mixer's capacity and the costs"""
    calendar.save_settings(tx, body)
    return body
