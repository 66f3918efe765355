"""Settling a lot that its samples do not accept: by cores, or by the designer's reassessment."""

from collections.abc import Sequence

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.design.lots import require_plausible
from precast.design.reassessment import Recheck, recheck
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.holds import SETTLERS, close_holds
from precast.plant.lab.corrections import correcting
from precast.plant.lab.entries import coming_event, event_numbered, mark_withdrawn, reason_given, record_of_lot
from precast.plant.lab.lots import require_pieces
from precast.plant.lab.verdicts import live_pieces, rejudging
from precast.plant.names import required
from precast.plant.refusals import Lack, Refused, Where, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.lots import Basis, Lot, LotSettlement
from precast.store.models.projects import Revision
from precast.workflow import Decision

FEWEST_CORES = 3
ASSUMPTION = Text("The strength found is the lowest of at least three cores, as corrected in the laboratory's report.")


def is_in_doubt(lot: Lot) -> bool:
    return not all(lot.accepts(piece) for piece in live_pieces(lot))


def rechecks_of(lot: Lot, strength: float) -> dict[Revision, Recheck]:
    """Each design in the lot, checked again at that strength."""
    revisions = dict.fromkeys(piece.revision for piece in live_pieces(lot))
    return {each: recheck(each.design, each.settings, each.carried, strength) for each in revisions}


def record_cores(
    tx: Transaction, lot: Lot, cores: Sequence[float], report: str, files: Sequence[File] = ()
) -> LotSettlement:
    """Cores that reach a piece's fck accept it. Weaker ones give the strength at which to reassess it."""
    tx.require(*SETTLERS)
    _require_doubt(lot)
    require_plausible(cores)
    if len(cores) < FEWEST_CORES:
        raise BadInput(Text("Give the results of at least three cores"))
    strength = min(*cores, *filter(None, [lot.cored]))
    with rejudging(tx, lot) as groundless:
        settlement = _settle(tx, lot, Basis.CORES, rechecks_of(lot, strength), min(cores), report, files)
        settlement.cores = list(cores)
    summary = summary_of(settlement)
    close_holds(tx, groundless, summary)
    record_of_lot(tx, lot, "lot.cored", summary, pieces=live_pieces(lot))
    return settlement


def reassess(tx: Transaction, lot: Lot, approval: str, files: Sequence[File] = ()) -> LotSettlement:
    """The designer's document covers what is unverified at the strength found, never what fails: those stay held."""
    tx.require(*SETTLERS)
    _require_doubt(lot)
    if lot.strength is None:
        raise Refused(
            Lack(Text("No strength has been found for lot {lot}: test cores", lot=lot.name), Where("lot", lot.id))
        )
    rechecks = rechecks_of(lot, lot.strength)
    doubted = dict.fromkeys(piece.revision for piece in live_pieces(lot) if not lot.accepts(piece))
    if all(rechecks[revision].status is Status.FAIL for revision in doubted):
        refuse_if(_fails(revision, rechecks[revision], lot.strength) for revision in doubted)
    with rejudging(tx, lot) as groundless:
        settlement = _settle(tx, lot, Basis.REASSESSMENT, rechecks, lot.strength, approval, files)
    summary = summary_of(settlement)
    close_holds(tx, groundless, summary, Decision.USE)
    for hold in groundless:
        hold.approval = settlement.reference
    record_of_lot(tx, lot, "lot.reassessed", summary, pieces=live_pieces(lot))
    return settlement


def withdraw_settlement(tx: Transaction, settlement: LotSettlement, reason: str) -> None:
    tx.require(*SETTLERS)
    lot = settlement.lot
    with correcting(tx, lot, reason_given(reason)):
        reason = mark_withdrawn(settlement, reason)
    summary = Text("Withdrawn: {what}. {reason}", what=summary_of(settlement), reason=reason)
    event = event_numbered(tx, settlement.event_id)
    record_of_lot(tx, lot, "lot.corrected", summary, pieces=live_pieces(lot), corrects=event)


def _require_doubt(lot: Lot) -> None:
    require_pieces(lot)
    if not is_in_doubt(lot):
        raise Refused(Text("Lot {lot} has no piece left to settle", lot=lot.name))


def _settle(
    tx: Transaction,
    lot: Lot,
    basis: Basis,
    rechecks: dict[Revision, Recheck],
    strength: float,
    reference: str,
    files: Sequence[File],
) -> LotSettlement:
    settlement = LotSettlement(
        basis=basis,
        strength=strength,
        reference=required(reference or next((file.name for file in files), ""), Text("The document's reference")),
        marks=[
            {
                "revision": each.id,
                "name": each.mark.name,
                "status": found.status.value,
                "utilisation": found.utilisation,
            }
            for each, found in rechecks.items()
        ],
        by=tx.actor.name,
        at=tx.at,
        event_id=coming_event(tx),
    )
    lot.settlements.append(settlement)
    for file in files:
        attach(tx, settlement, file)
    return settlement


def summary_of(settlement: LotSettlement) -> Text:
    if settlement.basis is Basis.CORES:
        words = Text("Lot {lot}: cores give {found} ({reference})")
    else:
        words = Text("Lot {lot} reassessed by the designer at {found} ({reference})")
    return words.given(
        lot=settlement.lot.name, found=Quantity(settlement.strength, MPA), reference=settlement.reference
    )


def _fails(revision: Revision, found: Recheck, strength: float) -> Lack:
    titles = list(dict.fromkeys(Text(check.criterion.title) for check in found.failures))
    words = Text("at {found} it fails: {checks}", found=Quantity(strength, MPA), checks=titles)
    return Lack(words, Where("mark", revision.mark_id), revision.mark.name)
