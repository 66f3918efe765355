"""`precast house`: a small building, designed member by member."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.checks import Status, worst
from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.arguments import ProjectName, file_at
from precast.cli.letterhead import Art, Crea, Engineer, Logo, PlantName, letterhead
from precast.cli.output import Table, answer, checks_table, in_chosen_language, save

if TYPE_CHECKING:
    from precast.design.house.result import HouseDesign
    from precast.design.members.member import Member

house = typer.Typer(help="Design a small building's slabs, stairs, beams, columns and footings.")
app.add_typer(house, name="house")

HouseFile = Annotated[Path, typer.Argument(metavar="FILE", help="The building, in TOML.")]


@house.command()
def example() -> None:
    """Print a two-storey house in TOML, to start from."""
    from precast.exchange.house import example_toml

    answer({"toml": example_toml()}, example_toml())


@house.command()
def design(
    file: HouseFile,
    member: Annotated[str | None, typer.Option(metavar="NAME", help="Answer for this member alone.")] = None,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the calculation report.")] = None,
    drawings: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write all the drawings and the bill.")
    ] = None,
    marks: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the members as marks, in TOML.")
    ] = None,
    plant: PlantName = None,
    engineer: Engineer = None,
    crea: Crea = None,
    art: Art = None,
    logo: Logo = None,
) -> None:
    """Design every member to NBR 6118:2014, with no database."""
    from precast.design.members.casting import mark_of
    from precast.exchange.job import ListedMark
    from precast.exchange.toml_job import write_toml
    from precast.reports.members import house_report, member_report

    whole = _designed(file, lines=pdf is not None)
    chosen, wrote = None if member is None else whole[member], []
    listed = [ListedMark(mark_of(each), 1) for each in ([chosen] if chosen else whole.members) if marks]
    names = letterhead(plant, engineer, crea, art, logo)
    with in_chosen_language():
        if pdf:
            wrote.append(save(pdf, member_report(chosen, names) if chosen else house_report(whole, names)))
        if drawings:
            wrote.append(save(drawings, house_report(whole, names, calculations=False)))
        if marks:
            wrote.append(save(marks, write_toml(listed)))
        for_people = _of_member(chosen) if chosen else _of_house(whole)
    answer((chosen or whole).to_json(), *for_people, *wrote, status=(chosen or whole).status)


@house.command("save")
def save_with_project(
    file: HouseFile,
    project: ProjectName,
    mark: Annotated[list[str] | None, typer.Option(metavar="MEMBER", help="Also make this member a mark.")] = None,
    replace: Annotated[bool, typer.Option("--replace", help="Revise a mark that has that name already.")] = False,
) -> None:
    """Keep the building with a project, in place of any of the same name."""
    from precast.plant import houses
    from precast.plant.projects import find_project, start_project

    whole = _designed(file, lines=False)
    members = [whole[name] for name in dict.fromkeys(mark or ())]
    with reading() as tx:
        designs = [houses.proposed_mark(tx, find_project(tx, project), each) for each in members]
    with writing() as tx:
        own = find_project(tx, project) or start_project(tx, project)
        if kept := houses.house_named(tx, own, whole.given.name):
            houses.revise_house(tx, kept, whole.given)
        else:
            houses.add_house(tx, own, whole.given)
        made = {each.name: houses.make_mark(tx, own, each, replacing=replace).revision.status for each in designs}
    answer(
        {
            "name": whole.given.name,
            "status": whole.status,
            "marks": [{"name": n, "status": s} for n, s in made.items()],
        },
        Table((Text("Saved"), Text("Verdict")), [(whole.given.name, whole.status), *made.items()]),
        status=worst([whole.status, *made.values()]),
    )


def _designed(file: Path, *, lines: bool) -> "HouseDesign":
    from precast.design.house.design import design_house
    from precast.exchange.house import read_house

    return design_house(read_house(*file_at(file)), lines=lines)


def _of_member(member: "Member") -> list[object]:
    from precast.reports.members import totals

    values = [*((Text(value.title), value.shown) for value in member.values), *totals(member.bill)]
    return [Table((member.name, ""), values), bars_table(member), checks_table(member.checks), *member.assumptions]


def bars_table(member: "Member") -> Table:
    from precast.reports.members import bar_schedule

    with in_chosen_language():
        return Table(*bar_schedule(member)[1:3])


def _of_house(whole: "HouseDesign") -> list[object]:
    from precast.reports.members import bill_by_kind, load_account, member_list

    listings = member_list(Text("Members"), whole.members), load_account(whole), bill_by_kind(whole.members)
    ailing = [
        check._replace(where=Text("{name}", name=[each.name, *filter(None, [check.where])]))
        for each in whole.members
        for check in each.checks
        if check.status is not Status.PASS
    ]
    tables = (Table(listing.headers, listing.rows) for listing in listings)
    return [*tables, checks_table([*whole.checks, *ailing]), *whole.assumptions]
