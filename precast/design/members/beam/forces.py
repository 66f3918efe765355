"""A beam's moments and shears, from a linear analysis of its gross sections."""

from collections.abc import Container, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from precast.calc.rules import worked
from precast.calc.units import KN, KN_PER_M, KNM
from precast.codes.editions import Edition, Profile
from precast.codes.nbr6118.actions import REINFORCED_CONCRETE
from precast.codes.nbr6118.beams import ZERO_MOMENT_SHARES
from precast.design.members.beam.description import Beam
from precast.mechanics.beams import Loading, Point, Spread
from precast.mechanics.continuous import Continuous, End, Figures

INTERVALS = 80
BESIDE = 1e-4
NOISE = 1e-3 * KNM


class Reaction(NamedTuple):
    """Characteristic, with every span loaded."""

    dead: float
    live: float


class Envelope(NamedTuple):
    """The greatest and least of a figure at each station. Each is an array for each span."""

    high: list[Figures]
    low: list[Figures]

    def size(self, span: int) -> Figures:
        return np.maximum(self.high[span], -self.low[span])

    def sagging(self, span: int) -> float:
        return _beyond_noise(self.high[span].max())

    def hogging(self, support: int) -> float:
        return _beyond_noise(-(self.low[support][0] if support < len(self.low) else self.low[-1][-1]))


