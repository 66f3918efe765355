import re
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

from precast.calc.checks import Criterion, Phase, Status
from precast.calc.rules import worked
from precast.calc.units import KNM
from precast.codes.nbr6118.concrete import mean_tensile_strength
from precast.language import speaking
from precast.reports.letterhead import Letterhead
from precast.reports.pdf.document import Document
from precast.reports.pdf.tables import Column
from precast.reports.wording import comparison, percentage

BENDING = Criterion("Bending", "bending", "NBR 6118 17.2", KNM)
MARKUP = '<b>A&B</b> <img src="x"/> {name}'


def pages_of(document):
    return [page.extract_text() for page in PdfReader(BytesIO(document.to_bytes())).pages]


def long_table(letterhead, rows=150):
    document = Document("Pieces", letterhead)
    document.table([Column("Serial"), Column("Verdict")], [(f"S-{n:04}", Status.PASS) for n in range(rows)])
    return document


def test_every_page_carries_the_plant_the_engineers_numbers_and_its_place_in_the_whole():
    pages = pages_of(long_table(Letterhead("North plant", None, "The engineer", "12345-D", "ART 678", "Shed")))
    assert len(pages) > 2
    for number, page in enumerate(pages, 1):
        for words in (
            "North plant",
            "Shed",
            "The engineer",
            "CREA 12345-D · ART 678",
            f"Page {number} of {len(pages)}",
        ):
            assert words in page


def test_a_long_table_repeats_its_header_and_keeps_every_row_once_in_order():
    pages = pages_of(long_table(Letterhead()))
    assert all("Serial" in page for page in pages)
    assert re.findall(r"S-(\d{4})", "".join(pages)) == [f"{n:04}" for n in range(150)]


def test_a_cell_taller_than_a_page_runs_on_to_the_next():
    document = Document("Notes", Letterhead())
    document.table([Column("Note"), Column("Other", 3)], [(" ".join(f"w{n}" for n in range(1500)), "x" * 2000)])
    pages = pages_of(document)
    assert re.findall(r"w(\d+)", "".join(pages)) == [str(n) for n in range(1500)]
    assert "".join(pages).count("x") == 2000


def test_a_users_markup_is_printed_as_it_was_typed():
    document = Document(MARKUP, Letterhead(MARKUP))
    document.heading(MARKUP)
    document.paragraph(MARKUP)
    document.bullets([MARKUP])
    document.facts([(MARKUP, MARKUP)], columns=1)
    (page,) = pages_of(document)
    assert " ".join(page.split()).count(MARKUP) == 8  # the title is in the footer too


def test_the_contents_and_the_bookmarks_give_the_page_of_each_heading():
    document = Document("Dossier", Letterhead())
    document.contents()
    for title in ("Lots", "Holds"):
        document.page_break()
        document.heading(title)
    reader = PdfReader(BytesIO(document.to_bytes()))
    assert re.search(r"Lots\s*2\s*Holds\s*3", reader.pages[0].extract_text())
    assert [(each.title, reader.get_destination_page_number(each)) for each in reader.outline] == [
        ("Lots", 1),
        ("Holds", 2),
    ]


def test_a_logo_is_drawn_and_one_that_is_no_picture_is_left_out():
    Image.new("RGB", (40, 20), "red").save(logo := BytesIO(), "PNG")
    with_logo, without = (long_table(Letterhead(logo=given), 1).to_bytes() for given in (logo.getvalue(), b"not a PNG"))
    assert [len(PdfReader(BytesIO(pdf)).pages[0].images) for pdf in (with_logo, without)] == [1, 0]


def test_the_symbols_of_the_standards_are_in_the_embedded_font():
    document = Document("αβγφ √ Ø ≤ mm² cm⁴ ‰", Letterhead())
    page = PdfReader(BytesIO(document.to_bytes())).pages[0]
    assert "αβγφ √ Ø ≤ mm² cm⁴ ‰" in page.extract_text()
    assert all("/FontFile2" in font.get_object()["/FontDescriptor"] for font in page["/Resources"]["/Font"].values())


def test_a_worked_line_is_printed_once_and_in_the_readers_language():
    with worked():
        checks = [BENDING.compare(phase, mean_tensile_strength(40), 5) for phase in (Phase.STORAGE, Phase.TRANSPORT)]
    with speaking("pt_BR"):
        document = Document("Cálculo", Letterhead())
        document.checks(checks, worked=True)
        (page,) = pages_of(document)
    assert page.count("3,509") == 1  # 0.3 × 40^(2/3)
    assert "Página 1 de 1" in page


@pytest.mark.parametrize(("demand", "words", "share"), [(40e6, "40 ≤ 40", "100"), (40.04e6, "40.04 > 40", "101")])
def test_a_check_that_only_just_fails_does_not_read_as_a_pass(demand, words, share):
    check = BENDING.compare(Phase.SERVICE, demand, 40e6)
    assert (comparison(check), percentage(check.utilisation)) == (f"{words}\xa0kN·m", f"{share}\xa0%")
