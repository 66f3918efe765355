"""Lays a survey on the design, and names what is wrong with one that will not lie on it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
from math import hypot

from precast.calc.text import Text
from precast.calc.units import MM, Quantity
from precast.design.survey.fit import GREATEST_RESIDUAL, Fit, fit
from precast.design.survey.matching import Design, How, Match
from precast.design.survey.points import REACH, Point, Sighting

FOOT = 0.3048
SCALES = (1, 1e-3, 1e-2, 1e-1, 10, 100, 1000, FOOT, 1 / FOOT)
SAMPLE = 300


@dataclass(frozen=True, slots=True)
class Placing:
    """With a `fault`, nothing in it may be judged."""

    fit: Fit
    matches: Sequence[Match]
    fault: Text | None = None

    def sightings(self, *, by_nearness: bool) -> list[Sighting]:
        """Of a point measured twice, the later counts."""
        taken = (How.NAME, How.NEARNESS) if by_nearness else (How.NAME,)
        found = [match.sighting for match in self.matches if match.sighting and match.how in taken and not self.fault]
        return list({(sighting.stand.name, sighting.role): sighting for sighting in found}.values())

    def count(self, how: How) -> int:
        return sum(match.how is how for match in self.matches)

    @property
    def assumptions(self) -> list[Text]:
        if not self.fit.in_plan:
            return [Text("With fewer than two control points, the survey is taken to be on the design's axes already.")]
        limit = Quantity(GREATEST_RESIDUAL, MM)
        notes = [Text("A survey is judged only if no control point is more than {limit} out.", limit=limit)]
        if not self.fit.in_height:
            notes.append(Text("No control point has a height, so heights are taken as they are."))
        return notes


def place(points: Sequence[Point], design: Design) -> Placing:
    placing = _lay(points, design)
    return replace(placing, fault=_misreading(points, placing, design) or _poor_set_up(placing))


def _lay(points: Sequence[Point], design: Design) -> Placing:
    found = fit(points, design.control)
    return Placing(found, [design.match(found(point)) for point in points])


def _hits(placing: Placing) -> int:
    """Distinct points of the design that were met: a survey shrunk onto one of them scores once."""
    control = {residual.name for residual in placing.fit.residuals if hypot(residual.dx, residual.dy) <= REACH}
    return len(control) + len(placing.sightings(by_nearness=True))


def _misreading(points: Sequence[Point], placing: Placing, design: Design) -> Text | None:
    """Tries the survey with east and north exchanged and in other units, to see whether it plainly fits better so."""
    control = [point for point, match in zip(points, placing.matches, strict=True) if match.how is How.CONTROL]
    sample = list(dict.fromkeys([*control[:SAMPLE], *points[:SAMPLE]]))
    scores = {
        (swapped, scale): _hits(_lay([_reread(point, swapped, scale) for point in sample], design))
        for swapped, scale in product((False, True), SCALES)
    }
    (swapped, scale), best = max(scores.items(), key=lambda score: score[1])
    as_given, named_far = scores[False, 1], placing.count(How.TOO_FAR) + (not placing.fit.is_sound)
    if best <= as_given or (not named_far and best < max(3, 2 * as_given)) or (best == 1 and len(sample) > 1):
        return None
    units = Text(
        "The units are wrong: distances in the file are {factor} times those of the design. State the file's unit.",
        factor=1 / scale,
    )
    axes = Text("East and north are swapped: the survey fits the design only with them exchanged.")
    if swapped and scale != 1:
        return Text("{first} {second}", first=axes, second=units)
    return axes if swapped else units


def _reread(point: Point, swapped: bool, scale: float) -> Point:
    x, y = (point.y, point.x) if swapped else (point.x, point.y)
    return Point(point.name, x * scale, y * scale, None if point.z is None else point.z * scale)


def _poor_set_up(placing: Placing) -> Text | None:
    if not placing.fit.is_sound:
        worst = max(placing.fit.residuals, key=lambda residual: residual.size)
        return Text(
            "The survey does not fit its control points: {name} is {residual} out, and {limit} is the most allowed.",
            name=worst.name,
            residual=Quantity(worst.size, MM),
            limit=Quantity(GREATEST_RESIDUAL, MM),
        )
    if placing.count(How.TOO_FAR) > placing.count(How.NAME):
        return Text("Most points lie far from the places that they name. Measure two or more control points with them.")
    return None
