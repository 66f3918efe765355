"""The plant's cranes, and their load charts."""

from typing import Annotated, Literal

from pydantic import Field

from precast.calc.units import KG, KN, TONNE
from precast.exchange.job import ReadingOptions
from precast.exchange.load_charts import as_table
from precast.exchange.tables.writer import write_xlsx
from precast.language import say
from precast.planning.erection.cranes import Chart, Crane, Machine
from precast.plant.erection import cranes
from precast.plant.erection.cranes import ERECTION_PLANNERS
from precast.plant.files import File
from precast.plant.transaction import Transaction
from precast.store.models.erection import StoredCrane

from ...access import OFFICE
from ..inputs import Name, Upload
from ..listing import Listing
from ..resources import FileItem, Of, Resource, Xlsx, files_of
from ..routing import Area

routes = Area("Cranes")

UNITS = {"t": TONNE, "kg": KG, "kn": KN}


class CraneItem(Resource):
    id: int
    name: str
    machine: Annotated[Machine, Of(lambda row: Crane.read(row.inputs).machine)]


class CraneDetail(CraneItem):
    charts: Annotated[list[Chart], Of(lambda row: Crane.read(row.inputs).charts)]
    files: list[FileItem]


@routes.get("/cranes", *OFFICE)
def list_cranes(tx: Transaction) -> Listing[CraneItem]:
    """List the cranes"""
    return Listing(cranes.cranes_of(tx))


@routes.post("/cranes", *ERECTION_PLANNERS)
def import_load_charts(
    tx: Transaction,
    name: Name,
    file: Upload,
    unit: Annotated[Literal["t", "kg", "kn"] | None, Field(description="Of a grid's capacities.")] = None,
    decimal_mark: Literal[",", "."] | None = None,
    sheet: Name | None = None,
) -> CraneDetail:
    """Add a crane from its load charts, or replace the charts of the crane with that name"""
    options = ReadingOptions(decimal_mark=decimal_mark, sheet=sheet)
    return get_crane(tx, cranes.import_charts(tx, name, file, UNITS[unit] if unit else None, options))


@routes.post("/example-crane", *ERECTION_PLANNERS)
def add_example_crane(tx: Transaction) -> CraneDetail:
    """Add a made-up crane, on which no real lift may rest"""
    return get_crane(tx, cranes.add_made_up_crane(tx))


@routes.get("/example-crane.xlsx", *OFFICE)
def download_example_charts(tx: Transaction) -> Xlsx:
    """Download made-up load charts, laid out as they are read"""
    return File(f"{say('Load charts')}.xlsx", write_xlsx(as_table(cranes.example_ratings())))


@routes.get("/cranes/{crane_id}", *OFFICE)
def get_crane(tx: Transaction, crane: StoredCrane) -> CraneDetail:
    """Get a crane, with its load charts"""
    return CraneDetail.of(crane, files=files_of(tx, [crane]))


@routes.put("/cranes/{crane_id}", *ERECTION_PLANNERS)
def describe_crane(tx: Transaction, crane: StoredCrane, body: Machine) -> CraneDetail:
    """Replace what a crane's charts do not say of it"""
    cranes.describe_crane(tx, crane, body)
    return get_crane(tx, crane)


@routes.delete("/cranes/{crane_id}", *ERECTION_PLANNERS)
def remove_crane(tx: Transaction, crane: StoredCrane) -> None:
    """Remove a crane that no adopted plan uses"""
    cranes.remove_crane(tx, crane)
