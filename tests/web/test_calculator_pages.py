import pytest

from precast.design.calculators import calculator, calculator_names

HANDLING = {"kind": "beam", "phase": "demoulding", "length_mm": "10", "weight_kn": "50", "overhang_mm": "0"}


@pytest.mark.parametrize("language", ["en", "pt_BR"])
def test_the_index_leads_to_every_calculator_with_its_example_worked(client_of, language):
    client = client_of("auditor", language)
    index = client.get("/calculators/").text
    for name in calculator_names():
        assert f'href="/calculators/{name}"' in index
        page = client.get(f"/calculators/{name}")
        assert (name, page.status_code) == (name, 200)
        assert calculator(name).clause in page.text
        assert 'class="figures"' in page.text


def test_a_calculation_is_held_in_its_address(client_of):
    page = client_of("site").get("/calculators/handling", query_string=HANDLING).text
    assert "105.6\xa0kN·m" in page  # 1.3 × 1.3 × 50 × 10 / 8
    assert "<svg" in page


def test_the_report_is_of_what_was_typed_and_a_fault_brings_the_form_back(client_of):
    client = client_of("engineer")
    assert client.get("/calculators/handling/report", query_string=HANDLING).data.startswith(b"%PDF")
    refused = client.get("/calculators/handling/report", query_string=HANDLING | {"overhang_mm": "6"})
    assert refused.status_code == 422
    assert "must be less than half of the length" in refused.text
    assert 'value="6"' in refused.text


def test_there_is_no_page_for_a_calculator_that_does_not_exist(client_of):
    assert client_of("engineer").get("/calculators/nothing").status_code == 404


def test_the_result_follows_the_typing(page_of):
    page = page_of("engineer")
    page.goto("/calculators/handling")
    page.fill("[name=length_mm]", "10")
    page.fill("[name=weight_kn]", "50")
    page.fill("[name=overhang_mm]", "0")
    page.locator("#preview dd", has_text="105.6").wait_for()
    with page.expect_download() as download:
        page.click("text=Download the PDF")
    assert download.value.suggested_filename == "handling.pdf"
