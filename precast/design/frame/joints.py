"""The joint at one end of a frame's beam."""

from math import inf
from typing import NamedTuple

from precast.calc.rules import Step, take_steps
from precast.calc.text import Text
from precast.calc.units import KNM
from precast.codes.nbr9062.connections import Restraint, restraint_of
from precast.codes.nbr9062.frames import stiffness_for_fixity
from precast.design.frame.description import Beam, Span
from precast.design.mark import Mark
from precast.design.parts.bearing import End
from precast.design.parts.connection import Typology, check_connection
from precast.design.parts.sheet import Sheet

DOWELLED = Typology.DUCTS_DOWEL, Typology.COUPLERS_DOWEL


class Place(NamedTuple):
    """`end` is 0 for a beam's left end, and 1 for its right."""

    storey: int
    line: int
    end: int

    @property
    def text(self) -> Text:
        sides = Text("storey {storey}, right of line {line}"), Text("storey {storey}, left of line {line}")
        return sides[self.end].given(storey=self.storey, line=self.line)


class Joint(NamedTuple):
    """`R_sec` is what the frame counts on: zero for a pin. `bearing` is the mark's, where the connection is its own."""

    place: Place
    R_sec: float = 0
    alpha_R: float = 0
    restraint: Restraint = Restraint.PINNED
    M_y_lim: float | None = None
    is_dowelled: bool = False
    bearing: int | None = None
    steps: tuple[Step, ...] = ()
    assumptions: tuple[Text, ...] = ()

    @property
    def line(self) -> int:
        return self.place.line


def bearing_at(given: Beam, mark: Mark, end: int) -> int | None:
    own = End.END if bool(end) != given.mirrored else End.START
    return next((index for index, bearing in enumerate(mark.bearings) if bearing.end in (own, End.BOTH)), None)


def joint_of(span: Span, end: int, given: Beam, mark: Mark | None, EI: float, length: float) -> Joint:
    place = Place(span.storey, span.right if end else span.left, end)
    if (alpha_R := given.fixity) is not None:
        R_sec = inf if alpha_R == 1 else stiffness_for_fixity(alpha_R, EI, length)
        M_y_lim = given.my_lim_knm * KNM if given.my_lim_knm else None
        return Joint(place, R_sec, alpha_R, restraint_of(alpha_R), M_y_lim, steps=take_steps())
    bearing = bearing_at(given, mark, end) if mark and not given.connection else None
    connection = mark.bearings[bearing].connection if mark and bearing is not None else given.connection
    if connection is None:
        return Joint(place)
    sheet = Sheet(connection)
    found = check_connection(sheet, connection, EI, (mark and mark.span) or length)
    steps = (*(step for check in sheet.checks for step in check.steps), *take_steps())
    R_sec = 0 if found.restraint is Restraint.PINNED else found.R_sec or 0
    dowelled = connection.typology in DOWELLED
    return Joint(place, R_sec, *found[1:], dowelled, bearing, steps, tuple(sheet.assumptions))
