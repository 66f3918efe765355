"""A request that is sent again is answered again, and recorded once."""

from collections.abc import Callable
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import delete

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.transaction import Transaction
from precast.store.models.api import AnsweredRequest

ANSWERS_ARE_KEPT_FOR = timedelta(days=30)


class KeyReused(BadInput):
    """An idempotency key came back with another request."""


class Attempt(NamedTuple):
    """`fingerprint` is the same for the same request."""

    token_id: int
    key: str
    fingerprint: str


def earlier_answer(tx: Transaction, attempt: Attempt) -> bytes | None:
    earlier = tx.db.get(AnsweredRequest, (attempt.token_id, attempt.key))
    if earlier is None or earlier.at < tx.now - ANSWERS_ARE_KEPT_FOR:
        return None
    if earlier.fingerprint != attempt.fingerprint:
        raise KeyReused(Text("The idempotency key “{key}” was used for another request", key=attempt.key))
    return earlier.answer


def once(tx: Transaction, attempt: Attempt, work: Callable[[], bytes]) -> tuple[bytes, bool]:
    """Gives the answer, and whether it is an earlier one. Writers queue, so on any server a retry waits its turn."""
    tx.db.execute(delete(AnsweredRequest).where(AnsweredRequest.at < tx.now - ANSWERS_ARE_KEPT_FOR))
    if (earlier := earlier_answer(tx, attempt)) is not None:
        return earlier, True
    answer = work()
    tx.db.add(AnsweredRequest(**attempt._asdict(), answer=answer, at=tx.now))
    return answer, False
