"""Where a crane could stand: a lattice of spots along the building's own axes. A set of spots is an integer's bits."""

import cmath
from collections.abc import Mapping, Sequence
from math import degrees, pi, sqrt

import numpy as np
import shapely

from precast.calc.units import M
from precast.planning.erection.plans import Station
from precast.planning.erection.precedence import corners_of
from precast.planning.erection.problem import HALF_ROAD, Job
from precast.planning.erection.reach import SPARE, Band, Rig

FINEST_PITCH = 1 * M
MOST_SPOTS = 12_000
PATCH = 20 * M
WAY_OUT = 1000 * M


def bits_of(flags: np.ndarray) -> int:
    return int.from_bytes(np.packbits(flags, bitorder="little").tobytes(), "little")


class Ground:
    """`reach` is the furthest that any crane can place any of the pieces."""

    def __init__(self, job: Job, reach: float) -> None:
        members = list(job.members.values())
        self.index = {member.id: number for number, member in enumerate(members)}
        turns = sum(member.box.heading**4 for member in members)
        self.turn = cmath.rect(1, round(cmath.phase(turns) / 4, 6))
        corners = corners_of(members) / self.turn
        self.centres = corners.mean(axis=1)
        self.spots = _lattice(self.centres, reach)
        self._lows = np.array([corners.real.min(axis=1), corners.imag.min(axis=1)])
        self._highs = np.array([corners.real.max(axis=1), corners.imag.max(axis=1)])
        self._in_the_way = np.array([member.box.top > job.ground for member in members])
        self._places = np.array([self.spots.real, self.spots.imag])
        self._lanes = [np.unique(self._places[1 - axis], return_inverse=True) for axis in (0, 1)]
        self._forbidden = [shapely.Polygon(area.outline) for area in job.method.forbidden]
        self._crowding: dict[float, list[np.ndarray]] = {}
        self._allowed: dict[float, int] = {}

    def allowed(self, clearance: float) -> int:
        if clearance not in self._allowed:
            turned = self.spots * self.turn
            points, near = shapely.points(turned.real, turned.imag), np.zeros(len(turned), dtype=bool)
            for area in self._forbidden:
                near |= shapely.dwithin(area, points, clearance + SPARE)
            self._allowed[clearance] = bits_of(~near)
        return self._allowed[clearance]

    def within(self, key: int, bands: Sequence[Band]) -> int:
        radii, inside = np.abs(self.spots - self.centres[self.index[key]]), np.zeros(len(self.spots), dtype=bool)
        for nearest, furthest, _ in bands:
            inside |= (nearest <= radii) & (radii <= furthest)
        return bits_of(inside)

    def free(self, standing: np.ndarray, clearance: float) -> int:
        """The spots that leave the crane its room among the `standing` pieces, and a straight way out."""
        clear = np.any(self._exits(standing), axis=0)
        crowding = self._crowded_by(clearance)
        if blocking := [crowding[number] for number in np.flatnonzero(standing & self._in_the_way).tolist()]:
            clear[np.concatenate(blocking)] = False
        return bits_of(clear)

    def best(self, among: int, served: Mapping[int, int], worth: Mapping[int, float]) -> int:
        """The spot from which most is lifted, and of those the one nearest to its furthest piece."""
        size = (len(self.spots) + 7) // 8
        packed = np.frombuffer(b"".join(bits.to_bytes(size, "little") for bits in (among, *served.values())), np.uint8)
        columns = np.flatnonzero(packed[:size])
        flags = np.unpackbits(packed.reshape(-1, size)[:, columns], axis=1, bitorder="little")
        spots = (columns[:, None] * 8 + np.arange(8)).ravel()
        gains = np.array([worth[key] for key in served], dtype=np.float32) @ flags[1:] * flags[0]
        tied = np.flatnonzero(gains >= gains.max() * (1 - 1e-5))[:500]
        centres = self.centres[[self.index[key] for key in served]]
        furthest = (np.abs(centres[:, None] - self.spots[spots[tied]]) * flags[1:, tied]).max(axis=0)
        return int(spots[tied[furthest.argmin()]])

    def station(self, rig: Rig, spot: int, standing: np.ndarray) -> Station:
        """It leaves by the open way that leads most directly from the building, past forbidden areas if it can."""
        start, outward = self.spots[spot], self.spots[spot] - self.centres.mean()
        ways = (1j**quarter for quarter in np.flatnonzero(self._exits(standing)[:, spot]).tolist())
        way = min(ways, key=lambda way: (self._areas_crossed(start, way), -(outward / way).real))
        place, heading = self.spots[spot] * self.turn, degrees(cmath.phase(way * self.turn) % (2 * pi))
        x, y = round(place.real), round(place.imag)
        return Station(crane=rig.crane.name, setup=rig.setup, x_mm=x, y_mm=y, exit_deg=round(heading, 5))

    def _areas_crossed(self, start: complex, way: complex) -> int:
        ends = (start * self.turn, (start + WAY_OUT * way) * self.turn)
        road = shapely.LineString([(end.real, end.imag) for end in ends])
        return sum(road.distance(area) < HALF_ROAD for area in self._forbidden)

    def _exits(self, standing: np.ndarray) -> np.ndarray:
        """For each quarter turn, the spots from which that way is open."""
        blocking = standing & self._in_the_way
        lows, highs, forward, backward = self._lows[:, blocking], self._highs[:, blocking], [], []
        for axis, (lanes, lane_of) in enumerate(self._lanes):
            aside = np.maximum(lows[1 - axis] - lanes[:, None], lanes[:, None] - highs[1 - axis])
            crossing = aside <= HALF_ROAD + SPARE
            forward.append(
                self._places[axis] > np.where(crossing, highs[axis], -np.inf).max(1, initial=-np.inf)[lane_of]
            )
            backward.append(self._places[axis] < np.where(crossing, lows[axis], np.inf).min(1, initial=np.inf)[lane_of])
        return np.array([*forward, *backward])

    def _crowded_by(self, clearance: float) -> list[np.ndarray]:
        if clearance not in self._crowding:
            room, found = clearance + SPARE, []
            starts, ends = np.searchsorted(self._places[0], (self._lows[0] - room, self._highs[0] + room))
            for start, end, low, high in zip(starts, ends, self._lows.T, self._highs.T, strict=True):
                near = self._places[:, start:end]
                gaps = np.maximum(np.maximum(low[:, None] - near, near - high[:, None]), 0)
                found.append(start + np.flatnonzero(np.hypot(*gaps) < room))
            self._crowding[clearance] = found
        return self._crowding[clearance]


def _lattice(centres: np.ndarray, reach: float) -> np.ndarray:
    """Only around the pieces, so that one that strayed far from the rest costs little. In order of X."""
    patches, around = np.unique(np.round(centres / PATCH)), reach + PATCH / 2
    width, depth = (float(np.ptp(each)) + 2 * reach for each in (centres.real, centres.imag))
    area = min(width * depth, len(patches) * (2 * around) ** 2)
    pitch = max(FINEST_PITCH, 100 * round(sqrt(area / MOST_SPOTS) / 100))
    steps = np.arange(-(around // pitch) - 1, around // pitch + 2)
    square = (steps[:, None] + 1j * steps).ravel()
    spots: np.ndarray = np.unique(np.round(patches * PATCH / pitch)[:, None] + square) * pitch
    for along, ends in ((np.real, centres.real), (np.imag, centres.imag)):
        spots = spots[(ends.min() - reach - pitch <= along(spots)) & (along(spots) <= ends.max() + reach + pitch)]
    return spots
