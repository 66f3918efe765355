"""What advice may vary in a mark's strands. It only proposes: the checks, run again, decide."""

from collections.abc import Iterator
from math import floor

from precast.calc.checks import Check
from precast.calc.text import Text
from precast.calc.units import CM, MM, MPA, M, Quantity
from precast.design.advice.options import Candidate, Option, with_value
from precast.design.mark import Mark
from precast.design.prestress.strands import Prestress, StrandRow
from precast.design.reinforcement import bars_of
from precast.design.verifying import if_known

TOO_MUCH = frozenset(
    {"prestress_compression", "prestress_tension", "prestress_tension_steel", "transfer_bending"}
    | {"release_camber", "erection_camber", "camber", "ductility"}
)
TOO_LITTLE = frozenset(
    {"bending", "handling_bending", "shear", "least_moment", "least_steel"}
    | {"crack_width", "crack_formation", "decompression"}
    | {"erection_deflection", "completed_deflection", "final_deflection", "ponding_deflection"}
)
NEAR_THE_ENDS = frozenset(
    {"prestress_compression", "prestress_tension", "prestress_tension_steel", "transfer_bending"}
    | {"crack_formation", "decompression"}
)
TOO_ECCENTRIC = frozenset({"prestress_tension", "release_camber", "erection_camber", "camber"})
OVERSTRESSED = frozenset({"jack_stress", "stress_after_transfer"})
MISPLACED = frozenset({"strand_cover", "strand_spacing", "strand_clash"})
MOST_ADDED, SLEEVE_STEP, STRESS_STEP, HEIGHT_STEP = 8, 500, 10, 5
TOP_STRANDS, CLEAR_OF_THE_TOP = ((2, 9.5), (2, 12.7), (4, 9.5), (4, 12.7)), 35


def remedies(mark: Mark, check: Check) -> Iterator[Option]:
    if (prestress := mark.prestress) is None or mark.section is None:
        return
    rows = sorted(enumerate(prestress.rows), key=lambda each: each[1].y_mm)
    low = [(index, row) for index, row in rows if row.y_mm <= mark.section.outline.properties.y][:3]
    if check.id in NEAR_THE_ENDS and mark.length_mm and not mark.is_hollow_core:
        yield from (Option(_sleeves(mark, index, row, mark.length_mm)) for index, row in reversed(low))
    if check.id in TOO_ECCENTRIC and not mark.is_hollow_core:
        yield Option(_top_strands(mark, prestress, mark.section.depth))
    if check.id in TOO_LITTLE or check.id == "steel_to_support":
        yield from (Option(_fewer_sleeves(mark, index, row)) for index, row in low if row.debonded)
    if check.id in TOO_LITTLE:
        yield from (Option(_counts(mark, index, row, range(1, MOST_ADDED + 1))) for index, row in low)
    if check.id in TOO_MUCH:
        yield from (Option(_counts(mark, index, row, range(-1, -row.count, -1))) for index, row in reversed(low))
    if check.id in TOO_MUCH | OVERSTRESSED:
        yield Option(_lower_stresses(prestress))
    if check.id in TOO_ECCENTRIC:
        yield from (Option(_heights(mark, index, row, 2)) for index, row in reversed(low))
    if check.id in MISPLACED:
        yield from (Option(_heights(mark, index, row, step)) for index, row in rows for step in (1, -1))
    if check.id == "strand_spacing":
        yield from (Option(_counts(mark, index, row, range(-1, -row.count, -1))) for index, row in rows)


def _counts(mark: Mark, index: int, row: StrandRow, changes: range) -> Iterator[Candidate]:
    """Strands that were placed one by one are spread evenly again."""
    for change in changes:
        count = row.count + change
        text = Text("Put {strands} strands in the row at {height}", strands=count, height=Quantity(row.y_mm, CM))
        yield Candidate(with_value(mark, f"prestress.rows.{index}", dict(row) | {"count": count, "x_mm": None}), text)


def _top_strands(mark: Mark, prestress: Prestress, depth: float) -> Iterator[Candidate]:
    """A row of their own, clear of the top bars."""
    if mark.cover_mm is None or any(row.y_mm > depth / 2 for row in prestress.rows):
        return
    steel = [bar.y - bar.diameter / 2 for bar in if_known(lambda: bars_of(mark)) or () if bar.y > depth / 2]
    height = floor((min([depth - mark.cover_mm, *steel]) - CLEAR_OF_THE_TOP) / CM) * CM
    for count, diameter in TOP_STRANDS:
        figures = {"strands": count, "size": Quantity(diameter, MM), "height": Quantity(height, CM)}
        rows = [*prestress.rows, {"count": count, "diameter_mm": diameter, "y_mm": height}]
        yield Candidate(
            with_value(mark, "prestress.rows", rows), Text("Add {strands} strands of {size} at {height}", **figures)
        )


def _sleeves(mark: Mark, index: int, row: StrandRow, length: float) -> Iterator[Candidate]:
    """In pairs, so that the section stays symmetric, from the least sleeve in all."""
    lengths = range(SLEEVE_STEP, int(length / 3), SLEEVE_STEP * max(round(length / 10_000), 1))
    ways = [(count, sleeve) for count in range(2 - row.count % 2, row.count + 1, 2)[:3] for sleeve in lengths]
    for count, sleeve in sorted(ways, key=lambda way: way[0] * way[1]):
        yield _sleeved(mark, index, row, count, sleeve)


def _fewer_sleeves(mark: Mark, index: int, row: StrandRow) -> Iterator[Candidate]:
    """Those that are left are as short as the shortest."""
    length = min(debonding.length_mm for debonding in row.debonded)
    for count in range(sum(debonding.count for debonding in row.debonded) - 2, 0, -2):
        yield _sleeved(mark, index, row, count, length)
    text = Text("Leave the strands at {height} bonded throughout", height=Quantity(row.y_mm, CM))
    yield Candidate(with_value(mark, f"prestress.rows.{index}.debonded", []), text)


def _sleeved(mark: Mark, index: int, row: StrandRow, count: int, length: float) -> Candidate:
    text = Text(
        "Debond {strands} of the strands at {height} over {length} at each end",
        strands=count,
        height=Quantity(row.y_mm, CM),
        length=Quantity(length, M),
    )
    return Candidate(
        with_value(mark, f"prestress.rows.{index}.debonded", [{"count": count, "length_mm": length}]), text
    )


def _lower_stresses(prestress: Prestress) -> Iterator[Candidate]:
    highest = max(map(prestress.jack_stress, prestress.rows))
    for stress in range(int((highest - 1) // STRESS_STEP) * STRESS_STEP, 999, -STRESS_STEP):
        rows = [
            dict(row) | {"jack_stress_mpa": row.jack_stress_mpa and min(row.jack_stress_mpa, stress)}
            for row in prestress.rows
        ]
        capped = dict(prestress) | {"rows": rows, "jack_stress_mpa": min(prestress.jack_stress_mpa, stress)}
        yield Candidate({"prestress": capped}, Text("Tension the strands to {stress}", stress=Quantity(stress, MPA)))


def _heights(mark: Mark, index: int, row: StrandRow, direction: int) -> Iterator[Candidate]:
    for steps in range(1, 13):
        height = row.y_mm + direction * steps * HEIGHT_STEP
        text = Text("Move the strands at {old} to {new}", old=Quantity(row.y_mm, CM), new=Quantity(height, CM))
        yield Candidate(with_value(mark, f"prestress.rows.{index}.y_mm", height), text)
