"""A file as someone handed it in."""

from typing import NamedTuple


class File(NamedTuple):
    name: str
    data: bytes
