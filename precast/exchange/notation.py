"""The shorthand of drawings and lists (`4Ø20`, `Ø8 c/15`, `30x60`, `2 cordoalhas 12,7`), read and written.

Any usual spelling is read, in either language, but a cell must match whole: nothing is guessed or passed over.
"""

import re
from collections.abc import Sequence

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.calc.units import CM, MM, UNITS, Unit, convert
from precast.codes.nbr9062.lifting import Device
from precast.design.description.rigging import Loop
from precast.design.description.steel import Bars, Stirrups
from precast.design.shapes import Pile, Rectangle
from precast.exchange.tables.cells import Spelling, UnitUnknown, as_text, excerpt, read_figure
from precast.exchange.tables.sheets import Cell
from precast.exchange.words import tidy, unaccented
from precast.language import say, voice

_NUMBER = r"\d{1,5}(?:[.,]\d{1,4})?"
_INCHES = {"1/4": 6.3, "5/16": 8.0, "3/8": 9.5, "1/2": 12.7, "5/8": 15.9, "3/4": 19.0, "7/8": 22.2, "1": 25.4}
_SIZE = rf"(?P<diameter>{_NUMBER})(?: ?mm)?"
_COUNT = r"(?P<count>\d{1,4})"
_LEGS = r"\d{1,2}(?= ?(?:ramos?|pernas?|legs?|r)\b)"
_NONE = {"0", "none", "no", "nao", "sem", "nenhum", "nenhuma"}
_DIAMETER_SIGN = re.compile(r"[øφϕ⌀∅ɸф]|%%c|(?<![a-z])(?:phi|fi|diam(?:etro|eter)?\.?|dia\.?|[dfo])(?![a-z])")
_BARS = re.compile(
    rf"{_COUNT} ?(?:(?:barras?|bars?|ferros?) ?(?:de |of )?ø?|[x*] ?ø?|de ?ø?|ø) ?{_SIZE}(?: \(?ca[- ]?50\)?)?"
)
_STIRRUPS = re.compile(
    rf"(?:(?:estribos?|estr?\.?|e|stirrups?|links?) ?)?ø? ?{_SIZE} ?"
    rf"(?:c ?[/.]?|c/c|@|/|a cada|cada|at|every) ?(?P<spacing>{_NUMBER}) ?(?P<unit>mm|cm|m)?(?: c/c)?"
)
_SIDE = r"(\d[\d.,]{0,9}) ?(mm|cm|m)?"
_LOOP_MATERIALS = {
    "strand": r"(?:cordoalhas?|cord\.?|strands?)(?: cp[- ]?190(?: ?rb)?)?|cp[- ]?190(?: ?rb)?",
    "wire_rope": r"cabos?(?: de aco)?|(?:steel )?wire[ _-]?ropes?",
    "hole": r"furos?(?: de icamento)?|(?:lifting )?holes?",
    "a36": r"(?:astm[- ]?)?a[- ]?36",
    "ca25": r"ca[- ]?25",
    "ca50": r"ca[- ]?50",
    "ca60": r"ca[- ]?60",
}
_LOOP = re.compile(
    rf"(?:{_COUNT} ?[x*]? ?(?=[§ø]))?(?:§ ?(?:de |of )?)?ø? ?"
    rf"(?:(?P<inches>\d(?:/\d{{1,2}})?) ?(?:\"|''|”|′′|pol\.?|in)|{_SIZE})(?: ?\(?§\)?)?"
)


def as_bars(cell: Cell, _: Spelling | None = None) -> tuple[Bars, ...]:
    text = _plain(cell)
    if text in _NONE:
        return ()
    groups = [_BARS.fullmatch(part.strip()) for part in re.split(r"[+;&]| e | and ", text)]
    if not all(groups):
        raise _unreadable(cell, Text("4Ø20 or 2Ø20 + 2Ø12.5"))
    return tuple(
        Bars.read({"count": int(group["count"]), "diameter_mm": _number(group["diameter"])})
        for group in groups
        if group
    )


