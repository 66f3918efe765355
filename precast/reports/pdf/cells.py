"""What a table's cell can hold. Anything else is said in the reader's language and set as plain text."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from reportlab.lib.colors import Color
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

from precast.calc.checks import Status
from precast.language import show
from precast.reports.style import BOLD, INK, REGULAR, RULE, STATUS_COLOUR, STATUS_TINT

Align = Literal["left", "right"]
LEADING = 1.3
_width = lru_cache(maxsize=4096)(stringWidth)  # a table repeats its names and dates


@dataclass(frozen=True, slots=True)
class Styled:
    """Plain text, in bold or in colour."""

    words: object
    bold: bool = False
    colour: Color = INK


class Lines(Flowable):
    """Plain text, which is never parsed, and is many times quicker to set than a Paragraph."""

    def __init__(self, lines: list[str], style: Styled, size: float, width: float, align: Align) -> None:
        super().__init__()
        self.lines, self.style, self.size, self.align = lines, style, size, align
        self.width, self.height = width, len(lines) * size * LEADING

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        return self.width, self.height

    def split(self, aW: float, aH: float) -> list[Flowable]:
        fitting = int(aH / (self.size * LEADING))
        parts = (self.lines[:fitting], self.lines[fitting:]) if fitting > 0 else ()
        return [Lines(part, self.style, self.size, self.width, self.align) for part in parts if part]

    def draw(self) -> None:
        write(self.canv, [(self, 0)], self.height)


def write(canvas: Canvas, cells: Iterable[tuple[Lines, float]], top: float) -> None:
    """Sets cells side by side, each at its left edge, as one text object: a third of the time of drawing each."""
    text, pen = canvas.beginText(), None
    for cell, left in cells:
        font = BOLD if cell.style.bold else REGULAR
        if pen != (pen := (font, cell.size, cell.style.colour)):
            text.setFont(font, cell.size, cell.size * LEADING)
            text.setFillColor(cell.style.colour)
        for index, line in enumerate(cell.lines):
            if cell.align == "right" or not index:
                indent = cell.width - _width(line, font, cell.size) if cell.align == "right" else 0
                text.setTextOrigin(left + indent, top - cell.size * (1 + index * LEADING))
            text.textLine(line)
    canvas.saveState()
    canvas.drawText(text)
    canvas.restoreState()


class Badge(Flowable):
    """A verdict, in words and colour. `words` replace the status's own."""

    def __init__(self, status: Status, words: object = None, size: float = 7) -> None:
        super().__init__()
        self.status, self.words, self.size = status, show(status if words is None else words), size
        self.width, self.height = stringWidth(self.words, BOLD, size) + 1.2 * size, 1.5 * size

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        return self.width, self.height

    def draw(self) -> None:
        self.canv.setFillColor(STATUS_TINT[self.status])
        self.canv.roundRect(0, 0, self.width, self.height, 2.5, stroke=0, fill=1)
        self.canv.setFillColor(STATUS_COLOUR[self.status])
        self.canv.setFont(BOLD, self.size)
        self.canv.drawCentredString(self.width / 2, 0.4 * self.size, self.words)


class Meter(Flowable):
    """A utilisation, as a bar that is full at the limit and a percentage."""

    def __init__(self, utilisation: float, status: Status, words: str) -> None:
        super().__init__()
        self.share, self.status, self.words = min(max(utilisation, 0), 1), status, words

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        self.width = aW
        return aW, 10

    def draw(self) -> None:
        track = self.width - 30
        for colour, length in ((RULE, track), (STATUS_COLOUR[self.status], track * self.share)):
            self.canv.setFillColor(colour)
            self.canv.rect(0, 3, length, 3.5, stroke=0, fill=1)
        self.canv.setFillColor(INK)
        self.canv.setFont(REGULAR, 7.5)
        self.canv.drawRightString(self.width, 2, self.words)


def flowable(content: object, width: float, size: float, align: Align = "left") -> Flowable:
    match content:
        case Flowable():
            return content
        case Status():
            return Badge(content)
    styled = content if isinstance(content, Styled) else Styled(content)
    lines = wrapped(show(styled.words), BOLD if styled.bold else REGULAR, size, width)
    return Lines(list(lines), styled, size, width, align)


def wrapped(text: str, font: str, size: float, width: float) -> Iterator[str]:
    """Breaks at spaces, and inside a word only where the word alone is too long."""
    for paragraph in text.replace("\t", " ").splitlines():
        if _width(paragraph, font, size) <= width:
            yield paragraph
            continue
        line, used = "", 0.0
        for word in paragraph.split(" "):
            too_long = _width(word, font, size) > width
            for index, part in enumerate(word if too_long else [word]):
                gap = " " if line and not index else ""
                needed = _width(gap + part, font, size)
                if line and used + needed > width:
                    yield line
                    line, used = part, _width(part, font, size)
                else:
                    line, used = line + gap + part, used + needed
        yield line
