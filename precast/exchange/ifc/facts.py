"""What a model states about an element: its materials, properties, volume, weight and mark."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import ifcopenshell
from ifcopenshell import entity_instance as Entity
from ifcopenshell.util.element import get_container, get_materials, get_type

from precast.exchange.ifc.opening import Units, size_of
from precast.exchange.words import fold, tidy

# Folded names, the most trusted first. Tekla's own “Volume” is rounded to 0.1 m³, so a property is never a volume.
_VOLUMES = ("netvolume", "net volume")
_WEIGHTS = (
    "assembly cast unit weight",
    "cast unit weight",
    "elementweight",
    "netweight",
    "weight",
    "gewicht",
    "peso",
    "massa",
)
_MARKS = (
    "assembly cast unit mark", "cast unit mark", "piecemark", "piece mark", "cast unit pos", "assembly mark",
    "assembly pos", "control mark", "mark", "marca", "merk", "kennzeichen", "marque", "repere", "contrassegno",
)  # fmt: skip
_METHODS = ("cast unit type", "castingmethod", "constructionmethod", "constructiontype")
_GRADES = ("strengthclass", "concrete grade", "betonkwaliteit", "betongute", "classe do concreto", "fck")
_MATERIALS = ("structural material", "material estrutural", "material estructural")
_WANTED = {*_MATERIALS, *_WEIGHTS, *_MARKS, *_METHODS, *_GRADES}
_PROGRAMS_ID = re.compile(r"(ID)?[0-9a-f]{8}-[0-9a-f-]{20,}|[0-9a-f]{32}|[\w$]{22}|\d{5,}", re.IGNORECASE)


class Stated(NamedTuple):
    value: object
    unit: Entity | None
    is_quantity: bool


class Facts:
    """Exporters share one property set or material among many elements, so each relation is read once."""

    def __init__(self, model: ifcopenshell.file, units: Units) -> None:
        self.units = units
        applications = model.by_type("IfcApplication")
        self.exporter = " ".join(f"{each.ApplicationFullName} {each.ApplicationIdentifier}" for each in applications)
        self._is_revit = "revit" in self.exporter.lower()
        self._by_relation: dict[int, dict[str, Stated]] = {}
        self._properties: dict[int, dict[str, Stated]] = {}
        self._materials = dict(_materials_by_element(model))

    def materials(self, element: Entity) -> list[str]:
        """Revit may give a material only as a property."""
        return self._materials.get(element.id()) or (list(self._texts(element, _MATERIALS)) if self._is_revit else [])

    def names(self, element: Entity) -> list[str]:
        """Its own name, and those of its family and type."""
        kind = get_type(element)
        return [name for name in (element.Name, element.ObjectType, kind and kind.Name) if name]

    def volume(self, element: Entity) -> float | None:
        return self._figure((each for each in self._named(element, _VOLUMES) if each.is_quantity), self.units.volume)

    def mass(self, element: Entity) -> float | None:
        return self._figure(self._named(element, _WEIGHTS), self.units.mass)

    def method(self, element: Entity) -> str:
        """Whatever the model says of how it is made, such as “Precast” or “Cast in place”."""
        return " ".join(self._texts(element, _METHODS))

    def grades(self, element: Entity) -> list[str]:
        return [*self.materials(element), *self._texts(element, _GRADES)]

    def mark(self, element: Entity) -> str | None:
        """A Tag is the mark in precast software; elsewhere it is the program's own id for the element."""
        if stated := next(self._texts(element, _MARKS), None):
            return stated
        tag = tidy(element.Tag or "")
        is_id = _PROGRAMS_ID.fullmatch(tag) or self._is_revit
        return None if is_id else tag or None

    def storey(self, element: Entity) -> str | None:
        container = get_container(element, ifc_class="IfcBuildingStorey")
        name = tidy(container.Name or "") if container else ""
        return None if name.lower() in ("", "undefined") else name

    def _figure(self, stated: Iterator[Stated], usual_unit: float) -> float | None:
        for value, unit, _ in stated:
            if isinstance(value, int | float) and value > 0:
                return value * (size_of(unit) or usual_unit)
        return None

    def _texts(self, element: Entity, names: Sequence[str]) -> Iterator[str]:
        values = (each.value for each in self._named(element, names) if type(each.value) in (str, int))
        return filter(None, (tidy(str(value)) for value in values))

    def _named(self, element: Entity, names: Sequence[str]) -> Iterator[Stated]:
        if (properties := self._properties.get(element.id())) is None:
            properties = self._properties[element.id()] = {}
            for relation in element.IsDefinedBy:
                if (number := relation.id()) not in self._by_relation:
                    self._by_relation[number] = dict(each for held in _sets_of(relation) for each in _stated_in(held))
                properties |= self._by_relation[number]
        return (properties[name] for name in names if name in properties)


def _materials_by_element(model: ifcopenshell.file) -> Iterator[tuple[int, list[str]]]:
    """A type's materials come first, so that an element's own replace them."""
    by_object: dict[int, list[str]] = {}
    for relation in model.by_type("IfcRelAssociatesMaterial"):
        if related := relation.RelatedObjects:
            names = (tidy(material.Name or "") for material in get_materials(related[0]) or () if material is not None)
            distinct = list(dict.fromkeys(filter(None, names)))
            by_object |= {each.id(): distinct for each in related}
    for relation in model.by_type("IfcRelDefinesByType"):
        if relation.RelatingType is not None and (inherited := by_object.get(relation.RelatingType.id())):
            yield from ((each.id(), inherited) for each in relation.RelatedObjects)
    yield from by_object.items()


def _sets_of(relation: Entity) -> Sequence[Entity]:
    held = relation.RelatingPropertyDefinition if relation.is_a("IfcRelDefinesByProperties") else None
    if held is None or isinstance(held, tuple):
        return held or ()
    return list(held.wrappedValue) if held.is_a("IfcPropertySetDefinitionSet") else [held]


def _stated_in(definition: Entity) -> Iterator[tuple[str, Stated]]:
    if definition.is_a("IfcElementQuantity"):
        for quantity in definition.Quantities or ():
            if quantity.is_a() in ("IfcQuantityVolume", "IfcQuantityWeight"):
                yield fold(quantity.Name or ""), Stated(quantity[3], quantity.Unit, True)
    elif definition.is_a("IfcPropertySet"):
        for each in definition.HasProperties or ():
            if (name := fold(each.Name or "")) in _WANTED:
                if each.is_a("IfcPropertySingleValue") and each.NominalValue:
                    yield name, Stated(each.NominalValue.wrappedValue, each.Unit, False)
                elif each.is_a("IfcPropertyEnumeratedValue") and each.EnumerationValues:
                    yield name, Stated(each.EnumerationValues[0].wrappedValue, None, False)
