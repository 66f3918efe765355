"""A lifting device cast into a piece, and its checks there."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from precast.calc.checks import Check
from precast.calc.text import Text
from precast.calc.units import CM, Quantity
from precast.codes.nbr6118.concrete import design_strength, design_tensile_strength, mean_tensile_strength
from precast.codes.nbr9062 import lifting
from precast.codes.nbr9062.lifting import Device
from precast.design.description.rigging import Loop
from precast.design.handling import devices
from precast.design.handling.seats import Seat
from precast.design.handling.situations import Situation
from precast.design.verifying import METHOD, Figures, Unknown, Verifier, known


@dataclass(frozen=True)
class Insert:
    """A device at work. A hole's embedment is the depth of its centre. `keys` name the loop and the embedment."""

    situation: Situation
    given: Loop | None
    embedment: float | None
    force: Callable[[], float]
    angle: Callable[[], float]
    seat: Callable[[], Seat]
    keys: tuple[str, str] = ("loop", "loop_embedment_mm")

    @property
    def loop(self) -> Loop:
        return known(self.given, self.keys[0])

    @property
    def depth(self) -> float:
        return known(self.embedment, self.keys[1])

    def resistance(self) -> float:
        piece, loop = self.situation.piece, self.loop
        if loop.material is not Device.HOLE:
            return devices.steel_resistance(loop, piece.regime, piece.settings)
        fcj, gamma_c, size = piece.strength(self.situation.phase), piece.regime.gamma_c, devices.diameter_of(loop)
        f_ctd = design_tensile_strength(mean_tensile_strength(fcj), gamma_c)
        over = max(self.depth - size / 2, 0)
        return lifting.hole_resistance(design_strength(fcj, gamma_c), f_ctd, size, piece.shape.web_width, over)

    def check_concrete(self, verify: Verifier) -> list[Check]:
        """What depends on the concrete's strength."""
        piece, phase = self.situation.piece, self.situation.phase
        if self.given is None or self.given.material not in devices.UNBONDED:
            return [verify(lifting.BOND, self._bond)]
        if self.given.material is not Device.ANCHOR:
            return []
        anchor = partial(devices.anchor_of, self.given, piece.settings)
        return [verify(lifting.ANCHOR_CONCRETE, lambda: (anchor().least_strength_mpa, piece.strength(phase)))]

    def check_details(self, verify: Verifier) -> list[Check]:
        material = devices.check_material(verify, self.given)
        if self.given is not None and self.given.material is Device.CLAMP:
            return material
        return [*material, verify(lifting.FIT, self._fit), verify(lifting.SPLITTING, self._splitting)]

    def _bond(self) -> Figures:
        piece = self.situation.piece
        fcj = piece.strength(self.situation.phase)
        return devices.bond_length(self.loop, self.force(), fcj, piece.regime, piece.settings.loops), self.depth

    def _fit(self) -> Figures:
        piece, loop = self.situation.piece, self.loop
        _, depth, end = self.seat()
        if loop.material is Device.ANCHOR:
            return devices.anchor_of(loop, piece.settings).length_mm, max(depth - piece.cover, 0)
        if loop.material is Device.HOLE:
            return self.depth + devices.diameter_of(loop) / 2, max(depth - piece.cover, 0)
        steepest = max(self.angle(), lifting.LEAST_SLING_ANGLE)
        return self.depth, max(lifting.longest_leg(depth, end, piece.cover, steepest), 0)

    def _splitting(self) -> Figures:
        piece, loop = self.situation.piece, self.loop
        side, _, end = self.seat()
        if loop.material is Device.ANCHOR:
            return devices.anchor_of(loop, piece.settings).least_edge_mm, min(side, end)
        known(piece.mark.stirrups, "stirrups")
        size, factor = devices.diameter_of(loop), piece.settings.loops.side_distance
        needed = lifting.least_side_distance(factor, size, loop.bundle)
        room = end if loop.material is Device.HOLE else side
        if room < needed:
            sizes = {"room": Quantity(room, CM), "needed": Quantity(needed, CM)}
            raise Unknown(METHOD, Text("At {room} from a face, under {needed}, splitting needs its own check", **sizes))
        return needed, room
