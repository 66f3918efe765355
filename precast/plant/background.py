"""Long work, run by Huey in the server or in a worker. Its order, progress and result are kept in the database."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from importlib import import_module
from pkgutil import walk_packages
from threading import Event, Lock, Thread
from typing import NamedTuple, TypeVar

from huey import Huey
from huey.storage import MemoryStorage
from pydantic import TypeAdapter
from sqlalchemy import ColumnElement, delete, select, update

import precast.plant
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.language import current_language, speaking
from precast.plant.refusals import Forbidden, NotFound, Refused
from precast.plant.transaction import GREATEST_ID, Actor, Plant, Transaction
from precast.store.base import Json
from precast.store.models.background import BackgroundJob, JobState
from precast.workflow import Role

BEAT_SECONDS = 0.5
LONGEST_POLL_SECONDS = 1
LONGEST_SILENCE = timedelta(minutes=3)
KEPT_FOR = timedelta(days=7)
UNFINISHED = (JobState.WAITING, JobState.RUNNING)


class Stopped(Exception):
    """Someone stopped the job."""


@dataclass
class Progress:
    """What a job works with. Reporting is cheap, and raises `Stopped` once the job has been stopped."""

    plant: Plant
    actor: Actor
    words: Text | None = None
    share: float = 0
    stopped: bool = False

    def report(self, words: Text, share: float) -> None:
        if self.stopped:
            raise Stopped
        self.words, self.share = words, share


Work = TypeVar("Work", bound=Callable[..., Json])
_WORK: dict[str, Callable[..., Json]] = {}
_ACTORS = TypeAdapter(Actor)


def runs_as_job(kind: str) -> Callable[[Work], Work]:
    """Names a function of `(progress, **arguments)`. Its arguments and its result are JSON: any process may run it."""

    def register(work: Work) -> Work:
        _WORK[kind] = work
        return work

    return register


class Standing(NamedTuple):
    state: JobState
    words: Text
    progress: float

    @property
    def finished(self) -> bool:
        return self.state not in UNFINISHED


class _Queue(MemoryStorage):  # type: ignore[misc]
    """Huey's queue is the table of jobs itself, which every server and worker shares."""

    def __init__(self, name: str, take: Callable[[], bytes | None]) -> None:
        super().__init__(name)
        self._take = take

    def dequeue(self) -> bytes | None:
        return self._take()


