from math import cos, radians, sin

import pytest

from precast.design.limits import Measure
from precast.design.mark import Kind
from precast.design.survey.between import between_pieces, consecutive_to, structure_length
from precast.design.survey.findings import of_each_piece
from precast.design.survey.matching import Design
from precast.design.survey.placing import place
from precast.design.survey.points import Point, Sighting, Stand

COLUMNS = {
    f"{row}{bay + 1}": Stand(f"{row}{bay + 1}", Kind.COLUMN, (bay * 6000, y, -1000), (bay * 6000, y, 8000))
    for row, y in (("A", 0), ("B", 20_000))
    for bay in range(5)
}
BEAMS = {
    "V1": Stand("V1", Kind.BEAM, (200, 0, 6000), (5800, 0, 6000), aliases=("P-0007", "V"), runway=True),
    "V2": Stand("V2", Kind.BEAM, (6200, 0, 6000), (11_800, 0, 6000), aliases=("V",), runway=True),
}
STANDS = COLUMNS | BEAMS
CONTROL = [Point("M1", -5000, -5000, 0), Point("M2", 30_000, -4000, 100), Point("M3", 10_000, 26_000, 250)]
DESIGN = Design(list(STANDS.values()), CONTROL)
SURVEY = [*CONTROL, Point("A2.B", 6004, -3, -1000), Point("A2.T", 6030, -3, 8002)]


def in_the_field(point):
    """The same point in an instrument's frame, turned 37° and far from the design's origin."""
    c, s = cos(radians(37)), sin(radians(37))
    return Point(point.name, c * point.x - s * point.y + 3.3e8, s * point.x + c * point.y + 7.4e9, point.z + 760_000)


def seen(name, role, dx=0, dy=0, dz=None, z=None):
    return Sighting(STANDS[name], role, dx, dy, dz, z)


def figures(findings, measure):
    return {(stand.name, r.direction, r.spot): r.deviation for stand, r in findings if r.measure == measure}


def between(new, earlier=(), in_question=()):
    return between_pieces(list(STANDS.values()), new, earlier, in_question)


def test_control_points_bring_a_survey_back_onto_the_designs_axes():
    placing = place([in_the_field(point) for point in SURVEY], DESIGN)
    assert placing.fault is None
    assert [each[1:5] for each in placing.sightings(by_nearness=False)] == [("B", 4, -3, 0), ("T", 30, -3, 2)]


@pytest.mark.parametrize(("stretch", "sound"), [(10, True), (10.4, False)])
def test_a_fit_never_stretches_so_a_wrong_distance_shows_as_residuals(stretch, sound):
    design = Design([], [Point("M1", 0, 0), Point("M2", 30_000, 0)])
    placing = place([Point("M1", 0, 0), Point("M2", 0, 30_000 + stretch)], design)
    assert [residual.dx for residual in placing.fit.residuals] == pytest.approx([-stretch / 2, stretch / 2])
    assert (placing.fault is None) == sound


@pytest.mark.parametrize("points", [[in_the_field(point) for point in SURVEY], SURVEY[1:], SURVEY[3:]])
@pytest.mark.parametrize(
    ("misread", "fault"),
    [
        (lambda p: Point(p.name, p.y, p.x, p.z), "East and north are swapped"),
        (lambda p: Point(p.name, p.x * 1000, p.y * 1000, p.z * 1000), "are 1000 times"),
        (lambda p: Point(p.name, p.x / 0.3048, p.y / 0.3048, p.z / 0.3048), "are 3.281 times"),
    ],
)
def test_swapped_axes_and_wrong_units_are_named_and_not_judged(points, misread, fault):
    placing = place([misread(point) for point in points], DESIGN)
    assert fault in str(placing.fault)
    assert placing.sightings(by_nearness=True) == []


def test_a_survey_in_another_frame_asks_for_control_points():
    assert "control points" in str(place([in_the_field(point) for point in SURVEY[3:]], DESIGN).fault)


@pytest.mark.parametrize(
    ("point", "how", "found"),
    [
        (Point("a2_t", 6000, 0, 8000), "name", ("A2", "T")),
        (Point("Á2.B", 6000, 0, -1000), "name", ("A2", "B")),
        (Point("A2", 6000, 0, 300), "name", ("A2", "B")),
        (Point("A2", 6000, 0, 5000), "name", ("A2", "1")),
        (Point("P-0007.2", 5800, 0, 6000), "name", ("V1", "2")),
        (Point("V.1", 6200, 20, 6000), "name", ("V2", "1")),
        (Point("1001", 12_020, 20_000, 7990), "nearness", ("B3", "T")),
        (Point("1002", 12_020, 20_000), "ambiguous", None),
        (Point("1003", 3000, 9000, 0), "unmatched", None),
        (Point("A2.T", 12_000, 0, 8000), "too_far", None),
        (Point("A2.3", 6000, 0), "no_height", None),
    ],
)
def test_a_point_is_matched_by_name_or_else_by_nearness(point, how, found):
    match = DESIGN.match(point)
    assert (match.how, match.sighting and (match.sighting.stand.name, match.sighting.role)) == (how, found)


