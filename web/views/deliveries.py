"""Deliveries of materials: their certificates, their inspection, and what they went into."""

from collections.abc import Iterator

from flask import Blueprint, render_template, url_for
from sqlalchemy import func, or_, select
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.attachments import attachments_of
from precast.plant.lab import deliveries
from precast.plant.lab.deliveries import RECEIVERS, DeliveryNote
from precast.plant.lab.entries import TESTERS
from precast.plant.lab.lots import lot_named, open_lots
from precast.plant.lab.materials import inspect_delivery, items_for
from precast.plant.lab.tracing import pieces_from
from precast.plant.pieces import pieces_named
from precast.plant.transaction import Transaction
from precast.store.models.lab_deliveries import Delivery, Material
from precast.store.models.lots import Lot

from .. import typed
from ..access import OFFICE, allowed
from ..context import reading, writing
from ..lab_pages import form_for, listed_serials, posted
from ..paging import page_of
from ..responses import done
from ..slots import MENU, PIECE_ACTIONS, REMEDIES, Group, Link, Todo, todo

blueprint = Blueprint("deliveries", __name__)
MENU[Group.QUALITY].append(Link(30, Text("Materials"), "deliveries.index"))
PIECE_ACTIONS.append(Link(60, Text("Materials"), "deliveries.for_pieces"))
REMEDIES["delivery"] = lambda keys: url_for("deliveries.show", delivery_id=keys[0])
blueprint.add_app_template_global(deliveries.title_of, "delivery_title")

DELIVERIES_OFFERED = 40
INCOMPLETE = or_(Delivery.certificate.is_(None), Delivery.accepted.is_(None))


@blueprint.get("/deliveries")
@allowed(*OFFICE)
def index() -> str:
    words, material, incomplete = typed.text("q"), typed.choice("of", Material), typed.ticked("incomplete")
    searched = (Delivery.supplier, Delivery.batch, Delivery.invoice, Delivery.certificate, Delivery.description)
    query = select(Delivery).where(or_(*(column.icontains(words, autoescape=True) for column in searched)))
    query = query.filter_by(material=material) if material else query
    page = page_of(
        (query.where(INCOMPLETE) if incomplete else query).order_by(Delivery.at.desc(), Delivery.id.desc()), 40
    )
    return render_template(
        "deliveries/index.html",
        page=page,
        words=words,
        material=material,
        materials=Material,
        incomplete=incomplete,
        form=form_for(DeliveryNote),
    )


@blueprint.post("/deliveries")
@allowed(*RECEIVERS)
def receive() -> Response:
    note = posted(DeliveryNote)
    with writing() as tx:
        delivery = deliveries.receive(tx, note, typed.files())
    return done(Text("Received: {what}", what=deliveries.title_of(delivery)), url_for(".show", delivery_id=delivery.id))


@blueprint.get("/deliveries/<int:delivery_id>")
@allowed(*OFFICE)
def show(delivery_id: int) -> str:
    tx = reading()
    delivery = tx.get(Delivery, delivery_id)
    return render_template(
        "deliveries/show.html",
        delivery=delivery,
        pieces=pieces_from(tx, delivery),
        used_in=[use.lot for use in delivery.uses if use.lot_id],
        lots=open_lots(tx),
        files=attachments_of(tx, delivery),
        items=items_for(delivery.material),
        form=form_for(DeliveryNote, DeliveryNote.of(delivery)),
    )


@blueprint.post("/deliveries/<int:delivery_id>/certificate")
@allowed(*RECEIVERS)
def certify(delivery_id: int) -> Response:
    with writing() as tx:
        deliveries.add_certificate(tx, tx.get(Delivery, delivery_id), typed.text("number"), typed.files())
    return done(Text("The certificate was added"), url_for(".show", delivery_id=delivery_id))


@blueprint.post("/deliveries/<int:delivery_id>/inspection")
@allowed(*TESTERS)
def inspect(delivery_id: int) -> Response:
    with writing() as tx:
        delivery = tx.get(Delivery, delivery_id)
        answered = (key for key in items_for(delivery.material) if typed.text(f"item-{key}"))
        inspect_delivery(tx, delivery, {key: typed.text(f"item-{key}") == "yes" for key in answered})
    return done(Text("The inspection was recorded"), url_for(".show", delivery_id=delivery_id))


@blueprint.post("/deliveries/<int:delivery_id>/correction")
@allowed(*RECEIVERS)
def correct(delivery_id: int) -> Response:
    note = posted(DeliveryNote)
    with writing() as tx:
        deliveries.correct_delivery(tx, tx.get(Delivery, delivery_id), note, typed.text("why"))
    return done(Text("The correction was recorded"), url_for(".show", delivery_id=delivery_id))


@blueprint.get("/deliveries/use")
@allowed(*RECEIVERS)
def for_pieces() -> str:
    tx = reading()
    pieces = pieces_named(tx, typed.serials())
    latest = (
        select(Delivery).where(Delivery.accepted.is_not(False)).order_by(Delivery.at.desc()).limit(DELIVERIES_OFFERED)
    )
    offered = sorted(tx.db.scalars(latest), key=lambda delivery: list(Material).index(delivery.material))
    return render_template(
        "deliveries/for_pieces.html",
        pieces=pieces,
        project=pieces[0].project,
        offered=offered,
        serials=[piece.serial for piece in pieces],
    )


@blueprint.post("/deliveries/use")
@allowed(*RECEIVERS)
def use() -> Response:
    if not (chosen := typed.wholes("delivery")):
        raise BadInput(Text("Choose at least one delivery"))
    with writing() as tx:
        for delivery_id in chosen:
            deliveries.use_delivery(tx, tx.get(Delivery, delivery_id), listed_serials(), _lots(tx))
    return done(Text("The use was recorded"))


@blueprint.post("/deliveries/<int:delivery_id>/not-used")
@allowed(*RECEIVERS)
def undo(delivery_id: int) -> Response:
    with writing() as tx:
        deliveries.undo_use(tx, tx.get(Delivery, delivery_id), typed.text("mistake"), listed_serials(), _lots(tx))
    return done(Text("The correction was recorded"), url_for(".show", delivery_id=delivery_id))


@todo(*TESTERS)
def deliveries_to_complete(tx: Transaction) -> Iterator[Todo]:
    if count := tx.db.scalar(select(func.count()).select_from(Delivery).where(INCOMPLETE)):
        words = Text(
            "{count} delivery lacks a certificate or inspection|{count} deliveries lack a certificate or inspection",
            count=count,
        )
        yield Todo(words, url_for("deliveries.index", incomplete="on"), tone=Status.UNVERIFIED)


def _lots(tx: Transaction) -> list[Lot]:
    return [lot_named(tx, name)] if (name := typed.text("lot")) else []
