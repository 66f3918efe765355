"""The estimated characteristic strength of a lot (6.2.2, 6.2.3.1, Table 8 of the 2006 text)."""

from collections.abc import Sequence
from itertools import pairwise
from math import pi
from statistics import fmean, stdev

from precast.calc.checks import Criterion
from precast.calc.errors import positive, within
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import M3, MPA, Force, Millimetres, Ratio, Stress

LARGE_SAMPLE = 20
ORDINARY_CONCRETE = 50
EXCEPTIONAL_LOT = 10 * M3

ACCEPTANCE = Criterion("Strength of the lot", "lot_strength", "NBR 12655 6.2.3.1", MPA)


class Condition(Choice):
    """How the concrete is batched."""

    A = "A", label("A: all by weight, water corrected for moisture")
    B = "B", label("B: cement by weight, aggregates partly by volume")
    C = "C", label("C: aggregates by volume, moisture estimated")


# Samples: ψ6 for condition A, and for B or C.
PSI_6 = {
    2: (0.82, 0.75), 3: (0.86, 0.80), 4: (0.89, 0.84), 5: (0.91, 0.87), 6: (0.92, 0.89), 7: (0.94, 0.91),
    8: (0.95, 0.93), 10: (0.97, 0.96), 12: (0.99, 0.98), 14: (1.00, 1.00), 16: (1.02, 1.02),
}  # fmt: skip


@rule("Strength of a cylinder", "NBR 5739", "f_c")
def cylinder_strength(F: Force, D: Millimetres) -> Stress:
    positive(F=F, D=D)
    return 4 * F / (pi * D**2)


def sample_strength(specimens: Sequence[float]) -> float:
    """Specimens of one batch differ only by faults of moulding and testing, so the highest stands for it (6.2.2)."""
    return max(specimens)


def least_samples(f_ck: float) -> int:
    return 6 if f_ck <= ORDINARY_CONCRETE else 12


@table("Factor on the lowest sample", "NBR 12655 Table 8", "psi_6")
def lowest_sample_factor(n: int, condition: Condition) -> Ratio:
    within(2, float("inf"), n=n)
    column = 0 if condition is Condition.A else 1
    for fewer, more in pairwise(PSI_6):
        if n < more:
            low, high = PSI_6[fewer][column], PSI_6[more][column]
            return low + (high - low) * (n - fewer) / (more - fewer)
    return PSI_6[max(PSI_6)][column]


@table("Sum of the m − 1 lowest samples", "NBR 12655 6.2.3.1", "Sigma_f")
def _sum_of_lowest(samples: Sequence[float]) -> Stress:
    return sum(samples)


@rule("Estimate from the lower half of the samples", "NBR 12655 6.2.3.1", "f_ck_m")
def _from_lower_half(Sigma_f: Stress, m: Ratio, f_m: Stress) -> Stress:
    return 2 * Sigma_f / (m - 1) - f_m


@rule("Estimate from the lowest sample", "NBR 12655 6.2.3.1", "f_ck_1")
def _from_lowest(psi_6: Ratio, f_1: Stress) -> Stress:
    return psi_6 * f_1


@rule("Estimated characteristic strength", "NBR 12655 6.2.3.1", "f_ck_est")
def _of_few_samples(f_ck_m: Stress, f_ck_1: Stress) -> Stress:
    return max(f_ck_m, f_ck_1)


@table("Mean of the samples", "NBR 12655 6.2.3.1", "f_cm")
def mean_strength(samples: Sequence[float]) -> Stress:
    return fmean(samples)


@table("Standard deviation of the samples", "NBR 12655 6.2.3.1", "s_d")
def standard_deviation(samples: Sequence[float]) -> Stress:
    return stdev(samples)


@rule("Estimated characteristic strength", "NBR 12655 6.2.3.1", "f_ck_est")
def _of_many_samples(f_cm: Stress, s_d: Stress) -> Stress:
    return f_cm - 1.65 * s_d


def partial_estimate(samples: Sequence[float], condition: Condition) -> float:
    """Where only some batches are sampled."""
    within(6, float("inf"), n=len(samples))
    ordered = sorted(samples)
    if len(ordered) >= LARGE_SAMPLE:
        return _of_many_samples(mean_strength(ordered), standard_deviation(ordered))
    m = len(ordered) // 2
    from_lower_half = _from_lower_half(_sum_of_lowest(ordered[: m - 1]), m, ordered[m - 1])
    return _of_few_samples(from_lower_half, exceptional_estimate(ordered, condition))


def exceptional_estimate(samples: Sequence[float], condition: Condition) -> float:
    """For a lot of up to 10 m³ with two to five samples. It is also the floor of the estimate from under twenty."""
    return _from_lowest(lowest_sample_factor(len(samples), condition), min(samples))


@table("Lowest sample, every batch being sampled", "NBR 12655 6.2.3.1", "f_ck_est")
def total_estimate(samples: Sequence[float]) -> Stress:
    return min(samples)
