from contextlib import suppress
from datetime import UTC, date, datetime, time
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from precast.calc.errors import BadInput
from precast.exchange import limits
from precast.exchange.job import ReadingOptions
from precast.exchange.tables.cells import Spelling, as_number, as_whole
from precast.exchange.tables.columns import Column
from precast.exchange.tables.dates import as_date, as_moment, as_time
from precast.exchange.tables.questions import ColumnQuestion, DecimalQuestion, SheetQuestion
from precast.exchange.tables.reader import read_table
from tests.support.spreadsheets import ods, saved, xls, xlsx

COLUMNS = (
    Column("name", "Mark", also="peça", required=True),
    Column("quantity", "Quantity", as_whole, required=True),
    Column("length_mm", "Length", as_number),
    Column("weight_kn", "Weight", as_number),
)
TEXT = "Marca;Quantidade;Comprimento (m)\nTerça nº 1;2;7,5\n007;3;11,25\n"
ROWS = [["Marca", "Quantidade", "Comprimento (m)"], ["Terça nº 1", 2, 7.5], ["007", 3, 11.25]]
CLEAN = [{"name": "Terça nº 1", "quantity": 2, "length_mm": 7500}, {"name": "007", "quantity": 3, "length_mm": 11_250}]


def read(content, order=(), **answers):
    content = content.encode() if isinstance(content, str) else content
    table = read_table("list", content, COLUMNS, ReadingOptions(**answers), order)
    table.check()
    return table


def values(content, **answers):
    return [row.values for row in read(content, **answers).rows]


def refusal(content):
    with pytest.raises(BadInput) as refused:
        read(content)
    return refused.value


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman"])
def test_every_encoding_gives_the_same_table(encoding):
    assert values(TEXT.encode(encoding)) == CLEAN


@pytest.mark.parametrize(
    "text",
    [
        TEXT.replace(";", "\t"),
        TEXT.replace(",", ".").replace(";", ","),
        TEXT.replace("7,5", '"7,5"').replace("11,25", '"11,25"').replace(";", ","),
        TEXT.replace("\n", "\r"),
        TEXT.replace("007", 'VIGAS;;\n="007"'),
        TEXT.replace(";", " ; "),
        "sep=;\nObra: galpão, bloco A, rev. 2\n\n" + TEXT + ";;\nTotal geral;5;\nObs.: conferido\n",
        TEXT.replace("007", "Marca;Quantidade;Comprimento (m)\n007"),
        TEXT.replace("Marca;Quantidade;Comprimento (m)", "MARK;quantity;Length [M]"),
        TEXT.replace("Comprimento (m)", "comprimento_m"),
        TEXT.replace("Comprimento (m)", "Comprimento em metros"),
        TEXT.replace(" (m)", "\n;un;m"),
        TEXT.replace("Comprimento (m)", "length_m\n;;(m)"),
        TEXT.replace(" (m)", "").replace("7,5", "750 cm").replace("11,25", "11,25m"),
    ],
)
def test_a_table_is_the_same_however_it_was_saved(text):
    assert values(text) == CLEAN


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_the_table_is_found_among_sheets_and_below_titles(save):
    assert values(save({"Capa": [["Obra", "Galpão"]], "Lista": [["Lista de peças"], [""], *ROWS]})) == CLEAN


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_a_merged_cell_speaks_for_each_of_its_rows(save):
    rows = [ROWS[0], ["V1", 2, 7.5], ["V2", 3, None], ["V3", 1, None]]
    assert [row["length_mm"] for row in values(save({"Lista": rows}, merged=[(2, 3, 3)]))] == [7500, 7500, None]


def test_a_mark_that_a_spreadsheet_pads_with_zeros_keeps_them():
    book = Workbook()
    for row in [ROWS[0], [7, 3, 11.25]]:
        book.active.append(row)
    book.active["A2"].number_format = "000"
    assert values(saved(book)) == CLEAN[1:]


def test_a_spreadsheets_error_is_not_taken_for_a_blank():
    assert "row 2, column “Comprimento (m)”" in str(refusal(xlsx({"Lista": [ROWS[0], ["V1", 2, "#REF!"]]})))


def test_two_sheets_that_could_be_the_table_are_asked_about():
    book = xlsx({"Rev A": ROWS[:2], "Rev B": [ROWS[0], ROWS[2]], "Old": ROWS}, hidden=["Old"])
    (question,) = refusal(book).problems
    assert isinstance(question, SheetQuestion)
    assert question.sheets == ["Rev A", "Rev B"]
    assert values(book, sheet="rev b") == CLEAN[1:]
    assert values(book, sheet="*") == CLEAN


@pytest.mark.parametrize(("other", "length"), [("4,5", 2788), ("4.5", 2.788), ("1.234.567", 2788), ("0.125", 2.788)])
def test_the_whole_file_decides_the_decimal_mark(other, length):
    assert values(f"Marca;Quantidade;Comprimento (mm);Peso (kN)\nV1;1;2.788;\nV2;1;;{other}")[0]["length_mm"] == length


@pytest.mark.parametrize("others", ["", "V2;1;4,5\nV3;1;4.5"])
def test_a_figure_that_could_be_either_is_asked_about(others):
    text = f"Marca;Quantidade;Comprimento (mm)\nV1;1;2.788\n{others}"
    assert isinstance(refusal(text).problems[0], DecimalQuestion)
    assert values(text, decimal_mark=",")[0]["length_mm"] == 2788


