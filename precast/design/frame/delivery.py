"""What a frame gives a mark: a column's design forces and buckling length, or a connection's moment."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import Field

from precast.calc.schema import Schema
from precast.design.description.forces import ColumnForces
from precast.design.frame.description import NAME_ENDS
from precast.design.frame.joints import DOWELLED
from precast.design.mark import Mark

BUCKLING_KEYS = "buckling_length_x_mm", "buckling_length_y_mm"
NOT_READ = {
    *("forces", *BUCKLING_KEYS, "loop", "loop_position_mm", "loop_embedment_mm", "sling_angle_deg", "rigging"),
    *("standing", "storage", "stack", "truck", "socket", "head", "fire", "surface_treatment", "handling_care"),
}


class Delivery(Schema):
    """For one mark. `least` holds figures that the mark must reach: buckling lengths, and moments by bearing's index.

    `sagging` are the bearings whose bottom device takes moment.
    """

    mark: str
    forces: tuple[ColumnForces, ...] = ()
    least: Mapping[str, float] = Field(default_factory=dict)
    sagging: tuple[int, ...] = ()


def receive(
    mark: Mark, frame_name: str, given: Delivery, earlier: Delivery | None = None, others: Iterable[Delivery] = ()
) -> Mark:
    """The frame replaces what it gave `earlier`. What `others` gave, or an engineer typed, is never lowered."""
    prefix = f"{frame_name} {NAME_ENDS} "
    rows = [row for row in mark.forces or () if not (row.name or "").startswith(prefix)] + list(given.forces)
    before, sources = earlier or Delivery(mark=mark.name), [given, *others]

    def figure(key: str, present: float | None) -> float | None:
        kept = None if present == before.least.get(key) else present
        figures = [kept, *(source.least.get(key) for source in sources)]
        return max((each for each in figures if each is not None), default=None)

    bearings = list(mark.bearings)
    for index, bearing in enumerate(bearings):
        if joint := bearing.connection:
            sags = (joint.sagging and index not in before.sagging) or any(index in each.sagging for each in sources)
            joint = joint.changed(md_rigid_knm=figure(str(index), joint.md_rigid_knm), sagging=sags)
            bearings[index] = bearing.changed(connection=joint)
    forces = mark.forces if set(rows) == set(mark.forces or ()) else rows or None
    lengths = {key: figure(key, getattr(mark, key)) for key in BUCKLING_KEYS}
    return mark.changed(forces=forces, bearings=bearings, **lengths)


def what_a_frame_reads(mark: Mark) -> dict[str, Any]:
    """All of a mark but what frames give it, and what is known to leave a frame as it is."""
    read = mark.model_dump(exclude=NOT_READ)
    for joint in filter(None, (bearing["connection"] for bearing in read["bearings"])):
        joint["md_rigid_knm"] = None
        joint["sagging"] &= joint["typology"] in DOWELLED
    return read
