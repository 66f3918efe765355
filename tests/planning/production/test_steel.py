import pytest

from precast.planning.production.steel import Steel, kilograms_in, states_its_steel
from tests.support.works import BEAM

# Nominal masses of NBR 7480 and NBR 7483, in kg/m.
BAR_8, BAR_16, BAR_20, STRAND_12_7 = 0.395, 1.578, 2.466, 0.792


def test_bars_run_between_the_covers_and_stirrups_are_closed_hoops():
    assert kilograms_in([BEAM, BEAM], 16_000) == pytest.approx(
        {
            Steel(False, 20): 2 * 4 * 7.45 * BAR_20,
            Steel(False, 16): 2 * 2 * 7.45 * BAR_16,
            Steel(False, 8): 2 * 50 * (2 * 0.25 + 2 * 0.55 + 0.16) * BAR_8,
        },
        rel=0.005,
    )


@pytest.mark.parametrize("pieces", [1, 5])
def test_strands_run_the_whole_bed_however_many_pieces_lie_on_it(pieces):
    prestressed = BEAM.changed(prestress={"rows": [{"count": 4, "diameter_mm": 12.7, "y_mm": 90}], "bed_length_m": 50})
    found = kilograms_in([prestressed] * pieces, 50_000)
    assert found[Steel(True, 12.7)] == pytest.approx(4 * 50 * STRAND_12_7, rel=0.03)


def test_a_mark_with_no_bars_given_has_unknown_steel_not_none():
    assert states_its_steel(BEAM)
    assert not states_its_steel(BEAM.changed(bottom_bars=None, top_bars=None))
