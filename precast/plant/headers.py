"""What the plant's own headers mean, remembered from one piece list to the next."""

from collections.abc import Iterable, Mapping

from pydantic import Field

from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.exchange.job import Header
from precast.exchange.list_columns import COLUMNS
from precast.exchange.tables.columns import Matcher
from precast.exchange.words import fold
from precast.plant.transaction import Transaction
from precast.workflow import Role

SETTING = "list_headers"


class _Headers(Schema):
    keys: dict[str, str] = Field(default_factory=dict)


def remembered_headers(tx: Transaction) -> dict[str, str]:
    """Folded headers and the keys that they are read as, ready for `ReadingOptions.columns`."""
    return tx.setting(SETTING, _Headers).keys


def recalled(known: Mapping[str, str], headers: Iterable[Header]) -> list[str]:
    """The headers of a file that have a remembered meaning."""
    return sorted(header.text for header in headers if known.get(fold(header.text)) == (header.key or ""))


def remember_headers(tx: Transaction, answers: Mapping[str, str]) -> None:
    """Keeps only the answers that differ from how a header is read unaided."""
    tx.require(Role.ENGINEER)
    before, unaided = remembered_headers(tx), Matcher(COLUMNS, {})
    keys = dict(before)
    for header, key in answers.items():
        match = unaided.match(header)
        outranked = match and not key and any(other.startswith(match.column.stem) for other in answers.values())
        if outranked or key == (match.key if match else ""):
            keys.pop(fold(header), None)
        else:
            keys[fold(header)] = key
    if keys != before:
        tx.save_setting(SETTING, _Headers(keys=keys))
        tx.record("plant.headers_mapped", Text("The meaning of a piece list's headers was saved"))
