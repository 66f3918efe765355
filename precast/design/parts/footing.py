"""A mark's socket, under the forces at the column's foot."""

from collections.abc import Iterator
from typing import NamedTuple

from precast.calc.text import Text
from precast.calc.units import KN, KNM
from precast.codes.nbr9062.sockets import PINNED_BEAMS_FACTOR
from precast.design.mark import Kind, Mark
from precast.design.parts.reactions import materials_of
from precast.design.parts.sheet import Materials, Sheet
from precast.design.parts.socket import CRITERIA, Foot, Socket, bar_anchorage, check_socket
from precast.design.reinforcement import bars_of


class Plane(NamedTuple):
    """One combination in one plane of bending, which holds the side h."""

    nd_kn: float
    md_knm: float
    vd_kn: float
    h: float
    b: float


def column_sides(mark: Mark, socket: Socket) -> tuple[float, float] | None:
    """The side in the plane of the moment, and the other. A footing's own section is not the column's."""
    if socket.h_mm and socket.b_mm:
        return socket.h_mm, socket.b_mm
    return (mark.section.depth, mark.section.width) if mark.section and mark.kind is not Kind.FOOTING else None


def check_footing(sheet: Sheet, mark: Mark, socket: Socket) -> None:
    sides, materials = column_sides(mark, socket), materials_of(mark)
    loaded = socket.nd_kn is not None or mark.forces
    if not (sides and materials and loaded):
        sizes, forces = ("socket.h_mm", "socket.nd_kn") if mark.kind is Kind.FOOTING else ("section", "forces")
        lacking = {sizes: sides, "fck_mpa": materials, forces: loaded}
        sheet.lack_all(CRITERIA, *(key for key, known in lacking.items() if not known))
        return
    sheet = sheet.inner(socket, "socket")
    gamma_n = PINNED_BEAMS_FACTOR if socket.pinned_beams else 1
    if socket.pinned_beams:
        sheet.assume(Text("The beams are pinned, so the socket's forces are multiplied by γn = 1.2."))
    if socket.nd_kn is None:
        sheet.assume(Text("The socket takes the column's forces in service, in each plane apart."))

    def check(sheet: Sheet, plane: Plane) -> None:
        anchorage = _anchorage(sheet, mark, socket, materials, sides[0])
        forces = gamma_n * plane.nd_kn * KN, gamma_n * plane.md_knm * KNM, gamma_n * plane.vd_kn * KN
        d_c = socket.dc_mm + plane.h - sides[0] if socket.dc_mm and socket.dc_mm > sides[0] else socket.dc_mm
        check_socket(sheet, socket.model_copy(update={"dc_mm": d_c}), Foot(*forces, plane.h, plane.b, anchorage))

    sheet.keep_worst(_planes(mark, socket, *sides), check)


def _planes(mark: Mark, socket: Socket, h: float, b: float) -> Iterator[Plane]:
    if socket.nd_kn is not None:
        yield Plane(socket.nd_kn, socket.md_knm or 0, socket.vd_kn or 0, h, b)
        return
    for forces in mark.forces or ():
        yield Plane(forces.nd_kn, abs(forces.mxd_knm), abs(forces.vxd_kn), h, b)
        yield Plane(forces.nd_kn, abs(forces.myd_knm), abs(forces.vyd_kn), b, h)


def _anchorage(sheet: Sheet, mark: Mark, socket: Socket, materials: Materials, depth: float) -> float | None:
    own_bars = () if mark.kind is Kind.FOOTING else bars_of(mark)
    phi = socket.bar_mm or max((bar.diameter for bar in own_bars), default=None)
    return bar_anchorage(sheet, phi, materials, depth) if phi else None
