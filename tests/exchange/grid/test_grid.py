from pathlib import Path

import numpy as np
import pytest

from precast.calc.errors import BadInput
from precast.design.mark import Mark
from precast.exchange.grid.lines import Grid, Measured
from precast.exchange.grid.places import places_on
from precast.exchange.grid.tables import read_grid, write_grid

FIXTURES = Path(__file__).parents[3] / "fixtures/grid"
LINES = [
    {"name": "1", "measured": "x", "at_m": 0, "count": 3, "spacing_m": 8},
    {"name": "A", "measured": "y", "at_m": 0, "count": 3, "spacing_m": 6},
    {"name": "Floor 0", "measured": "level", "at_m": 0, "count": 2, "spacing_m": 4},
]
SIZES = {"column": (9000, 300, 500), "beam": (7600, 300, 600), "slab": (5900, 2000, 200), "panel": (7980, 1250, 150)}
MARKS = {
    kind: Mark.read({"name": kind, "kind": kind, "length_mm": length, "section": {"b_mm": b, "h_mm": h}})
    for kind, (length, b, h) in SIZES.items()
}
MARKS |= {"long": MARKS["beam"].changed(length_mm=11_900), "blank": Mark.read({"name": "blank", "kind": "beam"})}
MARKS |= {"square": MARKS["beam"].changed(length_mm=7000)}


def placed(mark, start, end=None, level="Floor 0", **more):
    row = {"mark": mark, "start": start, "end": end, "level": level} | more
    return {each.name: each for each in places_on(Grid.read({"lines": LINES, "placements": [row]}), MARKS)[mark]}


def extent(place):
    assert np.linalg.det(place.axes) == pytest.approx(1)
    return tuple(np.abs(np.array(place.axes).T) @ place.size)


def test_columns_stand_at_every_crossing_between_two():
    columns = placed("column", "B3", "1/a", dz_m=-0.8)
    assert list(columns) == ["1/A", "1/B", "2/A", "2/B", "3/A", "3/B"]
    assert (columns["3/B"].centre, extent(columns["3/B"])) == ((16_000, 6000, 3700), (300, 500, 9000))
    assert extent(placed("column", "A1", run="y")["1/A"]) == (500, 300, 9000)


def test_beams_span_the_way_that_they_fit_and_rest_on_their_level():
    beams = placed("beam", "A1", "B3", "floor 1")
    assert list(beams) == ["1-2/A", "1-2/B", "2-3/A", "2-3/B"]
    beam = beams["2-3/B"]
    assert (beam.centre, extent(beam), beam.storey) == ((12_000, 6000, 4300), (7600, 300, 600), "Floor 1")


def test_a_long_beam_passes_a_line():
    assert {name: each.centre for name, each in placed("long", "A2", "C2").items()} == {"2/A-C": (8000, 6000, 300)}


def test_slabs_share_a_bay_evenly_and_panels_stand_on_edge():
    slabs = placed("slab", "A1", "B2", per_bay=4)
    assert [each.centre[:2] for each in slabs.values()] == [(1000, 3000), (3000, 3000), (5000, 3000), (7000, 3000)]
    assert extent(slabs["1-2/A-B/4"]) == (2000, 5900, 200)
    panel = placed("panel", "A1", "A2", dy_m=-0.3)["1-2/A"]
    assert (panel.centre, extent(panel)) == ((4000, -300, 625), (7980, 150, 1250))


def test_places_above_one_another_have_names_of_their_own():
    rows = [{"mark": "beam", "start": "A1", "end": "A2", "level": f"Floor {floor}"} for floor in (1, 0)]
    found = places_on(Grid.read({"lines": LINES, "placements": rows}), MARKS)["beam"]
    assert [each.name for each in found] == ["1-2/A/n2", "1-2/A"]


@pytest.mark.parametrize(
    ("given", "field", "cause"),
    [
        (("column", "D1"), "start", "“D1” is no crossing of one line of 1, 2, 3 with one of A, B, C"),
        (("column", "A1", None, "Roof"), "level", "“Roof” is none of the levels: Floor 0, Floor 1"),
        (("beam", "A1"), "end", "must be on another grid line"),
        (("square", "A1", "B2"), "run", "fits the bays both ways"),
        (("blank", "A1", "A2"), "mark", "needs a length and a section"),
        (("girder", "A1", "A2"), "mark", "is no mark of this project"),
    ],
)
def test_a_placement_that_cannot_be_followed_is_named(given, field, cause):
    with pytest.raises(BadInput, match=cause) as raised:
        placed(*given)
    assert [each.field for each in raised.value.problems] == [f"placements.0.{field}"]


def test_a_primed_line_and_a_basement_are_not_their_namesakes():
    more = [{"name": "A'", "measured": "y", "at_m": 1}, {"name": "Floor -1", "measured": "level", "at_m": -3}]
    grid = Grid.read({"lines": LINES + more})
    assert (grid.crossing("A'2")[1].at, grid.crossing("A-2")[1].at, grid.level("floor -1").at) == (1000, 0, -3000)
    with pytest.raises(BadInput, match="“b” is given twice"):
        Grid.read({"lines": [*LINES, {"name": "b", "measured": "x", "at_m": 1}]})


def test_a_grid_reads_from_two_files_and_back_from_its_own_workbook():
    grid = read_grid([(file.name, file.read_bytes()) for file in sorted(FIXTURES.iterdir())], Grid())
    assert grid.of(Measured.X) == [("1", 0), ("2", 8000), ("3", 16_000)]
    assert grid.of(Measured.LEVEL) == [("Térreo", 0), ("Cobertura", 5400)]
    assert [(row.mark, row.dy_mm, row.dz_mm) for row in grid.placements] == [("P-01", None, -600), ("V-01", 150, None)]
    assert read_grid([("grid.xlsx", write_grid(grid))], Grid()) == grid
    assert read_grid([("grid.xlsx", write_grid(grid.changed(placements=())))], grid) == grid


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Eixo;Direção;Coordenada\n1;X;7,5\n", "does not say its unit"),
        ("Eixo;Direção;Coordenada (m);Quantidade\n1;X;0;4\n", "row 2.*is required"),
        ("Marca;De\nP-01;A1\n", "no column is headed “Level”"),
        ("Ponto;Este;Norte\n1;2;3\n", "has neither the columns"),
    ],
)
def test_a_table_that_cannot_be_read_says_why(content, cause):
    with pytest.raises(BadInput, match=cause):
        read_grid([("a.csv", content.encode())], Grid())
