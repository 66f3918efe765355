"""The receiving checklist of a delivery (NBR 9062 12.2)."""

from collections.abc import Mapping

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.lab.deliveries import rejected, title_of
from precast.plant.lab.entries import TESTERS, held_for, hold_for
from precast.plant.lab.tracing import pieces_from
from precast.plant.transaction import Transaction
from precast.store.models.lab_deliveries import Delivery, Material
from precast.workflow import Cause

_IDENTITY = {"identity": Text("Labels and papers match the order")}
_STRAND = {"tension": Text("Tensile test"), "size": Text("Diameter and mass per metre")}
_STEEL = _STRAND | {"bend": Text("Bend test")}
_OTHERS = {"tests": Text("Tests meet its specification")}


def items_for(material: Material) -> dict[str, Text]:
    return _IDENTITY | {Material.STEEL: _STEEL, Material.STRAND: _STRAND}.get(material, _OTHERS)


def inspect_delivery(tx: Transaction, delivery: Delivery, answers: Mapping[str, bool]) -> None:
    """One that fails can no longer be used, and holds whatever was already made with it."""
    tx.require(*TESTERS)
    items = items_for(delivery.material)
    if answers.keys() != items.keys():
        raise BadInput(Text("Answer each of these items: {items}", items=list(items)))
    faults = [items[key] for key, conforms in answers.items() if not conforms]
    delivery.answers, delivery.accepted = dict(answers), not faults
    delivery.inspected_by, delivery.inspected_at = tx.actor.name, tx.at
    if not faults:
        tx.record("delivery.inspected", Text("{what} passed its inspection", what=title_of(delivery)))
        return
    pieces = pieces_from(tx, delivery)
    summary = Text("{where}: {cause}", where=rejected(delivery).what, cause=faults)
    held = {found.piece_id for found in held_for(tx, delivery, pieces)}
    hold_for(tx, delivery, [piece for piece in pieces if piece.id not in held], Cause.MATERIAL, summary)
    tx.record("delivery.inspected", summary, pieces=pieces)
