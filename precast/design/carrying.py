"""Which marks of a job bear on which."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from precast.design.mark import Mark
from precast.design.parts.layout import supports_of


def carried_by(designs: Iterable[Mark]) -> Mapping[str, list[Mark]]:
    """For the name of each support, the marks that bear on it."""
    carried = defaultdict(list)
    for design in sorted((design for design in designs if design.bearings), key=lambda design: design.name):
        for support in supports_of(design.bearings):
            carried[support].append(design)
    return carried
