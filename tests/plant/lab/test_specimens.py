from datetime import timedelta

import pytest

from precast.calc.errors import BadInput
from precast.exchange.press import read_press_results
from precast.plant.files import File
from precast.plant.lab.breaks import break_specimens, flags_of
from precast.plant.lab.corrections import correct_specimen
from precast.plant.lab.gates import release_test_of
from precast.plant.lab.instruments import calibrate, flagged_readings, instrument_named
from precast.plant.lab.lots import lot_named
from precast.plant.lab.press_import import import_results
from precast.plant.lab.samples import consistency_of, specimen_numbered, specimens_due
from tests.support.lab import MONDAY, crush, day, held, instrument, open_lot, sample


def due(works, on):
    with works.reading() as tx:
        return [specimen.id for specimen in specimens_due(tx, MONDAY + timedelta(days=on))]


def released_at(works, serial):
    test = release_test_of(works.piece(serial))
    return test and test.results


def imported(works, text, on=30):
    file = File("press.csv", text.encode())
    with works.writing(at=day(on)) as tx:
        done = import_results(tx, read_press_results(*file), file)
        return done.recorded, done.passed_over


def test_specimens_fall_due_at_their_age_and_stay_on_the_list_until_broken(works, cast):
    assert sample(works) == [1, 2, 3, 4]
    assert [due(works, on) for on in (0, 1, 27, 28)] == [[], [1, 2], [1, 2], [1, 2, 3, 4]]
    crush(works, {1: 22, 2: 23}, on=1)
    assert due(works, 28) == [3, 4]


def test_a_release_test_waits_for_all_its_samples_and_takes_the_higher_of_each_pair(works, cast):
    sample(works, ages_days=[1])
    sample(works, ages_days=[1])
    crush(works, {1: 25, 2: 24, 3: 19}, on=1)
    assert released_at(works, cast[0]) is None
    crush(works, {4: 20}, on=1)
    assert released_at(works, cast[0]) == [25, 20]


def test_a_sample_stands_on_one_specimen_when_the_other_is_discarded(works, cast):
    sample(works, ages_days=[1])
    crush(works, {1: 25}, on=1)
    with works.writing() as tx:
        correct_specimen(tx, specimen_numbered(tx, 2), None, "dropped")
    assert (released_at(works, cast[0]), due(works, 5)) == ([25], [])


def test_a_lot_is_not_accepted_while_a_design_specimen_waits(works, cast):
    numbers = [number for _ in range(7) for number in sample(works, ages_days=[28])]
    crush(works, dict.fromkeys(numbers[:-1], 45), on=28)
    assert works.piece(cast[0]).lot.status == "unverified"
    crush(works, {numbers[-1]: 45}, on=28)
    assert works.piece(cast[0]).lot.status == "pass"


def test_a_lot_held_on_its_first_samples_is_freed_when_the_planned_rest_lifts_it(works, cast):
    pairs = [sample(works, ages_days=[28]) for _ in range(10)]
    results = [40, 40.5] + [42] * 8  # of six: 80.5 − 42 = 38.5; of ten: 2 · 164.5 / 4 − 42 = 40.25
    by_number = [dict.fromkeys(pair, result) for pair, result in zip(pairs, results, strict=True)]
    for strengths in by_number[:6]:
        crush(works, strengths, on=28)
    assert held(works) == cast
    for strengths in by_number[6:]:
        crush(works, strengths, on=28)
    assert (held(works), works.piece(cast[0]).lot.estimate) == ([], 40.25)


def test_a_design_specimen_may_be_broken_one_day_early_and_no_sooner(works, cast):
    sample(works, ages_days=[28])
    with pytest.raises(BadInput, match="not due until"):
        crush(works, {1: 45}, on=26)
    crush(works, {1: 45}, on=27)
    assert due(works, 28) == [2]


def test_a_sample_from_another_week_is_not_of_the_lot(works, cast):
    with pytest.raises(BadInput, match="is not of it"):
        sample(works, on=7)


@pytest.mark.parametrize(("slump", "status"), [(120, "pass"), (80, "pass"), (121, "fail"), (None, "unverified")])
def test_a_slump_is_judged_against_the_mix(works, slump, status):
    open_lot(works)
    sample(works, slump_mm=slump)
    with works.reading() as tx:
        assert consistency_of(lot_named(tx, "L-1").samples[0]).status == status


def test_a_result_from_an_expired_press_is_flagged_until_a_calibration_covers_it(works, cast):
    instrument(works, "Press 1", "press", valid_days=1)
    sample(works, ages_days=[1])
    for number in (1, 2):
        with works.writing(at=day(number)) as tx:
            break_specimens(tx, {number: 25}, instrument_named(tx, "Press 1"))
    with works.writing() as tx:
        press = instrument_named(tx, "Press 1")
        assert [list(map(str, flags_of(tx, specimen_numbered(tx, n)))) for n in (1, 2)] == [
            [],
            ["Press 1 was out of calibration"],
        ]
        assert [str(reading.what) for reading in flagged_readings(tx, press)] == ["Specimen 2"]
        calibrate(tx, press, MONDAY, MONDAY + timedelta(days=365))
        assert flagged_readings(tx, press) == []


def test_the_press_file_imported_again_adds_only_what_is_new(works, cast):
    sample(works)
    first = "CP;Ruptura;fc\n1;04/03/2025;22,5\n2;04/03/2025;23,0\n"
    assert imported(works, first) == (2, 0)
    assert imported(works, first + "3;31/03/2025;44,0\n") == (1, 2)
    assert released_at(works, cast[0]) == [23]


def test_a_sheet_by_lot_sample_and_age_opens_the_samples_that_it_names(works, cast):
    rows = "".join(f"L-1;{n};28;{43 + n}\nL-1;{n};28;{42 + n}\n" for n in range(1, 7))
    text = f"Lote;Exemplar;Idade;Resistência\n{rows}L-1;1;63;55\n"
    assert [imported(works, text), imported(works, text)] == [(12, 1), (0, 13)]
    assert works.piece(cast[0]).lot.estimate == 43  # 44 + 45 − 46


def test_every_bad_row_is_named_and_nothing_is_stored(works, cast):
    sample(works)
    crush(works, {1: 22}, on=1)
    with pytest.raises(BadInput) as refused:
        imported(works, "CP;Lote;fc\n1;L-1;29\n2;L-1;23\n3;L-2;44\n9;L-1;44\n")
    assert [str(problem.text).partition(";")[0] for problem in refused.value.problems] == [
        "press.csv, row 2: already has its result",
        "press.csv, row 4: specimen 3 is of lot L-1",
        "press.csv, row 5: There is no specimen 9",
    ]
    assert due(works, 1) == [2]
