"""The frame as it stands at one time, for the solver: its members, and its characteristic loads case by case."""

from collections.abc import Collection
from dataclasses import replace
from math import inf
from typing import NamedTuple

from precast.calc.errors import BadInput
from precast.calc.rules import take_steps
from precast.calc.text import Text
from precast.calc.units import KN, KN_PER_M, KNM_PER_RAD
from precast.codes.nbr6118 import sway
from precast.codes.nbr6118.sway import Sideways
from precast.design.frame.joints import Joint, Place
from precast.design.frame.members import Girder, Members, Post
from precast.mechanics.frames import Loads, Member, PlaneFrame

RIGHT, LEFT = 1, -1


class Lean(NamedTuple):
    """The characteristic moments at the base that decide what acts sideways, and the angle that is then taken."""

    action: Sideways
    theta_a: float
    wind_moment: float
    lean_moment: float


class Model:
    """`stage` is the number of storeys whose beams are in place during erection, or None once all is finished."""

    def __init__(self, members: Members, stage: int | None = None) -> None:
        frame = self.given = members.frame
        self.stage = stage
        self.top = len(frame.storeys_mm) if stage is None else stage
        self._joined = self.top if stage is None else stage - (frame.open_storeys or stage)
        self.posts = [post for post in members.posts if post.first <= self.top + 1]
        self.girders = [girder for girder in members.girders if girder.span.storey <= self.top]
        places = sorted({(post.storey - down, post.line) for post in self.posts for down in (0, 1)})
        self.nodes = {(line, level): index for index, (level, line) in enumerate(places)}
        # Each joint that carries moment, with its member's index.
        self.joints = [
            (index, joint)
            for index, girder in enumerate(self.girders, len(self.posts))
            for joint in girder.joints
            if joint.R_sec and joint.place.storey <= self._joined
        ]
        self._loose = self.frame([joint.place for _, joint in self.joints], fixed_bases=True)
        self.permanent = self._permanent()
        self.lean, self.steps = self._lean(), take_steps()

    def frame(
        self, pins: Collection[Place] = (), *, rigid: bool = False, uncracked: bool = False, fixed_bases: bool = False
    ) -> PlaneFrame:
        """`pins` are joints to let go of, and `rigid` fixes every other that carries moment."""

        def spring(joint: Joint) -> float:
            if not joint.R_sec or joint.place in pins or joint.place.storey > self._joined:
                return 0
            return inf if rigid else joint.R_sec

        def column(post: Post) -> Member:
            EI = post.EI_uncracked if uncracked else post.EI if self.stage is None else post.EI_at_erection
            return Member(self.nodes[post.line, post.storey - 1], self.nodes[post.line, post.storey], post.body.EA, EI)

        def beam(girder: Girder) -> Member:
            start, end = (self.nodes[joint.line, girder.span.storey] for joint in girder.joints)
            EI, springs = girder.EI_uncracked if uncracked else girder.EI, tuple(map(spring, girder.joints))
            return Member(start, end, girder.body.EA, EI, (springs[0], springs[1]), girder.arms)

        xs, levels = self.given.xs, self.given.levels
        bases = {post.line: post.given.base_knm_per_rad for post in self.posts if post.storey == 1}
        return PlaneFrame(
            [(xs[line], levels[level]) for line, level in self.nodes],
            [*map(column, self.posts), *map(beam, self.girders)],
            {self.nodes[line, 0]: inf if k is None or fixed_bases else k * KNM_PER_RAD for line, k in bases.items()},
        )

    def live(self, pattern: int | None = None) -> Loads:
        """A pattern of 0 or 1 loads every other beam, as on a chessboard."""
        if self.stage is not None:
            return self._loose.no_loads()
        loads, turn = self._on_columns("live_kn"), dict.fromkeys(range(self.top + 1), 0)
        for index, girder in enumerate(self.girders, len(self.posts)):
            storey = girder.span.storey
            turn[storey] += 1
            loads.line[index] = -girder.live * (pattern in (None, (storey + turn[storey]) % 2))
        return loads

    def uplift(self) -> Loads:
        loads = self._loose.no_loads()
        if self.stage is None:
            loads.line[len(self.posts) :] = [(each.given.uplift_kn_per_m or 0) * KN_PER_M for each in self.girders]
        return loads

    def wind(self, side: int) -> Loads:
        loads, given = self._loose.no_loads(), self.given
        for index, post in enumerate(self.posts):
            if self.stage is not None:
                loads.line[index] = -side * (given.erection_wind_kn_per_m or 0) * KN_PER_M
                continue
            lines = [side * other.line for other in self.posts if other.storey == post.storey]
            if side * post.line == min(lines):
                loads.line[index] -= side * (given.windward_kn_per_m or 0) * KN_PER_M
                force = given.wind_kn[post.storey - 1] * KN if given.wind_kn else 0
                loads.nodal[self.nodes[post.line, post.storey], 0] = side * force
            if side * post.line == max(lines):
                loads.line[index] -= side * (given.leeward_kn_per_m or 0) * KN_PER_M
        return loads

    def sideways(self, side: int) -> Loads:
        """The wind, the out-of-plumb, or their sum."""
        if self.lean.action is Sideways.WIND:
            return self.wind(side)
        leaning = side * self.lean.theta_a * self._tipped()
        return leaning if self.lean.action is Sideways.LEAN else leaning + self.wind(side)

    def overturning(self, loads: Loads) -> float:
        return abs(float(self._loose.lumped(loads)[:, 0] @ self._loose.nodes[:, 1]))

    def _tipped(self) -> Loads:
        """All the vertical loads, turned to act to the right."""
        loads = self._loose.no_loads()
        loads.nodal[:, 0] = -self._loose.lumped(self.permanent + self.live())[:, 1]
        return loads

    def _lean(self) -> Lean:
        wind, tipped = self.overturning(self.wind(RIGHT)), self.overturning(self._tipped())
        if not (wind or tipped or self.stage is not None):
            raise BadInput(Text("The frame has no load at all"))
        if not self.girders:
            moment = sway.LONE_COLUMN_LEAN * tipped
            return Lean(sway.sideways_action(wind, moment), sway.LONE_COLUMN_LEAN, wind, moment)
        theta_1, lines = sway.column_lean(self.given.levels[self.top]), len(self.given.xs)
        theta_a = sway.frame_lean(theta_1, lines)
        action, moment = sway.sideways_action(wind, theta_a * tipped), theta_a * tipped
        if action is Sideways.LEAN:
            theta_a = sway.frame_lean(sway.lean_alone(theta_1), lines)
        return Lean(action, theta_a, wind, moment)

    def _on_columns(self, key: str) -> Loads:
        loads = self._loose.no_loads()
        for load in self.given.loads:
            force = getattr(load, key) * KN
            for line, storey in self.given.places_of(load):
                if storey <= self.top:
                    loads.nodal[self.nodes[line, storey]] -= 0, force, force * load.eccentricity_mm
        return loads

    def _permanent(self) -> Loads:
        """A joint takes no moment from what its beam carried before it was made."""
        loads, early = self._on_columns("dead_kn"), self._loose.no_loads()
        for post in self.posts:
            ends = [self.nodes[post.line, post.storey - down] for down in (0, 1)]
            loads.nodal[ends, 1] -= post.body.weight * self.given.storeys_mm[post.storey - 1] / 2
        for index, girder in enumerate(self.girders, len(self.posts)):
            stated = girder.given.early_load_kn_per_m
            early.line[index] = -girder.body.weight - (stated or 0) * KN_PER_M
            is_all_there = self.stage is None or stated is None or girder.span.storey <= self._joined
            loads.line[index] = -girder.body.weight - girder.dead if is_all_there else early.line[index]
        return replace(loads, slack=self._loose.solve(early).openings)
