"""Judges and prices a plan from the problem's own words. It shares no logic with the planner, on purpose."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from precast.calc.text import Choice, Text, label
from precast.calc.units import M3, M, Quantity
from precast.planning.production.problem import Pour, Problem


class Rule(Choice):
    ONCE = "once", label("Each piece is cast once")
    ONE_FAMILY = "one_family", label("A pour holds one family")
    LINE = "line", label("The line must take the family")
    WORKING_DAY = "working_day", label("Pours are made on working days")
    EARLIEST = "earliest", label("No piece is cast before its earliest date")
    FIT = "fit", label("The pieces must fit the line")
    CYCLE = "cycle", label("The line must be free")
    CHANGEOVER = "changeover", label("A change of family takes time")
    CONCRETE = "concrete", label("The day's concrete is limited")
    PINNED = "pinned", label("A pinned pour stays")


@dataclass(frozen=True, slots=True)
class Breach:
    rule: Rule
    detail: Text

    @property
    def text(self) -> Text:
        return Text("{where}: {cause}", where=self.rule, cause=self.detail)


@dataclass(frozen=True, slots=True)
class Figures:
    pours: int
    changeovers: int
    late_pieces: int
    late_piece_days: int
    stock_m3_days: float
    moved_pieces: int
    cost: float


class Validator:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.pieces = {piece.id: piece for piece in problem.pieces}
        self.families = {family.name: family for family in problem.families}
        self.lines = {line.name: line for line in problem.lines}
        self.holidays = set(problem.holidays)

    def breaches(self, pours: Sequence[Pour], left_out: Collection[str] = ()) -> list[Breach]:
        """Every rule that the plan breaks. `left_out` are the pieces that it admits to not casting."""
        if unreadable := list(self._unknown_names(pours)):
            return unreadable
        return [
            *self._not_once(pours, left_out),
            *(breach for pour in pours for breach in (*self._wrong_pieces(pour), *self._wrong_day(pour))),
            *self._too_soon(pours),
            *self._too_much_concrete(pours),
            *self._unpinned(pours),
        ]

    def figures(self, pours: Sequence[Pour]) -> Figures:
        spare = {piece: self.days_to_spare(piece, pour.date) for pour in pours for piece in pour.pieces}
        late = [-days for days in spare.values() if days < 0]
        stock = sum(days * self.pieces[piece].volume_m3 for piece, days in spare.items() if days > 0)
        changeovers = sum(changed for _, _, changed in self._successions(pours))
        was = {piece: (pour.line, pour.date) for pour in self.problem.previous for piece in pour.pieces}
        moved = sum(piece in was and was[piece] != (pour.line, pour.date) for pour in pours for piece in pour.pieces)
        price = self.problem.costs
        cost = price.pour * len(pours) + price.changeover * changeovers + price.moved_piece * moved
        cost += price.late_piece_day * sum(late) + price.stock_m3_day * stock
        return Figures(len(pours), changeovers, len(late), sum(late), round(stock, 1), moved, round(cost, 1))

    def days_to_spare(self, piece_id: str, cast_on: date) -> int:
        """Negative for a piece that is late."""
        piece = self.pieces[piece_id]
        return (piece.due - cast_on).days - self.families[piece.family].cure_days

    def _unknown_names(self, pours: Sequence[Pour]) -> Iterator[Breach]:
        for pour in pours:
            if pour.line not in self.lines:
                yield Breach(Rule.LINE, Text("there is no line “{line}”", line=pour.line))
            if not pour.pieces:
                yield Breach(Rule.ONE_FAMILY, Text("{pour} is empty", pour=_named(pour)))
            for piece in (piece for piece in pour.pieces if piece not in self.pieces):
                yield Breach(Rule.ONCE, Text("there is no piece “{piece}”", piece=piece))

    def _not_once(self, pours: Sequence[Pour], left_out: Collection[str]) -> Iterator[Breach]:
        times = Counter(piece for pour in pours for piece in pour.pieces) + Counter(left_out)
        for piece in (piece for piece in self.pieces if times[piece] != 1):
            yield Breach(Rule.ONCE, Text("{piece} is in {times} pours", piece=piece, times=times[piece]))

    def _wrong_pieces(self, pour: Pour) -> Iterator[Breach]:
        line, pieces = self.lines[pour.line], [self.pieces[piece] for piece in pour.pieces]
        families = sorted({piece.family for piece in pieces})
        if len(families) > 1:
            yield Breach(Rule.ONE_FAMILY, Text("{pour} mixes {families}", pour=_named(pour), families=families))
        if refused := [family for family in families if family not in line.families]:
            yield Breach(Rule.LINE, Text("{line} does not take {family}", line=line.name, family=refused))
        needed = sum(piece.length_mm for piece in pieces) + self.families[families[0]].gap_mm * (len(pieces) - 1)
        if needed > line.length_mm:
            lengths = {"needed": Quantity(needed, M), "length": Quantity(line.length_mm, M)}
            yield Breach(Rule.FIT, Text("they need {needed}, and {line} has {length}", line=line.name, **lengths))
        if line.max_pieces and len(pieces) > line.max_pieces:
            counts = {"pieces": len(pieces), "most": line.max_pieces}
            yield Breach(Rule.FIT, Text("they are {pieces}, and {line} holds {most}", line=line.name, **counts))

    def _wrong_day(self, pour: Pour) -> Iterator[Breach]:
        if pour.date < self.problem.start:
            yield Breach(Rule.WORKING_DAY, Text("the plan starts on {day}", day=self.problem.start))
        elif not self._works(pour.date):
            yield Breach(Rule.WORKING_DAY, Text("the plant does not work on {day}", day=pour.date))
        for piece in map(self.pieces.__getitem__, pour.pieces):
            if piece.earliest and pour.date < piece.earliest:
                yield Breach(Rule.EARLIEST, Text("{piece} must wait until {day}", piece=piece.id, day=piece.earliest))

    def _successions(self, pours: Sequence[Pour]) -> Iterator[tuple[Pour, date, bool]]:
        """Each pour, the day on which its line came free, and whether the line changes family for it."""
        state = {name: (line.free_on, line.set_up_for) for name, line in self.lines.items()}
        for pour in sorted(pours, key=lambda pour: pour.date):
            family = self.families[self.pieces[pour.pieces[0]].family]
            free_on, set_up_for = state[pour.line]
            yield pour, free_on or min(pour.date, self.problem.start), set_up_for not in (None, family.name)
            state[pour.line] = pour.date + timedelta(family.cycle_days), family.name

    def _too_soon(self, pours: Sequence[Pour]) -> Iterator[Breach]:
        for pour, free_on, changed in self._successions(pours):
            if pour.date < free_on:
                detail = Text("{pour} finds the line in use; it comes free on {day}", pour=_named(pour), day=free_on)
                yield Breach(Rule.CYCLE, detail)
            elif changed:
                between = (free_on + timedelta(days) for days in range((pour.date - free_on).days))
                needed = self.lines[pour.line].changeover_days
                if sum(map(self._works, between)) < needed:
                    detail = Text(
                        "{pour} needs {count} idle working day first|{pour} needs {count} idle working days first",
                        pour=_named(pour),
                        count=needed,
                    )
                    yield Breach(Rule.CHANGEOVER, detail)

    def _too_much_concrete(self, pours: Sequence[Pour]) -> Iterator[Breach]:
        poured: dict[date, float] = defaultdict(float)
        for pour in pours:
            poured[pour.date] += sum(self.pieces[piece].volume_m3 for piece in pour.pieces)
        limit = self.problem.concrete_m3_per_day
        for day, volume in poured.items():
            if volume > limit + 1e-6:
                volumes = {"needed": Quantity(volume * M3, M3), "limit": Quantity(limit * M3, M3)}
                yield Breach(Rule.CONCRETE, Text("{day} needs {needed}, and has {limit}", day=day, **volumes))

    def _unpinned(self, pours: Sequence[Pour]) -> Iterator[Breach]:
        made = {(pour.line, pour.date, frozenset(pour.pieces)) for pour in pours}
        for pour in self.problem.pinned:
            if (pour.line, pour.date, frozenset(pour.pieces)) not in made:
                yield Breach(Rule.PINNED, Text("{pour} was changed", pour=_named(pour)))

    def _works(self, day: date) -> bool:
        return day.isoweekday() in self.problem.weekdays and day not in self.holidays


def _named(pour: Pour) -> Text:
    return Text("the pour of {day} on {line}", day=pour.date, line=pour.line)
