import pytest

from tests.support.lab import day
from tests.support.works import listed


@pytest.fixture
def beams(works):
    """Six beams of 1.35 m³, all of which together make a lot that is sampled in part."""
    works.import_marks(listed(quantity=6))
    return works.serials()


@pytest.fixture
def cast(works, beams):
    works.advance(beams, "cast", at=day(0))
    return beams
