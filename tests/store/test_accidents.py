"""Races, kills, a full disk and a lost database, with real processes."""

import multiprocessing
import os
import random
import signal
from itertools import count

import pytest
from sqlalchemy import event, text
from sqlalchemy.orm.exc import StaleDataError

from precast.plant.checklists import inspect
from precast.plant.files import File
from precast.plant.holds import hold
from precast.plant.pieces import piece_named
from precast.plant.refusals import Refused
from precast.plant.steps import step
from precast.plant.transaction import Plant
from precast.store.database import Unavailable
from precast.workflow import Action, Stage, State
from tests.support.works import COLUMN, Works, listed

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
SERIALS = ["SHE-0001", "SHE-0002", "SHE-0003"]
CAST, REFUSED = 0, 3


@pytest.fixture
def ready(works):
    works.import_marks()
    works.release("V-01")
    with works.writing() as tx:
        inspect(tx, Stage.REINFORCEMENT, SERIALS)
        inspect(tx, Stage.MOULD, SERIALS)
    works.plant.close()  # a forked process must not inherit a connection
    return works


def in_processes(target, *arguments):
    processes = [multiprocessing.get_context("fork").Process(target=target, args=each) for each in arguments]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    return [process.exitcode for process in processes]


def cast(works, serials=SERIALS, lot="L-1"):
    with works.writing() as tx:
        step(tx, Action.CAST, serials, lot=lot)


def revise(works):
    works.import_marks(listed(quantity=5), listed(COLUMN, 4))


def test_of_eight_processes_that_cast_one_piece_exactly_one_succeeds(ready, database):
    together = multiprocessing.get_context("fork").Barrier(8)

    def race(number):
        works = Works(Plant(database))
        together.wait()
        try:
            cast(works, SERIALS[:1], f"L-{number}")
        except Refused:
            os._exit(REFUSED)

    assert sorted(in_processes(race, *([number] for number in range(8)))) == [CAST] + [REFUSED] * 7
    assert len(ready.piece(SERIALS[0]).steps) == 1


def test_processes_that_start_one_new_sqlite_database_together_all_open_it(tmp_path):
    together = multiprocessing.get_context("fork").Barrier(4)

    def start():
        together.wait()
        Plant(tmp_path / "new.db").close()

    assert in_processes(start, *[[]] * 4) == [0] * 4


def test_a_piece_whose_state_changed_since_it_was_read_is_not_written_over(ready):
    def overtaken(tx):
        piece = piece_named(tx, SERIALS[0])
        tx.db.connection().execute(text("UPDATE piece SET state = 'cast'"))
        piece.state = State.CAST

    with pytest.raises(StaleDataError), ready.writing() as tx:
        overtaken(tx)


@pytest.mark.parametrize("use_case", [cast, revise])
def test_a_process_killed_at_any_statement_leaves_nothing_behind(ready, database, new_database, use_case):
    def killed_at(location, moment):
        works, statements = Works(Plant(location)), count(1)

        @event.listens_for(works.plant.database.engine, "after_cursor_execute")
        def die(*_):
            if next(statements) == moment:
                os.kill(os.getpid(), signal.SIGKILL)

        use_case(works)
        os._exit(next(statements) - 1)

    (total,) = in_processes(killed_at, [new_database(like=database), None])
    for moment in {total, *random.Random(9062).sample(range(1, total), 6)}:
        assert in_processes(killed_at, [database, moment]) == [-signal.SIGKILL]
    assert ready.serials() == ready.serials("released") == SERIALS


def test_a_full_disk_gives_a_clear_error_and_stores_nothing(ready, postgresql):
    def fill(tx):
        if postgresql:  # the server's own answer to a full disk
            tx.db.execute(text(FULL_DISK_ON_POSTGRESQL))
        else:
            tx.db.execute(text(f"PRAGMA max_page_count = {tx.db.scalar(text('PRAGMA page_count'))}"))
        hold(tx, SERIALS, "Bent cage", photos=[File("cage.jpg", os.urandom(10**6))])

    with pytest.raises(Unavailable, match="disk is full"), ready.writing() as tx:
        fill(tx)
    ready.plant.close()
    assert not ready.piece(SERIALS[0]).on_hold


FULL_DISK_ON_POSTGRESQL = """
    CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql
        AS $$ BEGIN RAISE disk_full USING MESSAGE = 'the disk is full'; END $$;
    CREATE TRIGGER full_disk BEFORE INSERT ON event FOR EACH ROW EXECUTE FUNCTION full_disk()
"""


@pytest.mark.parametrize("after", ["INSERT INTO step ", "SELECT max(event_piece.id)", "SELECT event.id, event.hash"])
def test_a_database_that_goes_away_between_statements_is_named_and_stores_nothing(ready, after):
    def cut_off(connection, cursor, statement, *_):
        if statement.startswith(after) and connection.dialect.name == "postgresql":
            with ready.reading() as tx:
                tx.db.execute(text(f"SELECT pg_terminate_backend({cursor.connection.info.backend_pid}, 5000)"))
        elif statement.startswith(after):
            cursor.connection.execute("PRAGMA query_only = ON")

    event.listen(ready.plant.database.engine, "after_cursor_execute", cut_off)
    with pytest.raises(Unavailable), ready.writing() as tx:
        step(tx, Action.CAST, SERIALS, lot="L-1")
    event.remove(ready.plant.database.engine, "after_cursor_execute", cut_off)
    ready.plant.close()
    assert ready.serials("cast") == []


def test_a_database_that_goes_away_mid_request_gives_a_page_that_says_so(ready, app, client_of, postgresql):
    inspector, engine = client_of("inspector"), app.extensions["plant"].database.engine

    def cut_off(connection, cursor, statement, *_):
        if statement.startswith("INSERT INTO event ") and postgresql:
            with ready.reading() as tx:
                tx.db.execute(text(f"SELECT pg_terminate_backend({cursor.connection.info.backend_pid}, 5000)"))
        elif statement.startswith("INSERT INTO event "):
            cursor.connection.execute("PRAGMA query_only = ON")

    event.listen(engine, "before_cursor_execute", cut_off)
    refused = inspector.post("/steps/cast", data={"s": SERIALS, "lot": "L-1"})
    assert (refused.status_code, "cannot be used" in refused.text) == (503, True)
    assert ready.serials("cast") == []

    event.remove(engine, "before_cursor_execute", cut_off)
    engine.dispose()
    assert inspector.post("/steps/cast", data={"s": SERIALS, "lot": "L-1"}).status_code == 303