def as_stirrups(cell: Cell, _: Spelling | None = None) -> Stirrups:
    text, given = _plain(cell), {}
    if legs := re.search(rf"(?:^|,? \(?)({_LEGS}) ?[a-z]+\)?", text):
        text, given = f"{text[: legs.start()]} {text[legs.end() :]}".strip(), {"legs": int(legs[1])}
    if (found := _STIRRUPS.fullmatch(text)) is None:
        raise _unreadable(cell, Text("Ø8 @ 15 (bar in mm, spacing in cm)"))
    spacing = convert(_number(found["spacing"]), UNITS[found["unit"] or "cm"], MM)
    return Stirrups.read({"diameter_mm": _number(found["diameter"]), "spacing_mm": spacing} | given)


def as_section(cell: Cell, spelling: Spelling) -> Rectangle | Pile:
    """Width × depth, or a diameter, in the header's unit unless the cell has its own."""

    def millimetres(figure: str, written: str | None) -> float:
        if (unit := UNITS[written] if written else spelling.unit) is None:
            raise UnitUnknown
        return convert(read_figure(figure, spelling.decimal_mark), unit, MM)

    if found := re.fullmatch(f"ø ?{_SIDE}", _plain(cell)):
        return Pile.read({"diameter_mm": millimetres(found[1], found[2])})
    if (found := re.fullmatch(rf"{_SIDE} ?(?:[x*/]|por|by) ?{_SIDE}", _plain(cell))) is None:
        raise _unreadable(cell, Text("30x60 (width × depth)"))
    width, width_unit, depth, depth_unit = found.groups()
    return Rectangle.read(
        {"b_mm": millimetres(width, width_unit or depth_unit), "h_mm": millimetres(depth, depth_unit)}
    )


def as_loop(cell: Cell, _: Spelling | None = None) -> Loop:
    """What each loop is made of: a leading number counts the strands in one loop, not the loops."""
    text = re.sub(r"^(?:aco|steel|barra|bar) ", "", _plain(cell))
    for material, pattern in _LOOP_MATERIALS.items():
        marked, times = re.subn(rf"(?<![a-z])(?:{pattern})(?!(?<=\d)\d)", "§", text)
        if times == 1 and marked.count("§") == 1 and (found := _LOOP.fullmatch(marked)):
            diameter = _INCHES.get(found["inches"]) if found["inches"] else _number(found["diameter"])
            if diameter is not None:
                return Loop.read({"material": material, "diameter_mm": diameter, "bundle": int(found["count"] or 1)})
    raise _unreadable(cell, Text("2 strands 12.7, wire rope Ø16 or A36 Ø20"))


def show_bars(bars: Sequence[Bars]) -> str:
    return " + ".join(f"{group.count}Ø{_written(group.diameter_mm)}" for group in bars) or "0"


def show_stirrups(stirrups: Stirrups) -> str:
    shown = say("Ø{bar} @ {spacing}", bar=_written(stirrups.diameter_mm), spacing=_written(stirrups.spacing_mm, CM))
    return shown if stirrups.legs == 2 else say("{stirrups} ({legs} legs)", stirrups=shown, legs=stirrups.legs)


def show_rectangle(section: Rectangle, unit: Unit = CM) -> str:
    return f"{_written(section.b_mm, unit)}x{_written(section.h_mm, unit)}"


def show_loop(loop: Loop) -> str:
    if loop.material is Device.ANCHOR or loop.diameter_mm is None:
        return loop.anchor or ""
    diameter = _written(loop.diameter_mm)
    if loop.material is Device.STRAND:
        return say("{count} strand {diameter}|{count} strands {diameter}", count=loop.bundle, diameter=diameter)
    names = {Device.WIRE_ROPE: say("wire rope"), Device.HOLE: say("hole"), Device.A36: "A36"}
    return f"{loop.bundle} x {names.get(loop.material, loop.material.label)} Ø{diameter}".removeprefix("1 x ")


def _plain(cell: Cell) -> str:
    text = unaccented(tidy(as_text(cell))).replace("×", "x").replace("⁄", "/").replace("–", "-")
    return _DIAMETER_SIGN.sub("ø", text)


def _number(written: str) -> float:
    """Bars and spacings never reach a thousand, so either mark is a decimal one."""
    return float(written.replace(",", "."))


def _written(millimetres: float, unit: Unit = MM) -> str:
    return f"{round(millimetres / unit, 2 if unit.size < 100 else 4):g}".replace(".", voice().decimal_mark)


def _unreadable(cell: Cell, example: Text) -> BadInput:
    return BadInput(Text("“{value}” was not understood: write it as {example}", value=excerpt(cell), example=example))
