"""A form's inputs and parts, as its template draws them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import ONE, Unit
from precast.language import show
from precast.reports.structure import (
    Flag,
    Free,
    Number,
    Options,
    Part,
    Several,
    Slot,
    Variants,
    Words,
    slots_of,
    variant_title,
)

from .typed import EXACT, NONE_AT_ALL, PRESENT, rows_of, written

WIDE_TITLE, WIDE_OPTION = 36, 16


@dataclass
class Node:
    """`widget` is an HTML input's type, or one of: select, textarea, part, rows, ticks, absent."""

    widget: str
    name: str
    title: object
    value: str = ""
    unit: Unit = ONE
    hint: str = ""
    numeric: bool = False
    wide: bool = False
    required: bool = False
    removable: bool = False
    reshapes: bool = False
    options: Sequence[tuple[str, object]] = ()
    suggestions: Sequence[str] = ()
    hidden: Mapping[str, str] = field(default_factory=dict)
    children: Sequence["Node"] = ()
    errors: list[Text] = field(default_factory=list)

    @property
    def is_input(self) -> bool:
        return self.widget not in ("part", "rows", "ticks", "absent")

    @property
    def is_filled(self) -> bool:
        return self.value not in ("", self.hint) or self.removable or any(child.is_filled for child in self.children)

    def walk(self, titles: tuple[object, ...] = ()) -> Iterator[tuple["Node", tuple[object, ...]]]:
        """It and all inside it, each with the titles that lead there."""
        yield self, (titles := (*titles, self.title))
        for child in self.children:
            yield from child.walk(titles)


def nodes_of(schema: type[Schema], typed: Mapping[str, str], prefix: str = "") -> list[Node]:
    return [_node(slot, typed, prefix + slot.key) for slot in slots_of(schema)]


def _node(slot: Slot, typed: Mapping[str, str], path: str) -> Node:
    match slot.holds:
        case Part() if slot.nullable and path + PRESENT not in typed:
            return Node("absent", path, slot.title)
        case Part(schema):
            children, present = nodes_of(schema, typed, f"{path}."), {path + PRESENT: "1"}
            return Node("part", path, slot.title, removable=slot.nullable, hidden=present, children=children)
        case Variants() as variants:
            return _variant(slot, variants, typed, path)
        case Several(Part() | Variants()):
            return _rows(slot, typed, path)
        case Several(Options(labels)):
            ticks = [
                _input(Slot("", Text("{name}", name=said), Flag()), typed, f"{path}.{one}")
                for one, said in labels.items()
            ]
            return Node("ticks", path, slot.title, children=ticks)
    return _input(slot, typed, path)


def _variant(slot: Slot, variants: Variants, typed: Mapping[str, str], path: str) -> Node:
    """What was typed for another variant is kept out of sight, in case the reader goes back to it."""
    chosen = typed.get(tag := f"{path}.{variants.tag}", "")
    options = [("", "—"), *((value, variant_title(schema)) for value, schema in variants.schemas.items())]
    children = [Node("select", tag, Text("Type"), chosen, options=options, reshapes=True)]
    if chosen in variants.schemas:
        children += nodes_of(variants.schemas[chosen], typed, f"{path}.")
    drawn = {child.name for child in children}
    others = {
        name: text
        for name, text in typed.items()
        if name.startswith(f"{path}.")
        and f"{path}.{name[len(path) + 1 :].split('.')[0]}".rstrip(PRESENT + NONE_AT_ALL + EXACT) not in drawn
    }
    return Node("part", path, slot.title, hidden={path + PRESENT: "1", **others}, children=children)


def _rows(slot: Slot, typed: Mapping[str, str], path: str) -> Node:
    item = Slot("", slot.title, slot.holds.item if isinstance(slot.holds, Several) else slot.holds)
    children = [
        replace(_node(item, typed, f"{path}.{row}"), title=str(count), removable=True)
        for count, row in enumerate(rows_of(typed, path), 1)
    ]
    if slot.nullable and not children:
        none = path + NONE_AT_ALL
        children = [Node("tick", none, Text("There are none"), typed.get(none, ""))]
    return Node("rows", path, slot.title, children=children) if children else Node("absent", path, slot.title)


def _input(slot: Slot, typed: Mapping[str, str], path: str) -> Node:
    usual = "" if slot.default is None else written(slot.holds, slot.default)
    exact = {path + EXACT: typed[path + EXACT]} if path + EXACT in typed else {}
    node = Node("text", path, slot.title, typed.get(path, ""), hint=usual, required=slot.required, hidden=exact)
    node.wide = len(show(slot.title)) > WIDE_TITLE
    blank = [] if usual else [("", "—")]
    match slot.holds:
        case Number(shown=unit):
            return replace(node, unit=unit, numeric=True)
        case Several(item):
            return replace(node, widget="list", unit=item.shown if isinstance(item, Number) else ONE, hint="")
        case Options(labels):
            options = [*blank, *((str(value), said) for value, said in labels.items())]
            wide = node.wide or any(len(show(said)) > WIDE_OPTION for said in labels.values())
            return replace(node, widget="select", value=node.value or usual, options=options, wide=wide)
        case Flag() if slot.nullable:
            return replace(node, widget="select", options=[*blank, ("true", True), ("false", False)])
        case Flag():
            return replace(
                node, widget="tick", value=node.value or usual, hint=usual or "false", hidden={path: "false"}
            )
        case Free():
            return replace(node, widget="textarea")
    return replace(node, widget=slot.holds.kind if isinstance(slot.holds, Words) else "text")
