"""The spreadsheet of a compression press: one row a specimen, with its strength or its breaking load."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from datetime import date, datetime, time

from precast.calc.errors import BadInput
from precast.calc.text import Text, label
from precast.calc.units import KN
from precast.codes.nbr12655.acceptance import cylinder_strength
from precast.design.lots import require_plausible
from precast.exchange.job import NO_ANSWERS, ReadingOptions
from precast.exchange.limits import bad_file
from precast.exchange.tables.cells import Spelling, as_number, as_text, as_whole
from precast.exchange.tables.columns import Column
from precast.exchange.tables.dates import as_date, as_moment
from precast.exchange.tables.reader import Row, read_table
from precast.exchange.tables.sheets import Cell

# How far a stated strength may lie from that of the stated load, which covers rounding and a measured diameter.
AGREEMENT = 0.05


def _as_small_number(cell: Cell, spelling: Spelling) -> float:
    """In MPa or mm nothing here runs to thousands, so whichever mark the figure has is the decimal one."""
    return as_number(
        cell, replace(spelling, decimal_mark=spelling.decimal_mark or ("," if "," in as_text(cell) else "."))
    )


COLUMNS = (
    Column("specimen", label("Specimen"), also="cp,n cp,no cp,numero cp,identificacao"),
    Column("lot", label("Lot")),
    Column("sample", label("Sample"), as_whole, "amostra,serie"),
    Column("age_days", label("Age"), as_number),
    Column(
        "moulded_on", label("Moulded on"), as_date, "moldagem,data de concretagem,concretagem,moulded,molded,cast on"
    ),
    Column("broken_at", label("Broken on"), as_moment, "ruptura,data do ensaio,rompimento,tested,tested on,data,date"),
    Column("load_kn", label("Breaking load"), as_number, "carga,carga maxima,forca,forca maxima,load,max load,force"),
    Column("diameter_mm", label("Diameter"), as_number, "diam"),
    Column(
        "strength_mpa",
        label("Strength"),
        _as_small_number,
        "fc,fcj,tensao,tensao de ruptura,resultado,result,resistencia a compressao,compressive strength",
    ),
)


@dataclass(frozen=True, slots=True)
class PressResult:
    """A specimen is named by its own number, or else by its lot, sample and age. `place` is its row in the file."""

    strength: float
    place: Text
    specimen: int | None = None
    lot: str | None = None
    sample: int | None = None
    age: float | None = None
    moulded_on: date | None = None
    broken_at: datetime | date | None = None


def read_press_results(name: str, content: bytes, options: ReadingOptions = NO_ANSWERS) -> list[PressResult]:
    """Rows with neither strength nor load are specimens not yet broken, and are passed over."""
    table = read_table(name, content, COLUMNS, options)
    found = [(row, strength) for row in table.rows if not row.problems and (strength := _strength(row)) is not None]
    results = [_result(row, strength) for row, strength in found]
    numbers = Counter(result.specimen for result in results)
    for (row, _), result in zip(found, results, strict=True):
        if result.specimen is not None and numbers[result.specimen] > 1:
            row.refuse("specimen", Text("specimen {number} is in the file twice", number=str(result.specimen)))
    table.check()
    if not results:
        cause = Text("has no results: it needs a column “Strength (MPa)”, or “Breaking load (kN)” and “Diameter (mm)”")
        raise bad_file(name, cause)
    return results


def _result(row: Row, strength: float) -> PressResult:
    """Beside a lot, sample and age, the specimen's column only counts within the sample, and names nothing."""
    lot, sample, age, moulded_on = map(row.values.get, ("lot", "sample", "age_days", "moulded_on"))
    broken_at = row.values.get("broken_at")
    if broken_at and broken_at.time() == time():
        broken_at = broken_at.date()
    if lot and sample is not None and age is not None:
        if sample < 1 or age <= 0:
            row.refuse("sample" if sample < 1 else "age_days", Text("must be greater than zero"))
        return PressResult(strength, row.place(), None, lot, sample, age, moulded_on, broken_at)
    number = re.fullmatch(r"(?:cp)?[ #-]*(\d{1,9})([.,]0+)?", (row.values.get("specimen") or "").lower())
    if number is None:
        row.refuse("specimen", Text("needs the specimen's number, or its lot, sample and age"))
    return PressResult(strength, row.place(), int(number[1]) if number else None, lot, broken_at=broken_at)


def _strength(row: Row) -> float | None:
    stated: float | None = row.values.get("strength_mpa")
    load, diameter = row.values.get("load_kn"), row.values.get("diameter_mm")
    try:
        worked_out = None if load is None or diameter is None else round(cylinder_strength(load * KN, diameter), 1)
        require_plausible([figure for figure in (stated, worked_out) if figure is not None])
    except BadInput as error:
        row.refuse("load_kn" if stated is None else "strength_mpa", error.problems[0].cause)
        return None
    if stated is None and worked_out is None and load is not None:
        row.refuse("load_kn", Text("needs the specimen's diameter beside it, in a column “Diameter (mm)”"))
    if stated and worked_out and abs(stated - worked_out) > AGREEMENT * worked_out:
        row.refuse("strength_mpa", Text("does not agree with the load, which gives {value} MPa", value=worked_out))
    return worked_out if stated is None else stated
