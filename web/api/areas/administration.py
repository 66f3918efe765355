"""Who calls, the plant's users and tokens, and its settings."""

from datetime import date, datetime
from typing import Annotated

from pydantic import Field, StringConstraints

from precast.calc.checks import Status
from precast.design.settings import DesignSettings
from precast.plant import settings, users
from precast.plant.profile import PlantProfile
from precast.plant.tokens import Validity, revoke_token, tokens, validity_of
from precast.plant.transaction import Transaction
from precast.store.models.api import ApiToken
from precast.store.models.people import User
from precast.store.models.projects import Project
from precast.workflow import Role

from ...access import EVERYONE
from ...slots import todos
from ..inputs import Id, Name, Upload
from ..listing import Listing
from ..resources import Of, Resource
from ..routing import Area

routes = Area("Administration")

Password = Annotated[str, StringConstraints(min_length=users.SHORTEST_PASSWORD, max_length=200, strip_whitespace=False)]
Roles = Annotated[list[Role], Field(min_length=1, max_length=len(Role))]
ProjectIds = Annotated[tuple[Id, ...], Field(max_length=1000, description="Those that the site team alone sees.")]


class Caller(Resource):
    name: str
    roles: Annotated[list[Role], Of(lambda actor: sorted(actor.roles))]
    project_ids: Annotated[
        list[int] | None,
        Of(lambda actor: None if actor.project_ids is None else sorted(actor.project_ids)),
        Field(description="Null for one who sees every project."),
    ]


class TodoItem(Resource):
    text: str
    project: Annotated[str | None, Of("place")]
    urgency: Annotated[Status, Of("tone")]
    page: Annotated[str, Of("url"), Field(description="The page on which a person does it.")]


class UserItem(Resource):
    id: int
    name: str
    roles: list[Role]
    project_ids: list[int]
    disabled: bool


class TokenItem(Resource):
    id: int
    name: str
    user: Annotated[str, Of("user.name")]
    roles: list[Role]
    validity: Validity
    issued_by: str
    issued_at: datetime
    valid_until: date | None
    revoked_at: datetime | None


def _projects(tx: Transaction, project_ids: tuple[int, ...]) -> set[Project]:
    return {tx.get(Project, each) for each in project_ids}


@routes.get("/me", *EVERYONE)
def get_caller(tx: Transaction) -> Caller:
    """Say whom the token acts for, and in which roles"""
    return Caller.of(tx.actor)


@routes.get("/todos", *EVERYONE)
def list_todos(tx: Transaction) -> Listing[TodoItem]:
    """List what is waiting for the token's roles"""
    return Listing(todos(tx))


@routes.get("/users", Role.ADMIN)
def list_users(tx: Transaction) -> Listing[UserItem]:
    """List the users"""
    return Listing(users.users(tx))


@routes.post("/users", Role.ADMIN)
def add_user(tx: Transaction, name: Name, roles: Roles, password: Password, project_ids: ProjectIds = ()) -> UserItem:
    """Add a user"""
    return UserItem.of(users.add_user(tx, name, roles, password, _projects(tx, project_ids)))


@routes.put("/users/{user_id}", Role.ADMIN)
def change_user(
    tx: Transaction, user: User, roles: Roles, project_ids: ProjectIds = (), disabled: bool = False
) -> UserItem:
    """Replace a user's roles and projects, or disable them, which revokes their tokens"""
    users.change_user(tx, user, roles, _projects(tx, project_ids), disabled=disabled)
    return UserItem.of(user)


@routes.put("/users/{user_id}/password", Role.ADMIN)
def reset_password(tx: Transaction, user: User, password: Password) -> None:
    """Give a user a new password, and sign them out everywhere"""
    users.reset_password(tx, user, password)


@routes.get("/tokens", Role.ADMIN)
def list_tokens(tx: Transaction) -> Listing[TokenItem]:
    """List the tokens"""
    return Listing([TokenItem.of(token, validity=validity_of(tx, token)) for token in tokens(tx)])


@routes.delete("/tokens/{token_id}", Role.ADMIN)
def end_token(tx: Transaction, token: ApiToken) -> None:
    """Revoke a token"""
    revoke_token(tx, token)


@routes.get("/settings/plant", Role.ADMIN)
def get_plant_settings(tx: Transaction) -> PlantProfile:
    """Get the plant's details"""
    return tx.profile


@routes.put("/settings/plant", Role.ADMIN)
def set_plant_settings(tx: Transaction, body: PlantProfile, logo: Upload | None = None) -> PlantProfile:
    """Replace the plant's details"""
    settings.save_profile(tx, body, logo)
    return body


@routes.get("/settings/design", Role.ENGINEER)
def get_design_settings(tx: Transaction) -> DesignSettings:
    """Get the design settings"""
    return settings.design_settings(tx)


@routes.put("/settings/design", Role.ENGINEER)
def set_design_settings(tx: Transaction, body: DesignSettings) -> DesignSettings:
    """Replace the design settings, for the revisions made from now on"""
    settings.save_design_settings(tx, body)
    return body
