"""A whole lifting design for a mark that has none: points, devices, embedment, slings, and how it is raised."""

from collections.abc import Iterator
from itertools import product
from math import ceil

from precast.calc.checks import Check, Status
from precast.calc.text import Text
from precast.calc.units import CM, DEG, M, Quantity
from precast.codes.nbr9062 import lifting
from precast.design.advice import rigging_changes as rigging
from precast.design.advice.options import Candidate
from precast.design.advice.outcome import Outcome, none_fails, passes
from precast.design.advice.search import Change, first_change
from precast.design.description.rigging import Loop
from precast.design.families import devices, in_handling, prestress, stability
from precast.design.handling.devices import UNBONDED
from precast.design.handling.seats import BALANCED_OVERHANG
from precast.design.mark import Mark

USUAL_ANGLE, SPREADER = 60, 90
LEANING_LEGS, UNCHECKED_SPLITTING = 1, 2
PRESTRESSED_OVERHANG = 0.04


def wants_lifting(mark: Mark) -> bool:
    """It has no loops, and enough is known to design them."""
    return not mark.loop and None not in (mark.length_mm, mark.section, mark.cover_mm, mark.release_strength_mpa)


def propose_lifting(start: Outcome) -> Change | None:
    """The fewest points and the lightest device. Legs that must lean, and unchecked splitting, are last resorts."""
    best: tuple[int, Change] | None = None
    for held in _holds(start):
        for device in rigging.lifting_devices(start.trial.settings):
            found = _with_device(held, device)
            if found is None or found.outcome.broken_since(start):
                continue
            if not (drawbacks := _drawbacks(found.outcome)):
                return _raised(found)
            if best is None or drawbacks < best[0]:
                best = drawbacks, found
        if best and best[0] == LEANING_LEGS:
            break
    return _raised(best[1]) if best else None


def _drawbacks(outcome: Outcome) -> int:
    leaning = not rigging.fits_upright(outcome.trial, outcome.mark.loop_embedment_mm or 0)
    return LEANING_LEGS * leaning + UNCHECKED_SPLITTING * (not passes(_of_loops(outcome)))


def _holds(start: Outcome) -> Iterator[Change]:
    """For each number of points and each angle, the first positions at which the piece itself is sound."""
    stated = start.mark.sling_angle_deg or 0
    angles = dict.fromkeys((stated if stated * DEG >= lifting.LEAST_SLING_ANGLE else USUAL_ANGLE, SPREADER))
    equalised = [[rigging.equalised_points(start.trial, points)] for points in rigging.further_points(start.trial)]
    for layout, angle in product([list(_as_rigged(start)), *equalised], angles):
        for changes, text in layout:
            slung = {**changes, "sling_angle_deg": angle}
            outcome = start.changed(slung)
            if outcome and all(_sound(outcome.of(family), start) for family in (stability, in_handling, prestress)):
                words = Text("{points}, with slings at {angle}", points=text, angle=Quantity(angle * DEG, DEG))
                yield Change(slung, (words,), outcome)
                break


def _sound(checks: list[Check], start: Outcome) -> bool:
    """A failure that was there already is not the lifting's."""
    old = {(check.id, check.phase) for check in start.failed}
    return none_fails(check for check in checks if (check.id, check.phase) not in old)


def _as_rigged(start: Outcome) -> Iterator[Candidate]:
    mark, piece = start.mark, start.trial.piece
    share = PRESTRESSED_OVERHANG if mark.prestress else BALANCED_OVERHANG
    stated = [] if mark.loop_position_mm is None else [mark.loop_position_mm]
    best = rigging.on_grid(share * piece.length)
    others = (place for inward in (True, False) for place in rigging.positions(piece.length, best, inward=inward))
    for place in [*stated, best, *sorted(others, key=lambda place: abs(place - best))]:
        figures = {"points": int(piece.rigging.points), "position": Quantity(place, M)}
        yield Candidate(
            {"loop_position_mm": place}, Text("Lift by {points} points, {position} from each end", **figures)
        )


def _with_device(held: Change, device: Loop) -> Change | None:
    """The bond check, run with any embedment, says how much is needed."""
    changes: dict[str, object] = {"loop": device, "loop_embedment_mm": None}
    text = Text("{points}; at each, {device}", points=held.text, device=rigging.named(device))
    if device.material not in UNBONDED:
        probe = held.outcome.changed(changes | {"loop_embedment_mm": rigging.LONGEST_LEG})
        needed = [check.demand for check in _of_loops(probe) if check.id == lifting.BOND.id] if probe else []
        if not needed or None in needed:
            return None
        embedment = changes["loop_embedment_mm"] = ceil(max(filter(None, needed)) / CM) * CM
        text = Text("{loops}, embedded {length}", loops=text, length=Quantity(embedment, CM))
    outcome = held.outcome.changed(changes)
    if outcome is None or not passes(check for check in _of_loops(outcome) if check.id != lifting.SPLITTING.id):
        return None
    return Change({**held.fields, **changes}, (text,), outcome)


def _of_loops(outcome: Outcome) -> list[Check]:
    return [check for check in outcome.of(devices) if check.where is None]


def _raised(design: Change) -> Change:
    for check in design.outcome.of(devices):
        if check.id == lifting.STANDING_DEVICE.id and check.status is not Status.PASS:
            raising = first_change(design.outcome, check)
            return design.then(raising) if raising else design
    return design
