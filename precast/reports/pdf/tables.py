"""A table that measures each row once, so that ten thousand rows take ten times as long as a thousand."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from reportlab.lib.colors import Color
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

from precast.reports.pdf.cells import Align, Lines, flowable, write
from precast.reports.style import RULE

SIDE = 4.0
TALL = 200.0


@dataclass(frozen=True, slots=True)
class Column:
    """`share` is its width, relative to the other columns'."""

    title: object
    share: float = 1
    align: Align = "left"


@dataclass(frozen=True, slots=True)
class Look:
    """`sticky` keeps a row on the same page as the next."""

    size: float = 8
    padding: float = 2.5
    fill: Color | None = None
    ruled: bool = True
    sticky: bool = False


class Row:
    def __init__(self, cells: Sequence[Flowable], widths: Sequence[float], look: Look) -> None:
        self.cells, self.widths, self.look = cells, widths, look
        self.heights = [cell.wrap(width - 2 * SIDE, 1e6)[1] for cell, width in zip(cells, widths, strict=True)]
        self.height = max(self.heights) + 2 * look.padding

    def split(self, room: float) -> tuple["Row", "Row"] | None:
        room -= 2 * self.look.padding
        blank = flowable("", 1, 1)
        parts = [
            [cell, blank] if height <= room else cell.split(width - 2 * SIDE, room)
            for cell, width, height in zip(self.cells, self.widths, self.heights, strict=True)
        ]
        if any(len(part) != 2 for part in parts):
            return None
        above, below = zip(*parts, strict=True)
        return Row(above, self.widths, self.look), Row(below, self.widths, self.look)

    def draw(self, canvas: Canvas, top: float) -> None:
        bottom, inner_top = top - self.height, top - self.look.padding
        if self.look.fill:
            canvas.setFillColor(self.look.fill)
            canvas.rect(0, bottom, sum(self.widths), self.height, stroke=0, fill=1)
        words: list[tuple[Lines, float]] = []
        for cell, left, height in zip(self.cells, accumulate(self.widths, initial=SIDE), self.heights, strict=False):
            if isinstance(cell, Lines):
                words.append((cell, left))
            else:
                write(canvas, words, inner_top)  # first, so that the text is read out in order
                words = []
                cell.drawOn(canvas, left, inner_top - height)
        write(canvas, words, inner_top)
        if self.look.ruled:
            canvas.setStrokeColor(RULE)
            canvas.setLineWidth(0.4)
            canvas.line(0, bottom, sum(self.widths), bottom)


def row(contents: Sequence[object], columns: Sequence[Column], width: float, look: Look) -> Row:
    whole = sum(column.share for column in columns)
    widths = [width * column.share / whole for column in columns]
    cells = [
        flowable(content, room - 2 * SIDE, look.size, column.align)
        for content, room, column in zip(contents, widths, columns, strict=True)
    ]
    return Row(cells, widths, look)


class Rows(Flowable):
    """Runs over as many pages as it needs, with its header at the top of each."""

    def __init__(self, rows: Sequence[Row], header: Sequence[Row] = ()) -> None:
        super().__init__()
        self.rows, self.header = rows, header
        self.spaceAfter = 8

    @property
    def opening(self) -> float:
        """The height of its header and its first two rows."""
        return sum(line.height for line in (*self.header, *self.rows[:2]))

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        """Stops adding up once it is clear that the rest will not fit."""
        self.width, self.height = aW, sum(line.height for line in self.header)
        for line in self.rows:
            self.height += line.height
            if self.height > aH:
                break
        return self.width, self.height

    def split(self, aW: float, aH: float) -> list[Flowable]:
        room, count = aH - sum(line.height for line in self.header), 0
        while count < len(self.rows) and self.rows[count].height <= room:
            room -= self.rows[count].height
            count += 1
        above, below = list(self.rows[:count]), list(self.rows[count:])
        if below and below[0].height > TALL and (halves := below[0].split(room)):
            above, below[0] = [*above, halves[0]], halves[1]
        while below and above and above[-1].look.sticky and above[-1].height <= TALL:
            below.insert(0, above.pop())
        return [Rows(part, self.header) for part in (above, below) if part] if above else []

    def draw(self) -> None:
        top = self.height
        for line in (*self.header, *self.rows):
            line.draw(self.canv, top)
            top -= line.height
