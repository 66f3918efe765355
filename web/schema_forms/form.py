"""A form for any schema. It is drawn by `schema_fields` in templates/forms/schema.html."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Generic, NamedTuple, Self, TypeVar

from werkzeug.datastructures import MultiDict

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import Quantity
from precast.language import show
from precast.reports.structure import Part, Several, Variants, slots_of

from .layout import Node, nodes_of
from .typed import PRESENT, Reading, rows_of, typed_from

S = TypeVar("S", bound=Schema)
Groups = Sequence[tuple[object, Sequence[str]]]
ADD, REMOVE, REDRAW = "_add", "_remove", "_redraw"


class Group(NamedTuple):
    title: object
    nodes: Sequence[Node]

    @property
    def is_filled(self) -> bool:
        return any(node.is_filled for node in self.nodes)

    @property
    def has_errors(self) -> bool:
        return any(inner.errors for node in self.nodes for inner, _ in node.walk())


class Fault(NamedTuple):
    """`name` is that of the input or part at fault, and is empty for the form as a whole."""

    name: str
    text: Text


class SchemaForm(Generic[S]):
    """`groups` are titles with their keys. The first stands open, the rest fold away, and keys in none come last."""

    def __init__(self, schema: type[S], given: S | Mapping[str, object] | None = None, groups: Groups = ()) -> None:
        data = given.model_dump(mode="json") if isinstance(given, Schema) else given or {}
        self.schema = schema
        self.typed = dict(typed_from(schema, data))
        self.faults: list[Fault] = []
        self.reshaped = False
        self.touched = ""
        self._groups = groups

    @classmethod
    def posted(cls, schema: type[S], sent: MultiDict[str, str], groups: Groups = ()) -> Self:
        form = cls(schema, groups=groups)
        form.typed = {name: values[-1] for name, values in sent.lists()}
        form.reshaped = any(action in sent for action in (ADD, REMOVE, REDRAW))
        if ADD in sent:
            form.add(sent[ADD])
        if gone := sent.get(REMOVE):
            inside = (f"{gone}.", gone + PRESENT)
            form.typed = {name: text for name, text in form.typed.items() if not name.startswith(inside)}
            form.touched = gone
        return form

    def add(self, path: str) -> None:
        """Opens an optional part, or a new row of a list."""
        if self._is_list(path):
            path = f"{path}.{max(rows_of(self.typed, path), default=-1) + 1}"
        self.typed[path + PRESENT] = "1"
        self.touched = path

    def suggest(self, key: str, values: Sequence[str]) -> None:
        """Offers these in every text input with that key, at any depth."""
        for name, (node, _) in self._named.items():
            if name.rpartition(".")[2] == key:
                node.suggestions = values

    def read(self) -> S | None:
        """Nothing where the form must be shown again: it has faults, or a part was only added or removed."""
        if self.reshaped:
            return None
        unreadable = self._reading.problems
        for problem in unreadable:
            self._blame(problem.field, problem.cause)
        try:
            value = self.schema.read(self._reading.data)
        except BadInput as error:
            named = {problem.field for problem in unreadable}
            self.refuse(BadInput(*(found for found in error.problems if self._input_of(found) not in named)))
            return None
        return None if unreadable else value

    def refuse(self, error: BadInput) -> None:
        """Shows what a calculation or a use case found wrong, beside the field where it names one."""
        for problem in error.problems:
            name = self._input_of(problem)
            self._blame(name, problem.cause if name else problem.text)

    @cached_property
    def groups(self) -> list[Group]:
        nodes = {node.name: node for node in self._nodes}
        groups = [Group(title, [nodes.pop(key) for key in keys if key in nodes]) for title, keys in self._groups]
        groups.append(Group(Text("More") if groups else None, list(nodes.values())))
        return [group for group in groups if group.nodes]

    @cached_property
    def _nodes(self) -> list[Node]:
        return nodes_of(self.schema, self.typed)

    @cached_property
    def _named(self) -> dict[str, tuple[Node, tuple[object, ...]]]:
        return {inner.name: (inner, titles) for node in self._nodes for inner, titles in node.walk()}

    @cached_property
    def _reading(self) -> Reading:
        return Reading(self.schema, self.typed)

    def _input_of(self, problem: Problem) -> str:
        place = problem.field
        while place and self._reading.inputs.get(place) not in self._named:
            place = place.rpartition(".")[0]
        return self._reading.inputs.get(place, "")

    def _blame(self, name: str, cause: Text) -> None:
        if name:
            node, titles = self._named[name]
            cause = Text(
                cause.template, **{key: self._as_seen(node, key, value) for key, value in cause.values.items()}
            )
            node.errors.append(cause)
            cause = Text("{where}: {cause}", where=" › ".join(map(show, titles)), cause=cause)
        self.faults.append(Fault(name, cause))

    def _as_seen(self, node: Node, placeholder: str, value: object) -> object:
        """A message speaks in the input's own unit, and names another field by its label."""
        if isinstance(value, Quantity) and value.unit.kind == node.unit.kind:
            return Quantity(value.value, node.unit)
        sibling = f"{node.name.rpartition('.')[0]}.{value}".lstrip(".")
        return (
            f"“{show(self._named[sibling][0].title)}”" if placeholder != "value" and sibling in self._named else value
        )

    def _is_list(self, path: str) -> bool:
        holds: object = Part(self.schema)
        walked = ""
        for key in path.split("."):
            if isinstance(holds, Variants):
                holds = Part(holds.schemas.get(self.typed.get(walked + holds.tag, ""), Schema))
            if isinstance(holds, Part):
                holds = next((slot.holds for slot in slots_of(holds.schema) if slot.key == key), None)
            elif isinstance(holds, Several):
                holds = holds.item
            walked += f"{key}."
        return isinstance(holds, Several)
