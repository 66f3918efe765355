"""A mark as it lies on a truck: as cast, on the supports that its design was checked on."""

from dataclasses import dataclass
from functools import cached_property

from precast.calc.checks import Phase
from precast.calc.rules import worked
from precast.calc.units import GRAVITY
from precast.codes.nbr9062.handling import dynamic_coefficient
from precast.codes.nbr9062.stacks import batten_limit
from precast.design.handling.seats import BALANCED_OVERHANG, RIB_LEVEL
from precast.design.handling.situations import Hold, Situation
from precast.design.mark import Kind, Mark
from precast.design.piece import Piece
from precast.design.quantities import design_weight
from precast.design.settings import DesignSettings
from precast.design.shapes import BaseShape
from precast.design.verifying import if_known
from precast.planning.loads.vehicles import LoadRules

NEVER_STACKED = (Kind.STAIR, Kind.FOOTING, Kind.OTHER)
LEAST_STRENGTH = 15
CONTACT_SHARE = 0.3


@dataclass(frozen=True, eq=False)
class Body:
    """`centre` (of mass) and `supports` are from its front end. `foot` and `top` are the widths that battens touch.

    It lies in stacks of at most `tiers`, on a batten `batten` high. Its concrete `bears` that mass, its own included.
    """

    length: float
    width: float
    height: float
    mass: float
    centre: float
    supports: tuple[float, ...]
    foot: float
    top: float
    tiers: int
    bears: float
    batten: float
    supports_assumed: bool = False

    @cached_property
    def span(self) -> float:
        return self.supports[-1] - self.supports[0]


def body_of(mark: Mark, settings: DesignSettings, rules: LoadRules) -> Body | None:
    """None if its weight or its size is not known. Corbels point sideways, and a third or fourth face's up and down."""
    shape, length, weight = mark.section or mark.envelope, mark.length_mm, design_weight(mark, settings)
    if shape is None or length is None or weight is None:
        return None
    piece, stack = Piece(mark, settings), mark.stack
    designed = if_known(lambda: Situation(piece, Phase.TRANSPORT, Hold.SUPPORTS).groups)
    near, far = designed or ((BALANCED_OVERHANG * length,), ((1 - BALANCED_OVERHANG) * length,))
    sideways = max((corbel.length_mm * min(corbel.faces, 2) for corbel in mark.corbels), default=0)
    upright = max((corbel.length_mm * max(corbel.faces - 2, 0) for corbel in mark.corbels), default=0)
    usual_tiers = 1 if mark.kind in NEVER_STACKED else rules.plate_tiers if mark.is_plate else rules.linear_tiers
    foot, top = (_width_at(shape, level) for level in (RIB_LEVEL, 1 - RIB_LEVEL))
    batten_area = min(shape.web_width, foot, top) * (stack.batten_mm if stack else rules.batten_mm)
    with worked(False):
        stress = batten_limit(CONTACT_SHARE, mark.strength_for(Phase.TRANSPORT) or LEAST_STRENGTH)
        jolts = dynamic_coefficient(Phase.TRANSPORT, False)
    return Body(
        length=length,
        width=shape.width + sideways,
        height=shape.depth + upright,
        mass=weight / GRAVITY,
        centre=piece.loading.centre,
        supports=(*near, *far),
        foot=foot,
        top=top,
        tiers=1 if upright else stack.pieces if stack else usual_tiers,
        bears=stress * batten_area * (len(near) + len(far)) / jolts / GRAVITY,
        batten=stack.batten_height_mm if stack else rules.batten_height_mm,
        supports_assumed=designed is None,
    )


def _width_at(shape: BaseShape, share_of_depth: float) -> float:
    spans = shape.outline.spans(share_of_depth * shape.depth)
    return spans[-1][1] - spans[0][0]
