import json
from io import BytesIO
from zipfile import ZipFile

import pytest
from sqlalchemy import text, update

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant import auditing
from precast.plant.files import File
from precast.plant.holds import hold
from precast.plant.pieces import piece_named
from precast.plant.projects import project_named
from precast.reports.dossier.whole import write_export
from precast.store.chain import digest
from precast.store.journal import Unrecorded
from precast.store.models.pieces import Piece
from tests.support.works import Works


@pytest.fixture
def shed(plant):
    """Not `works`, whose audit at the end these tests mean to break."""
    works = Works(plant)
    works.import_marks()
    works.advance("SHE-0001", "stored")
    with works.writing() as tx:
        hold(tx, ["SHE-0002"], "Bent cage", photos=[File("cage.jpg", b"a photo")])
    return works


def tamper(works, *statements):
    with works.plant.database.connection(writing=True) as connection:
        for statement in statements:
            connection.execute(text(statement))


def checkpoint(works):
    with works.reading() as tx:
        return str(auditing.checkpoint_of(tx))


def test_an_untouched_record_verifies(shed):
    assert shed.audit() == []


@pytest.mark.parametrize(
    ("statement", "finding"),
    [
        (
            "UPDATE piece SET state = 'accepted' WHERE id = 1",
            'piece SHE-0001: state is "accepted", but was recorded as "stored"',
        ),
        (
            "UPDATE piece SET state = 'nonsense' WHERE id = 1",
            'piece SHE-0001: state is "nonsense", but was recorded as "stored"',
        ),
        ("DELETE FROM step WHERE id = 2", "step 2 was deleted"),
        ("INSERT INTO setting VALUES (99, 'x', '{}')", "setting 99 was added with no event"),
        ("UPDATE event SET actor = 'someone else' WHERE id = 3", "Event 3 was altered after it was recorded"),
        ("DELETE FROM event WHERE id = 4", "Event 4 is missing"),
        ("UPDATE event SET changes = 'x' WHERE id = 4", "Event 4 cannot be read"),
        ("UPDATE content SET data = 'another photo'", "The file cage.jpg is missing or was altered"),
    ],
)
def test_an_edit_straight_in_the_database_is_found_and_named(shed, statement, finding):
    tamper(shed, statement)
    assert finding in shed.audit()


def test_a_later_honest_step_does_not_hide_an_edit(shed):
    tamper(shed, "UPDATE piece SET state = 'shipped' WHERE id = 1")
    shed.advance("SHE-0001", "received")
    assert any('state is "shipped", but was recorded as "stored"' in finding for finding in shed.audit())


def test_a_checkpoint_exposes_a_record_cut_short(shed):
    earlier = checkpoint(shed)
    with shed.writing() as tx:
        tx.record("noted", Text("Saved"))
    printed = checkpoint(shed)
    tamper(shed, "DELETE FROM event WHERE kind = 'noted'")
    with shed.reading() as tx:
        assert auditing.verify(tx, earlier).status == "pass"
        assert "cut short" in str(auditing.verify(tx, printed).findings[0])


def test_a_change_with_no_event_is_not_committed(shed):
    with pytest.raises(Unrecorded), shed.writing() as tx:
        piece_named(tx, "SHE-0002").on_hold = False
    with pytest.raises(Unrecorded), shed.writing() as tx:
        tx.db.execute(update(Piece).values(on_hold=False))
    assert shed.piece("SHE-0002").on_hold


def test_a_failed_event_undoes_its_change(shed):
    def lift_the_hold(tx):
        piece_named(tx, "SHE-0002").on_hold = False
        tx.record("broken", Text("Saved"), detail=object())

    with pytest.raises(TypeError), shed.writing() as tx:
        lift_the_hold(tx)
    assert shed.piece("SHE-0002").on_hold


def exported(works):
    with works.reading() as tx:
        write_export(tx, project_named(tx, "Shed"), archive := BytesIO())
    with ZipFile(archive) as opened:
        return {name: opened.read(name) for name in opened.namelist()}


def findings_in(members):
    with ZipFile(archive := BytesIO(), "w") as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return [str(finding) for finding in auditing.verify_export(archive).findings]


def test_an_export_verifies_alone_and_holds_nothing_of_another_project(shed):
    shed.import_marks(project="Secret warehouse")
    members = exported(shed)
    assert findings_in(members) == []
    assert {"dossier.pdf", "record.xlsx", "events.jsonl"} < members.keys()
    assert b"a photo" in members.values()
    assert b"Secret warehouse" not in members["events.jsonl"]


@pytest.mark.parametrize("ending", ["dossier.pdf", "record.xlsx", "cage.jpg"])
def test_an_altered_file_in_an_export_is_named(shed, ending):
    members = exported(shed)
    name = next(name for name in members if name.endswith(ending))
    assert findings_in(members | {name: b"another"}) == [f"The file {name} is missing or was altered"]


def test_an_event_in_an_export_cannot_be_altered_dropped_or_hidden(shed):
    members = exported(shed)
    *lines, last = members["events.jsonl"].splitlines(keepends=True)
    event = json.loads(last)
    hidden = {key: event[key] for key in ("id", "project_id", "hash")} | {"digest": digest(event)}
    for ending, finding in [
        (last.replace(b"Bent cage", b"All is well"), "altered"),
        (b"", "do not end at"),
        (json.dumps(hidden).encode(), "is missing"),
    ]:
        assert finding in findings_in(members | {"events.jsonl": b"".join([*lines, ending])})[0]


def test_an_export_cannot_hide_its_events_by_claiming_another_project(shed):
    members = exported(shed)
    manifest = json.dumps(json.loads(members["manifest.json"]) | {"project_id": 9})
    assert "no event of its project" in findings_in(members | {"manifest.json": manifest})[0]


def test_a_file_that_is_no_export_is_refused_by_name():
    with pytest.raises(BadInput, match="not an export"):
        auditing.verify_export(BytesIO(b"%PDF"))
