"""How a mark hangs from the hook as it goes into its place."""

from dataclasses import dataclass
from math import hypot, pi, tan

from precast.calc.checks import Phase
from precast.calc.units import DEG, GRAVITY, M
from precast.codes.cranes import sling_rating
from precast.codes.nbr9062.handling import dynamic_coefficient
from precast.design.description.rigging import Posture
from precast.design.handling.situations import Hold, Situation, is_adverse, is_wide, rows_of
from precast.design.mark import Kind, Mark
from precast.design.piece import Piece
from precast.design.settings import DesignSettings
from precast.design.survey.resting import Bounds
from precast.design.verifying import if_known
from precast.planning.erection.problem import Method

UPRIGHT = pi / 2
USUAL_ANGLE = 60 * DEG
USUAL_OVERHANG = 0.207
SHORTEST_SLING = 2 * M


@dataclass(frozen=True)
class Hanging:
    """`points` lie along the piece, in rows `across` apart. `share` is the part of the weight on the busiest leg.

    It is `assumed` where the mark does not place its lifting points, or give its slings' angle.
    """

    hold: Hold
    weight: float | None
    length: float
    points: tuple[float, ...]
    across: float
    angle: float
    share: float
    beta_a: float
    assumed: bool

    @property
    def mass(self) -> float | None:
        return self.weight and self.weight / GRAVITY

    @property
    def legs(self) -> int:
        return len(self.points) * (2 if self.across else 1)

    @property
    def spread(self) -> float:
        return hypot(self.points[-1] - self.points[0], self.across)

    @property
    def spreader(self) -> float:
        """Its length, where slings have to stay upright."""
        return self.spread if self.angle > UPRIGHT - 1e-6 else 0

    @property
    def height(self) -> float:
        """From the top of the piece to the hook."""
        if self.spreader or not self.spread:
            return SHORTEST_SLING + self.spreader / 2 * tan(USUAL_ANGLE)
        return max(self.spread / 2 * tan(self.angle), SHORTEST_SLING)

    def rigging_mass(self, method: Method) -> float:
        return method.slings_kg + method.spreader_kg * self.spreader / M

    def leg_rating(self) -> float | None:
        return self.weight and sling_rating(self.beta_a, self.share * self.weight, self.angle)


def hanging_of(mark: Mark, settings: DesignSettings, box: Bounds) -> Hanging:
    """`box` is one of its places, which stands in for what the mark leaves blank."""
    piece, hold = Piece(mark, settings), _hold(mark, box)
    length, weight = mark.length_mm or 2 * hypot(*box.arms[0]), if_known(lambda: piece.weight)
    situation = Situation(piece, Phase.ERECTION, hold)
    beta_a = dynamic_coefficient(Phase.ERECTION, is_adverse(piece))
    groups = if_known(lambda: situation.groups)
    if hold is Hold.STANDING:
        head = groups[1] if groups else (length,)
        return Hanging(hold, weight, length, head, 0, UPRIGHT, 1, beta_a, assumed=groups is None)
    near, far = groups or ((USUAL_OVERHANG * length,), ((1 - USUAL_OVERHANG) * length,))
    rows = 1 if hold is Hold.ON_EDGE else rows_of(piece) if groups else 2 if is_wide(piece) else 1
    across = 0 if rows == 1 else max(2 * (hypot(*box.arms[1]) - (piece.rigging.side_distance_mm or 0)), 1)
    diagram = if_known(lambda: situation.diagram)
    share = max(force for _, force in diagram.reactions) / diagram.loading.total if diagram else 0.5
    # Of four legs that are not equalised, two may carry it all.
    share /= rows if piece.rigging.equalised else 1
    angle = situation.sling_angle
    return Hanging(
        hold, weight, length, (*near, *far), across, angle or USUAL_ANGLE, share, beta_a, not (groups and angle)
    )


def _hold(mark: Mark, box: Bounds) -> Hold:
    if mark.final_posture is Posture.ON_END:
        return Hold.STANDING
    is_wall = mark.kind is Kind.PANEL and abs(box.arms[2][2]) < hypot(*box.arms[2]) / 2
    return Hold.ON_EDGE if is_wall or mark.final_posture is Posture.ON_EDGE else Hold.SLINGS
