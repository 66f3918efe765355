"""What the plant says of itself."""

from typing import Annotated
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from pydantic import field_validator

from precast.calc.errors import BadInput
from precast.calc.schema import Schema, entry
from precast.calc.text import Text


class PlantProfile(Schema):
    name: Annotated[str | None, entry("Plant's name", max_length=120)] = None
    engineer: Annotated[str | None, entry("Responsible engineer", max_length=120)] = None
    crea: Annotated[str | None, entry("CREA number", max_length=40)] = None
    art: Annotated[str | None, entry("ART number", max_length=40)] = None
    time_zone: Annotated[str, entry("Time zone", max_length=60)] = "America/Sao_Paulo"
    address: Annotated[
        str | None, entry("Web address that phones reach this server at", max_length=200, pattern=r"^https?://\S+$")
    ] = None

    @field_validator("time_zone")
    @classmethod
    def _is_a_zone(cls, name: str) -> str:
        try:
            return ZoneInfo(name).key
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise BadInput(Text("is not a time zone, such as America/Manaus")) from None
