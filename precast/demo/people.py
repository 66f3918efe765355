"""The demo's users, each named after their role."""

from collections.abc import Callable
from datetime import datetime

from precast.plant.transaction import Actor, Transaction
from precast.store.models.events import Channel
from precast.workflow import Role

PEOPLE = {role: Actor(role.value, frozenset([role]), Channel.WEB) for role in Role}
ADMIN = PEOPLE[Role.ADMIN]
ENGINEER = PEOPLE[Role.ENGINEER]
INSPECTOR = PEOPLE[Role.INSPECTOR]
PLANNER = PEOPLE[Role.PLANNER]
SITE = PEOPLE[Role.SITE]

# When something is recorded, by whom, and the use case that does it.
Entry = tuple[datetime, Actor, Callable[[Transaction], object]]
