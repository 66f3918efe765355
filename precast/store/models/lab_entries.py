"""What the laboratory's entries share: they can be withdrawn, and they can hold pieces."""

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.store.base import Recorded
from precast.store.models.inspections import NonConformity


class Withdrawable(Recorded):
    """An entry that may turn out wrong. `withdrawn` is then the reason. `event_id` is the event that made it."""

    __abstract__ = True

    event_id: Mapped[int]
    withdrawn: Mapped[str | None]


class HoldGround(Recorded):
    """The row `owner_id` of the table `owner` is why a non-conformity was opened."""

    __tablename__ = "hold_ground"
    __table_args__ = (Index(None, "owner", "owner_id"),)

    non_conformity_id: Mapped[int] = mapped_column(ForeignKey("non_conformity.id"))
    owner: Mapped[str]
    owner_id: Mapped[int]

    non_conformity: Mapped[NonConformity] = relationship(lazy="joined")
