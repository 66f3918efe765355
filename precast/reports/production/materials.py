"""The concrete and steel needed by week, as tables for a page or a PDF."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from precast.calc.text import Text, shortened
from precast.planning.production.steel import Steel
from precast.plant.production.materials import WeekNeeds, weekly_needs
from precast.plant.production.schedule import Schedule
from precast.plant.refusals import Lack, Refused, Where
from precast.plant.transaction import Transaction
from precast.reports.drawings.charts import Bar, bar_chart
from precast.reports.drawings.picture import Picture
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.recorded import letterhead_of

Key = TypeVar("Key")

MOST_MARKS_NAMED = 12
MOST_WEEKS_DRAWN = 16


class Needs(NamedTuple):
    """A row a week and then the totals; a column a material and then the totals."""

    title: Text
    headers: Sequence[object]
    rows: Sequence[Sequence[object]]


class Materials:
    def __init__(self, schedule: Schedule) -> None:
        self.weeks = weekly_needs(schedule)
        self.unplanned = len(schedule.unplanned)

    @property
    def tables(self) -> list[Needs]:
        classes = sorted({fck for week in self.weeks for fck in week.concrete}, key=lambda fck: fck or 0)
        steels = sorted({steel for week in self.weeks for steel in week.steel})
        concrete = {fck: f"C{fck:g}" if fck else Text("fck not known") for fck in classes}
        tables = [
            self._table(Text("Concrete, in m³"), concrete, lambda week: week.concrete, 1),
            self._table(Text("Steel, in kg"), {each: steel_name(each) for each in steels}, lambda week: week.steel, 0),
        ]
        return tables if steels else tables[:1]

    @property
    def picture(self) -> Picture:
        bars = [Bar(week.monday, round(sum(week.concrete.values()), 1)) for week in self.weeks[:MOST_WEEKS_DRAWN]]
        return bar_chart(Text("Concrete by week, in m³"), bars)

    @property
    def notes(self) -> list[Text]:
        notes = [
            Text(
                "Assumption: net quantities from the designs, with no waste, laps, loops or local reinforcement. "
                "Strands run the whole length of the bed."
            )
        ]
        if unstated := sorted({name for week in self.weeks for name in week.unstated}):
            marks = shortened(unstated, MOST_MARKS_NAMED)
            notes.append(Text("The steel of these marks is not known, and is not counted: {marks}", marks=marks))
        if self.unplanned:
            words = Text("{count} piece is not in the plan|{count} pieces are not in the plan", count=self.unplanned)
            notes.append(words)
        return notes

    def _table(
        self, title: Text, names: Mapping[Key, object], of: Callable[[WeekNeeds], Mapping[Key, float]], decimals: int
    ) -> Needs:
        figures = [[of(week).get(key, 0) for key in names] for week in self.weeks]
        figures.append([*map(sum, zip(*figures, strict=True))])
        labels = [*(week.monday for week in self.weeks), Text("Total")]
        rows = [
            [label, *(round(figure, decimals) for figure in (*row, sum(row)))]
            for label, row in zip(labels, figures, strict=True)
        ]
        return Needs(title, [Text("Week of"), *names.values(), Text("Total")], rows)


def materials_report(tx: Transaction) -> bytes:
    materials = Materials(Schedule(tx))
    if not materials.weeks:
        raise Refused(Lack(Text("No pours are planned"), Where("plan", "")))
    document = Document(Text("Concrete and steel by week"), letterhead_of(tx), subtitle=tx.today)
    document.pictures(materials.picture)
    for title, headers, rows in materials.tables:
        document.heading(title, level=2)
        document.table([Column(headers[0], 1.4), *(Column(header, 1, "right") for header in headers[1:])], rows)
    for note in materials.notes:
        document.note(note)
    return document.to_bytes()


def steel_name(steel: Steel) -> Text:
    name = Text("Strand Ø{diameter}") if steel.is_strand else Text("Bar Ø{diameter}")
    return name.given(diameter=steel.diameter)
