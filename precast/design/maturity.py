"""When a bed should reach its release strength, from the heat that it has had. A forecast, never a test."""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import exp, log, pow

from precast.calc.errors import positive, within
from precast.calc.rules import rule, show_step, worked
from precast.calc.text import Text
from precast.calc.units import DAYS, Age, Quantity, Ratio, Stress
from precast.codes.nbr6118.concrete import Cement, hardening_rate, strength_growth
from precast.codes.nbr9062.curing import Temperature
from precast.design.curing import Trace

ASSUMPTIONS = (
    Text("NBR 9062 gives no maturity method. Ours is the equivalent age at 20 °C of EN 1992-1-1 B.10."),
    Text("Strength grows with that age as in NBR 6118 12.3.3, from the first reading, towards fck at 28 days."),
    Text("The coldest probe governs, and past the end of the log it stays at its last temperature."),
)


@dataclass(frozen=True, slots=True)
class Forecast:
    """`strengths` goes with the trace's times. `reached` is in days from the log's start, and None if never."""

    equivalent_age: float
    strengths: tuple[float, ...]
    reached: float | None

    @property
    def strength(self) -> float:
        return self.strengths[-1]


@rule("Ageing at this temperature, against 20 °C", "EN 1992-1-1 B.10", "k_T", ours=True)
def ageing_rate(T: Temperature) -> Ratio:
    return exp(13.65 - 4000 / (273 + T))


@rule("Equivalent age at which the strength is reached", "NBR 6118 12.3.3", "t_e_req", ours=True)
def age_for_strength(f_cj: Stress, f_ck: Stress, s: Ratio) -> Age:
    positive(f_cj=f_cj)
    within(0, f_ck, f_cj=f_cj)
    return 28 / pow(1 - log(f_cj / f_ck) / s, 2)


def forecast(trace: Trace, f_ck: float, cement: Cement, f_cj: float) -> Forecast:
    """When the concrete under one probe reaches `f_cj`."""
    s = hardening_rate(cement)
    with worked(False):
        ages = _equivalent_ages(trace)
        strengths = tuple(f_ck * strength_growth(s, age) if age else 0 for age in ages)
    show_step("Equivalent age at the last reading", "EN 1992-1-1 B.10", "t_e", Quantity(ages[-1], DAYS))
    reached = _time_of_age(trace, ages, age_for_strength(f_cj, f_ck, s)) if f_cj <= f_ck else None
    return Forecast(ages[-1], strengths, reached)


def _equivalent_ages(trace: Trace) -> list[float]:
    rates = zip(trace.times, map(ageing_rate, trace.temperatures), strict=True)
    gains = ((end - start) * (before + after) / 2 for (start, before), (end, after) in pairwise(rates))
    return list(accumulate(gains, initial=0.0))


def _time_of_age(trace: Trace, ages: list[float], wanted: float) -> float:
    for (start, younger), (end, older) in pairwise(zip(trace.times, ages, strict=True)):
        if older >= wanted:
            return start + (end - start) * (wanted - younger) / (older - younger)
    return trace.times[-1] + (wanted - ages[-1]) / ageing_rate(trace.temperatures[-1])
