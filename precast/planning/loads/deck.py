"""Lays stacks out on one vehicle, and slides them until every axle is within its limit."""

from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum
from itertools import accumulate, permutations
from math import inf
from typing import NamedTuple

from precast.planning.loads.bodies import Body
from precast.planning.loads.stacks import Stack, stacked
from precast.planning.loads.vehicles import LoadRules, Vehicle

Group = list[Stack]
MOST_PERMUTED = 4
ROUNDING = 1e-6


class Permit(IntEnum):
    """Which of the road's limits may be passed."""

    NONE = 0
    SIZE = 1
    MASS = 2


class Spot(NamedTuple):
    stack: int
    level: int
    x: float
    y: float


class Layout(NamedTuple):
    """Each file runs from front to rear, as rows of stacks that lie side by side."""

    files: list[list[Group]]
    y: dict[Stack, float]


class Deck:
    def __init__(self, vehicle: Vehicle, rules: LoadRules, permit: Permit) -> None:
        self.vehicle, self.rules, self.permit, road = vehicle, rules, permit, rules.road
        lawful = permit is not Permit.MASS
        self.payload = min(vehicle.payload_kg, road.gross_of(vehicle) - vehicle.tare if lawful else inf)
        self.width = min(vehicle.deck_width_mm, road.width_mm)
        self.headroom = road.height_mm - vehicle.deck_height_mm
        spare_length = road.length_of(vehicle) - vehicle.length_mm
        self.reach = vehicle.deck_length_mm + min(vehicle.overhang_mm, inf if permit else spare_length)
        self._is_oversize = spare_length < 0 or vehicle.deck_width_mm > road.width_mm
        self._spare = [
            min(group.rating_kg or inf, road.on_axles(group.kind) if lawful else inf) - group.tare_kg
            for group in vehicle.axles
        ]

    def arrange(self, bodies: Sequence[Body]) -> list[Spot] | None:
        """A spot for each, given in the order of unloading, in stacks as low as can be. None if it finds no way."""
        mass = sum(body.mass for body in bodies)
        centres = self._centres(mass)
        if mass > self.payload or centres is None or not (self.permit or self._within_the_law(bodies)):
            return None
        found, before = None, 0
        for most in range(max(body.tiers for body in bodies), 0, -1):
            stacks = stacked(bodies, self.headroom, most, self.rules.out_of_line_mm)
            if sum(stack.length * min(stack.width, self.width) for stack in stacks) > self.reach * self.width:
                break
            if len(stacks) != before or not found:
                found = self._place(stacks, centres) or found
            before = len(stacks)
        return found

    def heap(self, bodies: Sequence[Body]) -> list[Spot]:
        """As near as it comes to an arrangement, whatever rule that breaks."""
        stacks = stacked(bodies, self.headroom, len(bodies), self.rules.out_of_line_mm)
        layout = next(self._layouts(stacks))
        front, rear = self._travel(layout, self.reach)
        share = 0.5 if all(front[stack] <= rear[stack] for stack in stacks) else 0
        return _spots({stack: x + share * (rear[stack] - x) for stack, x in front.items()}, layout.y)

    def _within_the_law(self, bodies: Sequence[Body]) -> bool:
        widest = self.rules.road.width_mm
        fits = all(body.width <= widest and body.batten + body.height <= self.headroom for body in bodies)
        return fits and not self._is_oversize

    def _centres(self, mass: float) -> tuple[float, float] | None:
        """The stretch of deck in which the load's centre overloads no axle, and lifts none."""
        places, kingpin = [group.position_mm for group in self.vehicle.axles], self.vehicle.kingpin_mm
        front, rear = places[0] if kingpin is None else kingpin, places[-1]
        on_front = self._spare[0]
        if kingpin is not None:
            to_drive = (kingpin - places[0]) / (places[1] - places[0])
            on_front = min(self._spare[1] / to_drive, self._spare[0] / (1 - to_drive) if to_drive < 1 else inf)
        first = rear - (rear - front) * min(on_front / mass, 1)
        last = front + (rear - front) * min(self._spare[-1] / mass, 1)
        return (first, last) if first <= last and min(self._spare) >= 0 else None

    def _place(self, stacks: list[Stack], centres: tuple[float, float]) -> list[Spot] | None:
        mass = sum(stack.mass for stack in stacks)
        balanced = [
            layout
            for layout in self._layouts(stacks)
            if abs(sum(stack.mass * y for stack, y in layout.y.items())) <= self.rules.off_axis_mm * mass
        ]
        no_needless_overhang = min(max(self.vehicle.deck_length_mm, *(stack.length for stack in stacks)), self.reach)
        for reach in dict.fromkeys((no_needless_overhang, self.reach)):
            for layout in balanced:
                front, rear = self._travel(layout, reach)
                if any(front[stack] > rear[stack] + ROUNDING for stack in stacks):
                    continue
                first, last = (sum(s.mass * (x[s] + s.centre) for s in stacks) / mass for x in (front, rear))
                low, high = max(first, centres[0]), min(last, centres[1])
                if low <= high + ROUNDING:
                    share = ((low + high) / 2 - first) / (last - first) if last - first > ROUNDING else 0
                    return _spots({s: front[s] + share * (rear[s] - front[s]) for s in stacks}, layout.y)
        return None

    def _layouts(self, stacks: list[Stack]) -> Iterator[Layout]:
        """In rows across the deck, and then in files along it; each with the heavy end first, and last."""
        gap = self.rules.gap_mm
        longest_first = sorted(stacks, key=lambda stack: (-stack.length, -stack.width))
        rows = _grouped(longest_first, lambda stack: stack.width, self.width, gap)
        y = {s: y for row in rows for s, y in zip(row, self._across([[s] for s in row]), strict=True)}
        yield Layout([rows], y)
        if len(rows) == 1:
            return
        yield Layout([rows[::-1]], y)
        widest_first = sorted(longest_first, key=lambda stack: -stack.width)
        files = _grouped(widest_first, lambda stack: stack.length, self.reach, gap)
        if sum(file[0].width + gap for file in files) - gap <= self.width:
            y = {stack: y for file, y in zip(files, self._across(files), strict=True) for stack in file}
            for way in (1, -1):
                yield Layout([[[stack] for stack in file[::way]] for file in files], y)

    def _across(self, groups: list[Group]) -> list[float]:
        """The axis of each, side by side, with their centre of mass as near to the deck's axis as it goes."""
        gap = self.rules.gap_mm
        widths = [max(stack.width for stack in group) for group in groups]
        masses = [sum(stack.mass for stack in group) for group in groups]
        whole = sum(widths) + gap * (len(groups) - 1)
        play = max(self.width - whole, 0) / 2

        def laid(order: Sequence[int]) -> tuple[float, list[float]]:
            edges = accumulate((widths[index] + gap for index in order), initial=-whole / 2)
            axes = {index: edge + widths[index] / 2 for index, edge in zip(order, edges, strict=False)}
            centre = sum(masses[index] * axis for index, axis in axes.items()) / sum(masses)
            shift = min(max(-centre, -play), play)
            return round(abs(centre + shift)), [axes[index] + shift for index in range(len(groups))]

        by_mass = sorted(range(len(groups)), key=masses.__getitem__)
        heavy_in_the_middle = by_mass[::2] + by_mass[1::2][::-1]
        best = laid(heavy_in_the_middle)
        if best[0] and len(groups) <= MOST_PERMUTED:
            best = min(map(laid, permutations(by_mass)))
        return best[1]

    def _travel(self, layout: Layout, reach: float) -> tuple[dict[Stack, float], dict[Stack, float]]:
        """Each stack's front end with all pushed forward, and back. Any blend of the two is free of clashes."""
        front: dict[Stack, float] = {}
        rear: dict[Stack, float] = {}
        last_batten = self.vehicle.deck_length_mm - self.rules.batten_mm / 2
        for rows in layout.files:
            start, end = 0.0, reach
            for row in rows:
                front |= dict.fromkeys(row, start)
                start += max(stack.length for stack in row) + self.rules.gap_mm
            for row in reversed(rows):
                rear |= {stack: min(end, last_batten + stack.tail) - stack.length for stack in row}
                end = min(rear[stack] for stack in row) - self.rules.gap_mm
        return front, rear


def _grouped(stacks: Sequence[Stack], size: Callable[[Stack], float], room: float, gap: float) -> list[Group]:
    """Each goes in the first group with room for it."""
    groups: list[Group] = []
    left: list[float] = []
    for stack in stacks:
        index = next((index for index, free in enumerate(left) if size(stack) <= free), len(groups))
        if index == len(groups):
            groups.append([])
            left.append(room)
        groups[index].append(stack)
        left[index] -= size(stack) + gap
    return groups


def _spots(x: dict[Stack, float], y: dict[Stack, float]) -> list[Spot]:
    """Stacks are numbered by the order in which they are started on, at the site."""
    found = {
        layer.number: Spot(number, level, round(x[stack] + layer.front - stack.front, 3), round(y[stack], 3))
        for number, stack in enumerate(sorted(x, key=lambda stack: stack.layers[-1].number), 1)
        for level, layer in enumerate(stack.layers, 1)
    }
    return [found[number] for number in sorted(found)]
