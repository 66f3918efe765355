"""`precast frame`: plane frames, from a file alone or kept with a project."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app, reading, writing
from precast.cli.arguments import At, ProjectName, file_at
from precast.cli.letterhead import Art, Crea, Engineer, Logo, PlantName, letterhead
from precast.cli.output import Table, answer, checks_table, in_chosen_language, save

if TYPE_CHECKING:
    from precast.design.frame.analysis import FrameAnalysis
    from precast.plant.frame_standing import Standing
    from precast.store.models.projects import ProjectMark

frame = typer.Typer(help="Plane frames: γz, drift, joints, erection stages, and the forces for the marks.")
app.add_typer(frame, name="frame")

FrameFile = Annotated[Path, typer.Argument(metavar="FILE", help="The frame, as TOML.")]
FrameName = Annotated[str, typer.Argument(metavar="NAME", help="The frame's name.")]
Pdf = Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the calculation report.")]


@frame.command()
def check(
    file: FrameFile,
    marks: Annotated[Path | None, typer.Option(metavar="FILE", help="A piece list with the marks it names.")] = None,
    pdf: Pdf = None,
    plant: PlantName = None,
    engineer: Engineer = None,
    crea: Crea = None,
    art: Art = None,
    logo: Logo = None,
) -> None:
    """Analyse and check a frame, with no database."""
    from precast.design.frame.analysis import analyse_frame
    from precast.exchange.reading import read_job
    from precast.exchange.toml_frame import in_file, read_frame
    from precast.reports.frame import frame_report

    given = read_frame(*file_at(file))
    if given.mark_names and not marks:
        raise BadInput(Text("Give --marks, with a piece list that holds {names}", names=given.mark_names))
    designs = [listed.mark for listed in read_job(*file_at(marks)).marks] if marks else []
    try:
        analysis = analyse_frame(given, designs)
    except BadInput as error:
        raise in_file(file.name, error) from None
    with in_chosen_language():
        wrote = [save(pdf, frame_report(analysis, letterhead(plant, engineer, crea, art, logo)))] if pdf else []
    answer(analysis.to_json(), *_told(analysis), *wrote, status=analysis.status)


@frame.command("save")
def save_frame(file: FrameFile, project: ProjectName, at: At = None) -> None:
    """Keep a frame with a project, in place of one of the same name. Its marks are the project's."""
    from precast.exchange.toml_frame import in_file, read_frame
    from precast.plant.frames import add_frame, find_frame, revise_frame
    from precast.plant.projects import project_named

    given = read_frame(*file_at(file))
    with writing(at) as tx:
        owner = project_named(tx, project)
        try:
            if stored := find_frame(tx, owner, given.name):
                revise_frame(tx, stored, given.changed(name=stored.name))
            else:
                stored = add_frame(tx, owner, given)
        except BadInput as error:
            raise in_file(file.name, error) from None
    saved = Text("Frame {name} is saved. Verdict: {status}", name=stored.name, status=stored.status)
    answer({"name": stored.name, "status": stored.status.value, "gamma_z": stored.gamma_z}, saved)


@frame.command("list")
def list_frames(project: ProjectName) -> None:
    """A project's frames, and whether each is up to date with its marks."""
    from precast.plant.frame_standing import frames_of, standing_of
    from precast.plant.projects import project_named

    with reading() as tx:
        found = [(each, standing_of(tx, each)) for each in frames_of(tx, project_named(tx, project))]
    answer(
        [{"name": each.name, "status": each.status.value, "gamma_z": each.gamma_z} | _json(now) for each, now in found],
        Table(
            (Text("Name"), Text("Verdict"), "γz", ""),
            ((each.name, each.status, each.gamma_z, now.caveat or "") for each, now in found),
        ),
        *([] if found else [Text("The project has no frame yet.")]),
    )


@frame.command()
def show(name: FrameName, project: ProjectName, pdf: Pdf = None) -> None:
    """A project's frame, as it was last analysed."""
    from precast.calc.checks import Status, worst
    from precast.plant.frame_standing import standing_of
    from precast.plant.frames import analysis_of, frame_named
    from precast.plant.projects import project_named
    from precast.reports.frame import frame_report
    from precast.reports.recorded import letterhead_of

    with reading() as tx, in_chosen_language():
        stored = frame_named(tx, project_named(tx, project), name)
        analysis, now = analysis_of(stored), standing_of(tx, stored)
        wrote = [save(pdf, frame_report(analysis, letterhead_of(tx, stored.project), now.caveat))] if pdf else []
    status = worst([analysis.status, Status.UNVERIFIED]) if now.is_out_of_date else analysis.status
    answer(analysis.to_json() | _json(now), *_told(analysis), *filter(None, [now.caveat]), *wrote, status=status)


@frame.command()
def send(name: FrameName, project: ProjectName, at: At = None) -> None:
    """Analyse it with the marks as they are, and give them its forces, as new revisions."""
    from precast.plant.frames import frame_named, send_forces
    from precast.plant.projects import project_named

    with writing(at) as tx:
        done = _revisions(send_forces(tx, frame_named(tx, project_named(tx, project), name)))
    answer(*done)


@frame.command()
def remove(name: FrameName, project: ProjectName, at: At = None) -> None:
    """Remove a frame, and take its forces off the marks, as new revisions."""
    from precast.plant.frames import frame_named, remove_frame
    from precast.plant.projects import project_named

    with writing(at) as tx:
        done = _revisions(remove_frame(tx, frame_named(tx, project_named(tx, project), name)))
    answer(*done)


def _told(analysis: "FrameAnalysis") -> list[object]:
    from precast.reports.frame import forces_listing, headline, worded_checks

    forces = forces_listing(analysis)
    return [
        Table((Text("Frame {name}", name=analysis.frame.name), ""), headline(analysis)),
        checks_table(worded_checks(analysis)),
        *([Table(forces.headers, forces.rows)] if forces.pairs else []),
        *analysis.assumptions,
    ]


def _json(standing: "Standing") -> dict[str, object]:
    return {"out_of_date": standing.is_out_of_date, "changed": standing.changed, "unsent": standing.unsent}


def _revisions(marks: "list[ProjectMark]") -> tuple[object, object]:
    rows = [(mark.name, mark.revision_number, mark.revision.status) for mark in marks]
    table = Table((Text("Mark"), Text("Revision"), Text("Verdict")), rows)
    document = [{"mark": name, "revision": number, "status": status.value} for name, number, status in rows]
    return document, table if rows else Text("No mark had to change")
