"""A long list, a page at a time."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar
from urllib.parse import urlencode

from flask import request
from sqlalchemy import Select, func, select

from . import typed
from .context import reading
from .spreadsheets import ROWS_AT_A_TIME, exporting, require_room_for

Item = TypeVar("Item")


@dataclass(frozen=True)
class Page(Generic[Item]):
    """Unless it is `counted`, the total is only what has been seen so far."""

    items: Sequence[Item]
    number: int
    size: int
    total: int
    counted: bool = True

    @property
    def last(self) -> int:
        return max(-(-self.total // self.size), 1)

    def url(self, number: int) -> str:
        kept = [(key, value) for key, value in request.args.items(multi=True) if key != "page"]
        return f"{request.path}?{urlencode([*kept, ('page', number)])}"


def page_of(query: Select[Item], size: int = 100) -> Page[Item]:
    db = reading().db
    total = db.execute(select(func.count()).select_from(query.order_by(None).subquery())).scalar_one()
    number, size = _asked_for(total, size)
    return Page(db.scalars(query.limit(size).offset((number - 1) * size)).all(), number, size, total)


def page_of_many(query: Select[Item], size: int = 100) -> Page[Item]:
    """Of a list too long to count, such as ten years of events. It looks ahead only to see if another page follows."""
    if exporting():
        return page_of(query, size)
    number = typed.whole("page") or 1
    before = (number - 1) * size
    found = reading().db.scalars(query.limit(size + 1).offset(before)).all()
    return Page(found[:size], number, size, before + len(found), counted=len(found) <= size)


def page_among(items: Sequence[Item], size: int) -> Page[Item]:
    """Of a list that is already at hand."""
    number, size = _asked_for(len(items), size)
    return Page(items[(number - 1) * size : number * size], number, size, len(items))


def _asked_for(total: int, size: int) -> tuple[int, int]:
    """The page's number and its size. A spreadsheet goes through every row, in batches of its own."""
    if export := exporting():
        require_room_for(total)
        export.total = max(total, export.total)
        return export.batch, ROWS_AT_A_TIME
    return min(typed.whole("page") or 1, Page((), 1, size, total).last), size
