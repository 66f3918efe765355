"""Checks loads from their seats alone. It shares no logic with the planner."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from functools import cached_property
from itertools import combinations, pairwise
from typing import NamedTuple

from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, TONNE, M, Quantity, Unit
from precast.codes.nbr9062.stacks import SAFETY_AGAINST_TOPPLING, toppling_safety
from precast.planning.loads.bodies import Body
from precast.planning.loads.job import Cargo, Seat, Trip
from precast.planning.loads.vehicles import LoadRules

# In mm or kg: less than any tape or weighbridge tells.
SLACK = 0.5


class Rule(Choice):
    PIECE = "piece", label("Pieces that may be loaded")
    MASS = "mass", label("Vehicle's rating")
    DECK = "deck", label("Room on the deck")
    BALANCE = "balance", label("Balance")
    STACK = "stack", label("Stacking")
    AGE = "age", label("Concrete's age")
    ORDER = "order", label("Erection order")


class Breach(NamedTuple):
    rule: Rule
    what: Text

    @property
    def text(self) -> Text:
        return Text("{where}: {cause}", where=self.rule, cause=self.what)


class Figure(NamedTuple):
    """Something measured of a loaded vehicle. Over `legal` it needs a permit; over `rated` it may not go."""

    title: Text
    value: float
    unit: Unit
    legal: float | None
    rated: float | None = None

    @property
    def limit(self) -> float:
        return min(filter(None, (self.legal, self.rated)))

    @property
    def needs_permit(self) -> bool:
        return self.legal is not None and self.value > self.legal + SLACK

    @property
    def is_overloaded(self) -> bool:
        return self.rated is not None and self.value > self.rated + SLACK

    def over(self, limit: float | None) -> Text:
        value, most = (Quantity(round(figure), self.unit) for figure in (self.value, limit or 0))
        return Text("{what} of {value}, over {limit}", what=self.title, value=value, limit=most)


class Placed(NamedTuple):
    """A piece on its seat, with its underside `z` over the deck."""

    seat: Seat
    cargo: Cargo
    z: float

    @property
    def body(self) -> Body:
        return self.cargo.body

    @property
    def supports(self) -> list[float]:
        return [self.seat.x + support for support in self.body.supports]


class Loaded:
    """One trip, weighed and measured. Seats whose pieces are not among `pieces` are left out."""

    def __init__(self, trip: Trip, pieces: Mapping[str, Cargo], rules: LoadRules) -> None:
        self.trip, self.vehicle, self.rules = trip, trip.vehicle, rules
        self.stacks: dict[int, list[Placed]] = defaultdict(list)
        for seat in sorted((seat for seat in trip.seats if seat.piece in pieces), key=lambda seat: seat.level):
            below, cargo = self.stacks[seat.stack], pieces[seat.piece]
            below.append(Placed(seat, cargo, cargo.body.batten + (below[-1].z + below[-1].body.height if below else 0)))
        by_id = {each.cargo.id: each for stack in self.stacks.values() for each in stack}
        self.placed = [by_id[seat.piece] for seat in trip.seats if seat.piece in by_id]
        self.mass = sum(each.body.mass for each in self.placed)

    @cached_property
    def centre(self) -> tuple[float, float]:
        """Of the pieces' mass: behind the deck's front, and to the right of its axis."""
        along = sum(each.body.mass * (each.seat.x + each.body.centre) for each in self.placed)
        across = sum(each.body.mass * each.seat.y for each in self.placed)
        return (along / self.mass, across / self.mass) if self.placed else (0, 0)

    @cached_property
    def on_axles(self) -> list[float]:
        """What the pieces add to each group of axles, by the lever rule."""
        places, kingpin = [group.position_mm for group in self.vehicle.axles], self.vehicle.kingpin_mm
        if kingpin is None:
            return list(_shared(self.mass, self.centre[0], places[0], places[1]))
        on_kingpin, on_trailer = _shared(self.mass, self.centre[0], kingpin, places[2])
        return [*_shared(on_kingpin, kingpin, places[0], places[1]), on_trailer]

    @property
    def axle_figures(self) -> list[Figure]:
        road = self.rules.road
        return [
            Figure(Text(group.kind.label), group.tare_kg + added, TONNE, road.on_axles(group.kind), group.rating_kg)
            for group, added in zip(self.vehicle.axles, self.on_axles, strict=True)
        ]

    @cached_property
    def overhang(self) -> float:
        return max([0, *(each.seat.x + each.body.length - self.vehicle.deck_length_mm for each in self.placed)])

    @cached_property
    def figures(self) -> list[Figure]:
        vehicle, road = self.vehicle, self.rules.road
        left = min([-vehicle.deck_width_mm / 2, *(each.seat.y - each.body.width / 2 for each in self.placed)])
        right = max([vehicle.deck_width_mm / 2, *(each.seat.y + each.body.width / 2 for each in self.placed)])
        top = vehicle.deck_height_mm + max([0, *(each.z + each.body.height for each in self.placed)])
        return [
            Figure(Text("Payload"), self.mass, TONNE, None, vehicle.payload_kg),
            Figure(Text("Gross mass"), self.mass + vehicle.tare, TONNE, road.gross_of(vehicle)),
            *self.axle_figures,
            Figure(Text("Length"), vehicle.length_mm + self.overhang, M, road.length_of(vehicle)),
            Figure(Text("Width"), right - left, M, road.width_mm),
            Figure(Text("Height"), top, M, road.height_mm),
        ]

    @property
    def fullness(self) -> float:
        """Its share of the payload that both the maker and the road allow."""
        lawful = self.rules.road.gross_of(self.vehicle) - self.vehicle.tare
        return self.mass / max(min(self.vehicle.payload_kg, lawful), 1)

    @property
    def permits(self) -> list[Text]:
        """Why it needs a special permit (AET), if it does."""
        return [figure.over(figure.legal) for figure in self.figures if figure.needs_permit]

    @cached_property
    def breaches(self) -> list[Breach]:
        stacks = (breach for stack in self.stacks.values() for breach in self._stack(stack))
        return [*self._pieces(), *self._masses(), *self._deck(), *stacks]

    def _pieces(self) -> Iterator[Breach]:
        day = self.trip.day
        for cargo in (each.cargo for each in self.placed):
            if cargo.barred:
                yield Breach(Rule.PIECE, Text("{where}: {cause}", where=cargo.id, cause=cargo.barred))
            elif day and cargo.ready and cargo.ready > day:
                young = Text("{piece} will be too young until {ready}", piece=cargo.id, ready=cargo.ready)
                yield Breach(Rule.AGE, young)

    def _masses(self) -> Iterator[Breach]:
        yield from (Breach(Rule.MASS, figure.over(figure.rated)) for figure in self.figures if figure.is_overloaded)
        if min(self.on_axles) < -SLACK:
            yield Breach(Rule.BALANCE, Text("the load's centre lies beyond the axles that carry the deck"))
        if abs(self.centre[1]) > self.rules.off_axis_mm + SLACK:
            off = Quantity(round(abs(self.centre[1])), CM)
            yield Breach(Rule.BALANCE, Text("the load's centre is {distance} off the axis", distance=off))

    def _deck(self) -> Iterator[Breach]:
        vehicle = self.vehicle
        if self.overhang > vehicle.overhang_mm + SLACK:
            lengths = {"length": vehicle.deck_length_mm + self.overhang, "deck": vehicle.deck_length_mm}
            too_long = Text("the pieces take up {length}, on a deck of {deck}")
            yield Breach(Rule.DECK, too_long.given(**{name: Quantity(size, M) for name, size in lengths.items()}))
            return
        for seat, cargo, _ in self.placed:
            if seat.x < -SLACK or seat.x + cargo.body.supports[-1] > vehicle.deck_length_mm + SLACK:
                yield Breach(Rule.DECK, Text("{piece} does not rest wholly on the deck", piece=cargo.id))
            elif abs(seat.y) > max(vehicle.deck_width_mm - cargo.body.width, 0) / 2 + SLACK:
                yield Breach(Rule.DECK, Text("{piece} sticks out at the side", piece=cargo.id))
        for one, other in combinations(self.placed, 2):
            if one.seat.stack != other.seat.stack and _clash(one, other, self.rules.gap_mm - SLACK):
                yield Breach(Rule.DECK, Text("{piece} is too near {other}", piece=one.cargo.id, other=other.cargo.id))

    def _stack(self, stack: Sequence[Placed]) -> Iterator[Breach]:
        if [each.seat.level for each in stack] != list(range(1, len(stack) + 1)):
            yield Breach(Rule.STACK, Text("a piece is missing under {piece}", piece=stack[-1].cargo.id))
        if (fussiest := min(stack, key=lambda each: each.body.tiers)).body.tiers < len(stack):
            tiers = Text("{piece} goes in stacks of at most {most}", piece=fussiest.cargo.id, most=fussiest.body.tiers)
            yield Breach(Rule.STACK, tiers)
        for lower, upper in combinations(stack, 2):
            pairs = list(zip(lower.supports, upper.supports, strict=False))
            if len(lower.supports) != len(upper.supports) or any(
                abs(under - over) > self.rules.out_of_line_mm + SLACK for under, over in pairs
            ):
                yield _between(Rule.STACK, Text("the supports of {upper} are not over those of {lower}"), upper, lower)
        summit = stack[-1].z + stack[-1].body.height
        for index, (lower, upper) in enumerate(pairwise(stack)):
            body = lower.body
            if 2 * abs(upper.seat.y - lower.seat.y) + upper.body.foot > body.top + SLACK:
                yield _between(Rule.STACK, Text("{upper} is wider than the top of {lower}"), upper, lower)
            if sum(each.body.mass for each in stack[index:]) > body.bears + SLACK:
                yield _between(Rule.STACK, Text("the battens would crush {lower} (NBR 9062 10.2.4.1)"), upper, lower)
            if toppling_safety(body.foot + SLACK, 1, summit - lower.z + body.batten) < SAFETY_AGAINST_TOPPLING:
                yield _between(Rule.STACK, Text("the stack on {lower} could topple"), upper, lower)
            if upper.cargo.rank > lower.cargo.rank:
                yield _between(Rule.ORDER, Text("{lower} is erected before {upper}, but lies under it"), upper, lower)


def breaches_between(loads: Sequence[Loaded]) -> Iterator[tuple[int, Breach]]:
    """With the index of the load at fault, among loads given as they arrive. A piece that is too young may follow."""
    seen: Counter[str] = Counter()
    last_so_far: list[tuple[Cargo, date | None]] = []
    for index, load in enumerate(loads):
        pieces = [each.cargo for each in load.placed]
        seen.update(piece.id for piece in pieces)
        for piece in (piece for piece in pieces if seen[piece.id] > 1):
            yield index, Breach(Rule.PIECE, Text("{piece} is loaded twice", piece=piece.id))
        for piece in pieces:
            if ahead := _overtaker(piece, last_so_far):
                late = Text("{piece} is erected before {other}, which comes on an earlier load")
                yield index, Breach(Rule.ORDER, late.given(piece=piece.id, other=ahead.id))
                break
        if pieces:
            last = max(pieces, key=lambda piece: piece.turn)
            while last_so_far and last_so_far[-1][0].turn <= last.turn:
                last_so_far.pop()
            last_so_far.append((last, load.trip.day))


def _overtaker(piece: Cargo, earlier: Sequence[tuple[Cargo, date | None]]) -> Cargo | None:
    """A piece that is erected after this one, on an earlier load that this one was ready for."""
    for other, day in reversed(earlier):
        if other.turn > piece.turn and not (day and piece.ready and piece.ready > day):
            return other
    return None


def _shared(mass: float, at: float, front: float, rear: float) -> tuple[float, float]:
    on_rear = mass * (at - front) / (rear - front)
    return mass - on_rear, on_rear


def _clash(one: Placed, other: Placed, gap: float) -> bool:
    apart_along = max(one.seat.x - other.seat.x - other.body.length, other.seat.x - one.seat.x - one.body.length)
    apart_across = abs(one.seat.y - other.seat.y) - (one.body.width + other.body.width) / 2
    return max(apart_along, apart_across) < gap


def _between(rule: Rule, words: Text, upper: Placed, lower: Placed) -> Breach:
    return Breach(rule, words.given(upper=upper.cargo.id, lower=lower.cargo.id))
