BEAM = """
b_cm = 20
h_cm = 50
fck_mpa = 30
span_range_m = [4, 5]
spans = [{ length_m = 5, dead_kn_per_m = 12 }]
"""


def test_a_file_is_compared_and_a_typed_key_replaces_its_own(precast, tmp_path):
    (file := tmp_path / "beam.toml").write_text(BEAM)
    ran = precast("compare", "h_mm=600", "--file", file, "--pdf", tmp_path / "beam.pdf", "--json")
    assert ran.code == 0
    assert [each["code"] for each in ran.json["codes"]] == ["nbr6118-2003", "nbr6118-2014", "en1992-fr"]
    assert round(ran.json["codes"][0]["bill"]["concrete_m3"], 3) == 0.624  # 0.2 × 0.6 × 5.2
    assert (tmp_path / "beam.pdf").read_bytes().startswith(b"%PDF")


def test_a_beam_that_fails_under_a_code_is_a_no(precast):
    ran = precast("compare", "b_cm=15", "h_cm=30", "fck_mpa=30", "spans.0.length_m=6", "spans.0.dead_kn_per_m=9")
    assert ran.code == 1
    assert "Deflection with creep (span 1)" in ran.out


def test_with_no_inputs_it_shows_an_example(precast):
    ran = precast("compare")
    assert (ran.code, "precast compare b_mm=200" in ran.err) == (2, True)
