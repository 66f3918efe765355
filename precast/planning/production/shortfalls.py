"""Why a plan leaves a piece out, or delivers it late."""

from collections.abc import Sequence
from datetime import date
from itertools import accumulate

from precast.calc.text import Text
from precast.calc.units import M3, M, Quantity
from precast.planning.production.plans import Shortfall
from precast.planning.production.problem import Piece
from precast.planning.production.shop import Lot, Order, Shop

MIXER_BUSY = 0.8


def left_out(shop: Shop, lots: Sequence[Lot]) -> tuple[Shortfall, ...]:
    cast = {order.id for lot in lots for order in lot.orders}
    return Shortfall.grouped(
        (_why_left_out(shop, piece), piece.id) for piece in shop.problem.pieces if piece.id not in cast
    )


def late(shop: Shop, lots: Sequence[Lot]) -> tuple[Shortfall, ...]:
    daily = [0.0] * len(shop.dates)
    for lot in lots:
        daily[lot.day] += lot.volume
    poured = list(accumulate(daily))
    return Shortfall.grouped(
        (_why_late(shop, order, poured), order.id) for lot in lots for order in lot.orders if lot.day > order.deadline
    )


def _why_left_out(shop: Shop, piece: Piece) -> Text:
    problem = shop.problem
    lengths = [problem.lines[line].length_mm for line in shop.rooms[shop.family_number[piece.family]]]
    if not lengths:
        return Text("No line takes the family {family}", family=piece.family)
    if piece.volume_m3 > shop.concrete:
        limit = Quantity(problem.concrete_m3_per_day * M3, M3)
        return Text("One piece needs more than a whole day's concrete, {limit}", limit=limit)
    if piece.id not in shop.orders and piece.length_mm > max(lengths) - 1:
        longest = Quantity(max(lengths), M)
        return Text("Longer than the longest line for {family}, {length}", family=piece.family, length=longest)
    return Text("There is no day for it before {day}", day=date.fromordinal(shop.dates[-1]))


def _why_late(shop: Shop, order: Order, poured: Sequence[float]) -> Text:
    family = shop.problem.families[order.family]
    if order.deadline < order.release:
        ready = date.fromordinal(shop.dates[order.release] + family.cure_days)
        return Text("Due too soon: {family} cannot be cast and cured before {day}", family=family.name, day=ready)
    if poured[order.deadline] > MIXER_BUSY * shop.concrete * (order.deadline + 1):
        return Text("The daily concrete is nearly all used until these are due")
    return Text("No room was found in time on the lines that take {family}", family=family.name)
