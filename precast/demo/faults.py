"""The demo's everyday faults, which are mended within days, and the slips of whoever keeps the record."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import cache, partial
from io import BytesIO

from PIL import Image, ImageDraw

from precast.demo.people import ENGINEER, INSPECTOR, Entry
from precast.plant.auditing import checkpoint_of
from precast.plant.checklists import inspect
from precast.plant.corrections import correct
from precast.plant.files import File
from precast.plant.holds import hold, settle
from precast.plant.transaction import Transaction
from precast.workflow import Cause, Decision, Stage

PINHOLES = Cause.FINISH, "Bolhas na face aparente"
HONEYCOMB = Cause.HONEYCOMBING, "Segregação junto à junta da fôrma"
CRACK = Cause.CRACK, "Fissura de retração na face superior"
FAULTS = (PINHOLES, HONEYCOMB, PINHOLES, CRACK, PINHOLES, HONEYCOMB, PINHOLES, PINHOLES)


def among(pours: Sequence[tuple[str, datetime]]) -> Iterator[Entry]:
    """Each pour is given by one of its pieces and the time by which it was in stock."""
    for (serial, stored), (cause, reason) in zip(pours[::2], FAULTS, strict=False):
        photos = [_photo()] if cause is Cause.CRACK else []
        yield stored, INSPECTOR, partial(hold, serials=[serial], reason=reason, cause=cause, photos=photos)
        yield stored + timedelta(1), ENGINEER, partial(settle, serials=[serial], decision=Decision.REPAIR)
        yield stored + timedelta(2), INSPECTOR, partial(inspect, stage=Stage.STORAGE, serials=[serial])
    for serial, stored in pours[1:2]:
        yield stored, ENGINEER, partial(_hold_the_wrong_piece, serial=serial)
        yield stored + timedelta(4), INSPECTOR, partial(_type_in_from_paper, serial=serial)


def _hold_the_wrong_piece(tx: Transaction, serial: str) -> None:
    hold(tx, [serial], "Canto lascado", Cause.DAMAGE)
    correct(tx, checkpoint_of(tx).events, [serial], "Lançada na peça errada")


def _type_in_from_paper(tx: Transaction, serial: str) -> None:
    tx.at -= timedelta(3)
    inspect(tx, Stage.STORAGE, [serial], note="Ficha de papel")


@cache
def _photo() -> File:
    photo = Image.new("L", (480, 360), 175)
    pen = ImageDraw.Draw(photo)
    pen.line([(40, 150), (130, 172), (190, 160), (280, 205), (350, 198), (450, 236)], fill=60, width=3)
    pen.text((14, 322), "Made up", fill=30, font_size=22)
    photo.save(content := BytesIO(), "JPEG")
    return File("fissura.jpg", content.getvalue())
