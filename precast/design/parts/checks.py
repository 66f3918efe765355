"""Every check of a mark's parts."""

from collections.abc import Sequence
from dataclasses import replace

from precast.calc.checks import Criterion, Phase
from precast.calc.text import Text
from precast.calc.units import CM, KN
from precast.codes.nbr6118.combinations import GAMMA_G, GAMMA_G_EXCEPTIONAL, GAMMA_Q
from precast.codes.nbr6118.steel import design_yield
from precast.codes.nbr9062 import beam_ends, composite
from precast.codes.nbr9062.fire import SLAB_RATINGS, SlabSupport
from precast.codes.nbr9062.regime import Regime
from precast.design.limits import Measure
from precast.design.mark import Kind, Mark
from precast.design.measures import tolerances_of
from precast.design.parts import bonded_bar, clearance, fire, interface, joints, stack
from precast.design.parts.footing import check_footing
from precast.design.parts.joints import SOFFIT
from precast.design.parts.reactions import absent, materials_of
from precast.design.parts.seats import check_seats
from precast.design.parts.sheet import Sheet
from precast.design.piece import Piece
from precast.design.prestress.ends import end_shear
from precast.design.prestress.marked import loaded_losses
from precast.design.prestress.shear import Web
from precast.design.quantities import weight_of
from precast.design.results import Findings
from precast.design.service.loads import end_reactions, live_load, occupancy_of, permanent_load
from precast.design.settings import DesignSettings
from precast.design.shapes import BaseShape, HollowColumn, Rectangle
from precast.design.verifying import Figures, if_known

WALL = Criterion("Wall of the hollow column", "hollow_wall", "NBR 9062 6.2.1, 6.2.2", CM, detailing=True)


def check_parts(mark: Mark, settings: DesignSettings, carried: Sequence[Mark] = ()) -> Findings:
    """`carried` are the marks that bear on this one."""
    sheet = Sheet(mark, path="")
    for index, bearing in enumerate(mark.bearings):
        joints.check_bearing(
            sheet.inner(bearing, f"bearings.{index}", joints.place_of(bearing)), mark, bearing, settings
        )
    check_seats(sheet, mark, settings, carried)
    if mark.socket:
        check_footing(sheet, mark, mark.socket)
    if mark.interface:
        _check_interface(sheet.inner(mark.interface, "interface"), mark, mark.interface, settings)
    elif mark.topping:
        sheet.lack_all(interface.CRITERIA, "interface")
    for index, bar in enumerate(mark.bonded_bars):
        f_yd = design_yield(mark.fyk_mpa, (mark.regime or Regime.SITE).gamma_s)
        bonded_bar.check_bonded_bar(sheet.inner(bar, f"bonded_bars.{index}", bonded_bar.place_of(index)), bar, f_yd)
    if isinstance(mark.section, HollowColumn):
        sheet.check(WALL, beam_ends.thinnest_wall(mark.rainwater_inside), mark.section.wall)
    if mark.stack:
        _check_stack(replace(sheet.inner(mark.stack, "stack"), phase=Phase.STORAGE), mark, mark.stack, settings)
    if mark.clearance:
        _check_clearance(replace(sheet.inner(mark.clearance, "clearance"), phase=Phase.ERECTION), mark, mark.clearance)
    _check_fire(sheet, mark, settings)
    return Findings(sheet.checks, sheet.figures, sheet.assumptions)


def interface_width(mark: Mark, given: interface.Interface) -> float | None:
    if given.b_mm or mark.section is None or mark.topping is None:
        return given.b_mm
    top = mark.section.outline.width_at(mark.section.depth - SOFFIT)
    return min(top, mark.topping.b_mm or top)


