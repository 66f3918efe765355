"""Who may sign in, and as what."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.store.base import Base, Recorded


class User(Recorded):
    __tablename__ = "plant_user"

    name: Mapped[str] = mapped_column(unique=True)
    roles: Mapped[list[str]]
    project_ids: Mapped[list[int]] = mapped_column(default=list)
    disabled: Mapped[bool] = mapped_column(default=False)

    credential: Mapped["Credential"] = relationship(lazy="joined")


class Credential(Base):
    """Kept out of the record, which is exported. A new `stamp` signs the user out everywhere."""

    __tablename__ = "credential"

    user_id: Mapped[int] = mapped_column(ForeignKey("plant_user.id"), primary_key=True)
    password_hash: Mapped[str]
    stamp: Mapped[str] = mapped_column(unique=True)


class FailedSignIn(Base):
    __tablename__ = "failed_sign_in"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(index=True)
    at: Mapped[datetime]


class Secret(Base):
    """Made at random on first use, and shared by every server on this database."""

    __tablename__ = "secret"

    name: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[str]
