"""`precast lab`: deliveries of materials. `precast trace`: the pieces that a lot or a delivery went into."""

from typing import Annotated

import typer

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, Attachments, files_at, pairs
from precast.cli.lab import lab
from precast.cli.output import Table, answer

DeliveryNumber = Annotated[int, typer.Argument(metavar="DELIVERY", help="Its number.")]


@lab.command()
def receive(
    inputs: Annotated[list[str], typer.Argument(metavar="KEY=VALUE...")], attach: Attachments = None, at: At = None
) -> None:
    """Record a delivery (material, supplier, batch, description, invoice, certificate)."""
    from precast.plant.lab import deliveries as use_cases

    with writing(at) as tx:
        delivery = use_cases.receive(tx, use_cases.DeliveryNote.read(pairs(inputs)), files_at(attach))
    title = Text("Delivery {number}", number=str(delivery.id))
    answer({"delivery": delivery.id}, Text("{where}: {cause}", where=title, cause=use_cases.title_of(delivery)))


@lab.command()
def deliveries() -> None:
    """List the deliveries."""
    from sqlalchemy import select

    from precast.store.models.lab_deliveries import Delivery

    with reading() as tx:
        rows = [
            (each.id, tx.day_of(each.at), each.material, each.supplier, each.batch, each.certificate, each.accepted)
            for each in tx.db.scalars(select(Delivery).order_by(Delivery.id))
        ]
    keys = ("delivery", "received", "material", "supplier", "batch", "certificate", "accepted")
    titles = (
        Text("No."),
        Text("Received on"),
        Text("Material"),
        Text("Supplier"),
        "",
        Text("Certificate"),
        Text("Conforms"),
    )
    answer([dict(zip(keys, row, strict=True)) for row in rows], Table(titles, rows))


@lab.command()
def certify(
    delivery: DeliveryNumber, certificate: Annotated[str | None, typer.Argument()] = None, attach: Attachments = None
) -> None:
    """Add a certificate that came after its goods."""
    from precast.plant.lab.deliveries import add_certificate
    from precast.store.models.lab_deliveries import Delivery

    with writing() as tx:
        add_certificate(tx, tx.get(Delivery, delivery), certificate, files_at(attach))
    answer({"delivery": delivery}, Text("The certificate was added"))


@lab.command("inspect")
def inspect_delivery(
    delivery: DeliveryNumber,
    all_ok: Annotated[bool, typer.Option("--all-ok", help="Every item conforms.")] = False,
    fails: Annotated[list[str] | None, typer.Option(metavar="ITEM", help="It does not conform; repeats.")] = None,
    at: At = None,
) -> None:
    """Sign a delivery's receiving checklist (NBR 9062 12.2)."""
    from precast.plant.lab import materials
    from precast.store.models.lab_deliveries import Delivery

    if all_ok == bool(fails):
        raise BadInput(Text("Give either --all-ok or the items that fail"))
    with writing(at) as tx:
        found = tx.get(Delivery, delivery)
        answers = dict.fromkeys(materials.items_for(found.material), True) | dict.fromkeys(fails or (), False)
        materials.inspect_delivery(tx, found, answers)
    status = Status.PASS if found.accepted else Status.FAIL
    answer({"delivery": delivery, "status": status}, status, status=status)


@lab.command()
def use(
    delivery: DeliveryNumber,
    serials: Annotated[list[str] | None, typer.Argument(metavar="SERIAL...")] = None,
    lots: Annotated[list[str] | None, typer.Option("--lot", metavar="NAME", help="Every piece of it; repeats.")] = None,
    undo: Annotated[str | None, typer.Option(metavar="REASON", help="They were tied to it by mistake.")] = None,
    at: At = None,
) -> None:
    """Tie a delivery to the pieces or lots that used it."""
    from precast.plant.lab.deliveries import undo_use, use_delivery
    from precast.plant.lab.lots import lot_named
    from precast.store.models.lab_deliveries import Delivery

    with writing(at) as tx:
        found, named = tx.get(Delivery, delivery), [lot_named(tx, name) for name in lots or ()]
        if undo is None:
            use_delivery(tx, found, serials or (), named)
        else:
            undo_use(tx, found, undo, serials or (), named)
    answer(
        {"delivery": delivery}, Text("The use was recorded") if undo is None else Text("The correction was recorded")
    )


@app.command()
def trace(
    lot: Annotated[str | None, typer.Option(metavar="NAME")] = None,
    delivery: Annotated[int | None, typer.Option(metavar="NUMBER")] = None,
    hold: Annotated[str | None, typer.Option(metavar="REASON", help="Also hold them all.")] = None,
    at: At = None,
) -> None:
    """List every piece of a lot or a delivery, and where it is now."""
    from precast.plant.lab.lots import lot_named
    from precast.plant.lab.tracing import hold_all, pieces_from, whereabouts
    from precast.store.models.lab_deliveries import Delivery

    if (lot is None) == (delivery is None):
        raise BadInput(Text("Name either a lot or a delivery"))
    with reading() if hold is None else writing(at) as tx:
        source = tx.get(Delivery, delivery or 0) if lot is None else lot_named(tx, lot)
        if hold is not None:
            hold_all(tx, source, hold)
        found = whereabouts(tx, pieces_from(tx, source))
        rows = [(each.serial, each.mark.name, each.state, each.on_hold, where) for each, where in found.items()]
    answer(
        [dict(zip(("serial", "mark", "state", "on_hold", "where"), row, strict=True)) for row in rows],
        Text("{count} piece|{count} pieces", count=len(rows)),
        Table((Text("Serial"), Text("Mark"), Text("State"), Text("On hold"), Text("Where it is")), rows),
    )
