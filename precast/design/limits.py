"""What can be measured on a piece, and the limit that NBR 9062 sets on each measure for given sizes."""

from collections.abc import Callable
from dataclasses import dataclass
from math import isfinite
from typing import TYPE_CHECKING, NamedTuple

from precast.calc.checks import Check, Criterion, Phase
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Choice, Text, label
from precast.calc.units import MM
from precast.codes.nbr9062 import erection_tolerances as erection
from precast.codes.nbr9062 import fabrication_tolerances as fabrication
from precast.codes.nbr9062.fabrication_tolerances import Group, Limits


class Measure(Choice):
    LENGTH = "length", label("Length")
    SECTION = "section", label("Section")
    THICKNESS = "thickness", label("Thickness")
    FLATNESS = "flatness", label("Flatness")
    DISTORTION = "distortion", label("Distortion")
    STRAIGHTNESS = "straightness", label("Straightness")
    TENDON = "tendon", label("Position of a tendon")
    CENTROID = "centroid", label("Position of the prestress centroid")
    INSERT = "insert", label("Position of a cast-in insert")
    PLAN = "plan", label("Plan, between consecutive supports")
    PLAN_CUMULATIVE = "plan_cumulative", label("Plan, cumulative")
    PLUMB = "plumb", label("Plumb")
    LEAN = "lean", label("Lean at a floor")
    LEVEL = "level", label("Level of a support")
    LEVEL_CUMULATIVE = "level_cumulative", label("Level, cumulative")
    LEVEL_RUNWAY = "level_runway", label("Level of a crane runway")
    COLUMN_POSITION = "column_position", label("Position of a column")
    FOOTING_POSITION = "footing_position", label("Position of a block on its foundation")
    JOINT_ALIGNMENT = "joint_alignment", label("Alignment at a joint")

    @classmethod
    def named(cls, name: str) -> "Measure":
        try:
            return cls(name.strip().lower().replace("-", "_"))
        except ValueError:
            names = [measure.value for measure in cls]
            raise BadInput(Text("There is no measure “{name}”. There are: {names}", name=name, names=names)) from None

    @property
    def is_erection(self) -> bool:
        return self in _ERECTION

    @property
    def phase(self) -> Phase:
        return Phase.ERECTION if self.is_erection else Phase.DEMOULDING

    @property
    def clause(self) -> str:
        if self.is_erection:
            return _ERECTION[self][0]
        return fabrication.CAST_IN if self in _CAST_IN else fabrication.TABLE_2

    @property
    def criterion(self) -> Criterion:
        return Criterion(self.label, self.value, self.clause, MM)


@dataclass(frozen=True, slots=True)
class Sizes:
    """The sizes that limits depend on, named as their keys are, less the unit."""

    length: float | None = None
    width: float | None = None
    thickness: float | None = None
    section: float | None = None
    height: float | None = None
    structure_length: float | None = None


class Cell(NamedTuple):
    """One entry of a table of tolerances, and the size that it needs, if any."""

    limit: Callable[..., float | Limits]
    needs: str | None = None

    def lacks(self, sizes: Sizes) -> tuple[str, ...]:
        return (f"{self.needs}_mm",) if self.needs and getattr(sizes, self.needs) is None else ()

    def limits(self, sizes: Sizes) -> Limits | None:
        if self.lacks(sizes):
            return None
        found = self.limit(getattr(sizes, self.needs)) if self.needs else self.limit()
        return found if isinstance(found, Limits) else Limits.either_way(found)


