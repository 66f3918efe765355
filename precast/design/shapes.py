"""Cross-sections by their dimensions. x runs from the middle of the overall width, and y up from the soffit."""

from abc import abstractmethod
from functools import lru_cache
from math import hypot
from typing import Annotated, ClassVar, Literal, Self, get_args

from pydantic import BeforeValidator, Field, model_validator

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, Quantity
from precast.mechanics.sections.outline import Outline, Point, box, mirrored, oval
from precast.mechanics.sections.validity import sound_outline

Size = Annotated[float, Field(ge=1, le=20_000)]
Taper = Annotated[float, Field(ge=0, le=20_000)]
Width = Annotated[Size, entry("Width", CM)]
Depth = Annotated[Size, entry("Depth", CM)]
Web = Annotated[Size, entry("Web thickness", CM)]
Flange = Annotated[Size, entry("Flange thickness", CM)]
Haunch = Annotated[Taper, entry("Haunch height", CM)]
Ledge = Annotated[Size, entry("Ledge height", CM)]
WEB_ZONE = 0.15, 0.85
TOP_ZONE = 0.95
THINNEST_WALL = 5


class BaseShape(Schema):
    title: ClassVar[str]

    @property
    def outline(self) -> Outline:
        return _measured(self)[0]

    @property
    def width(self) -> float:
        return 2 * self.outline.right

    @property
    def depth(self) -> float:
        return self.outline.top

    @property
    def web_width(self) -> float:
        """The least width of concrete, all webs together, away from the top and the soffit."""
        return _measured(self)[1]

    @property
    def top_flange_width(self) -> float:
        """From tip to tip."""
        return _measured(self)[2]

    @property
    def mean_area(self) -> float:
        """Volume over length."""
        return self.outline.properties.area

    @abstractmethod
    def _draw(self) -> Outline:
        """Refuses dimensions that make no such shape."""

    def _under(self, key: str, limit: float, *, or_equal: bool = False) -> None:
        if (value := getattr(self, key)) > limit or (value == limit and not or_equal):
            sizes = {"value": Quantity(value, CM), "limit": Quantity(max(limit, 0), CM)}
            raise BadInput(Problem(Text("{value} does not fit: the other dimensions leave {limit}", **sizes), key))

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        _measured(self)
        return self


@lru_cache(maxsize=1024)
def _measured(shape: BaseShape) -> tuple[Outline, float, float]:
    outline = shape._draw()
    tips = outline.spans(TOP_ZONE * outline.top)
    web = outline.least_width(*(share * outline.top for share in WEB_ZONE))
    return outline, round(web, 6), tips[-1][1] - tips[0][0]


class Rectangle(BaseShape):
    title = label("Rectangle")
    shape: Literal["rectangle"] = "rectangle"
    b_mm: Width
    h_mm: Depth

    def _draw(self) -> Outline:
        return Outline(box(self.b_mm, self.h_mm))


class IShape(BaseShape):
    """The bottom flange is like the top one unless given."""

    title = label("I section")
    shape: Literal["i"] = "i"
    b_mm: Annotated[Size, entry("Top flange width", CM)]
    h_mm: Depth
    web_mm: Web
    flange_mm: Flange
    haunch_mm: Haunch = 0
    bottom_b_mm: Annotated[Size | None, entry("Bottom flange width", CM)] = None
    bottom_flange_mm: Annotated[Size | None, entry("Bottom flange thickness", CM)] = None

    def _draw(self) -> Outline:
        foot, heel = self.bottom_b_mm or self.b_mm, self.bottom_flange_mm or self.flange_mm
        self._under("web_mm", min(self.b_mm, foot))
        self._under("flange_mm", self.h_mm - heel if self.bottom_flange_mm else self.h_mm / 2)
        self._under("haunch_mm", (self.h_mm - heel - self.flange_mm) / 2)
        neck, web = self.h_mm - self.flange_mm, self.web_mm / 2
        lower = [(foot / 2, 0), (foot / 2, heel), (web, heel + self.haunch_mm)]
        upper = [(web, neck - self.haunch_mm), (self.b_mm / 2, neck), (self.b_mm / 2, self.h_mm)]
        return Outline(mirrored([*lower, *upper]))


class TShape(BaseShape):
    title = label("T section")
    shape: Literal["t"] = "t"
    b_mm: Width
    h_mm: Depth
    web_mm: Web
    flange_mm: Flange
    haunch_mm: Haunch = 0

    def _draw(self) -> Outline:
        self._under("web_mm", self.b_mm)
        self._under("flange_mm", self.h_mm)
        self._under("haunch_mm", self.h_mm - self.flange_mm)
        neck, web, tip = self.h_mm - self.flange_mm, self.web_mm / 2, self.b_mm / 2
        return Outline(mirrored([(web, 0), (web, neck - self.haunch_mm), (tip, neck), (tip, self.h_mm)]))


