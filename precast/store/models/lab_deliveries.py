"""Deliveries of materials, and where each was used."""

from datetime import datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.calc.text import Choice, label
from precast.store.base import Json, Recorded
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece


class Material(Choice):
    STEEL = "steel", label("Reinforcing steel")
    STRAND = "strand", label("Strand")
    CEMENT = "cement", label("Cement")
    ELASTOMER = "elastomer", label("Elastomer")
    SAND = "sand", label("Sand")
    GRAVEL = "gravel", label("Gravel")
    WATER = "water", label("Water")
    ADMIXTURE = "admixture", label("Admixture")


class Delivery(Recorded):
    """`batch` is the maker's own heat, coil or lot. `certificate` is a number; the document is an attachment.

    `answers` maps each item of its receiving checklist to whether it conforms. `accepted` is None until that is signed.
    """

    __tablename__ = "delivery"

    material: Mapped[Material]
    supplier: Mapped[str]
    batch: Mapped[str]
    description: Mapped[str | None]
    invoice: Mapped[str | None]
    certificate: Mapped[str | None]
    by: Mapped[str]
    at: Mapped[datetime]
    event_id: Mapped[int]
    answers: Mapped[Json | None]
    accepted: Mapped[bool | None]
    inspected_by: Mapped[str | None]
    inspected_at: Mapped[datetime | None]

    uses: Mapped[list["DeliveryUse"]] = relationship(order_by="DeliveryUse.id", back_populates="delivery")


class DeliveryUse(Recorded):
    """In one piece, or in a lot of concrete and so in every piece that is ever cast in it."""

    __tablename__ = "delivery_use"

    delivery_id: Mapped[int] = mapped_column(ForeignKey("delivery.id"), index=True)
    piece_id: Mapped[int | None] = mapped_column(ForeignKey("piece.id"), index=True)
    lot_id: Mapped[int | None] = mapped_column(ForeignKey("lot.id"), index=True)
    event_id: Mapped[int]

    delivery: Mapped[Delivery] = relationship(back_populates="uses")
    piece: Mapped[Piece | None] = relationship()
    lot: Mapped[Lot | None] = relationship()
