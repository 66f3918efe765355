"""Losses of prestress in pretensioned strand (9.6.3). A loss is positive, and so is compression in the concrete."""

from math import log, pow

from precast.calc.errors import not_negative, positive
from precast.calc.rules import rule, table
from precast.calc.units import Age, Area, Inertia, Length, Millimetres, Ratio, Share, Span, Strain, Stress

RELAXATION = ((0.5, 0), (0.6, 0.013), (0.7, 0.025), (0.8, 0.035))
LARGE_LOSS = 0.35
LOWER_FORCE, UPPER_FORCE = 0.95, 1.05
EXPANSION = 1e-5


@rule("Loss by seating of the wedges", "NBR 6118 9.6.3.2", "Delta_sigma_anc", ours=True)
def seating_loss(E_p: Stress, delta: Millimetres, L_bed: Span) -> Stress:
    positive(L_bed=L_bed)
    return E_p * delta / L_bed


@rule("Loss by heat curing", "NBR 6118 9.6.3.2", "Delta_sigma_T", ours=True)
def curing_loss(E_p: Stress, Delta_T: Ratio) -> Stress:
    """Half of the free expansion, as the strand is bonded for part of the rise."""
    return 0.5 * E_p * EXPANSION * Delta_T


@table("Relaxation at 1000 hours", "NBR 6118 Table 8.4", "psi_1000")
def relaxation_at_1000_hours(sigma_p: Stress, f_ptk: Stress) -> Share:
    """Past the table's end, where the jacking limit has already failed, its last line runs on."""
    level = sigma_p / f_ptk
    index = next((index for index in (1, 2) if level <= RELAXATION[index][0]), 3)
    (low, least), (high, most) = RELAXATION[index - 1 : index + 1]
    return max(least + (most - least) * (level - low) / (high - low), 0)


@rule("Relaxation", "NBR 6118 9.6.3.4.5", "psi")
def relaxation(psi_1000: Share, Delta_t: Age) -> Share:
    not_negative(Delta_t=Delta_t)
    return psi_1000 * min(pow(Delta_t / 41.67, 0.15), 2.5)


@rule("Loss by relaxation on the bed", "NBR 6118 9.6.3.2", "Delta_sigma_pr")
def relaxation_loss(psi: Share, sigma_p: Stress) -> Stress:
    return psi * sigma_p


@rule("Stress left just before release", "NBR 6118 9.6.3.2", "sigma_pa")
def stress_on_bed(sigma_p_i: Stress, Delta_sigma_anc: Stress, Delta_sigma_pr: Stress, Delta_sigma_T: Stress) -> Stress:
    return max(sigma_p_i - Delta_sigma_anc - Delta_sigma_pr - Delta_sigma_T, 0)


@rule("Loss by elastic shortening", "NBR 6118 9.6.3.3.1", "Delta_sigma_pe")
def elastic_loss(E_p: Stress, E_ci_j: Stress, sigma_cp: Stress) -> Stress:
    return E_p / E_ci_j * sigma_cp


@rule("Strand's stress after transfer", "NBR 6118 9.6.3.3.1", "sigma_p0")
def stress_after_transfer(sigma_pa: Stress, Delta_sigma_pe: Stress) -> Stress:
    return sigma_pa - Delta_sigma_pe


@rule("Stress at the strands, less what a later load relieves", "NBR 6118 9.6.3.4.4", "sigma_cp0g")
def relieved_stress(sigma_cp: Stress, Delta_sigma_c: Stress, varphi_j: Ratio, varphi: Ratio) -> Stress:
    return sigma_cp - Delta_sigma_c * varphi_j / varphi


@rule("Restraint of the strands on the concrete", "NBR 6118 9.6.3.4.2", "kappa")
def strand_restraint(alpha_p: Ratio, e_p: Length, A_c: Area, I_c: Inertia, A_p: Area) -> Ratio:
    """The standard's αp·η·ρp."""
    return alpha_p * (1 + e_p**2 * A_c / I_c) * A_p / A_c


@rule("Creep coefficient of the steel", "NBR 6118 9.6.3.4.2", "chi")
def steel_creep(psi: Share) -> Ratio:
    positive(stress_left=1 - psi)
    return -log(1 - psi)


@rule("Loss by shrinkage, creep and relaxation", "NBR 6118 9.6.3.4.2", "Delta_sigma_p")
def delayed_loss(
    epsilon_cs: Strain,
    E_p: Stress,
    alpha_p: Ratio,
    sigma_cp0g: Stress,
    varphi: Ratio,
    sigma_p0: Stress,
    chi: Ratio,
    kappa: Ratio,
) -> Stress:
    return (epsilon_cs * E_p + alpha_p * sigma_cp0g * varphi + sigma_p0 * chi) / (1 + chi + (1 + 0.5 * varphi) * kappa)


@rule("That loss where the concrete is unstressed", "NBR 6118 17.2.4.2", "Delta_sigma_pn")
def neutral_loss(Delta_sigma_p: Stress, kappa: Ratio) -> Stress:
    """A transformed section gives back the concrete's elastic recovery, which the loss has already counted."""
    return Delta_sigma_p * (1 + kappa)


@rule("Final loss by the approximate method", "NBR 6118 9.6.3.4.3", "Delta_sigma_p")
def shortcut_loss(sigma_p0: Stress, alpha_p: Ratio, varphi: Ratio, sigma_cp0g: Stress) -> Stress:
    not_negative(varphi=varphi)
    return sigma_p0 * (7.4 + alpha_p / 18.7 * pow(varphi, 1.07) * (3 + sigma_cp0g)) / 100
