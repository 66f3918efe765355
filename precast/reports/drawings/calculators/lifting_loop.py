"""One loop in its concrete, set at the angle of its sling."""

from math import cos, pi, sin

from precast.calc.calculator import Calculation
from precast.calc.text import Text
from precast.calc.units import CM, DEG, Quantity
from precast.codes.nbr9062.lifting import Device
from precast.design.calculators.lifting_loop import LoopInputs
from precast.language import say, show
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point, Sketch, box
from precast.reports.style import ACCENT, MUTED, RED

USUAL_LEG = 400


def draw(given: LoopInputs, calculation: Calculation) -> list[Picture]:
    values = {value.key: value for value in calculation.values}
    bond = values["bond_length_mm"].figure
    needed = bond if isinstance(bond, float) else None
    leg = given.embedment_mm or needed or USUAL_LEG
    size, angle = max(leg, needed or 0), given.angle_deg * DEG
    radius = size / 12

    def along(out: float, aside: float = 0) -> Point:
        return out * cos(angle) - aside * sin(angle), out * sin(angle) + aside * cos(angle)

    sketch = Sketch(Text("Loop and sling (cm)"), (2 * size, 1.2 * size), (190, 105))
    sketch.polygon(box(-1.25 * size, -1.15 * size, 0.75 * size, 0))
    arch = [along(2 * radius + radius * sin(pi * step / 12), radius * cos(pi * step / 12)) for step in range(13)]
    sketch.line(along(-leg, radius), *arch, along(-leg, -radius), colour=ACCENT, width=1.8)
    sketch.pull(along(3 * radius), given.angle_deg, 30)
    force = sketch.moved(along(3 * radius), 34 * cos(angle), 34 * sin(angle))
    sketch.text(force, f"Fd = {show(values['fd_kn'].shown)}", 3, 3, anchor="start", colour=ACCENT, bold=True)
    sketch.text(along(radius, -radius), Quantity(angle, DEG), 9, 2, anchor="start", colour=MUTED)
    steel = f"{given.bundle} × Ø{show(given.diameter_mm)} · {show(Device(given.material.value))}"
    sketch.text((-1.25 * size, -1.15 * size), steel, 0, -9, anchor="start")
    if given.embedment_mm:
        sketch.dimension(along(-leg, radius), along(0, radius), 9)
    if needed:
        sketch.dimension(along(-needed, -radius), along(0, -radius), -9, say("needs {length}", length=needed / CM))
    if needed and needed > leg:
        for aside in (radius, -radius):
            sketch.line(along(-leg, aside), along(-needed, aside), colour=RED, dashed=True)
    return [sketch.picture()]
