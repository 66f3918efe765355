"""`precast user`: who may sign in."""

import sys
from typing import Annotated

import typer

from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.output import Table, answer
from precast.workflow import Role

user = typer.Typer(help="Add and manage users.")
app.add_typer(user, name="user")

FromStdin = Annotated[bool, typer.Option("--password-stdin", help="Read the password; else one is made and shown.")]


@user.command()
def add(
    name: str,
    role: Annotated[list[Role], typer.Option(help="Repeat it for more than one.")],
    project: Annotated[list[str] | None, typer.Option(metavar="NAME", help="A site user's project; repeats.")] = None,
    password_stdin: FromStdin = False,
) -> None:
    """Add a user."""
    from precast.plant.projects import project_named
    from precast.plant.users import add_user

    password = _password(password_stdin)
    with writing() as tx:
        added = add_user(tx, name, role, password, [project_named(tx, each) for each in project or ()])
    _answer_with({"name": added.name, "roles": added.roles}, None if password_stdin else password)


@user.command()
def reset(name: str, password_stdin: FromStdin = False) -> None:
    """Give a user a new password, and sign them out everywhere."""
    from precast.plant.users import reset_password, user_named

    password = _password(password_stdin)
    with writing() as tx:
        reset_password(tx, found := user_named(tx, name), password)
    _answer_with({"name": found.name, "roles": found.roles}, None if password_stdin else password)


@user.command("list")
def list_() -> None:
    """List the users."""
    from precast.plant.users import users

    with reading() as tx:
        found = users(tx)
        rows = [(each.name, [*map(Role, each.roles)], each.disabled) for each in found]
        document = [{"name": each.name, "roles": each.roles, "disabled": each.disabled} for each in found]
    answer(document, Table((Text("Name"), Text("Roles"), Text("Disabled")), rows))


def _password(from_stdin: bool) -> str:
    from precast.plant.users import new_password

    return sys.stdin.readline().rstrip("\r\n") if from_stdin else new_password()


def _answer_with(found: dict[str, object], password: str | None) -> None:
    if password:
        said = Text("{name} signs in with the password {password}", name=found["name"], password=password)
        answer(found | {"password": password}, said)
    else:
        answer(found, Text("{name} can sign in", name=found["name"]))
