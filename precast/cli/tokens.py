"""`precast token`: what programs call the API with."""

from datetime import datetime
from typing import Annotated

import typer

from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.output import Table, answer
from precast.workflow import Role

token = typer.Typer(help="Issue and revoke the API's tokens.")
app.add_typer(token, name="token")


@token.command()
def add(
    user: Annotated[str, typer.Argument(help="Who signs what the program records.")],
    name: Annotated[str, typer.Option(help="What it is for.")],
    role: Annotated[list[Role] | None, typer.Option(help="Only these of the user's roles; repeats.")] = None,
    valid_until: Annotated[datetime | None, typer.Option(formats=["%Y-%m-%d"], help="Its last day.")] = None,
) -> None:
    """Issue a token, and show its secret this once."""
    from precast.plant.tokens import issue_token
    from precast.plant.users import user_named

    with writing() as tx:
        last_day = valid_until.date() if valid_until else None
        issued, secret = issue_token(tx, user_named(tx, user), name, role or (), last_day)
    document = {"id": issued.id, "name": issued.name, "user": issued.user.name, "roles": issued.roles, "token": secret}
    answer(document, Text("Copy it now: it is not shown again."), secret)


@token.command("list")
def list_() -> None:
    """List the tokens."""
    from precast.plant.tokens import tokens, validity_of

    with reading() as tx:
        rows = [(t.id, t.name, t.user.name, [*map(Role, t.roles)], validity_of(tx, t)) for t in tokens(tx)]
    document = [dict(zip(("id", "name", "user", "roles", "validity"), row, strict=True)) for row in rows]
    answer(document, Table((Text("No."), Text("Name"), Text("User"), Text("Roles"), Text("State")), rows))


@token.command()
def revoke(number: Annotated[int, typer.Argument(help="As `token list` shows it.")]) -> None:
    """End a token, at once and for good."""
    from precast.plant.tokens import revoke_token
    from precast.store.models.api import ApiToken

    with writing() as tx:
        said = revoke_token(tx, tx.get(ApiToken, number))
    answer({"id": number, "validity": "revoked"}, said)
