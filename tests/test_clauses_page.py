import runpy
from pathlib import Path

import pytest

DOCS = Path(__file__).parent.parent / "docs"


@pytest.fixture(scope="module")
def page():
    return runpy.run_path(str(DOCS / "clauses.py"))["page"]()


def test_the_table_of_clauses_is_current(page):
    assert (DOCS / "clauses.md").read_text(encoding="utf-8") == page, "run: python docs/clauses.py"


def test_the_table_tells_what_is_checked_from_what_is_not(page):
    assert "| 7.7.3.6 | checked |" in page
    assert "| 7.3.1.3 | left to the engineer |" in page
    assert "| 7.3.1.3 | checked |" not in page
    assert "Stress in the strut †" in page
    assert page.index("| 7.3.9 ") < page.index("| 10.2.4.1 ")
