"""A project's loads: planning them, changing one by hand, its manifest, and shipping it."""

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta

from flask import Blueprint, render_template, request, url_for
from sqlalchemy import func, select
from werkzeug import Response

from precast.calc.checks import Status
from precast.calc.text import Text
from precast.language import say
from precast.plant.loads import editing, planning, shipping
from precast.plant.loads.cargo import Basis
from precast.plant.loads.dispatch import Dispatch, shipped_loads
from precast.plant.loads.finding import seats_of
from precast.plant.production.calendar import PLANNERS
from precast.plant.production.outlook import GONE
from precast.plant.projects import projects_under_way
from precast.plant.transaction import Transaction
from precast.reports.loads.manifest import HOW_TO_LOAD, manifest, measure_of
from precast.reports.loads.pictures import in_tonnes, thumbnail, views_of
from precast.store.models.loads import FleetVehicle, Load, LoadPiece
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import ENDED, JOURNEY, Role, State

from .. import typed
from ..access import EVERYONE, allowed
from ..context import reading, writing
from ..paging import page_among
from ..responses import done, download
from ..slots import PIECE_PANELS, PROJECT_TABS, REMEDIES, Link, Reason, Todo, reasons_for, todo

blueprint = Blueprint("loads", __name__)
PROJECT_TABS.append(Link(45, Text("Loads##on trucks"), "loads.project"))
REMEDIES["load"] = lambda keys: url_for("loads.show", load_id=keys[0])

LOADS_ON_A_PAGE = 40
MOST_OFFERED = 60
SOON = timedelta(days=2)
AT_THE_PLANT = tuple(state for state in JOURNEY if state not in GONE)
NEW, NONE = "new", "none"
STUCK = Text("{count} load has a piece that may not go|{count} loads have pieces that may not go")
OVERDUE = Text("{count} load should have left|{count} loads should have left")
TOO_LATE = Text("{count} load leaves after the site needs it|{count} loads leave after the site needs them")
DUE_SOON = Text("{count} load leaves within two days|{count} loads leave within two days")
NO_INVOICE = Text("{count} load left with no invoice on record|{count} loads left with no invoice on record")


@blueprint.get("/projects/<int:project_id>/loads")
@allowed(*EVERYONE)
def project(project_id: int) -> str:
    tx = reading()
    dispatch = Dispatch(tx, tx.get(Project, project_id))
    gone = [row for row in reversed(dispatch.rows) if row.shipped_at]
    showing_gone = typed.ticked("shipped")
    page = page_among(gone if showing_gone else [load.row for load in dispatch.open], LOADS_ON_A_PAGE)
    shown = shipped_loads(tx, page.items) if showing_gone else list(map(dispatch.checked_load, page.items))
    longest = max((load.loaded.vehicle.length_mm + load.loaded.overhang for load in shown), default=1)
    free = [dispatch.consignment.pieces[str(lack.subject)] for lack in dispatch.unloaded]
    return render_template(
        "loads/project.html",
        project=dispatch.project,
        dispatch=dispatch,
        gone=gone,
        showing_gone=showing_gone,
        page=page,
        shown=[(load, thumbnail(load.loaded, longest)) for load in shown],
        unloaded=reasons_for(dispatch.unloaded),
        loadable=[piece for piece in free if piece.serial not in dispatch.consignment.lacks][:MOST_OFFERED],
        targets=_targets(dispatch),
        bases=Basis,
        statuses=Status,
        in_tonnes=in_tonnes,
    )


@blueprint.post("/projects/<int:project_id>/loads")
@allowed(*PLANNERS)
def plan(project_id: int) -> Response:
    basis = typed.choice("basis", Basis) or Basis.AHEAD
    proposal = planning.propose(reading(), reading().get(Project, project_id), basis)
    with writing() as tx:
        planned = planning.adopt(tx, tx.get(Project, project_id), proposal)
    words = Text("{count} load was planned|{count} loads were planned", count=len(planned))
    return done(words, url_for(".project", project_id=project_id))


@blueprint.get("/loads/<int:load_id>")
@allowed(*EVERYONE)
def show(load_id: int) -> str:
    tx = reading()
    row = tx.get(Load, load_id)
    dispatch = None if row.shipped_at else Dispatch(tx, row.project)
    load = dispatch.checked_load(row) if dispatch else shipped_loads(tx, [row])[0]
    return render_template(
        "loads/show.html",
        project=row.project,
        load=load,
        views=views_of(load),
        seats={piece.serial: (turn, placed) for turn, piece, placed in load.numbered},
        how_to_load=HOW_TO_LOAD,
        faults=[Reason(breach.text, None) for breach in load.faults],
        doubts=[Reason(breach.text, None) for breach in load.breaches if breach not in load.faults],
        lacks=reasons_for(shipping.lacks_of_pieces(tx, load)) if dispatch else [],
        targets=_targets(dispatch, row) if dispatch else [],
        vehicles=[(v.id, v.name) for v in dispatch.vehicle_rows.values() if v.in_use or v is row.vehicle]
        if dispatch
        else [],
        papers={name: Text(str(field.title)) for name, field in shipping.Papers.model_fields.items()},
        measure_of=measure_of,
        in_tonnes=in_tonnes,
    )


