"""A plane frame: its members and loads, how it sways, and its moments."""

from collections.abc import Iterable

import numpy as np
from reportlab.lib.colors import Color

from precast.calc.text import Text
from precast.calc.units import KN, KN_PER_M, KNM, MM, M, Quantity
from precast.design.frame.analysis import FrameAnalysis
from precast.design.frame.members import Girder, Post
from precast.design.frame.model import Model
from precast.design.frame.states import State
from precast.language import show, voice
from precast.mechanics.frames import Array, PlaneFrame, Response
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch
from precast.reports.inputs import phrase
from precast.reports.style import ACCENT, ACCENT_TINT, FAINT, INK, MUTED, STRAND, WHITE

SHARES = np.linspace(0, 1, 13)
LARGE, SMALL = (330.0, 230.0), (130.0, 100.0)
SWAY_ON_PAPER, MOMENT_ON_PAPER = 16, 20
NARROWEST_LABELLED = 60
LETTERS = 6.5


def frame_pictures(analysis: FrameAnalysis) -> list[Picture]:
    pictures = [layout_picture(analysis.finished.model)]
    if analysis.service:
        response = max(analysis.service, key=lambda each: round(np.abs(each.displacements[:, 0]).max(), 6))
        title = Text("Deflected shape in the frequent combination, in mm")
        pictures.append(_sway_picture(title, analysis.finished.model, response, LARGE))
    if analysis.finished.is_stable:
        pictures.append(moments_picture(analysis.finished))
    return pictures


def stage_pictures(analysis: FrameAnalysis) -> list[Picture]:
    return [
        _sway_picture(Text("{stage}: design sway, in mm", stage=state.title), state.model, response, SMALL)
        for state in analysis.stages
        if (response := state.governing.response)
    ]


def layout_picture(model: Model) -> Picture:
    frame, given = model.frame(), model.given
    sketch = _sketch(Text("Frame, in m, with characteristic loads (permanent + live)"), model, LARGE)
    _skeleton(sketch, frame, INK, 1.6)
    for post in model.posts:
        if post.storey == post.first:
            place = given.xs[post.line], (given.levels[post.storey - 1] + given.levels[post.storey]) / 2
            sketch.text(place, _name(post), 7, angle=90, colour=MUTED, size=LETTERS)
    for girder in model.girders:
        left, right = given.xs[girder.span.left], given.xs[girder.span.right]
        place = (left + right) / 2, given.levels[girder.span.storey]
        if (right - left) * sketch.x_scale >= NARROWEST_LABELLED:
            loads = f"{_short(girder.body.weight + girder.dead)} + {show(Quantity(girder.live, KN_PER_M))}"
            sketch.text(place, loads, dy=6, colour=ACCENT, size=LETTERS)
            sketch.text(place, _name(girder), dy=-6, colour=MUTED, size=LETTERS)
    _winds(sketch, model)
    for line, x in given.xs.items():
        sketch.text((x, 0), line, dy=-30, bold=True)
        if line > 1:
            sketch.dimension((given.xs[line - 1], 0), (x, 0), -14, unit=M)
    right = max(given.xs.values())
    for low, high in zip(given.levels, given.levels[1:], strict=False):
        sketch.dimension((right, low), (right, high), -20, unit=M)
    return sketch.picture()


def moments_picture(state: State) -> Picture:
    """On the stretched side."""
    responses = [case.response for case in state.cases if case.response]
    frame, every = responses[0].frame, np.array([response.moments_at(SHARES) for response in responses])
    lows, highs = np.minimum(every.min(axis=0), 0), np.maximum(every.max(axis=0), 0)
    sketch = _sketch(Text("Envelope of the design moments, in kN·m"), state.model, LARGE)
    columns = len(state.model.posts)
    labels = []
    for index in range(len(frame.members)):
        alike = slice(None, columns) if index < columns else slice(columns, None)
        scale = MOMENT_ON_PAPER / sketch.x_scale / max(np.abs(every[:, alike]).max(), 1 * KNM)
        places, across = responses[0].line_of(index, SHARES)[0], frame.directions[index][::-1] * (1, -1)
        scale *= 0.7 if index < columns else min(1, frame.lengths[:columns].min() * sketch.x_scale / 60)
        low, high = (places + np.outer(scale * moments[index], across) for moments in (lows, highs))
        sketch.polygon(_points([*low, *high[::-1]]), fill=ACCENT_TINT, colour=ACCENT, width=0.5)
        peaks = [(low, lows[index], -1), (high, highs[index], 1)]
        for curve, moments, sign in [max(peaks, key=lambda peak: np.abs(peak[1]).max())] if index < columns else peaks:
            at = int(np.abs(moments).round(-3).argmax())
            if abs(moments[at]) >= 0.1 * KNM:
                inward = frame.directions[index] * 9 * np.sign(0.5 - SHARES[at])
                labels.append((curve[at], abs(moments[at]), sign * across * (10, 5) + inward))
    _skeleton(sketch, state.model.frame(), INK, 0.9)
    if frame.lengths.min() * sketch.x_scale < NARROWEST_LABELLED / 3:
        labels = [max(labels, key=lambda label: label[1])] if labels else []
    for place, moment, (dx, dy) in labels:
        sketch.text(_points([place])[0], _short(moment / KNM), dx, dy, size=LETTERS)
    return sketch.picture()


