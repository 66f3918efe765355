"""The size of a lot of concrete, and how uniform a factory's concrete must be (8.2.4, 12.1.2)."""

from precast.calc.checks import Criterion
from precast.calc.rules import table
from precast.calc.text import Choice, label
from precast.calc.units import DAYS, M3, MPA, Volume

SMALL_LOT = 8 * M3
LONGEST_LOT_DAYS = 7
FACTORY_DEVIATION = 3.5

LOT_VOLUME = Criterion("Volume of the lot", "lot_volume", "NBR 9062 8.2.4", M3)
LOT_DURATION = Criterion("Days of casting in the lot", "lot_duration", "NBR 9062 8.2.4", DAYS)
LOT_ONE_CLASS = Criterion("One fck in the lot", "lot_one_fck", "NBR 9062 8.2.4")
UNIFORMITY = Criterion("Standard deviation for factory status", "factory_deviation", "NBR 9062 12.1.2", MPA)


class Duty(Choice):
    """What a lot's pieces mainly do, which sets its greatest volume."""

    COMPRESSED = "compressed", label("Mainly compressed pieces")
    BENT = "bent", label("Mainly bent pieces")


@table("Greatest volume of a lot", "NBR 9062 8.2.4", "V_max")
def greatest_lot(duty: Duty) -> Volume:
    return (50 if duty is Duty.COMPRESSED else 100) * M3