def test_a_column_leans_from_its_own_base_over_the_height_between_the_sightings():
    findings = of_each_piece(
        [seen("A1", "B", 4, 0, z=500), seen("A1", "1", 9, 0, z=4500), seen("A1", "T", 30, -6, 2, 8002)]
    )
    upright = {(f.measure, f.direction): (f.deviation, f.height) for _, f in findings if f.height}
    assert upright == {
        ("lean", "x"): (5, 4000),
        ("lean", "y"): (0, 4000),
        ("plumb", "x"): (26, 7500),
        ("plumb", "y"): (-6, 7500),
    }
    assert figures(findings, "column_position") == {("A1", "x", ""): 4, ("A1", "y", ""): 0, ("A1", "z", ""): 2}


def test_a_box_gives_a_column_its_axis_and_a_beam_its_upper_face():
    up, east, north = (0, 0, -1), (1, 0, 0), (0, 1, 0)
    column = Stand.in_box("C", Kind.COLUMN, (10, 20, 3000), (8000, 400, 400), (up, east, north))
    beam = Stand.in_box("V", Kind.BEAM, (0, 3000, 5700), (5600, 300, 600), (north, east, up))
    assert (column.start, column.end) == ((10, 20, -1000), (10, 20, 7000))
    assert (beam.start, beam.end) == ((0, 200, 6000), (0, 5800, 6000))


def test_consecutive_supports_lie_along_the_grid_and_not_across_a_bay():
    columns = list(COLUMNS.values())
    assert {other.name for other in consecutive_to(COLUMNS["A2"], columns)} == {"A1", "A3", "B2"}
    assert structure_length(columns) == 24_000


def test_two_columns_each_within_position_can_be_too_far_apart():
    findings = between([seen("A2", "B", 8, 5)], earlier=[seen("A1", "B", -7, -5), seen("A4", "B")])
    assert figures(findings, "plan") == {("A2", "x", "A1"): 15, ("A1", "x", "A2"): -15}


def test_small_errors_add_up_along_the_building():
    findings = between([seen(f"A{bay + 1}", "B", 7 * bay) for bay in range(5)])
    assert set(map(abs, figures(findings, "plan").values())) == {7}
    assert figures(findings, "plan_cumulative") == {("A1", "x", ""): -28, ("A5", "x", ""): 28}


def test_levels_add_up_across_the_structure_and_along_a_runway():
    findings = between([seen("V1", "1", dz=-9), seen("V2", "2", dz=13), seen("B5", "T", dz=-20)])
    assert figures(findings, "level_cumulative") == {("B5", "z", ""): -33, ("V2", "z", ""): 33}
    assert figures(findings, "level_runway") == {("V1", "z", ""): -22, ("V2", "z", ""): 22}


def test_a_piece_left_in_question_is_judged_again_when_its_partner_is_moved():
    earlier = [seen("V1", "1", dz=-9), seen("V2", "2", dz=5), seen("B5", "T", dz=-40), seen("A1", "T", dz=6)]
    findings = between([seen("B5", "T", dz=0)], earlier, {("V2", Measure.LEVEL_CUMULATIVE)})
    assert figures(findings, "level_cumulative")["V2", "z", ""] == 14


def test_two_beams_in_line_are_aligned_across_the_column_between_them():
    findings = between([seen("V1", "2", 30, 12, 3), seen("V2", "1", 0, -11, -2), seen("V2", "2", 0, 90, 0)])
    assert figures(findings, "joint_alignment") == {
        ("V1", "y", "V2"): 23,
        ("V1", "z", "V2"): 5,
        ("V2", "y", "V1"): -23,
        ("V2", "z", "V1"): -5,
    }


@pytest.mark.parametrize(("z", "found"), [(6000, "A1-2"), (1250, "A1-2/1")])
def test_a_name_that_reads_two_ways_goes_to_the_piece_that_the_point_lies_on(z, found):
    beam = Stand("A1-2", Kind.BEAM, (200, 0, 6000), (5800, 0, 6000))
    panel = Stand("A1-2/1", Kind.PANEL, (10, -275, 1250), (5990, -275, 1250))
    assert Design([beam, panel]).match(Point("A1-2.1", 200, 0, z)).sighting.stand.name == found
