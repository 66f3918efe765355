"""A model's precast pieces as a Job: its marks and places, and what was taken or left out."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from hashlib import sha256
from statistics import fmean

import numpy as np

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text
from precast.calc.units import GRAVITY, KN, KN_PER_M3, M3
from precast.design.mark import Kind, Mark
from precast.design.settings import DEFAULT_SETTINGS
from precast.exchange.ifc.boxes import Box
from precast.exchange.ifc.facts import Facts
from precast.exchange.ifc.grids import Grids
from precast.exchange.ifc.opening import open_model, units_of
from precast.exchange.ifc.pieces import LITRE, Piece, Surveyor
from precast.exchange.ifc.selection import Candidate, Reason, candidates
from precast.exchange.ifc.solids import Array, Shapes
from precast.exchange.job import ElementGroup, Job, ListedMark, NothingPrecast, Place, ReadingOptions, Vector
from precast.exchange.limits import bad_file
from precast.exchange.words import tidy

PREFIXES = {
    Kind.BEAM: "V", Kind.PURLIN: "T", Kind.COLUMN: "P", Kind.SLAB: "L", Kind.PANEL: "PN", Kind.TILE: "TL",
    Kind.STAIR: "ES", Kind.PILE: "E", Kind.FOOTING: "S", Kind.OTHER: "X",
}  # fmt: skip
ALIKE = 0.02


@np.errstate(over="raise", invalid="raise", divide="raise")
def read_model(name: str, content: bytes, options: ReadingOptions) -> Job:
    model = open_model(name, content)
    try:
        units = units_of(name, model)
        facts, shapes = Facts(model, units), Shapes(model, units.length)
        pieces, groups = _sorted_out(candidates(model, facts), Surveyor(facts, shapes), options)
        grids = Grids(model, shapes)
        places = {piece.element.id(): _place(piece, piece.box, facts, grids) for piece in pieces if piece.box}
    except BadInput:
        raise
    except (ArithmeticError, AttributeError, LookupError, RuntimeError, TypeError, ValueError) as error:
        # The parser checks no attribute's type, so a malformed entity shows only when it is used.
        raise bad_file(name, Text("does not follow the IFC schema; export it again")) from error
    if not pieces:
        raise NothingPrecast(name, groups)
    marks = _by_mark(pieces)
    return Job(_listed(name, marks, places), is_model=True, groups=groups, notes=list(_notes(marks)))


def _sorted_out(
    found: Iterator[Candidate], surveyor: Surveyor, options: ReadingOptions
) -> tuple[list[Piece], list[ElementGroup]]:
    pieces = []
    names: dict[tuple[Reason, str, str], Counter[str]] = defaultdict(Counter)
    for candidate in found:
        reason, volumes = candidate.reason, None
        if reason.takes:
            volumes = surveyor.volumes(candidate)
            reason = reason if sum(volumes) >= LITRE else Reason.HARDWARE if sum(volumes) else Reason.NO_SHAPE
        group = reason, candidate.element.is_a(), next(iter(candidate.materials), "")
        names[group][tidy(candidate.element.Name or "").split(":")[0].split(" [")[0]] += 1
        if options.groups.get(_key(*group), reason.takes):
            pieces.append(surveyor.piece(candidate, volumes or surveyor.volumes(candidate)))
    groups = [_group(*group, counted, options) for group, counted in names.items()]
    return pieces, sorted(groups, key=lambda group: (not group.taken, -group.count, group.key))


def _key(reason: Reason, ifc_class: str, material: str) -> str:
    return f"{reason}-{sha256(f'{ifc_class} {material}'.encode()).hexdigest()[:6]}"


def _group(reason: Reason, ifc_class: str, material: str, names: Counter[str], options: ReadingOptions) -> ElementGroup:
    key = _key(reason, ifc_class, material)
    common = [name for name, _ in names.most_common(5) if name]
    examples = [*common[:4], "…"] if len(common) > 4 else common
    description = Text("{title} ({where})", title=examples or "—", where=list(filter(None, (ifc_class, material))))
    return ElementGroup(key, description, Text(reason.label), names.total(), options.groups.get(key, reason.takes))


def _place(piece: Piece, box: Box, facts: Facts, grids: Grids) -> Place:
    along, across, up = (_vector(axis, 6) for axis in box.axes)
    return Place(
        centre=_vector(box.centre, 1),
        size=_vector(box.size, 1),
        axes=(along, across, up),
        name=grids.name(box),
        storey=facts.storey(piece.element),
        guid=piece.element.GlobalId,
    )


def _vector(figures: Array, decimals: int) -> Vector:
    x, y, z = (round(float(figure), decimals) + 0.0 for figure in figures)
    return x, y, z


def _by_mark(pieces: Sequence[Piece]) -> dict[str, list[Piece]]:
    """A piece with no mark is named from its own shape alone, so that it keeps the name in the next revision."""
    marks: dict[str, list[Piece]] = defaultdict(list)
    for piece in pieces:
        if piece.mark:
            marks[piece.mark].append(piece)
    for piece in sorted((piece for piece in pieces if not piece.mark), key=lambda piece: piece.likeness):
        length = round(piece.box.size[0] / 10 + 0.001) if piece.box else ""
        names = (f"{PREFIXES[piece.kind]}{length}-{piece.likeness[:digits].upper()}" for digits in range(3, 64))
        marks[
            next(name for name in names if all(other.likeness == piece.likeness for other in marks[name][:1]))
        ].append(piece)
    return dict(sorted(marks.items()))


def _listed(name: str, marks: dict[str, list[Piece]], places: dict[int, Place]) -> list[ListedMark]:
    listed, problems = [], []
    for mark, pieces in marks.items():
        try:
            own_places = [places[piece.element.id()] for piece in pieces if piece.box]
            own_places.sort(key=lambda place: place.centre[::-1])
            listed.append(ListedMark(_mark(mark, pieces), len(pieces), places=own_places))
        except BadInput as error:
            where = Text("{file}, mark {mark}", file=name, mark=mark[:80])
            problems += [Problem(problem.text, problem.field, where) for problem in error.problems]
    if problems:
        raise BadInput(*problems)
    return listed


def _mark(name: str, pieces: Sequence[Piece]) -> Mark:
    """Sized by its largest piece. Only what the model states is set, so that it erases nothing entered by hand."""
    largest = max(pieces, key=lambda piece: (round((piece.volume or 0) / 1e3), piece.likeness))
    volumes = [piece.volume for piece in pieces if piece.volume]
    weight = max(piece.mass or 0 for piece in pieces) * GRAVITY
    if volumes and not weight and _differ(pieces):  # the mean volume would make the largest piece too light
        weight = max(volumes) * (DEFAULT_SETTINGS.unit_weight_kn_per_m3 * KN_PER_M3)
    fields: dict[str, object] = {
        "name": name,
        "kind": largest.kind,
        "volume_m3": float(f"{fmean(volumes) / M3:.6g}") if volumes else None,
        "weight_kn": float(f"{weight / KN:.5g}"),
        "fck_mpa": largest.fck,
        "hollow_core": largest.hollow_core,
        "section": None if _differ(pieces) else largest.section,
    }
    if largest.box:
        length, width, depth = (max(round(float(side), 1), 1) for side in largest.box.size)
        fields |= {"length_mm": length, "envelope": {"b_mm": width, "h_mm": depth}}
    return Mark.read({key: value for key, value in fields.items() if value})


def _differ(pieces: Sequence[Piece]) -> bool:
    volumes = [piece.volume or 0 for piece in pieces]
    return max(volumes) > (1 + ALIKE) * min(volumes)


def _notes(marks: dict[str, list[Piece]]) -> Iterator[Text]:
    if unmarked := sum(not piece.mark for pieces in marks.values() for piece in pieces):
        yield Text(
            "{count} piece has no mark in the model, and was given one from its kind, length in cm and shape"
            "|{count} pieces have no mark in the model, and were given one from their kind, length in cm and shape",
            count=unmarked,
        )
    if stale := sum(len(pieces) for mark, pieces in marks.items() if mark.endswith("(?)")):
        yield Text(
            "{count} piece has a mark ending in (?): the model's numbering is out of date"
            "|{count} pieces have a mark ending in (?): the model's numbering is out of date",
            count=stale,
        )
    if mixed := [mark for mark, pieces in marks.items() if _differ(pieces)]:
        yield Text(
            "Pieces that differ share a mark, which takes the largest size and the mean volume: {marks}", marks=mixed
        )
    if layered := sum(piece.layered for pieces in marks.values() for piece in pieces):
        yield Text(
            "{count} piece has layers that are not concrete, which its volume includes"
            "|{count} pieces have layers that are not concrete, which their volume includes",
            count=layered,
        )
