"""Changes to how a mark is lifted and supported, each from the least to the greatest."""

from collections.abc import Iterator

from precast.calc.checks import Check
from precast.calc.text import Text
from precast.calc.units import CM, DEG, KNM_PER_RAD, MM, M, Quantity
from precast.codes.nbr9062.lifting import STRAND_AREAS, Device
from precast.design.advice.options import Candidate, concerns, steps_above, steps_below, with_value
from precast.design.description.rigging import Loop, Points, Posture
from precast.design.families import Trial
from precast.design.handling.seats import BALANCED_OVERHANG
from precast.design.handling.situations import PLACES, SUPPORTS, is_wide, stations_of
from precast.design.piece import Piece
from precast.design.settings import DesignSettings

GRID = 50
NEAREST_THE_END, FURTHEST_IN = 150, 0.4
FOUR_STATIONS = 0.104, 0.396
A36_SIZES = (10, 12.5, 16, 20, 22, 25)
HOLE_SIZES = (40, 50, 60, 75, 100)
LONGEST_LEG = 3000


def positions(length: float | None, start: float | None, *, inward: bool) -> range:
    """Distances from an end, further and further from `start`."""
    if length is None:
        return range(0)
    step = GRID if length <= 20 * M else 2 * GRID
    return steps_above(start, step, FURTHEST_IN * length) if inward else steps_below(start, step, NEAREST_THE_END)


def on_grid(length: float) -> int:
    return max(round(length / GRID), 1) * GRID


def moved_loops(trial: Trial, _: Check, *, inward: bool) -> Iterator[Candidate]:
    mark = trial.mark
    for place in positions(mark.length_mm, mark.loop_position_mm, inward=inward):
        if stations_of(trial.piece) == 4 and trial.piece.rigging.far_position_mm is None:
            text = Text("Move the outer loops to {position} from each end", position=Quantity(place, M))
        elif trial.piece.rigging.far_position_mm is None:
            text = Text("Move the loops to {position} from each end", position=Quantity(place, M))
        else:
            text = Text("Move the near loop to {position} from its end", position=Quantity(place, M))
        yield Candidate({"loop_position_mm": place}, text)


def moved_far_loop(trial: Trial, _: Check, *, inward: bool) -> Iterator[Candidate]:
    mark, far = trial.mark, trial.piece.rigging.far_position_mm
    if far is None and not (mark.corbels or mark.blocks or mark.openings):
        return
    for place in positions(mark.length_mm, mark.loop_position_mm if far is None else far, inward=inward):
        text = Text("Move the far loop to {position} from its end", position=Quantity(place, M))
        yield Candidate(with_value(mark, "rigging.far_position_mm", place), text)


def moved_supports(trial: Trial, check: Check, *, inward: bool) -> Iterator[Candidate]:
    mark, field = trial.mark, SUPPORTS.get(check.phase)
    if field is None:
        return
    present = dict(getattr(mark, field) or {})
    start = mark.loop_position_mm if present.get("position_mm") is None else present["position_mm"]
    for place in positions(mark.length_mm, start, inward=inward):
        changes, shown = {field: present | {"position_mm": place, "far_position_mm": None}}, Quantity(place, M)
        if field == "truck":
            yield Candidate(changes, Text("Haul it on supports {position} from each end", position=shown))
        else:
            yield Candidate(changes, Text("Store it on supports {position} from each end", position=shown))


def stiffer_supports(trial: Trial, check: Check) -> Iterator[Candidate]:
    field = SUPPORTS.get(check.phase)
    supports = getattr(trial.mark, field) if field else None
    for stiffness in steps_above(supports and supports.roll_stiffness_knm_per_rad, 250, 15_000):
        text = Text("Use supports with a roll stiffness of {k}", k=Quantity(stiffness * KNM_PER_RAD, KNM_PER_RAD))
        yield Candidate(with_value(trial.mark, f"{field}.roll_stiffness_knm_per_rad", stiffness), text)


def moved_standing_point(trial: Trial, check: Check, *, inward: bool) -> Iterator[Candidate]:
    mark = trial.mark
    stated = mark.standing.position_mm if mark.standing else None
    if _raises(check) and mark.final_posture is Posture.ON_END and stated != 0:
        for place in positions(mark.length_mm, stated or mark.loop_position_mm, inward=inward):
            text = Text("Stand it up from {position} below its head", position=Quantity(place, M))
            yield Candidate(with_value(mark, "standing.position_mm", place), text)


def steeper_slings(trial: Trial, _: Check) -> Iterator[Candidate]:
    for angle in steps_above(trial.mark.sling_angle_deg, 5, 90):
        yield Candidate(
            {"sling_angle_deg": angle}, Text("Raise the slings to {angle}", angle=Quantity(angle * DEG, DEG))
        )


def longer_legs(trial: Trial, check: Check) -> Iterator[Candidate]:
    path, now = _embedment(trial, check)
    for length in steps_above(now, 10, min(LONGEST_LEG, 4 * (now or 0) + 500)):
        yield Candidate(with_value(trial.mark, path, length), _embed(trial, check, length))


def shorter_legs(trial: Trial, check: Check) -> Iterator[Candidate]:
    path, now = _embedment(trial, check)
    for length in steps_below(now, 10, 50):
        yield Candidate(with_value(trial.mark, path, length), _embed(trial, check, length))


