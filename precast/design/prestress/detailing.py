"""The limits on the strands themselves: their stress, their spacing and their cover."""

from collections.abc import Sequence
from itertools import combinations
from math import hypot

from precast.calc.checks import Check, Phase
from precast.calc.rules import worked
from precast.codes.nbr6118 import strands as code
from precast.codes.nbr6118.prestress_losses import elastic_loss, stress_after_transfer
from precast.codes.nbr9062.cover import Member
from precast.design.cover import cover_needed
from precast.design.mark import Kind
from precast.design.piece import Piece
from precast.design.prestress.losses import Losses
from precast.design.prestress.pretensioned import Tendon
from precast.design.prestress.strands import Prestress, Strand
from precast.design.reinforcement import USUAL_AGGREGATE_SIZE, bars_of
from precast.design.shapes import BaseShape
from precast.design.verifying import Figures, Verifier, known
from precast.mechanics.sections.outline import Outline

PHASE = Phase.DEMOULDING


def check_strands(piece: Piece) -> list[Check]:
    """What can be checked before any loss is known."""
    mark, prestress = piece.mark, known(piece.mark.prestress, "prestress")
    verify = Verifier(PHASE)
    limit = code.jack_limit(prestress.grade.f_ptk, prestress.grade.f_pyk)
    checks = [code.JACK_STRESS.compare(PHASE, max(map(prestress.jack_stress, prestress.rows)), limit)]
    if sum(row.count for row in prestress.rows) > 1:
        stone = mark.aggregate_size_mm or USUAL_AGGREGATE_SIZE
        checks.append(verify(code.STRAND_SPACING, lambda: _tightest_gap(prestress.strands_in(piece.shape), stone)))
    checks.append(verify(code.STRAND_COVER, lambda: _covers(piece, prestress)))
    if mark.bottom_bars or mark.top_bars or mark.placed_bars:
        checks.append(verify.require(code.CLEAR_OF_BARS, lambda: _is_clear(prestress, piece.shape, bars_of(mark))))
    return checks


def check_stress_after_transfer(losses: Losses) -> list[Check]:
    """At midspan, in the row that keeps most, each losing by the concrete's stress at its own height."""
    piece, grade = losses.piece, losses.piece.prestress.grade
    cut = losses.cut(piece.length / 2, piece.prestress.release_age_days, piece.release_strength)

    def left(tendon: Tendon) -> float:
        beside = cut.stress(tendon.y, piece.own_weight * piece.length**2 / 8)
        loss = elastic_loss(piece.prestress.modulus_mpa, piece.modulus_at(piece.release_strength), beside)
        return stress_after_transfer(tendon.bed.left, loss)

    with worked(False):
        highest = max(piece.tendons, key=left)
    piece.show_on_bed(highest.row)
    return [code.STRESS_AFTER_TRANSFER.compare(PHASE, left(highest), code.transferred_limit(grade.f_ptk, grade.f_pyk))]


def _tightest_gap(strands: Sequence[Strand], aggregate_size: float) -> Figures:
    """The gap needed and the gap given."""
    pairs = [(_gap(one[:3], other[:3]), max(one.diameter, other.diameter)) for one, other in combinations(strands, 2)]
    needed = {size: code.least_strand_gap(size, aggregate_size) for size in {strand.diameter for strand in strands}}
    gap, diameter = min(pairs, key=lambda pair: pair[0] / needed[pair[1]])
    return needed[diameter], gap


def _covers(piece: Piece, prestress: Prestress) -> Figures:
    """The cover needed, and that given to the faces that the weather reaches, which a core's are not."""
    outside = Outline(piece.shape.outline.rings[0])
    given = min(outside.clearance((x, y)) - size / 2 for x, y, size, _, _ in prestress.strands_in(piece.shape))
    return cover_needed(piece, _member(piece), given), given


def _member(piece: Piece) -> Member:
    if piece.mark.is_hollow_core:
        return Member.HOLLOW_CORE
    if piece.mark.kind in (Kind.TILE, Kind.PURLIN) and piece.shape.web_width <= code.THIN_PIECE:
        return Member.THIN_PRESTRESSED
    return Member.PRESTRESSED_SLAB if piece.mark.is_plate and piece.mark.kind is not Kind.PANEL else Member.PRESTRESSED


def _is_clear(prestress: Prestress, shape: BaseShape, bars: Sequence[tuple[float, float, float]]) -> bool:
    return all(_gap(strand[:3], bar) >= 0 for strand in prestress.strands_in(shape) for bar in bars)


def _gap(one: tuple[float, float, float], other: tuple[float, float, float]) -> float:
    return hypot(one[0] - other[0], one[1] - other[1]) - (one[2] + other[2]) / 2
