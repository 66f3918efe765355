"""Records deviations from the design and judges them. One out of tolerance holds the piece."""

from collections.abc import Mapping

from precast.calc.checks import Check, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import MM, Quantity
from precast.design.measures import Measure, judge
from precast.plant.holds import close_holds, open_holds, reinspected
from precast.plant.refusals import Lack, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.measurements import Measurement
from precast.store.models.pieces import Piece
from precast.workflow import MADE, Cause, Role

MEASURERS = (Role.INSPECTOR, Role.SITE)


def measure(
    tx: Transaction, piece: Piece, deviations: Mapping[Measure, float], *, height: float | None = None
) -> list[Check]:
    """In mm. `height` is where a plumb or a lean was read, if not at the piece's length."""
    tx.require(*MEASURERS)
    if not deviations:
        raise BadInput(Text("Give at least one measure"))
    judged = {name: judge_reading(piece, name, deviation, height) for name, deviation in deviations.items()}
    if piece.state not in MADE:
        refuse_if([Lack(Text("its state is {state}", state=piece.state), subject=piece.serial)])
    readings = [_store(tx, piece, name, deviations[name], height, checks) for name, checks in judged.items()]
    tx.record("piece.measured", Text("Measured: {readings}", readings=readings), pieces=[piece])
    return [check for checks in judged.values() for check in checks]


def judge_reading(piece: Piece, name: Measure, deviation: float, height: float | None = None) -> list[Check]:
    project = piece.project
    return judge(
        piece.revision.design,
        name,
        deviation,
        height=height,
        structure_length=project.structure_length,
        tightened=project.tolerances,
    )


def _store(
    tx: Transaction, piece: Piece, name: Measure, deviation: float, height: float | None, checks: list[Check]
) -> Text:
    status = status_of(checks)
    tx.add(
        Measurement(
            piece=piece,
            measure=name,
            deviation=deviation,
            height=height,
            status=status,
            checks=[check.to_json() for check in checks],
            by=tx.actor.name,
            at=tx.at,
        )
    )
    reading = Text("{measure} {value} ({status})", measure=name, value=Quantity(deviation, MM), status=status)
    held = [found for found in piece.non_conformities if found.is_open and found.measure == name]
    if status is Status.FAIL and not held:
        open_holds(tx, [piece], Cause.POSITION if name.is_erection else Cause.DIMENSION, reading, measure=name.value)
    elif status is Status.PASS:
        reinspected(tx, [piece], name.value)
        if name.is_erection:
            close_holds(tx, held, Text("Adjusted: {reading}", reading=reading))
    return reading
