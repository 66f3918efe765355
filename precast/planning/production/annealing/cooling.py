"""One cooling of up to two shares of the plant, side by side, which meet after each round to divide the concrete."""

from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from time import monotonic

import numpy as np
from numpy.typing import NDArray

from precast.planning.production.annealing.compiler import Loop
from precast.planning.production.annealing.share import Share
from precast.planning.production.effort import Effort, Stage
from precast.planning.production.shop import LATENESS_WEIGHT, ROUNDING_M3

FEWEST_ROUNDS, MOST_ROUNDS = 12, 100
MOVES_A_CALL = 2000
COOLING = 1 / 30
QUENCH_FROM = 0.95
FIRST_LATENESS_WEIGHT = 0.1


@dataclass(frozen=True)
class Cooling:
    """Each share tries `moves`, or as many as it can in `seconds`. `concrete` is what the rest of the plant leaves."""

    loop: Loop
    shares: Sequence[Share]
    concrete: NDArray[np.float64]
    heat: float
    moves: int
    seconds: float

    def run(self, cores: Executor, effort: Effort) -> None:
        began, rounds = monotonic(), min(max(self.moves // MOVES_A_CALL, FEWEST_ROUNDS), MOST_ROUNDS)
        for number in range(rounds):
            if monotonic() > began + self.seconds:
                break
            effort.report(Stage.SEARCHING, effort.spent)
            progress = number / (rounds - 1)
            for share in self.shares:
                self._divide_concrete(share, progress)
                self._set_prices(share, progress)
            until = began + self.seconds * (number + 1) / rounds
            list(cores.map(partial(self._anneal, moves=self.moves // rounds, until=until), self.shares))

    def _anneal(self, share: Share, moves: int, until: float) -> None:
        for done in range(0, moves, MOVES_A_CALL):
            if monotonic() > until:
                break
            self.loop(share.state, min(MOVES_A_CALL, moves - done), done == 0)

    def _divide_concrete(self, share: Share, progress: float) -> None:
        """Each share may count on all that is spare, until near the end, when both must not take it at once."""
        others = [other.days["poured"] for other in self.shares if other.group != share.group]
        limit = self.concrete - sum(others)
        if others and progress > 0.8:
            limit -= (limit - share.days["poured"]).clip(0) / 2
        share.days["limit"] = limit.clip(0)

    def _set_prices(self, share: Share, progress: float) -> None:
        """Lateness and overflow start cheap, so that the search can pass through them, and grow where they last."""
        price, pieces, days = share.shop.problem.costs, share.pieces, share.days
        day = share.pours["day"][pieces["pour"]]
        late, overflowing = day > pieces["deadline"], days["poured"] > days["limit"] + ROUNDING_M3
        share.note_trouble(np.flatnonzero((late & (pieces["release"] <= pieces["deadline"])) | overflowing[day]))

        weight = FIRST_LATENESS_WEIGHT * (LATENESS_WEIGHT / FIRST_LATENESS_WEIGHT) ** min(progress / 0.9, 1) ** 2
        dearest = LATENESS_WEIGHT * price.late_piece_day
        pieces["late"] = (pieces["late"] * np.where(late, 2, 0.9)).clip(weight * price.late_piece_day, dearest)

        forbidding = 1000 * (dearest + self.heat)
        overflow = share.state["overflow"][0] * (1.25 if overflowing.any() else 0.95)
        share.set(
            temperature=self.heat * COOLING**progress * (0.1 if progress >= QUENCH_FROM else 1),
            overflow=forbidding if progress > 0.8 else min(max(overflow, self.heat / 10), forbidding),
            pour=price.pour,
            changeover=price.changeover,
            stock=price.stock_m3_day,
            moved=price.moved_piece if share.shop.homes else 0,
        )
