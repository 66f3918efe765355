"""Files live in the database, so that a backup is whole and no server keeps anything."""

from datetime import datetime

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from precast.store.base import Base, Recorded


class Content(Base):
    """Named by its own hash, which is what the record holds."""

    __tablename__ = "content"

    sha256: Mapped[str] = mapped_column(primary_key=True)
    data: Mapped[bytes]


class Attachment(Recorded):
    """A file that belongs to the row `owner_id` of the table `owner`."""

    __tablename__ = "attachment"
    __table_args__ = (Index(None, "owner", "owner_id"),)

    owner: Mapped[str]
    owner_id: Mapped[int]
    project_id: Mapped[int | None] = mapped_column(ForeignKey("project.id"), index=True)
    name: Mapped[str]
    size: Mapped[int]
    sha256: Mapped[str]


class PendingUpload(Base):
    """A file that is being previewed, and is not yet part of the record."""

    __tablename__ = "pending_upload"

    token: Mapped[str] = mapped_column(primary_key=True)
    uploader: Mapped[str]
    name: Mapped[str]
    data: Mapped[bytes]
    uploaded_at: Mapped[datetime]
