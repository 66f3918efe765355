"""What every table is made of."""

from datetime import UTC, datetime
from typing import Any, ClassVar

from sqlalchemy import JSON, DateTime, Dialect, Double, Enum, Index, MetaData, TypeDecorator, text
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from precast.calc.text import Choice, Text


class UtcTime(TypeDecorator[datetime]):
    """Stored in UTC with no zone, so that both databases compare it alike."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is not None and value.tzinfo is None:
            raise TypeError(f"{value} has no time zone")
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class StoredText(TypeDecorator[Text]):
    """Our words with their values, so that each reader gets them in their own language."""

    impl = JSON(none_as_null=True)
    cache_ok = True

    def process_bind_param(self, value: Text | None, dialect: Dialect) -> dict[str, Any] | None:
        return value.to_json() if value else None

    def process_result_value(self, value: dict[str, Any] | None, dialect: Dialect) -> Text | None:
        return Text.from_json(value) if value else None


def index_of_the_few(name: str, condition: str) -> Index:
    """Finds the rare rows that meet the condition, and costs the others nothing."""
    return Index(name, "id", sqlite_where=text(condition), postgresql_where=text(condition))


def index_of_the_flagged(table: str, flag: str) -> Index:
    """A plain index on a flag would tempt SQLite to use it for the many rows that lack the flag."""
    return Index(f"ix_{table}_{flag}", "id", sqlite_where=text(f"{flag} = 1"), postgresql_where=text(flag))


Json = dict[str, Any]
_JSON = JSON(none_as_null=True)


class Base(DeclarativeBase):
    """A table that is not part of the record: passwords, uploads, running jobs."""

    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        float: Double,
        datetime: UtcTime,
        Text: StoredText,
        Choice: Enum(Choice, native_enum=False, length=40, values_callable=lambda choices: [c.value for c in choices]),
        Json: _JSON,
        list[Json]: _JSON,
        list[str]: _JSON,
        list[int]: _JSON,
        list[float]: _JSON,
    }


class Recorded(Base):
    """A table of the record. Each change to a row is written into an event, and the audit replays those.

    The journal gives out the ids, so that many rows go in with one statement on either database.
    """

    __abstract__ = True

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False, sort_order=-1)
