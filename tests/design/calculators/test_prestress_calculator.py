import pytest

from precast.calc.errors import BadInput
from precast.design.calculators import calculator

prestress = calculator("prestress")
VM_01 = {
    "section": {"b_mm": 300, "h_mm": 750},
    "length_mm": 8948,
    "fck_mpa": 40,
    "release_strength_mpa": 32,
    "prestress": {
        "rows": [{"count": 4, "diameter_mm": 12.7, "area_mm2": 98.7, "y_mm": y} for y in (137.5, 187.5, 237.5)],
        "modulus_mpa": 195_000,
        "jack_stress_mpa": 1400,
        "seating_mm": 6,
        "bed_length_mm": 60_000,
        "release_age_days": 0.8,
        "creep_coefficient": 3.059,
    },
}


def test_a_warehouse_beam_loses_what_its_designer_found():  # pc-25, ND Engenharia's beam VM-01
    expected = {
        "slip_loss_mpa": 19.5,
        "relaxation_loss_mpa": 21.103,
        "elastic_loss_mpa": 67.119,
        "sigma_p0_mpa": 1292.3,
        "concrete_at_tendons_mpa": 10.904,
        "shortcut_loss_mpa": 270.63,
    }
    values = prestress(**VM_01).to_json()["values"]
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=2e-3)


def test_the_jack_and_the_tape_read_by_hookes_law():
    values = prestress(**VM_01).to_json()["values"]
    assert (values["jack_force_kn"], values["elongation_mm"]) == pytest.approx((138.18, 1400 * 60_000 / 195_000))


def test_service_is_checked_only_once_a_load_is_given_and_needs_both():
    assert {check.phase for check in prestress(**VM_01).checks} == {"demoulding"}
    half_loaded = prestress(**VM_01, dead_load_kn_per_m=10).checks
    assert next(check for check in half_loaded if check.id == "bending").missing == ("live_load_kn_per_m",)


def test_a_bed_shorter_than_the_piece_is_refused():
    with pytest.raises(BadInput, match=r"prestress\.bed_length_mm: is shorter than the piece"):
        prestress(**VM_01 | {"length_mm": 61_000})
