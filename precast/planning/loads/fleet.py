"""Chooses a vehicle for some pieces: the smallest that carries them, with a permit only if one of them needs it."""

from collections.abc import Sequence
from datetime import date
from functools import cache

from precast.calc.text import Text
from precast.calc.units import TONNE, M, Quantity
from precast.planning.loads.bodies import Body
from precast.planning.loads.deck import Deck, Permit, Spot
from precast.planning.loads.job import Cargo, Seat, Trip
from precast.planning.loads.vehicles import LoadRules, Vehicle

Fit = tuple[Vehicle, list[Spot]]


class Fleet:
    def __init__(self, vehicles: Sequence[Vehicle], rules: LoadRules) -> None:
        self.vehicles = sorted(vehicles, key=lambda vehicle: (vehicle.length_mm, vehicle.payload_kg))
        self.decks = {permit: [Deck(vehicle, rules, permit) for vehicle in self.vehicles] for permit in Permit}
        self.lawful_payload = max((deck.payload for deck in self.decks[Permit.SIZE]), default=0)
        # A job repeats its marks, and so its truckloads.
        self._fit = cache(self._first_fit)
        self.permit_for = cache(self._permit_for)

    def trip(self, pieces: Sequence[Cargo], day: date | None) -> Trip | None:
        """A piece that is over a limit of mass goes alone: that permit is for what cannot be divided."""
        permit = max(self.permit_for(piece.body) or Permit.NONE for piece in pieces)
        if permit is Permit.MASS and len(pieces) > 1:
            return None
        in_order = sorted(pieces, key=lambda piece: piece.rank)
        fit = self._fit(tuple(piece.body for piece in in_order), permit)
        return _trip(in_order, day, fit) if fit else None

    def nearest_trip(self, pieces: Sequence[Cargo], day: date | None) -> Trip:
        """For a load made by hand: with any permit that it takes, or else heaped on the largest vehicle."""
        in_order = sorted(pieces, key=lambda piece: piece.rank)
        bodies, largest = tuple(piece.body for piece in in_order), self.decks[Permit.MASS][-1]
        fit = next(filter(None, (self._fit(bodies, permit) for permit in Permit)), None)
        return _trip(in_order, day, fit or (largest.vehicle, largest.heap(bodies)))

    def why_not(self, body: Body) -> Text | None:
        """Why no vehicle carries it even alone, and what would."""
        if self.permit_for(body) is not None:
            return None
        if not self.vehicles:
            return Text("the plant has no vehicle in use")
        mass, strongest = Quantity(body.mass, TONNE), max(vehicle.payload_kg for vehicle in self.vehicles)
        if body.mass > strongest:
            heavy = Text("it weighs {mass}, and the strongest vehicle carries {most}")
            return heavy.given(mass=mass, most=Quantity(strongest, TONNE))
        needs = Text(
            "no vehicle takes it: it needs one that carries {mass} over its axles, with {deck} of deck under its "
            "supports, and room for its length of {length}"
        )
        return needs.given(mass=mass, deck=Quantity(body.supports[-1], M), length=Quantity(body.length, M))

    def _permit_for(self, body: Body) -> Permit | None:
        return next((permit for permit in Permit if self._fit((body,), permit)), None)

    def _first_fit(self, bodies: tuple[Body, ...], permit: Permit) -> Fit | None:
        return next(((deck.vehicle, spots) for deck in self.decks[permit] if (spots := deck.arrange(bodies))), None)


def _trip(pieces: Sequence[Cargo], day: date | None, fit: Fit) -> Trip:
    vehicle, spots = fit
    return Trip(vehicle, day, [Seat(piece.id, *spot) for piece, spot in zip(pieces, spots, strict=True)])
