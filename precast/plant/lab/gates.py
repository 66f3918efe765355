"""What a piece's concrete must have shown before a step."""

from collections.abc import Callable, Iterator

from precast.calc.checks import Criterion, Phase
from precast.calc.text import Text
from precast.calc.units import MPA, Quantity
from precast.plant.refusals import Lack, Where
from precast.plant.transaction import Transaction
from precast.store.models.lots import StrengthTest
from precast.store.models.pieces import Piece
from precast.workflow import Purpose

RELEASE_STRENGTH = Criterion("Release strength", "lot_release_strength", "NBR 9062 8.2.2.2", MPA)


def release_test_of(piece: Piece) -> StrengthTest | None:
    """The latest whose specimens were cast on the piece's own day."""
    tests = piece.lot.tests if piece.lot else []
    own = (test for test in tests if test.purpose is Purpose.RELEASE and test.cast_on == piece.cast_on)
    return max(own, key=lambda test: (test.at, test.id), default=None)


def strength_of(piece: Piece, phase: Phase) -> float | None:
    """The lowest of the latest release test or, once the piece is out of its mould, the lot's strength if higher."""
    test = release_test_of(piece)
    estimate = piece.lot.strength if piece.lot and phase is not Phase.DEMOULDING else None
    return max(filter(None, [min(test.results) if test else None, estimate]), default=None)


def strong_enough(phase: Phase) -> Callable[[Transaction, Piece], Iterator[Lack]]:
    def condition(tx: Transaction, piece: Piece) -> Iterator[Lack]:
        needed, found = piece.revision.design.strength_for(phase), strength_of(piece, phase)
        if piece.lot is None or needed is None:
            yield Lack(Text("the strength of its concrete is not on record"))
        elif found is None:
            untested = Text(
                "lot {lot} has no release test of specimens cast on {day}", lot=piece.lot.name, day=piece.cast_on
            )
            yield Lack(untested, Where("lot", piece.lot.id))
        elif found < needed:
            weak = Text(
                "lot {lot} has reached {found}, and it needs {needed}",
                lot=piece.lot.name,
                found=Quantity(found, MPA),
                needed=Quantity(needed, MPA),
            )
            yield Lack(weak, Where("lot", piece.lot.id))

    return condition


def lot_accepted(tx: Transaction, piece: Piece) -> Iterator[Lack]:
    if piece.lot is None:
        yield Lack(Text("the strength of its concrete is not on record"))
    elif not piece.lot.accepts(piece):
        yield Lack(Text("lot {lot} is not accepted at its design age", lot=piece.lot.name), Where("lot", piece.lot.id))