class Jobs:
    """A process runs one job at a time, as each may take every core. Unless `run_here`, it leaves them to workers."""

    def __init__(self, plant: Plant, *, run_here: bool = True) -> None:
        self.plant = plant
        self.run_here = run_here
        self._huey = Huey("precast", results=False, storage_class=_Queue, take=self._take)
        self._task = self._huey.task(name="run")(lambda job_id: self._run(job_id))
        self._working = Lock()

    def start(self, actor: Actor, kind: str, **arguments: object) -> int:
        """Gives the job's id at once. It speaks the language of whoever starts it."""
        order = {"actor": _ACTORS.dump_python(actor, mode="json"), "language": current_language(), "with": arguments}
        with self.plant.writing(actor) as tx:
            tx.db.execute(delete(BackgroundJob).where(BackgroundJob.heard_at < tx.now - KEPT_FOR))
            tx.db.add(job := BackgroundJob(kind=kind, by=actor.name, order=order, started_at=tx.now, heard_at=tx.now))
        if self.run_here:
            Thread(target=self.drain, daemon=True).start()
        return job.id

    def drain(self) -> None:
        """Returns when no job is waiting, and none is running here."""
        with self._working:
            while task := self._huey.dequeue():
                self._huey.execute(task)

    def work(self) -> None:
        """Takes jobs as they come, until the process is told to stop."""
        for module in walk_packages(precast.plant.__path__, "precast.plant."):
            import_module(module.name)
        self._huey.create_consumer(workers=1, periodic=False, max_delay=LONGEST_POLL_SECONDS).run()

    def _take(self) -> bytes | None:
        with self.plant.database.reading() as db:
            waiting = db.scalars(select(BackgroundJob.id).where(_is_waiting()).order_by(BackgroundJob.id)).all()
        for job_id in waiting:
            if self._write(_is_waiting() & (BackgroundJob.id == job_id), state=JobState.RUNNING):
                message: bytes = self._huey.serialize_task(self._task.s(job_id))
                return message
        return None

    def _run(self, job_id: int) -> None:
        with self.plant.database.reading() as db:
            kind, order = db.execute(select(BackgroundJob.kind, BackgroundJob.order).filter_by(id=job_id)).one()
        running = (BackgroundJob.id == job_id) & (BackgroundJob.state == JobState.RUNNING)
        progress, ended = Progress(self.plant, _ACTORS.validate_python(order["actor"])), Event()
        Thread(target=self._beat, args=(running, progress, ended), daemon=True).start()
        try:
            with speaking(order["language"]):
                result = _WORK[kind](progress, **order["with"])
            self._write(running, result=result, state=JobState.DONE, progress=1.0, words=None)
        except (BadInput, Refused) as refusal:
            causes = refusal.problems if isinstance(refusal, BadInput) else refusal.lacks
            self._write(running, state=JobState.FAILED, words=causes[0].text)
        except Stopped:
            pass
        except Exception:
            logging.getLogger(__name__).exception("job %d failed", job_id)
            words = Text("Something went wrong: the server's log has the details")
            self._write(running, state=JobState.FAILED, words=words)
        finally:
            ended.set()

    def _beat(self, running: ColumnElement[bool], progress: Progress, ended: Event) -> None:
        """In a thread of its own, so that the work never waits for the database. It vouches for the queue too."""
        while not ended.wait(BEAT_SECONDS):
            progress.stopped = not self._write(running, progress=progress.share, words=progress.words)
            self._write(_is_waiting())

    def _write(self, which: ColumnElement[bool], **values: object) -> bool:
        change = update(BackgroundJob).where(which).values(heard_at=datetime.now(UTC), **values)
        with self.plant.database.connection(writing=True) as connection:
            return bool(connection.execute(change).rowcount)


def _is_waiting() -> ColumnElement[bool]:
    return (BackgroundJob.state == JobState.WAITING) & (BackgroundJob.heard_at > datetime.now(UTC) - LONGEST_SILENCE)


def job_numbered(tx: Transaction, job_id: int, kind: str | None = None) -> BackgroundJob:
    job = tx.db.get(BackgroundJob, job_id) if 0 < job_id <= GREATEST_ID else None
    if job is None or kind not in (None, job.kind):
        raise NotFound(Text("There is no such record"))
    return job


def latest_job(tx: Transaction, kind: str) -> BackgroundJob | None:
    return tx.db.scalar(select(BackgroundJob).filter_by(kind=kind).order_by(BackgroundJob.id.desc()).limit(1))


def standing_of(tx: Transaction, job: BackgroundJob) -> Standing:
    if job.state in UNFINISHED and tx.now - job.heard_at > LONGEST_SILENCE:
        unheard = Text("No worker took this job: start one with “precast worker”")
        cut_short = Text("The server stopped before this had finished")
        return Standing(JobState.FAILED, unheard if job.state is JobState.WAITING else cut_short, job.progress)
    return Standing(job.state, job.words or Text(job.state.label), job.progress)


def call_off(tx: Transaction, job: BackgroundJob) -> None:
    if job.by != tx.actor.name and not tx.may(Role.ADMIN):
        raise Forbidden(Text("Only {name}, who started it, or an administrator can stop it", name=job.by))
    stop(tx, job)


def stop(tx: Transaction, job: BackgroundJob) -> None:
    """Ends a job that is unfinished, and throws away the result of one that is done."""
    job.state, job.words, job.result = JobState.STOPPED, None, None
