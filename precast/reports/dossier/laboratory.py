"""The dossier's lots of concrete, curing and tensioning, and materials."""

from collections.abc import Iterator, Sequence

from precast.calc.checks import Status, status_of
from precast.calc.text import Text, cited
from precast.calc.units import CELSIUS, KN, M3, MM, MPA, Quantity, Unit
from precast.language import say, show
from precast.plant.lab import verdicts
from precast.plant.lab.beds import title_of
from precast.plant.lab.breaks import flags_of
from precast.plant.lab.instruments import flag_of
from precast.plant.lab.lots import lots_of
from precast.plant.lab.samples import consistency_of
from precast.plant.lab.settlements import summary_of
from precast.plant.lab.tracing import bed_records_of, deliveries_in
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import FEW_LOTS, lines, serials, signed
from precast.reports.dossier.readings import add_bed_charts, add_samples
from precast.reports.pdf.cells import Badge
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.wording import comparison
from precast.store.models.lab_beds import CuringLog, TensioningRecord
from precast.store.models.lab_deliveries import Delivery
from precast.store.models.lots import Lot, StrengthTest
from precast.store.models.pieces import Piece
from precast.workflow import Purpose


def add_to(document: Document, tx: Transaction, pieces: Sequence[Piece]) -> None:
    if lots := lots_of(tx, pieces):
        _add_lots(document, tx, lots)
    for lot in lots if len(lots) <= FEW_LOTS else ():
        add_samples(document, tx, lot)
    if beds := {record: own for record, own in bed_records_of(tx, pieces).items() if not record.withdrawn}:
        document.heading(Text("Curing and tensioning"))
        columns = [
            Column(Text("Bed"), 1.2),
            Column(Text("Figures"), 2.1),
            Column(Text("Pieces"), 2.4),
            Column(Text("By"), 1),
            Column(Text("Verdict"), 1.1),
        ]
        rows = (
            (
                title_of(record),
                lines(_figures(record), flag_of(tx, record)),
                serials(own),
                signed(tx, record.by, record.at),
                record.status,
            )
            for record, own in beds.items()
        )
        document.table(columns, rows)
        if len(lots) <= FEW_LOTS:
            add_bed_charts(document, tx, beds)
    if deliveries := deliveries_in(tx, pieces):
        document.heading(Text("Materials"))
        columns = [
            Column(Text("Delivery##material"), 1.5),
            Column(Text("Certificate")),
            Column(Text("Receiving inspection")),
            Column(Text("Pieces"), 3.4),
        ]
        document.table(columns, (_delivery_row(tx, delivery, own) for delivery, own in deliveries.items()))


def _add_lots(document: Document, tx: Transaction, lots: Sequence[Lot]) -> None:
    document.heading(Text("Lots of concrete"))
    figures = (Column(title, 0.9, "right") for title in (Text("Volume"), "fck", "fck,est"))
    columns = [
        Column(Text("Lot")),
        Column(Text("Mix"), 1.4),
        Column(Text("Cast on##lot"), 1.1),
        *figures,
        Column(Text("Verdict"), 1.5),
    ]
    document.table(columns, map(_lot_row, lots))
    for assumption in dict.fromkeys(show(each) for lot in lots for each in verdicts.verdict_of(lot).assumptions):
        document.note(assumption)
    if remarks := [
        Text("{where}: {cause}", where=lot.name, cause=remark) for lot in lots for remark in _remarks(tx, lot)
    ]:
        document.heading(Text("Remarks on the lots"), level=2)
        document.bullets(remarks)
    if tests := [test for lot in lots for test in lot.tests]:
        document.heading(Text("Strength tests"), level=2)
        titles = (Text("Lot"), Text("Test"), Text("Moulded on"))
        columns = [
            *map(Column, titles),
            Column(Text("{title} ({unit})", title=Text("Results"), unit=MPA.symbol), 2.6),
            Column(Text("By")),
            Column(Text("Verdict")),
        ]
        document.table(columns, (_test_row(tx, test) for test in tests))


def _lot_row(lot: Lot) -> Sequence[object]:
    figures = _shown(verdicts.volume_of(lot.pieces), M3), _shown(verdicts.class_of(lot), MPA), _shown(lot.estimate, MPA)
    return lot.name, lot.mix and lot.mix.name, verdicts.casting_days(lot), *figures, Badge(*verdicts.standing_of(lot))


def _remarks(tx: Transaction, lot: Lot) -> Iterator[Text]:
    for check in verdicts.limits_of(lot):
        if check.status is Status.FAIL:
            yield Text(
                "outside {clause}: {limit} {figures}",
                clause=cited(check.clause),
                limit=check.title,
                figures=comparison(check),
            )
    for sample in lot.samples:
        if (fresh := consistency_of(sample)) and fresh.status is Status.FAIL:
            yield Text("the consistency of sample {number} is off its target", number=sample.number)
        for specimen in sample.specimens:
            if flags := flags_of(tx, specimen):
                yield Text("{where}: {cause}", where=Text("Specimen {number}", number=str(specimen.id)), cause=flags)
    for settlement in lot.settlements:
        if not settlement.withdrawn:
            marks = [
                Text("{where}: {cause}", where=mark["name"], cause=Status(mark["status"])) for mark in settlement.marks
            ]
            yield Text(
                "{what}, signed by {name}. Checked again: {marks}",
                what=summary_of(settlement),
                name=settlement.by,
                marks=marks,
            )


def _test_row(tx: Transaction, test: StrengthTest) -> Sequence[object]:
    correction = test.correction and Text("Corrected: {reason}", reason=test.correction)
    results = lines("; ".join(map(show, test.results)), flag_of(tx, test), correction)
    checks = verdicts.release_checks(test) if test.purpose is Purpose.RELEASE else []
    status = status_of(checks) if checks else test.lot.status if test.purpose is Purpose.DESIGN else None
    return test.lot.name, test.purpose, test.cast_on, results, signed(tx, test.by, test.at), status


def _figures(record: CuringLog | TensioningRecord) -> Text:
    if isinstance(record, CuringLog):
        return Text("Peak of {temperature}", temperature=Quantity(record.peak, CELSIUS))
    given = record.readings
    return Text(
        "{strands} strands at {force}, stretched {least} to {most}",
        strands=len(given.forces_kn),
        force=Quantity(given.design_force_kn * KN, KN),
        least=min(given.elongations_mm),
        most=Quantity(max(given.elongations_mm), MM),
    )


def _delivery_row(tx: Transaction, delivery: Delivery, pieces: Sequence[Piece]) -> Sequence[object]:
    what = lines(f"{show(delivery.material)} {delivery.batch}", delivery.supplier, delivery.description)
    verdict = {True: say("Conforms"), False: say("Turned down"), None: say("Not inspected")}[delivery.accepted]
    inspection = lines(verdict, signed(tx, delivery.inspected_by, delivery.inspected_at))
    return what, delivery.certificate or Badge(Status.UNVERIFIED, Text("No certificate")), inspection, serials(pieces)


def _shown(figure: float | None, unit: Unit) -> Quantity | None:
    return None if figure is None else Quantity(figure, unit)
