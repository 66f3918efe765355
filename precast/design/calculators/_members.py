"""A calculator that designs one member, and so has bars and a bill too."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from precast.calc.calculator import Calculation, Calculator, Inputs
from precast.design.members.member import Member


@dataclass(frozen=True, kw_only=True)
class MemberCalculation(Calculation):
    member: Member

    def to_json(self) -> dict[str, Any]:
        return self.member.to_json()

    def __repr__(self) -> str:
        return repr(self.member)

    def _repr_html_(self) -> str:
        return self.member._repr_html_()


def member_calculator(
    title: str,
    summary: str,
    clause: str,
    inputs: type[Inputs],
    design: Callable[[Inputs], Member],
    example: Mapping[str, object],
) -> Calculator[Inputs]:
    def calculate(given: Inputs) -> Calculation:
        member = design(given)
        return MemberCalculation(member.values, member.checks, member.assumptions, member=member)

    return Calculator(title, summary, clause, inputs, calculate, example)


def member_of(calculation: Calculation | None) -> Member | None:
    return calculation.member if isinstance(calculation, MemberCalculation) else None
