"""Results from the press's spreadsheet, all or none."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from precast.calc.checks import Check
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.codes.nbr9062.concrete_control import DESIGN_AGE, SPECIMENS_IN_A_SAMPLE
from precast.exchange.press import COLUMNS, PressResult
from precast.exchange.tables.writer import Tabulation, write_xlsx
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.lab.breaks import Break, problems_of, record_breaks
from precast.plant.lab.entries import TESTERS
from precast.plant.lab.lots import lot_named
from precast.plant.lab.samples import new_sample, new_specimen, specimen_numbered
from precast.plant.lab.verdicts import casting_days
from precast.plant.transaction import Transaction
from precast.store.models.lab_instruments import Instrument
from precast.store.models.lab_samples import Sample, Specimen
from precast.store.models.lots import Lot


@dataclass(frozen=True, slots=True)
class Imported:
    """`passed_over` counts results that were on record already, or are from past the design age."""

    recorded: int
    passed_over: int
    checks: dict[Lot, list[Check]]

    @property
    def summary(self) -> Text:
        return Text(
            "Results recorded: {recorded}. Already on record, or from past 28 days: {passed_over}.",
            recorded=self.recorded,
            passed_over=self.passed_over,
        )


def import_results(
    tx: Transaction, results: list[PressResult], file: File, press: Instrument | None = None
) -> Imported:
    """A press's file grows day by day, so importing it again adds only what is new. Each lot keeps the file."""
    tx.require(*TESTERS)
    breaks: list[Break] = []
    problems: list[Problem] = []
    taken: set[Specimen] = set()
    for result in results:
        if result.age and result.age > DESIGN_AGE:
            continue
        try:
            specimen = _specimen_of(tx, result, taken)
            taken.add(specimen)
            if specimen.strength != result.strength and not specimen.remark:
                breaks.append(Break(specimen, result.strength, _broken_at(tx, result, specimen), result.place))
                problems += problems_of(tx, breaks[-1])
        except BadInput as error:
            problems += [Problem(problem.cause, place=result.place) for problem in error.problems]
    if problems:
        raise BadInput(*problems)
    for lot in dict.fromkeys(each.specimen.sample.lot for each in breaks):
        attach(tx, lot, file)
    return Imported(len(breaks), len(results) - len(breaks), record_breaks(tx, breaks, press))


def sheet_to_fill_in(specimens: Sequence[Specimen]) -> bytes:
    """An XLSX file that is read back as it is, once its strengths are typed."""
    headers = [Text("Specimen"), Text("Lot"), Text("Due on"), Text("Broken on"), COLUMNS[-1].heading]
    rows = [(each.id, each.sample.lot.name, each.due_on, None, None) for each in specimens]
    return write_xlsx(Tabulation(Text("Specimens"), headers, rows))


def _specimen_of(tx: Transaction, result: PressResult, taken: set[Specimen]) -> Specimen:
    if result.lot and result.sample and result.age:
        sample = _sample_of(tx, lot_named(tx, result.lot), result.sample, result.moulded_on)
        return _of_the_sample(tx, sample, result.age, result.strength, taken)
    specimen = specimen_numbered(tx, result.specimen or 0)
    if result.lot not in (None, lot := specimen.sample.lot.name):
        raise BadInput(Text("specimen {number} is of lot {lot}", number=str(specimen.id), lot=lot))
    return specimen


def _sample_of(tx: Transaction, lot: Lot, number: int, moulded_on: date | None) -> Sample:
    """A plant that keeps its samples only in the spreadsheet has them opened here."""
    if sample := next((sample for sample in lot.samples if sample.number == number), None):
        if moulded_on not in (None, sample.cast_on):
            raise BadInput(Text("sample {number} was moulded on {day}", number=number, day=sample.cast_on))
        return sample
    days = casting_days(lot)
    if moulded_on is None and len(days) != 1:
        raise BadInput(Text("Say on which day the specimens were cast: lot {lot} has {days}", lot=lot.name, days=days))
    return new_sample(tx, lot, number, tx.past(datetime.combine(moulded_on or days[0], time())))


def _of_the_sample(tx: Transaction, sample: Sample, age: float, strength: float, taken: set[Specimen]) -> Specimen:
    of_that_age = [each for each in sample.specimens if each.age == age]
    free = [each for each in of_that_age if each not in taken]
    for fitting in ([each for each in free if each.strength == strength], [each for each in free if each.is_waiting]):
        if fitting:
            return fitting[0]
    if len(of_that_age) < SPECIMENS_IN_A_SAMPLE:
        return new_specimen(tx, sample, age)
    if not free:
        raise BadInput(Text("sample {number} has only two specimens of that age", number=sample.number))
    return max(free, key=lambda each: bool(each.remark))


def _broken_at(tx: Transaction, result: PressResult, specimen: Specimen) -> datetime:
    """A day with no time is taken at the hour at which the specimen was due."""
    due = (specimen.sample.at + timedelta(days=specimen.age)).astimezone(tx.zone)
    if isinstance(result.broken_at, datetime):
        return tx.past(result.broken_at)
    if result.broken_at:
        tx.past(datetime.combine(result.broken_at, time()))
        return min(datetime.combine(result.broken_at, due.timetz()), tx.now)
    return min(due, tx.at) if result.age else tx.at
