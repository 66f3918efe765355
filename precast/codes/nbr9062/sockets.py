"""Columns set in sockets (7.7). Compression is positive."""

from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.text import Choice, label
from precast.calc.units import Area, Force, Length, Moment, Ratio, Stress

SMALL_ECCENTRICITY, LARGE_ECCENTRICITY = 0.15, 2
SHALLOWEST, STUDY_FROM = 400, 1800
THINNEST_WALL, THINNEST_BASE = 150, 200
PINNED_BEAMS_FACTOR = 1.2


class Faces(Choice):
    SMOOTH = "smooth", label("Smooth faces")
    ROUGH = "rough", label("Rough faces: 3 mm every 3 cm")
    KEYED = "keyed", label("Keyed faces: 1 cm every 5 cm")


# The friction coefficient at small and at large eccentricity.
FRICTION = {Faces.SMOOTH: (0.0, 0.3), Faces.ROUGH: (0.3, 0.6)}


@rule("Relative eccentricity", "NBR 9062 7.7.2", "e")
def eccentricity(M_d: Moment, N_d: Force, h: Length) -> Ratio:
    positive(N_d=N_d, h=h)
    return M_d / (N_d * h)


@rule("Share of the way from small to large eccentricity", "NBR 9062 7.7.2 Table 15", "w")
def _between(e: Ratio) -> Ratio:
    return min(max((e - SMALL_ECCENTRICITY) / (LARGE_ECCENTRICITY - SMALL_ECCENTRICITY), 0), 1)


def largeness(M_d: float, N_d: float, h: float) -> float:
    """A column with no compression counts as one of large eccentricity."""
    return _between(eccentricity(M_d, N_d, h)) if N_d >= 1 else 1


@rule("Least embedment", "NBR 9062 7.7.2 Table 15", "L_emb")
def _embedment(k_1: Ratio, k_2: Ratio, w: Ratio, h: Length) -> Length:
    return max((k_1 + (k_2 - k_1) * w) * h, SHALLOWEST)


def least_embedment(faces: Faces, N_d: float, w: float, h: float) -> float:
    small, large = (1.2, 1.6) if faces is Faces.KEYED and N_d >= 0 else (1.5, 2.0)
    return _embedment(small, large, w, h)


@rule("Lever of the friction at the base", "NBR 9062 7.7.3.1", "t")
def friction_lever(y: Length, mu: Ratio, h: Length, e_nb: Length) -> Length:
    return (y - mu * (0.5 * h + e_nb)) / (1 + mu**2)


@rule("Force on the front wall", "NBR 9062 7.7.3.1", "H_sfd")
def front_force(
    M_d: Moment, N_d: Force, V_d: Force, e_nb: Length, mu: Ratio, t: Length, L_emb: Length, y: Length, h: Length
) -> Force:
    return max(M_d - N_d * (e_nb + mu * t) + V_d * (L_emb - t), 0) / (L_emb - 2 * y + mu * h)


@rule("Force on the base", "NBR 9062 7.7.3.1", "N_bd")
def base_force(N_d: Force, mu: Ratio, V_d: Force) -> Force:
    return max(N_d - mu * V_d, 0) / (1 + mu**2)


@rule("Between small and large eccentricity", "NBR 9062 7.7.3.4", "F", ours=True)
def interpolated(F_small: Force, F_large: Force, w: Ratio) -> Force:
    return F_small + (F_large - F_small) * w


@rule("Pressure on the front wall", "NBR 9062 7.7.3.6", "sigma_cd")
def wall_pressure(H_sfd: Force, L_emb: Length, b: Length) -> Stress:
    return H_sfd / (0.2 * L_emb * b)


@rule("Greatest pressure on the front wall", "NBR 9062 7.7.3.6", "sigma_lim")
def wall_pressure_limit(f_cd: Stress) -> Stress:
    return 0.4 * f_cd


@rule("Force on the base, less what the hangers lift", "NBR 9062 7.7.3.7", "N_bd")
def relieved_base_force(N_bd_0: Force, A_s_h: Area, f_yd: Stress, N_d: Force) -> Force:
    return max(N_bd_0 - min(A_s_h * f_yd, 0.5 * N_d), 0)


@rule("Force on the front wall", "NBR 9062 7.7.4", "H_sfd")
def keyed_front_force(M_d: Moment, V_d: Force, L_emb: Length, N_d: Force, d_c: Length) -> Force:
    return max(M_d + V_d * L_emb + 0.5 * N_d * d_c, 0) / (2.6 * d_c)


@rule("Force on the rear wall", "NBR 9062 7.7.4", "H_spd")
def keyed_rear_force(M_d: Moment, V_d: Force, L_emb: Length, N_d: Force, d_c: Length) -> Force:
    return max(M_d + V_d * L_emb - 0.4 * N_d * d_c, 0) / (0.63 * d_c)


@rule("Force on the base", "NBR 9062 7.7.4", "N_bd")
def keyed_base_force(N_d: Force) -> Force:
    return 0.2 * max(N_d, 0)


@rule("Horizontal steel in each side wall", "NBR 9062 7.7.3", "A_s_h", ours=True)
def horizontal_steel(H_d: Force, f_yd: Stress) -> Area:
    return H_d / (2 * f_yd)


@rule("Upright steel in the rear wall", "NBR 9062 7.7.4", "A_s_v", ours=True)
def upright_steel(M_d: Moment, V_d: Force, L_emb: Length, d_c: Length, T_d: Force, f_yd: Stress) -> Area:
    return ((M_d + V_d * L_emb) / d_c + T_d / 2) / f_yd


@table("Least steel in a wall: 0.25 cm² for each cm of thickness", "NBR 9062 7.7.5", "A_s_min")
def least_wall_steel(h_c: Length) -> Area:
    return 2.5 * h_c
