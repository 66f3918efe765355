"""A building once it is designed, and the account of its loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from precast.calc.checks import Check, Status, status_of
from precast.calc.errors import BadInput
from precast.calc.text import Choice, Text, label, shortened
from precast.calc.units import KG, KN, M2, M3, Quantity
from precast.design.house.description import House
from precast.design.members.footing import FootingDesign
from precast.design.members.load import Load
from precast.design.members.member import EDITION, Bill, Member, html_list, html_table

MOST_NAMES_LISTED = 60


class Entry(Choice):
    """A line in the account of the loads. The last two are where the others end up."""

    SLABS = "slabs", label("Slabs, with what they carry")
    STAIRS = "stairs", label("Stairs, with what they carry")
    BEAMS = "beams", label("Beams, with their walls")
    COLUMNS = "columns", label("Columns' own weight")
    TWICE = "counted_twice", label("Counted twice, on the sides of one-way slabs")
    FOOTINGS = "footings", label("Reaching the footings")
    GROUND = "ground", label("Reaching the ground at the foot of stairs")


class Account(dict[Entry, Load]):
    def add(self, entry: Entry, load: Load) -> None:
        self[entry] = self.get(entry, Load()).plus(load)

    @property
    def applied(self) -> Load:
        return Load.sum(load for entry, load in self.items() if entry not in (Entry.FOOTINGS, Entry.GROUND))

    @property
    def arrived(self) -> Load:
        return Load.sum(load for entry, load in self.items() if entry in (Entry.FOOTINGS, Entry.GROUND))

    def lines(self) -> list[tuple[Entry, Load]]:
        return [(entry, self[entry]) for entry in Entry if entry in self]


@dataclass(frozen=True, repr=False)
class HouseDesign:
    """`storeys` holds each one's members, and `checks` those of the building as a whole. `design["L1"]` is a member."""

    given: House
    storeys: Sequence[Sequence[Member]]
    footings: Sequence[FootingDesign]
    account: Account
    checks: Sequence[Check]
    assumptions: Sequence[Text]
    edition: str = EDITION

    @property
    def groups(self) -> list[tuple[Text, Sequence[Member]]]:
        """From the top down."""
        named = [
            (Text("{name}", name=storey.name), members)
            for storey, members in zip(self.given.storeys, self.storeys, strict=True)
        ]
        return [*reversed(named), (Text("Footings"), self.footings)]

    @property
    def members(self) -> list[Member]:
        return [member for _, members in self.groups for member in members]

    @property
    def status(self) -> Status:
        return status_of([*self.checks, *(check for member in self.members for check in member.checks)])

    @property
    def bill(self) -> Bill:
        return Bill.of(self.members)

    def __getitem__(self, name: str) -> Member:
        by_name = {member.name: member for member in self.members}
        if name not in by_name:
            names = shortened(list(by_name), MOST_NAMES_LISTED)
            raise BadInput(Text("There is no member “{name}”. There are: {names}", name=name, names=names))
        return by_name[name]

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.given.name,
            "edition": self.edition,
            "status": self.status.value,
            "loads": {entry.value: {"dead_kn": g / KN, "live_kn": q / KN} for entry, (g, q) in self.account.lines()},
            "checks": [check.to_json() for check in self.checks],
            "assumptions": [str(assumption) for assumption in self.assumptions],
            "bill": self.bill.to_json(),
            "members": [member.to_json() for member in self.members],
        }

    def __repr__(self) -> str:
        return f"<{self.given.name}: {len(self.members)} members, {self.status.label}>"

    def _repr_html_(self) -> str:
        rows = (
            (
                each.name,
                each.kind,
                each.status,
                Quantity(each.bill.steel_mass, KG),
                Quantity(each.concrete, M3),
                Quantity(each.formwork, M2),
            )
            for each in self.members
        )
        heading = escape(f"{self.given.name}: {self.status.label} ({self.edition})")
        table = html_table([("Member", "Kind", "Verdict", "Steel", "Concrete", "Formwork"), *rows])
        checks = "".join(check._repr_html_() for check in self.checks)
        return f"<h3>{heading}</h3>{table}{html_list(self.assumptions)}{checks}"
