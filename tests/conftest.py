import json
import os
from collections import namedtuple
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import settings

pytest_plugins = ["tests.support.api", "tests.support.browser", "tests.support.databases", "tests.support.pages"]

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent
Ran = namedtuple("Ran", "code json out err")


def pytest_addoption(parser):
    parser.addoption("--postgresql", metavar="URL", help="run the database tests on this server, not on SQLite")


@pytest.fixture(scope="session")
def shared():
    """Third parties' sample files, which live beside the checkout and never in it."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("../shared is absent")
    return folder


@pytest.fixture(scope="session")
def fixtures():
    return ROOT / "fixtures"


@pytest.fixture
def plant(database):
    from precast.plant.transaction import Plant

    with closing(Plant(database)) as opened:
        yield opened


@pytest.fixture
def works(plant):
    """Drives the plant through its use cases. Whatever the test did, the audit must then verify."""
    from tests.support.works import Works

    driver = Works(plant)
    yield driver
    assert driver.audit() == []


@pytest.fixture
def precast(database, capsys, monkeypatch):
    """Runs a command in this process: precast("pieces", "--project", "Shed", "--json").json"""
    from precast.cli import main

    for name in [name for name in os.environ if name.startswith("PRECAST_")]:
        monkeypatch.delenv(name)

    def run(*words, user="operator"):
        capsys.readouterr()
        code = main(["--db", database, "--user", user, *map(str, words)])
        out, err = capsys.readouterr()
        return Ran(code, json.loads(out) if "--json" in words else None, out, err)

    return run
