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
    """Exporters share one property set among many elements, so each is read once."""

    def __init__(self, model: ifcopenshell.file, units: Units) -> None:
        self.units = units
        applications = (
            f"{app.ApplicationFullName} {app.ApplicationIdentifier}" for app in model.by_type("IfcApplication")
        )
        self.exporter = " ".join(applications)
        self._sets: dict[int, dict[str, Stated]] = {}
        self._properties: dict[int, dict[str, Stated]] = {}
        self._materials: dict[int, list[str]] = {}

    def materials(self, element: Entity) -> list[str]:
        if element.id() not in self._materials:
            names = (tidy(material.Name or "") for material in get_materials(element) or () if material is not None)
            associated = list(dict.fromkeys(filter(None, names)))
            self._materials[element.id()] = associated or list(self._texts(element, _MATERIALS))
        return self._materials[element.id()]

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
        is_id = _PROGRAMS_ID.fullmatch(tag) or "revit" in self.exporter.lower()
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
            for definition in property_sets(element):
                if definition.id() not in self._sets:
                    self._sets[definition.id()] = dict(_stated_in(definition))
                properties |= self._sets[definition.id()]
        return (properties[name] for name in names if name in properties)


def property_sets(element: Entity) -> Iterator[Entity]:
    for relation in element.IsDefinedBy:
        if relation.is_a("IfcRelDefinesByProperties"):
            definition = relation.RelatingPropertyDefinition
            if isinstance(definition, tuple):
                yield from definition
            elif definition is not None:
                yield from definition.wrappedValue if definition.is_a("IfcPropertySetDefinitionSet") else [definition]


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
