"""The columns that a reader wants, and how a file's headers are matched to them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from precast.calc.text import Text
from precast.calc.units import ONE, Unit, split_key
from precast.exchange.tables.cells import Parser, as_number, as_text, as_whole
from precast.exchange.tables.unit_names import unit_named
from precast.exchange.words import fold, in_every_language

# Nobody gives these in another unit without saying so. A length or a weight with no unit is asked about.
_UNDERSTOOD_KINDS = {"ratio", "stress", "angle", "temperature", "volume", "line load", "time"}
_LINKING_WORDS = {"de", "da", "do", "das", "dos", "of", "the", "em", "in", "na", "no"}


@dataclass(frozen=True, slots=True)
class Column:
    """`key` ends in the unit in which values are returned.

    A header may be the key, the title in either language, or one of the comma-separated names in `also`.
    `shown` is the unit that a template offers, where that is not the key's.
    """

    key: str
    title: str
    parse: Parser = as_text
    also: str = ""
    required: bool = False
    shown: Unit | None = None

    @property
    def stem(self) -> str:
        return split_key(self.key)[0]

    @property
    def unit(self) -> Unit:
        return split_key(self.key)[1]

    @property
    def is_figure(self) -> bool:
        return self.unit is not ONE or self.parse in (as_number, as_whole)

    @property
    def has_usual_unit(self) -> bool:
        return self.unit.kind in _UNDERSTOOD_KINDS

    @property
    def heading(self) -> Text:
        unit = self.shown or self.unit
        return Text(self.title) if unit is ONE else Text("{title} ({unit})", title=Text(self.title), unit=unit.symbol)

    def key_in(self, unit: Unit) -> str:
        return self.stem if unit is ONE else f"{self.stem}_{unit.key}"


class Match(NamedTuple):
    """`unit` is None where the header leaves it open. Of two headers for one column, the lower rank wins."""

    column: Column
    unit: Unit | None
    rank: int

    @property
    def key(self) -> str:
        return self.column.key_in(self.unit or ONE)


class Matcher:
    def __init__(self, columns: Sequence[Column], answers: Mapping[str, str]) -> None:
        self.columns = columns
        self.answers = {fold(header): key for header, key in answers.items()}
        self.names: dict[str, tuple[Column, int]] = {}
        for column in columns:
            for rank, name in enumerate(filter(None, column.also.split(",")), 2):
                self.names.setdefault(_name(name), (column, rank))
        for column in columns:
            self.names |= {_name(name): (column, 1) for name in (column.stem, *in_every_language(column.title))}

    def match(self, header: str) -> Match | None:
        answer = self.answers.get(fold(header))
        if answer == "" or len(header) > 120:
            return None
        answered = self._match(answer) if answer else None
        return answered._replace(rank=0) if answered else self._match(header)

    def _match(self, header: str) -> Match | None:
        for name, ending, bracketed in _readings(header):
            if known := self.names.get(_name(name)):
                column, rank = known
                if not ending or (bracketed and column.unit is ONE):
                    return Match(column, column.unit if column.has_usual_unit else None, rank)
                if (unit := unit_named(ending, column.unit)) or bracketed:
                    return Match(column, unit, rank)
        return None


def _name(written: str) -> str:
    words = fold(written).split()
    return "".join([word for word in words if word not in _LINKING_WORDS] or words)


def _readings(header: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to part a header into a name and a unit, and whether the unit is in brackets."""
    if bracketed := re.fullmatch(r"(.+?)[(\[{]([^(\[{]*)[)\]}]\W*", header):
        yield bracketed[1], bracketed[2], True
    if not re.search("[°%]$", header):
        yield header, "", False
    for gap in [] if bracketed else reversed(list(re.finditer(r"[\s_/,.-]+|(?<=[a-z])(?=[A-Z°%])", header))):
        yield header[: gap.start()], header[gap.end() :], False
