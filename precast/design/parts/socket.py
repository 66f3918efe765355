"""The socket that a column is set in."""

from typing import Annotated, NamedTuple, Self

from pydantic import model_validator

from precast.calc.checks import Criterion
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import CM, CM2, MPA
from precast.codes.nbr6118.concrete import design_strength
from precast.codes.nbr6118.steel import design_yield
from precast.codes.nbr9062 import sockets
from precast.codes.nbr9062.regime import Regime
from precast.codes.nbr9062.sockets import Faces
from precast.design.parts.anchorage import anchorage_length
from precast.design.parts.fields import LONGEST, MOST_FORCE, MOST_STEEL, Fyk, Production, together
from precast.design.parts.sheet import Materials, Sheet

GOOD_BOND_DEPTH = 300

EMBEDMENT = Criterion("Embedment of the column", "socket_embedment", "NBR 9062 7.7.2", CM, detailing=True)
ANCHORAGE = Criterion(
    "Anchorage of the column's bars in the socket", "socket_anchorage", "NBR 9062 7.7.2", CM, detailing=True
)
TENSION = Criterion("A column in tension has rough or keyed faces", "socket_tension", "NBR 9062 7.7.2")
PRESSURE = Criterion("Pressure on the socket's front wall", "socket_pressure", "NBR 9062 7.7.3.6", MPA)
FIT = Criterion("Room for the column between the walls", "socket_fit", "NBR 9062 7.7.5", CM, detailing=True)
WALL = Criterion("Thickness of the socket's walls", "socket_wall", "NBR 9062 7.7.5", CM, detailing=True)
BASE = Criterion("Thickness of the socket's base", "socket_base", "NBR 9062 7.7.5", CM, detailing=True)
HORIZONTAL = Criterion("Horizontal steel in each side wall", "socket_horizontal", "NBR 9062 7.7.3–7.7.5", CM2)
UPRIGHT = Criterion("Upright steel in the rear wall", "socket_upright", "NBR 9062 7.7.3–7.7.5", CM2)

CRITERIA = (EMBEDMENT, ANCHORAGE, PRESSURE, FIT, WALL, BASE, HORIZONTAL, UPRIGHT)


class SocketDesign(Schema):
    interface: Annotated[Faces, entry("Faces of the column and the socket")]
    embedment_mm: Annotated[float | None, entry("Embedment of the column", CM, ge=10, le=LONGEST)] = None
    dc_mm: Annotated[float | None, entry("Between the walls' mid-planes, dc", CM, ge=10, le=LONGEST)] = None
    fck_mpa: Annotated[float | None, entry("fck of the socket", ge=20, le=90)] = None
    regime: Production = Regime.SITE
    fyk_mpa: Fyk = 500
    bar_mm: Annotated[float | None, entry("Diameter of the column's thickest bars", ge=3, le=50)] = None
    wall_mm: Annotated[float | None, entry("Thickness of the socket's walls", CM, ge=10, le=5000)] = None
    base_mm: Annotated[float | None, entry("Thickness of the socket's base", CM, ge=10, le=5000)] = None
    horizontal_mm2: Annotated[float | None, entry("Horizontal steel in each side wall", CM2, ge=0, le=MOST_STEEL)] = (
        None
    )
    upright_mm2: Annotated[float | None, entry("Upright steel in the rear wall", CM2, ge=0, le=MOST_STEEL)] = None
    hanger_provided_mm2: Annotated[float | None, entry("Hanger steel, all legs", CM2, ge=0, le=MOST_STEEL)] = None


class Socket(SocketDesign):
    """The forces are those at the column's foot, without γn. On a column, what is left out is the mark's own."""

    h_mm: Annotated[float | None, entry("Column's side in the plane of the moment", CM, ge=10, le=LONGEST)] = None
    b_mm: Annotated[float | None, entry("Column's other side", CM, ge=10, le=LONGEST)] = None
    nd_kn: Annotated[float | None, entry("Axial design force, compression positive", ge=-MOST_FORCE, le=MOST_FORCE)] = (
        None
    )
    md_knm: Annotated[float | None, entry("Design moment", ge=0, le=1e6)] = None
    vd_kn: Annotated[float | None, entry("Design shear force", ge=0, le=MOST_FORCE)] = None
    pinned_beams: Annotated[bool, entry("The beams are pinned, so the collar takes γn = 1.2")] = True

    @model_validator(mode="after")
    def _has_whole_groups(self) -> Self:
        together(self, "h_mm", "b_mm")
        together(self, "nd_kn", "md_knm", "vd_kn")
        return self


class Foot(NamedTuple):
    """A column's foot: its design forces with γn, its sides, and the anchorage length of its bars."""

    N_d: float
    M_d: float
    V_d: float
    h: float
    b: float
    anchorage: float | None


class SocketForces(NamedTuple):
    least_embedment: float
    front: float | None
    rear: float | None
    base: float
    horizontal: float | None
    upright: float | None


