"""A new IFC4 model, for a project that came from a list."""

from collections import defaultdict

import ifcopenshell
import ifcopenshell.guid
from ifcopenshell import entity_instance as Entity

from precast.calc.text import Text
from precast.calc.units import GRAVITY, M3
from precast.design.mark import Kind, Mark
from precast.exchange.job import Place

CLASSES = {
    Kind.BEAM: "IfcBeam",
    Kind.PURLIN: "IfcMember",
    Kind.COLUMN: "IfcColumn",
    Kind.SLAB: "IfcSlab",
    Kind.PANEL: "IfcWall",
    Kind.TILE: "IfcSlab",
    Kind.STAIR: "IfcStairFlight",
    Kind.PILE: "IfcPile",
    Kind.FOOTING: "IfcFooting",
    Kind.OTHER: "IfcBuildingElementProxy",
}
_UNITS = (("LENGTHUNIT", "MILLI", "METRE"), ("VOLUMEUNIT", None, "CUBIC_METRE"), ("MASSUNIT", "KILO", "GRAM"))


def create_rooted(model: ifcopenshell.file, ifc_class: str, like: Entity | None, **attributes: object) -> Entity:
    """With a new id, and the owner of `like`, which IFC2X3 requires."""
    owner = like.OwnerHistory if like else None
    return model.create_entity(ifc_class, GlobalId=ifcopenshell.guid.new(), OwnerHistory=owner, **attributes)


class NewModel:
    def __init__(self, name: str) -> None:
        self.model = model = ifcopenshell.file(schema="IFC4")
        self.context = model.create_entity(
            "IfcGeometricRepresentationContext", None, "Model", 3, 1e-3, self._axes((0, 0, 0))
        )
        units = model.create_entity(
            "IfcUnitAssignment", [model.create_entity("IfcSIUnit", None, *unit) for unit in _UNITS]
        )
        project = self._rooted("IfcProject", Name=name, RepresentationContexts=[self.context], UnitsInContext=units)
        self.building = self._part_of(self._part_of(project, "IfcSite", name), "IfcBuilding", name)
        self.storeys: dict[str | None, list[Entity]] = defaultdict(list)
        self.materials: dict[str, list[Entity]] = defaultdict(list)

    def add_piece(
        self, serial: str, mark: Mark, place: Place | None, volume: float | None, weight: float | None
    ) -> Entity:
        kind = str(Text(mark.kind.label))
        element = self._rooted(CLASSES[mark.kind], Name=mark.name, ObjectType=kind, Tag=serial)
        if place:
            self._put(element, place)
        figures = (
            ("IfcQuantityLength", "Length", mark.length_mm),
            ("IfcQuantityVolume", "NetVolume", volume and volume / M3),
            ("IfcQuantityWeight", "NetWeight", weight and weight / GRAVITY),
        )
        if stated := [
            self.model.create_entity(ifc, name, None, None, figure) for ifc, name, figure in figures if figure
        ]:
            quantities = self._rooted("IfcElementQuantity", Name="BaseQuantities", Quantities=stated)
            self._rooted("IfcRelDefinesByProperties", RelatedObjects=[element], RelatingPropertyDefinition=quantities)
        self.storeys[place.storey if place else None].append(element)
        self.materials["Precast concrete" + (f" C{mark.fck_mpa:g}" if mark.fck_mpa else "")].append(element)
        return element

    def finish(self) -> bytes:
        for storey, elements in self.storeys.items():
            container = self._part_of(self.building, "IfcBuildingStorey", storey) if storey else self.building
            self._rooted("IfcRelContainedInSpatialStructure", RelatedElements=elements, RelatingStructure=container)
        for name, elements in self.materials.items():
            material = self.model.create_entity("IfcMaterial", Name=name, Category="concrete")
            self._rooted("IfcRelAssociatesMaterial", RelatedObjects=elements, RelatingMaterial=material)
        return str(self.model.to_string()).encode()

    def _put(self, element: Entity, place: Place) -> None:
        create = self.model.create_entity
        length, width, depth = (max(float(side), 1.0) for side in place.size)
        along, across = (create("IfcDirection", [float(part) for part in axis]) for axis in place.axes[:2])
        element.ObjectPlacement = create("IfcLocalPlacement", None, self._axes(place.centre, along, across))
        profile = create("IfcRectangleProfileDef", "AREA", None, None, width, depth)
        box = create(
            "IfcExtrudedAreaSolid",
            profile,
            self._axes((0, 0, -length / 2)),
            create("IfcDirection", (0.0, 0.0, 1.0)),
            length,
        )
        body = create("IfcShapeRepresentation", self.context, "Body", "SweptSolid", [box])
        element.Representation = create("IfcProductDefinitionShape", Representations=[body])

    def _axes(self, origin: tuple[float, ...], z: Entity | None = None, x: Entity | None = None) -> Entity:
        point = self.model.create_entity("IfcCartesianPoint", [float(part) for part in origin])
        return self.model.create_entity("IfcAxis2Placement3D", point, z, x)

    def _part_of(self, whole: Entity, ifc_class: str, name: str) -> Entity:
        part = self._rooted(ifc_class, Name=name)
        self._rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=[part])
        return part

    def _rooted(self, ifc_class: str, **attributes: object) -> Entity:
        return create_rooted(self.model, ifc_class, None, **attributes)
