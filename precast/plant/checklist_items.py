"""The checklists of NBR 9062 section 12, and the items that a plant adds to them."""

from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.text import Text
from precast.plant.names import required
from precast.plant.transaction import Transaction
from precast.store.models.inspections import ChecklistItem
from precast.store.models.pieces import Piece
from precast.workflow import Role, Stage

KEEPERS = (Role.INSPECTOR, Role.ENGINEER)
CLAUSES = {
    Stage.REINFORCEMENT: "NBR 9062 12.3, 12.4",
    Stage.MOULD: "NBR 9062 12.5",
    Stage.CONCRETING: "NBR 9062 12.6, 12.7",
    Stage.STORAGE: "NBR 9062 12.8",
    Stage.TRANSPORT: "NBR 9062 12.9",
    Stage.ERECTION: "NBR 9062 12.10",
}
ITEMS: dict[Stage, dict[str, Text]] = {
    Stage.REINFORCEMENT: {
        "bars_clean": Text("Bars are clean"),
        "bar_sizes": Text("Cut and bent sizes"),
        "bar_layout": Text("Type, number and position of bars"),
        "cage": Text("Cage is not distorted"),
        "inserts": Text("Inserts"),
    },
    Stage.MOULD: {
        "dimensions": Text("Mould's dimensions"),
        "holes": Text("Holes, inserts and loops"),
        "tight": Text("Locked and tight"),
        "steady": Text("Will not move in the pour"),
    },
    Stage.CONCRETING: {
        "moisture": Text("Aggregate moisture"),
        "density": Text("Density"),
        "mixing": Text("Mixing"),
        "workability": Text("Workability"),
        "strength": Text("Strength and modulus for release"),
        "placing": Text("Placing"),
        "compaction": Text("Compaction"),
        "curing": Text("Curing"),
    },
    Stage.STORAGE: {
        "label": Text("Lifting and label"),
        "storage": Text("Storage"),
        "dimensions": Text("Dimensions"),
        "honeycombing": Text("No honeycombing"),
        "cracks": Text("No cracks"),
        "chips": Text("No chips"),
        "finish": Text("Colour and texture"),
        "shape": Text("Distortion, straightness and camber"),
    },
    Stage.TRANSPORT: {
        "vehicle": Text("Vehicle"),
        "supports": Text("Supports"),
        "lashing": Text("Lashing and edge protection"),
    },
    Stage.ERECTION: {
        "foundations": Text("Foundations"),
        "columns": Text("Columns"),
        "pieces": Text("Other pieces"),
        "joints": Text("Joints"),
        "in_place": Text("Cast-in-place work"),
        "finish": Text("Finish"),
        "plan": Text("Erection plan followed"),
    },
}
STRAND_ITEMS = {
    "strands_clean": Text("Strands are clean"),
    "strand_layout": Text("Type, number and position of strands"),
    "debonding": Text("Debonding"),
    "anchors": Text("Strand anchors"),
    "chairs": Text("Chairs"),
    "tensioning": Text("Force and elongation"),
    "transfer": Text("Conditions for transfer"),
}


def items_of(tx: Transaction, stage: Stage, pieces: Sequence[Piece]) -> dict[str, Text]:
    """What is asked of these pieces now, by key."""
    prestressed = stage is Stage.REINFORCEMENT and any(map(_has_strands, pieces))
    own = {item.key: _worded(item) for item in own_items(tx) if item.stage is stage and not item.retired}
    return ITEMS[stage] | (STRAND_ITEMS if prestressed else {}) | own


def applies(key: str, piece: Piece) -> bool:
    """Pieces with and without strands may be signed together, and each keeps only its own answers."""
    return key not in STRAND_ITEMS or _has_strands(piece)


def every_item(tx: Transaction, stage: Stage) -> dict[str, Text]:
    """The words for any answer that an inspection of that stage can hold."""
    return ITEMS[stage] | STRAND_ITEMS | {item.key: _worded(item) for item in own_items(tx)}


def own_items(tx: Transaction) -> Sequence[ChecklistItem]:
    return tx.db.scalars(select(ChecklistItem).order_by(ChecklistItem.id)).all()


def add_item(tx: Transaction, stage: Stage, words: str) -> None:
    tx.require(*KEEPERS)
    item = tx.add(ChecklistItem(stage=stage, words=required(words, Text("The item"), 200)))
    tx.record("checklist.item_added", Text("Added to the {stage} checklist: {item}", stage=stage, item=item.words))


def retire_item(tx: Transaction, item: ChecklistItem) -> None:
    tx.require(*KEEPERS)
    item.retired = True
    tx.record(
        "checklist.item_retired", Text("Taken off the {stage} checklist: {item}", stage=item.stage, item=item.words)
    )


def _has_strands(piece: Piece) -> bool:
    return bool(piece.revision.inputs.get("prestress"))


def _worded(item: ChecklistItem) -> Text:
    return Text("{reason}", reason=item.words)
