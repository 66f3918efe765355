"""Long work, queued with Huey and run beside the server. Its progress and its result are kept in the database."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from threading import Event, Lock, Thread
from typing import NamedTuple

from huey import MemoryHuey
from sqlalchemy import delete, select, update

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.language import current_language, speaking
from precast.plant.refusals import NotFound, Refused
from precast.plant.transaction import GREATEST_ID, Actor, Plant, Transaction
from precast.store.base import Json
from precast.store.models.background import BackgroundJob, JobState

BEAT_SECONDS = 0.5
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


Work = Callable[[Progress], Json]


class Standing(NamedTuple):
    state: JobState
    words: Text
    progress: float

    @property
    def finished(self) -> bool:
        return self.state not in UNFINISHED


class Jobs:
    """A process's queue. Jobs run one at a time, as each may take every core."""

    def __init__(self, plant: Plant) -> None:
        self.plant = plant
        self._huey = MemoryHuey("precast", results=False)
        self._enqueue = self._huey.task(name="run")(lambda job_id: self._run(job_id))
        self._waiting: dict[int, tuple[Work, Actor, str]] = {}
        self._working = Lock()

    def start(self, actor: Actor, kind: str, work: Work) -> int:
        """Gives the job's id at once. It speaks the language of whoever starts it."""
        with self.plant.writing(actor) as tx:
            tx.db.execute(delete(BackgroundJob).where(BackgroundJob.heard_at < tx.now - KEPT_FOR))
            job = BackgroundJob(kind=kind, by=actor.name, state=JobState.WAITING, started_at=tx.now, heard_at=tx.now)
            tx.db.add(job)
        self._waiting[job.id] = work, actor, current_language()
        self._enqueue(job.id)
        Thread(target=self.drain, daemon=True).start()
        return job.id

    def drain(self) -> None:
        """Returns when every job that was started here has ended."""
        with self._working:
            while task := self._huey.dequeue():
                self._huey.execute(task)

    def _run(self, job_id: int) -> None:
        work, actor, language = self._waiting.pop(job_id)
        if not self._write(job_id, state=JobState.RUNNING):
            return
        progress, ended = Progress(self.plant, actor), Event()
        Thread(target=self._beat, args=(job_id, progress, ended), daemon=True).start()
        try:
            with speaking(language):
                self._write(job_id, result=work(progress), state=JobState.DONE, progress=1.0, words=None)
        except (BadInput, Refused) as refusal:
            causes = refusal.problems if isinstance(refusal, BadInput) else refusal.lacks
            self._write(job_id, state=JobState.FAILED, words=causes[0].text)
        except Stopped:
            pass
        except Exception:
            logging.getLogger(__name__).exception("job %d failed", job_id)
            self._write(
                job_id, state=JobState.FAILED, words=Text("Something went wrong: the server's log has the details")
            )
        finally:
            ended.set()

    def _beat(self, job_id: int, progress: Progress, ended: Event) -> None:
        """In a thread of its own, so that the work never waits for the database."""
        while not ended.wait(BEAT_SECONDS):
            progress.stopped = not self._write(job_id, progress=progress.share, words=progress.words)
            for waiting in list(self._waiting):
                self._write(waiting)

    def _write(self, job_id: int, **values: object) -> bool:
        """False if the job has already ended."""
        unfinished = update(BackgroundJob).where(BackgroundJob.id == job_id, BackgroundJob.state.in_(UNFINISHED))
        with self.plant.database.connection(writing=True) as connection:
            return bool(connection.execute(unfinished.values(heard_at=datetime.now(UTC), **values)).rowcount)


def job_numbered(tx: Transaction, job_id: int, kind: str | None = None) -> BackgroundJob:
    job = tx.db.get(BackgroundJob, job_id) if 0 < job_id <= GREATEST_ID else None
    if job is None or kind not in (None, job.kind):
        raise NotFound(Text("There is no such record"))
    return job


def latest_job(tx: Transaction, kind: str) -> BackgroundJob | None:
    return tx.db.scalar(select(BackgroundJob).filter_by(kind=kind).order_by(BackgroundJob.id.desc()).limit(1))


def standing_of(tx: Transaction, job: BackgroundJob) -> Standing:
    if job.state in UNFINISHED and tx.now - job.heard_at > LONGEST_SILENCE:
        return Standing(JobState.FAILED, Text("The server stopped before this had finished"), job.progress)
    return Standing(job.state, job.words or Text(job.state.label), job.progress)


def stop(tx: Transaction, job: BackgroundJob) -> None:
    """Ends a job that is unfinished, and throws away the result of one that is done."""
    job.state, job.words, job.result = JobState.STOPPED, None, None
