"""What a piece list, a model or a TOML file says about a job, before anything is stored."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text, label
from precast.design.mark import Mark

Vector = tuple[float, float, float]


@dataclass(frozen=True, slots=True)
class Place:
    """Where one piece stands in the building: a box in mm, with z upward.

    `axes` are unit vectors along the piece's length, width and depth, and `size` is its extent along each.
    """

    centre: Vector
    size: Vector
    axes: tuple[Vector, Vector, Vector]
    name: str | None = None
    storey: str | None = None
    guid: str | None = None


@dataclass(frozen=True, slots=True)
class ListedMark:
    """`mark.model_fields_set` holds what the file speaks of, blanks included; it says nothing of the other fields."""

    mark: Mark
    quantity: int
    designer: str | None = None
    due: date | None = None
    other_columns: Mapping[str, str] = field(default_factory=dict)
    places: Sequence[Place] = ()


@dataclass(frozen=True, slots=True)
class ElementGroup:
    """Elements of a model that were taken as precast, or left out, for one reason. The user may overrule it by key."""

    key: str
    description: Text
    reason: Text
    count: int
    taken: bool


class NothingPrecast(BadInput):
    """Carries what the model does hold, so that the user can take some of it after all."""

    def __init__(self, name: str, groups: Sequence[ElementGroup]) -> None:
        refusal = Problem(Text("no element of the model was taken as precast"), place=Text("{file}", file=name))
        line = label("{number} × {elements} [{key}]: {reason}")
        left_out = [
            Text(line, number=group.count, elements=group.description, key=group.key, reason=group.reason)
            for group in groups[:20]
        ]
        super().__init__(refusal, *left_out)
        self.groups = groups


@dataclass(frozen=True, slots=True)
class Header:
    """A header of a table, the key that it was read as (None if it is none of ours), and a cell from below it."""

    text: str
    key: str | None
    example: str
    lacks_unit: bool = False


@dataclass(frozen=True, slots=True)
class Job:
    marks: Sequence[ListedMark]
    is_model: bool = False
    groups: Sequence[ElementGroup] = ()
    notes: Sequence[Text] = ()
    headers: Sequence[Header] = ()


@dataclass(frozen=True, slots=True)
class ReadingOptions:
    """The user's answers to what a file leaves open.

    `columns` maps a header to a key with its unit (`length_m`), or to "" to keep it as another column.
    `groups` overrules whether an ElementGroup is taken.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    decimal_mark: str | None = None
    sheet: str | None = None
    groups: Mapping[str, bool] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.decimal_mark not in (None, ",", "."):
            raise BadInput(Text("The decimal mark must be a comma or a point, not “{value}”", value=self.decimal_mark))


NO_ANSWERS = ReadingOptions()
