"""What a lot's record says of it, and which pieces that holds."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from math import inf

from precast.calc.checks import Check, Phase, Status
from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.codes.nbr9062.concrete_control import LOT_MIX, Duty
from precast.codes.nbr12655.acceptance import ACCEPTANCE, Condition
from precast.design.lots import LotVerdict, check_limits, judge_lot
from precast.design.mark import Kind
from precast.plant.lab.entries import held_for, hold_for
from precast.plant.lab.gates import RELEASE_STRENGTH
from precast.plant.transaction import Transaction
from precast.store.models.inspections import NonConformity
from precast.store.models.lots import Basis, Lot, StrengthTest
from precast.store.models.pieces import Piece
from precast.workflow import ENDED, Cause, Purpose

COMPRESSED = (Kind.COLUMN, Kind.PILE, Kind.PANEL, Kind.FOOTING)


def live_pieces(lot: Lot, cast_on: date | None = None) -> list[Piece]:
    return [piece for piece in lot.pieces if piece.state not in ENDED and cast_on in (None, piece.cast_on)]


def casting_days(lot: Lot) -> list[date]:
    return sorted({piece.cast_on for piece in lot.pieces if piece.cast_on})


def class_of(lot: Lot) -> float | None:
    """The highest fck that a piece of it needs."""
    return max(_classes(lot.pieces), default=lot.mix.fck if lot.mix else None)


def volume_of(pieces: Sequence[Piece]) -> float | None:
    volumes = [piece.revision.volume for piece in pieces]
    return sum(filter(None, volumes)) if volumes and all(volumes) else None


def design_results(lot: Lot) -> list[float]:
    return [result for test in lot.tests if test.purpose is Purpose.DESIGN for result in test.results]


def is_closed(lot: Lot) -> bool:
    """Once its strength at the design age is being judged, what it is made of may not change."""
    return bool(design_results(lot)) or lot.cored is not None


def standing_of(lot: Lot) -> tuple[Status, Text]:
    """In a word or two, settlements included."""
    accepted = [lot.accepts(piece) for piece in live_pieces(lot)]
    if lot.settled_for and any(accepted):
        return (Status.PASS, Text("Settled##lot")) if all(accepted) else (Status.FAIL, Text("Settled in part"))
    if lot.cored or lot.status is Status.FAIL:
        return Status.FAIL, Text(Status.FAIL.label)
    if lot.status is Status.PASS:
        return Status.PASS, Text("Accepted##lot")
    return Status.UNVERIFIED, Text("Awaits results")


def verdict_of(lot: Lot) -> LotVerdict:
    """A lot fails as soon as its results say so, but passes only once every specimen of the design age is broken."""
    if (f_ck := class_of(lot)) is None:
        return LotVerdict(None, [ACCEPTANCE.unverified(Phase.SERVICE, "fck_mpa")])
    condition = lot.mix.condition if lot.mix else Condition.A
    volume = volume_of(lot.pieces)
    verdict = judge_lot(design_results(lot), f_ck, condition=condition, volume=volume, every_batch=lot.every_batch)
    specimens = (each for sample in lot.samples for each in sample.specimens if each.purpose is Purpose.DESIGN)
    if verdict.status is not Status.FAIL and (waiting := sum(each.is_waiting for each in specimens)):
        advice = Text(
            "{count} specimen is still to be broken.|{count} specimens are still to be broken.", count=waiting
        )
        unfinished = ACCEPTANCE.unverified(Phase.SERVICE, "results_mpa").advising(advice)
        return replace(verdict, estimate=None, indication=verdict.estimate or verdict.indication, checks=[unfinished])
    return verdict


def limits_of(lot: Lot, joining: Sequence[Piece] = (), day: date | None = None) -> list[Check]:
    """Its volume, time and mix: as it stands, or as it would with `joining` cast on `day`."""
    pieces = [*lot.pieces, *joining]
    if not pieces:
        return []
    duty = Duty.COMPRESSED if any(piece.revision.kind in COMPRESSED for piece in pieces) else Duty.BENT
    days, classes = [*casting_days(lot), *filter(None, [day])], _classes(pieces)
    checks = check_limits(volume_of(pieces), duty, days, classes, one_bed=lot.one_bed)
    if lot.mix and classes:
        checks.append(LOT_MIX.compare(Phase.DEMOULDING, max(classes), lot.mix.fck))
    return checks


def release_checks(test: StrengthTest) -> list[Check]:
    """One for each mark that was cast on the day of its specimens."""
    needs: dict[str, float] = {}
    for piece in test.lot.pieces:
        if piece.cast_on == test.cast_on and piece.state not in ENDED:
            needs[piece.mark.name] = max(
                needs.get(piece.mark.name, 0), piece.revision.inputs.get("release_strength_mpa", 0)
            )
    return [
        RELEASE_STRENGTH.compare(Phase.DEMOULDING, needed, min(test.results), Text("{name}", name=name))
        for name, needed in needs.items()
        if needed
    ]


@contextmanager
def rejudging(tx: Transaction, lot: Lot) -> Iterator[list[NonConformity]]:
    """Around a change to a lot's record. Afterwards the pieces that it now condemns are held.

    The list that it gives is then filled with the holds whose ground has gone, which the caller may close.
    """
    before = _condemned(lot)
    groundless: list[NonConformity] = []
    yield groundless
    verdict = verdict_of(lot)
    lot.status, lot.estimate = verdict.status, verdict.estimate
    _apply_settlements(lot)
    after = _condemned(lot)
    if newly := [piece for piece in lot.pieces if piece in after - before]:
        hold_for(tx, lot, newly, Cause.STRENGTH, _failure(lot))
    groundless += held_for(tx, lot, set(lot.pieces) - after)


def _classes(pieces: Sequence[Piece]) -> list[float]:
    return [f_ck for piece in pieces if (f_ck := piece.revision.inputs.get("fck_mpa"))]


def _condemned(lot: Lot) -> set[Piece]:
    failing = lot.status is Status.FAIL or lot.cored is not None
    return {piece for piece in lot.pieces if failing and not lot.accepts(piece)}


def _apply_settlements(lot: Lot) -> None:
    """Cores add up, so that no one cores until they pass. A reassessment lapses if the concrete proves weaker still."""
    standing = [settlement for settlement in lot.settlements if not settlement.withdrawn]
    lot.cored = min((each.strength for each in standing if each.basis is Basis.CORES), default=None)
    settled = {
        mark["revision"]
        for each in standing
        if each.basis is Basis.REASSESSMENT and each.strength <= (lot.strength or 0)
        for mark in each.marks
        if mark["status"] != Status.FAIL
    }
    if lot.cored:
        settled |= {piece.revision_id for piece in lot.pieces if lot.cored >= max(_classes([piece]), default=inf)}
    lot.settled_for = sorted(settled) or None


def _failure(lot: Lot) -> Text:
    found = Quantity(lot.strength or 0, MPA)
    if lot.cored:
        return Text("The cores of lot {lot} give only {found}", lot=lot.name, found=found)
    return Text("Lot {lot} fails, with fck,est {found}", lot=lot.name, found=found)
