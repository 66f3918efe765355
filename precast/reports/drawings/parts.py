"""The drawings of every part that a mark has."""

from collections.abc import Iterator

from precast.calc.text import Text
from precast.design.mark import Kind, Mark
from precast.design.parts import bonded_bar
from precast.design.parts.bearing import Bearing
from precast.design.parts.checks import interface_width
from precast.design.parts.footing import column_sides
from precast.design.parts.joints import place_of
from precast.reports.drawings import parts_joints, parts_others, parts_seats
from precast.reports.drawings.picture import Picture


def part_pictures(mark: Mark) -> list[Picture]:
    """A part whose drawing needs sizes that the mark lacks is left out."""
    pictures = [picture for bearing in mark.bearings for picture in _bearing(mark, bearing)]
    pictures += (parts_seats.corbel_picture(Text("Corbel {name}", name=corbel.name), corbel) for corbel in mark.corbels)
    pictures += (
        parts_others.bonded_bar_picture(_placed(Text("Bonded bar"), bonded_bar.place_of(index)), bar)
        for index, bar in enumerate(mark.bonded_bars)
    )
    return [*pictures, *_column_ends(mark), *_whole_piece(mark)]


def _placed(title: Text, where: Text) -> Text:
    return Text("{title} ({where})", title=title, where=where)


def _bearing(mark: Mark, bearing: Bearing) -> Iterator[Picture]:
    where = place_of(bearing)
    if bearing.pad:
        yield parts_joints.pad_picture(_placed(Text("Elastomeric pad"), where), bearing.pad)
    if bearing.contact:
        yield parts_joints.contact_picture(_placed(Text("Bearing"), where), bearing.contact)
    if bearing.connection:
        yield parts_joints.connection_picture(_placed(Text("Moment connection"), where), bearing.connection)
    if bearing.dapped_end:
        depth = mark.section.depth if mark.section else None
        yield parts_seats.dapped_picture(_placed(Text("Dapped end"), where), bearing.dapped_end, depth)
    if bearing.plain_end:
        yield parts_seats.plain_end_picture(_placed(Text("Plain end"), where), bearing.plain_end)


def _column_ends(mark: Mark) -> Iterator[Picture]:
    if mark.head and mark.section:
        yield parts_seats.head_picture(mark.head, mark.section.depth, mark.section.width, mark.head.a0_mm)
    if mark.socket and (sides := column_sides(mark, mark.socket)):
        yield parts_seats.socket_picture(mark.socket, sides[0], mark.socket.embedment_mm)


def _whole_piece(mark: Mark) -> Iterator[Picture]:
    section, topping = mark.section, mark.topping.h_mm if mark.topping else None
    if mark.interface and (b := interface_width(mark, mark.interface)):
        yield parts_others.interface_picture(mark.interface, b, topping)
    if section and mark.fire and (rating := mark.fire.rating_min):
        if mark.kind is Kind.PANEL:
            yield parts_others.fire_panel_picture(rating, min(section.width, section.depth))
        elif mark.is_hollow_core and mark.prestress:
            strands = min(row.y_mm for row in mark.prestress.rows)
            yield parts_others.fire_slab_picture(rating, section.depth + (topping or 0), strands)
    if section and mark.stack:
        yield parts_others.stack_picture(mark.stack, section.width, section.depth)
    if mark.clearance:
        yield parts_others.clearance_picture(mark.clearance, None)
