"""`precast import` of real models. The figures are those published with the samples."""

import pytest

MODELS = {
    "balconies.ifc": (3, 3, 3.145),
    "hall.ifc": (235, 139, 334.051),
    "hollowcore_archicad.ifczip": (44, None, 101.672),
    "revision_a.ifc": (25, 25, 19.512),
    "revision_b.ifc": (25, 25, 19.512),
    "supplier_mixed.ifc": (106, 56, 9.862),
}


@pytest.mark.parametrize("name", MODELS)
def test_a_model_gives_its_pieces_marks_and_volume(precast, shared, works, name):
    pieces, marks, volume = MODELS[name]
    totals = precast("import", shared / "samples/ifc" / name, "--project", "Model", "--json").json
    listed = precast("pieces", "--project", "Model", "--json").json
    assert (totals["pieces"], totals["added"], len(listed)) == (pieces, pieces, pieces)
    assert totals["marks"] == len({piece["mark"] for piece in listed})
    assert totals["marks"] == marks if marks else totals["marks"] < pieces
    assert [totals["volume_m3"], sum(piece["volume_m3"] for piece in listed)] == pytest.approx([volume] * 2, rel=0.005)
    assert precast("release", listed[0]["mark"], "--project", "Model").code == 1


def test_a_model_cut_short_stores_nothing(precast, shared, works, tmp_path):
    whole = (shared / "samples/ifc/revision_a.ifc").read_bytes()
    (tmp_path / "cut.ifc").write_bytes(whole[: len(whole) * 9 // 10])
    refused = precast("import", tmp_path / "cut.ifc", "--project", "Model", "--json")
    assert (refused.code, "cut.ifc" in refused.json["error"], works.serials()) == (2, True, [])
