"""A supporting mark's corbels and head, under the marks that bear on them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from precast.calc.checks import Check, Criterion, Status
from precast.calc.text import Text
from precast.calc.units import CM
from precast.codes.nbr9062.regime import Regime
from precast.design.mark import Kind, Mark
from precast.design.parts import head
from precast.design.parts.bearing import HEAD, Bearing
from precast.design.parts.corbel import Corbel, check_corbel, check_corbel_details
from precast.design.parts.fields import Forces
from precast.design.parts.joints import check_joint
from precast.design.parts.reactions import Reactions, absent, materials_of, reactions_at, seat_forces
from precast.design.parts.sheet import Sheet
from precast.design.settings import DesignSettings
from precast.design.shapes import Rectangle

SEAT = Criterion("The seat that a carried mark names", "seat", "NBR 9062 7.3")
SEAT_WIDTH = Criterion("Width of the bearings on their seat", "seat_width", "NBR 9062 7.2.1", CM, detailing=True)
SEAT_LENGTH = Criterion("Length of the bearings on their seat", "seat_length", "NBR 9062 7.2.1", CM, detailing=True)

CARRIED = "carried"


class Load(NamedTuple):
    """One bearing of a carried mark."""

    mark: Mark
    bearing: Bearing
    reactions: Reactions | None

    @property
    def place(self) -> Text:
        return Text("{end} of {mark}", end=self.bearing.end, mark=self.mark.name)


class Case(NamedTuple):
    """What a seat takes at one time. Forces are unknown where the carried mark is incomplete."""

    forces: Forces | None
    footprint: tuple[float, float] | None
    source: str = CARRIED

    @property
    def lacking(self) -> tuple[str, ...]:
        return () if self.forces else (self.source,)


def place_of(corbel: Corbel) -> Text:
    return Text("corbel {name}", name=corbel.name)


def check_seats(sheet: Sheet, mark: Mark, settings: DesignSettings, carried: Sequence[Mark]) -> None:
    loads = [
        Load(other, bearing, reactions_at(other, bearing, settings))
        for other in carried
        for bearing in other.bearings
        if bearing.support == mark.name
    ]
    for load in loads:
        _show_joint(replace(sheet, where=load.place), mark, load, settings)
    for index, corbel in enumerate(mark.corbels):
        on_it = [load for load in loads if load.bearing.seat in (None, corbel.name)]
        _check_corbel(sheet.inner(corbel, f"corbels.{index}", place_of(corbel)), mark, corbel, on_it, settings)
    if mark.head:
        on_it = [load for load in loads if (load.bearing.seat or (None if mark.corbels else HEAD)) == HEAD]
        _check_head(sheet.inner(mark.head, "head"), mark, mark.head, on_it)


def _show_joint(sheet: Sheet, mark: Mark, load: Load, settings: DesignSettings) -> None:
    own, other = materials_of(mark), materials_of(load.mark)
    weaker = min(own, other, key=lambda materials: materials.f_ck) if own and other else None
    joint = replace(sheet, part=load.bearing, checks=[])
    check_joint(joint, load.mark, load.bearing, load.reactions, weaker, settings)
    sheet.checks.extend(_referred(check, load.mark) for check in joint.checks)
    seats = [corbel.name for corbel in mark.corbels] + ([HEAD] if mark.head else [])
    if seat := load.bearing.seat:
        if seat not in seats:
            sheet.lack(SEAT, "head" if seat == HEAD else "corbels")
            sheet.advise(Text("Mark {mark} bears on “{seat}”, which this mark lacks.", mark=load.mark.name, seat=seat))
    elif not seats and mark.kind is Kind.COLUMN:
        sheet.lack(SEAT, "corbels", "head")
    if mark.kind is not Kind.COLUMN:
        sheet.assume(Text("The reactions of the marks that bear on this one are taken to be within its stated loads."))


def _referred(check: Check, owner: Mark) -> Check:
    """A joint is changed on the supported mark, whose keys mean nothing here."""
    if check.status is Status.PASS or check.advice:
        return check
    advice = Text("Mend or complete this joint on mark {mark}.", mark=owner.name)
    return check._replace(missing=(CARRIED,) if check.missing else (), advice=advice)


def _cases(part: Corbel | head.Head, loads: Sequence[Load], regime: Regime) -> Iterator[Case]:
    if stated := part.stated_load():
        yield Case(stated.forces(), None)
    elif not loads:
        yield Case(None, None, "fd_kn")
    for _, bearing, reactions in loads:
        one = seat_forces(bearing, reactions, reactions.gamma_n(regime)) if reactions else None
        yield Case(Forces(part.pieces * one.F_d, part.pieces * one.H_d) if one else None, bearing.footprint)


def _check_worst_case(
    sheet: Sheet, mark: Mark, part: Corbel | head.Head, loads: Sequence[Load], check: Callable[[Sheet, Case], None]
) -> None:
    before = len(sheet.checks)
    sheet.keep_worst(_cases(part, loads, mark.regime or Regime.SITE), check)
    if reason := next(filter(None, map(_why_unknown, loads)), None):
        made = sheet.checks[before:]
        sheet.checks[before:] = [each.advising(reason) if CARRIED in each.missing else each for each in made]
    if loads:
        sheet.assume(Text("A corbel or head takes the worst mark that bears on it, times its number of pieces."))


def _why_unknown(load: Load) -> Text | None:
    if load.reactions is None:
        return Text("Complete the loads of mark {mark}.", mark=load.mark.name)
    if seat_forces(load.bearing, load.reactions, 1) is None:
        return Text("State the horizontal force at the bearing of mark {mark} (7.3.9).", mark=load.mark.name)
    return None


def _check_corbel(sheet: Sheet, mark: Mark, corbel: Corbel, loads: Sequence[Load], settings: DesignSettings) -> None:
    materials, room = materials_of(mark), corbel.length_mm - corbel.a_mm

    def check(sheet: Sheet, case: Case) -> None:
        if case.forces and materials:
            check_corbel(sheet, corbel, case.forces, materials, settings.strut)
        else:
            sheet.lack_all(corbel.loaded_criteria, *absent(mark, "fck_mpa"), *case.lacking)
        edges = [] if corbel.edge_mm is None else [corbel.edge_mm]
        if case.footprint:
            a, b = case.footprint
            sheet.check(SEAT_WIDTH, corbel.pieces * b, corbel.b_mm)
            sheet.check(SEAT_LENGTH, a, 2 * min(corbel.a_mm, room))
            edges.append(max(room - a / 2, 0))
        check_corbel_details(sheet, corbel, mark.cover_mm, min(edges, default=None))

    _check_worst_case(sheet, mark, corbel, loads, check)


def _check_head(sheet: Sheet, mark: Mark, given: head.Head, loads: Sequence[Load]) -> None:
    materials, section = materials_of(mark), mark.section
    stated = (given.a0_mm, given.b0_mm) if given.a0_mm and given.b0_mm else None
    if section and not isinstance(section, Rectangle):
        sheet.assume(Text("The column's head is cast solid, over the overall width and depth."))

    def check(sheet: Sheet, case: Case) -> None:
        loaded = (given.pieces * case.footprint[0], case.footprint[1]) if case.footprint else stated
        if not (loaded and case.forces and materials and section):
            area = () if loaded else ("a0_mm", "b0_mm")
            sheet.lack_all(head.CRITERIA, *absent(mark, "fck_mpa", "section"), *case.lacking, *area)
            return
        h, b = section.depth, section.width
        head.check_head(sheet, given, case.forces, (min(loaded[0], h), min(loaded[1], b)), (h, b), materials)
        sheet.check(SEAT_LENGTH, loaded[0], h)
        sheet.check(SEAT_WIDTH, loaded[1], b)

    _check_worst_case(sheet, mark, given, loads, check)
