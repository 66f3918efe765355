"""Which elements of a model are precast pieces, and why. No exporter says so in the same way as another."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import ifcopenshell
from ifcopenshell import entity_instance as Entity

from precast.calc.text import Choice, label
from precast.exchange.ifc.facts import Facts
from precast.exchange.ifc.solids import body_of
from precast.exchange.ifc.vocabulary import is_concrete, is_other_material, says_cast_in_place, says_precast

_NEVER_PIECES = ("IfcFeatureElement", "IfcVirtualElement")
_NEVER_CONCRETE = {"IfcReinforcingBar", "IfcReinforcingMesh", "IfcTendon", "IfcFastener", "IfcMechanicalFastener"}
_SYSTEMS = ("BEAM_GRID", "SLAB_FIELD")
Children = Mapping[int, Sequence[Entity]]


class Reason(Choice):
    FLAGGED = "flagged", label("The model says that they are precast")
    CAST_UNIT = "cast-unit", label("They are cast units of concrete parts")
    MATERIAL = "material", label("Their material's name says precast")
    NAME = "name", label("Their name or family says precast")
    EXPORTER = "exporter", label("They are concrete, from a program that designs precast")
    IN_PLACE = "in-place", label("The model says that they are cast in place")
    UNMARKED = "unmarked", label("They are concrete, but nothing says that they are precast")
    NOT_CONCRETE = "not-concrete", label("Their material is not concrete, or is not given")
    HARDWARE = "hardware", label("Each has under a litre of concrete: inserts and fittings")
    NO_SHAPE = "no-shape", label("The model gives them no shape and no volume")

    @property
    def takes(self) -> bool:
        return self in (Reason.FLAGGED, Reason.CAST_UNIT, Reason.MATERIAL, Reason.NAME, Reason.EXPORTER)


class Candidate(NamedTuple):
    """`bodies` are the parts that would be cast: the concrete ones, or all where none is known to be.

    The largest comes first, and so does its material.
    """

    element: Entity
    bodies: Sequence[Entity]
    materials: Sequence[str]
    reason: Reason


def candidates(model: ifcopenshell.file, facts: Facts) -> Iterator[Candidate]:
    children: dict[int, list[Entity]] = defaultdict(list)
    for relation in model.by_type("IfcRelAggregates"):
        if (whole := relation.RelatingObject).is_a("IfcElement") and not _is_system(whole):
            children[whole.id()] += [part for part in relation.RelatedObjects if part.is_a("IfcElement")]
    parts = {part.id() for siblings in children.values() for part in siblings}
    for element in sorted(model.by_type("IfcElement"), key=lambda each: each.id()):
        if element.id() not in parts and not _is_system(element) and not any(map(element.is_a, _NEVER_PIECES)):
            yield _candidate(element, facts, children)


def _is_system(element: Entity) -> bool:
    """A roof or a beam system only gathers pieces that are each cast on their own."""
    if element.is_a("IfcElementAssembly"):
        return element.PredefinedType in _SYSTEMS
    return element.is_a() in ("IfcRoof", "IfcCurtainWall") and bool(element.IsDecomposedBy)


def _candidate(element: Entity, facts: Facts, children: Children) -> Candidate:
    parts = list(_parts(element, facts, children, ()))
    castable = [(part, names) for part, names in parts if part.is_a() not in _NEVER_CONCRETE]
    concrete = [(part, names) for part, names in castable if any(map(is_concrete, names))]
    unknown = [(part, names) for part, names in castable if not any(map(is_other_material, names))]
    concrete.sort(key=lambda each: -(facts.volume(each[0]) or 0))
    chosen = concrete or unknown or parts
    materials = list(
        dict.fromkeys(name for _, names in chosen for name in sorted(names, key=lambda name: not is_concrete(name)))
    )
    reason = _reason(element, materials, facts, bool(concrete)) if concrete or unknown else Reason.NOT_CONCRETE
    return Candidate(element, [part for part, _ in chosen], materials, reason)


def _parts(
    element: Entity, facts: Facts, children: Children, inherited: Sequence[str]
) -> Iterator[tuple[Entity, Sequence[str]]]:
    """Whatever has a shape, with its materials. An element's own shape already holds those of its parts."""
    materials = facts.materials(element) or inherited
    own = children.get(element.id())
    if not own or body_of(element):
        yield element, materials
        return
    if materials and any(is_concrete(name) for child in own for name in facts.materials(child)):
        materials = ()
    for child in own:
        yield from _parts(child, facts, children, materials)


def _reason(element: Entity, materials: Sequence[str], facts: Facts, concrete: bool) -> Reason:
    method = facts.method(element)
    if says_precast(method) or says_cast_in_place(method):
        return Reason.FLAGGED if says_precast(method) else Reason.IN_PLACE
    is_assembly = element.is_a("IfcElementAssembly")
    evidence = (
        (Reason.CAST_UNIT, concrete and is_assembly and any(name.startswith("CONCRETE/") for name in materials)),
        (Reason.MATERIAL, any(says_precast(name) and is_concrete(name) for name in materials)),
        (Reason.IN_PLACE, any(map(says_cast_in_place, materials))),
        (Reason.FLAGGED, concrete and is_assembly and element.AssemblyPlace == "FACTORY"),
        (Reason.NAME, (concrete or _is_structural(element)) and any(map(says_precast, facts.names(element)))),
        (Reason.EXPORTER, concrete and says_precast(facts.exporter)),
        (Reason.UNMARKED, concrete),
    )
    return next((reason for reason, found in evidence if found), Reason.NOT_CONCRETE)


def _is_structural(element: Entity) -> bool:
    return any(map(element.is_a, ("IfcBeam", "IfcColumn", "IfcSlab", "IfcWall", "IfcFooting", "IfcPile", "IfcStair")))