class _Ledged(BaseShape):
    b_mm: Width
    h_mm: Depth
    web_mm: Web
    ledge_mm: Ledge

    def _side(self, web_face: float) -> list[Point]:
        self._under("web_mm", self.b_mm)
        self._under("ledge_mm", self.h_mm)
        return [(self.b_mm / 2, 0), (self.b_mm / 2, self.ledge_mm), (web_face, self.ledge_mm), (web_face, self.h_mm)]


class InvertedT(_Ledged):
    title = label("Inverted T")
    shape: Literal["inverted_t"] = "inverted_t"

    def _draw(self) -> Outline:
        return Outline(mirrored(self._side(self.web_mm / 2)))


class LShape(_Ledged):
    """The web is on the left."""

    title = label("L section")
    shape: Literal["l"] = "l"

    def _draw(self) -> Outline:
        back = -self.b_mm / 2
        return Outline([*self._side(back + self.web_mm), (back, self.h_mm), (back, 0)])


class DoubleT(BaseShape):
    """The ribs are half the width apart, and do not taper, unless given."""

    title = label("Double T")
    shape: Literal["double_t"] = "double_t"
    b_mm: Width
    h_mm: Depth
    web_mm: Annotated[Size, entry("Rib thickness at the soffit", CM)]
    flange_mm: Flange
    web_top_mm: Annotated[Size | None, entry("Rib thickness under the flange", CM)] = None
    rib_spacing_mm: Annotated[Size | None, entry("Distance between the ribs' axes", CM)] = None

    def _draw(self) -> Outline:
        spacing = self.rib_spacing_mm or self.b_mm / 2
        self._under("flange_mm", self.h_mm)
        for key in ("web_mm", "web_top_mm") if self.web_top_mm else ("web_mm",):
            self._under(key, spacing)
            self._under(key, self.b_mm - spacing, or_equal=True)
        axis, neck, foot = spacing / 2, self.h_mm - self.flange_mm, self.web_mm / 2
        root = (self.web_top_mm or self.web_mm) / 2
        rib = [(axis - root, neck), (axis - foot, 0), (axis + foot, 0), (axis + root, neck)]
        return Outline(mirrored([*rib, (self.b_mm / 2, neck), (self.b_mm / 2, self.h_mm)]))


class HollowCore(BaseShape):
    """Round or oval cores at mid-depth, between webs of one thickness."""

    title = label("Hollow-core")
    shape: Literal["hollow_core"] = "hollow_core"
    b_mm: Width
    h_mm: Depth
    cores: Annotated[int, entry("Number of cores", ge=1, le=30)]
    core_mm: Annotated[Size, entry("Core width", CM)]
    core_height_mm: Annotated[Size | None, entry("Core height, if oval", CM)] = None

    @property
    def web_width(self) -> float:
        return self.b_mm - self.cores * self.core_mm

    @property
    def web_axes(self) -> list[float]:
        pitch = self.core_mm + self.web_width / (self.cores + 1)
        return [pitch * (index - self.cores / 2) for index in range(self.cores + 1)]

    def _draw(self) -> Outline:
        height = self.core_height_mm or self.core_mm
        self._under("core_height_mm" if self.core_height_mm else "core_mm", self.h_mm - 2 * THINNEST_WALL)
        self._under("core_mm", (self.b_mm - (self.cores + 1) * THINNEST_WALL) / self.cores)
        self._under("core_mm", height, or_equal=True)
        webs = self.web_axes
        centres = [((webs[index] + webs[index + 1]) / 2, self.h_mm / 2) for index in range(self.cores)]
        return Outline(box(self.b_mm, self.h_mm), [oval(centre, self.core_mm, height) for centre in centres])


class UTile(BaseShape):
    """A trough, open at the top, whose sides are upright unless its base is narrower."""

    title = label("U tile")
    shape: Literal["u"] = "u"
    b_mm: Width
    h_mm: Depth
    web_mm: Annotated[Size, entry("Side thickness, measured level", CM)]
    flange_mm: Annotated[Size, entry("Base thickness", CM)]
    bottom_b_mm: Annotated[Size | None, entry("Base width", CM)] = None

    def _draw(self) -> Outline:
        foot, tip = (self.bottom_b_mm or self.b_mm) / 2, self.b_mm / 2
        self._under("flange_mm", self.h_mm)
        if self.bottom_b_mm:
            self._under("bottom_b_mm", self.b_mm, or_equal=True)
        floor = foot + (tip - foot) * self.flange_mm / self.h_mm
        self._under("web_mm", floor)
        inside = [(tip - self.web_mm, self.h_mm), (floor - self.web_mm, self.flange_mm)]
        return Outline(mirrored([(foot, 0), (tip, self.h_mm), *inside]))


