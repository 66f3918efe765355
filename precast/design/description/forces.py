"""A column's design forces in service."""

from typing import Annotated

from precast.calc.schema import Schema, entry


class ColumnForces(Schema):
    """One ultimate combination, at the worst section. Compression is positive; the moments' signs do not count."""

    name: Annotated[str | None, entry("Combination", max_length=80)] = None
    nd_kn: Annotated[float, entry("Axial force Nd", ge=-1e5, le=1e6)]
    mxd_knm: Annotated[float, entry("Moment Mxd, bending the depth", ge=-1e6, le=1e6)] = 0
    myd_knm: Annotated[float, entry("Moment Myd, bending the width", ge=-1e6, le=1e6)] = 0
    vxd_kn: Annotated[float, entry("Shear that goes with Mxd", ge=-1e5, le=1e5)] = 0
    vyd_kn: Annotated[float, entry("Shear that goes with Myd", ge=-1e5, le=1e5)] = 0
    lasting_share: Annotated[float, entry("Share of the moments that is long-lasting", ge=0, le=1)] = 1
