"""A rigging sheet for each mark: how it hangs, what its slings need, and its hardest lift worked out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import ceil, inf

from precast.calc.checks import Phase, Status, worst
from precast.calc.rules import take_steps, worked
from precast.calc.text import Text
from precast.calc.units import DEG, GRAVITY, KN, TONNE, M, Quantity
from precast.design.handling.situations import Hold
from precast.planning.erection.rigging import Hanging
from precast.plant.erection.review import Entry, Review
from precast.reports.erection.pictures import hanging_picture
from precast.reports.figures import quantity
from precast.reports.inputs import described
from precast.reports.pdf.cells import Styled
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.style import AMBER

MOST_LIFTS_LISTED = 8
HOLDS = {
    Hold.SLINGS: Text("Level, as it was cast"),
    Hold.STANDING: Text("Stood up with its foot on the ground, and hung from one point"),
    Hold.ON_EDGE: Text("Tilted up, and hung on edge"),
}


def by_mark(review: Review) -> list[list[Entry]]:
    found = defaultdict(list)
    for entry in review.entries:
        found[entry.position.mark.name].append(entry)
    return [found[name] for name in sorted(found)]


def add_rigging_sheets(document: Document, review: Review) -> None:
    """A page each, to be handed to the crew."""
    for entries in by_mark(review):
        document.page_break()
        _add_sheet(document, review, entries)


def _add_sheet(document: Document, review: Review, entries: Sequence[Entry]) -> None:
    hardest = max(entries, key=lambda entry: (entry.status is Status.FAIL, entry.utilisation or 0))
    mark, hanging = hardest.position.mark, review.site.hangings[hardest.position.mark_id]
    is_sure = not (hanging.assumed or any(crane.made_up for crane in review.cranes))
    status = worst([*(entry.status for entry in entries), Status.PASS if is_sure else Status.UNVERIFIED])
    document.heading(Text("Rigging sheet: {mark}, {kind}", mark=mark.name, kind=mark.revision.kind), 2, status)
    if hanging.assumed:
        words = Text("The mark does not give its lifting points and sling angle. Get them from the designer first.")
        document.paragraph(Styled(words, bold=True, colour=AMBER))
    facts = [*_rigging(hanging, review), *described(mark.revision.design, ("loop", "standing", "handling_care"))]
    document.beside(hanging_picture(hanging, review.site.frame.boxes[hardest.position.id]), facts)
    station = review.plan.stations[hardest.lift.station - 1]
    words = Text("Its hardest lift is number {number}, by {crane}", number=hardest.number, crane=station.crane)
    document.heading(words, 3)
    document.forget_worked_lines()
    with worked():
        hanging.leg_rating()
        slings, checked = take_steps(), review.validator.check(hardest.lift)
    document.steps(slings)
    document.checks(checked.checks if checked else (), worked=True)
    _list_lifts(document, entries)


def _list_lifts(document: Document, entries: Sequence[Entry]) -> None:
    listed = sorted(entries, key=lambda entry: -(entry.utilisation or inf))[:MOST_LIFTS_LISTED]
    some = Text("The {count} hardest of its {total} lifts", count=len(listed), total=len(entries))
    document.heading(some if len(listed) < len(entries) else Text("Lifts"), 3)
    words = (Text("Lift"), Text("Day"), Text("Place"))
    figures = (Text("Station"), Text("Radius (m)"), Text("Boom (m)"), Text("Use (%)"))
    rows = (
        (
            entry.number,
            entry.lift.day,
            entry.position.name,
            entry.lift.station,
            entry.checked and round(entry.checked.radius / M, 1),
            entry.lift.boom_mm and entry.lift.boom_mm / M,
            entry.utilisation and round(100 * entry.utilisation),
            entry.precautions or "",
        )
        for entry in sorted(listed, key=lambda entry: entry.number)
    )
    document.table([*map(Column, words), *(Column(title, 0.8, "right") for title in figures), Column("", 1.3)], rows)


def _rigging(hanging: Hanging, review: Review) -> Iterator[tuple[Text, object]]:
    yield Text("Weight"), [quantity(hanging.mass, TONNE), quantity(hanging.weight, KN)]
    yield Text(Phase.ERECTION.label), HOLDS[hanging.hold]
    angle, rating = Quantity(hanging.angle, DEG), hanging.leg_rating()
    yield Text("Slings"), Text("{count} leg at {angle}|{count} legs at {angle}", count=hanging.legs, angle=angle)
    yield Text("Working load of each leg and shackle"), Styled(rating and _rounded_up(rating), bold=True)
    if hanging.weight:
        whole = _rounded_up(hanging.beta_a * hanging.weight)
        if hanging.spreader:
            yield Text("Spreader"), [Quantity(round(hanging.spreader, -1), M), whole]
        yield Text("Working load of the hook"), whole
    yield Text("Weight of the rigging"), Quantity(round(hanging.rigging_mass(review.job.method), -1), TONNE)


def _rounded_up(force: float) -> Quantity:
    return Quantity(100 * ceil(force / GRAVITY / 100), TONNE)
