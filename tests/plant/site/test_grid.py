from dataclasses import replace
from pathlib import Path

import pytest

from precast.calc.errors import BadInput
from precast.exchange.job import Place
from precast.plant.site.building import positions_of
from precast.plant.site.grid import grid_of, save_grid
from tests.support.site import X, Y, Z, shed
from tests.support.works import BEAM, COLUMN, listed

FILES = sorted((Path(__file__).parents[3] / "fixtures/grid").iterdir())


@pytest.fixture
def placed(works, precast):
    works.import_marks(listed(COLUMN, 6), listed(BEAM, 3))
    return precast("site", "grid", *FILES, "--project", "Shed", "--json")


def change(works, **changes):
    with works.writing() as tx:
        grid = grid_of(tx, shed(tx))
        return save_grid(tx, shed(tx), grid.changed(**{key: how(getattr(grid, key)) for key, how in changes.items()}))


def test_a_grid_gives_pieces_their_places_and_counts_those_left(works, precast, placed):
    assert placed.json == {"places": 8, "added": 8, "moved": 0, "removed": 0, "unplaced": {"V-01": 1}}
    places = [piece["place"] for piece in precast("pieces", "--project", "Shed", "--json").json]
    assert places == ["1/A", "1/B", "2/A", "2/B", "3/A", "3/B", "1-2/A", "2-3/A", None]
    assert precast("audit", "verify").code == 0


def test_the_workbook_of_a_grid_changes_nothing_when_read_back(precast, placed, tmp_path):
    assert precast("site", "grid", "--project", "Shed", "--out", tmp_path / "grid.xlsx").code == 0
    again = precast("site", "grid", tmp_path / "grid.xlsx", "--project", "Shed", "--json")
    assert again.json == placed.json | {"added": 0}


def test_moving_a_line_flags_only_the_pieces_that_stand_on_it(works, placed):
    works.advance(["SHE-0001", "SHE-0002"], "erected")
    moved = change(works, lines=lambda rows: [rows[0], rows[1].changed(spacing_mm=12_500), *rows[2:]])
    assert moved == (8, 0, 3, 0)
    assert [serial for serial in works.serials() if works.piece(serial).superseded] == ["SHE-0002"]


def test_a_mark_left_out_loses_its_places(works, placed):
    assert change(works, placements=lambda rows: rows[:1]) == (6, 0, 0, 2)
    assert works.piece("SHE-0007").position is None


def test_more_places_than_pieces_store_nothing(works, placed):
    with pytest.raises(BadInput, match="The grid gives V-01 4 places, and its quantity is 3"):
        change(works, placements=lambda rows: [rows[0], rows[1].changed(end="B3", run="x")])
    with works.reading() as tx:
        assert len(positions_of(tx, 1)) == 8


def test_a_model_takes_over_a_marks_places_from_the_grid(works, placed):
    place = Place((4000, 0, 5700), (7500, 300, 600), (X, Y, Z), guid="1" * 22)
    works.import_marks(listed(BEAM, 2, places=[place, replace(place, centre=(12_000, 0, 5700))]), is_model=True)
    with pytest.raises(BadInput, match="The places of V-01 come from the model"):
        change(works)
    assert change(works, placements=lambda rows: rows[:1]) == (6, 0, 0, 0)
