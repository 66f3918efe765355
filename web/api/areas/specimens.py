"""Mixes, samples and specimens, and results from the press."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import Annotated, Literal

from pydantic import Field

from precast.calc.checks import Check, status_of
from precast.calc.errors import BadInput
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.control_chart import Signal
from precast.exchange.job import ReadingOptions
from precast.exchange.press import PressResult, read_press_results
from precast.plant.files import File
from precast.plant.lab import samples
from precast.plant.lab.breaks import break_specimens, flags_of
from precast.plant.lab.corrections import correct_specimen
from precast.plant.lab.entries import KEEPERS, TESTERS
from precast.plant.lab.instruments import instrument_used
from precast.plant.lab.mixes import MixDesign, control_of, mixes, save_mix
from precast.plant.lab.press_import import import_results, sheet_to_fill_in
from precast.plant.transaction import Transaction
from precast.store.models.lab_instruments import InstrumentKind
from precast.store.models.lab_samples import Sample, Specimen
from precast.store.models.lots import Lot, Mix
from precast.workflow import Purpose

from ...access import OFFICE
from ..inputs import Day, Id, Name, Remark, Upload
from ..listing import Listing
from ..resources import CheckItem, Of, Resource, Verdict, Xlsx
from ..routing import Area

routes = Area("Laboratory")


class MixItem(Resource):
    id: int
    name: str
    fck_mpa: float
    design: Annotated[MixDesign, Of(MixDesign.of)]


class MixResultItem(Resource):
    strength_mpa: float
    lot: str
    at: datetime
    signal: Signal | None


class MixDetail(MixItem):
    """With its control chart, from its latest samples at the design age."""

    mean_mpa: float | None
    deviation_mpa: float | None
    limits_mpa: list[float] | None
    uniformity: CheckItem | None
    results: list[MixResultItem]


class SpecimenItem(Resource):
    id: Annotated[int, Field(description="The number written on the cylinder.")]
    sample_id: int
    lot: Annotated[str, Of("sample.lot.name")]
    purpose: Purpose
    age_days: float
    due_on: date
    strength_mpa: float | None
    broken_at: datetime | None
    discarded: bool
    flags: list[str]


class SampleItem(Resource):
    id: int
    lot_id: int
    number: int
    batch: str | None
    slump_mm: float | None
    spread_mm: float | None
    j_ring_mm: float | None
    consistency: Annotated[CheckItem | None, Of(samples.consistency_of)]
    cast_on: date
    by: str
    at: datetime
    specimens: list[SpecimenItem]


class SpecimenResult(Schema):
    specimen_id: Id
    strength_mpa: float


class LotVerdictItem(Verdict):
    lot: str


class BreakResult(Resource):
    recorded: int
    passed_over: Annotated[int, Field(description="Already on record, or from past the design age.")]
    lots: list[LotVerdictItem]


def _specimens(tx: Transaction, found: Sequence[Specimen]) -> list[SpecimenItem]:
    return [SpecimenItem.of(specimen, flags=flags_of(tx, specimen)) for specimen in found]


def _sample(tx: Transaction, sample: Sample) -> SampleItem:
    return SampleItem.of(sample, specimens=_specimens(tx, sample.specimens))


def _broken(recorded: int, passed_over: int, checks: Mapping[Lot, Sequence[Check]]) -> BreakResult:
    lots = [LotVerdictItem.of(None, lot=lot.name, status=status_of(own), checks=own) for lot, own in checks.items()]
    return BreakResult(recorded=recorded, passed_over=passed_over, lots=lots)


def _read(file: File, sheet: str | None, decimal_mark: str | None) -> list[PressResult]:
    return read_press_results(*file, ReadingOptions(decimal_mark=decimal_mark, sheet=sheet))


@routes.get("/mixes", *OFFICE)
def list_mixes(tx: Transaction) -> Listing[MixItem]:
    """List the mixes"""
    return Listing(mixes(tx))


@routes.post("/mixes", *KEEPERS)
def set_mix(tx: Transaction, body: MixDesign) -> MixItem:
    """Add a mix, or change the one of that name while no lot is made of it"""
    return MixItem.of(save_mix(tx, body))


@routes.get("/mixes/{mix_id}", *OFFICE)
def get_mix(tx: Transaction, mix: Mix) -> MixDetail:
    """Get a mix, and how steady it has been"""
    control = control_of(tx, mix)
    chart = control.chart
    results = [
        MixResultItem.of(each, signal=signal) for each, signal in zip(control.results, chart.signals, strict=True)
    ]
    figures = {"mean_mpa": chart.mean, "deviation_mpa": chart.deviation, "limits_mpa": chart.limits}
    return MixDetail.of(mix, uniformity=control.uniformity, results=results, **figures)


@routes.get("/lots/{lot_id}/samples", *OFFICE)
def list_samples(tx: Transaction, lot: Lot) -> Listing[SampleItem]:
    """List a lot's samples, with their specimens"""
    return Listing([_sample(tx, sample) for sample in lot.samples])


