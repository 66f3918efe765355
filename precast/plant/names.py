"""Names and remarks as people type them."""

import unicodedata

from precast.calc.errors import BadInput
from precast.calc.text import Text

LONGEST_NAME = 120
LONGEST_REMARK = 2000


def optional(typed: str | None, what: Text, most: int = LONGEST_REMARK) -> str | None:
    """On one line, or None if it is blank."""
    words = unicodedata.normalize("NFC", " ".join((typed or "").split()))
    if len(words) > most:
        raise BadInput(Text("{what} must have at most {most} characters", what=what, most=most))
    if any(unicodedata.category(character) in ("Cc", "Cs") for character in words):
        raise BadInput(Text("{what} holds a character that is not text", what=what))
    return words or None


def required(typed: str | None, what: Text, most: int = LONGEST_REMARK) -> str:
    if words := optional(typed, what, most):
        return words
    raise BadInput(Text("{what} is required", what=what))


def folded(name: str) -> str:
    """The same for "João  Silva" and "joao silva"."""
    letters = unicodedata.normalize("NFKD", " ".join(name.split()).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
