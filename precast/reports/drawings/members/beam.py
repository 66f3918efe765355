"""A designed beam: its bars drawn out above and below it, its sections, and its diagrams."""

from collections.abc import Iterator, Sequence

from reportlab.pdfbase.pdfmetrics import stringWidth

from precast.calc.text import Text
from precast.calc.units import CM, KN, KNM, MM, Unit
from precast.design.members.beam.cage import Layers
from precast.design.members.beam.design import DesignedBeam
from precast.design.members.beam.forces import Envelope
from precast.design.members.beam.runs import Role, Run
from precast.design.members.beam.sections import Section
from precast.language import say, show
from precast.mechanics.continuous import End
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.section import Callout, call_out
from precast.reports.drawings.sketch import Sketch, box
from precast.reports.style import ACCENT, ACCENT_TINT, FAINT, MUTED, REGULAR, STEEL, STRAND

WIDTH, DEPTH, DIAGRAM_DEPTH = 430, 30, 62
ROW, HOOK, SMALL = 17, 6, 7
SPANS_TO_A_PICTURE = 4
COLOURS = {Role.TOP: STRAND, Role.BOTTOM: ACCENT, Role.HAIRPIN: ACCENT}


def draw(member: DesignedBeam) -> list[Picture]:
    forces, spans = member.forces, member.forces.spans
    parts = [spans[at : at + SPANS_TO_A_PICTURE] for at in spans[::SPANS_TO_A_PICTURE]]
    curves = [sag.curve for sag in member.sags]
    return [
        *(_elevation(member, part) for part in parts),
        _diagram(member, Text("Design moments (kN·m)"), forces.moments, KNM, -1),
        _diagram(member, Text("Design shears (kN)"), forces.shears, KN, 1),
        _diagram(member, Text("Deflection with creep (mm)"), Envelope(curves, curves), MM, -1),
        *_sections(member),
    ]


def _elevation(member: DesignedBeam, spans: range) -> Picture:
    beam, cage, h = member.beam, member.detail.cage, member.beam.h_mm
    supports = range(spans[0], spans[-1] + 2)
    left, right = (
        beam.axes[spans[0]] - beam.seats[spans[0]].half,
        beam.axes[supports[-1]] + beam.seats[supports[-1]].half,
    )
    sketch = Sketch(Text("Elevation and bars (cm)"), (right - left, h), (WIDTH, DEPTH), stretch=True)
    for support in supports:
        axis, half = beam.axes[support], beam.seats[support].half
        if half:
            reach = 9 / sketch.y_scale
            top = h + reach if beam.seats[support].kind is End.FIXED else 0
            sketch.polygon(box(axis - half, -reach, axis + half, top), fill=FAINT, colour=None)
    sketch.polygon(box(left, 0, right, h))
    if beam.hf_mm:
        sketch.line((left, h - beam.hf_mm), (right, h - beam.hf_mm), colour=MUTED, width=0.3, dashed=True)
    for span in spans:
        zones = member.detail.webs[span].zones
        for zone in zones:
            number, last = zone.number, zone is zones[-1]
            for index in range(number + last):
                x = zone.start + (zone.end - zone.start) * index / number
                sketch.line((x, cage.cover), (x, h - cage.cover), colour=MUTED, width=0.25)
            count, spacing = number + last, f"c/{show(zone.spacing / CM)}"
            _dimension(sketch, *zone[:2], -13, f"{count} {spacing}", f"{count} N{len(member.runs) + 1} {spacing}")
        _dimension(sketch, beam.axes[span], beam.axes[span + 1], -31, show(round(beam.spans[span].length_mm / CM, 1)))
    shown = [(number, run) for number, run in enumerate(member.runs, 1) if run.start < right and run.end > left]
    upper = [each for each in shown if each[1].role in (Role.TOP, Role.HANGER)]
    for _, run in shown:
        level = {Role.TOP: h - cage.inset, Role.HANGER: h - cage.inset, Role.SIDE: h / 2}.get(run.role, cage.inset)
        sketch.line((max(run.start, left), level), (min(run.end, right), level), colour=COLOURS.get(run.role, STEEL))
    _draw_out(sketch, upper, (left, right), h, 17, ROW)
    _draw_out(sketch, [each for each in shown if each not in upper], (left, right), 0, -62, -ROW)
    return sketch.picture()


