"""Each reader gives the clean file's result on the same data, however it was saved; and none crashes on a bad file."""

import csv
import re
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, date, datetime
from io import StringIO
from random import Random

import pytest

from precast.calc.errors import BadInput
from precast.exchange.cast_pieces import read_cast_pieces
from precast.exchange.grid.lines import Grid
from precast.exchange.grid.tables import read_grid
from precast.exchange.house import example_toml, read_house
from precast.exchange.load_charts import read_ratings
from precast.exchange.loggers import read_temperature_log
from precast.exchange.press import read_press_results
from precast.exchange.reading import read_job
from precast.exchange.survey import read_points
from precast.exchange.toml_frame import read_frame
from tests.support.spreadsheets import ods, xlsx


def marks(name, content):
    return [(each.mark.to_json(), each.quantity, each.due) for each in read_job(name, content).marks]


def unplaced(reader):
    return lambda name, content: [replace(row, place=None) for row in reader(name, content)]


def temperatures(name, content):
    log = read_temperature_log(name, content, UTC)
    return log.start, {probe.lower(): trace for probe, trace in log.probes.items()}


def grid_lines(name, content):
    return read_grid([(name, content)], Grid.read({})).lines


READERS = {
    "piece list": (marks, [
        ["Marca", "Tipo", "Quantidade", "Comprimento (m)", "Seção (cm)", "Armadura inferior", "Entrega"],
        ["Terça 1", "terça", 12, 7.5, "12x30", "2Ø10", date(2027, 3, 15)],
        ["007", "pilar", 4, 11.25, "40x60", "4Ø20", date(2027, 4, 5)],
    ]),
    "press": (unplaced(read_press_results), [
        ["Lot", "Sample", "Age (days)", "Moulded on", "Breaking load (kN)", "Diameter (mm)"],
        ["Lote nº 1", 1, 28, date(2026, 3, 15), 362.9, 100],
        ["007", 2, 7, date(2026, 4, 2), 250.5, 100],
    ]),
    "logger": (temperatures, [
        ["Date and time", "Sonda nº 1 (°C)", "Sonda nº 2 (°C)"],
        [datetime.fromisoformat("2026-03-05 23:30"), 26.5, 27],
        [datetime.fromisoformat("2026-03-06 03:30"), 60.5, 61.25],
    ]),
    "load chart": (read_ratings, [
        ["Lança (m)", "Raio (m)", "Capacidade (t)"],
        [24, 6.5, 38.25],
        [33, 12, 14.75],
    ]),
    "survey": (read_points, [
        ["Ponto", "Este", "Norte", "Elevação"],
        ["P-01-001", 1000.012, 2000.345, 100.25],
        ["007", 1016.5, 2012.25, -0.9],
    ]),
    "grid": (grid_lines, [
        ["Eixo", "Direção", "Coordenada (m)", "Quantidade", "Espaçamento (m)"],
        ["A", "Y", 0.25, 2, 12.5],
        ["Térreo", "Nível", 5.4, "", ""],
    ]),
    "cast pieces": (unplaced(read_cast_pieces), [
        ["Marca", "Situação", "Concretagem", "Lote", "Quantidade"],
        ["Terça 1", "stored", date(2026, 3, 15), "L-01", 3],
        ["007", "demoulded", date(2026, 4, 2), "L-02", 12],
    ]),
}  # fmt: skip


def text(rows, separator=",", decimal=".", day="%Y-%m-%d", **dialect):
    def written(cell):
        if isinstance(cell, date):
            return cell.strftime(f"{day} %H:%M" if isinstance(cell, datetime) else day)
        return str(cell).replace(".", decimal) if isinstance(cell, float) else cell

    out = StringIO()
    csv.writer(out, delimiter=separator, **dialect).writerows([map(written, row) for row in rows])
    return out.getvalue()


def as_text(rows):
    return list(csv.reader(StringIO(text(rows))))


