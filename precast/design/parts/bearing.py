"""Where a mark rests on another: stored on the supported mark, and checked for both."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.codes.nbr9062.corbels import Seating
from precast.design.parts.connection import Connection
from precast.design.parts.contact import Contact, Filling
from precast.design.parts.ends import DappedEnd, PlainEnd
from precast.design.parts.fields import MOST_FORCE, refuse, together
from precast.design.parts.pad import Movements, Pad

HEAD = "head"


class End(Choice):
    BOTH = "both", label("Both ends")
    START = "start", label("First end")
    END = "end", label("Second end")


class _Seated(Schema):
    end: Annotated[End, entry("Which end")] = End.BOTH
    support: Annotated[str | None, entry("Mark that it bears on", min_length=1, max_length=80)] = None
    seat: Annotated[str | None, entry("Name of the corbel, or “head”", min_length=1, max_length=40)] = None
    pad: Annotated[Pad | None, entry("Elastomeric pad")] = None
    contact: Annotated[Contact | None, entry("Dry, mortar or cast joint")] = None
    seating: Annotated[Seating | None, entry("Seating, where it is neither of these")] = None
    connection: Annotated[Connection | None, entry("Moment connection")] = None
    dapped_end: Annotated[DappedEnd | None, entry("Dapped end")] = None
    plain_end: Annotated[PlainEnd | None, entry("Plain end")] = None
    ng_kn: Annotated[float | None, entry("Permanent reaction, if not the mark's own", ge=0.001, le=MOST_FORCE)] = None
    nq_kn: Annotated[float | None, entry("Variable reaction, if not the mark's own", ge=0, le=MOST_FORCE)] = None


class Bearing(Movements, _Seated):
    """Reactions, rotations and the imposed displacement that are left out come from the supported mark."""

    @model_validator(mode="after")
    def _is_one_joint(self) -> Self:
        for key, other in (("contact", "pad"), ("plain_end", "dapped_end")):
            if getattr(self, key) and getattr(self, other):
                raise refuse(key, Text("cannot be given with {other}", other=other))
        together(self, "ng_kn", "nq_kn")
        together(self, "theta_g_rad", "theta_q_rad")
        return self

    @property
    def footprint(self) -> tuple[float, float] | None:
        """The loaded area's sides, along the span and across it."""
        joint = self.pad or self.contact
        return (joint.a_mm, joint.b_mm) if joint else None

    @property
    def friction(self) -> Seating | None:
        """What gives the horizontal force (7.3.9). A welded, grouted or cast joint has no such figure."""
        if self.seating or self.pad:
            return self.seating or Seating.ELASTOMER
        return Seating(self.contact.joint.value) if self.contact and self.contact.joint is not Filling.CAST else None
