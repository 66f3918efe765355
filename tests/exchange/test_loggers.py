from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest

from precast.calc.errors import BadInput
from precast.calc.units import HOURS
from precast.exchange.loggers import read_temperature_log

PLANT = ZoneInfo("America/Sao_Paulo")


def read(text):
    return read_temperature_log("logger.csv", text.encode("cp1252"), PLANT)


def test_the_air_outside_is_not_a_probe_in_the_concrete(fixtures):
    log = read_temperature_log("logger.csv", (fixtures / "lab/logger.csv").read_bytes(), PLANT)
    assert log.start == datetime(2026, 3, 15, 19, tzinfo=UTC)
    assert {name: max(trace.temperatures) for name, trace in log.probes.items()} == {
        "Sonda 1": 63,
        "Sonda 2": 59.3,
    }
    assert "Ambiente" in str(log.notes[0])


@pytest.mark.parametrize(
    "text",
    [
        "Logger 7\n\nData;Hora;Temperatura;UR (%)\n15/03/2026;23:30;25,125;80\n16/03/2026;00:30;40,250;85",
        "#,Time,Temp (°C)\n2,2026-03-16 00:30:00,40.25\n1,2026-03-15 23:30:00,25.125",
        "timestamp\tCH1\n2026-03-16T02:30:00Z\t25.125\n2026-03-16T03:30:00Z\t40.25 °C",
        "Date Time,Temp (°F)\n15/03/2026 11:30 PM,77.225\n16/03/2026 12:30 AM,104.45",
    ],
)
def test_loggers_of_every_habit_give_the_same_hour(text):
    log = read(text)
    (trace,) = log.probes.values()
    assert log.start == datetime(2026, 3, 15, 23, 30, tzinfo=PLANT)
    assert (trace.times, trace.temperatures) == (
        pytest.approx([0, 1 * HOURS]),
        pytest.approx([25.125, 40.25], abs=0.01),
    )


def test_a_probe_that_was_not_plugged_in_is_left_out_and_named():
    log = read("Data/Hora;T1;T2\n15/03/2026 10:00;25;\n15/03/2026 11:00;30;---")
    assert (list(log.probes), str(log.notes[-1])) == (["T1"], "Left out, for lack of readings: T2")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Data/Hora;T1\n15/03/2026 10:00;25\n15/03/2026 11:00;-127", "row 3, column “T1”: “-127” is no temperature"),
        ("Data/Hora;T1\n15/03/2026 10:00;25\n15/03/2026 10:00;26", "a second, different reading"),
        ("Data/Hora;T1\n03/15/2026 10:00;25\n03/15/2026 11:00;26", "with the day first"),
        ("Data/Hora;Umidade\n15/03/2026 10:00;25", "no column of temperatures"),
        ("Leitura;T1\n1;25", "no column headed “Date and time”"),
        ("Data/Hora;T1\n15/03/2026 10:00;25", "at least two readings"),
    ],
)
def test_a_doubtful_log_is_refused_by_name(text, cause):
    with pytest.raises(BadInput, match=cause):
        read(text)
