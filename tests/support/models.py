"""Small IFC models, shaped as other programs export them."""

from math import cos, radians, sin

import ifcopenshell
import ifcopenshell.guid
import ifcopenshell.validate
from ifcopenshell.api import aggregate, material, owner, pset, root, spatial, unit

FOOT = 304.8


def errors_in(content):
    logger = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(ifcopenshell.file.from_string(content.decode()), logger)
    return [statement["message"] for statement in logger.statements]


class Model:
    """Sizes are given in mm and volumes in m³, and written in the model's own units."""

    def __init__(self, schema="IFC4", exporter="Autodesk Revit 2024 (PTB)", length="MILLI", volume=None):
        self.file = file = ifcopenshell.file(schema=schema)
        organisation = owner.add_organisation(file)
        owner.add_person_and_organisation(file, owner.add_person(file), organisation)
        file.createIfcApplication(organisation, "1", exporter, "exporter")
        self.scale = 1 / {"MILLI": 1, "CENTI": 10, None: 1000, "foot": FOOT}[length]
        self.volume_scale = {None: 1, "MILLI": 1e9, "cubic foot": 1e9 / FOOT**3}[volume]
        self.project = root.create_entity(file, "IfcProject", name="Made up")
        unit.assign_unit(file, [self.unit("LENGTHUNIT", length), self.unit("VOLUMEUNIT", volume)])
        self.context = file.createIfcGeometricRepresentationContext(None, "Model", 3, 1e-5, self.axes())
        self.project.RepresentationContexts = [self.context]
        self.storey = root.create_entity(file, "IfcBuildingStorey", name="Térreo")
        aggregate.assign_object(file, [self.storey], self.project)

    def unit(self, kind, name):
        if name and name.islower():
            return unit.add_conversion_based_unit(self.file, name)
        return unit.add_si_unit(self.file, kind, name)

    def point(self, *coordinates):
        return self.file.createIfcCartesianPoint([each * self.scale for each in coordinates])

    def axes(self, at=(0, 0, 0), z=(0, 0, 1), x=(1, 0, 0)):
        directions = (self.file.createIfcDirection([float(each) for each in axis]) for axis in (z, x))
        return self.file.createIfcAxis2Placement3D(self.point(*at), *directions)

    def line(self, *corners):
        return self.file.createIfcPolyline([self.point(*corner) for corner in corners])

    def extrusion(self, profile, length, position=None):
        """`profile` is an IFC profile or a list of corners."""
        if isinstance(profile, list):
            outline = self.line(*profile)
            outline.Points = [*outline.Points, outline.Points[0]]
            profile = self.file.createIfcArbitraryClosedProfileDef("AREA", None, outline)
        up = self.file.createIfcDirection((0.0, 0.0, 1.0))
        return self.file.createIfcExtrudedAreaSolid(profile, position or self.axes(), up, length * self.scale)

    def box(self, x, y, z, at=(0, 0, 0)):
        return self.extrusion([(0, 0), (x, 0), (x, y), (0, y)], z, self.axes(at))

    def shape(self, solid):
        return self.file.createIfcShapeRepresentation(self.context, "Body", "SweptSolid", [solid])

    def add(
        self,
        ifc_class,
        solid,
        made_of="Concreto pré-moldado C40",
        name="",
        at=(0, 0, 0),
        turn=0,
        volume=None,
        **properties,
    ):
        file = self.file
        element = root.create_entity(file, ifc_class, name=name)
        element.Tag = str(350_000 + element.id())
        spatial.assign_container(file, [element], self.storey)
        along = (cos(radians(turn)), sin(radians(turn)), 0)
        element.ObjectPlacement = file.createIfcLocalPlacement(None, self.axes(at, x=along))
        if solid:
            element.Representation = file.createIfcProductDefinitionShape(None, None, [self.shape(solid)])
        if made_of:
            material.assign_material(file, [element], material=material.add_material(file, made_of))
        if volume:
            stated = file.createIfcQuantityVolume("NetVolume", None, None, volume * self.volume_scale)
            pset.add_qto(file, element, "BaseQuantities").Quantities = [stated]
        if properties:
            pset.edit_pset(file, pset.add_pset(file, element, "Identity Data"), properties=properties)
        return element

    def relate(self, ifc_class, *ends):
        self.file.create_entity(ifc_class, ifcopenshell.guid.new(), self.project.OwnerHistory, None, None, *ends)

    def cut(self, element, solid):
        opening = root.create_entity(self.file, "IfcOpeningElement")
        opening.ObjectPlacement = self.file.createIfcLocalPlacement(element.ObjectPlacement, self.axes())
        opening.Representation = self.file.createIfcProductDefinitionShape(None, None, [self.shape(solid)])
        self.relate("IfcRelVoidsElement", element, opening)

    def content(self):
        return self.file.to_string().encode()
