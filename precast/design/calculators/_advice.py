"""Advice for a calculator: the same changes that a mark is offered, tried on the calculator's own inputs."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps

from precast.calc.calculator import Calculation, Inputs
from precast.calc.checks import Check, Status
from precast.calc.errors import BadInput
from precast.calc.rules import worked


def advising(calculate: Callable[[Inputs], Calculation]) -> Callable[[Inputs], Calculation]:
    @wraps(calculate)
    def run(given: Inputs) -> Calculation:
        found = calculate(given)
        doubtful = {check.id for check in found.checks if check.status is not Status.PASS}
        with worked(False):
            checks = [
                _advised(check, given, calculate, doubtful - {check.id}) if check.status is Status.FAIL else check
                for check in found.checks
            ]
        return replace(found, checks=checks)

    return run


def _advised(check: Check, given: Inputs, calculate: Callable[[Inputs], Calculation], excused: set[str]) -> Check:
    """With the first change after which only the checks that were already doubtful are."""
    from precast.design.calculators._ways import WAYS  # a calculation that passes starts sooner without it

    for way in WAYS.get(check.id, ()):
        for fields, text in way(given, check):
            try:
                after = calculate(given.changed(**fields)).checks
            except BadInput:
                continue
            if all(other.status is Status.PASS or other.id in excused for other in after):
                return check.advising(text)
    return check
