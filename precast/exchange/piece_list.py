"""Piece lists: one row a mark."""

from collections.abc import Mapping
from dataclasses import replace

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import KN, KN_PER_M3, M3, MM, M, Quantity
from precast.design.mark import Kind, Mark
from precast.design.settings import DEFAULT_SETTINGS
from precast.design.shapes import Rectangle
from precast.exchange.job import Job, ListedMark, ReadingOptions
from precast.exchange.limits import PIECES_IN_A_ROW
from precast.exchange.list_columns import COLUMNS, KEPT
from precast.exchange.tables.columns import Matcher
from precast.exchange.tables.reader import Row, read_table

# Anything smaller is a figure typed in a larger unit than its header's.
LEAST_MM = {"length_mm": 50, "cover_mm": 5, "loop_embedment_mm": 10}
LEAST_SIDE_MM = 10
LARGEST_LINEAR_SECTION_MM2 = 4e6
# A section may be the box around a double T, or leave out corbels. Tonnes under a header in kN give a tenth.
SHARES_OF_THE_SOLID = 1 / 8, 4
_LINEAR = Kind.BEAM, Kind.PURLIN, Kind.COLUMN, Kind.PILE


def read_piece_list(name: str, content: bytes, options: ReadingOptions) -> Job:
    _require_known_keys(options.columns)
    table = read_table(name, content, COLUMNS, options)
    marks: dict[str, tuple[Row, ListedMark]] = {}
    for row in table.rows:
        listed = _listed_mark(row)
        if listed is None:
            continue
        first_row, first = marks.setdefault(listed.mark.name, (row, listed))
        if first is not listed and _agree(first_row, row):
            marks[listed.mark.name] = first_row, _added(first, listed)
            note = Text(
                "{place} repeats mark {mark}; the quantities were added", place=row.place(), mark=first.mark.name
            )
            table.notes.append(note)
    table.check()
    return Job([listed for _, listed in marks.values()], notes=table.notes, headers=table.headers)


def _require_known_keys(answers: Mapping[str, str]) -> None:
    unaided = Matcher(COLUMNS, {})
    for key in answers.values():
        if key and not unaided.match(key):
            keys = [column.key for column in COLUMNS]
            raise BadInput(Text("“{key}” is no column of a piece list: use one of {keys}", key=key, keys=keys))


def _listed_mark(row: Row) -> ListedMark | None:
    row.values = {key: value for key, value in row.values.items() if value is not KEPT}
    _refuse_absurd(row)
    fields = {key: value for key, value in row.values.items() if key in Mark.model_fields}
    fields |= {key: Mark.model_fields[key].default for key in ("fyk_mpa",) if fields.get(key, "") is None}
    fields["kind"] = fields["kind"] or Kind.OTHER  # already refused; the rest of the row is still worth checking
    try:
        mark = Mark.read(fields | _section(row))
    except BadInput as error:
        row.blame(error)
        return None
    _refuse_out_of_scale(row, mark)
    values = row.values
    return (
        None
        if row.problems
        else ListedMark(mark, values["quantity"], values.get("designer"), values.get("due"), row.other)
    )


def _refuse_absurd(row: Row) -> None:
    quantity = row.values["quantity"]
    if quantity is not None and not 1 <= quantity <= PIECES_IN_A_ROW:
        row.refuse("quantity", Text("must be from 1 to {most}, not {value}", most=PIECES_IN_A_ROW, value=quantity))
    sizes = [(key, row.values.get(key), least) for key, least in LEAST_MM.items()]
    sizes += [(key, row.values.get(key), LEAST_SIDE_MM) for key in ("width_mm", "depth_mm")]
    if section := row.values.get("section_mm"):
        sizes.append(("section_mm", min(section.width, section.depth), LEAST_SIDE_MM))
    for key, size, least in sizes:
        if size is not None and 0 < size < least:
            row.refuse(key, Text("{value} is too small to be meant: check the unit", value=Quantity(size, MM)))


def _refuse_out_of_scale(row: Row, mark: Mark) -> None:
    """Figures that are each possible, but not together: one of them is in another unit than its header's."""
    if mark.section is None:
        return
    if mark.kind in _LINEAR and mark.section.mean_area > LARGEST_LINEAR_SECTION_MM2:
        key = "section_mm" if row.values.get("section_mm") else "depth_mm"
        row.refuse(key, Text("{value} is too large to be meant: check the unit", value=Quantity(mark.section.depth, M)))
    elif mark.length_mm:
        solid, (least, most) = mark.section.mean_area * mark.length_mm, SHARES_OF_THE_SOLID
        weight = solid * DEFAULT_SETTINGS.unit_weight_kn_per_m3 * KN_PER_M3
        for key, unit, figure in (("weight_kn", KN, weight), ("volume_m3", M3, solid)):
            if (stated := getattr(mark, key)) and not least <= stated * unit / figure <= most:
                both = {"value": Quantity(stated * unit, unit), "solid": Quantity(figure, unit)}
                row.refuse(key, Text("is {value}, where the length and section give {solid}: check the unit", **both))


def _section(row: Row) -> dict[str, object]:
    """From its own column, or else from those of width and depth."""
    section, width, depth = (row.values.get(key) for key in ("section_mm", "width_mm", "depth_mm"))
    if section is None and width is not None and depth is not None:
        try:
            section = Rectangle.read({"b_mm": width, "h_mm": depth})
        except BadInput as error:
            for problem in error.problems:
                row.refuse("width_mm" if problem.field == "b_mm" else "depth_mm", problem.cause)
    elif isinstance(section, Rectangle) and (width or section.b_mm, depth or section.h_mm) != (
        section.b_mm,
        section.h_mm,
    ):
        row.refuse("section_mm", Text("does not agree with the columns of width and depth"))
    spoken_of = "section_mm" in row.values or {"width_mm", "depth_mm"} <= row.values.keys()
    return {"section": section} if spoken_of else {}


def _agree(first: Row, row: Row) -> bool:
    for key in dict.fromkeys([*first.values, *row.values]):
        if key not in ("quantity", "due") and first.values.get(key) != row.values.get(key):
            cause = Text("mark {mark} is given differently in {other}", mark=row.values["name"], other=first.place())
            row.refuse(key, cause)
    return not row.problems


def _added(first: ListedMark, again: ListedMark) -> ListedMark:
    """The same design on two rows, as for two storeys: all of them are due when the first is."""
    due = min(filter(None, (first.due, again.due)), default=None)
    other = dict(first.other_columns)
    for header, text in again.other_columns.items():
        if text not in other.setdefault(header, text).split("; "):
            other[header] += f"; {text}"
    return replace(first, quantity=first.quantity + again.quantity, due=due, other_columns=other)
