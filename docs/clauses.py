"""Writes clauses.md from the rules and criteria in the code. Run it as `python docs/clauses.py`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from enum import Enum
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages

import precast.codes
import precast.design
from precast.calc.checks import Criterion
from precast.calc.rules import RULES
from precast.calc.text import Text

STANDARD = "NBR 9062 "
PAGE = Path(__file__).with_suffix(".md")
CHECKED, RECORDED, LEFT = "checked", "recorded", "left to the engineer"

HEADING = """\
# NBR 9062:2017, clause by clause

- **checked**: the product works the figure out, or compares it with its limit. A † marks a method of ours, where the
  standard gives none; reports state it as an assumption.
- **recorded**: the product keeps a person's signed word, and a gate or a report asks for it.
- **left to the engineer**: the product does not do it. A clause that is not listed is left to the engineer too.

`python docs/clauses.py` writes this page from the rules in the code, and a test fails when it is out of date.

| clause | status | what |
|---|---|---|
"""

# What has no formula, and so cannot be found in the code.
WITHOUT_A_RULE = [
    ("5.1.2.9", LEFT, "That the top steel beside an inner column lies within 1.5 column widths"),
    ("5.1.2.11", LEFT, "Sagging moment in a welded or bolted connection"),
    ("5.2.2.4", LEFT, "Tolerances of hollow-core slabs (NBR 14861), unless the project enters them"),
    ("5.2.2.7", LEFT, "A transition structure over foundations that are too far out"),
    ("5.3.1.5", LEFT, "Fire in columns, beams and solid slabs (NBR 15200)"),
    ("5.3.2.3", LEFT, "The piece's natural frequency on the truck"),
    ("5.6.1.1", RECORDED, "Changes to a mark, as revisions"),
    ("5.6.1.2", RECORDED, "The piece's sheet"),
    ("5.7", RECORDED, "Release of a design by an engineer other than its designer"),
    ("6.3", LEFT, "An interface that is not roughened, which needs tests"),
    ("7.2.1.6.26", LEFT, "Stability of a pad as thick as a fifth of its side, or thicker"),
    ("7.2.2.4.6", LEFT, "The inspection record of each bonded bar"),
    ("7.2.4", LEFT, "Joints between slabs under more than 0.15·fctd"),
    ("7.3.1.3", LEFT, "Fatigue of crane corbels"),
    ("7.3.9", LEFT, "The horizontal force of a welded, grouted or cast joint"),
    ("7.7", LEFT, "Punching of a socket's base, and its foundation"),
    ("11.1", LEFT, "Access, propping and stability of the frame while it is erected"),
    ("11.2.10", LEFT, "Examining both pieces after a collision"),
    ("11.4.2", LEFT, "Bracing before the crane lets go"),
    ("12.1.2", LEFT, "The plant's right to factory status"),
    ("12.1.4", RECORDED, "A serial for every piece"),
    ("12.1.7", RECORDED, "Who signed each stage of each piece, and when"),
    ("12.1.9", RECORDED, "Approval to use a piece that is out of tolerance"),
    ("12.3–12.10", RECORDED, "Checklists of reinforcement, mould, concreting, storage, transport and erection"),
]
# These always come out unverified, so they are not listed as checked.
NEVER_JUDGED = {"corbel_fatigue", "fire", "connection_sagging", "bearing", "seat"}


def criteria_in(thing: object) -> Iterator[Criterion]:
    if isinstance(thing, Criterion):
        yield thing
    elif isinstance(thing, dict | tuple | list):
        for item in thing.values() if isinstance(thing, dict) else thing:
            yield from criteria_in(item)
    elif isinstance(thing, type) and issubclass(thing, Enum):
        yield from criteria_in([getattr(member, "criterion", None) for member in thing])


def found_in_the_code() -> Iterator[tuple[str, str]]:
    """The clause and title of every criterion and rule."""
    for package in (precast.codes, precast.design):
        for module in walk_packages(package.__path__, f"{package.__name__}."):
            names = vars(import_module(module.name))
            for criterion in criteria_in([thing for name, thing in names.items() if not name.startswith("__")]):
                if criterion.id not in NEVER_JUDGED:
                    yield criterion.clause, str(Text(criterion.title))
    for source in RULES:
        yield source.clause, str(Text(source.title)) + " †" * source.ours


def in_order(row: tuple[str, str]) -> tuple[bool, list[int], str, str]:
    clause, status = row
    return (
        not clause[0].isdigit(),
        [int(part) for part in re.findall(r"\d+", re.split(r"[ –]", clause)[0])],
        clause,
        status,
    )


def page() -> str:
    rows = defaultdict(set)
    for clause, title in found_in_the_code():
        if clause.startswith(STANDARD):
            rows[clause.removeprefix(STANDARD), CHECKED].add(title)
    for clause, status, what in WITHOUT_A_RULE:
        rows[clause, status].add(what)
    lines = []
    for clause, status in sorted(rows, key=in_order):
        titles = rows[clause, status]
        once = sorted(title for title in titles if f"{title} †" not in titles)
        lines.append(f"| {clause} | {status} | {'; '.join(once)} |\n")
    return HEADING + "".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
