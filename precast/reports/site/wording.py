"""How the site's figures are put into words, on a page and in a PDF alike."""

from datetime import datetime

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.calc.units import M
from precast.language import show, voice
from precast.plant.measuring import correction, is_approved
from precast.plant.transaction import Transaction
from precast.store.models.measurements import Measurement


def signed(deviation: float | None) -> str:
    """In mm, with its sign either way."""
    if deviation is None or not round(deviation, 1):
        return show(deviation and 0)
    return ("+" if deviation > 0 else "−") + show(round(abs(deviation), 1))


def coordinate(figure: float | None) -> str:
    """In metres, to the millimetre, however many digits that takes."""
    return show(None) if figure is None else f"{figure / M:.3f}".replace(".", voice().decimal_mark)


def outcome(row: Measurement, *, standing: bool) -> Text | None:
    """What came of a reading, or what is to be done about it."""
    if row.voided:
        return Text("Withdrawn##entry")
    if not standing:
        return Text("Replaced by a later reading")
    if row.hold and is_approved(row):
        return Text("Use as is, on approval {approval}", approval=row.hold.approval)
    if row.status is Status.UNVERIFIED:
        return Text("No limit is known for it")
    return correction(row)


def hour(tx: Transaction, moment: datetime) -> str:
    return moment.astimezone(tx.zone).strftime("%H:%M")
