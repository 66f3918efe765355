import pytest

from precast.calc.errors import BadInput
from precast.design.tensioning import Tensioning
from precast.exchange.loggers import read_temperature_log
from precast.plant.files import File
from precast.plant.lab.beds import withdraw_bed_record
from precast.plant.lab.curing import forecast_of, record_curing
from precast.plant.lab.instruments import instrument_named
from precast.plant.lab.lots import lot_named
from precast.plant.lab.tensioning import expected_of, record_tensioning
from precast.plant.refusals import Refused
from precast.plant.steps import step
from precast.store.models.lab_beds import CuringLog
from precast.workflow import Action
from tests.support.lab import day, held, instrument, open_lot
from tests.support.prestressed import i_beam
from tests.support.works import listed

SOUND = [25, 40, 55, 60, 60, 60, 60, 60, 60, 60, 60, 40, 28]


def cure(works, temperatures, on=0, **options):
    """One reading an hour, from ten in the morning."""
    rows = "".join(f"{day(on, 10 + hour):%d/%m/%Y %H:%M};{found}\n" for hour, found in enumerate(temperatures))
    file = File("logger.csv", f"Data/Hora;T1\n{rows}".encode())
    with works.writing() as tx:
        log = read_temperature_log(*file, tx.zone)
        record = record_curing(tx, lot_named(tx, "L-1"), "Bed 1", log, file, **options)
        return record.id, record.status, forecast_of(record)


def test_an_overheated_bed_holds_its_own_pieces_until_the_log_is_withdrawn(works, cast):
    number, status, _ = cure(works, [25, 42, 59, 76, 50, 30], serials=cast[:2])
    assert (status, held(works)) == ("fail", cast[:2])
    with works.writing() as tx:
        withdraw_bed_record(tx, tx.get(CuringLog, number), "another bed's file")
    assert held(works) == []


def test_the_whole_log_takes_the_place_of_its_beginning(works, cast):
    assert cure(works, SOUND[:5])[:2] == (1, "unverified")
    assert cure(works, SOUND)[:2] == (1, "pass")


def test_an_edited_log_does_not_replace_one_that_failed(works, cast):
    cure(works, [25, 50, 60, 40, 28])
    assert (cure(works, [25, 44, 60, 40, 28])[:2], held(works)) == ((2, "pass"), cast)


def test_a_log_of_another_day_is_refused(works, cast):
    with pytest.raises(BadInput, match="but lot L-1 was cast on"):
        cure(works, SOUND, on=2)


def test_a_forecast_never_opens_the_gate(works, cast):
    open_lot(works)
    *_, bed = cure(works, SOUND)
    assert day(0, 18) < bed.ready_at < day(0, 20)  # 7.3 h at 60 °C, and about 1.5 h lost in heating up
    with pytest.raises(Refused, match="no release test"), works.writing() as tx:
        step(tx, Action.DEMOULD, cast)


def test_with_no_cement_on_record_there_is_no_forecast(works, cast):
    assert cure(works, SOUND)[2] is None


@pytest.fixture
def strands(works):
    works.import_marks(listed(i_beam(), 2))
    instrument(works, "Jack 1", "jack")
    return works.serials()


def tension(works, serials, elongations, **changes):
    (expected,) = expected_of([works.piece(serials[0])])
    readings = expected | {"forces_kn": [138.6] * len(elongations), "elongations_mm": elongations} | changes
    with works.writing() as tx:
        return record_tensioning(tx, serials, "Bed 1", Tensioning.read(readings), instrument_named(tx, "Jack 1")).status


def test_a_short_strand_holds_the_bed_until_all_are_tensioned_again(works, strands):  # 1400 · 100 m / 200 GPa = 700 mm
    assert (tension(works, strands, [700] * 7 + [640]), held(works)) == ("fail", strands)
    assert (tension(works, strands, [700] * 7, strands=None), held(works)) == ("unverified", strands)
    assert (tension(works, strands, [700] * 8), held(works)) == ("pass", [])


def test_the_design_force_is_the_marks_own(works, strands):  # 1400 MPa on 99 mm²
    with pytest.raises(BadInput, match=r"designed for 138\.6"):
        tension(works, strands, [700], design_force_kn=120)
