"""Units as they are written in headers and cells."""

import re

from precast.calc.units import GRAVITY, ONE, UNITS, Unit, convert
from precast.exchange.words import unaccented

_OTHER_NAMES = {
    "m": "metro metros metre metres meter meters",
    "cm": "centimetro centimetros centimetres centimeters",
    "mm": "milimetro milimetros millimetres millimeters",
    "mpa": "n/mm2",
    "deg": "o grau graus degree degrees",
    "celsius": "c oc degc grausc",
    "t": "ton tonelada toneladas tonne tonnes",
    "kgf_per_m": "kg/m",
    "tf_per_m": "t/m",
    "kgf_per_cm2": "kg/cm2",
    "days": "dia dias day",
    "hours": "hora horas hour",
    "min": "minuto minutos minutes",
}


def _squashed(written: str) -> str:
    return re.sub(r"[^a-z0-9%‰]", "", re.sub(r"^(em|in) |[ _](per|por)[ _]", "", unaccented(written).replace("°", "o")))


_UNITS = {
    (unit.kind, _squashed(name)): unit
    for unit in UNITS.values()
    if unit is not ONE
    for name in (unit.key, unit.symbol, *_OTHER_NAMES.get(unit.key, "").split())
}
_WEIGHED = {"force": "mass", "mass": "force"}


def unit_named(written: str, like: Unit) -> Unit | None:
    """The unit of the same kind as `like`. Plants give weights in kg and t, so a mass stands for its weight."""
    name = _squashed(written)
    return _UNITS.get((like.kind, name)) or _UNITS.get((_WEIGHED.get(like.kind, ""), name))


def usual_units(like: Unit) -> list[Unit]:
    kinds = (like.kind, _WEIGHED.get(like.kind))
    return [unit for unit in UNITS.values() if unit.kind in kinds and unit.key not in ("n", "mn")]


def converted(number: float, given: Unit, wanted: Unit) -> float:
    if given.kind != wanted.kind:
        number = number * GRAVITY if given.kind == "mass" else number / GRAVITY
    return convert(number, given, wanted)
