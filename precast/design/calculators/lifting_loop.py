"""The force on a lifting loop, its resistance, and the length of its legs."""

from functools import partial
from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.checks import Phase
from precast.calc.errors import BadInput, Problem
from precast.calc.rules import rule, worked
from precast.calc.schema import Schema, entry
from precast.calc.text import Choice, Text, label
from precast.calc.units import CM, DEG, KN, Force, Ratio
from precast.codes.nbr9062 import lifting
from precast.codes.nbr9062.handling import LEAST_STRENGTH, least_strength
from precast.codes.nbr9062.lifting import Device
from precast.codes.nbr9062.regime import Regime
from precast.design.calculators._advice import advising
from precast.design.description.rigging import Loop
from precast.design.handling import devices
from precast.design.settings import DEFAULT_SETTINGS
from precast.design.verifying import Verifier, if_known


class LoopSteel(Choice):
    STRAND = "strand", label("Strand loop")
    A36 = "a36", label("ASTM A36 loop")
    WIRE_ROPE = "wire_rope", label("Wire-rope loop")
    CA25 = "ca25", "CA-25"
    CA50 = "ca50", "CA-50"
    CA60 = "ca60", "CA-60"


class LoopInputs(Schema):
    weight_kn: Annotated[float, entry("Weight", gt=0, le=12_500)]
    points: Annotated[int, entry("Lifting points", ge=1, le=16)]
    angle_deg: Annotated[float, entry("Sling angle", gt=0, le=90)]
    material: Annotated[LoopSteel, entry("Device")]
    diameter_mm: Annotated[float, entry("Diameter", ge=3, le=150)]
    fcj_mpa: Annotated[float, entry("Strength of the concrete when lifted", ge=7, le=90)]
    bundle: Annotated[int, entry("Strands in each loop", ge=1, le=4)] = 1
    embedment_mm: Annotated[float | None, entry("Loop embedment", CM, gt=0, le=5000)] = None
    equalised: Annotated[bool, entry("The rigging equalises the points")] = False
    regime: Annotated[Regime, entry("Regime")] = Regime.SITE
    rated_load_kn: Annotated[float | None, entry("Rated load, from the maker's certificate", gt=0, le=5000)] = None

    @model_validator(mode="after")
    def _is_a_known_strand(self) -> Self:
        if self.material is LoopSteel.STRAND and self.diameter_mm not in lifting.STRAND_AREAS:
            raise BadInput(Problem(devices.STRAND_SIZES, "diameter_mm"))
        return self


@rule("Share of the weight on a loop", "NBR 9062 5.3.3", "G_k")
def _share(G: Force, n: Ratio) -> Force:
    return G / n


@advising
def calculate(given: LoopInputs) -> Calculation:
    verify, loops = Verifier(Phase.DEMOULDING), DEFAULT_SETTINGS.loops
    material, angle = Device(given.material.value), given.angle_deg * DEG
    loop = Loop(
        material=material, diameter_mm=given.diameter_mm, bundle=given.bundle, rated_load_kn=given.rated_load_kn
    )
    counted = given.points if given.equalised else min(given.points, 2)

    def force() -> float:
        return devices.design_force(_share(given.weight_kn * KN, counted), angle)

    def bond() -> float:
        return devices.bond_length(loop, force(), given.fcj_mpa, given.regime, loops)

    resistance = partial(devices.steel_resistance, loop, given.regime, DEFAULT_SETTINGS)
    checks = [
        verify(LEAST_STRENGTH, lambda: (least_strength(prestressed=False), given.fcj_mpa)),
        verify(lifting.SLING_ANGLE, lambda: (lifting.LEAST_SLING_ANGLE, angle)),
        *devices.check_material(verify, loop),
        verify(lifting.STRENGTH, lambda: (force(), resistance())),
    ]
    if embedment := given.embedment_mm:
        checks.append(verify(lifting.BOND, lambda: (bond(), embedment)))
    with worked(False):
        values = [Value("Design force on a loop", "fd_kn", force()), Value("Resistance", "rd_kn", if_known(resistance))]
        length = if_known(bond)
    values.append(Value("Bond length of each leg", "bond_length_mm", length if embedment else if_known(bond), CM))
    assumptions = [Text("The points lie evenly about the centre of gravity."), *devices.assumptions_of(loop, loops)]
    if counted < given.points:
        assumptions.append(devices.TWO_POINTS_COUNT)
    own = [check._replace(missing=tuple(key.removeprefix("loop.") for key in check.missing)) for check in checks]
    return Calculation(values, own, assumptions)


CALCULATOR = Calculator(
    title=label("Lifting loop"),
    summary=label("The design force on a loop, the resistance of its steel, and the length that its legs need."),
    clause="NBR 9062 5.3.3",
    inputs=LoopInputs,
    calculate=calculate,
    example={
        "weight_kn": 33.75,
        "points": 2,
        "angle_deg": 60,
        "material": "strand",
        "diameter_mm": 12.7,
        "bundle": 2,
        "fcj_mpa": 21,
        "embedment_mm": 500,
        "regime": "factory",
    },
)
