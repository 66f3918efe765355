"""Which of the rows below a header are data, and which are rules, totals, subtitles or remarks."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from precast.calc.text import Text
from precast.exchange.tables.cells import as_text, as_whole, excerpt
from precast.exchange.tables.layout import Layout
from precast.exchange.tables.sheets import Cell
from precast.exchange.words import fold

_TOTAL = re.compile(r"(sub ?|grand )?tota(l|is|ls)\b.*|soma|somatorio|sum")
_RULE = re.compile(r"[-–—=_`]*")
_SUBTITLE = re.compile(r"\b(pavimento|andar|nivel|piso|setor|etapa|fase|floor|level|storey|stage|phase|page)\b")
_FOOTNOTE = re.compile(r"obs|observac\w+|not[ae]s?|fonte|source|(emitido|impresso|gerado|printed|generated)\b.*")


def data_rows(layout: Layout, notes: list[Text]) -> Iterator[tuple[int, Sequence[Cell]]]:
    """With their numbers. A row that is passed over on a doubt is added to `notes`."""
    header = layout.sheet.rows[layout.header_row - 1] if layout.header_row else None
    sums = _Sums(layout)
    for number, cells in enumerate(layout.sheet.rows[layout.first_row - 1 :], layout.first_row):
        filled = [cell for cell in cells if cell != ""]
        if cells == header or all(isinstance(cell, str) and _RULE.fullmatch(cell) for cell in filled):
            continue
        words = list(dict.fromkeys(cell for cell in filled if isinstance(cell, str) and cell[:1].isalpha()))
        says_total = bool(words and _TOTAL.fullmatch(fold(words[0])))
        if says_total and len(words) == 1:
            sums.close_group()
        elif (says_total or (not words and _lacks_its_first(layout, cells))) and sums.are_in(cells):
            sums.close_group()
            notes.append(Text("{place} was read as a total", place=layout.place(number)))
        elif len(layout.matches) > 1 and _is_remark(filled):
            notes.append(
                Text("{place} was read as a remark: “{text}”", place=layout.place(number), text=excerpt(filled[0]))
            )
        else:
            sums.add(cells)
            yield number, cells


class _Sums:
    """Of the columns that count something: over all the rows so far, and over those since the last total."""

    def __init__(self, layout: Layout) -> None:
        self.positions = [at for at, match in layout.matches.items() if match.column.parse is as_whole]
        self.whole: Counter[int] = Counter()
        self.group: Counter[int] = Counter()

    def add(self, cells: Sequence[Cell]) -> None:
        counts = self._counts(cells)
        self.whole.update(counts)
        self.group.update(counts)

    def close_group(self) -> None:
        self.group.clear()

    def are_in(self, cells: Sequence[Cell]) -> bool:
        return any(count in (self.whole[at], self.group[at]) for at, count in self._counts(cells).items())

    def _counts(self, cells: Sequence[Cell]) -> dict[int, int]:
        written = ((at, as_text(cells[at])) for at in self.positions if at < len(cells))
        return {at: int(text) for at, text in written if re.fullmatch(r"[1-9][0-9]{0,8}", text)}


def _lacks_its_first(layout: Layout, cells: Sequence[Cell]) -> bool:
    required = [at for at, match in layout.matches.items() if match.column.required]
    return bool(required) and cells[required[0] : required[0] + 1] == [""]


def _is_remark(filled: Sequence[Cell]) -> bool:
    """A subtitle, a sentence or a footnote, where a lone “V4” is a row that someone left unfinished."""
    first = filled[0]
    if not isinstance(first, str) or len(filled) > 2:
        return False
    if len(filled) == 2:
        return first.endswith(":") or bool(_FOOTNOTE.fullmatch(fold(first)))
    is_prose = first.startswith(("#", "*")) or ": " in first or len(first.split()) > 2
    return is_prose or bool(re.fullmatch(r"\D{4,}", first) or _SUBTITLE.search(fold(first)))
