"""What the planner answers."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any

from precast.calc.text import Text
from precast.planning.production.problem import Pour
from precast.planning.production.validator import Figures


@dataclass(frozen=True, slots=True)
class Shortfall:
    """Pieces that are late, or left out, for one reason."""

    reason: Text
    pieces: tuple[str, ...]

    @classmethod
    def grouped(cls, reasons: Iterable[tuple[Text, str]]) -> tuple["Shortfall", ...]:
        pieces = defaultdict(list)
        for reason, piece in reasons:
            pieces[reason].append(piece)
        return tuple(cls(reason, tuple(named)) for reason, named in pieces.items())


@dataclass(frozen=True)
class Plan:
    """`lower_bound` is a cost that no plan of these pieces can beat. `let_go` are pinned pours that could not stay."""

    start: date
    pours: tuple[Pour, ...]
    figures: Figures
    lower_bound: float
    left_out: tuple[Shortfall, ...]
    late: tuple[Shortfall, ...]
    let_go: tuple[Pour, ...]
    notes: tuple[Text, ...]

    def to_json(self, *, translatable: bool = False) -> dict[str, Any]:
        """Words are in English, unless they are to be read back by `from_json` and shown in any language."""
        words = Text.to_json if translatable else str
        return {
            "start": self.start.isoformat(),
            "pours": [pour.to_json() for pour in self.pours],
            "cost": self.figures.cost,
            "lower_bound": self.lower_bound,
            "figures": asdict(self.figures),
            "left_out": [{"reason": words(each.reason), "pieces": each.pieces} for each in self.left_out],
            "late": [{"reason": words(each.reason), "pieces": each.pieces} for each in self.late],
            "let_go": [pour.to_json() for pour in self.let_go],
            "notes": [*map(words, self.notes)],
        }

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Plan":
        pours, let_go = (tuple(map(Pour.read, stored[key])) for key in ("pours", "let_go"))
        left_out, late = (
            tuple(Shortfall(Text.from_json(each["reason"]), tuple(each["pieces"])) for each in stored[key])
            for key in ("left_out", "late")
        )
        start, notes = date.fromisoformat(stored["start"]), tuple(map(Text.from_json, stored["notes"]))
        return cls(start, pours, Figures(**stored["figures"]), stored["lower_bound"], left_out, late, let_go, notes)
