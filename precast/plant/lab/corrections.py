"""A wrong result is corrected by a new event, which names the old one and gives the reason."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from precast.calc.checks import Phase
from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.design.lots import require_plausible
from precast.plant.holds import open_holds
from precast.plant.lab.breaks import bring_test_up_to_date, remove_test
from precast.plant.lab.entries import KEEPERS, event_numbered, held_for, lift_on_correction, reason_given, record_of_lot
from precast.plant.lab.gates import strength_of
from precast.plant.lab.verdicts import live_pieces, rejudging
from precast.plant.refusals import Refused
from precast.plant.transaction import Transaction
from precast.store.models.events import Event
from precast.store.models.lab_samples import Specimen
from precast.store.models.lots import Lot, StrengthTest
from precast.store.models.pieces import Piece
from precast.workflow import JOURNEY, Cause, State

NEEDED_FOR = {State.DEMOULDED: Phase.DEMOULDING, State.SHIPPED: Phase.TRANSPORT, State.ERECTED: Phase.ERECTION}


def correct_test(tx: Transaction, test: StrengthTest, results: Sequence[float], reason: str) -> Event:
    """With no results the test is withdrawn, as when it was typed against the wrong lot."""
    tx.require(*KEEPERS)
    if test.age is not None:
        raise Refused(Text("That test comes from specimens: correct the specimen"))
    require_plausible(results)
    lot, old, event, reason = test.lot, test.results, event_numbered(tx, test.event_id), reason_given(reason)
    with correcting(tx, lot, reason):
        if results:
            test.results, test.correction = list(results), reason
        else:
            remove_test(tx, test)
    summary = _summary(Text("Lot {lot}", lot=lot.name), old, results, reason)
    return record_of_lot(tx, lot, "lot.corrected", summary, pieces=live_pieces(lot), corrects=event)


def correct_specimen(tx: Transaction, specimen: Specimen, strength: float | None, reason: str) -> Event:
    """With no strength the specimen is discarded, broken or not, and its sample stands on the other one."""
    tx.require(*KEEPERS)
    if strength is not None and specimen.broken_at is None:
        raise Refused(Text("Specimen {number} has no result to correct", number=str(specimen.id)))
    old, new = ([] if figure is None else [figure] for figure in (specimen.strength, strength))
    require_plausible(new)
    lot, reason = specimen.sample.lot, reason_given(reason)
    with correcting(tx, lot, reason):
        specimen.strength, specimen.discarded, specimen.remark = strength, strength is None, reason
        bring_test_up_to_date(tx, lot, specimen.sample.cast_on, specimen.age)
    summary = _summary(Text("Specimen {number}", number=str(specimen.id)), old, new, reason)
    event = event_numbered(tx, specimen.event_id or specimen.sample.event_id)
    return record_of_lot(tx, lot, "lot.corrected", summary, pieces=live_pieces(lot), corrects=event)


@contextmanager
def correcting(tx: Transaction, lot: Lot, reason: str) -> Iterator[None]:
    """Afterwards the holds that rested on the wrong entry are lifted, and the pieces that moved on it are held."""
    sound = [piece for piece in live_pieces(lot) if _has_earned_its_state(piece)]
    with rejudging(tx, lot) as groundless:
        yield
    lift_on_correction(tx, groundless, reason)
    why = Text("It moved on a result of lot {lot} that was corrected: {reason}", lot=lot.name, reason=reason)
    unsound = [piece for piece in sound if not _has_earned_its_state(piece) and not held_for(tx, lot, [piece])]
    open_holds(tx, unsound, Cause.STRENGTH, why)


def _has_earned_its_state(piece: Piece) -> bool:
    if piece.state is State.ACCEPTED and not (piece.lot and piece.lot.accepts(piece)):
        return False
    passed = [phase for state, phase in NEEDED_FOR.items() if JOURNEY.index(state) <= JOURNEY.index(piece.state)]
    design = piece.revision.design
    return all((strength_of(piece, phase) or 0) >= (design.strength_for(phase) or 0) for phase in passed)


def _summary(what: Text, old: Sequence[float], new: Sequence[float], reason: str) -> Text:
    if new:
        words = Text("{what}: {old} corrected to {new}. {reason}")
    else:
        words = Text("{what}: {old} withdrawn. {reason}") if old else Text("{what} discarded. {reason}")
    was, now = ([Quantity(figure, MPA) for figure in figures] or None for figures in (old, new))
    return words.given(what=what, old=was, new=now, reason=reason)
