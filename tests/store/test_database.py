"""Formats, backups and moves."""

import sqlite3
import threading
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.command import upgrade
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import text

from precast.plant.files import File
from precast.plant.holds import hold
from precast.plant.transaction import Plant
from precast.store import schema
from precast.store.base import Base
from precast.store.copying import back_up
from tests.support.works import Works


@pytest.fixture
def shed(works):
    works.import_marks()
    works.advance("SHE-0001", "accepted")
    with works.writing() as tx:
        hold(tx, ["SHE-0002"], "Bent cage", photos=[File("cage.jpg", b"a photo")])
    return works


def standing(location):
    with closing(Plant(location)) as plant:
        works = Works(plant)
        return works.audit(), works.serials("accepted")


def test_the_migrations_build_the_same_tables_as_the_models(plant):
    with plant.database.connection(writing=True) as connection:
        Base.metadata.drop_all(connection)
        connection.execute(text("DROP TABLE alembic_version"))
        upgrade(config := schema.alembic_config(connection), "head")
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []
        assert ScriptDirectory.from_config(config).get_current_head() == schema.VERSION


def test_a_database_newer_than_the_program_is_refused(plant, precast):
    with plant.database.connection(writing=True) as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    refusal = precast("audit", "verify")
    assert (refusal.code, "newer than this program" in refusal.err) == (2, True)


def test_a_database_is_copied_aside_before_it_is_migrated(shed, database, postgresql, monkeypatch):
    monkeypatch.setattr(schema, "VERSION", "9999")
    Plant(database).close()
    if postgresql:
        with shed.reading() as tx:
            kept = tx.db.scalar(text("SELECT count(*) FROM format_0001.piece"))
    else:
        with closing(sqlite3.connect(f"{database}.format-0001")) as copy:
            (kept,) = copy.execute("SELECT count(*) FROM piece").fetchone()
    assert kept == 3


@pytest.mark.parametrize(
    ("content", "cause"), [(b"not a database at all, only words" * 9, "cannot be used"), (None, "another program")]
)
def test_a_file_that_is_not_a_plant_is_refused_and_left_as_it_was(precast, tmp_path, content, cause):
    file = tmp_path / "other.db"
    if content:
        file.write_bytes(content)
    else:
        with closing(sqlite3.connect(file)) as other:
            other.execute("CREATE TABLE invoices (total)")
    refusal = precast("--db", file, "user", "list")
    assert (refusal.code, cause in refusal.err) == (2, True)
    assert b"piece" not in file.read_bytes()


def test_a_backup_is_restored_whole(shed, precast, new_database, tmp_path):
    assert precast("backup", tmp_path / "monday.backup").code == 0
    assert precast("--db", restored := new_database(), "restore", tmp_path / "monday.backup").code == 0
    assert standing(restored) == ([], ["SHE-0001"])


def test_a_backup_taken_while_the_plant_works_is_whole(shed, tmp_path):
    def keep_working():
        while not backed_up.is_set():
            with shed.writing() as tx:
                hold(tx, ["SHE-0003"], "Another fault")

    backed_up = threading.Event()
    (worker := threading.Thread(target=keep_working)).start()
    back_up(shed.plant.database, tmp_path / "busy.backup")
    backed_up.set()
    worker.join()
    assert standing(tmp_path / "busy.backup") == ([], ["SHE-0001"])


def test_a_restore_overwrites_a_plant_in_use_only_when_told_to(shed, precast, tmp_path):
    precast("backup", tmp_path / "monday.backup")
    shed.advance("SHE-0003", "cast", lot="L-2")
    assert precast("restore", tmp_path / "monday.backup").code == 2
    assert shed.serials("cast") == ["SHE-0003"]
    assert precast("restore", tmp_path / "monday.backup", "--replace").code == 0
    assert shed.serials("cast") == []


def test_a_backup_never_overwrites_a_file(precast, tmp_path):
    (tmp_path / "kept").write_text("last week")
    assert precast("backup", tmp_path / "kept").code == 2
    assert (tmp_path / "kept").read_text() == "last week"


def test_a_plant_moves_from_sqlite_and_goes_on_working(shed, precast, new_database, tmp_path):
    precast("backup", on_sqlite := tmp_path / "sqlite.db")
    moved = precast("--db", on_sqlite, "move", target := new_database(), "--json")
    assert precast("--db", target, "step", "quarantine", "SHE-0002").code == 0
    assert precast("--db", target, "audit", "verify", "--checkpoint", moved.json["checkpoint"]).code == 0
