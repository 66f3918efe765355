"""What a dossier of few lots has room for: every sample and specimen, and the charts of curing and tensioning."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from precast.calc.text import Text
from precast.calc.units import DAYS, MM, MPA, Quantity
from precast.language import show
from precast.plant.lab import verdicts
from precast.plant.lab.beds import title_of
from precast.plant.lab.samples import consistency_of
from precast.plant.transaction import Transaction
from precast.reports.dossier.cells import signed
from precast.reports.drawings.laboratory import samples_chart, strands_chart, temperature_chart
from precast.reports.drawings.picture import Picture
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.store.models.lab_beds import CuringLog, TensioningRecord
from precast.store.models.lab_samples import Sample, Specimen
from precast.store.models.lots import Lot


def add_samples(document: Document, tx: Transaction, lot: Lot) -> None:
    results, f_ck = verdicts.design_results(lot), verdicts.class_of(lot)
    document.heading(Text("Lot {lot}", lot=lot.name), level=2)
    document.checks([*verdicts.verdict_of(lot).checks, *verdicts.limits_of(lot)])
    if results and f_ck:
        document.pictures(samples_chart(results, f_ck, lot.estimate))
    document.table(
        [
            Column(Text("Sample"), 0.8, "right"),
            Column(Text("Batch"), 0.9),
            Column(Text("By"), 1.2),
            Column(Text("Consistency"), 1.4),
            Column("", 1.2),
            Column(Text("Specimens"), 3.2),
        ],
        (_sample_row(tx, sample) for sample in lot.samples),
        size=7.5,
    )


def add_bed_charts(document: Document, tx: Transaction, records: Iterable[CuringLog | TensioningRecord]) -> None:
    document.pictures(*(_chart(tx, record) for record in records))


def _sample_row(tx: Transaction, sample: Sample) -> Sequence[object]:
    fresh = [Quantity(reading, MM) for reading in (sample.slump, sample.spread, sample.j_ring) if reading is not None]
    check = consistency_of(sample)
    specimens = "\n".join(map(_specimen, sample.specimens))
    return (
        sample.number,
        sample.batch,
        signed(tx, sample.by, sample.at),
        fresh or None,
        check and check.status,
        specimens,
    )


def _specimen(specimen: Specimen) -> str:
    name = Text("Specimen {number}", number=str(specimen.id))
    result = specimen.strength and Quantity(specimen.strength, MPA)
    return f"{show(name)} · {show(Quantity(specimen.age, DAYS))} · {show(result)}"


def _chart(tx: Transaction, record: CuringLog | TensioningRecord) -> Picture:
    chart = temperature_chart(record.probes) if isinstance(record, CuringLog) else strands_chart(record.readings)
    return replace(chart, title=f"{show(title_of(record))} · {show(tx.day_of(record.at))} · {chart.title}")