_CAST_IN = {
    Measure.TENDON: Cell(fabrication.tendon),
    Measure.CENTROID: Cell(fabrication.prestress_centroid),
    Measure.INSERT: Cell(fabrication.insert),
}
_EVERY_GROUP = {Measure.STRAIGHTNESS: Cell(fabrication.straightness, "length")} | _CAST_IN
_FABRICATION: dict[Group | None, dict[Measure, Cell]] = {
    Group.LINEAR: {
        Measure.LENGTH: Cell(fabrication.length, "length"),
        Measure.SECTION: Cell(lambda: fabrication.cross_dimension(Group.LINEAR)),
        Measure.DISTORTION: Cell(fabrication.distortion),
    },
    Group.PLATE: {
        Measure.LENGTH: Cell(fabrication.length, "length"),
        Measure.THICKNESS: Cell(lambda: fabrication.cross_dimension(Group.PLATE)),
        Measure.FLATNESS: Cell(fabrication.flatness, "length"),
        Measure.DISTORTION: Cell(fabrication.plate_distortion, "width"),
    },
    Group.THIN: {
        Measure.LENGTH: Cell(fabrication.length, "length"),
        Measure.THICKNESS: Cell(fabrication.thin_thickness, "thickness"),
        Measure.DISTORTION: Cell(fabrication.distortion),
    },
    Group.PILE: {
        Measure.LENGTH: Cell(fabrication.pile_length, "length"),
        Measure.SECTION: Cell(fabrication.pile_section, "section"),
        Measure.THICKNESS: Cell(lambda: fabrication.cross_dimension(Group.PILE)),
    },
    None: {},
}
_ERECTION = {
    Measure.PLAN: (erection.PLAN, Cell(erection.plan)),
    Measure.PLAN_CUMULATIVE: (erection.PLAN, Cell(erection.plan_cumulative, "structure_length")),
    Measure.PLUMB: (erection.PLUMB, Cell(erection.plumb, "height")),
    Measure.LEAN: (erection.LEAN, Cell(erection.lean, "height")),
    Measure.LEVEL: (erection.LEVEL, Cell(erection.level)),
    Measure.LEVEL_CUMULATIVE: (erection.LEVEL, Cell(erection.level_cumulative)),
    Measure.LEVEL_RUNWAY: (erection.LEVEL, Cell(erection.level_runway)),
    Measure.COLUMN_POSITION: (erection.COLUMN, Cell(erection.column_position)),
    Measure.FOOTING_POSITION: (erection.FOOTING, Cell(erection.footing_position)),
    Measure.JOINT_ALIGNMENT: (erection.JOINT, Cell(erection.joint_alignment)),
}
FABRICATION_MEASURES = tuple(measure for measure in Measure if not measure.is_erection)
ERECTION_MEASURES = tuple(_ERECTION)

if TYPE_CHECKING:
    FabricationMeasure = Measure
    ErectionMeasure = Measure
else:  # the two halves of Measure, as the choices of a form
    FabricationMeasure = Choice("FabricationMeasure", {m.name: (m.value, m.label) for m in FABRICATION_MEASURES})
    ErectionMeasure = Choice("ErectionMeasure", {m.name: (m.value, m.label) for m in ERECTION_MEASURES})


def cell(measure: Measure, group: Group | None = None) -> Cell | None:
    """None where the standard sets no limit."""
    if measure.is_erection:
        return _ERECTION[measure][1]
    return _FABRICATION[group].get(measure) or _EVERY_GROUP.get(measure)


class Allowance(NamedTuple):
    """The limits on one measure. While anything is `missing` a deviation can fail them, but never pass."""

    measure: Measure
    limits: Limits | None
    missing: tuple[str, ...] = ()

    @classmethod
    def of(cls, measure: Measure, sizes: Sizes, group: Group | None = None) -> "Allowance":
        found = cell(measure, group)
        return cls(measure, found.limits(sizes), found.lacks(sizes)) if found else cls(measure, None)

    def narrowed(self, limits: Limits | None) -> "Allowance":
        if limits is None:
            return self
        return self._replace(limits=self.limits.within(limits) if self.limits else limits)

    def unverified(self, where: Text | None = None) -> Check:
        check = self.measure.criterion.unverified(self.measure.phase, *self.missing or ("limit",), where=where)
        if check.missing != ("limit",):
            return check
        return check.advising(Text("NBR 9062 sets no limit on this measure of this piece: enter the project's own"))

    def check(self, deviation: float, where: Text | None = None) -> Check:
        if not isfinite(deviation):
            raise BadInput(Problem(Text("must be a number, not “{value}”", value=str(deviation)), self.measure.value))
        if self.limits is None:
            return self.unverified(where)
        limit = abs(self.limits.lower) if deviation < 0 else self.limits.upper
        if self.missing and abs(deviation) <= limit:
            return self.unverified(where)
        return self.measure.criterion.compare(self.measure.phase, abs(deviation), limit, where)

    def checks(self, deviation: float | None) -> list[Check]:
        """Asking for a limit claims nothing, unless there is none to give."""
        if deviation is not None:
            return [self.check(deviation)]
        return [] if self.limits else [self.unverified()]
