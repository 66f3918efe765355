"""From a file's bytes to a whole model, and the units that it declares."""

import re
from dataclasses import dataclass
from threading import Lock

import ifcopenshell
from ifcopenshell import entity_instance as Entity
from ifcopenshell.util.unit import get_prefix_multiplier

from precast.calc.text import Text
from precast.exchange import limits
from precast.exchange.limits import bad_file
from precast.exchange.words import decode

_SI_IN_OURS = {"METRE": (1e3, 1), "SQUARE_METRE": (1e6, 2), "CUBIC_METRE": (1e9, 3), "GRAM": (1e-3, 1)}
_SCHEMAS = ("IFC2X3", "IFC4")
_parser_log = Lock()


@dataclass(frozen=True, slots=True)
class Units:
    """The model's units in mm, mm³ and kg. Each is declared on its own: mm often goes with m³."""

    length: float
    volume: float
    mass: float


def open_model(name: str, content: bytes) -> ifcopenshell.file:
    limits.check_size(name, content, limits.MODEL_BYTES)
    text = _step_text(name, _unzipped(name, content) if content.startswith(b"PK") else content)
    with _parser_log:
        ifcopenshell.get_log()
        try:
            model = ifcopenshell.file.from_string(text)
            whole = bool(model.good())
        except (ifcopenshell.Error, RuntimeError):
            whole = False
        lacking = re.search(r"Instance reference (#\d+) .* not found", ifcopenshell.get_log())
    if lacking:
        raise bad_file(
            name, Text("is incomplete: it refers to {entity}, which it lacks; export it again", entity=lacking[1])
        )
    if not whole:
        raise limits.damaged(name)
    return model


def _unzipped(name: str, content: bytes) -> bytes:
    archive = limits.open_archive(name, content, limits.MODEL_BYTES)
    models = [member for member in archive.namelist() if member.lower().endswith(".ifc") and "__MACOSX" not in member]
    if len(models) != 1:
        raise bad_file(name, Text("must hold one IFC model, not {number}", number=len(models)))
    return limits.unpack(name, archive, models[0])


def _step_text(name: str, content: bytes) -> str:
    text = content.decode() if content.isascii() and b"\0" not in content else decode(name, content)
    schema = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", text[:100_000], re.IGNORECASE)
    if "ISO-10303-21" not in text[:10_000]:
        raise bad_file(name, Text("is not an IFC model in the STEP text format"))
    if "END-ISO-10303-21" not in text[-10_000:]:
        raise bad_file(name, Text("is cut short: the model's end is missing; export or copy it again"))
    if schema and not schema[1].upper().startswith(_SCHEMAS):
        raise bad_file(name, Text("is in {schema}; export it as IFC2X3 or IFC4", schema=schema[1][:40]))
    return text if text.isascii() else re.sub(r"[^\0-\x7f]+", _escaped, text)


def _escaped(letters: re.Match[str]) -> str:
    """Some exporters write accents raw, which the parser would drop."""
    return f"\\X2\\{letters[0].encode('utf-16-be').hex().upper()}\\X0\\"


def units_of(name: str, model: ifcopenshell.file) -> Units:
    declared = {
        unit.UnitType: unit
        for project in model.by_type("IfcProject")
        if project.UnitsInContext
        for unit in project.UnitsInContext.Units
        if unit.is_a("IfcNamedUnit")
    }
    length, volume, mass = (size_of(declared.get(kind)) for kind in ("LENGTHUNIT", "VOLUMEUNIT", "MASSUNIT"))
    if length is None:
        raise bad_file(name, Text("declares no unit of length"))
    return Units(length, volume or 1e9, mass or 1)


def size_of(unit: Entity | None) -> float | None:
    """A prefix applies to the metre, so a MILLI CUBIC_METRE is a mm³."""
    if unit is None:
        return None
    if unit.is_a("IfcConversionBasedUnit"):
        base = size_of(unit.ConversionFactor.UnitComponent)
        return base and base * float(unit.ConversionFactor.ValueComponent.wrappedValue)
    if unit.is_a("IfcSIUnit") and unit.Name in _SI_IN_OURS:
        size, power = _SI_IN_OURS[unit.Name]
        return float(size * get_prefix_multiplier(unit.Prefix) ** power)
    return None
