"""The ways in which a use case says no. Bad input is `precast.calc.errors.BadInput`."""

from collections.abc import Iterable
from typing import NamedTuple

from precast.calc.errors import BadInput
from precast.calc.text import Text


class Where(NamedTuple):
    """Where a lack is made good: a kind of thing, such as a lot or a checklist, and which one."""

    kind: str
    key: str | int


class Lack(NamedTuple):
    """Something that the record does not show. `subject` is the serial or the mark that lacks it."""

    what: Text
    where: Where | None = None
    subject: str | None = None

    @property
    def text(self) -> Text:
        return Text("{where}: {cause}", where=self.subject, cause=self.what) if self.subject else self.what


class Refused(Exception):
    """A gate is shut. Nothing was stored."""

    def __init__(self, *lacks: Lack | Text) -> None:
        self.lacks = tuple(lack if isinstance(lack, Lack) else Lack(lack) for lack in lacks)
        super().__init__(*self.lacks)

    def __str__(self) -> str:
        return "\n".join(str(lack.text) for lack in self.lacks)


class Forbidden(Refused):
    """This person may not do it."""


class NotFound(BadInput):
    """There is no such thing, or none that this person may see."""


def refuse_if(lacks: Iterable[Lack]) -> None:
    if found := list(lacks):
        raise Refused(*found)
