"""A rectangle or a T, bent one way."""

from dataclasses import dataclass
from typing import NamedTuple

from precast.codes.nbr6118.cracking import cracked_axis, cracked_inertia, flanged_cracked_axis, flanged_cracked_inertia


@dataclass(frozen=True, slots=True)
class Profile:
    """`b` is the web. A flange `b_f` wide and `h_f` thick is on top, so it is stretched where the beam is `hogging`."""

    b: float
    h: float
    b_f: float = 0
    h_f: float = 0
    hogging: bool = False

    @property
    def overhangs(self) -> float:
        """The area of the flange outside the web."""
        return max(self.b_f - self.b, 0) * self.h_f

    @property
    def area(self) -> float:
        return self.b * self.h + self.overhangs

    @property
    def centroid(self) -> float:
        """Its depth below the top."""
        return (self.b * self.h**2 + self.overhangs * self.h_f) / (2 * self.area)

    @property
    def inertia(self) -> float:
        return (self.b * self.h**3 + self.overhangs * self.h_f**2) / 3 - self.area * self.centroid**2

    @property
    def y_t(self) -> float:
        """From the centroid to the stretched face."""
        return self.centroid if self.hogging else self.h - self.centroid

    @property
    def stretched_width(self) -> float:
        """The mean width of the zone that is stretched before it cracks."""
        return self.b + self.overhangs / max(self.centroid, self.h_f) if self.hogging else self.b

    @property
    def compressed_width(self) -> float:
        return self.b_f if self.overhangs and not self.hogging else self.b

    def reaches_web(self, depth: float) -> bool:
        """Whether a compressed zone so deep is T-shaped."""
        return self.compressed_width > self.b and depth > self.h_f


class Cracked(NamedTuple):
    x: float
    inertia: float


class Reinforced(NamedTuple):
    """With its bars: `phi` is the thickest in tension, `cover` theirs, and `A_cr` the concrete within 7.5 φ of them."""

    profile: Profile
    A_s: float
    d: float
    phi: float = 0
    cover: float = 0
    A_cr: float = 0
    A_s2: float = 0
    d_2: float = 0

    def cracked(self, alpha_e: float) -> Cracked:
        shape, steel = self.profile, self.A_s + self.A_s2
        about_face, width = self.A_s * self.d + self.A_s2 * self.d_2, shape.compressed_width
        if not shape.reaches_web(shape.h) or width * shape.h_f**2 / 2 >= alpha_e * (about_face - steel * shape.h_f):
            x = cracked_axis(alpha_e, steel, about_face / steel, width)
            return Cracked(x, cracked_inertia(width, x, alpha_e, self.A_s, self.d, self.A_s2, self.d_2))
        x = flanged_cracked_axis(
            alpha_e * steel + shape.overhangs, alpha_e * about_face + shape.overhangs * shape.h_f / 2, shape.b
        )
        web = cracked_inertia(shape.b, x, alpha_e, self.A_s, self.d, self.A_s2, self.d_2)
        return Cracked(x, flanged_cracked_inertia(web, shape.b_f, shape.b, shape.h_f, x))
