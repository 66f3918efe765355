from datetime import date

import pytest

from precast.calc.errors import BadInput
from precast.plant.auditing import checkpoint_of
from precast.plant.checklists import inspect
from precast.plant.corrections import correct
from precast.plant.holds import hold
from precast.plant.quality_figures import Source, first_pass_yield, pareto
from precast.plant.steps import step
from precast.workflow import Action, Cause, Stage
from tests.support.lab import MONDAY, day, open_lot
from tests.support.production import Casting
from tests.support.works import listed


def cast(works, serials, lot, mould=None, at=None):
    with works.writing(at=at) as tx:
        for stage in (Stage.REINFORCEMENT, Stage.MOULD):
            inspect(tx, stage, serials)
        step(tx, Action.CAST, serials, lot=lot, mould=mould)


@pytest.fixture
def faulty(works):
    """Two weeks of three pieces: three cracks and a chip, on SHE-0001 (twice), SHE-0002 and SHE-0004."""
    works.import_marks(listed(quantity=6))
    works.release("V-01")
    open_lot(works)
    cast(works, ["SHE-0001", "SHE-0002", "SHE-0003"], "L-1", "Fôrma 1", day(6))
    cast(works, ["SHE-0004", "SHE-0005", "SHE-0006"], "L-2", at=day(7))
    with works.writing(at=day(9)) as tx:
        hold(tx, ["SHE-0001", "SHE-0002", "SHE-0004"], "Along the top", Cause.CRACK)
    with works.writing(at=day(10)) as tx:
        hold(tx, ["SHE-0001"], "A corner", Cause.DAMAGE)
    return works


def test_faults_are_ranked_by_cause_mould_and_mix(faulty):
    with faulty.reading() as tx:
        assert pareto(tx, Source.CAUSE, None, MONDAY) == [("crack", 3), ("damage", 1)]
        assert pareto(tx, Source.MOULD, None, MONDAY) == [("Fôrma 1", 3), (None, 1)]
        assert pareto(tx, Source.MIX, None, MONDAY) == [("C40 of L-1", 3), (None, 1)]
        assert pareto(tx, Source.CAUSE, None, date(2025, 3, 13)) == [("damage", 1)]


def test_a_piece_with_two_faults_costs_its_week_of_casting_once(faulty):
    with faulty.reading() as tx:
        assert first_pass_yield(tx, None, date(2025, 3, 5)) == [(MONDAY, 3, 1), (date(2025, 3, 10), 3, 2)]


def test_a_hold_entered_by_mistake_is_no_fault(faulty):
    with faulty.writing() as tx:
        hold(tx, ["SHE-0005"], "Pinholes", Cause.FINISH)
        correct(tx, checkpoint_of(tx).events, ["SHE-0005"], "Another piece")
        assert "finish" not in dict(pareto(tx, Source.CAUSE, None, MONDAY))
        assert first_pass_yield(tx, None, MONDAY)[1].faultless == 2


def test_the_page_and_the_command_give_the_same_figures(faulty, client_of, precast):
    page = client_of("inspector").get("/non-conformities/figures?since=2025-03-03").text
    assert all(words in page for words in ("Crack", "Fôrma 1", "Not named", "3 · 75 %", "1 · 100 %", ">66<"))
    figures = precast("quality", "--since", "2025-03-03", "--project", "Shed", "--json").json
    assert figures["by_cause"] == [{"cause": "crack", "count": 3}, {"cause": "damage", "count": 1}]
    assert figures["weeks"][0] == {"monday": "2025-03-03", "cast": 3, "faultless": 1}


def test_the_page_says_so_when_there_are_no_faults(client_of):
    assert "No non-conformity was opened" in client_of("auditor").get("/non-conformities/figures?since=0001-01-01").text


def test_a_piece_is_cast_in_its_planned_line_unless_another_is_named(works):
    works.import_marks()
    works.release("V-01")
    casting = Casting(works)
    casting.add_line("Pista São João")
    casting.adopt()
    for serial, typed in zip(works.serials(), (None, "Spare", "pista sao joao"), strict=True):
        cast(works, [serial], "L-1", typed)
    assert [works.piece(serial).mould for serial in works.serials()] == ["Pista São João", "Spare", "Pista São João"]
    with pytest.raises(BadInput, match="only when pieces are cast"), works.writing() as tx:
        step(tx, Action.DEMOULD, ["SHE-0001"], mould="Spare")
