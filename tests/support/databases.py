"""A real database for each test: SQLite, or PostgreSQL when the suite is run with `--postgresql URL`."""

import shutil
from contextlib import ExitStack, closing, contextmanager, nullcontext
from itertools import count
from uuid import uuid4

import pytest


def pytest_collection_modifyitems(config, items):
    """On PostgreSQL, only the tests that open a database have anything new to show."""
    if config.getoption("--postgresql"):
        items[:] = [item for item in items if "new_database" in item.fixturenames]


@contextmanager
def postgresql_database(server, template="template0"):
    import psycopg

    name = f"test_{uuid4().hex}"
    with psycopg.connect(f"{server}/postgres", autocommit=True) as admin:
        admin.execute(f"CREATE DATABASE {name} TEMPLATE {template} ENCODING 'UTF8'")
        yield f"{server}/{name}"
        admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture(scope="session")
def postgresql(request):
    """The server's URL, or None on SQLite."""
    return request.config.getoption("--postgresql")


@contextmanager
def lasting_database(postgresql, folder, fill=lambda plant: None):
    from precast.plant.transaction import Plant

    with postgresql_database(postgresql) if postgresql else nullcontext(str(folder / "plant.db")) as location:
        with closing(Plant(location)) as plant:
            fill(plant)
        yield location


@pytest.fixture(scope="session")
def empty_database(postgresql, tmp_path_factory):
    with lasting_database(postgresql, tmp_path_factory.mktemp("empty")) as location:
        yield location


@pytest.fixture(scope="session")
def demo_database(postgresql, tmp_path_factory):
    from precast.demo.plant import prepare_demo

    with lasting_database(postgresql, tmp_path_factory.mktemp("demo"), lambda plant: prepare_demo(plant, 120)) as at:
        yield at


@pytest.fixture
def new_database(empty_database, postgresql, tmp_path):
    """Makes a database, empty or a copy of one that no one has open, and gives its location."""
    numbers = count()
    with ExitStack() as made:

        def make(like=empty_database):
            if postgresql:
                return made.enter_context(postgresql_database(postgresql, like.rpartition("/")[2]))
            return str(shutil.copy(like, tmp_path / f"plant{next(numbers) or ''}.db"))

        yield make


@pytest.fixture
def database(new_database, request):
    """Where this test's own plant is stored: an empty one, or the demo's if the test is marked `demo`."""
    if request.node.get_closest_marker("demo"):
        return new_database(like=request.getfixturevalue("demo_database"))
    return new_database()
