"""Tokens, by which a program acts for a user in some of that user's roles."""

import secrets
from collections.abc import Collection, Sequence
from datetime import date
from hashlib import sha256

from sqlalchemy import select

from precast.calc.errors import BadInput
from precast.calc.text import Choice, Text, label
from precast.plant.names import LONGEST_NAME, required
from precast.plant.refusals import Forbidden, Refused
from precast.plant.transaction import Actor, Transaction
from precast.store.models.api import ApiToken
from precast.store.models.events import Channel
from precast.store.models.people import User
from precast.workflow import Role

PREFIX = "precast_"


class Validity(Choice):
    VALID = "valid", label("In force##token")
    EXPIRED = "expired", label("Expired##token")
    REVOKED = "revoked", label("Revoked##token")


class Unauthenticated(Forbidden):
    """No token, or one that is not in force."""


def tokens(tx: Transaction) -> Sequence[ApiToken]:
    return tx.db.scalars(select(ApiToken).order_by(ApiToken.id)).all()


def issue_token(
    tx: Transaction, user: User, name: str, roles: Collection[Role] = (), valid_until: date | None = None
) -> tuple[ApiToken, str]:
    """Gives the secret too, which is kept nowhere. With no roles named it has those that the user has now."""
    tx.require(Role.ADMIN)
    name = required(name, Text("The token's name"), LONGEST_NAME)
    if user.disabled:
        raise Refused(Text("User {name} was disabled", name=user.name))
    if lacking := [role for role in roles if role not in user.roles]:
        raise BadInput(Text("{name} does not have these roles: {roles}", name=user.name, roles=lacking))
    if valid_until and valid_until < tx.today:
        raise BadInput(Text("{day} has gone by", day=valid_until))
    secret = PREFIX + secrets.token_urlsafe(32)
    token = ApiToken(
        user=user,
        name=name,
        roles=[role for role in user.roles if role in roles or not roles],
        sha256=_hashed(secret),
        issued_by=tx.actor.name,
        issued_at=tx.now,
        valid_until=valid_until,
    )
    words = Text("Token “{token}” was issued to {name}: {roles}", token=name, name=user.name)
    tx.add(token)
    tx.record("token.issued", words.given(roles=[*map(Role, token.roles)]))
    return token, secret


def revoke_token(tx: Transaction, token: ApiToken) -> Text:
    tx.require(Role.ADMIN)
    if token.revoked_at:
        raise Refused(Text("That token is already revoked"))
    token.revoked_at = tx.now
    words = Text("Token “{token}” of {name} was revoked", token=token.name, name=token.user.name)
    return tx.record("token.revoked", words).summary


def revoke_tokens_of(tx: Transaction, user: User) -> None:
    """Part of a use case. They stay revoked if the user comes back."""
    for token in tx.db.scalars(select(ApiToken).filter_by(user_id=user.id, revoked_at=None)):
        token.revoked_at = tx.now


def validity_of(tx: Transaction, token: ApiToken) -> Validity:
    if token.revoked_at or token.user.disabled:
        return Validity.REVOKED
    return Validity.EXPIRED if token.valid_until and token.valid_until < tx.today else Validity.VALID


def token_in_force(tx: Transaction, secret: str) -> ApiToken:
    token = tx.db.scalar(select(ApiToken).filter_by(sha256=_hashed(secret)))
    if token is None:
        raise Unauthenticated(Text("The token is not one of this plant's"))
    if (validity := validity_of(tx, token)) is not Validity.VALID:
        raise Unauthenticated(Text("The token is no longer in force ({validity})", validity=validity))
    return token


def actor_behind(token: ApiToken) -> Actor:
    """A role that the user loses, the token loses. One that is only of the site team keeps to the user's projects."""
    roles = frozenset(Role(role) for role in token.roles if role in token.user.roles)
    return Actor(
        token.user.name, roles, Channel.API, frozenset(token.user.project_ids) if roles <= {Role.SITE} else None
    )


def _hashed(secret: str) -> str:
    """A secret of 256 random bits cannot be guessed from its hash, so the hash need not be slow."""
    return sha256(secret.encode(errors="replace")).hexdigest()
