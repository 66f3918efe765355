from datetime import timedelta
from threading import Event

import pytest

from precast.calc.text import Text
from precast.language import say, speaking
from precast.plant import background
from precast.plant.refusals import Refused
from precast.store.models.background import JobState
from tests.support.production import PLANNER


@pytest.fixture
def jobs(plant, monkeypatch):
    monkeypatch.setattr(background, "BEAT_SECONDS", 0.01)
    return background.Jobs(plant)


def seen(plant, job_id, later=timedelta()):
    with plant.reading(PLANNER) as tx:
        tx.now += later
        job = background.job_numbered(tx, job_id)
        return background.standing_of(tx, job), job.result


def test_a_job_keeps_its_result_in_the_language_of_whoever_started_it(jobs, plant):
    with speaking("pt_BR"):
        job_id = jobs.start(PLANNER, "test", lambda progress: {"word": say("Pour")})
    jobs.drain()
    standing, result = seen(plant, job_id)
    assert (standing.state, result) == (JobState.DONE, {"word": "Concretagem"})


def test_a_running_job_shows_its_progress_and_can_be_stopped(jobs, plant):
    pause = Event()

    def endless(progress):
        while not pause.wait(0.005):
            progress.report(Text("Pours"), 0.5)

    job_id = jobs.start(PLANNER, "test", endless)
    while seen(plant, job_id)[0] != (JobState.RUNNING, Text("Pours"), 0.5):
        pause.wait(0.01)
    assert seen(plant, job_id, timedelta(hours=1))[0].state is JobState.FAILED
    with plant.writing(PLANNER) as tx:
        background.stop(tx, background.job_numbered(tx, job_id))
    jobs.drain()
    assert seen(plant, job_id)[0].state is JobState.STOPPED


@pytest.mark.parametrize(
    ("error", "words"), [(Refused(Text("Pours")), "Pours"), (KeyError("x"), "Something went wrong")]
)
def test_a_job_that_fails_says_why_and_the_next_one_runs(jobs, plant, error, words):
    def failing(progress):
        raise error

    failed, following = jobs.start(PLANNER, "test", failing), jobs.start(PLANNER, "test", lambda progress: {})
    jobs.drain()
    assert str(seen(plant, failed)[0].words).startswith(words)
    assert seen(plant, following)[0].state is JobState.DONE
