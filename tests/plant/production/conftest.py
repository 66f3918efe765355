import pytest

from tests.support.production import Casting
from tests.support.works import listed


@pytest.fixture
def casting(works):
    """Five released beams, due in 20 days, and a bed that takes two at a time."""
    made = Casting(works)
    works.import_marks(listed(quantity=5, due=made.day(20)))
    works.release("V-01")
    made.add_line()
    return made
