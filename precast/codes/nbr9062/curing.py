"""The limits of steam curing (9.6.2.8)."""

from typing import Annotated

from precast.calc.checks import Criterion
from precast.calc.errors import positive
from precast.calc.rules import rule
from precast.calc.units import CELSIUS, CELSIUS_PER_HOUR, Ratio

FASTEST_HEATING, HOTTEST, FASTEST_COOLING = 20, 70, 30

HEATING = Criterion("Rate of heating", "curing_heating", "NBR 9062 9.6.2.8", CELSIUS_PER_HOUR)
PEAK = Criterion("Highest temperature", "curing_peak", "NBR 9062 9.6.2.8", CELSIUS)
COOLING = Criterion("Rate of cooling", "curing_cooling", "NBR 9062 9.6.2.8", CELSIUS_PER_HOUR)

Temperature = Annotated[float, CELSIUS]


@rule("Rate of change of temperature", "NBR 9062 9.6.2.8", "v_T")
def temperature_rate(Delta_T: Temperature, hours: Ratio) -> Annotated[float, CELSIUS_PER_HOUR]:
    positive(hours=hours)
    return Delta_T / hours
