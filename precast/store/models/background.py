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
    """`words` say what it is doing, or why it failed. `heard_at` is the last sign of life from its process."""

    __tablename__ = "background_job"

    id: Mapped[int] = mapped_column(primary_key=True)
    kind: Mapped[str] = mapped_column(index=True)
    by: Mapped[str]
    state: Mapped[JobState]
    progress: Mapped[float] = mapped_column(default=0.0)
    words: Mapped[Text | None]
    result: Mapped[Json | None] = mapped_column(deferred=True)
    started_at: Mapped[datetime]
    heard_at: Mapped[datetime]
