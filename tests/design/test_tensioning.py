import pytest

from precast.calc.errors import BadInput
from precast.design.tensioning import Tensioning, judge_tensioning

# 140 kN on 100 mm² over 100 m stretches the strand 140000 · 100000 / (100 · 200000) = 700 mm.
BED = {"length_m": 100, "area_mm2": 100, "design_force_kn": 140}


def failures(forces, elongations, **more):
    given = Tensioning.read(BED | {"forces_kn": forces, "elongations_mm": elongations} | more)
    return [(check.id, str(check.where)) for check in judge_tensioning(given) if check.status != "pass"]


def test_five_per_cent_either_way_conforms():
    assert failures([140, 147, 133], [700, 735, 665]) == []


def test_the_right_force_with_a_short_elongation_fails():
    assert failures([140, 140], [700, 664]) == [
        ("tensioning_elongation", "strand 2"),
        ("tensioning_agreement", "strand 2"),
    ]


def test_a_force_just_over_the_tolerance_fails():
    assert failures([147.1], [730]) == [("tensioning_force", "strand 1")]


def test_force_and_elongation_that_err_in_opposite_ways_disagree():
    assert failures([145], [675]) == [("tensioning_agreement", "strand 1")]


def test_elongation_counts_from_the_initial_force_and_without_the_slip():  # 600 mm, and 40 of slip
    assert failures([140], [640], initial_force_kn=20, slip_mm=40) == []


def test_a_strand_read_by_force_alone_is_refused():
    with pytest.raises(BadInput, match="one figure for each force"):
        failures([140, 140], [700])
