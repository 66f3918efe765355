"""Sets a worked line. A Paragraph would too, at several times the cost of all the rest of a report."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from itertools import groupby
from typing import NamedTuple

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable

from precast.reports.style import INK, REGULAR

LEADING = 1.5
SCRIPT_SIZE = 0.76
RISE = {"<sub>": -0.2, "<sup>": 0.4}


class Run(NamedTuple):
    """Size and rise are shares of the line's own size."""

    text: str
    size: float
    rise: float


class Formula(Flowable):
    """`markup` is escaped text with `sub` and `sup` tags."""

    def __init__(self, markup: str, size: float = 7) -> None:
        super().__init__()
        self.markup, self.size = markup, size
        self.lines: list[list[Run]] = []

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        self.lines, used = [[]], 0.0
        for word in _words(self.markup):
            length = self.size * sum(_width(run.text) * run.size for run in word)
            if used and used + length > aW:
                self.lines.append([])
                used = 0
            self.lines[-1] += word
            used += length
        self.width, self.height = aW, len(self.lines) * LEADING * self.size
        return self.width, self.height

    def draw(self) -> None:
        text = self.canv.beginText()
        text.setFillColor(INK)
        for index, line in enumerate(self.lines):
            text.setTextOrigin(0, self.height - self.size * (1 + index * LEADING))
            for (size, rise), runs in groupby(line, key=lambda run: (run.size, run.rise)):
                text.setFont(REGULAR, size * self.size)
                text.setRise(rise * self.size)
                text.textOut("".join(run.text for run in runs))
        text.setRise(0)
        self.canv.drawText(text)


@lru_cache(maxsize=4096)
def _width(text: str) -> float:
    return stringWidth(text, REGULAR, 1)


def _words(markup: str) -> Iterator[list[Run]]:
    """Each with the space after it."""
    word: list[Run] = []
    levels = [(1.0, 0.0)]
    for token in re.findall(r"</?su[bp]>|[^< ]+| ", markup):
        size, rise = levels[-1]
        if token in RISE:
            levels.append((size * SCRIPT_SIZE, rise + size * RISE[token]))
        elif token.startswith("</"):
            levels.pop()
        else:
            word.append(Run(unescape(token), size, rise))
        if token == " ":
            yield word
            word = []
    yield word
