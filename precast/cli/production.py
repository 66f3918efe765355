"""`precast plan`, and the casting plan's reports."""

import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from time import monotonic, process_time
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.checks import Status
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text, shortened
from precast.cli import arguments
from precast.cli.app import app, opened_plant, reading, signer
from precast.cli.output import Table, answer, in_chosen_language, save
from precast.cli.reports import Out, report

if TYPE_CHECKING:
    from precast.planning.production.effort import Effort, Stage
    from precast.planning.production.plans import Plan
    from precast.planning.production.problem import Problem as ProductionProblem

LONGEST_SEARCH = 86_400
# The clock covers the whole command: starting Python, and printing the plan and leaving.
LONGEST_START, TIME_TO_LEAVE = 1.0, 0.35
# Whoever allows this long wants a searched plan, even from a computer that is slow to compile on its first run.
TIME_TO_COMPILE_AND_SEARCH, LEAST_SEARCH = 10, 2
MOST_NAMED = 8
MOST_LISTED = 100


@app.command()
def plan(
    file: Annotated[Path | None, typer.Argument(help="A problem in JSON; without it, the plant's own pieces.")] = None,
    seconds: Annotated[str, typer.Option(metavar="N", help="How long the whole command may take.")] = "10",
    seed: Annotated[int, typer.Option(min=0, max=10**9, help="Another seed searches another way.")] = 0,
    afresh: Annotated[bool, typer.Option("--afresh", help="Move anything that is not pinned or cast.")] = False,
    adopt: Annotated[bool, typer.Option("--adopt", help="Make it the plant's plan.")] = False,
) -> None:
    """Plan casting: which pieces share a pour, on which line, on which day."""
    began = monotonic() - min(process_time(), LONGEST_START)
    from precast.planning.production.effort import Effort

    allowed = arguments.number(seconds, "--seconds")
    if not 0 <= allowed <= LONGEST_SEARCH:
        limits = Text("must be from {low} to {high}, not {value}", low=0, high=LONGEST_SEARCH, value=allowed)
        raise BadInput(Problem(limits, "--seconds"))
    if file and adopt:
        raise BadInput(Text("Only a plan of the plant's own pieces can be adopted: leave out the file"))
    least_search = LEAST_SEARCH if allowed >= TIME_TO_COMPILE_AND_SEARCH else 0
    with in_chosen_language(), _progress() as tell:
        effort = Effort(allowed - TIME_TO_LEAVE, seed=seed, least_search=least_search, report=tell, began=began)
        found = _plan_file(file, effort) if file else _plan_plant(effort, afresh=afresh, adopt=adopt)
    ending = [] if file else [Text("The plan was adopted") if adopt else Text("Nothing was changed: --adopt keeps it")]
    answer(found.to_json(), *_for_people(found), *ending, status=Status.FAIL if found.left_out else Status.PASS)


@report.command("work-orders")
def work_orders(
    out: Out,
    day: Annotated[date | None, typer.Option(parser=arguments.day, metavar="DATE", help="Today by default.")] = None,
) -> None:
    """The day's work orders, one page a pour."""
    from precast.reports.production.work_orders import work_orders

    with reading() as tx, in_chosen_language():
        content = work_orders(tx, day or tx.today)
    answer({"file": str(out)}, save(out, content))


@report.command("materials")
def materials(out: Out) -> None:
    """The concrete and steel that the casting plan needs, by week."""
    from precast.reports.production.materials import materials_report

    with reading() as tx, in_chosen_language():
        content = materials_report(tx)
    answer({"file": str(out)}, save(out, content))


def _plan_file(path: Path, effort: "Effort") -> "Plan":
    problem = _read_problem(path)
    from precast.planning.production.planner import plan

    return plan(problem, effort)


def _plan_plant(effort: "Effort", *, afresh: bool, adopt: bool) -> "Plan":
    from precast.plant.production import proposals

    with opened_plant() as plant:
        proposal = proposals.propose(plant, signer(), effort, proposals.Scope(afresh=afresh))
        if adopt:
            with plant.writing(signer()) as tx:
                proposals.adopt(tx, proposal)
    return proposal


def _read_problem(path: Path) -> "ProductionProblem":
    from precast.exchange.words import decode
    from precast.planning.production.problem import Problem as ProductionProblem

    text = decode(*arguments.file_at(path))
    try:
        given = json.loads(text)
    except json.JSONDecodeError as error:
        place = Text("{file}, line {line}, column {column}", file=path.name, line=error.lineno, column=error.colno)
        raise BadInput(Problem(Text("is not JSON: {reason}", reason=error.msg), place=place)) from None
    except (RecursionError, ValueError):
        given = None
    if not isinstance(given, dict):
        raise BadInput(Problem(Text("must hold one JSON object, with lines, families and pieces"), path.name))
    try:
        return ProductionProblem.read(given)
    except BadInput as error:
        raise BadInput(*(Problem(found.text, path.name) for found in error.problems)) from None


@contextmanager
def _progress() -> Iterator[Callable[["Stage", float], None]]:
    """A bar where a person is watching. Elsewhere only the compiling is told of, as it explains a slow first run."""
    from precast.language import show

    if not sys.stderr.isatty():
        told = set()

        def tell_once(stage: "Stage", spent: float) -> None:
            if stage == "compiling" and stage not in told:
                told.add(stage)
                print(show(stage), file=sys.stderr)

        yield tell_once
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("", total=1)
        yield lambda stage, spent: bar.update(task, description=show(stage), completed=spent)


def _for_people(found: "Plan") -> Sequence[object]:
    figures = found.figures
    pours = ((pour.date, pour.line, len(pour.pieces), shortened(pour.pieces, 3)) for pour in found.pours)
    totals = [
        (Text("Pours"), figures.pours),
        (Text("Changeovers"), figures.changeovers),
        (Text("Late pieces"), figures.late_pieces),
        (Text("Stock, in m³ × days"), figures.stock_m3_days),
        (Text("Cost"), figures.cost),
        (Text("No plan can cost less than"), found.lower_bound),
    ]
    shortfalls = [
        heading.given(pieces=shortened(each.pieces, MOST_NAMED), reason=each.reason)
        for heading, listed in (
            (Text("Late: {pieces}. {reason}"), found.late),
            (Text("Left out: {pieces}. {reason}"), found.left_out),
        )
        for each in listed
    ]
    headers = (Text("Day"), Text("Line"), Text("Pieces"), "")
    listing = Table(headers, pours) if figures.pours <= MOST_LISTED else Text("Add --json to list the pours")
    return listing, Table(("", ""), totals), *shortfalls, *found.notes
