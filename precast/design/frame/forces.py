"""The design forces that can govern a column's mark, and its buckling length in the frame's plane."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from precast.calc.units import KN, KNM
from precast.design.description.forces import ColumnForces
from precast.design.frame.delivery import BUCKLING_KEYS, Delivery
from precast.design.frame.description import NAME_ENDS, Method
from precast.design.frame.members import Post
from precast.design.frame.model import Model
from precast.design.frame.states import State

SHARES = np.linspace(0, 1, 21)


class Cut(NamedTuple):
    """One section of a column under one combination. Compression is positive, and the others have no sign."""

    N: float
    M: float
    V: float
    combination: str
    post: Post
    is_foot: bool


def cuts_of(state: State) -> Iterator[Cut]:
    """At each column's lower end and at its greatest moment, storey by storey."""
    for case in state.cases:
        if (response := case.response) is None:
            continue
        moments, shears = np.abs(response.moments_at(SHARES)), np.abs(response.shears_at(SHARES))
        for index, post in enumerate(state.model.posts):
            weight = case.combination.g * post.body.weight * response.frame.lengths[index]
            for at in {0, int(moments[index].argmax())}:
                N = weight * (0.5 - SHARES[at]) - response.tension[index]
                figures = float(N), float(moments[index, at]), float(shears[index].max())
                yield Cut(*figures, case.combination.name, post, at == 0 and post.storey == 1)


def column_deliveries(states: Sequence[State]) -> dict[str, Delivery]:
    cuts = [cut for state in states for cut in cuts_of(state)]
    least: dict[str, dict[str, float]] = {}
    for state in states:
        for post in state.model.posts:
            if post.given.mark:
                own, key = least.setdefault(post.given.mark, {}), BUCKLING_KEYS[post.given.turned]
                own[key] = max(own.get(key, 0), round(buckling_length(state.model, post)))
    frame_name = states[0].model.given.name
    return {
        name: Delivery(mark=name, least=lengths, forces=tuple(_row(frame_name, cut) for cut in _kept(cuts, name)))
        for name, lengths in least.items()
    }


def buckling_length(model: Model, post: Post) -> float:
    """Between the beams that hold it. A cantilever's is twice its length, unless a second-order analysis covers it."""
    levels = model.given.levels
    top = max(other.storey for other in model.posts if other.line == post.line)
    held = {joint.place.storey for girder in model.girders for joint in girder.joints if joint.line == post.line}
    below = max((storey for storey in held if storey < post.storey), default=0)
    above = min((storey for storey in held if storey >= post.storey), default=top)
    fixed = max((joint.place.storey for _, joint in model.joints if joint.line == post.line), default=0)
    if post.storey > fixed and model.stage is None and model.given.method is Method.AMPLIFIER:
        return 2 * (levels[top] - levels[fixed])
    return levels[above] - levels[below]


def _kept(cuts: Sequence[Cut], mark_name: str) -> list[Cut]:
    """Those that can govern the mark or its socket, in each of its planes."""
    kept: list[Cut] = []
    for turned in (False, True):
        own = [cut for cut in cuts if (cut.post.given.mark, cut.post.given.turned) == (mark_name, turned)]
        for some in (own, [cut for cut in own if cut.is_foot], [cut for cut in own if cut.N < 0]):
            kept += [*_outermost(some), max(some, key=lambda cut: round(cut.V))] if some else []
    return list({(round(cut.N), round(cut.M / 1e3), cut.post.given.turned): cut for cut in kept}.values())


def _outermost(cuts: Sequence[Cut]) -> list[Cut]:
    """The upper convex hull in N and M: a section that resists these resists every cut under them."""
    greatest = {round(cut.N, -1): cut for cut in sorted(cuts, key=lambda cut: round(cut.M))}
    hull: list[Cut] = []
    for _, cut in sorted(greatest.items()):
        for a, b in reversed(list(pairwise(hull))):
            if (b.M - a.M) * (cut.N - a.N) > (cut.M - a.M) * (b.N - a.N):
                break
            hull.pop()
        hull.append(cut)
    return hull


def _row(frame_name: str, cut: Cut) -> ColumnForces:
    name = f" {NAME_ENDS} ".join([frame_name, cut.combination, f"{cut.post.line}/{cut.post.storey}"])
    axis = "y" if cut.post.given.turned else "x"
    figures = {"nd_kn": cut.N / KN, f"m{axis}d_knm": cut.M / KNM, f"v{axis}d_kn": cut.V / KN}
    return ColumnForces.read({"name": name} | {key: round(figure, 2) for key, figure in figures.items()})