class Forces:
    def __init__(self, beam: Beam) -> None:
        self.beam, self.spans = beam, range(len(beam.spans))
        self.rules: Edition = beam.code.rules(beam.fck_mpa, beam.fyk_mpa, beam.aggregate)
        self.whole = Profile(beam.b_mm, beam.h_mm, beam.bf_mm or 0, beam.hf_mm or 0)
        with worked(False):
            self.profiles = [self.effective(span) for span in self.spans]
        self.dead = self.solved(1, 0)

    def effective(self, span: int) -> Profile:
        """The section, with as much of its flange as counts."""
        beam, whole = self.beam, self.whole
        if not whole.overhangs:
            return Profile(whole.b, whole.h)
        bent_ends = sum(not beam.is_pinned_end(support) for support in (span, span + 1))
        share = 2 if beam.is_cantilever(span) else ZERO_MOMENT_SHARES[bent_ends]
        overhang = self.rules.flange_overhang(share * beam.spans[span].length_mm, (whole.b_f - whole.b) / 2)
        return Profile(whole.b, whole.h, whole.b + 2 * overhang, whole.h_f)

    def loading(self, span: int, g: float, q: float) -> Loading:
        """With its dead loads times `g` and its live loads times `q`."""
        given = self.beam.spans[span]
        length, own = given.length_mm, REINFORCED_CONCRETE * self.whole.area * self.beam.own_weight
        spread = [Spread(0, length, g * own + (g * given.dead_kn_per_m + q * given.live_kn_per_m) * KN_PER_M)]
        spread += [
            Spread(p.start_mm, p.end_mm, (g * p.dead_kn_per_m + q * p.live_kn_per_m) * KN_PER_M) for p in given.patches
        ]
        points = (Point(min(p.at_mm, length), (g * p.dead_kn + q * p.live_kn) * KN) for p in given.points)
        return Loading(length, tuple(load for load in spread if load.intensity), tuple(points))

    def solved(
        self, g: float, q: float, live_on: Container[int] | None = None, stiffnesses: Sequence[float] = ()
    ) -> Continuous:
        loadings = [self.loading(span, g, q if live_on is None or span in live_on else 0) for span in self.spans]
        return Continuous(loadings, stiffnesses or [profile.inertia for profile in self.profiles], self.beam.ends)

    @property
    def reactions(self) -> tuple[Reaction, ...]:
        return tuple(map(Reaction, self.dead.reactions, self.solved(0, 1).reactions))

    @cached_property
    def stations(self) -> list[Figures]:
        """From each span's start: evenly spread, at the supports' faces, and to each side of a point load."""
        found = []
        for span, given in enumerate(self.beam.spans):
            marked = [point.at_mm + side for point in given.points for side in (-BESIDE, BESIDE)]
            marked += [face - self.beam.axes[span] for face in self.beam.faces(span)]
            places = np.concatenate([np.linspace(0, given.length_mm, INTERVALS + 1), marked])
            found.append(np.unique(places.clip(BESIDE, given.length_mm - BESIDE)))
        return found

    def places(self, span: int) -> Figures:
        return self.stations[span] + self.beam.axes[span]

    @cached_property
    def _live_cases(self) -> list[Continuous]:
        cases = [[span] for span in self.spans] if self.beam.patterns else [list(self.spans)]
        return [self.solved(0, 1, case) for case in cases]

    @cached_property
    def _moments(self) -> list[Figures]:
        """For each span, a row for the dead load and one for each case of live load."""
        cases = self.dead, *self._live_cases
        return [np.array([case.moments(span, self.stations[span]) for case in cases]) for span in self.spans]

    def in_service(self, psi: float) -> Envelope:
        return _envelope(self._moments, 1, psi)

    @cached_property
    def elastic(self) -> Envelope:
        return _envelope(self._moments, *self.rules.factors[2:])

    @cached_property
    def moments(self) -> Envelope:
        """For design: with the code's floor on sagging, and its moment at the ends."""
        high, low = list(self.elastic.high), list(self.elastic.low)
        if self.rules.has_sagging_floor and len(self.spans) > 1:
            for span in self.spans:
                ends = self.beam.ends
                alone = self._alone(
                    span, ends[0] if span == 0 else End.FIXED, ends[1] if span == self.spans[-1] else End.FIXED
                )
                high[span] = np.maximum(high[span], alone.moments(0, self.stations[span]))
        for span, moment, nearness in self._end_effects():
            low[span] = low[span] - moment * nearness
        return Envelope(high, low)

    @cached_property
    def shears(self) -> Envelope:
        cases = self.dead, *self._live_cases
        rows = [np.array([case.shears(span, self.stations[span]) for case in cases]) for span in self.spans]
        high, low = _envelope(rows, *self.rules.factors[2:])
        for (span, moment, nearness), side, sign in zip(self._end_effects(), (high, low), (1, -1), strict=True):
            side[span] = side[span] + sign * moment / self.beam.spans[span].length_mm * (nearness > 0)
        return Envelope(high, low)

    def torque(self, span: int) -> float:
        return max(self.rules.factors[2:]) * (self.beam.spans[span].torque_knm * KNM)

    def end_moment(self, support: int) -> float:
        """The design moment for the top steel at an end that is analysed as pinned."""
        if not self.beam.is_pinned_end(support):
            return 0
        span, columns = min(support, self.spans[-1]), self.beam.seats[support].columns_mm3 or 0
        fixed = -self._alone(span, End.FIXED, End.FIXED).support_moments[support - span] if columns else 0
        r_beam = self.profiles[span].inertia / self.beam.spans[span].length_mm
        return self.rules.end_moment(fixed, self.elastic.sagging(span), columns, r_beam)

    @cached_property
    def end_moments(self) -> tuple[float, float]:
        with worked(False):
            return self.end_moment(0), self.end_moment(len(self.spans))

    @property
    def lifted(self) -> list[int]:
        """The supports that the beam pulls up."""
        rows = np.array([case.reactions for case in (self.dead, *self._live_cases)])
        least = _envelope([rows], *self.rules.factors[2:]).low[0]
        return [support for support, reaction in enumerate(least) if reaction < -1]

    def is_reversed(self, span: int) -> bool:
        """By an upward load: a cantilever sags, or a span hogs more inside than at the support on that side."""
        low = self.moments.low[span]
        if self.beam.is_cantilever(span) and self.moments.sagging(span):
            return True
        crest = int(low.argmax())
        return any(side.min() < min(side[0], 0) - NOISE for side in (low[: crest + 1], low[crest:][::-1]))

    def _end_effects(self) -> list[tuple[int, float, Figures]]:
        """An end's moment fades to nothing at the middle of its span."""
        first, last = (self.stations[span] / self.beam.spans[span].length_mm for span in (0, -1))
        near, far = self.end_moments
        return [(0, near, np.maximum(1 - 2 * first, 0)), (-1, far, np.maximum(2 * last - 1, 0))]

    def _alone(self, span: int, near: End, far: End) -> Continuous:
        return Continuous([self.loading(span, *self.rules.factors[2:])], [1], (near, far))


def _envelope(rows: Sequence[Figures], gamma_g: float, gamma_q: float) -> Envelope:
    """Where the dead load helps, it is not factored."""
    high = [np.maximum(gamma_g * row[0], row[0]) + gamma_q * np.maximum(row[1:], 0).sum(axis=0) for row in rows]
    low = [np.minimum(gamma_g * row[0], row[0]) + gamma_q * np.minimum(row[1:], 0).sum(axis=0) for row in rows]
    return Envelope(high, low)


def _beyond_noise(moment: float) -> float:
    return float(moment) if moment > NOISE else 0
