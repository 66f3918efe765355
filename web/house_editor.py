"""Describing a building: one form for each of its parts, or all of it as TOML, with its plans beside."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from flask import render_template, request, url_for
from werkzeug import Response

from precast.calc.errors import BadInput, Problem
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.house.description import Columns, General, House, Storey
from precast.design.house.layout import Layout
from precast.exchange.house import read_house, write_house
from precast.plant.houses import add_house, description_of, revise_house
from precast.plant.refusals import NotFound, Refused
from precast.reports.drawings.house import storey_plans
from precast.reports.drawings.picture import Picture
from precast.store.models.houses import ProjectHouse
from precast.store.models.projects import Project

from . import typed
from .context import writing
from .responses import done
from .schema_forms.form import Fault, SchemaForm

Answer = Response | tuple[str, int]
GENERAL, COLUMNS, TOML = "general", "columns", "toml"
PARTS: Mapping[str, type[Schema]] = {GENERAL: General, COLUMNS: Columns}
STOREY_LAYOUT = [
    (Text("Storey"), ("name", "height_mm")),
    (Text("Beams"), ("beams",)),
    (Text("Slabs"), ("slabs",)),
    (Text("Flights of stairs"), ("stairs",)),
]


@dataclass
class TextForm:
    text: str
    faults: tuple[Fault, ...] = ()

    def refuse(self, error: BadInput) -> None:
        self.faults += tuple(Fault("", problem.text) for problem in error.problems)


class Editor:
    """`part` is general, columns, toml, or the number of a storey; one past the last adds a storey."""

    def __init__(self, project: Project, kept: ProjectHouse | None, part: str) -> None:
        self.project, self.kept, self.part = project, kept, part
        self.before = description_of(kept) if kept else None
        storeys = range(len(self.before.storeys) + 1 if self.before else 0)
        self.level = next((level for level in storeys if str(level + 1) == part), None)
        if self.level is None and part not in (*PARTS, TOML):
            raise NotFound(Text("There is no such record"))
        self.form: SchemaForm[Any] | TextForm
        self.house = self.before
        if request.method == "POST":
            self.house = self._posted()
        else:
            self._open()

    def answer(self) -> Answer:
        based_on = typed.whole("based_on") or (self.kept.version if self.kept else None)
        if request.method == "POST" and self.house:
            try:
                return self._save(self.house, based_on)
            except BadInput as error:
                self.form.refuse(error)
            except Refused as error:
                lacks = (lack.text for lack in error.lacks)
                self.form.refuse(BadInput(*lacks, Text("Saving again replaces it with yours.")))
                based_on = self.kept.version if self.kept else None
        return self.page("houses/edit.html", based_on=based_on), 422 if self.form.faults else 200

    def page(self, template: str, **more: object) -> str:
        plans: list[Picture] = []
        problems: tuple[Problem, ...] = ()
        if house := self.house:
            plans = storey_plans(house, {})
            plans = plans if self.level is None else plans[::-1][self.level : self.level + 1]
            try:
                Layout(house)
            except BadInput as error:
                problems = error.problems if house.storeys else ()
        return render_template(template, editor=self, project=self.project, plans=plans, problems=problems, **more)

    def _open(self) -> None:
        before = self.before
        if self.part == TOML:
            self.form = TextForm(write_house(before) if before else "")
        elif self.level is None:
            self.form = SchemaForm(PARTS[self.part], before.to_json() if before else {"fck_mpa": 30})
        elif before:
            self.form = SchemaForm(Storey, next(iter(before.storeys[self.level :]), None), STOREY_LAYOUT)

    def _posted(self) -> House | None:
        if self.part == TOML:
            self.form = TextForm(request.form.get("toml", ""))
        else:
            groups = () if self.level is None else STOREY_LAYOUT
            self.form = SchemaForm.posted(PARTS.get(self.part, Storey), request.form, groups)
        try:
            if isinstance(self.form, TextForm):
                return read_house("TOML", self.form.text.encode())
            return self._with(part) if (part := self.form.read()) else None
        except BadInput as error:
            self.form.refuse(error)
            return None

    def _with(self, part: Schema) -> House:
        if self.before is None:
            return House.read(dict(part))
        if self.level is None:
            return self.before.changed(**dict(part))
        storeys = self.before.storeys
        return self.before.changed(storeys=[*storeys[: self.level], part, *storeys[self.level + 1 :]])

    def _save(self, house: House, based_on: int | None) -> Response:
        with writing() as tx:
            if self.kept is None:
                kept = add_house(tx, tx.get(Project, self.project.id), house)
            else:
                revise_house(tx, kept := tx.get(ProjectHouse, self.kept.id), house, based_on)
        return done(Text("Saved"), url_for("houses.show", house_id=kept.id))
