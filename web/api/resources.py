"""What the API answers with. A resource names its keys, and takes their values from a row by itself."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

from precast.calc.checks import Check, Phase, Status, status_of
from precast.calc.text import Text
from precast.calc.units import ONE, Unit, convert, split_key
from precast.language import show
from precast.plant.attachments import attachments_of
from precast.plant.files import File
from precast.plant.transaction import Transaction
from precast.store.base import Recorded


@dataclass(frozen=True)
class Of:
    """Where a key's value is, if not in the attribute of its name: a dotted path, or a function of the row."""

    source: str | Callable[[Any], object]

    def __call__(self, row: object) -> object:
        if callable(self.source):
            return self.source(row)
        return reduce(lambda found, name: None if found is None else getattr(found, name), self.source.split("."), row)


class Resource(BaseModel):
    # `weight_kn` is the row's `weight_kn` if it has one, and else its `weight`, turned from base units into kN.
    model_config = ConfigDict(defer_build=True)

    @classmethod
    def of(cls, row: object, /, **known: object) -> Self:
        return cls.model_validate(cls._values(row, known))

    @model_validator(mode="before")
    @classmethod
    def _of_a_row(cls, row: object) -> object:
        if isinstance(row, dict):
            return {key: _shown(value) for key, value in row.items()}
        return row if isinstance(row, cls) else cls._values(row, {})

    @classmethod
    def _values(cls, row: object, known: dict[str, object]) -> dict[str, object]:
        values = dict(known)
        for key, source, stem, unit in _sources(cls):
            if key in known:
                continue
            as_it_is = source is None and (unit is ONE or hasattr(row, key))
            values[key] = _shown(getattr(row, key)) if as_it_is else _in(unit, (source or Of(stem))(row))
        return values


@cache
def _sources(resource: type[Resource]) -> list[tuple[str, Of | None, str, Unit]]:
    return [
        (key, next((each for each in field.metadata if isinstance(each, Of)), None), *split_key(key))
        for key, field in resource.model_fields.items()
    ]


def _shown(value: object) -> object:
    if type(value) in (list, tuple):
        return [*map(_shown, value)]  # type: ignore[call-overload]
    return show(value) if isinstance(value, Text) else value


def _in(unit: Unit, value: object) -> object:
    return convert(value, ONE, unit) if isinstance(value, int | float) and unit.size != 1 else _shown(value)


@dataclass(frozen=True)
class Media:
    type: str


Download = Annotated[File, Media("*/*")]
Pdf = Annotated[File, Media("application/pdf")]
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
Xlsx = Annotated[File, Media(XLSX)]


def pdf(title: Text, subject: object, content: bytes) -> File:
    return File(f"{show(title)} {subject}".strip() + ".pdf", content)


class CheckItem(Resource):
    id: str
    title: str
    clause: str
    phase: Phase
    status: Status
    demand: float | None
    limit: float | None
    unit: str
    utilisation: float | None
    missing: Annotated[list[str], Field(description="The inputs that it lacks, if it is unverified.")]
    advice: str

    @classmethod
    def _values(cls, row: object, known: dict[str, object]) -> dict[str, object]:
        if not isinstance(row, Check):
            return super()._values(row, known)
        return row.to_json() | {"title": show(row.title), "advice": show(row.advice or "")} | known


class Verdict(Resource):
    """What was recorded stands, whatever its status."""

    status: Status
    checks: list[CheckItem]


def verdict(checks: Sequence[Check]) -> Verdict:
    return Verdict.model_validate({"status": status_of(checks), "checks": checks})


class FileItem(Resource):
    """Its content is at /files/{id}."""

    id: int
    name: str
    bytes: Annotated[int, Of("size")]
    sha256: str


def files_of(tx: Transaction, *groups: Iterable[Recorded]) -> list[FileItem]:
    """Each group holds rows of one table."""
    return [FileItem.of(file) for group in groups for file in attachments_of(tx, *group)]
