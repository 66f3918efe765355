"""The plant's record written into a model, in the standard property sets for precast pieces."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import ifcopenshell
from ifcopenshell import entity_instance as Entity

from precast.calc.checks import Status
from precast.design.mark import Mark
from precast.exchange.ifc.authoring import NewModel, create_rooted
from precast.exchange.ifc.opening import open_model
from precast.exchange.job import Place

Properties = Mapping[str, tuple[str, object]]


@dataclass(frozen=True, slots=True)
class PieceRecord:
    """`verdict` is that of the record on the day `assessed_on`. `volume` is in mm³ and `weight` in N."""

    serial: str
    mark: Mark
    state: str
    verdict: Status
    assessed_on: date
    on_hold: bool = False
    lot: str | None = None
    cast_on: date | None = None
    erected_on: date | None = None
    place: Place | None = None
    volume: float | None = None
    weight: float | None = None


def write_back(name: str, content: bytes, records: Sequence[PieceRecord]) -> bytes:
    """The imported model, with each record on the element that its place came from."""
    model = open_model(name, content)
    elements: dict[str | None, list[Entity]] = defaultdict(list)
    for element in model.by_type("IfcElement"):
        elements[element.GlobalId].append(element)
    for record in records:
        if record.place and (found := elements[record.place.guid]):
            _attach(model, found.pop(0), record)
    return str(model.to_string()).encode()


def write_new(project: str, records: Sequence[PieceRecord]) -> bytes:
    """An IFC4 model of the pieces, in which one that has a place is a box."""
    new = NewModel(project)
    for record in records:
        element = new.add_piece(record.serial, record.mark, record.place, record.volume, record.weight)
        _attach(new.model, element, record)
    return new.finish()


def _attach(model: ifcopenshell.file, element: Entity, record: PieceRecord) -> None:
    for name, properties in _property_sets(record, model.schema == "IFC2X3").items():
        earlier = _detach(model, element, name)
        kept = [each for each in earlier if each.Name not in properties]
        for replaced in [each for each in earlier if each.Name in properties and not model.get_total_inverses(each)]:
            model.remove(replaced)
        written = [
            model.create_entity("IfcPropertySingleValue", Name=key, NominalValue=model.create_entity(kind, value))
            for key, (kind, value) in properties.items()
            if value is not None
        ]
        definition = create_rooted(model, "IfcPropertySet", element, Name=name, HasProperties=[*kept, *written])
        create_rooted(
            model, "IfcRelDefinesByProperties", element, RelatedObjects=[element], RelatingPropertyDefinition=definition
        )


def _property_sets(record: PieceRecord, is_ifc2x3: bool) -> dict[str, Properties]:
    """IFC2X3 has no set for dates or condition, so it gets IFC4's beside its own, with the dates as labels."""
    day, moment = ("IfcLabel", "IfcLabel") if is_ifc2x3 else ("IfcDate", "IfcDateTime")
    identity: Properties = {
        "SerialNumber": ("IfcIdentifier", record.serial),
        "ProductionLotId": ("IfcIdentifier", record.lot),
    }
    fabrication: Properties = {
        **identity,
        "PieceMark": ("IfcLabel", record.mark.name),
        "AsBuiltLocationNumber": ("IfcLabel", record.place.name if record.place and record.erected_on else None),
        "ActualProductionDate": (moment, _moment(record.cast_on)),
        "ActualErectionDate": (moment, _moment(record.erected_on)),
    }
    condition: Properties = {
        "AssessmentDate": (day, record.assessed_on.isoformat()),
        "AssessmentCondition": ("IfcLabel", record.verdict.value),
        "AssessmentDescription": ("IfcText", f"{record.state}, on hold" if record.on_hold else record.state),
    }
    sets = {"Pset_PrecastConcreteElementFabrication": fabrication, "Pset_Condition": condition}
    return sets | {"Pset_PrecastConcreteElementGeneral": identity} if is_ifc2x3 else sets


def _moment(day: date | None) -> str | None:
    return day.strftime("%Y-%m-%dT%H:%M:%S") if day else None


def _detach(model: ifcopenshell.file, element: Entity, name: str) -> list[Entity]:
    """Takes a set off this element alone, since others may share it, and returns its properties."""
    for relation in element.IsDefinedBy:
        definition = relation.RelatingPropertyDefinition if relation.is_a("IfcRelDefinesByProperties") else None
        if isinstance(definition, Entity) and definition.is_a("IfcPropertySet") and definition.Name == name:
            properties = list(definition.HasProperties)
            if others := [each for each in relation.RelatedObjects if each != element]:
                relation.RelatedObjects = others
            else:
                model.remove(relation)
                if not model.get_total_inverses(definition):
                    model.remove(definition)
            return properties
    return []
