"""Changes to a mark's concrete and bars, each from the least to the greatest."""

from collections.abc import Iterator
from math import floor

from precast.calc.checks import Check, Phase
from precast.calc.text import Text
from precast.calc.units import CM, MM, MPA, Quantity
from precast.codes.nbr6118.concrete import STRONGEST
from precast.codes.nbr6118.steel import bar_area
from precast.design.advice.options import Candidate, concerns, steps_above, steps_below, with_value
from precast.design.description.rigging import Posture
from precast.design.description.steel import Bars, SpacedBars
from precast.design.families import Trial
from precast.design.mark import PHASE_STRENGTHS
from precast.design.reinforced.bent import Face

BAR_SIZES = (6.3, 8, 10, 12.5, 16, 20, 25, 32)
STIRRUP_SIZES = (5, 6.3, 8, 10, 12.5)
MESH_SPACINGS = (300, 250, 200, 150, 100, 75)
CLOSEST_SPACING = 50
MOST_TRIED, MOST_BARS, ONE_SIZE_DOWN = 60, 500, 0.78


def stronger_when_handled(trial: Trial, check: Check) -> Iterator[Candidate]:
    """A later phase is never left weaker than the release."""
    mark, now = trial.mark, trial.mark.strength_for(check.phase)
    if now is None or check.phase is Phase.SERVICE:
        return
    phase = Phase.ERECTION if check.phase is Phase.CONSTRUCTION else check.phase
    for strength in range(floor(mark.strength_for(phase) or now) + 1, floor(mark.fck_mpa or STRONGEST) + 1):
        shown = Quantity(strength, MPA)
        if phase is Phase.TRANSPORT:
            yield Candidate({PHASE_STRENGTHS[phase]: strength}, Text("Ship at {strength}", strength=shown))
        elif phase is Phase.ERECTION:
            yield Candidate({PHASE_STRENGTHS[phase]: strength}, Text("Erect at {strength}", strength=shown))
        else:
            later = [key for key in PHASE_STRENGTHS.values() if (getattr(mark, key) or strength) < strength]
            changes = dict.fromkeys(["release_strength_mpa", *later], strength)
            yield Candidate(changes, Text("Demould at {strength}", strength=shown))


def stronger_concrete(trial: Trial, _: Check) -> Iterator[Candidate]:
    for fck in steps_above(trial.mark.fck_mpa, 5, STRONGEST):
        yield Candidate({"fck_mpa": fck}, Text("Use an fck of {strength}", strength=Quantity(fck, MPA)))


def more_cover(trial: Trial, _: Check) -> Iterator[Candidate]:
    for cover in steps_above(trial.mark.cover_mm, 5, 80):
        yield Candidate({"cover_mm": cover}, Text("Give a cover of {cover}", cover=Quantity(cover, MM)))


def deeper(trial: Trial, _: Check) -> Iterator[Candidate]:
    for depth, changes in _larger(trial, "h_mm"):
        yield Candidate(changes, Text("Deepen the section to {size}", size=depth))


def wider(trial: Trial, _: Check) -> Iterator[Candidate]:
    """A plate's width is the architect's, and its load grows with it."""
    for width, changes in () if trial.mark.is_plate else _larger(trial, "b_mm"):
        yield Candidate(changes, Text("Widen the section to {size}", size=width))


def thicker_web(trial: Trial, _: Check) -> Iterator[Candidate]:
    for web, changes in _larger(trial, "web_mm"):
        yield Candidate(changes, Text("Thicken the web to {size}", size=web))


def more_bars(trial: Trial, check: Check) -> Iterator[Candidate]:
    """On the face that the check stretches; a piece that stands upright keeps its faces alike."""
    mark = trial.mark
    if mark.final_posture is not Posture.AS_CAST:
        for bars in _heavier(max(mark.bottom_bars or (), mark.top_bars or (), key=_area), check):
            yield Candidate(
                {"bottom_bars": [bars], "top_bars": [bars]}, Text("Put {bars} in each face", bars=_named(bars))
            )
    elif concerns(check, Face.TOP):
        yield from more_top_bars(trial, check)
    else:
        for bars in _heavier(mark.bottom_bars or (), check):
            yield Candidate({"bottom_bars": [bars]}, Text("Put {bars} at the bottom", bars=_named(bars)))


