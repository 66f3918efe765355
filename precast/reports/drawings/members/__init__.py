"""A designed member's pictures: the module here that is named after its kind defines `draw(member)`."""

from collections.abc import Sequence
from importlib import import_module

from precast.calc.text import Text
from precast.calc.units import CM
from precast.design.members.member import Member, Rebar
from precast.reports.drawings.picture import Picture


def member_pictures(member: Member) -> Sequence[Picture]:
    pictures: Sequence[Picture] = import_module(f"{__name__}.{member.kind.value}").draw(member)
    return pictures


def callout(member: Member, bar: Rebar) -> Text:
    """Its number in the member's bill, its size and spacing, and its length in centimetres."""
    number, length = member.bars.index(bar) + 1, round(bar.length / CM)
    return Text("N{number} {bars} L={length}", number=number, bars=bar.callout, length=length)
