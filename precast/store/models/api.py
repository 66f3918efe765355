"""What programs sign in with, and the answers kept for their retries."""

from datetime import date, datetime

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column, relationship

from precast.store.base import Base, Recorded
from precast.store.models.people import User


class ApiToken(Recorded):
    """Only the secret's hash is kept. It is part of the record, so the audit finds a token that was slipped in."""

    __tablename__ = "api_token"

    user_id: Mapped[int] = mapped_column(ForeignKey("plant_user.id"), index=True)
    name: Mapped[str]
    roles: Mapped[list[str]]
    sha256: Mapped[str] = mapped_column(unique=True)
    issued_by: Mapped[str]
    issued_at: Mapped[datetime]
    valid_until: Mapped[date | None]
    revoked_at: Mapped[datetime | None]

    user: Mapped[User] = relationship(lazy="joined")


class AnsweredRequest(Base):
    """The answer to a request that bore an idempotency key. It commits with what the request recorded."""

    __tablename__ = "answered_request"

    token_id: Mapped[int] = mapped_column(ForeignKey("api_token.id"), primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)
    fingerprint: Mapped[str]
    answer: Mapped[bytes]
    at: Mapped[datetime] = mapped_column(index=True)
