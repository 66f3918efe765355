"""What the names in a model say, in the languages that models come in."""

import re
from collections.abc import Iterable
from functools import lru_cache

from precast.exchange.words import fold, unaccented

_HOLLOW_CORE = re.compile(r"hollow ?core|alveol|kanaalpla|hohl(diele|decke|platte)|haldack|huldaek|ontelo")
_PRECAST = re.compile(
    r"pre ?(cast|fab|mold|fabbr)|fertigteil|predall?e?\b|pre ?laje|breedpla|double tee|elementbeton|betonelement"
    rf"|sborn|сборн|elementti|{_HOLLOW_CORE.pattern}"
)
_IN_PLACE = re.compile(
    r"cast in place|\bcip\b|\bin ?situ\b|in loco|no local|ort ?beton|ter plaatse|in het werk|\bihw\b|\bihwg\b|\btpg\b"
    r"|coule (en|sur) place|in opera|platsgjut|paikalla|monolit"
)
_CONCRETE = re.compile(r"concret|beton|hormig|calcestruzzo|\bcls\b|бетон|^c ?\d\d\b")
_OTHER_MATERIAL = re.compile(
    r"^(steel|timber|miscellaneous|rebar|reinforc)|\b(steel|aco|acero|acier|staal|stahl|metal|alumin\w*|timber|wood"
    r"|madeira|hout|holz|bois|hsb|pvc|eps|xps|rubber|neoprene|glass?|vidro|brick|baksteen|masonry|metselwerk|alvenaria"
    r"|gips\w*|gyps\w*|kalkzandsteen|natuursteen|kunststof|insul\w*|isol\w*)\b"
)
_STRENGTH = re.compile(r"(?<![a-z0-9])(?:c|fck) ?[=-]? ?(\d\d)(?!\d)|(?<![\d.,])(\d\d) ?mpa")


def says_precast(name: str) -> bool:
    return bool(_PRECAST.search(fold(name)))


def says_cast_in_place(name: str) -> bool:
    return bool(_IN_PLACE.search(fold(name))) and not says_precast(name)


def says_hollow_core(name: str) -> bool:
    return bool(_HOLLOW_CORE.search(fold(name)))


@lru_cache(maxsize=1024)
def is_concrete(material: str) -> bool:
    """Tekla puts a material's type before a slash, and that settles it."""
    kind, slash, _ = material.partition("/")
    if slash and kind.isupper() and kind.replace("_", "").isalpha() and len(kind) > 4:
        return bool(_CONCRETE.search(fold(kind)))
    return bool(_CONCRETE.search(fold(material))) or (says_precast(material) and not is_other_material(material))


@lru_cache(maxsize=1024)
def is_other_material(material: str) -> bool:
    """Known not to be concrete, where a name such as “Default” says nothing either way."""
    return bool(_OTHER_MATERIAL.search(fold(material))) and not _CONCRETE.search(fold(material))


def strength_in(names: Iterable[str]) -> float | None:
    """The weakest class named, as in “C45/55” or “35 MPa”, if it is a structural one."""
    found = [float(match[1] or match[2]) for name in names if (match := _STRENGTH.search(unaccented(name)))]
    return min(found) if found and 20 <= min(found) <= 90 else None