def _check_interface(sheet: Sheet, mark: Mark, given: interface.Interface, settings: DesignSettings) -> None:
    section, topping, materials, b = mark.section, mark.topping, materials_of(mark), interface_width(mark, given)
    if not (section and topping and materials and mark.span and b):
        sheet.lack_all(interface.CRITERIA, *absent(mark, "section", "topping", "fck_mpa", "length_mm"))
        return
    interface.check_topping(sheet, given, topping.h_mm)
    # The topping is cast on site, whatever the piece's regime.
    cast_on = materials._replace(f_ck=topping.fck_mpa, regime=Regime.SITE)
    if given.fmd_kn is not None:
        F_md = given.fmd_kn * KN
    elif reactions := end_reactions(mark, settings):
        sheet.assume(Text("The topping carries the whole span moment at a lever of 0.7·h, or all that it can."))
        M_d = (GAMMA_G * reactions[0] + GAMMA_Q * reactions[1]) * mark.span / 4
        area = topping.outline_on(section).properties.area
        F_md = composite.topping_force(M_d, section.depth + topping.h_mm, cast_on.f_cd, area)
    else:
        sheet.lack_all(interface.CRITERIA, *absent(mark, "dead_load_kn_per_m", "live_load_kn_per_m"))
        return
    wide = mark.kind is Kind.SLAB or b > section.depth
    if wide:
        sheet.assume(Text("A slab, or an interface wider than the piece is deep, may go without steel across it."))
    weaker = cast_on._replace(f_ck=min(materials.f_ck, topping.fck_mpa))
    interface.check_interface(sheet, given, F_md, given.av_mm or mark.span / 2, b, weaker, wide)


def _check_stack(sheet: Sheet, mark: Mark, given: stack.Stack, settings: DesignSettings) -> None:
    weight, f_cj, section = weight_of(mark, settings), mark.strength_for(Phase.STORAGE), mark.section
    if not (weight and f_cj and section):
        sheet.lack_all(
            (stack.CONTACT, stack.SOIL, stack.TOPPLING), *absent(mark, "section", "length_mm", "release_strength_mpa")
        )
        return
    feet = section.outline.spans(SOFFIT)
    faces = (SOFFIT, section.depth - SOFFIT) if given.pieces > 1 else (SOFFIT,)
    contact = given.contact_mm or min(map(section.outline.width_at, faces))
    stack.check_stack(sheet, given, stack.Stacked(weight, contact, feet[-1][1] - feet[0][0], section.depth, f_cj))


def length_tolerance(mark: Mark) -> float | None:
    return next((found.upper for found in tolerances_of(mark) if found.measure == Measure.LENGTH), None)


def _check_clearance(sheet: Sheet, mark: Mark, gap: clearance.Clearance) -> None:
    fabrication = length_tolerance(mark) if gap.fabrication_mm is None else gap.fabrication_mm
    if fabrication is None:
        sheet.lack(clearance.CLEARANCE, "fabrication_mm")
    else:
        clearance.check_clearance(sheet, gap, fabrication)


def _check_fire(sheet: Sheet, mark: Mark, settings: DesignSettings) -> None:
    rating = (mark.fire and mark.fire.rating_min) or settings.fire_rating_min
    if not rating:
        sheet.assume(Text("Fire is not checked: the project states no rating."))
        return
    given, section = mark.fire or fire.Fire(), mark.section
    sheet = sheet.inner(given, "fire")
    if section is None:
        sheet.lack(fire.RATING, "section")
    elif mark.kind is Kind.PANEL and isinstance(section, Rectangle):
        fire.check_panel(sheet, rating, given.aggregate, min(section.width, section.depth))
    elif mark.is_hollow_core and rating <= SLAB_RATINGS[-1]:
        axis = min(row.y_mm for row in mark.prestress.rows) if mark.prestress else None
        depth = section.depth + (mark.topping.h_mm if mark.topping else 0)
        fire.check_slab(sheet, given, rating, depth, axis, _shear_in_fire(Piece(mark, settings), given))
    elif mark.kind is Kind.COLUMN or not fire.check_thin_piece(sheet, rating, _least_size(mark.kind, section)):
        sheet.beyond_method(fire.RATING, Text("NBR 9062's tables do not cover this piece: check it by NBR 15200."))


def _shear_in_fire(piece: Piece, given: fire.Fire) -> Figures | None:
    """Of a simple span."""
    if given.support is not SlabSupport.SIMPLE or (losses := loaded_losses(piece)) is None:
        return None
    load = GAMMA_G_EXCEPTIONAL * permanent_load(piece) + occupancy_of(piece).psi_2 * live_load(piece)
    return if_known(lambda: end_shear(losses, load, Web(piece.mark.stirrups, slab=True)))


def _least_size(kind: Kind, section: BaseShape) -> float:
    return min(section.web_width if kind is Kind.TILE else section.width, section.depth)
