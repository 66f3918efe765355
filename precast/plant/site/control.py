"""Control points, which tie a survey to the design's axes, and the points to set out."""

from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.survey.points import FOUNDATION, Point, folded
from precast.plant.names import required
from precast.plant.site.building import LONGEST_POINT_NAME, locations_of
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project
from precast.store.models.site import ControlPoint
from precast.workflow import Role

CONTROLLERS = (Role.ENGINEER, Role.SITE)
MOST_CONTROL_POINTS = 500


def control_points(tx: Transaction, project: Project) -> list[Point]:
    return [Point(row.name, row.x, row.y, row.z) for row in _rows(tx, project)]


def save_control_points(tx: Transaction, project: Project, points: Sequence[Point]) -> None:
    """On the design's axes. They replace those that the project had."""
    tx.require(*CONTROLLERS)
    if len(points) > MOST_CONTROL_POINTS:
        raise BadInput(Text("A project has at most {limit} control points", limit=MOST_CONTROL_POINTS))
    distinct: dict[str, Point] = {}
    for point in points:
        name = required(point.name, Text("A control point's name"), LONGEST_POINT_NAME + 2)
        if distinct.setdefault(folded(name), point)[1:] != point[1:]:
            raise BadInput(Text("Control point {name} is given twice, with different coordinates", name=name))
    for row in _rows(tx, project):
        tx.db.delete(row)
    for point in distinct.values():
        tx.add(ControlPoint(project_id=project.id, **point._asdict()))
    summary = Text("Control points: {names}", names=[point.name for point in distinct.values()] or None)
    tx.record("site.control_points_changed", summary, project=project)


def setting_out(tx: Transaction, project: Project, *, foundations: bool = False) -> list[Point]:
    """The control points, then the design's, under the names by which a survey of them is matched."""
    stands = [each.stand for each in locations_of(tx, project).values()]
    if foundations:
        points = [stand.point(FOUNDATION) for stand in stands if stand.is_column]
    else:
        points = [stand.point(role) for stand in stands for role in stand.roles]
    if not points:
        raise BadInput(Text("The project has no places to set out: import its model, or give its grid."))
    return [*control_points(tx, project), *points]


def _rows(tx: Transaction, project: Project) -> Sequence[ControlPoint]:
    return tx.db.scalars(select(ControlPoint).filter_by(project_id=project.id).order_by(ControlPoint.id)).all()