class HollowColumn(BaseShape):
    """With a round duct on its axis."""

    title = label("Hollow column")
    shape: Literal["hollow_column"] = "hollow_column"
    b_mm: Width
    h_mm: Depth
    core_mm: Annotated[Size, entry("Core diameter", CM)]

    @property
    def wall(self) -> float:
        return (min(self.b_mm, self.h_mm) - self.core_mm) / 2

    def _draw(self) -> Outline:
        self._under("core_mm", min(self.b_mm, self.h_mm) - 2 * THINNEST_WALL)
        return Outline(box(self.b_mm, self.h_mm), [oval((0, self.h_mm / 2), self.core_mm, self.core_mm)])


class Pile(BaseShape):
    """Round, and solid unless it has a core. A square pile is a rectangle."""

    title = label("Round pile")
    shape: Literal["pile"] = "pile"
    diameter_mm: Annotated[Size, entry("Diameter", CM)]
    core_mm: Annotated[Size | None, entry("Core diameter", CM)] = None

    @property
    def depth(self) -> float:
        return self.diameter_mm

    width = top_flange_width = depth

    def _draw(self) -> Outline:
        if self.core_mm:
            self._under("core_mm", self.diameter_mm - 2 * THINNEST_WALL)
        centre = (0, self.diameter_mm / 2)
        boundary, *voids = (oval(centre, size, size) for size in (self.diameter_mm, self.core_mm) if size)
        return Outline(boundary, voids)


class StairFlight(BaseShape):
    """The waist resists, and the steps only weigh. The piece's length is measured along the slope."""

    title = label("Stair flight")
    shape: Literal["stair"] = "stair"
    b_mm: Width
    h_mm: Annotated[Size, entry("Waist thickness", CM)]
    riser_mm: Annotated[Size, entry("Riser", CM)]
    going_mm: Annotated[Size, entry("Going", CM)]

    @property
    def mean_area(self) -> float:
        return self.b_mm * (self.h_mm + self.riser_mm * self.going_mm / hypot(self.riser_mm, self.going_mm) / 2)

    def _draw(self) -> Outline:
        return Outline(box(self.b_mm, self.h_mm))


def _named(given: object) -> object:
    return (
        dict(zip(("x_mm", "y_mm"), given, strict=True))
        if isinstance(given, list | tuple) and len(given) == 2
        else given
    )


class Corner(Schema):
    x_mm: Annotated[float, entry("x", CM, ge=-1e6, le=1e6)]
    y_mm: Annotated[float, entry("y", CM, ge=-1e6, le=1e6)]


Corners = Annotated[tuple[Annotated[Corner, BeforeValidator(_named)], ...], Field(min_length=3, max_length=200)]


class Void(Schema):
    corners: Annotated[Corners, entry("Corners")]


class Polygon(BaseShape):
    """Corners in order, either way round and from any origin. A corner may be a pair [x, y] in millimetres."""

    title = label("Any polygon")
    shape: Literal["polygon"] = "polygon"
    corners: Annotated[Corners, entry("Corners")]
    voids: Annotated[tuple[Void, ...], entry("Voids", max_length=30)] = ()

    @property
    def origin(self) -> Point:
        """The middle of the soffit, in the corners' own coordinates."""
        xs = [corner.x_mm for corner in self.corners]
        return (min(xs) + max(xs)) / 2, min(corner.y_mm for corner in self.corners)

    def _draw(self) -> Outline:
        x, y = self.origin
        rings = (self.corners, *(void.corners for void in self.voids))
        boundary, *voids = ([(corner.x_mm - x, corner.y_mm - y) for corner in ring] for ring in rings)
        return sound_outline(boundary, voids)


def _tagged(given: object) -> object:
    return {"shape": "rectangle", **given} if isinstance(given, dict) else given


AnyShape = (
    Rectangle
    | IShape
    | TShape
    | InvertedT
    | LShape
    | DoubleT
    | HollowCore
    | UTile
    | HollowColumn
    | Pile
    | StairFlight
    | Polygon
)
Shape = Annotated[AnyShape, Field(discriminator="shape"), BeforeValidator(_tagged)]
SHAPES: dict[str, type[AnyShape]] = {shape.model_fields["shape"].default: shape for shape in get_args(AnyShape)}


class Topping(Schema):
    """Concrete cast on the piece once it is in place, as wide as the piece's top unless given."""

    h_mm: Annotated[float, entry("Topping thickness", CM, ge=10, le=1000)]
    fck_mpa: Annotated[float, entry("fck of the topping", ge=20, le=90)]
    b_mm: Annotated[Size | None, entry("Effective width of the topping", CM)] = None

    def outline_on(self, shape: BaseShape) -> Outline:
        tips = shape.outline.spans(TOP_ZONE * shape.depth)
        middle = (tips[0][0] + tips[-1][1]) / 2
        return Outline(box(self.b_mm or shape.top_flange_width, self.h_mm, shape.depth, middle))
