import pytest

from precast.calc.errors import BadInput
from precast.design.prestress.jacking import jacking_of
from tests.support.prestressed import check_of, hollow_core, i_beam, restrung, row


def places(mark):
    return [strand.x for strand in mark.prestress.strands_in(mark.section)]


def test_strands_are_spread_evenly_and_the_middle_ones_are_sleeved():
    beam = i_beam()
    upper = [(strand.x, strand.debonded) for strand in beam.prestress.strands_in(beam.section) if strand.row == 1]
    assert upper == [(-120, 0), (-40, 2000), (40, 2000), (120, 0)]


def test_a_hollow_core_slabs_strands_go_under_its_webs():
    assert places(restrung(hollow_core(), row(7, 40))) == pytest.approx([-585, -400, -200, 0, 200, 400, 585])


@pytest.mark.parametrize("count", range(1, 13))
def test_a_hollow_core_slab_is_strung_symmetrically(count):
    found = places(restrung(hollow_core(), row(count, 35)))
    assert len(found) == count
    assert found == pytest.approx([-x for x in reversed(found)])


def test_a_double_t_shares_its_strands_between_the_ribs():
    section = {"shape": "double_t", "b_mm": 2400, "h_mm": 600, "web_mm": 120, "flange_mm": 50}
    prestress = {"bed_length_mm": 80_000, "rows": [row(4, 60)]}
    assert places(hollow_core(section=section, prestress=prestress)) == pytest.approx([-620, -580, 580, 620])


def test_each_row_is_jacked_to_its_own_stress():
    beam = restrung(i_beam(), row(4, 60), row(2, 850, diameter_mm=9.5, jack_stress_mpa=700))
    readings = [figure for each in jacking_of(beam.prestress) for figure in (each.force, each.elongation)]
    assert readings == pytest.approx([1400 * 99, 700, 700 * 55, 350])


@pytest.mark.parametrize(
    ("rows", "changes", "cause"),
    [
        ([row(4, 950)], {}, r"prestress\.rows\.0: puts a strand outside the concrete"),
        ([row(4, 60), row(2, 450, x_mm=[-150, 150])], {}, r"prestress\.rows\.1: puts a strand outside"),
        ([row(4, 60, x_mm=[0, 50])], {}, r"rows\.0\.x_mm: must have 4 figures"),
        ([row(4, 60, diameter_mm=12)], {}, r"area_mm2: is required for a strand that is not one of 9\.5, 12\.7, 15\.2"),
        ([row(4, 60, area_mm2=140)], {}, "area_mm2: is more than a strand of this diameter can hold"),
        ([row(2, 60, debonded=[{"count": 3, "length_mm": 900}])], {}, "sleeves more strands than the row has"),
        ([row(2, 60, debonded=[{"count": 1, "length_mm": 7500}])], {}, "leaves no bonded length"),
        ([], {"bed_length_mm": 14_000}, "bed_length_mm: is shorter than the piece"),
        ([], {"release_age_days": 3, "transport_age_days": 2}, "must not be less than the age at transfer"),
        ([], {"bed_length_mm": 1500}, "seating_mm: loses half of the prestress"),
    ],
)
def test_strands_that_could_not_be_laid_are_refused_by_name(rows, changes, cause):
    with pytest.raises(BadInput, match=cause):
        restrung(i_beam(), *rows, **changes)


def test_a_strand_in_a_core_is_outside_the_concrete():
    with pytest.raises(BadInput, match="puts a strand outside the concrete"):
        restrung(hollow_core(), row(2, 40, x_mm=[-100, 100]))


@pytest.mark.parametrize(
    ("grade", "stress", "status"),
    [("cp190rb", 1453.5, "pass"), ("cp190rb", 1454, "fail"), ("cp210rb", 1606.5, "pass"), ("cp210rb", 1607, "fail")],
)
def test_the_jack_stops_at_85_per_cent_of_the_yield_strength(grade, stress, status):
    assert check_of(restrung(i_beam(), grade=grade, jack_stress_mpa=stress), "jack_stress").status == status


def test_a_top_strand_jacked_to_the_limit_keeps_too_much_after_transfer():
    beam = restrung(i_beam(), row(5, 60), row(5, 110), row(1, 820), jack_stress_mpa=1450, seating_mm=0)
    assert (check_of(beam, "jack_stress").status, check_of(beam, "stress_after_transfer").status) == ("pass", "fail")


@pytest.mark.parametrize(("pitch", "status"), [(38, "fail"), (38.1, "pass"), (38.2, "pass")])
def test_strands_stay_two_diameters_clear_of_one_another(pitch, status):
    assert check_of(restrung(i_beam(), row(4, 60), row(4, 60 + pitch)), "strand_spacing").status == status


@pytest.mark.parametrize(("height", "status"), [(31.3, "fail"), (31.35, "pass"), (31.4, "pass")])
def test_a_slabs_strands_need_25_mm_of_cover_in_town(height, status):
    slab = restrung(hollow_core(water_cement_ratio=0.5), row(5, height))
    assert check_of(slab, "strand_cover").status == status


def test_dense_factory_concrete_earns_a_slabs_strands_5_mm_less():
    assert check_of(hollow_core(water_cement_ratio=0.4), "strand_cover").demand == 20


def test_a_strand_laid_through_a_bar_fails():
    assert check_of(restrung(i_beam(), row(2, 45, x_mm=[-155, 155])), "strand_clash").status == "fail"
