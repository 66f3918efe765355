"""Paper is often typed in later, so a gate asks only that a record exists. One dated after its step is flagged."""

from collections.abc import Iterator
from datetime import datetime

from precast.calc.text import Text
from precast.plant.checklists import signature_of
from precast.plant.gates import CHECKLISTS
from precast.plant.lab.gates import release_test_of
from precast.store.models.pieces import Piece
from precast.workflow import Action, Purpose


def dated_after(piece: Piece, action: Action, at: datetime) -> Text | None:
    late = [name for name, time in _grounds(piece, action) if time and time > at]
    return Text("{action} is dated before {records}", action=action, records=late) if late else None


def _grounds(piece: Piece, action: Action) -> Iterator[tuple[Text, datetime | None]]:
    for stage in CHECKLISTS[action]:
        signature = signature_of(piece, stage)
        yield Text("the {stage} checklist", stage=stage), signature.at if signature else None
    if action is Action.CAST:
        yield Text("the release"), piece.revision.released_at
    if action in (Action.DEMOULD, Action.SHIP, Action.ERECT) and (test := release_test_of(piece)):
        yield Text("the release test"), test.at
    if action is Action.ACCEPT and piece.lot:
        tested = (test.at for test in piece.lot.tests if test.purpose is Purpose.DESIGN)
        yield Text("the test at the design age"), max(tested, default=None)
    yield Text("the step before it"), max((step.at for step in piece.steps if not step.voided), default=None)