@pytest.mark.parametrize(
    ("typed", "number"), [("1 018,345", 1018.345), ("1,018.5", 1018.5), ("−2,5", -2.5), ("1e3", 1e3)]
)
def test_a_figure_that_speaks_for_itself_needs_no_decimal_mark(typed, number):
    assert as_number(typed, Spelling()) == number


@pytest.mark.parametrize("typed", ["NaN", "inf", "1e999", "1,2,3", "1.23,4", "about 7", "7 ft", "3/4", True])
def test_what_is_no_figure_is_refused(typed):
    with pytest.raises(BadInput, match="must be a number"):
        as_number(typed, Spelling())


@pytest.mark.parametrize("header", ["Comprimento", "Comprimento (pés)"])
def test_a_length_with_no_known_unit_is_asked_about_once(header):
    text = TEXT.replace("Comprimento (m)", header)
    (question,) = refusal(text).problems
    assert isinstance(question, ColumnQuestion)
    assert "“Comprimento (mm)”" in str(question.text)
    assert values(text, columns={header: "length_m"}) == CLEAN


def test_a_tonne_weighs_9_80665_kilonewtons():
    assert values("Marca;Quantidade;Peso (t)\nV1;1;2")[0]["weight_kn"] == pytest.approx(19.6133)


def test_every_bad_cell_is_named_at_once_by_the_row_that_a_spreadsheet_shows():
    assert str(refusal("Lista\n\nMarca;Quantidade\nV1;2,5\n;1\nV3;muitas\nV4")).splitlines() == [
        "list, row 4, column “Quantidade”: must be a whole number, not “2,5”",
        "list, row 5, column “Marca”: is required",
        "list, row 6, column “Quantidade”: must be a number, not “muitas”",
        "list, row 7, column “Quantidade”: is required",
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        ("Marca;Quantidade\n", "has no rows"),
        ("Marca;Peso\nV1;2", "no column is headed “Quantity”"),
        ("Marca;Quantidade;Length (m);Length (cm)\nV1;2;1;100", "says the same as"),
        ("Marca,Quantidade,length_m\nV1,2,7,5", "more cells than the header"),
        ('Marca;Quantidade\n"V1;2\nV2;3', "row 2 has a quotation mark"),
        (b"%PDF-1.7\0\1\2", "is not a text file"),
        (b"<html><table><tr><td>Marca</td>", "is a web page"),
        (xlsx({"Lista": ROWS})[:-200], "is damaged"),
        (xls({"Lista": ROWS})[:900], "is damaged"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_a_file_that_is_no_table_is_refused_by_name(content, cause):
    assert cause in str(refusal(content))


def test_rows_are_read_up_to_the_limit_and_no_further(monkeypatch):
    monkeypatch.setattr(limits, "ROWS", 3)
    assert values(TEXT) == CLEAN
    assert "limit of 3 rows" in str(refusal(TEXT + "V3;1;1\n"))


def test_a_stray_cell_far_away_does_not_exhaust_the_memory():
    book = Workbook()
    book.active["A1"] = book.active["XFD150000"] = "x"
    assert "cells" in str(refusal(saved(book)))


def test_a_file_that_is_too_large_packed_or_unpacked_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_BYTES", 2**20)
    monkeypatch.setattr(limits, "UNPACKED_TABLE_BYTES", 2**21)
    with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED) as archive:
        archive.writestr("content.xml", bytes(2**21 + 1))
    assert "unpacks to more than the limit of 2 MB" in str(refusal(packed.getvalue()))
    assert "larger than the limit of 1 MB" in str(refusal(b"x" * (2**20 + 1)))


def test_a_file_with_no_header_is_read_in_a_stated_order():
    assert values("P1  x 2 7.5\n", order=["name", "", "quantity", "length_m"]) == [CLEAN[0] | {"name": "P1"}]


@pytest.mark.parametrize(
    "typed",
    ["05/03/2027", "5-3-27", "5.3.2027", "2027-03-05", "5 de março de 2027", "05/mar/27", "March 5th, 2027",
     "sexta-feira, 5 de março de 2027", "2027-03-05T10:00:00", "20270305", 46451.0, date(2027, 3, 5)],
)  # fmt: skip
def test_the_day_comes_before_the_month(typed):
    assert as_date(typed) == date(2027, 3, 5)


@pytest.mark.parametrize("typed", ["03/15/2027", "31/02/2027", "15/03", "soon", 12.0, "1/1/1027"])
def test_a_date_is_never_guessed(typed):
    with pytest.raises(BadInput, match="day first"):
        as_date(typed)


def test_times_are_read_as_loggers_write_them():
    assert {as_time(typed) for typed in ("14:30", "14h30", "2:30:00 PM", 14.5 / 24, time(14, 30))} == {time(14, 30)}
    assert as_moment("05/03/2027 11:30-03:00") == datetime(2027, 3, 5, 14, 30, tzinfo=UTC)


@given(st.text("0123456789.,+-eE '−mck/:hT²٣", max_size=14), st.sampled_from([as_number, as_whole, as_moment, as_time]))
def test_any_cell_is_read_or_refused(typed, parse):
    with suppress(BadInput):
        assert parse(typed, Spelling(decimal_mark=",")) is not None


@given(st.integers(-(10**9), 10**9), st.sampled_from([(".", ","), (",", "."), (",", " "), (".", "")]))
def test_a_figure_written_in_any_convention_reads_back(thousandths, marks):
    written = f"{thousandths / 1000:,.3f}".translate({ord("."): marks[0], ord(","): marks[1]})
    assert as_number(written, Spelling(decimal_mark=marks[0])) == thousandths / 1000
