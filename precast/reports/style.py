"""The typeface and the colours of every document and drawing."""

from importlib.resources import files
from io import BytesIO

from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import registerFont, registerFontFamily
from reportlab.pdfbase.ttfonts import TTFont

from precast.calc.checks import Status

REGULAR, BOLD = "DejaVuSansCondensed", "DejaVuSansCondensed-Bold"
for _name in (REGULAR, BOLD):
    registerFont(TTFont(_name, BytesIO(files(__package__).joinpath("fonts", f"{_name}.ttf").read_bytes())))
registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD, italic=REGULAR, boldItalic=BOLD)

INK = HexColor("#1c2530")
MUTED = HexColor("#5b6775")
FAINT = HexColor("#b3bbc4")
RULE = HexColor("#d5dae0")
TINT = HexColor("#f2f4f7")
WHITE = HexColor("#ffffff")
ACCENT = HexColor("#1f5c99")
ACCENT_TINT = HexColor("#dbe8f5")
CONCRETE = HexColor("#e4e6e8")
TOPPING = HexColor("#f3ecdc")
STEEL = HexColor("#27384a")
STRAND = HexColor("#c2571a")
GREEN, AMBER, RED = HexColor("#1d7544"), HexColor("#8f5f00"), HexColor("#b3261e")

STATUS_COLOUR = {Status.PASS: GREEN, Status.UNVERIFIED: AMBER, Status.FAIL: RED}
STATUS_TINT = {
    Status.PASS: HexColor("#e2f3e8"),
    Status.UNVERIFIED: HexColor("#fdf0d2"),
    Status.FAIL: HexColor("#fbe4e2"),
}
SERIES_COLOURS = (ACCENT, STRAND, GREEN, HexColor("#7a4fa3"), MUTED)
