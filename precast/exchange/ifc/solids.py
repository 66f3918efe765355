"""The corners of an element's shape, read straight from the model.

Meshing a model takes minutes, nearly all of it on cuts that change no overall size. So the usual solids are read here,
and IfcOpenShell meshes only an unusual one, or an element whose volume the model does not state.
"""

from contextlib import suppress
from functools import cached_property, lru_cache
from typing import NamedTuple

import ifcopenshell
import numpy as np
from ifcopenshell import entity_instance as Entity
from numpy.typing import NDArray

Array = NDArray[np.float64]
_CIRCLE = np.array([(np.cos(angle), np.sin(angle)) for angle in np.linspace(0, 2 * np.pi, 16, endpoint=False)])
_SQUARE = np.array([(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)])
_FILLED_PROFILES = ("IfcRectangleProfileDef", "IfcCircleProfileDef", "IfcArbitraryClosedProfileDef")
_MOST_POINTS_CLIPPED = 200


class Unusual(Exception):
    """A shape that only the mesher understands."""


class Solid(NamedTuple):
    """Points in mm in the building's axes, and the directions (as rows) in which the solid was drawn."""

    points: Array
    axes: Array


class Prism(NamedTuple):
    """One outline, in mm in the building's axes, drawn straight along `direction`."""

    outline: Array
    direction: Array
    is_round: bool


def body_of(element: Entity) -> list[Entity]:
    shapes = element.Representation.Representations if element.Representation else ()
    named = {(shape.RepresentationIdentifier or "Body").lower(): shape for shape in reversed(shapes)}
    body = next((named[name] for name in ("body", "facetation", "body-fallback") if name in named), None)
    return list(body.Items) if body else []


class Shapes:
    def __init__(self, model: ifcopenshell.file, millimetres: float) -> None:
        self.model = model
        self.millimetres = millimetres
        self._placements: dict[int, Array] = {}
        self._items: dict[int, Array] = {}
        self._volumes: dict[tuple[int, ...], float | None] = {}
        self._meshes: dict[int, tuple[Array, float] | None] = {}

    def solid(self, element: Entity) -> Solid | None:
        if not (items := body_of(element)):
            return None
        try:
            placement = self.placement(element.ObjectPlacement)
            points = _moved(placement, np.concatenate([self._points(item) for item in items])) * self.millimetres
            axes = (placement @ _drawn_in(items[0])[1])[:3, :3].T
        except Unusual:
            if (mesh := self._mesh(element)) is None:
                return None
            points, axes = mesh[0], np.eye(3)
        return Solid(points, axes / np.linalg.norm(axes, axis=1, keepdims=True)) if len(points) else None

    def room(self, element: Entity) -> float | None:
        """The volume of some box around it, where that is quickly known."""
        with suppress(Unusual):
            if points := [self._points(item) for item in body_of(element)]:
                return float(np.ptp(np.concatenate(points), axis=0).prod()) * self.millimetres**3
        return None

    def prism(self, element: Entity) -> Prism | None:
        """Only where the whole element is one outline with no voids, extruded."""
        items = body_of(element)
        try:
            item, within = _drawn_in(items[0])
            if len(items) > 1 or item.is_a() != "IfcExtrudedAreaSolid" or item.SweptArea.is_a() not in _FILLED_PROFILES:
                return None
            placement = self.placement(element.ObjectPlacement) @ within
            outline = _moved(placement, _flat(_profile(item.SweptArea))) * self.millimetres
        except Unusual:
            return None
        direction = _unit(placement[:3, :3] @ _vector(item.ExtrudedDirection))
        return Prism(outline, direction, item.SweptArea.is_a("IfcCircleProfileDef"))

    def volume(self, element: Entity) -> float | None:
        """In mm³, with the openings cut."""
        if not (items := body_of(element)):
            return None
        # Copies of one family or part share their solids, and need meshing only once.
        shape = (element.id(),) if element.HasOpenings else tuple(map(_identity, items))
        if shape not in self._volumes:
            self._volumes[shape] = mesh[1] if (mesh := self._mesh(element)) else None
        return self._volumes[shape]

    def placement(self, placement: Entity | None) -> Array:
        if placement is None:
            return np.eye(4)
        if placement.id() not in self._placements:
            if not placement.is_a("IfcLocalPlacement"):
                raise Unusual
            own = _matrix(placement.RelativePlacement)
            self._placements[placement.id()] = self.placement(placement.PlacementRelTo) @ own
        return self._placements[placement.id()]

    def _points(self, item: Entity) -> Array:
        if item.id() not in self._items:
            self._items[item.id()] = self._read(item)
        return self._items[item.id()]

    def _read(self, item: Entity) -> Array:
        match item.is_a():
            case "IfcExtrudedAreaSolid":
                base = _flat(_profile(item.SweptArea))
                top = base + _unit(_vector(item.ExtrudedDirection)) * item.Depth
                return _moved(_matrix(item.Position), np.concatenate([base, top]))
            case "IfcFacetedBrep" | "IfcFacetedBrepWithVoids":
                return np.array([each[0] for each in self.model.traverse(item) if each.is_a() == "IfcCartesianPoint"])
            case "IfcPolygonalFaceSet" | "IfcTriangulatedFaceSet":
                return np.array(item.Coordinates.CoordList)
            case "IfcMappedItem":
                parts = [self._points(each) for each in item.MappingSource.MappedRepresentation.Items]
                return _moved(_mapping(item), np.concatenate(parts))
            case "IfcBooleanResult" | "IfcBooleanClippingResult" if item.Operator == "DIFFERENCE":
                points, cut = self._points(item.FirstOperand), item.SecondOperand
                return _clipped(points, cut) if cut.is_a() == "IfcHalfSpaceSolid" else points
        raise Unusual

    @cached_property
    def _settings(self) -> object:
        import ifcopenshell.geom

        settings = ifcopenshell.geom.settings()
        settings.set("use-world-coords", True)
        settings.set("no-normals", True)
        return settings

    def _mesh(self, element: Entity) -> tuple[Array, float] | None:
        if element.id() not in self._meshes:
            settings = self._settings
            try:
                shape = ifcopenshell.geom.create_shape(settings, element)
            except RuntimeError:
                self._meshes[element.id()] = None
            else:
                points = np.array(shape.geometry.verts).reshape(-1, 3) * 1e3
                triangles = (points - points[:1])[np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)]
                self._meshes[element.id()] = points, abs(float(np.linalg.det(triangles).sum())) / 6
        return self._meshes[element.id()]


