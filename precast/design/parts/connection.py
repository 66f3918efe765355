"""A beam-to-column connection that carries hogging moment through continuity bars."""

from dataclasses import replace
from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, CM2, KNM, MPA
from precast.codes.nbr9062 import connections
from precast.codes.nbr9062.connections import Restraint
from precast.design.parts.fields import LONGEST, MOST_STEEL, Fyk, Numbered, at_most, refuse, together
from precast.design.parts.sheet import Sheet

MOMENT = Criterion("Moment at the connection", "connection_moment", "NBR 9062 5.1.2.8, 5.1.2.9", KNM)
RIGID_MOMENT, SEMI_RIGID_MOMENT = replace(MOMENT, clause="NBR 9062 5.1.2.8"), replace(MOMENT, clause="NBR 9062 5.1.2.9")
SAGGING = Criterion("Sagging moment at the connection", "connection_sagging", "NBR 9062 5.1.2.11")
GROUT = Criterion("Strength of the joint's grout", "connection_grout", "NBR 9062 5.1.2.10", MPA, detailing=True)
THROUGH = Criterion("Top steel through the inner column", "connection_through", "NBR 9062 5.1.2.9", CM2, detailing=True)
DUCTILITY = Criterion(
    "Ductility of the tested connection", "connection_ductility", "NBR 9062 5.1.2.6", strict=True, detailing=True
)


class Typology(Numbered):
    DUCTS_DOWEL = "1", label("1: bars in ducts; grout or pad with a dowel")
    DUCTS_WELDED = "2", label("2: bars in ducts; welded plates")
    COUPLERS_DOWEL = "3", label("3: couplers; grout or pad with a dowel")
    COUPLERS_WELDED = "4", label("4: couplers; welded plates")
    COUPLERS_BOLTED = "5", label("5: couplers; bolted device")
    HIDDEN_CORBEL = "6", label("6: hidden steel corbel")


class Connection(Schema):
    typology: Annotated[Typology, entry("Typology")]
    as_mm2: Annotated[float, entry("Continuity steel", CM2, ge=1, le=MOST_STEEL)]
    bar_mm: Annotated[float, entry("Mean diameter of the continuity bars", ge=3, le=50)]
    d_mm: Annotated[float, entry("Effective depth d", CM, ge=10, le=LONGEST)]
    la_mm: Annotated[float, entry("From the column's face to the centre of rotation, La", CM, ge=0, le=5000)]
    ei_knm2: Annotated[float | None, entry("Secant rigidity of the beam", ge=1, le=1e10)] = None
    fyk_mpa: Fyk = 500
    md_rigid_knm: Annotated[float | None, entry("Design moment if fully fixed", ge=0, le=1e6)] = None
    grout_mpa: Annotated[float | None, entry("fck of the grout", gt=0, le=200)] = None
    couplers: Annotated[bool, entry("Typology 6 has couplers, not ducts")] = False
    welded_top: Annotated[bool, entry("Plates are welded at the top too")] = False
    sagging: Annotated[bool, entry("The moment at the support is sagging")] = False
    inner_column: Annotated[bool, entry("At an inner column")] = False
    through_mm2: Annotated[float | None, entry("Steel that passes through the column", CM2, ge=0, le=MOST_STEEL)] = None
    tested_yield_rad: Annotated[float | None, entry("Rotation at yield, in a test", ge=1e-6, le=1)] = None
    tested_ultimate_rad: Annotated[float | None, entry("Rotation at failure, in a test", ge=1e-6, le=1)] = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        together(self, "tested_yield_rad", "tested_ultimate_rad")
        at_most(self, "through_mm2", "as_mm2")
        if self.welded_top and self.typology not in (Typology.DUCTS_WELDED, Typology.COUPLERS_WELDED):
            raise refuse("welded_top", Text("needs welded plates at the bottom: typology 2 or 4"))
        return self


class Stiffness(NamedTuple):
    R_sec: float | None
    alpha_R: float
    restraint: Restraint
    M_y_lim: float


def check_connection(sheet: Sheet, connection: Connection, EI_sec: float, span: float) -> Stiffness:
    M_y_lim = connections.yield_moment(connection.as_mm2, connection.fyk_mpa, connection.d_mm)
    if connection.sagging and connection.typology in (Typology.DUCTS_DOWEL, Typology.COUPLERS_DOWEL):
        sheet.assume(Text("A grouted dowel under sagging moment is a pin (NBR 9062 5.1.2.11)."))
        R_sec, alpha_R = None, 0.0
    else:
        R_sec = _secant_stiffness(sheet, connection, M_y_lim, EI_sec, span)
        alpha_R = connections.fixity(EI_sec, R_sec, span)
    restraint = connections.restraint_of(alpha_R)
    if restraint is Restraint.PINNED:
        sheet.assume(Text("The connection is pinned: the frame may count on no moment from it."))
    else:
        limit = connections.rigid_moment_limit(M_y_lim) if restraint is Restraint.RIGID else M_y_lim
        moment = connection.md_rigid_knm
        criterion = RIGID_MOMENT if restraint is Restraint.RIGID else SEMI_RIGID_MOMENT
        sheet.check(criterion, None if moment is None else moment * KNM, limit, "md_rigid_knm")
        if connection.sagging:
            sheet.beyond_method(
                SAGGING, Text("Sagging moment is carried by the bottom device, which needs its own study.")
            )
    _check_details(sheet, connection)
    return Stiffness(R_sec, alpha_R, restraint, M_y_lim)


def _secant_stiffness(sheet: Sheet, connection: Connection, M_y_lim: float, EI_sec: float, span: float) -> float:
    if connection.tested_yield_rad:
        return connections.tested_stiffness(M_y_lim, connection.tested_yield_rad)
    if connection.welded_top or connection.typology is Typology.COUPLERS_WELDED:
        sheet.assume(Text("The standard gives this connection no stiffness formula: it is taken as rigid, αR = 0.85."))
        return connections.rigid_stiffness(EI_sec, span)
    k, diameters = connections.TYPOLOGIES[int(connection.typology)]
    L_a = connection.la_mm
    if connection.typology is Typology.HIDDEN_CORBEL:
        diameters, L_a = 30 if connection.couplers else diameters, 0
    L_ed = connections.stretching_length(diameters, connection.bar_mm, L_a)
    return connections.secant_stiffness(k, connection.as_mm2, connection.d_mm, L_ed)


def _check_details(sheet: Sheet, connection: Connection) -> None:
    sheet.check(GROUT, connections.WEAKEST_GROUT, connection.grout_mpa, "grout_mpa")
    if connection.inner_column or connection.through_mm2 is not None:
        sheet.check(THROUGH, connection.as_mm2 / 2, connection.through_mm2, "through_mm2")
    if connection.tested_yield_rad and connection.tested_ultimate_rad:
        ductility = connection.tested_ultimate_rad / connection.tested_yield_rad
        sheet.check(DUCTILITY, connections.LEAST_DUCTILITY, ductility)
