import json
import re
from io import BytesIO
from zipfile import ZipFile

import pytest

from precast.calc.errors import BadInput
from precast.design.assessment import assess
from precast.exchange.job import NothingPrecast, ReadingOptions
from precast.exchange.reading import read_job
from tests.support.models import Model

SAMPLES = ["balconies.ifc", "hall.ifc", "hollowcore_archicad.ifczip", "revision_a.ifc", "supplier_mixed.ifc"]


def read(model, **answers):
    return read_job("model.ifc", model.content(), ReadingOptions(**answers))


def sizes(mark):
    return mark.length_mm, mark.envelope.width, mark.envelope.depth


def one_beam(**options):
    model = Model(**options)
    model.add("IfcBeam", model.box(7500, 300, 600), at=(1000, 0, 3000), turn=90, volume=1.35, Mark="Viga nº 1")
    return model


@pytest.mark.parametrize("name", SAMPLES)
def test_a_real_model_gives_its_known_figures_and_unverified_marks(shared, name):
    expected = json.loads((shared / "samples/expected.json").read_text())[f"ifc/{name}"]
    marks = read_job(name, (shared / "samples/ifc" / name).read_bytes()).marks
    assert sum(each.quantity for each in marks) == sum(len(each.places) for each in marks) == expected["pieces"]
    assert sum(each.quantity * each.mark.volume_m3 for each in marks) == pytest.approx(expected["volume_m3"], abs=1e-3)
    assert expected["marks"] in (0, len(marks))
    assert {assess(each.mark).status for each in marks} == {"unverified"}


def test_a_revision_in_which_every_guid_differs_only_moves_the_nine_slabs_that_rose(shared, precast):
    first, second = (shared / f"samples/ifc/revision_{letter}.ifc" for letter in "ab")
    precast("import", first, "--project", "Flats")
    totals = precast("import", second, "--project", "Flats", "--json").json
    assert [totals[key] for key in ("pieces", "added", "changed", "removed")] == [25, 0, 9, 0]


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
@pytest.mark.parametrize(
    ("length", "volume"), [("MILLI", "MILLI"), (None, None), ("CENTI", None), ("foot", "cubic foot")]
)
def test_a_beam_is_the_same_in_any_declared_units(schema, length, volume):
    (beam,) = read(one_beam(schema=schema, length=length, volume=volume)).marks
    assert (beam.mark.name, beam.mark.kind, beam.mark.fck_mpa) == ("Viga nº 1", "beam", 40)
    assert (*sizes(beam.mark), beam.mark.volume_m3) == pytest.approx((7500, 300, 600, 1.35), rel=1e-3)
    assert beam.mark.section == beam.mark.envelope
    (place,) = beam.places
    assert (place.centre, place.axes, place.storey) == ((850, 3750, 3300), ((0, 1, 0), (-1, 0, 0), (0, 0, 1)), "Térreo")


@pytest.mark.parametrize(("stated", "volume"), [(1.2, 1.2), (None, 1.35), (47.7, 1.35), (1.35e-9, 1.35)])
def test_a_stated_volume_is_trusted_unless_the_shape_belies_it(stated, volume):
    model = Model()
    model.add("IfcBeam", model.box(7500, 300, 600), volume=stated)
    assert read(model).marks[0].mark.volume_m3 == pytest.approx(volume)


@pytest.mark.parametrize(("kilograms", "kilonewtons"), [(3375.0, 33.097), (3.375, None), (0.0, None)])
def test_a_weight_that_no_concrete_could_have_is_not_taken(kilograms, kilonewtons):
    model = Model()
    model.add("IfcBeam", model.box(7500, 300, 600), Weight=kilograms)
    assert read(model).marks[0].mark.weight_kn == kilonewtons


@pytest.mark.parametrize(
    ("material", "name", "properties", "taken"),
    [
        ("Concrete - Precast Concrete - 35 MPa", "M_Rectangular Beam:300x600:351234", {}, True),
        ("Stahlbeton Fertigteil", "", {}, True),
        ("Béton préfabriqué", "", {}, True),
        ("Hormigón", "Viga prefabricada", {}, True),
        (None, "M_Precast-Rectangular Beam:300x600", {}, True),
        ("Concrete", "", {"ConstructionMethod": "Precast"}, True),
        ("Concrete", "", {}, False),
        ("Concreto moldado in loco", "Viga pré-moldada", {}, False),
        ("Precast concrete", "", {"ConstructionMethod": "In-Situ"}, False),
        ("Prefab staal", "Prefab ligger", {}, False),
    ],
)
def test_precast_is_told_by_a_flag_a_material_or_a_family(material, name, properties, taken):
    model = one_beam()
    model.add("IfcBeam", model.box(6000, 200, 400), material, name, **properties)
    job = read(model)
    assert len(job.marks) == 1 + taken
    assert sum(group.count for group in job.groups if not group.taken) == 1 - taken


