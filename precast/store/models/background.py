"""Long work, with its progress, so that any server can show it."""

from datetime import datetime

from sqlalchemy.orm import Mapped, mapped_column

from precast.calc.text import Choice, Text, label
from precast.store.base import Base, Json


class JobState(Choice):
    WAITING = "waiting", label("Waiting for its turn")
    RUNNING = "running", label("Running")
    DONE = "done", label("Finished")
    STOPPED = "stopped", label("Stopped")
    FAILED = "failed", label("Could not finish")


class BackgroundJob(Base):
    """`order` is what to do and for whom. `words` say how it goes. `heard_at` is its process's last sign of life."""

    __tablename__ = "background_job"

    id: Mapped[int] = mapped_column(primary_key=True)
    kind: Mapped[str] = mapped_column(index=True)
    by: Mapped[str]
    order: Mapped[Json] = mapped_column(deferred=True)
    state: Mapped[JobState] = mapped_column(default=JobState.WAITING)
    progress: Mapped[float] = mapped_column(default=0.0)
    words: Mapped[Text | None]
    result: Mapped[Json | None] = mapped_column(deferred=True)
    started_at: Mapped[datetime]
    heard_at: Mapped[datetime]