def _sway_picture(title: Text, model: Model, response: Response, size: Point) -> Picture:
    sketch, frame = _sketch(show(title)[:1].upper() + show(title)[1:], model, size), response.frame
    _skeleton(sketch, frame, FAINT, 0.8)
    lines = [response.line_of(index, SHARES) for index in range(len(frame.members))]
    # Beams sag far more than a frame sways, so each direction has its own scale.
    greatest = np.abs([moves for _, moves in lines]).max(axis=(0, 1))
    scale = np.array([1, 0.4 * bool(model.girders)]) * SWAY_ON_PAPER / sketch.x_scale / np.maximum(greatest, 1e-3)
    moved = frame.nodes + scale * response.displacements[:, :2]
    for (places, moves), (start, end) in zip(lines, frame.ends, strict=True):
        sketch.line(*_points([moved[start], *(places + scale * moves), moved[end]]), colour=ACCENT, width=1.3)
    for level in sorted({level for _, level in model.nodes} - {0})[-1 if size == SMALL else 0 :]:
        nodes = [node for (_, at), node in model.nodes.items() if at == level]
        sway = np.abs(response.displacements[nodes, 0]).max()
        place = float(max(moved[nodes[-1], 0], frame.nodes[nodes[-1], 0])), model.given.levels[level]
        sketch.text(place, _short(sway / MM), 5, anchor="start", colour=ACCENT)
    return sketch.picture()


def _sketch(title: object, model: Model, size: Point) -> Sketch:
    return Sketch(title, (max(model.given.xs.values()), model.given.levels[-1]), size)


def _skeleton(sketch: Sketch, frame: PlaneFrame, colour: Color, width: float) -> None:
    """An open circle is a pin, and a full one a spring."""
    for ends in frame.ends:
        sketch.line(*_points(frame.nodes[ends]), colour=colour, width=width)
    size = (2.2 + 1.6 * width) / sketch.x_scale
    for member, direction in zip(frame.members, frame.directions, strict=True):
        for node, spring, arm, way in zip(member[:2], member.springs, member.arms, (1, -1), strict=True):
            if np.isfinite(spring):
                (place,) = _points([frame.nodes[node] + way * max(arm, size) * direction])
                sketch.dot(place, size, fill=STRAND if spring else WHITE, colour=colour)
    for node, spring in frame.supports.items():
        (foot,) = _points([frame.nodes[node]])
        if spring:
            ground = [sketch.moved(foot, dx, dy) for dx, dy in ((-7, 0), (7, 0), (7, -4), (-7, -4))]
            sketch.polygon(ground, fill=WHITE, colour=colour, width=0.5, hatched=True)
        if np.isfinite(spring):
            sketch.dot(foot, size, fill=STRAND if spring else WHITE, colour=colour)


def _winds(sketch: Sketch, model: Model) -> None:
    given = model.given
    for level, force in zip(given.levels[1:], given.wind_kn, strict=False):
        if force:
            sketch.arrow(sketch.moved((0, level), -3), 0, Quantity(force * KN, KN), length=18)
    if along := (given.windward_kn_per_m or 0) + (given.leeward_kn_per_m or 0):
        for share in np.linspace(0.08, 0.92, 6):
            sketch.arrow(sketch.moved((0, share * given.levels[-1]), -3), 0, length=11)
        away = -62 if any(given.wind_kn) else -21
        sketch.text((0, given.levels[-1] / 2), Quantity(along * KN_PER_M, KN_PER_M), away, angle=90, colour=ACCENT)


def _name(member: Post | Girder) -> str:
    return member.given.mark or phrase(member.body.shape).split(";")[0]


def _short(figure: float) -> str:
    return voice().number(figure, 3)


def _points(places: Iterable[Array]) -> list[Point]:
    return [(float(x), float(y)) for x, y in places]
