"""The least change of size with which a member that fails would pass."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.rules import worked
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.calc.units import CM, Quantity
from precast.design.members.member import Member

Given = TypeVar("Given", bound=Schema)
Designed = TypeVar("Designed", bound=Member)

THICKENINGS = (*range(1, 9), 10, 12, 15, 20, 25, 30)


def advised(
    design: Callable[[Given], Designed], given: Given, changes: Iterable[tuple[Text, Mapping[str, object]]]
) -> Designed:
    """Each check that does not pass, and has no advice yet, names the first of `changes` that cures them all."""
    member = design(given)
    ailing = {check.id for check in member.checks if check.status is not Status.PASS and not check.advice}
    if not ailing:
        return member
    advice = Text("No usual size passes: shorten the span or lighten the load")
    with worked(False):
        for words, fields in changes:
            try:
                trial = design(given.changed(**fields))
            except BadInput:
                continue
            if all(check.status is Status.PASS or (check.advice and check.id not in ailing) for check in trial.checks):
                advice = words
                break
    checks = [c if c.status is Status.PASS or c.advice else c.advising(advice) for c in member.checks]
    return replace(member, checks=checks)


def thickened(design: Callable[[Given], Designed], given: Given, key: str) -> Designed:
    depths = (getattr(given, key) + more * CM for more in THICKENINGS)
    return advised(design, given, ((Text("Make it {h} thick", h=Quantity(h, CM)), {key: h}) for h in depths))
