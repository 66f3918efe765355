"""A PDF, written from top to bottom in the language being spoken.

Whatever is given as content may be a Text, a choice, a quantity, a number, a date or a user's string, which stays text.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from reportlab.graphics.shapes import Drawing, Group
from reportlab.lib.pagesizes import A4
from reportlab.platypus import CondPageBreak, Flowable, PageBreak, Spacer

from precast.calc.checks import Check, Status
from precast.calc.rules import Step
from precast.language import say, show
from precast.reports.drawings.picture import Picture
from precast.reports.letterhead import Letterhead
from precast.reports.pdf.cells import Badge, Styled, flowable
from precast.reports.pdf.checks import CHECK_COLUMNS, check_rows, step_rows
from precast.reports.pdf.pages import MARGIN, Bookmark, PageOf, Pages, registration
from precast.reports.pdf.tables import SIDE, Column, Look, Row, Rows, row
from precast.reports.style import ACCENT, INK, MUTED, TINT

HEADINGS = {1: (13, ACCENT), 2: (10, INK), 3: (8.5, MUTED)}
PLAIN = Look(ruled=False)
TALLEST_PICTURE = 380.0
SMALLEST_SCALE = 0.74
LETTERS_ACROSS = 88


class Document:
    def __init__(
        self,
        title: object,
        letterhead: Letterhead,
        subtitle: object = None,
        *,
        status: Status | None = None,
        footnote: object = "",
        landscape: bool = False,
        titled: bool = True,
    ) -> None:
        """`status` stands beside the title. Each page's foot has `footnote`, and the title even if not `titled`."""
        self.title, self.letterhead, self.footnote = show(title), letterhead, show(footnote)
        self.size = (A4[1], A4[0]) if landscape else A4
        self.width = self.size[0] - 2 * MARGIN
        self._story: list[Flowable] = []
        self._bookmarks: list[Bookmark] = []
        self._contents: tuple[int, int] | None = None
        self._worked: dict[tuple[str, float], list[Step]] = {}
        self._room_for_heading: CondPageBreak | None = None
        if titled:
            self._banner(Styled(self.title, bold=True), 18, status)
            self.add(flowable(Styled(subtitle or "", colour=MUTED), self.width, 9.5), Spacer(0, 8))

    def heading(self, words: object, level: int = 1, status: Status | None = None, key: str | None = None) -> None:
        """Levels 1 and 2 become bookmarks. `PageOf(key)`, in any table, gives its page."""
        size, colour = HEADINGS[level]
        if self._room_for_heading is None:
            self._room_for_heading = CondPageBreak(0)
            self._story.append(self._room_for_heading)
        self._room_for_heading.height += 45
        self._story.append(Spacer(0, 12 - 3 * level))
        if level < 3:
            depth = level - 1 if self._bookmarks else 0
            self._bookmarks.append(Bookmark(key or f"heading{len(self._bookmarks)}", show(words), depth))
            self._story.append(self._bookmarks[-1])
        self._banner(Styled(words, bold=True, colour=colour), size, status)

    def contents(self, levels: int = 1) -> None:
        """Puts here a table of all the headings, those still to come included."""
        self._contents = len(self._story), levels

    def paragraph(self, content: object) -> None:
        self.add(flowable(content, self.width, 8.5), Spacer(0, 5))

    def note(self, words: object) -> None:
        self.add(flowable(Styled(words, colour=MUTED), self.width, 7.5), Spacer(0, 5))

    def bullets(self, items: Iterable[object]) -> None:
        columns = [Column("", 14), Column("", self.width - 14)]
        self._rows([row(["•", item], columns, self.width, replace(PLAIN, padding=1)) for item in items])

    def facts(self, pairs: Iterable[tuple[object, object]], columns: int = 2) -> None:
        """Names and their values, read across. Those too long for a column follow, each on a line of its own."""
        short: list[object] = []
        long: list[list[object]] = []
        for name, value in pairs:
            if columns == 1 or (isinstance(value, str) and len(value) * columns > LETTERS_ACROSS):
                long.append([Styled(name, colour=MUTED), value])
            else:
                short += [Styled(name, colour=MUTED), value]
        across = 2 * columns
        short += [""] * (-len(short) % across)
        lines = [
            (short[at : at + across], [Column("", 1.15), Column("", 0.85)] * columns)
            for at in range(0, len(short), across)
        ]
        lines += [(cells, [Column("", 1.15), Column("", 2.85)]) for cells in long]
        self._rows([row(cells, layout, self.width, Look()) for cells, layout in lines])

    def table(self, columns: Sequence[Column], rows: Iterable[Sequence[object]], size: float = 8) -> None:
        """A Status becomes a badge; see `cells` for what else a cell may hold. With no rows, nothing is printed."""
        self._rows([row(cells, columns, self.width, Look(size)) for cells in rows], self._header(columns))

    def checks(self, checks: Iterable[Check], worked: bool = False) -> None:
        """With `worked`, each has its lines, less those already printed since `forget_worked_lines`."""
        rows = [
            line
            for check in checks
            for line in check_rows(check, self.width, self._unseen(check.steps) if worked else (), worked)
        ]
        self._rows(rows, () if worked else self._header(CHECK_COLUMNS))

    def steps(self, steps: Iterable[Step]) -> None:
        self._rows(list(step_rows(self._unseen(steps), self.width)))

    def forget_worked_lines(self) -> None:
        self._worked.clear()

    def pictures(self, *pictures: Picture) -> None:
        """Under their titles, as many to a line as fit when made a little smaller."""
        lines: list[list[Picture]] = []
        for picture in pictures:
            if not lines or sum(map(_room_for, [*lines[-1], picture])) * SMALLEST_SCALE > self.width:
                lines.append([])
            lines[-1].append(picture)
        for line in lines:
            columns = [Column("", _room_for(picture)) for picture in line]
            scale = min(1, self.width / sum(map(_room_for, line)))
            titles = [Styled(picture.title, bold=True, colour=MUTED) for picture in line]
            captions = row(titles, columns, self.width, replace(PLAIN, size=7.5, sticky=True))
            self._rows([captions, row([_scaled(each.drawing, scale) for each in line], columns, self.width, PLAIN)])

    def beside(self, picture: Picture, pairs: Iterable[tuple[object, object]]) -> None:
        """A picture on the left, and names with their values on the right."""
        half, columns = self.width / 2, [Column(""), Column("")]
        facts = Rows(
            [row([Styled(name, colour=MUTED), value], columns, half - 2 * SIDE, Look()) for name, value in pairs]
        )
        drawing = _scaled(picture.drawing, min(1, (half - 2 * SIDE) / picture.drawing.width))
        self._rows([row([drawing, facts], columns, self.width, PLAIN)])

    def signatures(self, *others: tuple[object, object]) -> None:
        """A line for the responsible engineer to sign on, and one for each other (role, name)."""
        engineer = "\n".join(filter(None, [self.letterhead.engineer, registration(self.letterhead)]))
        self.signing_lines((say("Responsible engineer"), engineer), *others, (say("Place and date"), ""))

    def signing_lines(self, *signers: tuple[object, object]) -> None:
        columns = [Column("", share) for _ in signers for share in (12, 1)][:-1]
        lines = [cell for _ in signers for cell in (_SigningLine(), "")][:-1]
        roles = [cell for role, _ in signers for cell in (Styled(role, bold=True), "")][:-1]
        names = [cell for _, name in signers for cell in (name or "", "")][:-1]
        look = replace(PLAIN, padding=1, sticky=True)
        self._rows([row(cells, columns, self.width, look) for cells in (lines, roles, names)])

    def page_break(self) -> None:
        self.add(PageBreak())

    def add(self, *flowables: Flowable) -> None:
        """A heading stays on the same page as the start of what follows it."""
        if self._room_for_heading and flowables:
            first = flowables[0]
            self._room_for_heading.height += min(first.opening, TALLEST_PICTURE) if isinstance(first, Rows) else 20
            self._room_for_heading = None
        self._story += flowables

    def to_bytes(self) -> bytes:
        story = list(self._story)
        if self._contents and self._bookmarks:
            place, levels = self._contents
            columns = [Column("", 10), Column("", 1, "right")]
            entries = [
                [
                    Styled("\N{NO-BREAK SPACE}" * 5 * mark.level + mark.title, bold=mark.level < levels - 1),
                    PageOf(mark.key),
                ]
                for mark in self._bookmarks
                if mark.level < levels
            ]
            story.insert(place, Rows([row(entry, columns, self.width, Look()) for entry in entries]))
        return Pages(self.title, self.letterhead, self.size, self.footnote).print(story, self._bookmarks)

    def _banner(self, words: Styled, size: float, status: Status | None) -> None:
        badge = Badge(status, size=min(size * 0.7, 10)) if status else None
        lines = flowable(words, self.width - (badge.width + SIDE if badge else 0), size)
        self._story += [_Banner(lines, badge) if badge else lines, Spacer(0, 3)]

    def _header(self, columns: Sequence[Column]) -> list[Row]:
        titles = [Styled(column.title, bold=True, colour=MUTED) for column in columns]
        return [row(titles, columns, self.width, Look(7, padding=3, fill=TINT))]

    def _rows(self, rows: Sequence[Row], header: Sequence[Row] = ()) -> None:
        if rows:
            self.add(Rows(rows, header))

    def _unseen(self, steps: Iterable[Step]) -> list[Step]:
        unseen = []
        for step in steps:
            if step not in (alike := self._worked.setdefault((step.source.symbol, step.result.value), [])):
                alike.append(step)
                unseen.append(step)
        return unseen


class _Banner(Flowable):
    def __init__(self, words: Flowable, badge: Badge) -> None:
        super().__init__()
        self.words, self.badge = words, badge

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        self.width, self.height = aW, self.words.wrap(aW, aH)[1]
        return self.width, self.height

    def draw(self) -> None:
        self.words.drawOn(self.canv, 0, 0)
        self.badge.drawOn(self.canv, self.width - self.badge.width, (self.height - self.badge.height) / 2)


class _SigningLine(Flowable):
    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        self.width = aW
        return aW, 30

    def draw(self) -> None:
        self.canv.setLineWidth(0.5)
        self.canv.setStrokeColor(INK)
        self.canv.line(0, 0, self.width, 0)


def _room_for(picture: Picture) -> float:
    return max(picture.drawing.width, 90) + 4 * SIDE


def _scaled(drawing: Drawing, scale: float) -> Drawing:
    scale = min(scale, TALLEST_PICTURE / drawing.height)
    contents = Group(*drawing.contents, transform=(scale, 0, 0, scale, 0, 0))
    return Drawing(drawing.width * scale, drawing.height * scale, contents)