def other_devices(trial: Trial, check: Check) -> Iterator[Candidate]:
    """Those of the present material come first."""
    mark = trial.mark
    if _raises(check):
        for device in raising_devices(trial.settings):
            text = Text("Raise it by {device}", device=named(device))
            yield Candidate(with_value(mark, "standing.device", device), text)
        return
    material = mark.loop.material if mark.loop else None
    same = {Device.A36: _a36_loops(), Device.HOLE: _holes(), Device.ANCHOR: _anchors(trial.settings)}
    for device in dict.fromkeys([*same.get(material or Device.STRAND, ()), *lifting_devices(trial.settings)]):
        yield Candidate({"loop": device}, Text("Use {device} at each point", device=named(device)))


def more_points(trial: Trial, _: Check) -> Iterator[Candidate]:
    rigging = trial.piece.rigging
    if rigging.points is not Points.TWO and not rigging.equalised:
        yield Candidate(with_value(trial.mark, "rigging.equalised", True), Text("Equalise the rigging"))
    if trial.mark.length_mm:
        yield from (equalised_points(trial, points) for points in further_points(trial))


def equalised_points(trial: Trial, points: Points) -> Candidate:
    """Placed where the moments of a uniform piece balance."""
    piece = trial.piece
    rigging = dict(piece.rigging) | {"points": points, "equalised": True, "far_position_mm": None}
    if points is Points.FOUR and (is_wide(piece) or piece.rigging.side_distance_mm):
        place = on_grid(BALANCED_OVERHANG * piece.length)
        text = Text("Lift by four equalised points, {position} from each end", position=Quantity(place, M))
        return Candidate({"rigging": rigging, "loop_position_mm": place}, text)
    if points is Points.FOUR and (side := _over_the_webs(piece)):
        place = on_grid(BALANCED_OVERHANG * piece.length)
        text = Text(
            "Lift by four equalised points, {position} from each end and {side} from each side",
            position=Quantity(place, M),
            side=Quantity(side, CM),
        )
        return Candidate({"rigging": rigging | {"side_distance_mm": side}, "loop_position_mm": place}, text)
    outer, inner = (on_grid(share * piece.length) for share in FOUR_STATIONS)
    places = {"points": int(points), "outer": Quantity(outer, M), "inner": Quantity(inner, M)}
    text = Text("Lift by {points} equalised points, {outer} and {inner} from each end", **places)
    return Candidate({"rigging": rigging | {"inner_position_mm": inner}, "loop_position_mm": outer}, text)


def _over_the_webs(piece: Piece) -> int | None:
    """From the side to the middle of the outer web, where a trough or a core lies on the axis."""
    if (shape := piece.mark.section) is None or len(webs := shape.outline.spans(shape.depth / 2)) < 2:
        return None
    return round(shape.width / 2 + sum(webs[0]) / 2)


def fits_upright(trial: Trial, length: float) -> bool:
    mark = trial.mark
    return mark.section is None or length <= mark.section.depth - (mark.cover_mm or 0)


def further_points(trial: Trial) -> list[Points]:
    """Eight lie in two rows, for which only a plate has room."""
    most = Points.EIGHT if is_wide(trial.piece) else Points.FOUR
    return [points for points in Points if max(int(trial.piece.rigging.points), 4) <= int(points) <= int(most)]


def lifting_devices(settings: DesignSettings) -> list[Loop]:
    """Strand loops from the lightest, and then the plant's anchors."""
    bundles = sorted((area * bundle, size, bundle) for size, area in STRAND_AREAS.items() for bundle in range(1, 5))
    loops = [Loop(material=Device.STRAND, diameter_mm=size, bundle=bundle) for _, size, bundle in bundles]
    return loops + _anchors(settings)


def raising_devices(settings: DesignSettings) -> list[Loop]:
    return _holes() + _anchors(settings)


def named(device: Loop) -> Text:
    size = Quantity(device.diameter_mm or 0, MM)
    if device.material is Device.ANCHOR:
        return Text("anchor {name}", name=device.anchor)
    if device.material is Device.HOLE:
        return Text("a lifting hole of {size}", size=size)
    if device.material is Device.A36:
        return Text("an A36 loop of {size}", size=size)
    return Text(
        "a loop of {count} strand of {size}|a loop of {count} strands of {size}", count=device.bundle, size=size
    )


def _a36_loops() -> list[Loop]:
    return [Loop(material=Device.A36, diameter_mm=size) for size in A36_SIZES]


def _holes() -> list[Loop]:
    return [Loop(material=Device.HOLE, diameter_mm=size) for size in HOLE_SIZES]


def _anchors(settings: DesignSettings) -> list[Loop]:
    lightest_first = sorted(settings.anchors, key=lambda anchor: anchor.rated_load_kn)
    return [Loop(material=Device.ANCHOR, anchor=anchor.name) for anchor in lightest_first]


def _raises(check: Check) -> bool:
    return concerns(check, *PLACES)


def _embedment(trial: Trial, check: Check) -> tuple[str, float | None]:
    if _raises(check):
        return "standing.embedment_mm", trial.mark.standing.embedment_mm if trial.mark.standing else None
    return "loop_embedment_mm", trial.mark.loop_embedment_mm


def _embed(trial: Trial, check: Check, length: float) -> Text:
    shown = Quantity(length, CM)
    if _raises(check):
        return Text("Embed the raising device {length}", length=shown)
    if fits_upright(trial, length):
        return Text("Embed the loops {length}", length=shown)
    return Text("Embed the loops {length}, leaning with the slings", length=shown)