def bar_anchorage(sheet: Sheet, phi: float, column: Materials, depth: float) -> float:
    sheet.assume(Text("A column is cast lying down: its bars over 30 cm above the mould's floor have poor bond."))
    return anchorage_length(phi, column, poor=depth > GOOD_BOND_DEPTH)


def check_socket(sheet: Sheet, socket: SocketDesign, foot: Foot) -> SocketForces:
    sheet.check(ANCHORAGE, foot.anchorage, socket.embedment_mm, "embedment_mm", *([] if foot.anchorage else ["bar_mm"]))
    w = sockets.largeness(foot.M_d, foot.N_d, foot.h)
    least = sockets.least_embedment(socket.interface, foot.N_d, w, foot.h)
    sheet.check(EMBEDMENT, least, socket.embedment_mm, "embedment_mm")
    least = max(least, foot.anchorage or 0)
    L_emb = socket.embedment_mm or least
    if least > sockets.STUDY_FROM:
        sheet.assume(Text("Beyond 180 cm a study may replace the table of embedments (NBR 9062 7.7.2)."))
    if foot.N_d < 0:
        sheet.require(TENSION, socket.interface is not Faces.SMOOTH)
    if socket.interface is Faces.KEYED:
        front, rear, base = _keyed_forces(foot, L_emb, socket.dc_mm)
    else:
        front, base = _friction_forces(sheet, foot, L_emb, socket.interface, w)
        rear = None
        limit = socket.fck_mpa and sockets.wall_pressure_limit(design_strength(socket.fck_mpa, socket.regime.gamma_c))
        sheet.check(PRESSURE, sockets.wall_pressure(front, L_emb, foot.b), limit, "fck_mpa")
    f_yd = design_yield(socket.fyk_mpa, socket.regime.gamma_s)
    if socket.hanger_provided_mm2 and foot.N_d > 0 and socket.interface is not Faces.KEYED:
        base = sockets.relieved_base_force(base, socket.hanger_provided_mm2, f_yd, foot.N_d)
    thrust = None if front is None else max(front, rear or 0)
    return SocketForces(least, front, rear, base, *_check_collar(sheet, socket, foot, L_emb, thrust, f_yd))


def _keyed_forces(foot: Foot, L_emb: float, d_c: float | None) -> tuple[float | None, float | None, float]:
    base = sockets.keyed_base_force(foot.N_d)
    if d_c is None:
        return None, None, base
    loads = foot.M_d, foot.V_d, L_emb, foot.N_d, d_c
    return sockets.keyed_front_force(*loads), sockets.keyed_rear_force(*loads), base


def _friction_forces(sheet: Sheet, foot: Foot, L_emb: float, faces: Faces, w: float) -> tuple[float, float]:
    def model(mu: float, e_nb: float, y: float) -> tuple[float, float]:
        t = sockets.friction_lever(y, mu, foot.h, e_nb)
        front = sockets.front_force(foot.M_d, foot.N_d, foot.V_d, e_nb, mu, t, L_emb, y, foot.h)
        return front, sockets.base_force(foot.N_d, mu, foot.V_d)

    mu_small, mu_large = sockets.FRICTION[faces]
    if w == 0:
        return model(mu_small, 0, L_emb / 6)
    large = model(mu_large, foot.h / 4, L_emb / 10)
    if w == 1:
        return large
    small = model(mu_small, 0, L_emb / 6)
    sheet.assume(Text("Between small and large eccentricity, the results of the socket's two models are interpolated."))
    return sockets.interpolated(small[0], large[0], w), sockets.interpolated(small[1], large[1], w)


def _check_collar(
    sheet: Sheet, socket: SocketDesign, foot: Foot, L_emb: float, thrust: float | None, f_yd: float
) -> tuple[float | None, float | None]:
    """Gives the horizontal and the upright steel that a wall needs."""
    sheet.check(FIT, socket.wall_mm and foot.h + socket.wall_mm, socket.dc_mm, "dc_mm", "wall_mm")
    sheet.check(WALL, sockets.THINNEST_WALL, socket.wall_mm, "wall_mm")
    sheet.check(BASE, sockets.THINNEST_BASE, socket.base_mm, "base_mm")
    least = sockets.least_wall_steel(socket.wall_mm or sockets.THINNEST_WALL)
    horizontal = None if thrust is None else max(sockets.horizontal_steel(thrust, f_yd), least)
    sheet.check(HORIZONTAL, horizontal, socket.horizontal_mm2, "horizontal_mm2", *(["dc_mm"] if thrust is None else []))
    upright = socket.dc_mm and max(
        sockets.upright_steel(foot.M_d, foot.V_d, L_emb, socket.dc_mm, max(-foot.N_d, 0), f_yd), least
    )
    sheet.check(UPRIGHT, upright, socket.upright_mm2, "upright_mm2", "dc_mm")
    sheet.assume(
        Text(
            "A socket's side walls each tie half of the wall force, and its rear wall ties Md + Vd·Lemb over dc with "
            "no help from compression. Punching of the base and the foundation are checked elsewhere."
        )
    )
    return horizontal, upright
