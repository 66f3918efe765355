from dataclasses import replace
from datetime import date

import ifcopenshell
import pytest
from ifcopenshell.util.element import get_psets
from ifcopenshell.util.pset import get_template

from precast.calc.checks import Status
from precast.exchange.ifc.writer import PieceRecord, write_back, write_new
from precast.exchange.job import Place
from precast.exchange.reading import read_job
from tests.support.models import Model, errors_in
from tests.support.site import A1, A2, build
from tests.support.works import BEAM

RECORD = PieceRecord(
    "SHE-0001", BEAM, "erected", Status.PASS, date(2027, 4, 2), lot="L-1", cast_on=date(2027, 3, 1), volume=1.35e9
)
STANDARD_SETS = {"IFC2X3": "Pset_PrecastConcreteElementGeneral", "IFC4": "Pset_PrecastConcreteElementFabrication"}


def sets_by_guid(content):
    model = ifcopenshell.file.from_string(content.decode())
    return {element.GlobalId: get_psets(element) for element in model.by_type("IfcElement")}


def condition_of(sets):
    return sets["Pset_Condition"]["AssessmentDescription"], sets["Pset_Condition"]["AssessmentCondition"]


def records_for(name, content):
    places = [(each.mark, place) for each in read_job(name, content).marks for place in each.places]
    return [replace(RECORD, serial=f"S-{n}", mark=mark, place=place) for n, (mark, place) in enumerate(places)]


@pytest.mark.parametrize("schema", STANDARD_SETS)
def test_writing_twice_leaves_one_valid_record_and_the_models_own_properties(schema):
    model = Model(schema)
    beams = [model.add("IfcBeam", model.box(7500, 300, 600), at=(0, y, 0)) for y in (0, 5000)]
    designed = model.file.createIfcPropertySingleValue("TypeDesignator", None, model.file.createIfcLabel("RB"))
    shared_set = model.file.createIfcPropertySet(
        "1" * 22, model.project.OwnerHistory, STANDARD_SETS[schema], None, [designed]
    )
    model.relate("IfcRelDefinesByProperties", beams, shared_set)
    records = records_for("a.ifc", model.content())
    once = write_back("a.ifc", model.content(), records)
    twice = write_back("a.ifc", once, [replace(record, state="accepted") for record in records])
    for number, beam in enumerate(beams):
        sets = sets_by_guid(twice)[beam.GlobalId]
        assert {"SerialNumber": f"S-{number}", "TypeDesignator": "RB"}.items() <= sets[STANDARD_SETS[schema]].items()
        assert condition_of(sets) == ("accepted", "pass")
    assert twice.count(b"'Pset_Condition'") == twice.count(b"2027-03-01T00:00:00") == 2
    assert len(errors_in(twice)) == len(errors_in(model.content()))


def test_a_real_model_gains_every_serial_and_no_error(shared):
    name = "balconies.ifc"
    content = (shared / "samples/ifc" / name).read_bytes()
    records = records_for(name, content)
    written = write_back(name, content, records)
    assert written.count(b"'Pset_PrecastConcreteElementFabrication'") == len(records)
    assert len(errors_in(written)) <= len(errors_in(content))


def test_a_project_with_no_model_gets_a_valid_one_that_reads_back():
    place = Place((100, 3750, 3300), (7500, 300, 600), ((0, 1, 0), (-1, 0, 0), (0, 0, 1)), storey="Térreo")
    content = write_new("Galpão d'Água", [replace(RECORD, place=place), replace(RECORD, serial="SHE-0002")])
    assert errors_in(content) == []
    (beam,) = read_job("a.ifc", content).marks
    assert (beam.mark.name, beam.quantity, beam.mark.section, beam.mark.fck_mpa) == ("V-01", 2, BEAM.section, 40)
    assert [replace(each, guid=None) for each in beam.places] == [place]


def test_the_command_writes_the_record_into_the_imported_model(precast, works, tmp_path):
    model = Model()
    beam = model.add("IfcBeam", model.box(7500, 300, 600), Mark="V-01")
    works.import_marks()
    (tmp_path / "in.ifc").write_bytes(model.content())
    precast("import", tmp_path / "in.ifc", "--project", "Shed")
    works.advance("SHE-0001", "erected")
    assert precast("pieces", "--project", "Shed", "--out", tmp_path / "out.ifc").code == 0
    sets = sets_by_guid((tmp_path / "out.ifc").read_bytes())[beam.GlobalId]
    made = sets[STANDARD_SETS["IFC4"]]
    assert (made["SerialNumber"], made["ProductionLotId"]) == ("SHE-0001", "L-1")
    assert condition_of(sets) == ("erected", "unverified")  # no one has measured it
    assert made["ActualProductionDate"] == made["ActualErectionDate"]


def test_the_browser_gets_each_verdict_in_properties_that_ifc4_defines(works, precast, client_of):
    build(works, "erected", [A1, A2])
    precast("measure", A1, "plumb=3")
    precast("measure", A2, "plumb=30")
    content = client_of("site").get("/projects/1/pieces.ifc").data
    assert errors_in(content) == []
    model, templates = ifcopenshell.file.from_string(content.decode()), get_template("IFC4")
    by_serial = {element.Tag: get_psets(element) for element in model.by_type("IfcColumn")}
    assert [condition_of(by_serial[each]) for each in (A1, A2)] == [("erected", "pass"), ("erected, on hold", "fail")]
    for written in model.by_type("IfcPropertySet"):
        defined = {(p.Name, p.PrimaryMeasureType) for p in templates.get_by_name(written.Name).HasPropertyTemplates}
        assert {(p.Name, p.NominalValue.is_a()) for p in written.HasProperties} <= defined
