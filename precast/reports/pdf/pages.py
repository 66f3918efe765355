"""What surrounds the content: letterhead, footer, bookmarks and page numbers."""

from bisect import bisect_left
from functools import cached_property
from io import BytesIO
from threading import Lock

from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageTemplate

from precast.language import current_language, say
from precast.reports.letterhead import Letterhead
from precast.reports.style import ACCENT, BOLD, INK, MUTED, REGULAR, RULE

MARGIN, HEAD, FOOT = 42.0, 78.0, 50.0
LOGO = (96, 30)
_EMBEDDING_FONTS = Lock()  # a font's file is read through one shared cursor


class Bookmark(Flowable):
    """Where a heading fell."""

    def __init__(self, key: str, title: str, level: int) -> None:
        super().__init__()
        self.key, self.title, self.level, self.page = key, title, level, 0
        self.height_on_page = 0.0

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        return 0, 0

    def draw(self) -> None:
        self.page = self.canv.getPageNumber()
        self.height_on_page = self.canv.absolutePosition(0, 0)[1]
        self.canv.bookmarkHorizontal(self.key, 0, 12)
        self.canv.addOutlineEntry(self.title, self.key, self.level, closed=True)


class PageOf(Flowable):
    """The number of a bookmark's page, and a link to it. It is filled in last, so one pass is enough."""

    def __init__(self, key: str) -> None:
        super().__init__()
        self.key = key

    def wrap(self, aW: float, aH: float) -> tuple[float, float]:
        self.width = aW
        return aW, 10

    def draw(self) -> None:
        self.canv.translate(self.width, 2)
        self.canv.doForm(self.key)
        self.canv.linkRect("", self.key, (-self.width, -2, 0, 9), relative=1)


class Pages(BaseDocTemplate):
    def __init__(self, title: str, letterhead: Letterhead, size: tuple[float, float], footnote: str) -> None:
        self.output = BytesIO()
        super().__init__(
            self.output,
            pagesize=size,
            title=title,
            author=letterhead.plant_name or "",
            subject=letterhead.project or "",
            creator="precast",
            lang=current_language().replace("_", "-"),
            initialFontName=REGULAR,
        )
        self.letterhead, self.footnote = letterhead, footnote
        self.right, self.top = size[0] - MARGIN, size[1]
        body = Frame(MARGIN, FOOT, size[0] - 2 * MARGIN, size[1] - HEAD - FOOT, 0, 0, 0, 0)
        self.addPageTemplates(PageTemplate(frames=[body], onPage=lambda canvas, _: self._surround(canvas)))
        self._doSave = False

    def print(self, story: list[Flowable], bookmarks: list[Bookmark]) -> bytes:
        self.build(story)
        total = self.canv.getPageNumber() - 1
        chapters = [bookmark for bookmark in bookmarks if bookmark.level == 0]
        for page in range(1, total + 1):
            self._fill_in(f"folio{page}", say("Page {page} of {total}", page=page, total=total), 7)
            self._fill_in(f"running{page}", _continued(chapters, page, self.top - HEAD), 7)
        for bookmark in bookmarks:
            self._fill_in(bookmark.key, str(bookmark.page), 8)
        with _EMBEDDING_FONTS:
            self.canv.save()
        return self.output.getvalue()

    def _fill_in(self, form: str, words: str, size: float) -> None:
        self.canv.beginForm(form, -int(self.right), -5, 5, 15)
        self.canv.setFillColor(MUTED)
        self.canv.drawRightString(0, 0, _fitted(self.canv, words, REGULAR, size, self.right - MARGIN))
        self.canv.endForm()

    @cached_property
    def _logo(self) -> ImageReader | None:
        """A logo that cannot be read must not hold up a document."""
        try:
            with Image.open(BytesIO(self.letterhead.logo or b"")) as image:
                image.thumbnail((5 * LOGO[0], 5 * LOGO[1]))
                return ImageReader(image.convert("RGBA"))
        except (OSError, ValueError, Image.DecompressionBombError):
            return None

    def _surround(self, canvas: Canvas) -> None:
        if canvas.getPageNumber() == 1:
            canvas.beginForm("surround")
            self._head(canvas)
            self._foot(canvas)
            canvas.endForm()
        canvas.saveState()
        canvas.doForm("surround")
        canvas.translate(self.right, FOOT - 22)
        canvas.doForm(f"folio{canvas.getPageNumber()}")
        canvas.translate(0, self.top - FOOT - 49)
        canvas.doForm(f"running{canvas.getPageNumber()}")
        canvas.restoreState()

    def _head(self, canvas: Canvas) -> None:
        head, left, half = self.letterhead, MARGIN, (self.right - MARGIN) / 2
        if self._logo:
            across, up = self._logo.getSize()
            scale = min(LOGO[0] / across, LOGO[1] / up)
            canvas.drawImage(self._logo, left, self.top - 42 - up * scale / 2, across * scale, up * scale, mask="auto")
            left += across * scale + 9
        room = MARGIN + 1.2 * half - left
        canvas.setFillColor(INK)
        canvas.drawString(left, self.top - 40, _fitted(canvas, head.plant_name or str(self.title), BOLD, 11, room))
        canvas.drawRightString(self.right, self.top - 40, _fitted(canvas, head.engineer or "", REGULAR, 8, 0.75 * half))
        canvas.setFillColor(MUTED)
        canvas.drawString(left, self.top - 52, _fitted(canvas, head.project or "", REGULAR, 8, room))
        canvas.drawRightString(self.right, self.top - 52, _fitted(canvas, registration(head), REGULAR, 8, 0.75 * half))
        canvas.setStrokeColor(ACCENT)
        canvas.line(MARGIN, self.top - 62, self.right, self.top - 62)

    def _foot(self, canvas: Canvas) -> None:
        canvas.setStrokeColor(RULE)
        canvas.setLineWidth(0.4)
        canvas.line(MARGIN, FOOT - 11, self.right, FOOT - 11)
        words = " · ".join(filter(None, [self.title, self.footnote]))
        canvas.drawString(MARGIN, FOOT - 22, _fitted(canvas, words, REGULAR, 7, self.right - MARGIN - 75))


def registration(letterhead: Letterhead) -> str:
    """A number that is not known is left as a blank to be filled in by hand."""
    numbers = {"CREA": letterhead.crea, "ART": letterhead.art}
    return " · ".join(
        number if number and number.upper().startswith(name) else f"{name} {number or '____________'}"
        for name, number in numbers.items()
    )


def _continued(chapters: list[Bookmark], page: int, top: float) -> str:
    """Names the chapter that runs onto a page, so that a loose sheet still says which mark it belongs to."""
    index = bisect_left(chapters, page, key=lambda chapter: chapter.page)
    opens_one = index < len(chapters) and chapters[index].page == page and chapters[index].height_on_page > top - 20
    return "" if opens_one or not index else chapters[index - 1].title


def _fitted(canvas: Canvas, words: str, font: str, size: float, room: float) -> str:
    """Sets the font so that one line fits: smaller first, and cut short only then."""
    words = " ".join(words.split())
    size = max(min(size, size * room / (stringWidth(words, font, size) or 1)), 0.7 * size)
    canvas.setFont(font, size)
    words = words[:300]
    while stringWidth(words, font, size) > room + 0.01:
        words = f"{words[:-2]}…"
    return words
