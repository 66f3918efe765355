"""Measuring pieces at a desk: the form, with each size and its limits, and a piece's readings."""

from collections.abc import Iterator
from typing import NamedTuple

from flask import Blueprint, render_template, url_for
from werkzeug import Response

from precast.calc.checks import status_of
from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import M
from precast.codes.nbr9062.fabrication_tolerances import Limits
from precast.design.measures import UPRIGHT, gauges_of
from precast.design.readings import AXES, Reading
from precast.plant.attachments import attachments_of
from precast.plant.measuring import MEASURERS, record_readings, standing_readings
from precast.plant.pieces import piece_named, pieces_named
from precast.plant.site.joints import joints_on
from precast.plant.transaction import Transaction
from precast.reports.site.wording import outcome, signed
from precast.store.models.pieces import Piece
from precast.workflow import MADE, STANDING, State

from .. import typed
from ..access import allowed
from ..context import reading, writing
from ..responses import done
from ..slots import PIECE_ACTIONS, PIECE_PANELS, REMEDIES, Link

blueprint = Blueprint("measures", __name__)
PIECE_ACTIONS.append(Link(15, Text("Measure##action"), "measures.form"))
REMEDIES["measure"] = lambda serials: url_for("measures.form", s=serials)

ON_SITE = (State.RECEIVED, *STANDING)


class Field(NamedTuple):
    """With a `nominal` size, what is typed is the tape's reading; without one, the deviation."""

    name: str
    blank: Reading
    nominal: float | None
    limits: Limits | None
    per_mm: float | None


@blueprint.app_template_filter("signed")
def _signed(deviation: float | None) -> str:
    return signed(deviation)


@blueprint.get("/measures")
@allowed(*MEASURERS)
def form() -> str:
    """One piece at a time; saving goes on to the next."""
    piece, *rest = pieces_named(reading(), typed.serials())
    groups = [(erection, list(_fields(piece, erection=erection))) for erection in (False, True)]
    return render_template(
        "measures/form.html",
        piece=piece,
        project=piece.project,
        rest=[each.serial for each in rest],
        made=piece.state in MADE,
        groups=groups[::-1] if piece.state in ON_SITE else groups[:1],
    )


@blueprint.post("/measures")
@allowed(*MEASURERS)
def record() -> Response:
    height = typed.number("height_m", Text("Height from the base"))
    with writing() as tx:
        piece = piece_named(tx, typed.text("s"))
        fields = [*_fields(piece, erection=False), *_fields(piece, erection=True)]
        readings = [found for field in fields if (found := _typed_in(field, None if height is None else height * M))]
        status = status_of(record_readings(tx, piece, readings))
    message = Text("{serial} was measured: {verdict}", serial=piece.serial, verdict=status)
    return done(message, url_for("pieces.show", serial=piece.serial))


@PIECE_PANELS.add(30)
def panel(tx: Transaction, piece: Piece) -> str | None:
    standing, joints, photos = standing_readings(piece), joints_on(tx, piece), attachments_of(tx, piece)
    rows = [(row, row in standing, outcome(row, standing=row in standing)) for row in reversed(piece.measurements)]
    return render_template(
        "measures/panel.html",
        piece=piece,
        rows=rows,
        joints=joints,
        photos=[*photos, *attachments_of(tx, *joints)],
        on_site=piece.state in (State.SHIPPED, *ON_SITE),
        usual=gauges_of(piece.revision.design, erection=True)[0].measure if piece.state in ON_SITE else None,
    )


def _fields(piece: Piece, *, erection: bool) -> Iterator[Field]:
    project = piece.project
    gauges = gauges_of(
        piece.revision.design,
        erection=erection,
        tightened=project.tolerances,
        structure_length=project.structure_length,
    )
    for measure, nominal, limits, per_mm in gauges:
        for index, axis in enumerate(AXES.get(measure, (None,))):
            name = f"{measure}.{axis}" if axis else measure.value
            yield Field(name, Reading(measure, 0, axis), nominal[index] if nominal else None, limits, per_mm)


def _typed_in(field: Field, height: float | None) -> Reading | None:
    figure = typed.number(field.name, field.blank.title)
    if figure is None:
        return None
    if field.nominal and not field.nominal / 2 < figure < 2 * field.nominal:
        raise BadInput(
            Problem(Text("takes the tape's reading in mm, not the deviation"), field.name, field.blank.title)
        )
    upright = field.blank.measure in UPRIGHT
    return field.blank._replace(deviation=round(figure - (field.nominal or 0), 3), height=height if upright else None)
