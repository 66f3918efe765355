from datetime import date

import pytest
from dateutil.easter import easter

from precast.calc.errors import BadInput
from precast.design.mark import Kind
from precast.plant.production.calendar import Calendar, ProductionSettings, Week, lose_day, save_settings, work_day
from precast.plant.production.families import ALONE, BY_DESIGN, Families, put_in_family, save_family
from precast.plant.production.lines import add_usual_lines
from precast.plant.projects import marks_named, project_named
from tests.support.works import BEAM, COLUMN, listed


def grouping(works):
    with works.reading() as tx:
        return {family.name: [mark.name for mark in family.marks] for family in Families.to_cast(tx).in_order}


def test_marks_share_a_family_when_only_their_length_or_bars_differ(works):
    shorter, stronger = BEAM.changed(name="V-02", length_mm=6000), BEAM.changed(name="V-03", fck_mpa=50)
    works.import_marks(*map(listed, (BEAM, shorter, stronger, COLUMN)))
    assert grouping(works) == {
        "Beam 30×60 C40": ["V-01", "V-02"],
        "Beam 30×60 C50": ["V-03"],
        "Column 30×50 C40": ["P-01"],
    }


def test_a_mark_can_be_set_apart_and_brought_back(works):
    works.import_marks(listed(), listed(BEAM.changed(name="V-02")))
    for key, families in ((ALONE, [["V-02"], ["V-01"]]), (BY_DESIGN, [["V-01", "V-02"]])):
        with works.writing() as tx:
            put_in_family(tx, marks_named(tx, project_named(tx, "Shed"), ["V-01"])[0], key)
        assert list(grouping(works).values()) == families


def test_a_familys_own_cycle_spaces_its_pours(casting, works):
    with works.writing() as tx:
        (family,) = Families.to_cast(tx).in_order
        save_family(tx, family.key, family.rules.changed(name="Crane beams", cycle_days=3))
    casting.adopt()
    assert [days for days, _ in casting.plan()] == [1, 4, 7]
    assert list(grouping(works)) == ["Crane beams"]


def test_usual_lines_are_added_only_for_kinds_that_have_none(casting, works):
    works.import_marks(listed(quantity=5), listed(COLUMN))
    with works.writing() as tx:
        assert [(line.kinds, line.length, line.max_pieces) for line in add_usual_lines(tx)] == [(["column"], 24_000, 2)]
        assert add_usual_lines(tx) == []


def test_a_line_needs_a_name_of_its_own_and_something_to_cast(casting):
    with pytest.raises(BadInput, match="already in use"):
        casting.add_line("Bed", kinds=[Kind.SLAB])
    with pytest.raises(BadInput, match="at least one kind"):
        casting.add_line("Other", kinds=[])


@pytest.mark.parametrize(("state", "optional"), [(None, False), ("SP", True)])
def test_the_calendar_keeps_brazils_holidays(works, state, optional):
    with works.writing() as tx:
        save_settings(tx, ProductionSettings(week=Week.SEVEN, state=state, optional_holidays=optional))
        calendar, year = Calendar(tx), tx.today.year + 1
    good_friday, carnival, corpus_christi = (date.fromordinal(easter(year).toordinal() + n) for n in (-2, -47, 60))
    assert not any(map(calendar.works, [date(year, 4, 21), date(year, 9, 7), date(year, 11, 20), good_friday]))
    assert [calendar.works(day) for day in (carnival, corpus_christi, date(year, 7, 9))] == [not optional] * 3
    assert calendar.works(date(year, 10, 28))  # a day off for the civil service alone


def test_a_lost_day_can_be_given_back(casting, works):
    with works.writing() as tx:
        lose_day(tx, casting.day(1), "Mixer broken")
        assert not Calendar(tx).works(casting.day(1))
        work_day(tx, casting.day(1))
        assert Calendar(tx).works(casting.day(1))
