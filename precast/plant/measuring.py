"""Records deviations from the design and judges them. One out of tolerance holds the piece."""

from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import select

from precast.calc.checks import Check, Status, status_of
from precast.calc.errors import BadInput, Problem, within
from precast.calc.text import Text
from precast.calc.units import MM, Quantity
from precast.design.measures import GREATEST_HEIGHT, UPRIGHT, Measure, sizes_of
from precast.design.readings import Reading, governing_limit
from precast.plant.holds import close_as_mistaken, close_holds, open_holds
from precast.plant.refusals import Lack, refuse_if
from precast.plant.transaction import Transaction
from precast.store.journal import ids_inserted_by
from precast.store.models.events import Event
from precast.store.models.inspections import NonConformity
from precast.store.models.measurements import Measurement
from precast.store.models.pieces import Piece
from precast.store.models.site import Survey, SurveyedPoint
from precast.workflow import MADE, Cause, Decision, Role

MEASURERS = (Role.INSPECTOR, Role.SITE)
GREATEST_DEVIATION = 100_000


def measure(
    tx: Transaction, piece: Piece, deviations: Mapping[Measure, float], *, height: float | None = None
) -> list[Check]:
    """In mm. `height` is where a plumb or a lean was read, if not at the piece's length."""
    readings = [Reading.named(name, deviation, height) for name, deviation in deviations.items()]
    return record_readings(tx, piece, readings)


def record_readings(
    tx: Transaction, piece: Piece, readings: Sequence[Reading], survey: Survey | None = None
) -> list[Check]:
    """A conforming reading after adjusting ends the hold of the one that it replaces. Both stay in the record."""
    tx.require(*MEASURERS)
    if not readings:
        raise BadInput(Text("Give at least one measure"))
    judged = [judge_reading(piece, reading) for reading in readings]
    if piece.state not in MADE:
        refuse_if([Lack(Text("its state is {state}", state=piece.state), subject=piece.serial)])
    rows = [tx.add(_row(tx, piece, *each, survey)) for each in zip(readings, judged, strict=True)]
    for name in dict.fromkeys(row.measure for row in rows):
        _hold_or_free(tx, piece, name, [row for row in rows if row.measure is name])
    tx.record("piece.measured", _summary(rows, survey), pieces=[piece])
    return [check for checks in judged for check in checks]


def withdraw_readings(tx: Transaction, event: Event, piece: Piece, summary: Text) -> Iterator[Lack]:
    """Part of a correction. A hold that rested on them ends, and one that they had ended comes back."""
    made = ids_inserted_by(event, Measurement)
    rows = [row for row in piece.measurements if row.id in made and not row.voided]
    if not rows:
        yield Lack(Text("that entry is not in force for it"), subject=piece.serial)
        return
    if any(row.status is Status.FAIL for row in rows):
        tx.require(Role.ENGINEER)
    for row in rows:
        row.voided = True
    for point in tx.db.scalars(select(SurveyedPoint).filter_by(piece_id=piece.id, survey_id=rows[0].survey_id)):
        tx.db.delete(point)
    grounded = [row.hold for row in piece.measurements if not row.voided]
    close_as_mistaken(
        tx, {row.hold for row in rows if row.hold and row.hold.is_open and row.hold not in grounded}, summary
    )
    for row in standing_readings(piece):
        if row.status is Status.FAIL and row.hold and row.hold.decision is Decision.REPAIR:
            row.hold.reinspected_at = None
        elif row.status is Status.FAIL and not is_approved(row):
            row.hold = _open_hold(tx, piece, row)


def judge_reading(piece: Piece, reading: Reading) -> list[Check]:
    if abs(reading.deviation) > GREATEST_DEVIATION:
        raise BadInput(Problem(Text("is too large for a deviation in mm"), reading.measure.value))
    if reading.height is not None:
        within(1, GREATEST_HEIGHT, height_mm=reading.height)
    project = piece.project
    complete = reading._replace(structure_length=project.structure_length or reading.structure_length)
    return complete.judged(piece.revision.design, project.tolerances)


