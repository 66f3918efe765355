"""Copies a whole plant from one database to another: a backup, a restore, or a move to PostgreSQL."""

from contextlib import closing
from pathlib import Path
from shutil import copyfile
from tempfile import TemporaryDirectory

from sqlalchemy import Connection, LargeBinary, Table, delete, func, insert, select

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.store.base import Base
from precast.store.chain import Checkpoint
from precast.store.database import Database
from precast.store.journal import checkpoint

SQLITE_HEADER = b"SQLite format 3\0"


def copy(source: Database, target: Database, *, replace: bool = False) -> Checkpoint:
    """The source as it stood at one moment, in one transaction of the target's, so either may be in use."""
    if source.url == target.url:
        raise BadInput(Text("A database cannot be copied onto itself"))
    with source.reading() as old, target.writing() as new:
        if checkpoint(new).events and not replace:
            raise BadInput(Text("That database already holds a plant. To overwrite it, add --replace"))
        for table in reversed(Base.metadata.sorted_tables):
            new.connection().execute(delete(table))
        for table in Base.metadata.sorted_tables:
            _copy_table(old.connection(), new.connection(), table)
        return checkpoint(new)


def back_up(source: Database, file: Path) -> Checkpoint:
    """A backup is a SQLite file, whichever database it came from. It gets its name only once it is whole."""
    if file.exists():
        raise BadInput(Text("{name} already exists: a backup never overwrites a file", name=str(file)))
    with TemporaryDirectory(dir=file.absolute().parent) as folder:
        with closing(Database(partial := Path(folder, "backup"))) as target:
            reached = copy(source, target)
        partial.rename(file)
    return reached


def restore(file: Path, target: Database, *, replace: bool = False) -> Checkpoint:
    with file.open("rb") as opened:
        if opened.read(len(SQLITE_HEADER)) != SQLITE_HEADER:
            raise BadInput(Text("{name} is not a backup of a plant", name=file.name))
    # Opening an older backup migrates it, which must not touch the file itself.
    with TemporaryDirectory() as folder, closing(Database(copyfile(file, Path(folder, "backup")))) as source:
        return copy(source, target, replace=replace)


def _copy_table(old: Connection, new: Connection, table: Table) -> None:
    bulky = table.name == "event" or any(isinstance(column.type, LargeBinary) for column in table.columns)
    rows = old.execute(
        select(table).order_by(*table.primary_key), execution_options={"yield_per": 20 if bulky else 2000}
    )
    for some in rows.mappings().partitions():
        new.execute(insert(table), [dict(row) for row in some])
    if new.dialect.name == "postgresql" and (counted := table.autoincrement_column) is not None:
        sequence = func.pg_get_serial_sequence(table.name, counted.name)
        new.execute(select(func.setval(sequence, func.coalesce(func.max(counted), 0) + 1, False)))
