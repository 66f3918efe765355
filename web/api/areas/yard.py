"""The yard: where each piece lies, and how long the stock has waited."""

from typing import Annotated

from pydantic import Field

from precast.plant import yard
from precast.plant.transaction import Transaction

from ...access import OFFICE
from ..inputs import Name, Serials
from ..listing import Listing
from ..resources import Of, Resource
from ..routing import Area
from .pieces import PieceList, piece_list

routes = Area("Yard")


class YardSpotItem(Resource):
    serial: Annotated[str, Of("piece.serial")]
    place: str
    stack: str
    level: Annotated[int, Field(description="The lowest is on the ground.")]


class StockItem(Resource):
    up_to_days: Annotated[int | None, Of("days"), Field(description="Null for the oldest band.")]
    pieces: int
    volume_m3: float


@routes.get("/yard/spots", *OFFICE)
def list_yard_spots(tx: Transaction) -> Listing[YardSpotItem]:
    """List where the pieces lie, by place and stack"""
    return Listing(yard.spots(tx))


@routes.post("/yard/spots", *yard.YARD_HANDS)
def put_in_yard(tx: Transaction, serials: Serials, place: Name, stack: Name | None = None) -> PieceList:
    """Put pieces at a place, or on top of a stack in the order given"""
    return piece_list(yard.put_in_yard(tx, serials, place, stack))


@routes.get("/yard/stock", *OFFICE)
def list_stock(tx: Transaction) -> Listing[StockItem]:
    """Count the stock by its age"""
    return Listing(yard.stock_by_age(tx))
