"""Lots of concrete: their strength, and how one that failed is settled."""

from datetime import date, datetime
from functools import partial
from typing import Annotated

from pydantic import Field
from sqlalchemy import select

from precast.calc.checks import Status
from precast.plant.holds import SETTLERS
from precast.plant.lab import settlements, verdicts
from precast.plant.lab.corrections import correct_test
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.lab.instruments import instrument_used
from precast.plant.lab.lots import OPENERS, history_of_lot, record_strength, set_up_lot, with_results
from precast.plant.lab.mixes import mix_named
from precast.plant.lab.tracing import hold_all
from precast.plant.transaction import Transaction
from precast.store.models.lab_instruments import InstrumentKind
from precast.store.models.lots import Basis, Lot, LotSettlement, StrengthTest
from precast.workflow import Purpose

from ...access import OFFICE
from ..inputs import Day, Figures, Name, Remark, Uploads
from ..listing import Listing, narrowed
from ..resources import CheckItem, FileItem, Of, Resource, Verdict, files_of, verdict
from ..routing import Area
from .events import EventItem, with_serials
from .pieces import PieceList, piece_list

routes = Area("Lots")


class LotItem(Resource):
    id: int
    name: str
    mix: Annotated[str | None, Of("mix.name")]
    status: Annotated[
        Status, Of(lambda lot: verdicts.standing_of(lot)[0]), Field(description="With its settlements, if it has any.")
    ]
    samples_status: Annotated[Status, Of("status"), Field(description="By its samples at the design age alone.")]
    cast_on: Annotated[list[date], Of(verdicts.casting_days)]
    pieces: Annotated[int, Of(lambda lot: len(lot.pieces))]
    volume_m3: Annotated[float | None, Of(lambda lot: verdicts.volume_of(lot.pieces))]
    fck_mpa: Annotated[float | None, Of(verdicts.class_of)]
    fck_est_mpa: Annotated[float | None, Of("estimate")]
    cored_mpa: float | None
    one_bed: bool
    every_batch: bool


class StrengthTestItem(Resource):
    id: int
    purpose: Purpose
    results_mpa: list[float]
    cast_on: date | None
    age_days: float | None
    press: Annotated[str | None, Of("instrument.name")]
    correction: str | None
    by: str
    at: datetime


class LotSettlementItem(Resource):
    id: int
    basis: Basis
    cores_mpa: list[float] | None
    strength_mpa: float
    reference: str
    withdrawn: str | None
    by: str
    at: datetime


class LotDetail(LotItem):
    checks: Annotated[list[CheckItem], Of(lambda lot: [*verdicts.verdict_of(lot).checks, *verdicts.limits_of(lot)])]
    tests: list[StrengthTestItem]
    settlements: list[LotSettlementItem]
    files: list[FileItem]


class RecheckItem(Resource):
    mark: str
    status: Status
    utilisation: float | None
    affected: list[CheckItem]


@routes.get("/lots", *OFFICE)
def list_lots(tx: Transaction, name: Name | None = None, samples_status: Status | None = None) -> Listing[LotItem]:
    """List the lots"""
    return Listing(narrowed(with_results(select(Lot).order_by(Lot.id)), (Lot.name, name), (Lot.status, samples_status)))


@routes.post("/lots", *OPENERS)
def open_lot(tx: Transaction, name: Name, mix: Name, one_bed: bool = False, every_batch: bool = False) -> LotDetail:
    """Open a lot, or name the mix of one that casting opened"""
    return get_lot(tx, set_up_lot(tx, name, mix_named(tx, mix), one_bed=one_bed, every_batch=every_batch))


@routes.get("/lots/{lot_id}", *OFFICE)
def get_lot(tx: Transaction, lot: Lot) -> LotDetail:
    """Get a lot, with its tests and its verdict"""
    return LotDetail.of(lot, files=files_of(tx, [lot], lot.settlements))


@routes.get("/lots/{lot_id}/events", *OFFICE)
def list_lot_events(tx: Transaction, lot: Lot) -> Listing[EventItem]:
    """List a lot's history, oldest first"""
    return Listing(history_of_lot(tx, lot), partial(with_serials, tx))


@routes.post("/lots/{lot_id}/strength-tests", *TESTERS)
def record_strength_test(
    tx: Transaction,
    lot: Lot,
    purpose: Purpose,
    results_mpa: Annotated[Figures, Field(description="One figure a sample.")],
    cast_on: Annotated[Day | None, Field(description="Needed once a lot spans several days.")] = None,
    press: Name | None = None,
) -> Verdict:
    """Record a strength test"""
    instrument = instrument_used(tx, press, InstrumentKind.PRESS)
    return verdict(record_strength(tx, lot, results_mpa, purpose, cast_on, instrument))


@routes.post("/strength-tests/{test_id}/corrections", *KEEPERS)
def correct_strength_test(tx: Transaction, test: StrengthTest, results_mpa: Figures, reason: Remark) -> LotDetail:
    """Correct a test's results, or withdraw it by giving none"""
    lot = test.lot
    correct_test(tx, test, results_mpa, reason)
    return get_lot(tx, lot)


@routes.get("/lots/{lot_id}/rechecks", *OFFICE)
def list_rechecks(tx: Transaction, lot: Lot) -> Listing[RecheckItem]:
    """Check each design in a lot again, at the strength that was found"""
    found = settlements.rechecks_of(lot, lot.strength) if lot.strength else {}
    return Listing([RecheckItem.of(recheck, mark=revision.mark.name) for revision, recheck in found.items()])


@routes.post("/lots/{lot_id}/cores", *SETTLERS)
def record_cores(tx: Transaction, lot: Lot, cores_mpa: Figures, report: Remark = "", files: Uploads = ()) -> LotDetail:
    """Settle a lot by cores"""
    return get_lot(tx, settlements.record_cores(tx, lot, cores_mpa, report, files).lot)


@routes.post("/lots/{lot_id}/reassessments", *SETTLERS)
def reassess_lot(tx: Transaction, lot: Lot, approval: Remark = "", files: Uploads = ()) -> LotDetail:
    """Settle a lot by the designer's reassessment"""
    return get_lot(tx, settlements.reassess(tx, lot, approval, files).lot)


@routes.post("/lot-settlements/{settlement_id}/withdrawal", *SETTLERS)
def withdraw_lot_settlement(tx: Transaction, settlement: LotSettlement, reason: Remark) -> LotDetail:
    """Withdraw cores or a reassessment"""
    settlements.withdraw_settlement(tx, settlement, reason)
    return get_lot(tx, settlement.lot)


@routes.post("/lots/{lot_id}/holds", *KEEPERS)
def hold_lot(tx: Transaction, lot: Lot, reason: Remark) -> PieceList:
    """Hold every piece of a lot, wherever it is"""
    return piece_list(hold_all(tx, lot, reason))
