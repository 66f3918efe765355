"""The demo's users, each named after their role."""

from precast.plant.transaction import Actor
from precast.store.models.events import Channel
from precast.workflow import Role

PEOPLE = {role: Actor(role.value, frozenset([role]), Channel.WEB) for role in Role}
ADMIN = PEOPLE[Role.ADMIN]
ENGINEER = PEOPLE[Role.ENGINEER]
INSPECTOR = PEOPLE[Role.INSPECTOR]
PLANNER = PEOPLE[Role.PLANNER]
SITE = PEOPLE[Role.SITE]
