"""Labels of 100 × 50 mm, whose QR code opens the piece's page: ten to an A4 sheet, or one to a thermal page."""

from collections.abc import Sequence
from io import BytesIO

import segno
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import KN, TF, Quantity
from precast.language import say, show
from precast.reports.style import BOLD, REGULAR, RULE
from precast.store.models.pieces import Piece

WIDTH, HEIGHT = 100 * mm, 50 * mm
ACROSS, DOWN = 2, 5
CODE, MARGIN = 38 * mm, 4 * mm
WORDS_LEFT = CODE + 2 * MARGIN
SMALLEST_TYPE = 6


def labels(pieces: Sequence[Piece], address: str, plant_name: str | None, *, thermal: bool = False) -> bytes:
    """`address` is the server's, as a phone reaches it."""
    if not pieces:
        raise BadInput(Text("Choose at least one piece"))
    page = (WIDTH, HEIGHT) if thermal else A4
    across, down = (1, 1) if thermal else (ACROSS, DOWN)
    left, top = (page[0] - across * WIDTH) / 2, (page[1] + down * HEIGHT) / 2
    canvas = Canvas(pdf := BytesIO(), pagesize=page, initialFontName=REGULAR)  # type: ignore[arg-type]
    canvas.setTitle(say("Labels"))
    for start in range(0, len(pieces), across * down):
        for index, piece in enumerate(pieces[start : start + across * down]):
            canvas.saveState()
            canvas.translate(left + index % across * WIDTH, top - (index // across + 1) * HEIGHT)
            if not thermal:
                canvas.setStrokeColor(RULE)
                canvas.rect(0, 0, WIDTH, HEIGHT)
            _draw_code(canvas, f"{address.rstrip('/')}/pieces/{piece.serial}")
            _draw_words(canvas, piece, plant_name)
            canvas.restoreState()
        canvas.showPage()
    canvas.save()
    return pdf.getvalue()


def _draw_code(canvas: Canvas, url: str) -> None:
    """One path, so that no hairlines show between modules. A quarter of it can be scuffed and still read."""
    matrix = segno.make_qr(url, error="q", mask=2).matrix
    module = CODE / len(matrix)
    path = canvas.beginPath()
    for row, cells in enumerate(matrix, 1):
        for column in (column for column, dark in enumerate(cells) if dark):
            path.rect(MARGIN + column * module, (HEIGHT + CODE) / 2 - row * module, module, module)
    canvas.drawPath(path, stroke=0, fill=1)


def _draw_words(canvas: Canvas, piece: Piece, plant_name: str | None) -> None:
    weight = piece.revision.weight
    weighs = f"{show(Quantity(weight, KN))} ({show(round(weight / TF, 2))} t)" if weight else say("Weight unknown")
    cast = f"{say('Cast on')} {show(piece.cast_on) if piece.cast_on else '____/____/______'}"
    lines = (
        (piece.serial, BOLD, 22, 38),
        (piece.mark.name, BOLD, 16, 30),
        (weighs, BOLD, 11, 23.5),
        (cast, REGULAR, 9, 18),
        (say("Taken over") if piece.taken_over else "", BOLD, 8, 13.5),
        (piece.project.name, REGULAR, 8, 9.5),
        (plant_name or "", REGULAR, 8, 6),
    )
    for words, font, size, height in lines:
        _draw_fitted(canvas, words, font, size, height * mm)


def _draw_fitted(canvas: Canvas, words: str, font: str, size: float, height: float) -> None:
    room = WIDTH - WORDS_LEFT - MARGIN
    size = max(min(size, room / max(stringWidth(words, font, 1), 1)), SMALLEST_TYPE)
    while stringWidth(words, font, size) > room + 0.01:
        words = f"{words[:-2]}…"
    canvas.setFont(font, size)
    canvas.drawString(WORDS_LEFT, height, words)
