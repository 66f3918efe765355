"""Fills an empty database with a made-up plant, through the same use cases as a real one."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from importlib.resources import files
from typing import NamedTuple

from precast.calc.schema import Schema
from precast.demo import erection, frame, history, house, loads, production, site
from precast.demo.layout import BAY, Planned, shed
from precast.demo.people import ADMIN, ENGINEER, PEOPLE
from precast.design.settings import Anchor, DesignSettings
from precast.exchange.job import Job
from precast.exchange.reading import read_job
from precast.plant import users
from precast.plant.auditing import checkpoint_of
from precast.plant.files import File
from precast.plant.importing import import_job
from precast.plant.profile import PlantProfile
from precast.plant.project_details import ProjectDetails, describe_project
from precast.plant.projects import marks_of, project_named
from precast.plant.release import release
from precast.plant.settings import save_design_settings, save_profile
from precast.plant.transaction import Actor, Plant, Transaction
from precast.workflow import Role

PROJECT = "Galpão logístico (fictício)"
PROFILE = PlantProfile(name="Fábrica fictícia (made-up plant)", engineer="engineer", crea="000000/D", art="0000000000")
ANCHORS = tuple(
    Anchor(name=f"Demo {load}", rated_load_kn=load, sideways_load_kn=0.8 * load, length_mm=120, least_edge_mm=20)
    for load in (25, 50)
)
STARTED = timedelta(days=70)
# What each area adds once the pieces have their history.
ADDITIONS: tuple[Callable[[Plant, int], None], ...] = (
    site.add_to,
    production.set_up,
    erection.add_to,
    loads.add_to,
    production.add_to,
    house.add_to,
)


class Account(NamedTuple):
    name: str
    role: Role
    password: str


class _Flag(Schema):
    made_up: bool = False


class _AsItHappened(Plant):
    """Records each entry at the moment that it tells of, as a plant that had used the program all along would have."""

    def __init__(self, plant: Plant) -> None:
        self.database = plant.database

    @contextmanager
    def writing(self, actor: Actor, at: datetime | None = None) -> Iterator[Transaction]:
        with super().writing(actor, at) as tx:
            tx.now = tx.at
            yield tx


def prepare_demo(plant: Plant, pieces: int) -> list[Account]:
    """Gives the demo's users a new password each time. A database that holds a real plant is left alone."""
    password = users.new_password()
    with plant.writing(ADMIN) as tx:
        is_empty = not checkpoint_of(tx).events
        if not is_empty and not tx.setting("demo", _Flag).made_up:
            return []
        for role in () if is_empty else Role:
            users.reset_password(tx, users.user_named(tx, PEOPLE[role].name), password)
    if is_empty:
        _fill(_AsItHappened(plant), shed(pieces), password)
    return [Account(person.name, role, password) for role, person in PEOPLE.items()]


def _fill(plant: Plant, planned: list[Planned], password: str) -> None:
    started = datetime.now(UTC) - STARTED
    with plant.writing(replace(ENGINEER, roles=frozenset(Role)), started) as tx:
        tx.save_setting("demo", _Flag(made_up=True))
        save_profile(tx, PROFILE)
        save_design_settings(tx, DesignSettings(anchors=ANCHORS))
        project_id = _import_the_shed(tx, planned)
        for role, person in PEOPLE.items():
            users.add_user(tx, person.name, [role], password, [project_named(tx, PROJECT)] if role is Role.SITE else [])
    history.add_to(plant, project_id, [each.place.name for each in planned], started)
    for add_to in ADDITIONS:
        add_to(plant, project_id)


def _import_the_shed(tx: Transaction, planned: list[Planned]) -> int:
    file = File("shed.toml", files(__package__).joinpath("shed.toml").read_bytes())
    placed = (
        replace(listed, quantity=len(places), places=places)
        for listed in read_job(*file).marks
        if (places := [each.place for each in planned if each.mark == listed.mark.name])
    )
    import_job(tx, PROJECT, Job(list(placed)), file)
    project = project_named(tx, PROJECT)
    length = max(BAY, *(each.place.centre[0] for each in planned))
    details = ProjectDetails(
        name=PROJECT, client="Cliente fictício", erection_engineer="site", structure_length_mm=length
    )
    describe_project(tx, project, details)
    frame.add_to(tx, project)
    sound = [mark for mark in marks_of(tx, project) if mark.revision.status != "fail"]
    release(tx, sound, verified_elsewhere="MC-014 (fictícia)")
    return project.id
