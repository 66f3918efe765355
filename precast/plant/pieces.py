"""Finding pieces, with what the gates ask of them loaded in a fixed number of queries."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sqlalchemy import Select, func, or_, select
from sqlalchemy.orm import joinedload, selectinload

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.refusals import NotFound
from precast.plant.transaction import Transaction
from precast.store.models.events import Event, EventPiece
from precast.store.models.lots import Lot
from precast.store.models.pieces import Piece
from precast.store.models.projects import Position, Project, ProjectMark
from precast.workflow import State

SERIALS_IN_A_QUERY = 5000


@dataclass(frozen=True)
class PieceFilter:
    """`words` are looked for in the serial, the mark, the lot and the place. Withdrawn pieces come only by state."""

    project: Project | None = None
    mark: ProjectMark | None = None
    words: str = ""
    state: State | None = None
    on_hold: bool = False
    superseded: bool = False


def visible_pieces(tx: Transaction) -> Select[Piece]:
    return select(Piece).where(tx.visible(Piece.project_id))


def with_design(query: Select[Piece]) -> Select[Piece]:
    """A mark and its revision are bulky and shared by many pieces, so each is fetched once."""
    joined = map(joinedload, (Piece.project, Piece.lot, Piece.position))
    return query.options(*joined, selectinload(Piece.mark), selectinload(Piece.revision))


def with_record(query: Select[Piece]) -> Select[Piece]:
    """All that a gate looks at."""
    related = (Piece.inspections, Piece.non_conformities, Piece.measurements, Piece.steps)
    return with_design(query).options(*map(selectinload, related), joinedload(Piece.lot).selectinload(Lot.tests))


def pieces_named(tx: Transaction, serials: Iterable[str]) -> list[Piece]:
    """In the order given, each once, ready for the gates."""
    wanted = list(dict.fromkeys(serial.strip().upper() for serial in serials))
    if not wanted:
        raise BadInput(Text("Choose at least one piece"))
    found: dict[str, Piece] = {}
    for start in range(0, len(wanted), SERIALS_IN_A_QUERY):
        some = [serial for serial in wanted[start : start + SERIALS_IN_A_QUERY] if serial.isprintable()]
        query = with_record(visible_pieces(tx).where(Piece.serial.in_(some)))
        found |= {piece.serial: piece for piece in tx.db.scalars(query)}
    if unknown := [serial for serial in wanted if serial not in found]:
        raise NotFound(Text("There is no piece {serials}", serials=unknown))
    return [found[serial] for serial in wanted]


def piece_named(tx: Transaction, serial: str) -> Piece:
    return pieces_named(tx, [serial])[0]


def matching(tx: Transaction, wanted: PieceFilter) -> Select[Piece]:
    query = visible_pieces(tx).where(Piece.state == wanted.state if wanted.state else Piece.state != State.WITHDRAWN)
    if wanted.project:
        query = query.where(Piece.project_id == wanted.project.id)
    if wanted.mark:
        query = query.where(Piece.mark_id == wanted.mark.id)
    if wanted.on_hold:
        query = query.where(Piece.on_hold)
    if wanted.superseded:
        query = query.where(Piece.superseded)
    related = (ProjectMark, Piece.mark_id), (Lot, Piece.lot_id), (Position, Piece.position_id)
    own_names = (select(kind.name).where(kind.id == key).correlate(Piece).scalar_subquery() for kind, key in related)
    names = Piece.serial, Piece.former_serial, *own_names
    for word in wanted.words.split()[:5]:
        query = query.where(or_(*(name.icontains(word, autoescape=True) for name in names)))
    return query.order_by(Piece.id)


def pieces_of(tx: Transaction, project: Project) -> Sequence[Piece]:
    return tx.db.scalars(with_design(matching(tx, PieceFilter(project)))).all()


def count_by_state(tx: Transaction, project: Project) -> Counter[State]:
    query = select(Piece.state, func.count()).filter_by(project_id=project.id).group_by(Piece.state)
    return Counter(dict(tx.db.execute(query).all()))


def history_of(tx: Transaction, piece: Piece) -> Sequence[Event]:
    query = select(Event).join(EventPiece, EventPiece.event_id == Event.id).where(EventPiece.piece_id == piece.id)
    return tx.db.scalars(query.order_by(Event.id)).all()
