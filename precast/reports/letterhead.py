"""Whose document it is."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Letterhead:
    """`logo` is a PNG or JPEG. `crea` is the engineer's registration and `art` the job's responsibility note."""

    plant_name: str | None = None
    logo: bytes | None = None
    engineer: str | None = None
    crea: str | None = None
    art: str | None = None
    project: str | None = None