def standing_readings(piece: Piece) -> list[Measurement]:
    """Those that no later reading replaces, by when they were taken: a phone may send an older one late."""
    rows = sorted((row for row in piece.measurements if not row.voided), key=lambda row: (row.at, row.id))
    return [
        row
        for index, row in enumerate(rows)
        if not row.reading.is_replaced_by(
            later.reading for later in rows[index + 1 :] if later.status is not Status.UNVERIFIED
        )
    ]


def described(row: Measurement) -> Text:
    value = Quantity(row.deviation, MM)
    return Text("{measure} {value} ({status})", measure=row.reading.title, value=value, status=row.status)


def correction(row: Measurement) -> Text | None:
    return row.reading.correction(row.limit) if row.status is Status.FAIL and row.limit is not None else None


def is_approved(row: Measurement) -> bool:
    return bool(row.hold and row.hold.decision is Decision.USE)


def _summary(rows: Sequence[Measurement], survey: Survey | None) -> Text:
    """A survey gives a piece a dozen readings, so only those that need attention are spelled out."""
    if survey is None:
        return Text("Measured: {readings}", readings=[*map(described, rows)])
    if faults := [described(row) for row in rows if row.status is not Status.PASS]:
        return Text("Surveyed in {file}: {readings}", file=survey.file_name, readings=faults)
    return Text("Surveyed in {file}: within tolerance", file=survey.file_name)


def _row(tx: Transaction, piece: Piece, reading: Reading, checks: list[Check], survey: Survey | None) -> Measurement:
    return Measurement(
        piece=piece,
        measure=reading.measure,
        deviation=reading.deviation,
        direction=reading.direction,
        spot=reading.spot,
        height=sizes_of(piece.revision.design, reading.height).height if reading.measure in UPRIGHT else None,
        limit=governing_limit(checks),
        status=status_of(checks),
        checks=[check.to_json() for check in checks],
        survey_id=survey and survey.id,
        by=tx.actor.name,
        at=tx.at,
    )


def _hold_or_free(tx: Transaction, piece: Piece, name: Measure, new: Sequence[Measurement]) -> None:
    standing = [row for row in standing_readings(piece) if row.measure is name]
    holds = [found for found in piece.non_conformities if found.measure == name]
    for row in new:
        # A piece that was cast wrong stays wrong, whatever a later reading says; one that was set wrong can be moved.
        if row.status is Status.FAIL and (row in standing or not name.is_erection):
            row.hold = _approval_of(piece, row) or _open_hold(tx, piece, row)
    conforming = [row for row in new if row.status is Status.PASS and row in standing]
    for found in holds:
        if not conforming or any(row.hold is found for row in standing):
            continue
        if found.awaits_reinspection and not any(row.status is Status.FAIL for row in new):
            found.reinspected_at = tx.at
        if found.is_open and name.is_erection:
            close_holds(tx, [found], Text("Adjusted: {reading}", reading=[*map(described, conforming)]))


def _open_hold(tx: Transaction, piece: Piece, row: Measurement) -> NonConformity:
    for found in piece.non_conformities:
        if found.is_open and found.measure == row.measure:
            return found
    cause = Cause.POSITION if row.measure.is_erection else Cause.DIMENSION
    return open_holds(tx, [piece], cause, described(row), measure=row.measure.value)[0]


def _approval_of(piece: Piece, row: Measurement) -> NonConformity | None:
    """Surveys pass over the same pieces again and again, so a deviation once approved stays so until it grows."""
    for earlier in piece.measurements if row.survey_id else ():
        no_worse = row.deviation * earlier.deviation >= 0 and abs(row.deviation) <= abs(earlier.deviation)
        if earlier is not row and is_approved(earlier) and no_worse and earlier.reading.is_replaced_by([row.reading]):
            return earlier.hold
    return None
