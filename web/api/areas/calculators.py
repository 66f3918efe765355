"""The calculators, each with its own inputs, and the comparison of codes."""

from typing import Annotated, Any

from pydantic import ConfigDict, Field

from precast.calc.checks import Status
from precast.calc.schema import Schema
from precast.codes.editions import Code
from precast.design.calculators import calculator, calculator_names
from precast.design.comparison import Question, compare
from precast.design.comparison.answers import Varied
from precast.language import say
from precast.plant.files import File
from precast.plant.transaction import Transaction
from precast.reports.calculator import calculator_report
from precast.reports.comparison import comparison_report
from precast.reports.recorded import letterhead_of

from ...access import EVERYONE
from ..listing import Listing
from ..resources import CheckItem, Of, Pdf, Resource
from ..routing import Area

routes = Area("Calculators")


class CalculatorItem(Resource):
    name: str
    title: Annotated[str, Of(lambda found: say(found.title))]
    summary: Annotated[str, Of(lambda found: say(found.summary))]
    clause: str
    example: Annotated[
        dict[str, Any], Of(lambda found: found.inputs.read(found.example).to_json()), Field(description="Sound inputs.")
    ]


class CalculationResult(Resource):
    """A calculator that designs a member adds keys of its own, such as its bars, as its command does."""

    model_config = ConfigDict(extra="allow")

    status: Status
    values: dict[str, float | str | None]
    checks: list[CheckItem]
    assumptions: list[str]


class CodeResult(Resource):
    """It has the keys of the `beam` calculator, or else an `error`, where the code does not cover the beam."""

    model_config = ConfigDict(extra="allow")

    code: Code
    edition: str


class ComparisonResult(Resource):
    status: Status
    vary: Varied
    codes: list[CodeResult]


def _inputs() -> dict[str, type[Schema]]:
    return {name: calculator(name).inputs for name in calculator_names()}


@routes.get("/calculators", *EVERYONE)
def list_calculators(tx: Transaction) -> Listing[CalculatorItem]:
    """List the calculators, each with an example"""
    return Listing([CalculatorItem.of(calculator(name), name=name) for name in calculator_names()])


@routes.ask("/calculators/{name}", *EVERYONE, bodies=_inputs)
def calculate(tx: Transaction, name: str, body: Schema) -> CalculationResult:
    """Work a calculation"""
    found = calculator(name).work(body)
    return CalculationResult.model_validate(
        found.to_json() | {"checks": found.checks, "assumptions": found.assumptions}
    )


@routes.ask("/calculators/{name}/report.pdf", *EVERYONE, bodies=_inputs)
def print_calculation(tx: Transaction, name: str, body: Schema) -> Pdf:
    """Work a calculation, and print it"""
    return File(f"{name}.pdf", calculator_report(name, body, letterhead_of(tx)))


@routes.ask("/comparisons", *EVERYONE)
def compare_codes(tx: Transaction, body: Question) -> ComparisonResult:
    """Design one beam under each code"""
    return ComparisonResult.model_validate(compare(body).to_json())


@routes.ask("/comparisons/report.pdf", *EVERYONE)
def print_comparison(tx: Transaction, body: Question) -> Pdf:
    """Design one beam under each code, and print the comparison"""
    return File("comparison.pdf", comparison_report(compare(body), letterhead_of(tx)))
