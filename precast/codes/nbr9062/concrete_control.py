"""The size of a lot of concrete, and how uniform a factory's concrete must be (8.2.4, 12.1.2)."""

from precast.calc.checks import Criterion
from precast.calc.rules import table
from precast.calc.text import Choice, label
from precast.calc.units import DAYS, M3, MM, MPA, Volume

SMALL_LOT = 8 * M3
LONGEST_LOT_DAYS = 7
DESIGN_AGE = 28
SPECIMENS_IN_A_SAMPLE = 2
FACTORY_DEVIATION = 3.5

LOT_VOLUME = Criterion("Volume of the lot", "lot_volume", "NBR 9062 8.2.4", M3)
LOT_DURATION = Criterion("Days of casting in the lot", "lot_duration", "NBR 9062 8.2.4", DAYS)
LOT_ONE_CLASS = Criterion("One fck in the lot", "lot_one_fck", "NBR 9062 8.2.4")
LOT_MIX = Criterion("The mix gives the pieces' fck", "lot_mix", "NBR 9062 8.2.4", MPA)
CONSISTENCY = Criterion("Consistency, off the mix's target", "consistency", "NBR 9062 8.2.4", MM)
UNIFORMITY = Criterion("Standard deviation for factory status", "factory_deviation", "NBR 9062 12.1.2", MPA)


class Consistency(Choice):
    SLUMP = "slump", label("By slump")
    SELF_COMPACTING = "self_compacting", label("Self-compacting")
    ZERO_SLUMP = "zero_slump", label("Zero slump")


class Duty(Choice):
    """What a lot's pieces mainly do, which sets its greatest volume."""

    COMPRESSED = "compressed", label("Mainly compressed pieces")
    BENT = "bent", label("Mainly bent pieces")


@table("Greatest volume of a lot", "NBR 9062 8.2.4", "V_max")
def greatest_lot(duty: Duty) -> Volume:
    return (50 if duty is Duty.COMPRESSED else 100) * M3
