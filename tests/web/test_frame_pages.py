from io import BytesIO

import pytest
from playwright.sync_api import expect
from precast.web.schema_forms.form import SchemaForm

from precast.design.frame.description import Frame
from precast.exchange.toml_frame import read_frame, write_frame
from precast.store.models.projects import ProjectMark
from tests.support.frames import BEAM, COLUMN, of_marks
from tests.support.works import listed


@pytest.fixture
def engineer(works, client_of):
    works.import_marks(listed(COLUMN), listed(BEAM))
    return client_of("engineer")


def typed(frame, **more):
    return SchemaForm(Frame, frame).typed | more


def test_a_frame_goes_from_the_form_to_the_marks_and_says_when_they_change(engineer, works, client_of):
    assert "The project has no frame yet" in engineer.get("/projects/1/frames").text
    assert engineer.post("/projects/1/frames/new", data=typed(of_marks())).location == "/frames/1"
    assert "These marks do not have its forces: P-01" in engineer.get("/").text
    assert "/frames/1/forces" not in client_of("auditor").get("/frames/1").text
    assert "New revisions, to be released: P-01" in engineer.post("/frames/1/forces", follow_redirects=True).text
    works.import_marks(listed(BEAM.changed(fck_mpa=45)), keep_others=True)
    for page in ("/frames/1", "/projects/1/frames"):
        assert "Out of date: these marks changed after it was analysed: V-01" in engineer.get(page).text
    assert "lacks the present forces of frame A" in engineer.get("/marks/1").text
    assert "Out of date" not in engineer.post("/frames/1/analysis", follow_redirects=True).text
    assert engineer.get("/frames/1/calculation").data.startswith(b"%PDF")
    assert read_frame("A.toml", engineer.get("/frames/1/toml").data) == of_marks()
    assert "Frame A was removed" in engineer.post("/frames/1/removal", follow_redirects=True).text


def test_a_fault_stands_beside_its_field_and_nothing_typed_is_lost(engineer):
    page = engineer.post("/projects/1/frames/new", data=typed(of_marks(name="<i>"), **{"columns.0.mark": "P-99"}))
    assert page.status_code == 422
    assert 'id="field-columns.0.mark-error">there is no mark “P-99”' in page.text
    assert 'value="&lt;i&gt;"' in page.text


def test_a_file_opens_in_the_form_of_the_frame_that_it_replaces(engineer):
    engineer.post("/projects/1/frames/new", data=typed(of_marks()))
    file = BytesIO(write_frame(of_marks(wind_kn=[33]))), "frame.toml"
    page = engineer.post("/projects/1/frames/upload", data={"file": file}).text
    assert 'action="/frames/1/edit"' in page
    assert 'name="wind_kn" value="33"' in page


def test_the_verdict_follows_the_typing(works, page_of):
    works.import_marks()
    page = page_of("engineer")
    page.goto("/projects/1/frames/new")
    verdict = page.locator("#preview [role=status] .badge")
    expect(verdict).to_have_class("badge unverified")
    page.fill("[name=wind_kn]", "10")
    page.fill("[name=erection_wind_kn_per_m]", "0,5")
    expect(verdict).to_have_class("badge pass")
    page.click(".with-ticked button.primary")
    expect(page.locator("h1 .badge")).to_have_class("badge pass")


@pytest.mark.demo
def test_the_demo_sheds_columns_are_verified_by_its_frame(works, client_of):
    assert "has this frame&#39;s forces" in client_of("auditor").get("/frames/1").text
    with works.reading() as tx:
        columns = [tx.get(ProjectMark, number).revision for number in (1, 2, 3)]
    assert [(bool(each.released_at), bool(each.verified_elsewhere)) for each in columns] == [(1, 0), (1, 0), (1, 1)]