def more_top_bars(trial: Trial, check: Check) -> Iterator[Candidate]:
    for bars in _heavier(trial.mark.top_bars or (), check):
        yield Candidate({"top_bars": [bars]}, Text("Put {bars} at the top", bars=_named(bars)))


def fewer_bars(trial: Trial, _: Check) -> Iterator[Candidate]:
    for group in (trial.mark.bottom_bars or ())[:1]:
        for count in range(group.count - 1, 1, -1):
            changes = with_value(trial.mark, "bottom_bars.0.count", count)
            bars = _named(Bars(count=count, diameter_mm=group.diameter_mm))
            yield Candidate(changes, Text("Cut the main bottom bars down to {bars}", bars=bars))


def closer_stirrups(trial: Trial, _: Check) -> Iterator[Candidate]:
    stirrups = trial.mark.stirrups
    for spacing in steps_below(stirrups.spacing_mm if stirrups else None, 10, CLOSEST_SPACING):
        changes = with_value(trial.mark, "stirrups.spacing_mm", spacing)
        yield Candidate(changes, Text("Space the stirrups at {spacing}", spacing=Quantity(spacing, CM)))


def thicker_stirrups(trial: Trial, _: Check) -> Iterator[Candidate]:
    stirrups = trial.mark.stirrups
    for size in (size for size in STIRRUP_SIZES if stirrups and size > stirrups.diameter_mm):
        changes = with_value(trial.mark, "stirrups.diameter_mm", size)
        yield Candidate(changes, Text("Use stirrups of {size}", size=Quantity(size, MM)))


def more_cross_bars(trial: Trial, _: Check) -> Iterator[Candidate]:
    present = trial.mark.cross_bars.area_per_length if trial.mark.cross_bars else 0
    meshes = [SpacedBars(diameter_mm=size, spacing_mm=gap) for size in STIRRUP_SIZES for gap in MESH_SPACINGS]
    for mesh in sorted(meshes, key=lambda mesh: mesh.area_per_length):
        if mesh.area_per_length > present:
            sizes = {"size": Quantity(mesh.diameter_mm, MM), "spacing": Quantity(mesh.spacing_mm, CM)}
            yield Candidate({"cross_bars": mesh}, Text("Put cross bars of {size} at {spacing}", **sizes))


def _larger(trial: Trial, key: str) -> Iterator[tuple[Quantity, dict[str, object]]]:
    size = getattr(trial.mark.section, key, None)
    if size is not None:
        for larger in steps_above(size, 10 if size < 300 else 50, 2.5 * size + 100):
            yield Quantity(larger, CM), with_value(trial.mark, f"section.{key}", larger)


def _heavier(present: tuple[Bars, ...], check: Check) -> list[Bars]:
    """By area. Only cracks call for thinner bars. The list thins out as it grows, to reach far in few tries."""
    area, count = _area(present), sum(group.count for group in present)
    thinnest = min((group.diameter_mm for group in present), default=BAR_SIZES[2])
    sizes = [size for size in BAR_SIZES if size >= thinnest * (ONE_SIZE_DOWN if "crack" in check.id else 1)]
    counts = range(1 if count == 1 else max(count // 2, 2), min(2 * count + 9, MOST_BARS))
    sets = sorted((number * bar_area(size), number, size) for size in sizes for number in counts)
    heavier = [each for each in sets if each[0] >= area]
    return [Bars(count=number, diameter_mm=size) for _, number, size in heavier[:MOST_TRIED] + heavier[MOST_TRIED::5]]


def _area(groups: tuple[Bars, ...]) -> float:
    return sum(group.count * bar_area(group.diameter_mm) for group in groups)


def _named(bars: Bars) -> Text:
    return Text("{number}Ø{size}", number=bars.count, size=bars.diameter_mm)
