from datetime import UTC, date, datetime, timedelta
from io import BytesIO

import pypdfium2
import pytest
import zxingcpp
from pypdf import PdfReader

from precast.calc.errors import BadInput
from precast.calc.units import M3
from precast.exchange.cast_pieces import read_cast_pieces
from precast.plant import yard
from precast.plant.auditing import checkpoint_of
from precast.plant.checklists import inspect
from precast.plant.corrections import correct
from precast.plant.files import File
from precast.plant.pieces import pieces_named
from precast.plant.projects import project_named
from precast.plant.refusals import Refused
from precast.plant.taking_over import take_over
from precast.reports.dossier.whole import piece_dossier
from precast.reports.labels import labels
from precast.workflow import Stage
from tests.support.works import BEAM, listed

SERIALS = ["SHE-0001", "SHE-0002", "SHE-0003"]
TWO_HIGH = BEAM.changed(stack={"pieces": 2, "batten_mm": 100, "base_m2": 0.5, "soil_kpa": 150})


def put(works, serials, stack="1"):
    with works.writing() as tx:
        yard.put_in_yard(tx, serials, "Lane A", stack)


def from_the_top(works):
    with works.reading() as tx:
        return [spot.piece.serial for spot in yard.spots(tx)]


def bring_in(works, rows):
    file = File("cast.csv", f"Marca;Situação;Data de concretagem;Lote;Quantidade;Etiqueta\n{rows}".encode("cp1252"))
    with works.writing() as tx:
        return take_over(tx, project_named(tx, "Shed"), read_cast_pieces(*file), file)


def test_a_stack_is_no_higher_than_its_design_allows(works):
    works.import_marks(listed(TWO_HIGH))
    works.advance(SERIALS, "stored")
    put(works, SERIALS[:2])
    with pytest.raises(Refused, match="a stack of 2"):
        put(works, SERIALS[2:])
    assert from_the_top(works) == ["SHE-0002", "SHE-0001"]


def test_a_piece_that_is_shipped_leaves_its_place(works):
    works.import_marks()
    works.advance(SERIALS, "stored")
    put(works, SERIALS, stack=None)
    works.advance("SHE-0002", "shipped")
    assert from_the_top(works) == ["SHE-0001", "SHE-0003"]


def test_stock_is_counted_by_its_age(works):
    works.import_marks()
    for serial, age in zip(SERIALS, (7, 8, 100), strict=True):
        works.advance(serial, "stored", lot=serial, at=datetime.now(UTC) - timedelta(age))
    with works.reading() as tx:
        stock = yard.stock_by_age(tx)
    assert [(band.days, band.pieces) for band in stock] == [(7, 1), (28, 1), (60, 0), (90, 0), (None, 1)]
    assert stock[0].volume / M3 == pytest.approx(1.35)


@pytest.mark.parametrize(("thermal", "pages", "size_mm"), [(False, 2, (210, 297)), (True, 11, (100, 50))])
def test_a_printed_label_decodes_to_its_pieces_page(works, thermal, pages, size_mm):
    works.import_marks(listed(BEAM.changed(name="<b>=1+1</b>"), quantity=11))
    works.advance("SHE-0011", "cast", at=datetime(2025, 3, 10, 15, tzinfo=UTC))
    with works.reading() as tx:
        pdf = labels(pieces_named(tx, works.serials()), "https://plant.example/", "Plant", thermal=thermal)
    printed = pypdfium2.PdfDocument(pdf)
    assert (len(printed), [round(side * 25.4 / 72) for side in printed[0].get_size()]) == (pages, list(size_mm))
    (code,) = zxingcpp.read_barcodes(printed[pages - 1].render(scale=203 / 72).to_pil())
    assert code.text == "https://plant.example/pieces/SHE-0011"
    words = PdfReader(BytesIO(pdf)).pages[-1].extract_text()
    assert all(shown in words for shown in ("SHE-0011", "<b>=1+1</b>", "33.75", "2025-03-10"))


def test_a_piece_taken_over_shows_as_such_and_meets_the_gates_ahead(works):
    works.import_marks()
    works.release("V-01")
    bring_in(works, "V-01;estocada;05/03/2025;OLD-1;;A-17\nV-01;montada;04/03/2025;OLD-1;1;")
    piece = works.piece("SHE-0001")
    assert (piece.state, piece.taken_over, piece.cast_on, piece.steps) == ("stored", True, date(2025, 3, 5), [])
    with pytest.raises(Refused, match="no release test"):
        works.advance("SHE-0001", "shipped")
    with works.reading() as tx:
        dossier = PdfReader(BytesIO(piece_dossier(tx, pieces_named(tx, ["SHE-0001"]))))
    assert "no gate stands behind" in dossier.pages[0].extract_text()


def test_a_piece_taken_over_by_mistake_is_cast_through_every_gate_after_all(works):
    works.import_marks()
    works.release("V-01")
    bring_in(works, "V-01;concretada;05/03/2025;OLD-1;2;")
    with works.writing() as tx:
        entry = checkpoint_of(tx).events
        inspect(tx, Stage.CONCRETING, ["SHE-0001"])
        correct(tx, entry, ["SHE-0001"], "Listed twice")
    piece = works.piece("SHE-0001")
    assert (piece.state, piece.taken_over, piece.lot, piece.inspections[0].voided) == ("released", False, None, True)
    assert works.piece("SHE-0002").taken_over
    with pytest.raises(Refused, match="not in force"), works.writing() as tx:
        correct(tx, entry, ["SHE-0001"], "Again")


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("V-01;estocada;05/03/2025;OLD-1;4;", "row 2.*3 uncast pieces"),
        ("V-09;estocada;05/03/2025;OLD-1;1;", "0 uncast pieces of mark V-09"),
        ("V-01;estocada;05/03/2025;OLD-1;2;\nV-01;estocada;05/03/2025;OLD-1;n/a;", "row 3.*is required"),
        ("V-01;liberada;05/03/2025;OLD-1;1;", "must be one of"),
        ("V-01;estocada;05/03/2099;OLD-1;1;", "future"),
    ],
)
def test_a_row_that_cannot_be_taken_over_is_named(works, row, cause):
    works.import_marks()
    works.release("V-01")
    with pytest.raises(BadInput, match=cause):
        bring_in(works, row)


def test_taking_over_is_no_way_round_the_release(works):
    works.import_marks()
    with pytest.raises(Refused, match="not released"):
        bring_in(works, "V-01;estocada;05/03/2025;OLD-1;1;")
