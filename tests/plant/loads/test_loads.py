from datetime import timedelta
from io import BytesIO

import pytest
from pypdf import PdfReader

from precast.calc.errors import BadInput
from precast.design.mark import Mark
from precast.plant.checklists import inspect
from precast.plant.due_dates import reschedule
from precast.plant.holds import hold, return_to_plant, settle
from precast.plant.loads import editing, planning, shipping
from precast.plant.loads.cargo import Basis
from precast.plant.loads.dispatch import Dispatch, checked_load
from precast.plant.loads.finding import load_numbered, shipped_seats
from precast.plant.loads.vehicles import save_vehicle, vehicle_named
from precast.plant.pieces import pieces_named
from precast.plant.production.calendar import Calendar, ProductionSettings, save_settings, work_day
from precast.plant.production.schedule import Schedule
from precast.plant.projects import project_named
from precast.plant.refusals import Forbidden, Refused
from precast.plant.steps import step
from precast.reports.dossier.whole import project_dossier
from precast.reports.loads.manifest import manifest
from precast.workflow import Action, Decision, Role, Stage, State
from tests.support.loads import SEMI, TRUCK
from tests.support.works import BEAM, listed

SERIALS = [f"SHE-{number:04}" for number in range(1, 7)]
FIRST, SECOND = SERIALS[:4], SERIALS[4:]


@pytest.fixture
def today(works):
    """Six beams of 3.44 t, due a day apart from twenty days on; a truck that takes four; a plant that never stops."""
    works.import_marks(listed(BEAM, 6))
    with works.writing() as tx:
        save_settings(tx, ProductionSettings(week="7"))
        for day in [day for day in Calendar(tx).closed if 0 <= (day - tx.today).days < 30]:
            work_day(tx, day)
        save_vehicle(tx, TRUCK)
        reschedule(tx, {piece: tx.today + timedelta(20 + n) for n, piece in enumerate(pieces_named(tx, SERIALS))})
        return tx.today


def plan(works, basis=Basis.AHEAD):
    with works.writing(Role.PLANNER) as tx:
        project = project_named(tx, "Shed")
        proposal = planning.propose(tx, project, basis)
        planning.adopt(tx, project, proposal)
    return [str(lack.text) for lack in proposal.left_out]


def load(tx, number):
    return load_numbered(tx, project_named(tx, "Shed"), number)


def open_loads(works):
    with works.reading() as tx:
        return {
            each.row.number: [p.serial for p in each.pieces] for each in Dispatch(tx, project_named(tx, "Shed")).open
        }


def ship(works, number=1, serials=FIRST, **papers):
    with works.writing(Role.INSPECTOR) as tx:
        inspect(tx, Stage.TRANSPORT, serials)
        shipping.ship_load(tx, load(tx, number), shipping.Papers(**papers))


def pdf_text(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages).split())


def test_loads_are_planned_ahead_of_casting_and_production_follows_them(works, today):
    assert plan(works) == []
    assert open_loads(works) == {1: FIRST, 2: SECOND}
    with works.reading() as tx:
        assert [(item.due - today).days for item in Schedule(tx).to_cast] == [20] * 4 + [24] * 2


def test_a_piece_that_cannot_be_cured_in_time_goes_on_a_load_that_is_shown_late(works, today):
    with works.writing() as tx:
        reschedule(tx, {pieces_named(tx, SERIALS)[0]: today + timedelta(2)})
    plan(works)
    with works.reading() as tx:
        first = checked_load(tx, load(tx, 1))
        assert (first.row.due, first.days_late) == (today + timedelta(8), 6)  # cast tomorrow, and cured for a week


def test_held_young_and_unweighed_pieces_are_not_loaded_and_each_says_why(works, today):
    unknown = Mark.read({"name": "X-01", "kind": "beam", "length_m": 6})
    works.import_marks(listed(BEAM.changed(transport_strength_mpa=35), 6), listed(unknown, 1))
    works.advance(SERIALS[:2], "stored")
    with works.writing() as tx:
        hold(tx, SERIALS[:1], "A crack")
    reasons = sorted(plan(works, Basis.READY))
    assert reasons[:3] == [
        "SHE-0001: it is on hold",
        "SHE-0002: it is too young: lot L-1 has reached 30\xa0MPa, and it needs 35\xa0MPa",
        "SHE-0003: its state is Released",
    ]
    assert reasons[-1] == "SHE-0007: the weight or the size of mark X-01 is not known"
    assert open_loads(works) == {}


