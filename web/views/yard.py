"""The yard and its stock, labels, and taking over pieces that were already cast."""

from flask import Blueprint, render_template, request, url_for
from sqlalchemy import select
from werkzeug import Response

from precast.calc.text import Text
from precast.calc.units import M3, Quantity
from precast.exchange.cast_pieces import COLUMNS, read_cast_pieces
from precast.exchange.tables.writer import Tabulation, write_xlsx
from precast.language import say
from precast.plant import taking_over, yard
from precast.plant.pieces import pieces_named, with_design
from precast.plant.transaction import Transaction
from precast.reports.drawings.charts import Bar, bar_chart
from precast.reports.labels import labels
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import MADE, Role

from .. import typed
from ..access import EVERYONE, OFFICE, allowed
from ..context import reading, writing
from ..paging import page_of
from ..responses import done, download
from ..slots import MENU, PIECE_ACTIONS, PIECE_PANELS, Group, Link

blueprint = Blueprint("yard", __name__)
MENU[Group.PLANT].append(Link(50, Text("Yard"), "yard.show"))
PIECE_ACTIONS.append(Link(80, Text("Labels"), "yard.choose_labels"))


@blueprint.get("/yard")
@allowed(*OFFICE)
def show() -> str:
    tx = reading()
    stock, spots = yard.stock_by_age(tx), yard.spots(tx)
    bars = [Bar(_band(band), band.pieces, words=_amount(band)) for band in stock]
    in_stock = select(Piece).where(Piece.state.in_(yard.IN_THE_YARD)).order_by(Piece.cast_on, Piece.id)
    return render_template(
        "yard/show.html",
        by_age=bar_chart(Text("Stock by age"), bars),
        spots=spots,
        place_of={spot.piece_id: spot.place for spot in spots},
        places=yard.places(tx),
        page=page_of(with_design(in_stock)),
        today=tx.today,
    )


@blueprint.post("/yard")
@allowed(*yard.YARD_HANDS)
def put() -> Response:
    with writing() as tx:
        yard.put_in_yard(tx, typed.serials(), typed.text("place"), typed.text("stack"))
    return done(Text("Saved"))


@blueprint.get("/labels")
@allowed(*EVERYONE)
def choose_labels() -> str:
    pieces = pieces_named(reading(), typed.serials())
    return render_template("yard/labels.html", pieces=pieces, project=pieces[0].project, address=_address())


@blueprint.get("/labels.pdf")
@allowed(*EVERYONE)
def print_labels() -> Response:
    tx = reading()
    content = labels(pieces_named(tx, typed.serials()), _address(), tx.profile.name, thermal=typed.ticked("thermal"))
    return download(f"{say('Labels')}.pdf", content)


@blueprint.get("/projects/<int:project_id>/take-over")
@allowed(Role.ENGINEER)
def choose_cast_pieces(project_id: int) -> str:
    return render_template("yard/take_over.html", project=reading().get(Project, project_id), states=MADE)


@blueprint.get("/take-over.xlsx")
@allowed(Role.ENGINEER)
def take_over_template() -> Response:
    empty = Tabulation(Text("Taken over"), [Text(column.title) for column in COLUMNS], [])
    return download(f"{say('Taken over')}.xlsx", write_xlsx(empty))


@blueprint.post("/projects/<int:project_id>/take-over")
@allowed(Role.ENGINEER)
def take_over(project_id: int) -> Response:
    file = typed.file()
    listed = read_cast_pieces(*file)
    with writing() as tx:
        pieces = taking_over.take_over(tx, tx.get(Project, project_id), listed, file)
    taken = Text("{count} piece was taken over|{count} pieces were taken over", count=len(pieces))
    return done(taken, url_for("pieces.index", project_id=project_id))


@PIECE_PANELS.add(40)
def where_it_lies(tx: Transaction, piece: Piece) -> str | None:
    if piece.state not in yard.IN_THE_YARD:
        return None
    return render_template("yard/panel.html", piece=piece, spot=yard.spot_of(tx, piece), places=yard.places(tx))


def _band(stock: yard.Stock) -> Text:
    if stock.days:
        first = max((days + 1 for days in yard.AGES_IN_DAYS if days < stock.days), default=0)
        return Text("{first} to {last} days", first=first, last=stock.days)
    return Text("Over {days} days", days=yard.AGES_IN_DAYS[-1])


def _amount(stock: yard.Stock) -> Text:
    return Text("{title} ({where})", title=stock.pieces, where=Quantity(round(stock.volume / M3, 1) * M3, M3))


def _address() -> str:
    return reading().profile.address or request.url_root
