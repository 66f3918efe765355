"""Finished work stays out of the everyday pages, and is one link away."""

import pytest

from tests.support.works import listed


@pytest.fixture
def engineer(works, client_of):
    works.import_marks(listed(quantity=2), project="Old depot")
    works.advance(works.serials(), "accepted")
    works.import_marks(listed(quantity=2), project="Shed")
    return client_of("engineer")


def test_finished_projects_have_a_list_of_their_own(engineer):
    def named(path):
        return [name for name in ("Old depot", "Shed") if name in engineer.get(path).text]

    assert named("/projects") == ["Shed"]
    assert named("/projects?finished=on") == named("/projects?finished=on&q=DEPOT") == ["Old depot"]
    assert named("/projects?finished=on&q=bridge") == []


def test_a_search_keeps_to_projects_under_way_until_asked(engineer):
    near, everywhere = (engineer.get(f"/pieces?q=V-01{more}").text for more in ("", "&finished=on"))
    assert ("SHE-0001" in near, "OLD-0001" in near, "finished projects too" in near) == (True, False, True)
    assert "OLD-0001" in everywhere


def test_a_search_that_only_a_finished_project_answers_finds_it(engineer):
    assert engineer.get("/pieces?q=old-0002").location == "/pieces/OLD-0002"
    assert "OLD-0001" in engineer.get("/pieces?q=OLD").text


def test_the_record_is_paged_without_being_counted(works, client_of):
    works.import_marks(listed(quantity=20))
    for number, serial in enumerate(works.serials()):
        works.advance(serial, "stored", lot=f"L-{number}")
    auditor = client_of("auditor")
    first, second = (auditor.get(f"/audit?question=events&page={number}").text for number in (1, 2))
    assert ("Page 1<" in first, 'rel="next"' in first) == (True, True)
    assert ("Page 2 of 2" in second, 'rel="next"' in second) == (True, False)
