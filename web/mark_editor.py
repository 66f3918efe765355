"""Entering a mark, in a form or as TOML, with its drawing and verdict beside it."""

from collections.abc import Mapping
from dataclasses import dataclass

from flask import render_template, request, url_for
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.design.fields import GROUPS
from precast.design.mark import Mark
from precast.exchange.job import ListedMark
from precast.exchange.toml_job import read_toml, write_toml
from precast.plant.editing import Order, add_mark, bearing_on, revise_mark
from precast.plant.projects import marks_of
from precast.plant.refusals import Refused
from precast.plant.settings import design_settings
from precast.reports.subject import Study, Subject
from precast.store.models.projects import Project, ProjectMark, Revision

from . import typed
from .context import actor, reading, writing
from .responses import done
from .schema_forms.form import Fault, SchemaForm

Answer = Response | tuple[str, int]
ESSENTIALS = (
    *("name", "kind", "quantity", "length_mm", "designer", "due", "section"),
    *("fck_mpa", "release_strength_mpa", "regime", "exposure_class", "cover_mm", "bottom_bars", "top_bars", "stirrups"),
    *("loop", "loop_position_mm", "loop_embedment_mm", "sling_angle_deg", "dead_load_kn_per_m", "live_load_kn_per_m"),
)
LAYOUT = [
    (Text("Essentials"), ESSENTIALS),
    *((Text("{group}: more", group=title) if set(keys) & set(ESSENTIALS) else title, keys) for title, keys in GROUPS),
]
OPEN_AT_FIRST = ("bottom_bars", "top_bars", "stirrups", "loop")


class Entry(Order, Mark):
    """A design and what goes with it, so that one form holds both."""

    @classmethod
    def joining(cls, design: Mark, order: Mapping[str, object]) -> "Entry":
        return cls.read({**dict(design), **order})

    @property
    def design(self) -> Mark:
        return Mark.read({key: getattr(self, key) for key in Mark.model_fields})

    @property
    def order(self) -> Order:
        return Order.read({key: getattr(self, key) for key in Order.model_fields})


@dataclass
class TomlForm:
    """Answers as a SchemaForm does."""

    text: str
    faults: tuple[Fault, ...] = ()

    @classmethod
    def of(cls, entry: Entry) -> "TomlForm":
        return cls(write_toml([ListedMark(entry.design, entry.quantity, entry.designer, entry.due)]).decode())

    def read(self) -> Entry | None:
        try:
            marks = read_toml("TOML", self.text.encode()).marks
            if len(marks) != 1:
                raise BadInput(Text("Give one mark here; a file of several is imported from the project's page"))
            return Entry.joining(marks[0].mark, {key: getattr(marks[0], key) for key in Order.model_fields})
        except BadInput as error:
            self.refuse(error)
            return None

    def refuse(self, error: BadInput) -> None:
        self.faults += tuple(Fault("", problem.text) for problem in error.problems)


Form = SchemaForm[Entry] | TomlForm


def answer(project: Project, mark: ProjectMark | None, source: Revision | None) -> Answer:
    """Edits `mark`, or adds one. The form starts from `source`, if there is one."""
    based_on = typed.whole("based_on") or (mark.revision_number if mark else None)
    if request.method != "POST":
        form, entry = _opened(mark, source)
    elif (entry := (form := _posted()).read()) and "_switch" in request.form:
        form = SchemaForm(Entry, entry, LAYOUT) if isinstance(form, TomlForm) else TomlForm.of(entry)
    elif entry:
        try:
            return _save(project, mark, entry, based_on)
        except BadInput as error:
            form.refuse(error)
        except Refused as error:
            form.refuse(BadInput(*(lack.text for lack in error.lacks), Text("Saving again replaces it with yours.")))
            based_on = mark.revision_number if mark else None
    if isinstance(form, SchemaForm):
        form.suggest("anchor", [anchor.name for anchor in design_settings(reading()).anchors])
        form.suggest("support", [other.name for other in marks_of(reading(), project) if other is not mark])
    page = render_template(
        "marks/edit.html",
        project=project,
        mark=mark,
        form=form,
        as_toml=isinstance(form, TomlForm),
        based_on=based_on,
        **_results(project, entry),
    )
    return page, 422 if form.faults else 200


def preview(project: Project) -> str:
    form = _posted()
    return render_template("marks/preview.html", faulty=form, **_results(project, form.read()))


def revised(mark: ProjectMark) -> Response:
    words = Text("Revision {number} is a draft, until it is released", number=mark.revision_number)
    return done(words, url_for("marks.show", mark_id=mark.id))


def _opened(mark: ProjectMark | None, source: Revision | None) -> tuple[Form, Entry | None]:
    if source is None:
        blank = {"kind": "beam", "designer": actor().name, "section": {"shape": "rectangle"}}
        form = SchemaForm(Entry, blank, LAYOUT)
        for part in OPEN_AT_FIRST:
            form.add(part)
        return form, None
    entry = Entry.joining(source.design, dict(Order.of(source.mark)))
    if mark is None:
        return SchemaForm(Entry, entry.to_json() | {"name": "", "quantity": 1}, LAYOUT), entry
    return SchemaForm(Entry, entry, LAYOUT), entry


def _posted() -> Form:
    return TomlForm(request.form["toml"]) if "toml" in request.form else SchemaForm.posted(Entry, request.form, LAYOUT)


def _save(project: Project, mark: ProjectMark | None, entry: Entry, based_on: int | None) -> Response:
    why = typed.text("reason")[:300]
    reason = Text("{words}", words=why) if why else None
    with writing() as tx:
        if mark is None:
            mark, changed = add_mark(tx, tx.get(Project, project.id), entry.design, entry.order, reason), True
        else:
            mark = tx.get(ProjectMark, mark.id)
            changed = revise_mark(tx, mark, entry.design, entry.order, reason=reason, based_on=based_on)
    return (
        revised(mark)
        if changed
        else done(Text("Saved; the design is as it was"), url_for("marks.show", mark_id=mark.id))
    )


def _results(project: Project, entry: Entry | None) -> dict[str, object]:
    if entry is None:
        return {"study": None}
    tx = reading()
    study = Study(Subject(entry.design, carried=bearing_on(tx, project, entry.name)), design_settings(tx, project))
    return {"study": study, "failures": study.that_are(Status.FAIL), "gaps": study.that_are(Status.UNVERIFIED)}