def test_shipping_a_load_ships_its_pieces_and_no_others(works, today):
    works.advance(SERIALS, "stored")
    plan(works)
    ship(works, invoice="123.456")
    assert works.serials(State.SHIPPED) == FIRST
    with works.reading() as tx:
        seats = shipped_seats(tx, pieces_named(tx, SERIALS))
        assert [(seat.load.invoice, seat.turn) for seat in seats.values()] == [("123.456", n) for n in (1, 2, 3, 4)]
    with pytest.raises(Refused, match="Load 1 has already left"):
        ship(works, serials=SECOND)
    plan(works)
    assert open_loads(works) == {2: SECOND}


def test_a_load_does_not_pass_a_gate_that_its_pieces_would_not(works, today):
    works.advance(SERIALS, "stored")
    plan(works)
    with pytest.raises(Refused, match="SHE-0004: the Transport checklist is not signed"):
        ship(works, serials=FIRST[:3])
    with works.writing() as tx:
        inspect(tx, Stage.TRANSPORT, FIRST)
        hold(tx, FIRST[:1], "A crack")
    with pytest.raises(Refused, match="on hold"), works.writing() as tx:
        shipping.ship_load(tx, load(tx, 1))
    assert works.serials(State.SHIPPED) == []


def test_a_load_over_its_vehicles_rating_does_not_leave_and_one_that_left_never_changes(works, today):
    works.advance(SERIALS, "stored")
    plan(works)
    ship(works)
    with works.writing() as tx:
        save_vehicle(tx, TRUCK.changed(payload_kg=5000), vehicle_named(tx, "truck"))
        assert checked_load(tx, load(tx, 1)).loaded.vehicle == TRUCK
    with pytest.raises(Refused, match=r"Vehicle's rating: Payload of 6\.883"):
        ship(works, 2, SECOND)


@pytest.mark.parametrize(
    ("serial", "number", "words"),
    [("SHE-0005", 1, "Vehicle's rating: Payload of 17.21"), ("SHE-0001", 2, "SHE-0001 is erected before SHE-0004")],
)
def test_a_move_says_which_rule_it_breaks(works, today, serial, number, words):
    plan(works)
    with pytest.raises(Refused, match=words), works.writing() as tx:
        editing.put_on_load(tx, [serial], load(tx, number))
    assert open_loads(works) == {1: FIRST, 2: SECOND}


def test_a_load_changed_by_hand_outlasts_planning(works, today):
    plan(works)
    with works.writing() as tx:
        editing.put_on_load(tx, ["SHE-0004"], load(tx, 2))
    plan(works)
    assert open_loads(works) == {1: SERIALS[:3], 2: SERIALS[3:]}


def test_the_order_can_be_waived_and_stays_flagged(works, today):
    plan(works)
    with works.writing() as tx:
        editing.put_on_load(tx, ["SHE-0001"], load(tx, 2), out_of_order=True)
        second = checked_load(tx, load(tx, 2))
        assert ([breach.rule for breach in second.breaches], second.faults) == (["order"], [])


def test_a_load_made_by_hand_over_a_limit_of_the_road_is_flagged_and_may_leave(works, today):
    works.advance(SERIALS, "stored")
    with works.writing() as tx:
        strong = TRUCK.changed(payload_kg=25_000, axles=[each.changed(rating_kg=None) for each in TRUCK.axles])
        save_vehicle(tx, strong, vehicle_named(tx, "Truck"))
        (warning,) = checked_load(tx, editing.put_on_load(tx, SERIALS, None)).warnings
    assert "Needs a special permit (AET): Gross mass of 28.65\xa0t, over 23\xa0t" in str(warning)
    ship(works, serials=SERIALS, permit="AET 77")
    assert works.serials(State.SHIPPED) == SERIALS


def test_a_load_takes_another_vehicle_and_day_but_not_before_its_pieces_are_cured(works, today):
    plan(works)
    with works.writing() as tx:
        editing.change_load(tx, load(tx, 1), save_vehicle(tx, SEMI), today + timedelta(10))
        assert checked_load(tx, load(tx, 1)).loaded.vehicle == SEMI
    for days, error, words in ((3, Refused, "too young"), (-1, BadInput, "from today on")):
        with pytest.raises(error, match=words), works.writing() as tx:
            editing.change_load(tx, load(tx, 1), vehicle_named(tx, "Semi"), today + timedelta(days))


