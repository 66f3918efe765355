import csv
from datetime import date
from io import BytesIO

import pytest
from openpyxl import load_workbook

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.mark import Kind
from precast.exchange.tables.cells import as_number
from precast.exchange.tables.columns import Column
from precast.exchange.tables.reader import read_table
from precast.exchange.tables.writer import Tabulation, write_table
from precast.language import speaking

MARKS = ["=1+1", "+V1", "@SUM(A1)", "-2", "'=1", "007", "1E5", "NA", "#N/A", '<b>"V2"</b>; & cia']
TABLE = Tabulation("Pieces: [all]", [Text("Mark"), "length_m"], [[mark, 2.788] for mark in MARKS])


def test_a_mark_is_a_text_cell_in_a_workbook_whatever_it_looks_like():
    sheet = load_workbook(BytesIO(write_table("a.xlsx", TABLE))).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(mark, "s") for mark in MARKS]
    assert sheet["B2"].value == 2.788


def test_no_cell_of_a_csv_file_starts_a_formula():
    rows = list(csv.reader(write_table("a.csv", TABLE).decode().splitlines()))
    assert [row[0] for row in rows[1:5]] == ["'=1+1", "'+V1", "'@SUM(A1)", "'-2"]


@pytest.mark.parametrize("language", ["en", "pt_BR"])
@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_what_we_write_reads_back_unchanged(name, language):
    with speaking(language):
        content = write_table(name, TABLE)
    table = read_table(name, content, [Column("name", "Mark"), Column("length_mm", "Length", as_number)])
    assert [row.values for row in table.rows] == [{"name": mark, "length_mm": 2788} for mark in MARKS]


def test_a_portuguese_csv_file_opens_in_a_brazilian_spreadsheet():
    with speaking("pt_BR"):
        content = write_table("a.csv", Tabulation("", ["a", "b", "c"], [[Kind.PURLIN, -7.5, date(2027, 3, 15)]]))
    assert content == "a;b;c\r\nTerça;-7,5;15/03/2027\r\n".encode("utf-8-sig")


def test_another_ending_is_refused():
    with pytest.raises(BadInput, match="must end in"):
        write_table("a.doc", TABLE)
