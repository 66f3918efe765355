"""The day's work orders: a summary for the mixer, then a page for each pour."""

from collections.abc import Sequence
from datetime import date

from precast.calc.text import Text, shortened
from precast.calc.units import CM, KG, M3, MPA, M, Quantity, Unit
from precast.planning.production.steel import kilograms_in
from precast.plant.production.schedule import Item, Schedule, Slot
from precast.plant.refusals import Lack, Refused, Where
from precast.plant.transaction import Transaction
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.production.materials import steel_name
from precast.reports.production.pictures import bed_picture
from precast.reports.recorded import letterhead_of
from precast.reports.style import RED

MOST_MARKS_NAMED = 6


def work_orders(tx: Transaction, day: date) -> bytes:
    schedule = Schedule(tx, since=day)
    slots = [slot for slot in schedule.slots if slot.day == day]
    if not slots:
        raise Refused(Lack(Text("No pour is planned for {day}", day=day), Where("plan", "")))
    document = Document(Text("Work orders"), letterhead_of(tx), subtitle=day)
    document.table(
        [
            Column(Text("Line"), 3),
            Column(Text("Family"), 3),
            Column(Text("Marks"), 3),
            Column(Text("Pieces"), 1.2, "right"),
            Column(Text("fck"), 1.4, "right"),
            Column(Text("Concrete"), 1.6, "right"),
        ],
        [
            *(_summary(slot) for slot in slots),
            (Styled(Text("Total"), bold=True), "", "", sum(len(slot.items) for slot in slots), "", _volume(slots)),
        ],
    )
    document.note(Text("A work order releases nothing: each piece is cast only once its checklists are signed."))
    for slot in slots:
        if slot is not slots[0]:
            document.page_break()
        _order(document, slot, schedule)
    return document.to_bytes()


def _summary(slot: Slot) -> Sequence[object]:
    marks = shortened(slot.marks, MOST_MARKS_NAMED)
    return slot.line.name, slot.family.name, marks, len(slot.items), _in(slot.fck, MPA), _volume([slot])


def _order(document: Document, slot: Slot, schedule: Schedule) -> None:
    marks = [item.revision.design for item in slot.items]
    before = [other for other in schedule.slots if other.line is slot.line and other.day < slot.day]
    changed = before and before[-1].family is not slot.family
    release = max((mark.release_strength_mpa for mark in marks if mark.release_strength_mpa), default=None)
    steel = [
        Text("{steel} ({mass})", steel=steel_name(kind), mass=Quantity(round(mass), KG))
        for kind, mass in sorted(kilograms_in(marks, slot.line.length).items())
    ]
    document.heading(slot.line.name)
    document.facts(
        [
            (Text("Family"), slot.family.name),
            (Text("Changeover"), Text("from {family}", family=before[-1].family.name) if changed else False),
            (Text("Concrete"), _volume([slot])),
            (Text("fck"), _in(slot.fck, MPA)),
            (Text("Release strength"), _in(release, MPA)),
            (Text("Gap between pieces"), Quantity(slot.family.rules.gap_mm, CM)),
            (Text("Line free again on"), slot.free_on),
        ]
    )
    if steel:
        document.paragraph(Text("{where}: {cause}", where=Text("Steel, estimated"), cause=steel))
    document.pictures(bed_picture(slot, 440))
    document.table(
        [
            Column("", 0.5, "right"),
            Column(Text("Serial"), 1.8),
            Column(Text("Mark"), 1.8),
            Column(Text("Starts at"), 1.4, "right"),
            Column(Text("Length"), 1.8, "right"),
            Column(Text("Due"), 1.8, "right"),
            Column(Text("Remarks"), 4),
        ],
        [_row(number, item, start) for number, (item, start) in enumerate(slot.laid_out, 1)],
    )
    document.facts([(Text("Lot"), "_" * 24), (Text("Cast by"), "_" * 24)])


def _row(number: int, item: Item, start: float) -> Sequence[object]:
    mark = Text("{mark}, rev. {number}", mark=item.revision.mark.name, number=item.revision.number)
    remark: object = item.state if item.is_cast else ""
    if item.blocked:
        remark = Styled(Text("Do not cast: {reason}", reason=item.blocked.what), bold=True, colour=RED)
    return number, item.serial, mark, Quantity(start, M), _in(item.length, M), item.due, remark


def _volume(slots: Sequence[Slot]) -> Quantity:
    return Quantity(round(sum(slot.volume_m3 for slot in slots), 2) * M3, M3)


def _in(figure: float | None, unit: Unit) -> Quantity | None:
    return None if figure is None else Quantity(figure, unit)
