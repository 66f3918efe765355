"""Made-up plants for the benchmarks of scale: one with 2,000 pieces, and the same one after ten years.

The first is made through the use cases. The second repeats its finished project, row for row, so its chain of events
has the right size and shape but does not verify.
"""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from uuid import uuid4

from marks import made_up_mark
from sqlalchemy import Column, ColumnElement, Connection, String, Table, case, cast, func, insert, literal, select

from precast.demo.plant import prepare_demo
from precast.design.assessment import assess
from precast.exchange.job import Job, ListedMark
from precast.plant.checklists import inspect
from precast.plant.files import File
from precast.plant.gates import CHECKLISTS
from precast.plant.importing import import_job
from precast.plant.lab.lots import lot_named, record_strength
from precast.plant.pieces import pieces_of
from precast.plant.projects import marks_of, project_named
from precast.plant.release import release
from precast.plant.steps import step
from precast.plant.transaction import Actor, Plant
from precast.store.audit import recorded_tables
from precast.store.base import Base
from precast.workflow import Action, Purpose

SMALL, LARGE, FINISHED = 2000, 200_000, 400
MARKS, IN_A_LOT = 20, 10
SIGNED_SINGLY = (Action.STORE, Action.SHIP, Action.ACCEPT)
OPERATOR = Actor.at_the_command_line("operator")
TABLES = [table for table in Base.metadata.sorted_tables if table in recorded_tables() or table.name == "event"]
UNDECLARED_KEYS = {"project_id": "project", "event_id": "event", "revision_id": "revision"}


@contextmanager
def scratch_databases(count: int) -> Iterator[list[str]]:
    """SQLite files, or new databases on the PostgreSQL server whose URL is the command's argument."""
    server = next((word for word in sys.argv[1:] if "://" in word), None)
    if not server:
        with TemporaryDirectory() as folder:
            yield [str(Path(folder, f"{number}.db")) for number in range(count)]
        return
    import psycopg

    names = [f"benchmark_{uuid4().hex}" for _ in range(count)]
    with psycopg.connect(f"{server}/postgres", autocommit=True) as admin:
        for name in names:
            admin.execute(f"CREATE DATABASE {name} TEMPLATE template0 ENCODING 'UTF8'")
        try:
            yield [f"{server}/{name}" for name in names]
        finally:
            for name in names:
                admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


def sound_marks(count: int) -> list[ListedMark]:
    dice, found = Random(9062), []
    while len(found) < count:
        mark = made_up_mark(4 * len(found), dice)
        if assess(mark, advise=False).status == "pass":
            found.append(ListedMark(mark, FINISHED // MARKS, "designer"))
    return found


def fill_small(location: str) -> dict[Table, range]:
    """The demo shed, and a finished project with ten events a piece. Gives the ids of that project's rows."""
    with closing(Plant(location)) as plant:
        prepare_demo(plant, SMALL - FINISHED)
        with plant.reading(OPERATOR) as tx:
            before = _last_ids(tx.db.connection())
        finish_a_project(plant, "Finished")
        with plant.reading(OPERATOR) as tx:
            return {table: range(before[table] + 1, last + 1) for table, last in _last_ids(tx.db.connection()).items()}


def age(location: str, finished: dict[Table, range], pieces: int = LARGE) -> None:
    times = select(literal(1).label("time")).cte("times", recursive=True)
    times = times.union_all(select(times.c.time + 1).where(times.c.time < (pieces - SMALL) // FINISHED))
    spans = {table.name: ids for table, ids in finished.items()}
    with closing(Plant(location)) as plant, plant.database.connection(writing=True) as connection:
        for table, ids in finished.items():
            rows = select(*(_repeated(column, times.c.time, spans) for column in table.columns))
            rows = rows.join_from(times, table, table.c.id >= ids.start).order_by(times.c.time, table.c.id)
            connection.execute(insert(table).from_select(table.columns, rows))
        if not plant.database.is_sqlite:
            connection.exec_driver_sql("ANALYZE")  # as the server would have done by itself over the years


def _last_ids(connection: Connection) -> dict[Table, int]:
    return {table: connection.scalar(select(func.max(table.c.id))) or 0 for table in TABLES}


def _repeated(column: Column, time: ColumnElement, spans: dict[str, range]) -> ColumnElement:
    keys = [key.column.table.name for key in column.foreign_keys]
    numbered = column.table.name if column.name == "id" else next(iter(keys), UNDECLARED_KEYS.get(column.name))
    if ids := spans.get(numbered):
        return case((column >= ids.start, column + time * len(ids)), else_=column)
    if column.name == "serial":
        return func.replace(column, "-", cast(time, String) + "-")
    return column + cast(time, String) if column.unique and type(column.type) is String else column


def finish_a_project(plant: Plant, name: str) -> None:
    started = datetime.now(UTC) - timedelta(400)
    with plant.writing(OPERATOR, started) as tx:
        import_job(tx, name, Job(sound_marks(MARKS)), File("finished.csv", b"made up"))
        project = project_named(tx, name)
        release(tx, marks_of(tx, project))
        serials = [piece.serial for piece in pieces_of(tx, project)]
    for first in range(0, FINISHED, IN_A_LOT):
        lot, some = f"{name}-{first}-", serials[first : first + IN_A_LOT]
        with plant.writing(OPERATOR, started + timedelta(first // IN_A_LOT)) as tx:
            tx.now = tx.at
            for action in Action:
                for stage in CHECKLISTS[action]:
                    for signed in ([serial] for serial in some) if action in SIGNED_SINGLY else [some]:
                        inspect(tx, stage, signed)
                for serial in some:
                    step(tx, action, [serial], lot=lot if action is Action.CAST else None)
                if action is Action.CAST:
                    tx.now = tx.at + timedelta(2)  # the results are typed in late
                    record_strength(tx, lot_named(tx, lot), [30], Purpose.RELEASE)
                    record_strength(tx, lot_named(tx, lot), [62] * 6, Purpose.DESIGN)
                    tx.now = tx.at
