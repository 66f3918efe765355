"""Where a beam's bars start and stop: curtailed on the shifted moment diagram, anchored, and lapped."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil

import numpy as np

from precast.calc.rules import recited, worked
from precast.calc.text import Text
from precast.codes.nbr6118.beams import CUT_OFF, least_reach
from precast.codes.nbr6118.bond import Bond
from precast.design.members.beam.cage import Cage, Layers
from precast.design.members.beam.runs import Role, Run, from_stock, full_lap, inside
from precast.design.members.beam.seats import hairpin_size, room_in, seat_of
from precast.design.members.beam.sections import Section
from precast.design.members.beam.web import Web
from precast.design.members.judging import Judge
from precast.mechanics.continuous import End, Figures

#: Cutting bars short is worth the trouble if it saves this share of their length.
WORTH_CUTTING = 0.15


@dataclass(frozen=True)
class Detailer:
    cage: Cage
    within: Mapping[int, Section]
    over: Mapping[int, Section]
    hangers: Sequence[Layers]
    webs: Sequence[Web]

    def runs(self) -> list[Run]:
        tops = {support: self._top(support, section) for support, section in self.over.items()}
        runs = [run for group in tops.values() for run in group]
        for span in self.within:
            runs += [*self._hanger(span, tops), *self._sides(span), *self._bottom(span)]
        return [piece for run in runs for piece in from_stock(self.cage, inside(self.cage, run))]

    @cached_property
    def through(self) -> list[Layers]:
        with worked(False):
            return [self._through(span) for span in self.within]

    def under(self, support: int) -> Layers:
        """The bottom bars that pass a support: the lighter of the two spans'."""
        beside = self.through[max(support - 1, 0) : support + 1]
        return min(beside, key=lambda bars: bars.area)

    def check_cut_off(self, judge: Judge, section: Section, runs: Sequence[Run]) -> None:
        """Of the section's shortest bars, towards the nearer place where they stop inside the beam."""
        forces, rules, demand = self.cage.forces, self.cage.rules, section.demand
        if on_top := demand.profile.hogging:
            peak, shift = forces.beam.axes[demand.number], self._shift_over(demand.number)
            low, high = forces.beam.tips[0] + self.cage.cover, forces.beam.tips[1] - self.cage.cover
        else:
            peak = float(forces.places(demand.number)[forces.moments.high[demand.number].argmax()])
            shift, (low, high) = self.webs[demand.number].shift, forces.beam.faces(demand.number)
        last = [run for run in runs if run.where == demand.where and run.role is (Role.TOP if on_top else Role.BOTTOM)][
            -1
        ]
        if last.lap or not (stops := [end for end in (last.start, last.end) if low < end < high]):
            return
        area = section.bars.of(last.number).area
        used = min(max(section.needed + demand.torsion - (section.bars.area - area), 0), area)
        with recited(rules.clauses):
            reach = least_reach(shift, rules.anchorage(last.phi, self.cage.bond(section.bars, on_top), used, area))
        judge.compare(CUT_OFF, reach, min(abs(end - peak) for end in stops), demand.where)

    def _shift_over(self, support: int) -> float:
        return max(web.shift for web in self.webs[max(support - 1, 0) : support + 1])

    def _through(self, span: int) -> Layers:
        """The bottom bars that reach both supports: as few as the rules allow, where cutting the others saves most."""
        section, beam = self.within[span], self.cage.forces.beam
        bars, demand, ends = section.bars, section.demand, (span, span + 1)
        moments = self.cage.forces.moments
        share = max(self.cage.rules.share_into_support(moments.hogging(end), demand.M_d) for end in ends)
        asked = self._bottom_steel(span)
        least = max(share * bars.area, demand.through, asked[0], asked[-1])
        best, most_saved = bars, 0.0
        for kept in map(bars.of, range(self.cage.legs, bars.number)):
            seats = (seat_of(self.cage, end, kept) for end in ends if beam.is_pinned_end(end))
            if kept.area < least or any(seat.hairpins or not seat.is_enough for seat in seats):
                continue
            start, end = self._cut(span, kept)
            saved = 1 - (end - start) / beam.spans[span].length_mm
            if saved >= WORTH_CUTTING and saved * (bars.number - kept.number) > most_saved:
                best, most_saved = kept, saved * (bars.number - kept.number)
        return best

    def _reach(
        self, places: Figures, asked: Figures, bars: Layers, others: float, bond: Bond, shift: float
    ) -> tuple[float, float]:
        """Where bars may stop that give what is `asked` beyond the `others`, so that they grip enough everywhere."""
        rules, used = self.cage.rules, ((asked - others) / bars.area).clip(0, 1)
        working = np.convolve(used > 0, [1, 1, 1], "full")[1:-1] > 0 if used.any() else asked == asked.max()
        least, full = (rules.anchorage(bars.phi, bond, needed, 1) for needed in (0, 1))
        beyond = shift + np.maximum(used * full, least)
        return float((places - beyond)[working].min()), float((places + beyond)[working].max())

    def _bottom_steel(self, span: int) -> Figures:
        section = self.within[span]
        shares: Figures = self.cage.forces.moments.high[span].clip(0) / max(section.demand.M_d, 1)
        return shares * section.needed + section.demand.torsion

    def _cut(self, span: int, kept: Layers) -> tuple[float, float]:
        bars, places = self.within[span].bars, self.cage.forces.places(span)
        cut, bond = bars.of(bars.number - kept.number), self.cage.bond(bars, on_top=False)
        return self._reach(places, self._bottom_steel(span), cut, kept.area, bond, self.webs[span].shift)

    def _bottom(self, span: int) -> Iterator[Run]:
        section, kept, beam = self.within[span], self.through[span], self.cage.forces.beam
        where, phi = section.demand.where, kept.phi
        (start, near), (end, far) = self._bottom_end(span, span, kept, -1), self._bottom_end(span, span + 1, kept, 1)
        yield Run(Role.BOTTOM, where, kept.number, phi, start, end, (near, far))
        if cut := section.bars.number - kept.number:
            first, last = self._cut(span, kept)
            yield Run(Role.BOTTOM, where, cut, phi, max(first, start), min(last, end))
        for support, place, inward in ((span, start, 1), (span + 1, end, -1)):
            if beam.is_pinned_end(support) and (hairpins := seat_of(self.cage, support, kept).hairpins):
                size = hairpin_size(self.cage, kept)
                tail = place + inward * (room_in(self.cage, support) + full_lap(self.cage, size, Bond.GOOD))
                loop = (self.cage.core, 0.0) if inward > 0 else (0.0, self.cage.core)
                yield Run(
                    Role.HAIRPIN,
                    Text("support {number}", number=support + 1),
                    hairpins,
                    size,
                    min(place, tail),
                    max(place, tail),
                    loop,
                )

    def _bottom_end(self, span: int, support: int, bars: Layers, outward: int) -> tuple[float, float]:
        """Where the bottom bars stop at a support, and their hook."""
        forces, rules, beam = self.cage.forces, self.cage.rules, self.cage.forces.beam
        axis, half = beam.axes[support], beam.seats[support].half
        if support in (0, len(beam.spans)):
            works = beam.seats[support].kind is End.FIXED and bool(self.within[span].demand.through)
            hooked = seat_of(self.cage, support, bars).hooked if beam.is_pinned_end(support) else works
            return axis + outward * (half - self.cage.cover), rules.hook_length(bars.phi) * hooked
        beside, bond = (self.within[support - 1], self.within[support]), self.cage.bond(bars, on_top=False)
        reach = self._reach(forces.places(span), self._bottom_steel(span), bars, 0, bond, self.webs[span].shift)
        past = max(10 * bars.phi - half, 0)
        if forces.moments.high[support][0] > 0 or any(section.demand.through for section in beside):
            past = max(past, full_lap(self.cage, max(section.bars.phi for section in beside), bond) / 2)
        if self.within[span].demand.M_d:
            past = max(past, outward * (reach[outward > 0] - axis))
        return axis + outward * past, 0

    def _top(self, support: int, section: Section) -> list[Run]:
        """Half of the bars cover the whole hogging zone; the others stop sooner, if that saves enough."""
        forces, bars, where = self.cage.forces, section.bars, section.demand.where
        beside = [span for span in (support - 1, support) if span in self.within]
        zones = []
        for span in beside:
            low, places = forces.moments.low[span], forces.places(span)
            part = slice(int(low.argmax()), None) if span < support else slice(int(low.argmax()) + 1)
            zones.append((places[part], -low[part].clip(None, 0) / section.demand.M_d * section.needed))
        places, asked = (np.concatenate(each) for each in zip(*zones, strict=True))
        asked = asked + section.demand.torsion * (asked > 0)
        bond, shift = self.cage.bond(bars, on_top=True), self._shift_over(support)
        long = bars.of(max(self.cage.legs, ceil(bars.number / 2)))
        start, end = self._reach(places, asked, long, 0, bond, shift)
        start = forces.beam.tips[0] if support == 1 and forces.beam.ends[0] is End.FREE else start
        end = forces.beam.tips[1] if support == len(self.within) - 1 and forces.beam.ends[1] is End.FREE else end
        groups = [(bars.number, start, end)]
        if short := bars.number - long.number:
            first, last = self._reach(places, asked, bars.of(short), long.area, bond, shift)
            if last - first <= (1 - WORTH_CUTTING) * (end - start):
                groups = [(long.number, start, end), (short, first, last)]
            else:
                groups = [(bars.number, min(start, first), max(end, last))]
        return [Run(Role.TOP, where, n, bars.phi, a, b, self._top_hooks(support, section, a, b)) for n, a, b in groups]

    def _top_hooks(self, support: int, section: Section, *ends: float) -> tuple[float, float]:
        """A top bar that meets the beam's end turns down, for as long as its anchorage lacks."""
        rules, bars, beam = self.cage.rules, section.bars, self.cage.forces.beam
        used = min(section.needed + section.demand.torsion, bars.area)
        length = rules.anchorage(bars.phi, self.cage.bond(bars, on_top=True), used, bars.area)
        hooks = []
        for end, tip, outward in zip(ends, beam.tips, (-1, 1), strict=True):
            held = outward * (tip - beam.axes[support]) + beam.seats[support].half - self.cage.cover
            meets = outward * (end - tip) > -self.cage.cover
            hooks.append(max(rules.hook_length(bars.phi), length - held) if meets else 0)
        return hooks[0], hooks[1]

    def _hanger(self, span: int, tops: Mapping[int, Sequence[Run]]) -> Iterator[Run]:
        """Between the supports' top bars and lapped with them, or from support to support where they work."""
        section, bars, beam = self.within[span], self.hangers[span], self.cage.forces.beam
        works = bool(section.compression or section.demand.torsion)
        bond = self.cage.bond(bars, on_top=True)
        lap = self.cage.rules.lap(bars.phi, bond, float(works), 1)
        start = tops[span][0].end if span in tops else beam.tips[0] if span == 0 else beam.axes[span]
        end = (
            tops[span + 1][0].start
            if span + 1 in tops
            else beam.tips[1]
            if span + 1 == len(self.within)
            else beam.axes[span + 1]
        )
        if section.compression:
            start, end = min(start, beam.axes[span] + lap), max(end, beam.axes[span + 1] - lap)
        if start < end or works:
            hook = self.cage.rules.hook_length(bars.phi) if section.demand.torsion else 0
            start, end = min(start, end) - lap, max(start, end) + lap
            is_lapped = bool(tops)
            hooks = hook * (start <= beam.tips[0]), hook * (end >= beam.tips[1])
            yield Run(Role.HANGER, section.demand.where, bars.number, bars.phi, start, end, hooks, lap * is_lapped)

    def _sides(self, span: int) -> Iterator[Run]:
        if sides := self.webs[span].sides:
            beam, twisted = self.cage.forces.beam, bool(self.within[span].demand.torsion)
            past = self.cage.rules.anchorage(sides.phi, Bond.POOR, float(twisted), 1)
            start, end = beam.faces(span)[0] - past, beam.faces(span)[1] + past
            lacking = beam.tips[0] + self.cage.cover - start, end - beam.tips[1] + self.cage.cover
            near, far = (
                max(each, self.cage.rules.hook_length(sides.phi)) if twisted and each > 0 else 0 for each in lacking
            )
            yield Run(Role.SIDE, self.within[span].demand.where, 2 * sides.number, sides.phi, start, end, (near, far))
