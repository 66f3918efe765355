"""The main job in a browser, from the upload to the dossier."""

import re

from playwright.sync_api import expect
from pypdf import PdfReader

SERIAL = "SHE-0001"


def press(page, name):
    page.get_by_role("main").get_by_role("button", name=re.compile(rf"^{name}( \(\d+\))?$")).click()


def refused(page, step, cause):
    page.goto(f"/pieces/{SERIAL}")
    if step == "Cast":
        page.get_by_role("combobox", name="Lot").fill("L-1")
    press(page, step)
    expect(page.get_by_role("alert")).to_contain_text(cause)


def make_good(page, cause):
    page.get_by_role("listitem").filter(has_text=cause).get_by_role("link", name="Go there").first.click()


def sign(page, stage):
    page.goto(f"/pieces/{SERIAL}")
    make_good(page, f"The {stage} checklist is not signed")
    press(page, "All conform")
    press(page, "Sign for 1 piece")
    expect(page.get_by_role("status")).to_be_visible()


def record_strength(page, results, purpose):
    page.goto("/lots/1")
    page.locator("[name=results]").fill(results)
    page.locator("[name=purpose]").select_option(purpose)
    press(page, "Record")
    expect(page.get_by_role("status")).to_be_visible()


def take(page, step, state):
    page.goto(f"/pieces/{SERIAL}")
    if step == "Cast":
        page.get_by_role("combobox", name="Lot").fill("L-1")
    press(page, step)
    expect(page.get_by_role("heading", level=1)).to_contain_text(state)


def test_four_roles_take_a_piece_from_upload_to_accepted_and_meet_a_refusal_at_each_gate(page_of, works, fixtures):
    engineer = page_of("engineer")
    engineer.goto("/import?project=Shed")
    engineer.set_input_files("[name=file]", fixtures / "lists/pecas.csv")
    press(engineer, "Preview")
    press(engineer, "Confirm the import")
    engineer.get_by_role("checkbox", name="V-02").check()
    press(engineer, "Release the ticked marks")
    expect(engineer.get_by_role("alert")).to_contain_text("V-02")
    engineer.get_by_role("checkbox", name="V-02").uncheck()
    engineer.get_by_role("checkbox", name="V-01").check()
    press(engineer, "Release the ticked marks")
    expect(engineer.get_by_text("Yes: released by engineer")).to_be_visible()

    inspector = page_of("inspector")
    refused(inspector, "Cast", "Reinforcement checklist is not signed")
    sign(inspector, "Reinforcement")
    sign(inspector, "Mould")
    take(inspector, "Cast", "Cast")

    sign(inspector, "Concreting")
    record_strength(inspector, "20.9", "release")
    refused(inspector, "Demould", "21")
    record_strength(inspector, "24 25", "release")
    take(inspector, "Demould", "Demoulded")

    for step, stage, state in (("Store", "Storage", "Stored"), ("Ship", "Transport", "Shipped")):
        refused(inspector, step, f"{stage} checklist is not signed")
        sign(inspector, stage)
        take(inspector, step, state)

    site = page_of("site", phone=True)
    for step, state in (("Receive", "Received"), ("Erect", "Erected")):
        site.goto(f"/hold?s={SERIAL}")
        site.locator("[name=cause]").select_option("damage")
        site.locator("form[action='/hold'] [name=reason]").fill("A chipped corner")
        site.locator("form[action='/hold'] button").click()
        refused(site, step, "on hold: A chipped corner")
        engineer.goto(f"/hold?s={SERIAL}")
        engineer.locator("form[action='/settle'] [value=use]").check()
        engineer.locator("form[action='/settle'] [name=approval]").fill("Approval 12")
        engineer.locator("form[action='/settle'] button").click()
        expect(engineer.get_by_role("status")).to_be_visible()
        take(site, step, state)

    sign(site, "Erection")
    refused(site, "Accept", "L-1")
    record_strength(inspector, "48 49 50 51 52 53", "design")
    take(site, "Accept", "Accepted")

    auditor = page_of("auditor")
    auditor.goto(f"/pieces/{SERIAL}")
    with auditor.expect_download() as download:
        auditor.get_by_role("link", name="Dossier").click()
    words = " ".join(" ".join(page.extract_text() for page in PdfReader(download.value.path()).pages).split())
    assert all(fact in words for fact in (SERIAL, "Accepted", "Approval 12", "engineer", "inspector", "Checkpoint"))
    assert works.serials("accepted") == [SERIAL]
