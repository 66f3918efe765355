"""Lots of concrete: their results, their limits, and how one that failed is settled."""

from collections.abc import Iterable, Iterator
from datetime import timedelta

from flask import Blueprint, render_template, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Status, status_of
from precast.calc.rules import worked
from precast.calc.text import Text
from precast.codes.nbr9062.concrete_control import DESIGN_AGE
from precast.plant.attachments import attachments_of
from precast.plant.holds import SETTLERS
from precast.plant.lab import settlements, verdicts
from precast.plant.lab.corrections import correct_test
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.lab.lots import OPENERS, history_of_lot, record_strength, set_up_lot, with_results
from precast.plant.lab.mixes import mix_named, mixes
from precast.plant.lab.samples import Sampling
from precast.plant.lab.tracing import bed_records_of, deliveries_in_lot
from precast.plant.transaction import Transaction
from precast.reports.drawings.laboratory import samples_chart
from precast.store.models.lab_instruments import InstrumentKind
from precast.store.models.lots import Lot, LotSettlement, StrengthTest
from precast.store.models.pieces import Piece
from precast.workflow import ENDED, Purpose

from .. import typed
from ..access import OFFICE, allowed, may_open
from ..context import reading, writing
from ..lab_pages import chosen_instrument, form_for
from ..paging import page_of
from ..responses import done
from ..slots import MENU, REMEDIES, Group, Link, Todo, todo

blueprint = Blueprint("lots", __name__)
MENU[Group.QUALITY].append(Link(20, Text("Lots"), "lots.index"))
REMEDIES["lot"] = lambda keys: url_for("lots.show", lot_id=keys[0]) if may_open("lots.show") else ""
blueprint.record_once(lambda state: state.app.jinja_env.globals.update(lot_verdicts=verdicts))


@blueprint.app_template_filter()
def twice(values: Iterable[object]) -> list[tuple[str, object]]:
    """As the options of a list, each standing for itself."""
    return [(str(value), value) for value in values]


@blueprint.get("/lots")
@allowed(*OFFICE)
def index() -> str:
    query = select(Lot).where(Lot.name.icontains(typed.text("q"), autoescape=True)).order_by(Lot.id.desc())
    if status := typed.choice("status", Status):
        query = query.filter_by(status=status)
    page = page_of(with_results(query), size=40)
    return render_template(
        "lots/index.html", page=page, words=typed.text("q"), status=status, statuses=Status, mixes=mixes(reading())
    )


@blueprint.get("/lots/<int:lot_id>")
@allowed(*OFFICE)
def show(lot_id: int) -> str:
    tx = reading()
    lot = _loaded(tx, lot_id)
    with worked():
        verdict, limits = verdicts.verdict_of(lot), verdicts.limits_of(lot)
    results, f_ck = verdicts.design_results(lot), verdicts.class_of(lot)
    return render_template(
        "lots/show.html",
        lot=lot,
        verdict=verdict,
        limits=limits,
        chart=samples_chart(results, f_ck, verdict.estimate) if results and f_ck else None,
        in_doubt=settlements.is_in_doubt(lot),
        mixes=mixes(tx),
        sampling=form_for(Sampling),
        beds=bed_records_of(tx, lot.pieces),
        deliveries=deliveries_in_lot(tx, lot),
        files=attachments_of(tx, lot),
        history=history_of_lot(tx, lot),
        purposes=Purpose,
    )


@blueprint.post("/lots")
@allowed(*OPENERS)
def set_up() -> Response:
    with writing() as tx:
        mix = mix_named(tx, typed.text("mix"))
        lot = set_up_lot(
            tx, typed.text("name"), mix, one_bed=typed.ticked("one_bed"), every_batch=typed.ticked("every_batch")
        )
    return done(Text("Lot {lot} is of mix {mix}", lot=lot.name, mix=mix.name), url_for(".show", lot_id=lot.id))


@blueprint.post("/lots/<int:lot_id>/strength")
@allowed(*TESTERS)
def strength(lot_id: int) -> Response:
    results, purpose = typed.numbers("results", Text("Results")), typed.choice("purpose", Purpose) or Purpose.RELEASE
    with writing() as tx:
        press = chosen_instrument(tx, InstrumentKind.PRESS)
        checks = record_strength(tx, tx.get(Lot, lot_id), results, purpose, typed.day("cast_on"), press)
    return done(Text("The test was recorded: {status}", status=status_of(checks)), url_for(".show", lot_id=lot_id))


