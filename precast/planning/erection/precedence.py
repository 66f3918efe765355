"""Which pieces must stand before which: supports, and whatever would otherwise be roofed in."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import product

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from precast.design.survey.resting import TOUCHING
from precast.planning.erection.problem import OVERLAP, Member

Links = Mapping[int, Sequence[int]]
SIGNS = np.array(list(product((-1, 1), repeat=3)))


def corners_of(members: Sequence[Member]) -> np.ndarray:
    """Each box's eight corners in plan, as complex numbers."""
    centres = np.array([complex(*member.box.centre[:2]) for member in members])
    arms = np.array([[complex(x, y) for x, y, _ in member.box.arms] for member in members])
    corners: np.ndarray = centres[:, None] + arms @ SIGNS.T
    return corners


def covers_of(members: Sequence[Member]) -> dict[int, list[int]]:
    """For each piece, those that lie above it, and so in the way of the hook."""
    corners = corners_of(members)
    hulls = shapely.convex_hull(shapely.multipoints(np.stack([corners.real, corners.imag], axis=-1)))
    # A wall is thinner than the overlap, yet it cannot be lowered through a slab.
    thickness = 2 * shapely.area(hulls) / np.maximum(shapely.length(hulls), 1)
    outlines = shapely.buffer(hulls, -np.minimum(OVERLAP / 2, thickness / 4), join_style="mitre")
    lower, upper = shapely.STRtree(outlines).query(outlines, predicate="intersects")
    bottoms, tops = (np.array(levels) for levels in zip(*((m.box.bottom, m.box.top) for m in members), strict=True))
    above = (tops[lower] <= bottoms[upper] + TOUCHING) & (bottoms[lower] + TOUCHING < bottoms[upper])
    found = defaultdict(list)
    for low, high in zip(lower[above].tolist(), upper[above].tolist(), strict=True):
        found[members[low].id].append(members[high].id)
    return found


def rings_of(links: Links) -> dict[int, int]:
    """A number for each piece, shared by those that wait for one another."""
    index = {key: number for number, key in enumerate(links)}
    pairs = np.array([(index[key], index[other]) for key in links for other in links[key]], dtype=int).reshape(-1, 2)
    graph = coo_array((np.ones(len(pairs)), pairs.T), shape=(len(index), len(index)))
    return dict(zip(index, connected_components(graph, connection="strong")[1].tolist(), strict=True))


def reversed_links(links: Links) -> dict[int, list[int]]:
    found: dict[int, list[int]] = {key: [] for key in links}
    for key, others in links.items():
        for other in others:
            found[other].append(key)
    return found


def followers(carried: Links, covers: Links) -> dict[int, list[int]]:
    """What must come after each piece. Where a cover is also needed to hold it, the support wins."""
    both = {key: [*carried[key], *(other for other in covers.get(key, ()) if other in carried)] for key in carried}
    ring = rings_of(both)
    return {key: sorted({*carried[key], *(other for other in both[key] if ring[other] != ring[key])}) for key in both}


def resting_on(keys: Iterable[int], carried: Links) -> set[int]:
    """All that these pieces carry, directly or not."""
    found, waiting = set[int](), list(keys)
    while waiting:
        new = [other for other in carried[waiting.pop()] if other not in found]
        found.update(new)
        waiting += new
    return found
