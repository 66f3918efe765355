import pytest

from precast.design.assessment import assess
from tests.support.parts import CONNECTION, NIB, PAD, SOCKET, beam, column

LAMINATED = PAD | {"side_cover_mm": 4, "layers": 2, "layer_mm": 5, "plate_mm": 2, "outer_cover_mm": 2.5}
FAULTY = [
    ("pad_lift_off_total", beam({"pad": PAD | {"a_mm": 250}}), "Use a pad of"),
    ("pad_pressure", beam({"pad": PAD | {"a_mm": 100, "b_mm": 100}}), "Use a pad of"),
    ("pad_plate", beam({"pad": LAMINATED | {"a_mm": 100, "layer_mm": 7, "layers": 1, "plate_mm": 1}}), "2\xa0mm"),
    ("pad_pressure", beam({"plain_end": None, "ng_kn": 600, "nq_kn": 50}), "laminated"),
    ("end_tie", beam({"plain_end": {"tie_provided_mm2": 100, "horizontal_mm2": 62, "vertical_mm2": 62}}), "2.9\xa0cm²"),
    ("connection_moment", beam({"connection": CONNECTION | {"md_rigid_knm": 260}, "hg_kn": 0}), "10.82\xa0cm²"),
    ("dapped_hanger", beam({"plain_end": None, "dapped_end": NIB | {"hanger_provided_mm2": 200}}), "3\xa0cm²"),
    ("clearance", beam(clearance={"clearance_mm": 10}), "19\xa0mm"),
    ("stack_toppling", beam(stack={"pieces": 4, "batten_mm": 100, "base_m2": 1, "soil_kpa": 200}), "to 2"),
    (
        "bonded_edge",
        beam(bonded_bars=[{"bar_mm": 16, "depth_mm": 200, "hole_mm": 20, "fd_kn": 20, "edges_mm": [40]}]),
        "6.4\xa0cm",
    ),
    ("corbel_tie", column({"tie_bars": 2, "tie_bar_mm": 10}), "6Ø8"),
    ("corbel_stitching", column({"stitching_bar_mm": 5, "stitching_spacing_mm": 100}), "Ø5 every 8\xa0cm"),
    ("corbel_edge", column({"length_mm": 250}), "28\xa0cm"),
    ("socket_anchorage", column(socket=SOCKET | {"embedment_mm": 700}), "77\xa0cm"),
    ("socket_horizontal", column(socket=SOCKET | {"horizontal_mm2": 300}), "5\xa0cm²"),
]


@pytest.mark.parametrize(("failed", "mark", "words"), FAULTY, ids=[row[0] for row in FAULTY])
def test_advice_names_the_least_change_and_once_applied_the_mark_passes(failed, mark, words):
    carried = [beam()] if mark.corbels else []
    found = assess(mark, carried=carried)
    (check,) = (check for check in found.checks if check.id == failed)
    assert check.status == "fail"
    assert words in str(check.advice)
    remedy = next(remedy for remedy in found.remedies if (failed, check.phase) in remedy.cures)
    assert assess(mark.changed(**remedy.changes), carried=carried, advise=False).status == "pass"


def test_a_joint_that_fails_on_its_support_points_to_the_mark_that_holds_it():
    found = assess(column(), carried=[beam({"pad": PAD | {"a_mm": 100, "b_mm": 100}})])
    (check,) = (check for check in found.checks if check.id == "pad_pressure")
    assert "on mark V-01" in str(check.advice)
