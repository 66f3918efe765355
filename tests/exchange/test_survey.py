from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from precast.calc.errors import BadInput
from precast.design.survey.points import Point
from precast.exchange.survey import LengthUnit, NoCoordinates, read_points, write_points
from precast.language import speaking

GSI8 = (
    b"410001+00000017 42....+0000JOB1 \r\n"
    b"110002+00000ST1 84..10+00001000 85..10+00002000 86..10+00000100 \r\n"
    b"110003+0000A1.B 21.102+11545200 81..00+00012345 82..06-00067891 83..00+000----- \r\n"
    b"110004+000A 1.T 81..01+00010000 82..08+01234567 83..07-00010000 \r\n"
)
POINTS = [Point("A1.B", 12_345, 200_500, -1200), Point("007", 6000, 1250, None)]


def test_a_gsi_word_is_read_in_its_own_unit_and_a_station_is_no_target():
    assert read_points("job.gsi", GSI8) == [Point("A1.B", 12_345, -6789.1), Point("A 1.T", 3048, 12_345.67, -304.8)]


def test_a_real_gsi16_file_gives_every_target_and_leaves_missing_heights_unknown(shared):
    points = read_points("c.gsi", (shared / "samples/survey/coordinates_gsi16.gsi").read_bytes())
    assert (len(points), len({point.name for point in points})) == (48, 40)
    assert points[0] == Point("9001", 698_460_332, 173_419_641, -92)
    assert sum(point.z is None for point in points) == 3


def test_a_file_of_angles_and_distances_is_named_as_having_no_coordinates(shared):
    with pytest.raises(NoCoordinates, match="no coordinates, only 23 records of angles"):
        read_points("o.gsi", (shared / "samples/survey/observations_gsi8.gsi").read_bytes())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (GSI8[:-8], "line 4: .* cut short"),
        (GSI8.replace(b"00012345", b"0001Z345"), "line 3: word 81 must be a number"),
        (GSI8.replace(b"81..00", b"81..02"), "line 3: word 81 has the unit 2"),
        (GSI8.replace(b"82..06-00067891 ", b""), "line 3: has only one of east and north"),
    ],
)
def test_a_damaged_gsi_record_is_named_by_its_line(content, cause):
    with pytest.raises(BadInput, match=cause):
        read_points("job.gsi", content)


@settings(max_examples=300)
@given(st.lists(st.tuples(st.integers(0, len(GSI8)), st.integers(0, 9), st.binary(max_size=4)), max_size=4))
def test_a_mangled_gsi_file_is_read_or_refused_but_never_crashes(edits):
    content = GSI8
    for at, cut, put in edits:
        content = content[:at] + put + content[at + cut :]
    with suppress(BadInput):
        assert all(abs(point.x) < 1e20 and point.name for point in read_points("job.gsi", content))


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Ponto;Norte;Este;Cota\nA1.B;200,500;12,345;-1,200\n007;1,250;6,000;\n", {}),
        ("id,east_mm,north_mm,height_mm\nA1.B,12345,200500,-1200\n007,6000,1250,\n", {}),
        ("A1.B,12.345,200.500,-1.200\n007,6.000,1.250,\n", {"order": "PENZ"}),
        ("A1.B  200.500  12.345 -1.200 COL\n007 1.250 6.000\n", {"order": "pnezd"}),
        (
            "Obra 12\nA\tB\tC\tD\nA1.B\t1234,5\t20050\t-120\n007\t600\t125\t\n",
            {"order": "id,east,north,height", "unit": LengthUnit.CENTIMETRES},
        ),
    ],
)
def test_a_table_is_read_by_its_header_or_by_the_order_stated(text, options):
    assert read_points("points.txt", text.encode(), **options) == POINTS


def test_the_order_of_a_table_with_no_header_is_asked_for_not_guessed():
    with pytest.raises(BadInput, match="State the order"):
        read_points("points.csv", b"1,12.345,200.500,1.2\n2,13.345,200.500,1.2\n")


@pytest.mark.parametrize("order", ["PEZ", "PEEN", "PENQ"])
def test_an_order_must_name_the_point_east_and_north_once_each(order):
    with pytest.raises(BadInput, match="is no order of columns"):
        read_points("points.csv", b"1,2,3,4\n", order)


def test_a_bad_figure_in_the_first_row_is_not_taken_for_a_heading():
    with pytest.raises(BadInput, match=r"row 1.*1O\.5"):
        read_points("points.csv", b"A,1O.5,2.0,3.0\nB,1.0,2.0,3.0\n", "PENZ")


@pytest.mark.parametrize("language", ["en", "pt_BR"])
@pytest.mark.parametrize(("name", "order"), [("p.csv", ""), ("p.xlsx", ""), ("p.gsi", ""), ("p.txt", "PENZ")])
def test_points_set_out_are_read_back_unchanged(name, order, language):
    points = [Point("A1.B", 12_345, -200_500.5, -1200), Point("M2", 2788, 1250, None)]
    with speaking(language):
        assert read_points(name, write_points(name, points), order) == points
