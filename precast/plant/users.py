"""Users, their passwords, and signing in."""

import secrets
from collections.abc import Collection, Sequence
from datetime import timedelta
from functools import cache

from sqlalchemy import delete, func, select
from werkzeug.security import check_password_hash, generate_password_hash

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.names import LONGEST_NAME, folded, required
from precast.plant.refusals import Forbidden, NotFound, Refused
from precast.plant.tokens import revoke_tokens_of
from precast.plant.transaction import NOBODY, Actor, Plant, Transaction
from precast.store.models.events import Channel
from precast.store.models.people import Credential, FailedSignIn, Secret, User
from precast.store.models.projects import Project
from precast.workflow import Role

SHORTEST_PASSWORD = 10
TRIES = 5
LOCKED_FOR = timedelta(minutes=10)
EASY_TO_READ = "abcdefghjkmnpqrstuvwxyz23456789"


class Throttled(Forbidden):
    """Too many wrong passwords."""


def users(tx: Transaction) -> Sequence[User]:
    return tx.db.scalars(select(User).order_by(User.name)).all()


def find_user(tx: Transaction, name: str) -> User | None:
    return next((user for user in users(tx) if folded(user.name) == folded(name)), None)


def user_named(tx: Transaction, name: str) -> User:
    if user := find_user(tx, name):
        return user
    raise NotFound(Text("There is no user “{name}”", name=name))


def actor_for(user: User, channel: Channel = Channel.WEB) -> Actor:
    """Someone who is only of the site team sees only the projects assigned to them."""
    roles = frozenset(map(Role, user.roles))
    return Actor(user.name, roles, channel, frozenset(user.project_ids) if roles == {Role.SITE} else None)


def new_password() -> str:
    return "-".join("".join(secrets.choice(EASY_TO_READ) for _ in range(4)) for _ in range(3))


def add_user(
    tx: Transaction, name: str, roles: Collection[Role], password: str, projects: Collection[Project] = ()
) -> User:
    tx.require(Role.ADMIN)
    name = required(name, Text("The user's name"), LONGEST_NAME)
    if find_user(tx, name):
        raise BadInput(Text("There is already a user “{name}”", name=name))
    user = tx.add(User(name=name, roles=_role_names(roles), project_ids=sorted(project.id for project in projects)))
    user.credential = Credential()
    _set_password(user, password)
    tx.record("user.added", Text("User {name} was added: {roles}", name=name, roles=sorted(set(roles))))
    return user


def change_user(
    tx: Transaction, user: User, roles: Collection[Role], projects: Collection[Project], *, disabled: bool = False
) -> None:
    tx.require(Role.ADMIN)
    if (
        user.name == tx.actor.name
        and tx.actor.channel is not Channel.COMMAND_LINE
        and (disabled or Role.ADMIN not in roles)
    ):
        raise Refused(Text("Another administrator must do this, or the plant could be left with none"))
    user.roles, user.project_ids = _role_names(roles), sorted(project.id for project in projects)
    user.disabled = disabled
    if disabled:
        user.credential.stamp = secrets.token_urlsafe(24)
        revoke_tokens_of(tx, user)
        tx.record("user.disabled", Text("User {name} was disabled", name=user.name))
    else:
        tx.record("user.changed", Text("User {name} was changed: {roles}", name=user.name, roles=sorted(set(roles))))


def reset_password(tx: Transaction, user: User, password: str) -> None:
    tx.require(Role.ADMIN)
    _set_password(user, password)
    tx.db.execute(delete(FailedSignIn).filter_by(name=folded(user.name)))
    tx.record("user.password_reset", Text("The password of {name} was reset", name=user.name))


def change_own_password(tx: Transaction, old: str, new: str) -> User:
    user = user_named(tx, tx.actor.name)
    if not check_password_hash(user.credential.password_hash, old):
        raise BadInput(Text("The current password is wrong"))
    _set_password(user, new)
    return user


def sign_in(plant: Plant, name: str, password: str) -> User:
    """Each try is counted before the password is looked at, so that tries made at once cannot outrun the count."""
    key = "".join(filter(str.isprintable, folded(name)))[:LONGEST_NAME]
    with plant.writing(NOBODY) as tx:
        tx.db.execute(delete(FailedSignIn).where(FailedSignIn.at < tx.now - LOCKED_FOR))
        if tx.db.execute(select(func.count()).where(FailedSignIn.name == key)).scalar_one() >= TRIES:
            raise Throttled(Text("Too many wrong passwords: try again in ten minutes"))
        tx.db.add(FailedSignIn(name=key, at=tx.now))
        user = find_user(tx, name)
    right = check_password_hash(user.credential.password_hash if user else _nobodys_hash(), password)
    if not (user and right) or user.disabled:
        raise Forbidden(Text("The name or the password is wrong"))
    with plant.writing(NOBODY) as tx:
        tx.db.execute(delete(FailedSignIn).filter_by(name=key))
    return user


def signed_in(tx: Transaction, stamp: str) -> User | None:
    return tx.db.scalar(select(User).join(Credential).where(Credential.stamp == stamp, ~User.disabled))


def cookie_key(plant: Plant) -> str:
    with plant.writing(NOBODY) as tx:
        if (secret := tx.db.get(Secret, "cookies")) is None:
            tx.db.add(secret := Secret(name="cookies", value=secrets.token_hex(32)))
        return secret.value


def _role_names(roles: Collection[Role]) -> list[str]:
    if not roles:
        raise BadInput(Text("Choose at least one role"))
    return [role.value for role in Role if role in roles]


def _set_password(user: User, password: str) -> None:
    if len(password) < SHORTEST_PASSWORD:
        raise BadInput(Text("A password needs at least {count} characters", count=SHORTEST_PASSWORD))
    user.credential.password_hash = generate_password_hash(password)
    user.credential.stamp = secrets.token_urlsafe(24)


@cache
def _nobodys_hash() -> str:
    """An unknown name takes as long to refuse as a wrong password."""
    return generate_password_hash(new_password())