def test_the_user_may_take_what_was_left_out_of_a_model_with_nothing_precast():
    model = Model()
    model.add("IfcColumn", model.box(400, 300, 5000), "Concrete")
    with pytest.raises(NothingPrecast, match="nothing says that they are precast") as refused:
        read(model)
    (column,) = read(model, groups={refused.value.groups[0].key: True}).marks
    assert (column.mark.kind, *sizes(column.mark)) == ("column", 5000, 300, 400)


@pytest.mark.parametrize(("flag", "pieces"), [("Precast", 2), ("", 2), ("Cast in place", 1)])
def test_a_cast_unit_is_one_piece_of_its_concrete_parts_alone(flag, pieces):
    model = one_beam(exporter="Tekla Structures")
    unit = model.add("IfcElementAssembly", None, None, "WALL", **{"Cast unit type": flag})
    unit.Tag = "W/1"
    parts = [
        model.add("IfcBeam", model.box(6000, 200, 3000), "CONCRETE/C45/55", volume=3.6),
        model.add("IfcBeam", model.box(6000, 100, 200), "CONCRETE/C45/55", at=(0, 200, 0), volume=0.12),
        model.add("IfcBeam", model.box(100, 100, 4000), "STEEL/S235", volume=0.04),
    ]
    model.relate("IfcRelAggregates", unit, parts)
    marks = read(model).marks
    assert len(marks) == pieces
    for wall in (each.mark for each in marks[1:]):
        assert (wall.name, wall.kind, wall.volume_m3, wall.fck_mpa, wall.section) == ("W/1", "panel", 3.72, 45, None)
        assert sizes(wall) == (6000, 3000, 300)


@pytest.mark.parametrize(("height", "pieces"), [(99, 1), (100, 2)])
def test_a_piece_has_at_least_a_litre_of_concrete(height, pieces):
    model = one_beam()
    model.add("IfcBeam", model.box(100, 100, height), volume=height / 1e5)
    assert len(read(model).marks) == pieces


def test_the_beams_of_a_beam_system_are_each_a_piece():
    model = Model()
    system = model.add("IfcElementAssembly", None, None)
    system.PredefinedType = "BEAM_GRID"
    purlins = [model.add("IfcBeam", model.box(6000, 100, 300), name="Terça", at=(0, y, 0)) for y in (0, 2000)]
    model.relate("IfcRelAggregates", system, purlins)
    assert [(each.mark.kind, each.quantity) for each in read(model).marks] == [("purlin", 2)]


def slabs(*holes_and_turns):
    model = Model()
    for number, (hole, turn) in enumerate(holes_and_turns):
        slab = model.add("IfcSlab", model.box(6000, 1200, 200), at=(number * 9000, 0, 0), turn=turn)
        model.cut(slab, model.box(300, 300, 400, at=(*hole, -100)))
    return {each.mark.name: each.quantity for each in read(model).marks}


def test_identical_pieces_share_a_mark_however_they_are_turned():
    assert list(slabs(((500, 100), 0), ((500, 100), 37), ((5200, 800), 90)).values()) == [3]


@pytest.mark.parametrize("hole", [(2000, 100), (500, 800)], ids=["moved", "mirrored"])
def test_a_piece_with_its_opening_elsewhere_is_another_mark_and_renames_no_other(hole):
    alone, together = slabs(((500, 100), 0)), slabs((hole, 0), ((500, 100), 0))
    assert len(together) == 2
    assert alone.keys() < together.keys()
    assert re.fullmatch("L600-[0-9A-F]{3}", next(iter(alone)))


def test_a_slab_drawn_askew_gets_its_own_sizes():
    model = Model()
    model.add("IfcSlab", model.extrusion([(0, 0), (4000, 3000), (3400, 3800), (-600, 800)], 150))
    assert sizes(read(model).marks[0].mark) == (5000, 1000, 150)


def test_a_profile_that_runs_from_end_to_end_is_the_section():
    model = Model()
    tee = [(-50, 0), (50, 0), (50, 400), (200, 400), (200, 500), (-200, 500), (-200, 400), (-50, 400)]
    model.add("IfcBeam", model.extrusion(tee, 8000, model.axes(z=(1, 0, 0), x=(0, 1, 0))), Mark="T")
    model.add(
        "IfcPile", model.extrusion(model.file.createIfcCircleProfileDef("AREA", None, None, 150.0), 9000), Mark="E"
    )
    pile, beam = (each.mark.section for each in read(model).marks)
    assert (beam.mean_area, beam.top_flange_width, beam.web_width, pile.diameter_mm) == (80_000, 400, 100, 300)