def _dimension(sketch: Sketch, start: float, end: float, offset: float, short: str, long: str = "") -> None:
    room = (end - start) * sketch.x_scale
    sketch.line(sketch.moved((start, 0), 0, offset), sketch.moved((end, 0), 0, offset), colour=MUTED, width=0.4)
    for x in (start, end):
        sketch.line(sketch.moved((x, 0), 0, offset - 2), sketch.moved((x, 0), 0, offset + 2), colour=MUTED, width=0.4)
    words = long if long and _width(long) < room else short
    sketch.text(((start + end) / 2, 0), words, dy=offset - 6, size=max(min(SMALL, SMALL * room / _width(words)), 4.5))


def _draw_out(
    sketch: Sketch,
    runs: Sequence[tuple[int, Run]],
    window: tuple[float, float],
    level: float,
    first: float,
    step: float,
) -> None:
    """Each in the nearest row that has room for it and its name."""
    rows: list[list[tuple[float, float]]] = []
    for number, run in runs:
        start, end = max(run.start, window[0]), min(run.end, window[1])
        words = say("N{number} {bars} L={length}", number=number, bars=run.rebar.callout, length=run.rebar.length / CM)
        middle, half = (start + end) / 2, _width(words) / 2 / sketch.x_scale
        middle = min(max(middle, window[0] + half), window[1] - half)
        taken = min(start, middle - half) - 3 / sketch.x_scale, max(end, middle + half)
        free = (index for index, row in enumerate(rows) if all(b < taken[0] or a > taken[1] for a, b in row))
        if (index := next(free, len(rows))) == len(rows):
            rows.append([])
        rows[index].append(taken)
        dy, turn = first + index * step, HOOK if run.role is Role.BOTTOM else -HOOK
        line = [sketch.moved((start, level), 0, dy), sketch.moved((end, level), 0, dy)]
        for side, (place, hook) in enumerate(zip((run.start, run.end), run.hooks, strict=True)):
            if hook and window[0] <= place <= window[1]:
                bent = [sketch.moved(line[-side], 0, turn)]
                bent += [sketch.moved(line[side - 1], 0, turn)] if run.role is Role.HAIRPIN else []
                line = line + bent if side else bent[::-1] + line
        sketch.line(*line, colour=COLOURS.get(run.role, STEEL), width=1.1)
        sketch.text((middle, level), words, dy=dy + 5.5, size=SMALL)


def _sections(member: DesignedBeam) -> Iterator[Picture]:
    """Those that are alike are drawn once."""
    detail = member.detail
    alike: dict[tuple[Layers, Layers, int], list[Section]] = {}
    for index in range(len(member.beam.seats)):
        if index in detail.over:
            alike.setdefault((detail.under(index), detail.over[index].bars, _sided(member, index)), []).append(
                detail.over[index]
            )
        if index in detail.within and not member.beam.is_cantilever(index):
            alike.setdefault(
                (detail.within[index].bars, _top_at_middle(member, index), _sided(member, index)), []
            ).append(detail.within[index])
    for (bottom, top, span), sections in alike.items():
        yield _section(
            member, say("Section: {where}", where=[each.demand.where for each in sections]), bottom, top, span
        )


def _top_at_middle(member: DesignedBeam, span: int) -> Layers:
    """Where a span hogs nearly throughout, these are a support's bars."""
    middle = sum(member.beam.faces(span)) / 2
    passing = [run for run in member.runs if run.role in (Role.TOP, Role.HANGER) and run.start < middle < run.end]
    if not passing or passing[-1].role is Role.HANGER:
        return member.detail.hangers[span]
    return member.detail.cage.layers(passing[-1].phi, passing[-1].number)


def _sided(member: DesignedBeam, index: int) -> int:
    """The first span whose side bars are the same as here."""
    sides = [web.sides and web.sides[:2] for web in member.detail.webs]
    return sides.index(sides[min(index, len(sides) - 1)])


