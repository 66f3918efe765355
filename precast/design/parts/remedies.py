"""The changes to a mark that might cure a failed check of one of its parts."""

from collections.abc import Iterable, Iterator

from precast.calc.checks import Check
from precast.calc.schema import Schema
from precast.calc.text import Text
from precast.design.advice.options import Candidate, Option, with_value
from precast.design.mark import Mark
from precast.design.parts import bonded_bar, joints, seats
from precast.design.parts.changes import Change
from precast.design.parts.ways import WAYS

# Where to look for the part behind a check, by the first word of its id: in the mark, and in one of its bearings.
IN_THE_MARK = {
    "head": ("head",),
    "seat": ("head",),
    "socket": ("socket",),
    "interface": ("interface", "topping"),
    "topping": ("interface", "topping"),
    "fire": ("fire", "topping", "section"),
    "hollow": ("section",),
    "stack": ("stack",),
    "clearance": ("clearance",),
}
IN_A_BEARING = {
    **dict.fromkeys(("dry", "mortar", "cast"), ("contact",)),
    **dict.fromkeys(("corbel", "dapped"), ("dapped_end",)),
    "pad": ("pad",),
    "bearing": ("pad", "contact"),
    "connection": ("connection",),
    "end": ("plain_end",),
}


def remedies(mark: Mark, check: Check) -> Iterator[Option]:
    """A way that does not suit a part proposes nothing for it."""
    for way in WAYS.get(check.id, ()):
        for path, part, where in _parts(mark, family=check.id.partition("_")[0]):
            if part and where == check.where and (changes := way(part, check)):
                yield Option(_candidates(mark, path, part, changes, where))


def _parts(mark: Mark, family: str) -> Iterator[tuple[str, Schema | None, Text | None]]:
    """Each part's path, the part, and the place that its checks name."""
    for key in IN_THE_MARK.get(family, ()):
        yield key, getattr(mark, key), None
    if family == "head":
        yield "", mark, None
    if family == "fire" and mark.prestress:
        yield from ((f"prestress.rows.{index}", row, None) for index, row in enumerate(mark.prestress.rows))
    for index, bearing in enumerate(mark.bearings):
        for key in IN_A_BEARING.get(family, ()):
            yield f"bearings.{index}.{key}", getattr(bearing, key), joints.place_of(bearing)
    for index, corbel in enumerate(mark.corbels):
        yield f"corbels.{index}", corbel, seats.place_of(corbel)
    for index, bar in enumerate(mark.bonded_bars):
        yield f"bonded_bars.{index}", bar, bonded_bar.place_of(index)


def _candidates(
    mark: Mark, path: str, part: Schema, changes: Iterable[Change], where: Text | None
) -> Iterator[Candidate]:
    for fields, text in changes:
        changed = with_value(mark, path, dict(part) | fields) if path else fields
        yield Candidate(changed, Text("{title} ({where})", title=text, where=where) if where else text)
