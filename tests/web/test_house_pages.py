from io import BytesIO

import pytest
from playwright.sync_api import expect
from precast.web.schema_forms.form import SchemaForm

from precast.design.house.description import Columns, General, House, Storey
from precast.exchange.house import example_house, read_house, write_house
from precast.plant.houses import add_house
from precast.plant.projects import start_project
from precast.store.models.projects import Project
from tests.support.houses import any_house, beam, box

BOX = House.read(box())


@pytest.fixture
def project(works):
    with works.writing() as tx:
        start_project(tx, "Home")


@pytest.fixture
def kept(works, project):
    with works.writing() as tx:
        add_house(tx, tx.get(Project, 1), BOX)


@pytest.fixture
def engineer(project, client_of):
    return client_of("engineer")


def typed(schema, given, **more):
    return (
        SchemaForm(schema, {key: value for key, value in given.to_json().items() if key in schema.model_fields}).typed
        | more
    )


def described(client):
    return read_house("house.toml", client.get("/houses/1/toml").data)


@pytest.mark.parametrize("house", [example_house(), House.read(any_house(0))], ids=["example", "irregular"])
def test_the_forms_alone_describe_a_whole_house(engineer, house):
    assert engineer.post("/projects/1/houses/new", data=typed(General, house)).location == "/houses/1"
    assert "Place the columns first" in engineer.get("/houses/1").text
    engineer.post("/houses/1/edit/columns", data=typed(Columns, house))
    for number, storey in enumerate(house.storeys, 1):
        assert engineer.post(f"/houses/1/edit/{number}", data=typed(Storey, storey)).status_code == 303
    assert described(engineer) == house
    assert "members, to NBR 6118:2014" in engineer.get("/houses/1").text


def test_a_file_is_sent_and_each_member_has_its_page_and_report(engineer, client_of):
    engineer.post("/projects/1/houses", data={"file": (BytesIO(write_house(BOX).encode()), "box.toml")})
    auditor = client_of("auditor", "pt_BR")
    for name in ("L1", "V1", "P1-1", "S-P1"):
        page = auditor.get("/houses/1/member", query_string={"name": name}).text
        assert ("<svg" in page, "Lista de barras" in page, "Criar a marca" in page) == (True, True, False)
    for path in ("report?name=V1", "drawings"):
        assert auditor.get(f"/houses/1/{path}").data.startswith(b"%PDF")
    assert auditor.get("/houses/1/member?name=V9").status_code == 404


def test_a_draft_whose_members_do_not_meet_is_kept_and_says_why(kept, engineer):
    draft = House.read(box(beams=[beam("V1", "x", 0, (0, 6))]))
    page = engineer.post("/houses/1/edit/toml", data={"toml": write_house(draft)}, follow_redirects=True)
    assert "meets no column or beam" in page.text
    assert described(engineer) == draft
    assert engineer.get("/houses/1/report").status_code == 422


def test_a_fault_or_anothers_change_loses_nothing_that_was_typed(kept, engineer):
    refused = engineer.post("/houses/1/edit/toml", data={"toml": 'name = "Mine"\nfck_mpa = 3 0'})
    assert (refused.status_code, "fck_mpa = 3 0" in refused.text) == (422, True)
    engineer.post("/houses/1/edit/general", data=typed(General, BOX, fck_mpa="35", based_on="1"))
    stale = engineer.post("/houses/1/edit/general", data=typed(General, BOX, fck_mpa="40", based_on="1"))
    assert ("revision 2 meanwhile" in stale.text, 'value="40"' in stale.text) == (True, True)
    assert described(engineer).fck_mpa == 35


def test_a_member_becomes_a_mark_in_one_step_which_outlives_its_building(kept, engineer):
    page = engineer.post("/houses/1/mark?name=P1-1", follow_redirects=True)
    assert (page.request.path, "Demoulding" in page.text) == ("/marks/1", True)
    assert engineer.post("/houses/1/mark?name=P1-1").status_code >= 400
    assert engineer.post("/houses/1/mark?name=V1", data={"based_on": "7"}).status_code == 409
    engineer.post("/houses/1/remove")
    assert [engineer.get(path).status_code for path in ("/houses/1", "/marks/1")] == [404, 200]


def test_a_member_from_a_calculator_becomes_the_mark_that_was_typed(project, page_of):
    page = page_of("engineer")
    page.goto("/calculators/column")
    page.fill("[name=name]", "P77")
    page.fill("[name=hy_mm]", "25")
    expect(page.locator("#preview")).to_contain_text("0.2\xa0m³")
    page.get_by_role("button", name="Make it a mark").click()
    expect(page.locator("h1")).to_contain_text("P77")


def test_the_plan_follows_the_typing(kept, page_of):
    page = page_of("engineer")
    page.goto("/houses/1/edit/columns")
    page.fill("[name='columns.3.x_mm']", "5")
    expect(page.locator("#preview")).to_contain_text("P4: meets no beam")