@blueprint.post("/loads/moves")
@allowed(*PLANNERS)
def move() -> Response:
    target = typed.text("to")
    if target == NONE:
        with writing() as tx:
            pieces = editing.take_off_loads(tx, typed.serials())
        return done(Text("Taken off its load"), url_for(".project", project_id=pieces[0].project_id))
    with writing() as tx:
        load = None if target == NEW else tx.get(Load, typed.whole("to") or 0)
        load = editing.put_on_load(tx, typed.serials(), load, out_of_order=typed.ticked("out_of_order"))
    return done(Text("Put on load {number}", number=str(load.number)), url_for(".show", load_id=load.id))


@blueprint.post("/loads/<int:load_id>")
@allowed(*PLANNERS)
def change(load_id: int) -> Response:
    with writing() as tx:
        vehicle, day = tx.get(FleetVehicle, typed.whole("vehicle") or 0), typed.day("day", Text("Day"))
        editing.change_load(tx, tx.get(Load, load_id), vehicle, day, out_of_order=typed.ticked("out_of_order"))
    return done(Text("Saved"))


@blueprint.post("/loads/<int:load_id>/pin")
@allowed(*PLANNERS)
def pin(load_id: int) -> Response:
    with writing() as tx:
        editing.pin_load(tx, tx.get(Load, load_id), pinned=typed.ticked("pinned"))
    return done(Text("Saved"))


@blueprint.post("/loads/<int:load_id>/papers")
@allowed(*shipping.SHIPPERS)
def papers(load_id: int) -> Response:
    with writing() as tx:
        shipping.record_papers(tx, tx.get(Load, load_id), _papers())
    return done(Text("Saved"))


@blueprint.post("/loads/<int:load_id>/ship")
@allowed(*shipping.SHIPPERS)
def ship(load_id: int) -> Response:
    with writing() as tx:
        load = shipping.ship_load(tx, tx.get(Load, load_id), _papers())
    return done(Text("{count} piece: {state}|{count} pieces: {state}", count=len(load.pieces), state=State.SHIPPED))


@blueprint.get("/loads/<int:load_id>/manifest.pdf")
@allowed(*EVERYONE)
def print_manifest(load_id: int) -> Response:
    row = reading().get(Load, load_id)
    return download(f"{say('Manifest {code}', code=row.code)}.pdf", manifest(reading(), row))


@PIECE_PANELS.add(16)
def its_load(tx: Transaction, piece: Piece) -> str | None:
    seats = seats_of(tx, piece)
    return render_template("loads/piece.html", seats=seats) if seats else None


@todo(*shipping.SHIPPERS)
def loads_to_send(tx: Transaction) -> Iterator[Todo]:
    waiting, live = Load.shipped_at.is_(None), Load.project_id.in_([each.id for each in projects_under_way(tx)])
    its_pieces = select(Piece.id).join(LoadPiece).where(LoadPiece.load_id == Load.id)
    stuck = its_pieces.where(Piece.on_hold | Piece.state.in_((*ENDED, *GONE))).exists()
    for condition, words, tone, shipped in (
        (waiting & stuck, STUCK, Status.FAIL, None),
        (waiting & (Load.due < tx.today), OVERDUE, Status.FAIL, None),
        (waiting & its_pieces.where(Piece.due < Load.due).exists(), TOO_LATE, Status.FAIL, None),
        (waiting & Load.due.between(tx.today, tx.today + SOON), DUE_SOON, Status.PASS, None),
        (~waiting & Load.invoice.is_(None), NO_INVOICE, Status.UNVERIFIED, "on"),
    ):
        found = select(Project, func.count()).join(Load).where(condition, live).group_by(Project.id)
        for each, count in tx.db.execute(found):
            url = url_for("loads.project", project_id=each.id, shipped=shipped)
            yield Todo(words.given(count=count), url, each.name, tone)


@todo(Role.PLANNER)
def loads_to_plan(tx: Transaction) -> Iterator[Todo]:
    seated = select(LoadPiece.id).join(Load).where(LoadPiece.piece_id == Piece.id, Load.shipped_at.is_(None))
    free = select(Piece.project_id).where(Piece.state.in_(AT_THE_PLANT), ~Piece.on_hold, ~seated.exists())
    counts = Counter(tx.db.scalars(free))
    for each in tx.db.scalars(select(Project).where(Project.id.in_(counts), tx.visible(Project.id))):
        words = Text("{count} piece is on no load|{count} pieces are on no load", count=counts[each.id])
        yield Todo(words, url_for("loads.project", project_id=each.id), each.name)


def _papers() -> shipping.Papers:
    return shipping.Papers.read(
        {name: typed.text(name) for name in shipping.Papers.model_fields if name in request.form}
    )


def _targets(dispatch: Dispatch, own: Load | None = None) -> list[tuple[object, Text]]:
    """Where ticked pieces can be put."""
    others: list[tuple[object, Text]] = [
        (load.row.id, Text("{title} ({where})", title=load.row.title, where=in_tonnes(load.loaded.mass)))
        for load in dispatch.open
        if load.row is not own
    ]
    return [(NEW, Text("A new load")), *([(NONE, Text("No load"))] if own else []), *others]