@routes.post("/lots/{lot_id}/samples", *TESTERS)
def take_sample(tx: Transaction, lot: Lot, body: samples.Sampling) -> SampleItem:
    """Take a sample, with two specimens for each age"""
    return _sample(tx, samples.take_sample(tx, lot, body))


@routes.post("/samples/{sample_id}/corrections", *KEEPERS)
def correct_sample(tx: Transaction, sample: Sample, body: samples.FreshConcrete, reason: Remark) -> SampleItem:
    """Replace a sample's batch and consistency"""
    samples.correct_sample(tx, sample, body, reason)
    return _sample(tx, sample)


@routes.get("/specimens/due", *OFFICE)
def list_specimens_due(tx: Transaction, day: Day | None = None) -> Listing[SpecimenItem]:
    """List the specimens to break by a day, today unless given"""
    return Listing(samples.specimens_due(tx, day or tx.today), lambda found: _specimens(tx, found))


@routes.get("/specimens/due.xlsx", *OFFICE)
def download_specimen_sheet(tx: Transaction, day: Day | None = None) -> Xlsx:
    """Download the specimens to break, as a sheet to fill in and import"""
    return File(f"{day or tx.today}.xlsx", sheet_to_fill_in(samples.specimens_due(tx, day or tx.today)))


@routes.post("/specimens/results", *TESTERS)
def record_results(
    tx: Transaction, results: Annotated[list[SpecimenResult], Field(max_length=1000)], press: Name | None = None
) -> BreakResult:
    """Record the strengths of broken specimens"""
    strengths = {each.specimen_id: each.strength_mpa for each in results}
    if len(strengths) < len(results):
        raise BadInput(Text("A specimen is named twice"))
    return _broken(len(strengths), 0, break_specimens(tx, strengths, instrument_used(tx, press, InstrumentKind.PRESS)))


@routes.post("/specimens/imports", *TESTERS, first=_read)
def import_press_file(
    tx: Transaction,
    file: Upload,
    ready: list[PressResult],
    press: Name | None = None,
    sheet: Name | None = None,
    decimal_mark: Literal[",", "."] | None = None,
) -> BreakResult:
    """Record the results in the press's spreadsheet, all or none"""
    found = import_results(tx, ready, file, instrument_used(tx, press, InstrumentKind.PRESS))
    return _broken(found.recorded, found.passed_over, found.checks)


@routes.post("/specimens/{specimen_id}/corrections", *KEEPERS)
def correct_result(tx: Transaction, specimen: Specimen, strength_mpa: float | None, reason: Remark) -> SampleItem:
    """Correct a specimen's result, or discard it by giving null"""
    correct_specimen(tx, specimen, strength_mpa, reason)
    return _sample(tx, specimen.sample)
