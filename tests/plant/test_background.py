from concurrent.futures import ThreadPoolExecutor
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


@background.runs_as_job("nothing")
def nothing(progress):
    return {}


def seen(plant, job_id, later=timedelta()):
    with plant.reading(PLANNER) as tx:
        tx.now += later
        job = background.job_numbered(tx, job_id)
        return background.standing_of(tx, job), job.result


def test_a_job_keeps_its_result_in_the_language_of_whoever_started_it(jobs, plant):
    background.runs_as_job("test")(lambda progress, n: {"word": say("Pour"), "n": n, "me": progress.actor == PLANNER})
    with speaking("pt_BR"):
        job_id = jobs.start(PLANNER, "test", n=2)
    jobs.drain()
    standing, result = seen(plant, job_id)
    assert (standing.state, result) == (JobState.DONE, {"word": "Concretagem", "n": 2, "me": True})


def test_a_running_job_shows_its_progress_and_can_be_stopped(jobs, plant):
    pause = Event()

    @background.runs_as_job("test")
    def endless(progress):
        while not pause.wait(0.005):
            progress.report(Text("Pours"), 0.5)

    job_id = jobs.start(PLANNER, "test")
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
    @background.runs_as_job("test")
    def failing(progress):
        raise error

    failed, following = jobs.start(PLANNER, "test"), jobs.start(PLANNER, "nothing")
    jobs.drain()
    assert str(seen(plant, failed)[0].words).startswith(words)
    assert seen(plant, following)[0].state is JobState.DONE


def test_a_job_is_run_once_whichever_process_takes_it(plant):
    runs = []
    background.runs_as_job("test")(lambda progress, number: runs.append(number) or {})
    for number in range(6):
        background.Jobs(plant, run_here=False).start(PLANNER, "test", number=number)
    assert runs == []
    with ThreadPoolExecutor(3) as workers:
        list(workers.map(lambda _: background.Jobs(plant).drain(), range(3)))
    assert sorted(runs) == [0, 1, 2, 3, 4, 5]


def test_a_job_that_no_worker_takes_says_so(plant):
    job_id = background.Jobs(plant, run_here=False).start(PLANNER, "nothing")
    assert seen(plant, job_id)[0].state is JobState.WAITING
    assert "precast worker" in str(seen(plant, job_id, timedelta(hours=1))[0].words)
