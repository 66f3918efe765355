"""A list, as a page of JSON or whole as a spreadsheet."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any, Generic, Literal, TypeVar
from urllib.parse import urlencode

from flask import request
from pydantic import Field
from pydantic_core import to_json
from sqlalchemy import Select, SQLColumnExpression, func, select

from precast.exchange.tables.writer import Tabulation, write_xlsx
from precast.plant.files import File
from precast.plant.transaction import Transaction

from ..spreadsheets import ROWS_AT_A_TIME, require_room_for
from .resources import Resource

Item = TypeVar("Item", bound=Resource)
Row = TypeVar("Row")

LARGEST_PAGE = 1000
PAGING = {
    "page": (Annotated[int, Field(ge=1, le=10**6)], 1),
    "per_page": (Annotated[int, Field(ge=1, le=LARGEST_PAGE)], 100),
    "format": (Annotated[Literal["json", "xlsx"], Field(description="`xlsx` holds every page.")], "json"),
}


class Page(Resource, Generic[Item]):
    items: list[Item]
    total: int
    page: int
    per_page: int
    next: Annotated[str | None, Field(description="The address of the next page, if there is one.")]


@dataclass(frozen=True)
class Listing(Generic[Item]):
    """`rows` is a query in a settled order, or a sequence. `items` makes a page's items, if a row is not enough."""

    rows: Select[Any] | Sequence[Any]
    items: Callable[[Sequence[Any]], Iterable[Item]] | None = None

    def answer(self, tx: Transaction, item: type[Item], name: str, asked: Mapping[str, Any]) -> Page[Any] | File:
        total, number, size = self._count(tx), asked["page"], asked["per_page"]
        if asked["format"] == "xlsx":
            require_room_for(total)
            return spreadsheet(tx, name, item, self._all(tx, item, total))
        query = urlencode(
            [*(pair for pair in request.args.items(multi=True) if pair[0] != "page"), ("page", number + 1)]
        )
        following = f"{request.script_root}{request.path}?{query}" if number * size < total else None
        items = self._some(tx, item, (number - 1) * size, size)
        return Page.model_construct(items=items, total=total, page=number, per_page=size, next=following)

    def _count(self, tx: Transaction) -> int:
        if not isinstance(self.rows, Select):
            return len(self.rows)
        return tx.db.execute(select(func.count()).select_from(self.rows.order_by(None).subquery())).scalar_one()

    def _all(self, tx: Transaction, item: type[Item], total: int) -> Iterator[Item]:
        for start in range(0, total, ROWS_AT_A_TIME):
            yield from self._some(tx, item, start, ROWS_AT_A_TIME)

    def _some(self, tx: Transaction, item: type[Item], start: int, size: int) -> list[Item]:
        if isinstance(self.rows, Select):
            rows: Sequence[Any] = tx.db.scalars(self.rows.offset(start).limit(size)).all()
        else:
            rows = self.rows[start : start + size]
        return list(self.items(rows) if self.items else map(item.model_validate, rows))


def spreadsheet(tx: Transaction, name: str, item: type[Item], items: Iterable[Item]) -> File:
    """A column a key. Times are the plant's, since a spreadsheet has no zones."""

    def cell(value: object) -> object:
        match value:
            case datetime():
                return value.astimezone(tx.zone)
            case list() if all(isinstance(each, str | int | float) for each in value):
                return "; ".join(map(str, value))
            case list() | tuple() | dict():
                return to_json(value).decode()
        return str(value) if isinstance(value, str) else value

    rows = ([*map(cell, each.model_dump().values())] for each in items)
    return File(f"{name}.xlsx", write_xlsx(Tabulation(name, list(item.model_fields), rows)))


def narrowed(query: Select[Row], *filters: tuple[SQLColumnExpression[Any], object]) -> Select[Row]:
    """To the rows in which each column has its value, where one was asked for."""
    return query.where(*(column == value for column, value in filters if value is not None))
