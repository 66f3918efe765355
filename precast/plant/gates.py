"""What the record must show before a piece takes a step. The use case, the pages and the to-do lists all ask here."""

from collections.abc import Callable, Iterator, Sequence

from precast.calc.checks import Phase
from precast.calc.text import Text
from precast.plant.checklists import signature_of
from precast.plant.lab.gates import lot_accepted, strong_enough
from precast.plant.refusals import Lack, Where
from precast.plant.site.gates import ready_beneath
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.workflow import Action, Stage, State

Condition = Callable[[Transaction, Piece], Iterator[Lack]]

CHECKLISTS: dict[Action, Sequence[Stage]] = {
    Action.CAST: (Stage.REINFORCEMENT, Stage.MOULD),
    Action.DEMOULD: (Stage.CONCRETING,),
    Action.STORE: (Stage.STORAGE,),
    Action.SHIP: (Stage.TRANSPORT,),
    Action.RECEIVE: (),
    Action.ERECT: (),
    Action.ACCEPT: (Stage.ERECTION,),
}
CONDITIONS: dict[Action, Sequence[Condition]] = {
    Action.DEMOULD: (strong_enough(Phase.DEMOULDING),),
    Action.SHIP: (strong_enough(Phase.TRANSPORT),),
    Action.ERECT: (strong_enough(Phase.ERECTION), ready_beneath),
    Action.ACCEPT: (lot_accepted,),
}


def gate(tx: Transaction, piece: Piece, action: Action) -> list[Lack]:
    """Empty when the piece may go. Load pieces `with_record`, or each costs queries of its own."""
    lacks = list(_holds(piece))
    if piece.state is not action.before:
        lacks.append(_out_of_turn(piece, action))
    else:
        lacks += _checklists(piece, action)
        lacks += (lack for condition in CONDITIONS.get(action, ()) for lack in condition(tx, piece))
    return [lack._replace(subject=piece.serial) for lack in lacks]


def _holds(piece: Piece) -> Iterator[Lack]:
    for found in piece.non_conformities:
        if found.is_open:
            yield Lack(Text("it is on hold: {reason}", reason=found.description), Where("hold", piece.serial))
        elif found.awaits_reinspection and found.measure:
            yield Lack(Text("it was repaired, and must be measured again"), Where("measure", piece.serial))
        elif found.awaits_reinspection:
            yield Lack(Text("it was repaired, and must be inspected again"), Where("checklist", piece.serial))


def _out_of_turn(piece: Piece, action: Action) -> Lack:
    if piece.state is State.DESIGNED:
        return Lack(Text("mark {name} is not released", name=piece.mark.name), Where("mark", piece.mark_id))
    return Lack(Text("its state is {state}, and this step needs {needed}", state=piece.state, needed=action.before))


def _checklists(piece: Piece, action: Action) -> Iterator[Lack]:
    for stage in CHECKLISTS[action]:
        if not signature_of(piece, stage):
            yield Lack(Text("the {stage} checklist is not signed", stage=stage), Where(stage.value, piece.serial))