@blueprint.get("/strength-tests/<int:test_id>")
@allowed(*KEEPERS)
def test(test_id: int) -> str:
    found = reading().get(StrengthTest, test_id)
    return render_template("lots/correct_test.html", test=found, lot=found.lot)


@blueprint.post("/strength-tests/<int:test_id>")
@allowed(*KEEPERS)
def correct(test_id: int) -> Response:
    results = [] if typed.ticked("withdraw") else typed.numbers("results", Text("Results"))
    with writing() as tx:
        wrong = tx.get(StrengthTest, test_id)
        correct_test(tx, wrong, results, typed.text("reason"))
    return done(Text("The correction was recorded"), url_for(".show", lot_id=wrong.lot_id))


@blueprint.get("/lots/<int:lot_id>/settlement")
@allowed(*OFFICE)
def settlement(lot_id: int) -> str:
    tx = reading()
    lot = _loaded(tx, lot_id)
    in_doubt = settlements.is_in_doubt(lot)
    with worked():
        rechecks = settlements.rechecks_of(lot, lot.strength) if lot.strength and in_doubt else {}
    return render_template(
        "lots/settlement.html",
        lot=lot,
        in_doubt=in_doubt,
        rechecks=rechecks,
        files=attachments_of(tx, *lot.settlements),
        assumption=settlements.ASSUMPTION,
        statuses=Status,
    )


@blueprint.post("/lots/<int:lot_id>/cores")
@allowed(*SETTLERS)
def cores(lot_id: int) -> Response:
    results = typed.numbers("cores", Text("Cores"))
    with writing() as tx:
        found = settlements.record_cores(tx, tx.get(Lot, lot_id), results, typed.text("report"), typed.files())
    return done(settlements.summary_of(found), url_for(".settlement", lot_id=lot_id))


@blueprint.post("/lots/<int:lot_id>/reassessment")
@allowed(*SETTLERS)
def reassess(lot_id: int) -> Response:
    with writing() as tx:
        found = settlements.reassess(tx, tx.get(Lot, lot_id), typed.text("approval"), typed.files())
    return done(settlements.summary_of(found), url_for(".settlement", lot_id=lot_id))


@blueprint.post("/lot-settlements/<int:settlement_id>/withdraw")
@allowed(*SETTLERS)
def withdraw(settlement_id: int) -> Response:
    with writing() as tx:
        settlements.withdraw_settlement(tx, tx.get(LotSettlement, settlement_id), typed.text("reason"))
    return done(Text("The correction was recorded"))


@todo(*SETTLERS)
def lots_to_settle(tx: Transaction) -> Iterator[Todo]:
    doubted = select(Lot).where((Lot.status == Status.FAIL) | Lot.cored.is_not(None), Lot.pieces.any(Piece.on_hold))
    for lot in filter(settlements.is_in_doubt, tx.db.scalars(doubted)):
        words = Text("Lot {lot} fails: settle it by cores or a reassessment", lot=lot.name)
        yield Todo(words, url_for("lots.settlement", lot_id=lot.id), tone=Status.FAIL)


@todo(*TESTERS)
def lots_to_test(tx: Transaction) -> Iterator[Todo]:
    of_age = func.max(Piece.cast_on) <= tx.today - timedelta(days=DESIGN_AGE)
    untested = select(Lot.id).join(Lot.pieces).where(Lot.status == Status.UNVERIFIED, Lot.cored.is_(None))
    if count := len(tx.db.scalars(untested.where(Piece.state.not_in(ENDED)).group_by(Lot.id).having(of_age)).all()):
        words = Text("{count} lot of 28 days lacks results|{count} lots of 28 days lack results", count=count)
        yield Todo(words, url_for("lots.index", status=Status.UNVERIFIED.value), tone=Status.UNVERIFIED)


def _loaded(tx: Transaction, lot_id: int) -> Lot:
    return tx.db.scalars(with_results(select(Lot).filter_by(id=tx.get(Lot, lot_id).id))).one()
