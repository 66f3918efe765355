"""A bearing of a mark: the joint, which both marks show, and the supported piece's own end."""

from precast.calc.checks import Criterion
from precast.calc.text import Text
from precast.calc.units import CM, KNM2
from precast.design.mark import Mark
from precast.design.parts import bracket, connection, contact, ends, pad
from precast.design.parts.bearing import Bearing
from precast.design.parts.reactions import (
    Reactions,
    absent,
    absent_loads,
    materials_of,
    pad_loads,
    reactions_at,
    seat_forces,
    secant_rigidity,
)
from precast.design.parts.sheet import Materials, Sheet
from precast.design.reinforcement import bars_of
from precast.design.results import ConnectionFigures, PadFigures
from precast.design.settings import DesignSettings

WIDTH = Criterion("Width of the bearing under the piece", "bearing_width", "NBR 9062 7.2.1", CM, detailing=True)
JOINT = Criterion("Bearing", "bearing", "NBR 9062 7.2.1")

SOFFIT = 0.5  # a level just inside the bottom face


def place_of(bearing: Bearing) -> Text:
    return (
        Text("{end}, on {mark}", end=bearing.end, mark=bearing.support) if bearing.support else Text(bearing.end.label)
    )


def check_bearing(sheet: Sheet, mark: Mark, bearing: Bearing, settings: DesignSettings) -> None:
    reactions, materials = reactions_at(mark, bearing, settings), materials_of(mark)
    check_joint(sheet, mark, bearing, reactions, materials, settings)
    if bearing.footprint:
        soffit = mark.section.outline.width_at(SOFFIT) if mark.section else None
        sheet.check(WIDTH, bearing.footprint[1], bearing.dapped_end.b_mm if bearing.dapped_end else soffit, "section")
    if bearing.dapped_end or bearing.plain_end:
        _check_end(sheet, mark, bearing, reactions, settings)


def check_joint(
    sheet: Sheet,
    mark: Mark,
    bearing: Bearing,
    reactions: Reactions | None,
    weaker: Materials | None,
    settings: DesignSettings,
) -> None:
    """`mark` is the supported one."""
    if bearing.pad:
        _check_pad(sheet, mark, bearing, bearing.pad, reactions, settings)
    if bearing.contact and reactions:
        contact.check_contact(sheet.inner(bearing.contact, "contact"), bearing.contact, reactions.factored(), weaker)
    elif bearing.contact:
        sheet.lack_all(contact.CRITERIA[bearing.contact.joint], *absent_loads(mark))
    if bearing.connection:
        _check_connection(sheet.inner(bearing.connection, "connection"), mark, bearing, bearing.connection)
    if not (bearing.footprint or bearing.connection or bearing.seating):
        sheet.lack(JOINT, "pad", "contact")


def _check_pad(
    sheet: Sheet, mark: Mark, bearing: Bearing, given: pad.Pad, reactions: Reactions | None, settings: DesignSettings
) -> None:
    pressure, own = None, sheet.inner(given, "pad")
    if reactions is None:
        sheet.lack_all((pad.PRESSURE, *pad.UNDER_MOVEMENT), *absent_loads(mark))
    elif loads := pad_loads(sheet, mark, bearing, reactions, settings):
        pressure = pad.check_pad(own, given, loads).pressure
    else:
        pressure = pad.check_pressure(own, given, reactions.N_g, reactions.N_q)
        sheet.lack_all(pad.UNDER_MOVEMENT, "displacement_mm", "theta_g_rad", "theta_q_rad")
    pad.check_build(own, given)
    sizes = given.a_mm, given.b_mm, given.elastomer, given.layers, given.shape_factor
    sheet.figures.append(PadFigures(bearing.end.value, bearing.support, *sizes, pressure))


def _check_connection(sheet: Sheet, mark: Mark, bearing: Bearing, given: connection.Connection) -> None:
    EI_sec = given.ei_knm2 * KNM2 if given.ei_knm2 else secant_rigidity(mark, composite=True)
    named = bearing.end.value, bearing.support, int(given.typology)
    if EI_sec is None or mark.span is None:
        sheet.lack(connection.MOMENT, *absent(mark, "length_mm", *([] if EI_sec else ["section", "fck_mpa"])))
        sheet.figures.append(ConnectionFigures(*named, None, None, None, None))
        return
    found = connection.check_connection(sheet, given, EI_sec, mark.span)
    sheet.figures.append(ConnectionFigures(*named, found.R_sec, found.alpha_R, found.restraint.value, found.M_y_lim))
    sheet.assume(Text("Moment connections give the span no relief, and the frame's analysis gives their moments."))


def _check_end(
    sheet: Sheet, mark: Mark, bearing: Bearing, reactions: Reactions | None, settings: DesignSettings
) -> None:
    nib, materials = bearing.dapped_end, materials_of(mark)
    criteria = nib.loaded_criteria if nib else ends.PLAIN_CRITERIA
    if materials is None or reactions is None:
        sheet.lack_all(criteria, *absent(mark, "fck_mpa"), *([] if reactions else absent_loads(mark)))
    elif (forces := seat_forces(bearing, reactions, reactions.gamma_n(materials.regime) if nib else 1)) is None:
        sheet.lack_all(criteria, "hg_kn")
    elif nib:
        nib = nib.model_copy(update={"beam_d_mm": nib.beam_d_mm or _effective_depth(mark)})
        ends.check_dapped_end(sheet.inner(nib, "dapped_end"), nib, forces, materials, settings.strut)
    elif bearing.plain_end:
        ends.check_plain_end(sheet.inner(bearing.plain_end, "plain_end"), bearing.plain_end, forces, materials.f_yd)
    if nib:
        bracket.check_detailing(sheet.inner(nib, "dapped_end"), nib, mark.cover_mm, _edge_of(nib, bearing))


def _edge_of(nib: ends.DappedEnd, bearing: Bearing) -> float | None:
    """From the bearing to the nib's end: as stated, and no more than their sizes leave. `a` runs to the hangers."""
    edges = [] if nib.edge_mm is None else [nib.edge_mm]
    if nib.length_mm and nib.hanger_zone_mm and bearing.footprint:
        from_root = nib.a_mm - nib.hanger_zone_mm / 2
        edges.append(max(nib.length_mm - from_root - bearing.footprint[0] / 2, 0))
    return min(edges, default=None)


def _effective_depth(mark: Mark) -> float | None:
    if mark.section is None:
        return None
    steel = [(bar.y, bar.diameter) for bar in bars_of(mark)]
    if mark.prestress:
        steel += [(strand.y, strand.diameter) for strand in mark.prestress.strands_in(mark.section)]
    lower = [(y, phi**2) for y, phi in steel if y < mark.section.depth / 2]
    if not lower:
        return None
    return mark.section.depth - sum(y * size for y, size in lower) / sum(size for _, size in lower)
