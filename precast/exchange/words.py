"""Text as people save and type it: in any encoding, case or accents."""

import codecs
import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

from precast.calc.text import Choice, Text
from precast.exchange.limits import bad_file, damaged
from precast.language import VOICES

Chosen = TypeVar("Chosen", bound=Choice)

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_LETTERS = "áàâãéêíóôõúçÁÂÃÉÊÍÓÔÕÚÇØø°²³ºª×"
_LIKELY_LETTERS = re.compile(f"[{_LETTERS}]")
_STRAY_BYTES = re.compile("[\udc80-\udcff]+")
_INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a\x1b]")
# UTF-8 that a spreadsheet took for Windows-1252, and saved again: “SeÃ§Ã£o”. A garbled “à” could be meant.
_GARBLED = {
    "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in letter.encode()): letter
    for letter in _LETTERS.replace("à", "") + "\ufeff"
}
_ANY_GARBLED = re.compile("|".join(_GARBLED))


def decode(name: str, content: bytes) -> str:
    """UTF-8, UTF-16 or a Western code page, with every line ending made a line feed."""
    try:
        text = content.decode(wide) if (wide := _wide_encoding(content)) else _decode_narrow(content)
    except UnicodeDecodeError:
        raise damaged(name) from None
    text = re.sub(r"\r+\n|\r", "\n", _as_meant(text.rstrip("\0")))
    if re.search("[\0-\x08]", text):
        raise bad_file(name, Text("is not a text file or a spreadsheet"))
    return text


def _as_meant(text: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _ANY_GARBLED.sub(lambda found: _GARBLED[found[0]], text)))


def _wide_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:400]
    for half, encoding in ((start[1::2], "utf-16-le"), (start[::2], "utf-16-be")):
        if half.count(0) > 0.8 * len(half):
            return encoding
    return None


def _decode_narrow(content: bytes) -> str:
    """UTF-8 wherever it is valid, since rows are pasted in from other files, and the likeliest code page elsewhere."""
    text = content.decode(errors="surrogateescape")
    strays = "".join(_STRAY_BYTES.findall(text)).encode(errors="surrogateescape")
    page = max(_CODE_PAGES, key=lambda page: len(_LIKELY_LETTERS.findall(strays.decode(page, "replace"))))
    return _STRAY_BYTES.sub(lambda run: run[0].encode(errors="surrogateescape").decode(page, "replace"), text)


def tidy(text: str) -> str:
    """Without the spaces, line breaks and invisible characters that no one meant to type."""
    return " ".join((text if text.isascii() else _as_meant(text)).split())


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Only the words, so that “Posição da  ALÇA” and “posicao_da_alca” are the same."""
    return " ".join(re.findall(r"[^\W_]+", unaccented(text)))


def in_every_language(template: str) -> list[str]:
    return [voice.show(Text(template)) for voice in VOICES.values()]


def spellings(choices: type[Chosen], also: Mapping[Chosen, str] | None = None) -> dict[str, Chosen]:
    """Each choice by its folded value and labels, and by the comma-separated words in `also`."""
    found = {fold(word): choice for choice, words in (also or {}).items() for word in words.split(",")}
    return found | {fold(word): choice for choice in choices for word in (choice, *in_every_language(choice.label))}