def test_a_scrapped_piece_is_flagged_until_its_replacement_takes_a_seat(works, today):
    works.advance(SERIALS, "stored")
    plan(works)
    with works.writing() as tx:
        hold(tx, FIRST[:1], "A crack")
        settle(tx, FIRST[:1], Decision.SCRAP)
        assert [str(fault.what) for fault in checked_load(tx, load(tx, 1)).faults] == [
            "SHE-0001: its state is Scrapped"
        ]
    plan(works)
    assert open_loads(works) == {1: ["SHE-0007", *FIRST[1:]], 2: SECOND}


def test_a_pinned_load_keeps_no_piece_from_being_taken_off(works, today):
    plan(works)
    with works.writing() as tx:
        editing.pin_load(tx, load(tx, 2), pinned=True)
        editing.take_off_loads(tx, ["SHE-0001", *SECOND])
    assert open_loads(works) == {1: FIRST[1:]}


def test_a_piece_that_came_back_is_loaded_again(works, today):
    works.advance(SERIALS, "stored")
    plan(works)
    ship(works)
    with works.writing() as tx:
        return_to_plant(tx, FIRST[:1])
    plan(works)
    assert open_loads(works) == {2: [FIRST[0], *SECOND]}
    with works.writing() as tx:
        inspect(tx, Stage.TRANSPORT, FIRST[:1])
        assert shipped_seats(tx, step(tx, Action.SHIP, FIRST[:1])) == {}


def test_a_proposal_is_not_adopted_once_one_of_its_pieces_is_held(works, today):
    works.advance(SERIALS, "stored")
    with works.writing() as tx:
        proposal = planning.propose(tx, project_named(tx, "Shed"))
        hold(tx, FIRST[:1], "A crack")
    with pytest.raises(Refused, match="plan again"), works.writing() as tx:
        planning.adopt(tx, project_named(tx, "Shed"), proposal)


def test_only_a_planner_plans(works, today):
    with pytest.raises(Forbidden), works.writing(Role.SITE, Role.AUDITOR) as tx:
        planning.propose(tx, project_named(tx, "Shed"))


def test_the_manifest_and_the_dossier_carry_the_invoice(works, today):
    works.advance(SERIALS, "stored")
    plan(works)
    ship(works, invoice="123.456", driver="<b>&")
    with works.reading() as tx:
        shipped, waiting = (pdf_text(manifest(tx, load(tx, number))) for number in (1, 2))
        dossier = pdf_text(project_dossier(tx, project_named(tx, "Shed")))
    assert all(words in shipped for words in ("SHE-R1", "123.456", "<b>&", "13.77", *FIRST))
    assert "It may not leave yet: the Transport checklist is not signed" in waiting
    assert "SHE-R1" in dossier
    assert "123.456" in dossier


def test_the_command_line_plans_moves_and_ships(works, precast, tmp_path):
    works.import_marks(listed(BEAM, 12))
    shed = "--project", "Shed", "--json"
    assert "no vehicles" in precast("loads", "plan", *shed).json["error"]
    assert len(precast("loads", "vehicles", "--examples", "--json").json) == 4
    changed = precast("loads", "vehicles", "name=Rigid truck, 3 axles (made up)", "payload_t=14", "--json")
    assert changed.json[0]["payload_kg"] == 14_000
    works.advance(works.serials(), "stored")
    planned = precast("loads", "plan", *shed)
    assert (planned.code, planned.json["trucks"], planned.json["lower_bound"]) == (0, 2, 2)
    serials = [piece["serial"] for piece in planned.json["loads"][0]["pieces"]]
    assert precast("loads", "move", serials.pop(), "--to", "2", "--json").json["pinned"]
    assert precast("loads", "ship", 1, *shed).code == 1
    precast("inspect", "transport", *serials, "--all-ok")
    assert precast("loads", "ship", 1, "--invoice", "77", *shed).json["shipped"]
    assert precast("loads", "change", 1, "--invoice", "78", *shed).json["invoice"] == "78"
    assert [each["shipped"] for each in precast("loads", "list", *shed).json["loads"]] == [True, False]
    assert precast("report", "manifest", 1, "--out", tmp_path / "m.pdf", *shed).code == 0
    assert precast("report", "manifest", 9, "--out", tmp_path / "m.pdf", *shed).code == 2
    assert precast("loads", "move", serials[0], "--to", "x").code == 2
