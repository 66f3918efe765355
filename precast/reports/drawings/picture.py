"""A finished drawing, which goes into a PDF as it is and onto a page as SVG."""

from dataclasses import dataclass
from html import escape

from reportlab.graphics.shapes import Circle, Drawing, Group, Path, Shape, String
from reportlab.lib.colors import Color

from precast.reports.style import BOLD

PIXELS_PER_POINT = 1.5
PATH_VERBS = {0: ("M", 2), 1: ("L", 2), 2: ("C", 6), 3: ("Z", 0)}


@dataclass(frozen=True, slots=True)
class Picture:
    """`title` is the caption in a PDF, and what a screen reader says."""

    title: str
    drawing: Drawing

    def svg(self) -> str:
        """Written here because reportlab's own has fixed ids and inline styles, which a page cannot hold."""
        width, height = self.drawing.width, self.drawing.height
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="picture" role="img" viewBox="0 0 {width:.1f} {height:.1f}"'
            f' width="{width * PIXELS_PER_POINT:.0f}" height="{height * PIXELS_PER_POINT:.0f}"'
            ' stroke-linejoin="round" stroke-linecap="round" fill-rule="evenodd">'
            f'<title>{escape(self.title)}</title><g transform="matrix(1 0 0 -1 0 {height:.1f})">'
            f"{''.join(map(_element, self.drawing.contents))}</g></svg>"
        )

    __html__ = _repr_svg_ = svg


def _element(shape: Shape) -> str:
    match shape:
        case Group():
            matrix = " ".join(f"{term:.5g}" for term in shape.transform)
            return f'<g transform="matrix({matrix})">{"".join(map(_element, shape.contents))}</g>'
        case Path():
            return f'<path d="{_route(shape)}" {_paint(shape)}/>'
        case Circle():
            return f'<circle cx="{shape.cx:.2f}" cy="{shape.cy:.2f}" r="{shape.r:.2f}" {_paint(shape)}/>'
        case String():
            weight = ' font-weight="600"' if shape.fontName == BOLD else ""
            return (
                f'<text transform="matrix(1 0 0 -1 {shape.x:.2f} {shape.y:.2f})" font-size="{shape.fontSize:g}"{weight}'
                f' text-anchor="{shape.textAnchor}" fill="{_colour(shape.fillColor)}">{escape(shape.text)}</text>'
            )
    raise TypeError(f"{type(shape).__name__} has no SVG")


def _route(path: Path) -> str:
    figures = iter(path.points)
    verbs = (PATH_VERBS[int(operator)] for operator in path.operators)
    return "".join(verb + " ".join(f"{next(figures):.2f}" for _ in range(count)) for verb, count in verbs)


def _paint(shape: Path | Circle) -> str:
    dashes = f' stroke-dasharray="{" ".join(map(str, shape.strokeDashArray))}"' if shape.strokeDashArray else ""
    stroke = f'stroke="{_colour(shape.strokeColor)}" stroke-width="{shape.strokeWidth:.3g}"{dashes}'
    return f'fill="{_colour(shape.fillColor)}" {stroke}'


def _colour(colour: Color | None) -> str:
    return "none" if colour is None else f"#{colour.hexval()[2:]}"
