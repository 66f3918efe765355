"""A mark's socket, under the forces at the column's foot."""

from precast.calc.text import Text
from precast.calc.units import KN, KNM
from precast.codes.nbr9062.sockets import PINNED_BEAMS_FACTOR
from precast.design.mark import Kind, Mark
from precast.design.parts.reactions import materials_of
from precast.design.parts.sheet import Sheet
from precast.design.parts.socket import CRITERIA, Foot, Socket, bar_anchorage, check_socket
from precast.design.reinforcement import bars_of


def column_sides(mark: Mark, socket: Socket) -> tuple[float, float] | None:
    """The side in the plane of the moment, and the other. A footing's own section is not the column's."""
    if socket.h_mm and socket.b_mm:
        return socket.h_mm, socket.b_mm
    return (mark.section.depth, mark.section.width) if mark.section and mark.kind is not Kind.FOOTING else None


def check_footing(sheet: Sheet, mark: Mark, socket: Socket) -> None:
    sides = column_sides(mark, socket)
    if sides is None or (socket.nd_kn is None and not mark.forces):
        sheet.lack_all(CRITERIA, *([] if sides else ["h_mm", "b_mm"]), *([] if mark.forces else ["nd_kn"]))
        return
    h, b = sides
    planes = [(socket.nd_kn, socket.md_knm or 0, socket.vd_kn or 0, h, b)] if socket.nd_kn is not None else []
    if not planes:
        sheet.assume(Text("The socket takes the column's forces in service, in each plane apart."))
        for forces in mark.forces or ():
            planes.append((forces.nd_kn, abs(forces.mxd_knm), abs(forces.vxd_kn), h, b))
            planes.append((forces.nd_kn, abs(forces.myd_knm), abs(forces.vyd_kn), b, h))
    gamma_n = PINNED_BEAMS_FACTOR if socket.pinned_beams else 1
    if socket.pinned_beams:
        sheet.assume(Text("The beams are pinned, so the socket's forces are multiplied by γn = 1.2."))

    anchorage = _anchorage(sheet, mark, socket, h)

    def check(sheet: Sheet, plane: tuple[float, float, float, float, float]) -> None:
        N_d, M_d, V_d, side, other = plane
        foot = Foot(gamma_n * N_d * KN, gamma_n * M_d * KNM, gamma_n * V_d * KN, side, other, anchorage)
        walls_apart = socket.dc_mm and max(socket.dc_mm - h, 0) + side
        check_socket(sheet, socket.model_copy(update={"dc_mm": walls_apart}), foot)

    sheet.keep_worst(planes, check)


def _anchorage(sheet: Sheet, mark: Mark, socket: Socket, depth: float) -> float | None:
    own_bars = () if mark.kind is Kind.FOOTING else bars_of(mark)
    phi, materials = socket.bar_mm or max((bar.diameter for bar in own_bars), default=None), materials_of(mark)
    return bar_anchorage(sheet, phi, materials, depth) if phi and materials else None
