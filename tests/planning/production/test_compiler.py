import pytest

from precast.planning.production.annealing import compiler
from precast.planning.production.effort import Effort
from precast.planning.production.planner import plan
from tests.support.production import piece, problem


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """An empty cache, in which another process seems to be compiling."""
    compiler.Compiler().wait(lambda: True)
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    compiler.cache_folder.cache_clear()
    yield tmp_path / "cache"
    compiler.cache_folder.cache_clear()


def test_a_plan_that_may_not_wait_for_the_compiler_is_the_due_date_plan_and_says_so(cache):
    (compiler.cache_folder() / "working").touch()
    found = plan(problem(piece("a"), piece("b", "purlin")), Effort(seconds=1.2))
    assert found.figures.pours == 2
    assert "this is the plan by due date" in str(found.notes[0])


def test_a_search_that_is_owed_some_time_waits_past_the_clock_for_the_compiler_and_says_so(cache):
    (compiler.cache_folder() / "working").touch()

    def compiled(stage, spent):
        if stage == "compiling":
            (compiler.cache_folder() / "ready").touch()

    pieces = piece("a"), piece("b", "purlin")
    found = plan(problem(*pieces), Effort(seconds=0, least_search=0.3, report=compiled))
    assert [str(note) for note in found.notes] == [
        "The search had to be compiled first. From now on it has all of its time"
    ]


def test_a_compiler_that_fails_still_leaves_a_plan(cache, monkeypatch):
    monkeypatch.setattr("sys.executable", str(cache / "no such program"))
    found = plan(problem(piece("a"), piece("b", "purlin")), Effort(moves=1000))
    assert found.figures.pours == 2
    assert "could not be compiled" in str(found.notes[0])


def test_a_cache_that_cannot_be_written_gives_way_to_a_temporary_one(cache):
    cache.write_text("a file, where a folder should be")
    folder = compiler.cache_folder()
    assert folder.is_dir()
    assert cache not in folder.parents
