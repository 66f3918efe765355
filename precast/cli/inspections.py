"""`precast inspect`, `hold` and `settle`: what is found right, and what is found wrong."""

from datetime import date
from typing import Annotated

import typer

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, Attachments, Serials, day, files_at
from precast.cli.output import Table, answer
from precast.cli.workflow import pieces_now, step
from precast.workflow import Cause, Decision, Stage

Note = Annotated[str | None, typer.Option(help="Kept with the record.")]


@app.command()
def inspect(
    stage: Stage,
    serials: Serials,
    all_ok: Annotated[bool, typer.Option("--all-ok", help="Every item conforms.")] = False,
    fault: Annotated[
        list[str] | None, typer.Option(metavar="ITEM", help="An item that does not conform; the rest do.")
    ] = None,
    note: Note = None,
    attach: Attachments = None,
    at: At = None,
) -> None:
    """Sign a checklist."""
    from precast.plant.checklist_items import items_of
    from precast.plant.checklists import inspect
    from precast.plant.pieces import pieces_named

    with writing(at) as tx:
        items = items_of(tx, stage, pieces_named(tx, serials))
        if all_ok == bool(fault):
            raise BadInput(Text("Give either --all-ok, or --fault with one of: {items}", items=list(items)))
        answers = dict.fromkeys(items, True) | dict.fromkeys(fault or (), False)
        done = pieces_now(inspect(tx, stage, serials, answers, note=note, photos=files_at(attach)))
    answer(*done, status=Status.FAIL if fault else Status.PASS)


@app.command()
def hold(
    serials: Serials,
    reason: Annotated[str, typer.Option(help="What is wrong.")],
    cause: Cause = Cause.OTHER,
    attach: Attachments = None,
    at: At = None,
) -> None:
    """Open a non-conformity, which stops the pieces."""
    from precast.plant.holds import hold

    with writing(at) as tx:
        done = pieces_now(hold(tx, serials, reason, cause, files_at(attach)))
    answer(*done)


@app.command()
def settle(
    serials: Serials,
    decision: Annotated[Decision, typer.Option("--as", help="Use as is, repair and reinspect, or scrap and recast.")],
    approval: Annotated[str | None, typer.Option(metavar="REF", help="The approval to use them as they are.")] = None,
    note: Note = None,
    attach: Attachments = None,
    at: At = None,
) -> None:
    """End the pieces' non-conformities."""
    from precast.plant.holds import settle
    from precast.plant.pieces import pieces_named

    with writing(at) as tx:
        new = settle(tx, serials, decision, approval=approval, note=note, files=files_at(attach))
        done = pieces_now([*pieces_named(tx, serials), *new], replacements=[piece.serial for piece in new])
    answer(*done)


@app.command()
def quarantine(serials: Serials, at: At = None) -> None:
    """Record that held pieces were taken out of the way."""
    step("quarantine", serials, at=at)


@app.command("return")
def return_(serials: Serials, at: At = None) -> None:
    """Record that pieces went back to the plant."""
    step("return", serials, at=at)


@app.command()
def quality(
    project: Annotated[str | None, typer.Option(metavar="NAME", help="Else the whole plant.")] = None,
    since: Annotated[date | None, typer.Option(parser=day, metavar="DATE", help="13 weeks ago by default.")] = None,
) -> None:
    """Rank non-conformities by cause, mould and mix, and give first-pass yield by week."""
    from precast.plant.projects import project_named
    from precast.plant.quality_figures import Source, first_pass_yield, pareto, period_from

    with reading() as tx:
        chosen, since = project_named(tx, project) if project else None, period_from(tx, since)
        ranked = {source: pareto(tx, source, chosen, since) for source in Source}
        weeks = first_pass_yield(tx, chosen, since)
    document = {
        f"by_{source.value}": [{source.value: rank.name, "count": rank.faults} for rank in ranks]
        for source, ranks in ranked.items()
    }
    tables = [Table((source, Text("Non-conformities")), ranks) for source, ranks in ranked.items()]
    by_week = Table((Text("Week of casting"), Text("Pieces"), Text("Faultless")), weeks)
    title = Text("{where}: {cause}", where=Text("Since"), cause=since)
    answer({**document, "weeks": [week._asdict() for week in weeks]}, title, *tables, by_week)


@app.command()
def correct(
    entry: Annotated[int, typer.Argument(min=1, max=2**31 - 1, help="The entry's number, from `history`.")],
    serials: Serials,
    reason: Annotated[str, typer.Option(help="Why it was wrong.")],
    at: At = None,
) -> None:
    """Withdraw a wrong checklist, step, measure, joint, hold or taking over."""
    from precast.plant.corrections import correct

    with writing(at) as tx:
        done = pieces_now(correct(tx, entry, serials, reason))
    answer(*done)