def _section(member: DesignedBeam, title: str, bottom: Layers, top: Layers, span: int) -> Picture:
    cage, whole = member.detail.cage, member.forces.whole
    half, h = whole.b / 2, whole.h
    wing = min(max(whole.b_f / 2, half), half + h / 4)
    sketch = Sketch(title, (2 * wing, h), (90, 80))
    neck = h - whole.h_f
    sketch.polygon(
        [(-half, 0), (half, 0), (half, neck), (wing, neck), (wing, h), (-wing, h), (-wing, neck), (-half, neck)]
    )
    sketch.dimension((-half, 0), (half, 0), -9)
    sketch.dimension((-wing, 0), (-wing, h), 9)
    edge, low = half - cage.cover - cage.stirrup / 2, cage.cover + cage.stirrup / 2
    legs = [edge * (2 * leg / (cage.legs - 1) - 1) for leg in range(cage.legs)]
    for near, far in [(-edge, edge), *zip(legs[1:-1:2], legs[2:-1:2], strict=True)]:
        sketch.polygon(box(near, low, far, h - low), fill=None, colour=STEEL, width=0.6)
    callouts = [Callout((edge, 0.68 * h), f"N{len(member.runs) + 1} Ø{show(cage.stirrup)}")]
    for bars, face, inward, colour in ((bottom, 0, 1, ACCENT), (top, h, -1, STRAND)):
        reach = cage.core / 2 - bars.phi / 2
        for number, level in bars.rows:
            for index in range(number):
                sketch.dot((reach * (2 * index / max(number - 1, 1) - 1), face + inward * level), bars.phi, fill=colour)
        callouts.append(Callout((reach, face + inward * bars.first), f"{bars.number} Ø{show(bars.phi)}"))
    if sides := member.detail.webs[span].sides:
        reach = cage.core / 2 - sides.phi / 2
        levels = [cage.inset + (h - 2 * cage.inset) * (index + 1) / (sides.number + 1) for index in range(sides.number)]
        for place in ((x, level) for x in (-reach, reach) for level in levels):
            sketch.dot(place, sides.phi)
        callouts.append(Callout((reach, levels[0]), f"2 × {sides.number} Ø{show(sides.phi)}"))
    call_out(sketch, callouts, wing)
    return sketch.picture()


def _diagram(member: DesignedBeam, title: Text, envelope: Envelope, unit: Unit, up: int) -> Picture:
    """`up` is the sign of what is drawn above the axis."""
    beam, forces = member.beam, member.forces
    most, least = max(0, *(each.max() for each in envelope.high)), min(0, *(each.min() for each in envelope.low))
    size = max(most - least, 1e-3 * unit)
    sketch = Sketch(title, (beam.tips[1] - beam.tips[0], size), (WIDTH, DIAGRAM_DEPTH), stretch=True)
    named: list[tuple[float, float, str]] = []
    for span in forces.spans:
        places = forces.places(span).tolist()
        for sign, figures in ((1, envelope.high[span].clip(0)), (-1, envelope.low[span].clip(None, 0))):
            curve = list(zip(places, (up * figures).tolist(), strict=True))
            sketch.polygon([(places[0], 0), *curve, (places[-1], 0)], fill=ACCENT_TINT, colour=ACCENT)
            for index in (int((sign * figures).argmax()), 0, -1):
                x, y = curve[index]
                words = show(float(f"{abs(y) / unit:.3g}"))
                near = (
                    abs(x - a) * sketch.x_scale < _width(words) + 4 and abs(y - b) * sketch.y_scale < 8
                    for a, b, _ in named
                )
                is_peak = index > 0 or sign * figures[index] > sign * figures[1 if index == 0 else -2]
                if abs(y) > 0.02 * size and is_peak and not any(near):
                    named.append((x, y, words))
    sketch.line((0, 0), (beam.axes[-1], 0))
    for axis, seat in zip(beam.axes, beam.seats, strict=True):
        if seat.half:
            sketch.dot((axis, 0), 4 / sketch.x_scale)
    for x, y, words in named:
        sketch.text((x, y), words, dy=6 if y > 0 else -6, size=SMALL)
    return sketch.picture()


def _width(words: str) -> float:
    return float(stringWidth(words, REGULAR, SMALL)) * 1.1
