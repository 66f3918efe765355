BEAM = {
    "b_mm": "20",
    "h_mm": "50",
    "fck_mpa": "60",
    "spans.0#": "1",
    "spans.0.length_mm": "5",
    "spans.0.dead_kn_per_m": "12",
}


def test_a_code_that_does_not_cover_the_beam_says_so_beside_the_others(client_of):
    page = client_of("auditor", "pt_BR").get("/compare/", query_string=BEAM)
    assert page.status_code == 200
    assert "está fora do escopo da NBR 6118:2003" in page.text
    assert "EN 1992-1-1 6.2.3" in page.text


def test_the_report_is_a_pdf_and_a_fault_brings_the_form_back(client_of):
    client = client_of("engineer")
    assert client.get("/compare/report", query_string=BEAM).data.startswith(b"%PDF")
    refused = client.get("/compare/report", query_string=BEAM | {"bf_mm": "80"})
    assert refused.status_code == 422
    assert "a flange needs both its width and its thickness" in refused.text


def test_the_comparison_follows_the_typing(page_of):
    page = page_of("engineer")
    page.goto("/compare/")
    page.fill("[name=fck_mpa]", "60")
    page.locator("#preview td", has_text="outside the scope of NBR 6118:2003").wait_for()
