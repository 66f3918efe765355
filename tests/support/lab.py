"""Short ways to work the laboratory in a test. Days count from a Monday well in the past."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from precast.plant.lab.breaks import break_specimens
from precast.plant.lab.instruments import add_instrument, calibrate
from precast.plant.lab.lots import lot_named, record_strength, set_up_lot
from precast.plant.lab.mixes import MixDesign, save_mix
from precast.plant.lab.samples import Sampling, take_sample
from precast.store.models.lab_instruments import InstrumentKind
from precast.workflow import Purpose

MONDAY = date(2025, 3, 3)
C40 = {"name": "C40", "fck_mpa": 40, "cement": "cp5", "target_mm": 100}
# fck,est is 2 · (36 + 37) / 2 − 38 = 35 MPa.
WEAK = [36, 37, 38, 39, 40, 41]


def day(number, hour=10):
    return datetime(2025, 3, 3, hour, tzinfo=ZoneInfo("America/Sao_Paulo")) + timedelta(days=number)


def open_lot(works, name="L-1", **options):
    with works.writing(at=day(0)) as tx:
        set_up_lot(tx, name, save_mix(tx, MixDesign.read(C40 | {"name": f"C40 of {name}"})), **options)


def strength(works, results, purpose="design", on=28, lot="L-1", cast_on=None):
    with works.writing(at=day(on)) as tx:
        return record_strength(tx, lot_named(tx, lot), results, Purpose(purpose), cast_on)


def sample(works, on=0, lot="L-1", **given):
    """Gives the numbers of its specimens."""
    with works.writing(at=day(on)) as tx:
        return [specimen.id for specimen in take_sample(tx, lot_named(tx, lot), Sampling.read(given)).specimens]


def crush(works, strengths, on):
    with works.writing(at=day(on)) as tx:
        break_specimens(tx, strengths)


def instrument(works, name, kind, valid_days=100):
    with works.writing() as tx:
        added = add_instrument(tx, name, InstrumentKind(kind))
        calibrate(tx, added, MONDAY - timedelta(days=30), MONDAY + timedelta(days=valid_days))


def held(works):
    return [serial for serial in works.serials() if works.piece(serial).on_hold]
