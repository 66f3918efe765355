"""One lifting device by itself: what it may be made of, what it resists, and how deep its legs must go."""

from collections.abc import Iterator

from precast.calc.checks import Check
from precast.calc.text import Text
from precast.calc.units import KN
from precast.codes.nbr6118.concrete import design_tensile_strength, mean_tensile_strength
from precast.codes.nbr6118.steel import bar_area, design_yield
from precast.codes.nbr9062 import lifting
from precast.codes.nbr9062.handling import BETA_A_DEVICES, GAMMA_F
from precast.codes.nbr9062.lifting import Device
from precast.codes.nbr9062.regime import Regime
from precast.design.description.rigging import Loop
from precast.design.settings import Anchor, DesignSettings, LoopSettings
from precast.design.verifying import METHOD, Unknown, Verifier, known

UNBONDED = frozenset({Device.HOLE, Device.ANCHOR, Device.CLAMP})
STRAND_SIZES = Text("A strand loop is of {sizes} mm", sizes=list(lifting.STRAND_AREAS))
TWO_POINTS_COUNT = Text("The rigging does not equalise, so only two of the lifting points are counted.")


def design_force(load: float, angle: float) -> float:
    return lifting.device_force(load, angle, GAMMA_F, BETA_A_DEVICES)


def check_material(verify: Verifier, loop: Loop | None) -> list[Check]:
    checks = [verify.require(lifting.MATERIAL, lambda: known(loop, "loop").material not in lifting.FORBIDDEN)]
    if loop is None or loop.material is not Device.A36:
        return checks
    thinnest, thickest = lifting.A36_DIAMETERS
    return [
        *checks,
        verify(lifting.A36_THINNEST, lambda: (thinnest, diameter_of(loop))),
        verify(lifting.A36_THICKEST, lambda: (diameter_of(loop), thickest)),
        verify.require(lifting.A36_SINGLE, lambda: loop.bundle == 1),
    ]


def steel_resistance(loop: Loop, regime: Regime, settings: DesignSettings) -> float:
    """Of any device but a hole."""
    _allowed(loop)
    loops = settings.loops
    if loop.material is Device.ANCHOR:
        return lifting.rated_resistance(anchor_of(loop, settings).rated_load_kn * KN, BETA_A_DEVICES)
    if loop.material in (Device.WIRE_ROPE, Device.CLAMP):
        return lifting.rated_resistance(known(loop.rated_load_kn, "loop.rated_load_kn") * KN, BETA_A_DEVICES)
    if loop.material is Device.A36:
        area, strength, bend = bar_area(diameter_of(loop)), lifting.A36_YIELD, loops.a36_bend
    else:
        area, strength, bend = _strand_area(diameter_of(loop)), lifting.STRAND_YIELD, loops.strand_bend
    return lifting.loop_resistance(loops.efficiency(loop.bundle), area, design_yield(strength, regime.gamma_s), bend)


def bond_length(loop: Loop, force: float, fcj: float, regime: Regime, loops: LoopSettings) -> float:
    """A certified wire rope is taken to bond as a strand does."""
    _allowed(loop)
    if loop.material is Device.WIRE_ROPE:
        known(loop.rated_load_kn, "loop.rated_load_kn")
    plain = loop.material is Device.A36
    hook, bond = (loops.a36_hook, loops.a36_bond) if plain else (loops.strand_hook, loops.strand_bond)
    strength = lifting.leg_bond_strength(bond, design_tensile_strength(mean_tensile_strength(fcj), regime.gamma_c))
    return lifting.leg_bond_length(hook, force, diameter_of(loop), loop.bundle, strength)


def anchor_of(loop: Loop, settings: DesignSettings) -> Anchor:
    if (anchor := settings.anchor(loop.anchor)) is None:
        raise Unknown("settings.anchors", Text("Add “{name}” to the plant's catalogue of anchors", name=loop.anchor))
    return anchor


def diameter_of(loop: Loop) -> float:
    return known(loop.diameter_mm, "loop.diameter_mm")


def assumptions_of(loop: Loop, loops: LoopSettings) -> Iterator[Text]:
    if loop.material is Device.HOLE:
        yield Text("A lifting hole resists by bearing and by shear in the concrete over it; its pin is the rigger's.")
    if loop.material in (Device.ANCHOR, Device.WIRE_ROPE, Device.CLAMP):
        yield Text("A maker's rated load must cover 1.3 times the static pull on the device.")
    if loop.material is Device.WIRE_ROPE:
        yield Text("Wire rope is never greased, and is taken to bond as strand does.")
    if loop.material in (Device.STRAND, Device.A36):
        strand = loop.material is Device.STRAND
        yield Text(
            "The standard gives no resistance for a loop. Ours takes kbend = {bend}, η = {eta} and a bond of {bond} "
            "fctd. The loop is pulled in its own plane, is never greased, and has its strands level.",
            bend=loops.strand_bend if strand else loops.a36_bend,
            eta=loops.efficiency(loop.bundle),
            bond=loops.strand_bond if strand else loops.a36_bond,
        )


def _strand_area(diameter: float) -> float:
    if diameter not in lifting.STRAND_AREAS:
        raise Unknown(METHOD, STRAND_SIZES)
    return lifting.STRAND_AREAS[diameter]


def _allowed(loop: Loop) -> None:
    if loop.material in lifting.FORBIDDEN:
        raise Unknown(METHOD, Text("No resistance is given to a loop of a forbidden steel"))