def _identity(item: Entity) -> int:
    is_copy = item.is_a("IfcMappedItem") and item.MappingTarget.is_a() == "IfcCartesianTransformationOperator3D"
    return int(item.MappingSource.id() if is_copy and item.MappingTarget.Scale in (None, 1) else item.id())


def _drawn_in(item: Entity) -> tuple[Entity, Array]:
    """The solid under any mappings and cuts, and the axes in which it was drawn."""
    if item.is_a("IfcBooleanResult"):
        return _drawn_in(item.FirstOperand)
    if item.is_a("IfcMappedItem") and len(items := item.MappingSource.MappedRepresentation.Items) == 1:
        inner, within = _drawn_in(items[0])
        return inner, _mapping(item) @ within
    return item, _matrix(item.Position) if item.is_a("IfcSweptAreaSolid") else np.eye(4)


def _profile(profile: Entity) -> Array:
    if profile.is_a("IfcArbitraryClosedProfileDef"):
        return curve_points(profile.OuterCurve)
    if profile.is_a("IfcRectangleProfileDef"):
        points = _SQUARE * (profile.XDim, profile.YDim)
    elif profile.is_a("IfcCircleProfileDef"):
        points = _CIRCLE * profile.Radius
    else:
        raise Unusual
    return _moved(_matrix(profile.Position), _flat(points))[:, :2]


def curve_points(curve: Entity) -> Array:
    """The corners of a line made of straight parts."""
    if curve.is_a("IfcPolyline"):
        return np.array([point.Coordinates[:2] for point in curve.Points])
    if curve.is_a("IfcIndexedPolyCurve") and all(part.is_a("IfcLineIndex") for part in curve.Segments or ()):
        points = np.array(curve.Points.CoordList)[:, :2]
        return points[[index - 1 for part in curve.Segments for index in part[0]]] if curve.Segments else points
    raise Unusual


def _clipped(points: Array, half_space: Entity) -> Array:
    """What is left of the points' hull: those on the kept side, and where lines between them cross the plane."""
    if not half_space.BaseSurface.is_a("IfcPlane") or len(points) > _MOST_POINTS_CLIPPED:
        raise Unusual
    plane = _matrix(half_space.BaseSurface.Position)
    height = (points - plane[:3, 3]) @ plane[:3, 2] * (1 if half_space.AgreementFlag else -1)
    kept, above, below = points[height >= 0], height[height >= 0, None, None], height[None, height < 0, None]
    crossings = kept[:, None] + (points[None, height < 0] - kept[:, None]) * above / (above - below)
    return np.unique(np.concatenate([kept, crossings.reshape(-1, 3)]).round(9), axis=0)


def _mapping(item: Entity) -> Array:
    target = item.MappingTarget
    if not target.is_a("IfcCartesianTransformationOperator3D"):
        raise Unusual
    matrix = _frame(target.LocalOrigin, target.Axis3, target.Axis1)
    if target.Axis2 and matrix[:3, 1] @ _vector(target.Axis2) < 0:
        matrix[:3, 1] *= -1
    scale = target.Scale or 1
    uneven = target.is_a("IfcCartesianTransformationOperator3DnonUniform")
    matrix[:3, :3] *= (scale, target.Scale2 or scale, target.Scale3 or scale) if uneven else scale
    return matrix @ _matrix(item.MappingSource.MappingOrigin)


def _matrix(position: Entity | None) -> Array:
    if position is None:
        return np.eye(4)
    return _frame(
        position.Location, position.Axis if position.is_a("IfcAxis2Placement3D") else None, position.RefDirection
    )


def _frame(origin: Entity, axis: Entity | None, reference: Entity | None) -> Array:
    matrix = _rotation(axis[0] if axis else (0, 0, 1), reference[0] if reference else None).copy()
    matrix[:3, 3] = _vector(origin)
    return matrix


@lru_cache(maxsize=4096)
def _rotation(axis: tuple[float, ...], reference: tuple[float, ...] | None) -> Array:
    z = _unit(np.array(axis, dtype=float))
    x = np.array((*(reference or ((0, 1) if abs(z[0]) > 0.999_999 else (1, 0))), 0.0)[:3])
    x = _unit(x - (x @ z) * z)
    matrix = np.eye(4)
    matrix[:3, :3] = np.column_stack([x, np.cross(z, x), z])
    return matrix


def _vector(point_or_direction: Entity) -> Array:
    return np.array((*point_or_direction[0], 0.0)[:3])


def _unit(vector: Array) -> Array:
    if (length := float(vector @ vector) ** 0.5) < 1e-9:
        raise Unusual
    return np.asarray(vector / length)


def _flat(points: Array) -> Array:
    return np.column_stack([points, np.zeros(len(points))])


def _moved(matrix: Array, points: Array) -> Array:
    return points @ matrix[:3, :3].T + matrix[:3, 3]