def test_a_hollow_core_slab_modelled_solid_gets_no_section():
    model = Model()
    model.add("IfcSlab", model.box(6000, 1200, 200), "Concreto", "Laje alveolar")
    mark = read(model).marks[0].mark
    assert (mark.hollow_core, mark.section) == (True, None)


def test_a_mapped_and_clipped_beam_is_as_long_as_what_is_left():
    model = Model()
    file = model.file
    beyond = file.createIfcHalfSpaceSolid(file.createIfcPlane(model.axes((7000, 0, 0), (1, 0, 0), (0, 1, 0))), False)
    clipped = file.createIfcBooleanClippingResult("DIFFERENCE", model.box(7500, 300, 600), beyond)
    family = file.createIfcRepresentationMap(model.axes(), model.shape(clipped))
    shift = file.createIfcCartesianTransformationOperator3D(None, None, model.point(0, 0, 1000))
    model.add("IfcBeam", file.createIfcMappedItem(family, shift))
    (beam,) = read(model).marks
    assert (*sizes(beam.mark), beam.mark.volume_m3, beam.places[0].centre) == (7000, 300, 600, 1.26, (3500, 150, 1300))


def test_an_unusual_profile_is_meshed():
    model = Model()
    profile = model.file.createIfcIShapeProfileDef("AREA", None, None, 400.0, 900.0, 120.0, 150.0)
    model.add("IfcBeam", model.extrusion(profile, 10_000, model.axes(z=(1, 0, 0), x=(0, 1, 0))), turn=30)
    mark = read(model).marks[0].mark
    assert (*sizes(mark), mark.volume_m3) == (10_000, 400, 900, 1.92)


def test_a_place_is_named_by_its_grid_lines():
    model = one_beam()
    model.add("IfcColumn", model.box(400, 400, 5000), at=(7800, 7300, 0), Mark="P1")
    axis = model.file.createIfcGridAxis
    grid = model.file.createIfcGrid("0" * 22)
    grid.UAxes = [axis(tag, model.line((x, -900), (x, 9000)), True) for tag, x in (("1", 1000), ("2", 8000))]
    grid.VAxes = [axis(tag, model.line((0, y), (9000, y)), True) for tag, y in (("A", 0), ("B", 7500))]
    assert [each.places[0].name for each in read(model).marks] == ["2/B", "1/A-B"]


def test_different_pieces_under_one_mark_are_pointed_out_and_weigh_as_the_heaviest():
    model = one_beam()
    model.add("IfcBeam", model.box(2500, 300, 600), Mark="Viga nº 1")
    job = read(model)
    assert "Viga nº 1" in str(job.notes[0])
    assert (job.marks[0].mark.volume_m3, assess(job.marks[0].mark).weight) == pytest.approx((0.9, 1.35 * 25_000))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252"])
def test_accents_written_raw_are_kept(encoding):
    raw = re.sub(r"'Viga n[^']*'", "'Terça'", one_beam().content().decode())
    assert read_job("model.ifc", raw.encode(encoding)).marks[0].mark.name == "Terça"


def zipped(**members):
    with ZipFile(output := BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(f"{name}.ifc", content)
    return output.getvalue()


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda whole: whole[: len(whole) // 2], "is cut short"),
        (lambda whole: re.sub(rb"#\d+=IFCPOLYLINE.*\n", b"", whole), "is incomplete"),
        (lambda whole: zipped(model=whole)[:-30], "is damaged"),
        (lambda whole: zipped(a=whole, b=whole), "must hold one IFC model, not 2"),
        (lambda whole: whole.replace(b"'IFC4'", b"'CONFIG_CONTROL_DESIGN'"), "export it as IFC2X3 or IFC4"),
        (lambda whole: whole.replace(b".LENGTHUNIT.", b".TIMEUNIT."), "declares no unit of length"),
        (lambda whole: whole.replace(b",600.)", b",$)"), "does not follow the IFC schema"),
        (lambda whole: whole.replace(b".MILLI.", b"$"), "mark Viga nº 1: length_mm: must be at most"),
        (lambda whole: b"mark,kind\n", "is not an IFC model"),
    ],
)
def test_a_damaged_model_is_refused_by_name(damage, cause):
    with pytest.raises(BadInput, match=cause):
        read_job("model.ifc", damage(one_beam().content()))