TITLES = [["Obra: galpão, fase 2"], ["Emitido em", "10/01/2026"], []]
WAYS = {
    "Brazilian": lambda rows: text(rows, ";", ",", "%d/%m/%Y").encode("cp1252"),
    "Unicode text": lambda rows: text(rows, "\t", ",", "%d.%m.%y").encode("utf-16"),
    "byte-order mark": lambda rows: text(rows, day="%d %b %Y").encode("utf-8-sig"),
    "old Mac": lambda rows: text(rows, lineterminator="\r").encode("mac_roman"),
    "all quoted": lambda rows: text(rows, ",", ",", quoting=csv.QUOTE_ALL).encode(),
    "spaces around cells": lambda rows: text(rows).replace(",", " , ").encode(),
    "capitals": lambda rows: text([[header.upper() for header in rows[0]], *rows[1:]]).encode(),
    "columns reversed": lambda rows: text([row[::-1] for row in rows]).encode(),
    "titles": lambda rows: text([*TITLES, *rows], ";").encode(),
    "empty rows and rules": lambda rows: text([rows[0], ["", "-", "-"], rows[1], [], ["====="], *rows[2:]]).encode(),
    "subtitle and footnotes": lambda rows: text(
        [rows[0], ["2º Pavimento"], *rows[1:], [], ["Obs.:", "conferir"], ["Página 1 de 1"]], ";"
    ).encode(),
    "accents garbled": lambda rows: text(rows).encode("utf-8-sig").decode("cp1252").encode(),
    "each line one cell": lambda rows: text([[line] for line in text(rows).splitlines()]).encode(),
    "each line in column A": lambda rows: xlsx({"Plan1": [[line] for line in text(rows).splitlines()]}),
    "a later sheet": lambda rows: xlsx({"Capa": TITLES, "Modelo": rows[:1], "Dados": [*TITLES, *rows]}),
    "figures as text": lambda rows: ods({"Dados": [["", *row] for row in as_text(rows)]}),
}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("reader", READERS)
def test_a_table_gives_the_clean_files_result_however_it_was_saved(reader, way):
    read, rows = READERS[reader]
    clean = read("clean.csv", text(rows).encode())
    assert len(clean) == 2
    assert read("saved.csv", WAYS[way](rows)) == clean


def test_a_log_with_the_month_first_is_not_taken_for_a_month_of_curing():
    with pytest.raises(BadInput, match=r"row 3.*write the day before the month"):
        temperatures("log.csv", text(READERS["logger"][1], day="%m/%d/%Y").encode())


@pytest.fixture(params=["job", "frame", "house"])
def document(request, fixtures):
    return {
        "job": (marks, (fixtures / "lists/job.toml").read_text("utf-8")),
        "frame": (read_frame, (fixtures / "frames/office.toml").read_text("utf-8")),
        "house": (read_house, example_toml()),
    }[request.param]


def in_capitals(toml):
    choices = re.sub(r'\b(kind|shape|building|occupancy|aggregate|regime) = "\w+"', lambda f: f[0].upper(), toml)
    return re.sub(r"(?m)^\w+(?= =)|^\[.*\]$", lambda key: key[0].upper(), choices)


def test_toml_is_the_same_in_any_encoding_and_letter_case(document):
    read, toml = document
    for saved in (toml.encode("utf-16"), toml.replace("\n", "\r\n").encode("utf-8-sig"), in_capitals(toml).encode()):
        assert read("saved.toml", saved) == read("clean.toml", toml.encode())


SCRAPS = [
    *'\n\t ,;."-+=[]{}0Ø²٣\0',
    "",
    "1e308",
    "1e-320",
    "9" * 30,
    "nan",
    "inf",
    "true",
    "[]",
    "{}",
    "31/02",
    "24:00",
]


def mangled(content, seed):
    """A few of its words or signs are replaced by scraps, or by others of its own."""
    random, words = Random(seed), re.findall(r'"[^"\n]*"|[\w.]+|\W', content)
    for _ in range(random.randint(1, 3)):
        words[random.randrange(len(words))] = random.choice(random.choice([SCRAPS, words]))
    return "".join(words).encode()


def is_read(read, name, content):
    with suppress(BadInput):
        return read(name, content) is not None
    return False


@pytest.mark.parametrize("reader", READERS)
def test_a_mangled_table_is_read_or_refused(reader):
    read, rows = READERS[reader]
    assert {is_read(read, "bad.csv", mangled(text(rows), seed)) for seed in range(100)} == {True, False}


def test_mangled_toml_is_read_or_refused(document):
    read, toml = document
    assert {is_read(read, "bad.toml", mangled(toml, seed)) for seed in range(100)} == {True, False}
