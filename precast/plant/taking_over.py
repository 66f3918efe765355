"""A plant that starts mid-job brings in what it has already cast. No gate stands behind those steps, and it shows."""

from collections import defaultdict
from collections.abc import Sequence

from sqlalchemy import select

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.exchange.cast_pieces import CastPieces
from precast.plant.attachments import attach
from precast.plant.files import File
from precast.plant.lab.lots import lot_gate, pour_into
from precast.plant.pieces import with_record
from precast.plant.refusals import Lack, Where, refuse_if
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import UNCAST, Role, State


def take_over(tx: Transaction, project: Project, listed: Sequence[CastPieces], file: File) -> list[Piece]:
    """Each row claims pieces of its mark that are not yet cast. The gates ahead of them apply as to any other."""
    tx.require(Role.ENGINEER)
    claims = _claims(tx, project, listed)
    pieces = [piece for _, claimed in claims for piece in claimed]
    unreleased = dict.fromkeys(piece.mark for piece in pieces if piece.state is State.DESIGNED)
    refuse_if(Lack(Text("mark {name} is not released", name=mark.name), Where("mark", mark.id)) for mark in unreleased)
    for row, claimed in claims:
        for piece in claimed:
            piece.state, piece.taken_over, piece.former_serial = row.state, True, row.former_serial
        refuse_if(lot_gate(tx, row.lot, claimed, row.cast_on))
        pour_into(tx, row.lot, claimed, row.cast_on)
    source = attach(tx, project, file, project.id)
    summary = Text("Taken over from {file}, with no gates behind it", file=source.name)
    tx.record("piece.taken_over", summary, pieces=pieces, project=project)
    return pieces


def _claims(tx: Transaction, project: Project, listed: Sequence[CastPieces]) -> list[tuple[CastPieces, list[Piece]]]:
    free = defaultdict(list)
    uncast = select(Piece).filter_by(project_id=project.id, on_hold=False).where(Piece.state.in_(UNCAST))
    for piece in tx.db.scalars(with_record(uncast).order_by(Piece.id)):
        free[piece.mark.name].append(piece)
    known = set(tx.db.scalars(select(Piece.former_serial).filter_by(project_id=project.id, taken_over=True)))
    claims, problems = [], []
    for row in listed:
        left = free[row.mark]
        if row.cast_on > tx.today:
            problems.append(Problem(Text("{time} is in the future", time=row.cast_on), place=row.place))
        elif row.former_serial and row.former_serial in known:
            problems.append(Problem(Text("{serial} is already taken over", serial=row.former_serial), place=row.place))
        elif row.quantity > len(left):
            cause = Text("the project has {left} uncast pieces of mark {name}", left=len(left), name=row.mark)
            problems.append(Problem(cause, place=row.place))
        known.add(row.former_serial)
        claims.append((row, left[: row.quantity]))
        del left[: row.quantity]
    if problems:
        raise BadInput(*problems)
    return claims
