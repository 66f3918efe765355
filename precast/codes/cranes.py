"""Margins for cranes and rigging. NBR 9062 asks for a rigging plan and gives no figures, so these are ours.

The margins lie within the ranges of ABCIC's erection manual, and the wind is NR-18's limit for tower cranes.
"""

from math import sin, sqrt
from typing import Annotated

from precast.calc.checks import Criterion
from precast.calc.errors import not_negative, positive, within
from precast.calc.rules import rule
from precast.calc.units import TONNE, Angle, Force, M, Ratio, Span

Mass = Annotated[float, TONNE]

RIGGING_PLAN = "NBR 9062 11.2.2 j"
WEIGHT_FACTOR = 1.05
CHART_SHARE = 0.85
WIND_KM_H = 42
UNTIED_FLOORS, UNTIED_HEIGHT = 2, 12 * M

CAPACITY = Criterion("Load on the crane", "crane_capacity", RIGGING_PLAN, TONNE)
HOOK_HEIGHT = Criterion("Height of the hook", "crane_hook_height", RIGGING_PLAN, M, detailing=True)


@rule("Load that the crane carries", RIGGING_PLAN, "m_d", ours=True)
def gross_load(k_w: Ratio, m_piece: Mass, m_rigging: Mass, m_hook: Mass) -> Mass:
    positive(k_w=k_w, m_piece=m_piece)
    not_negative(m_rigging=m_rigging, m_hook=m_hook)
    return k_w * m_piece + m_rigging + m_hook


@rule("Part of the chart that may be used", RIGGING_PLAN, "m_lim", ours=True)
def usable_capacity(k_c: Ratio, m_chart: Mass) -> Mass:
    within(0, 1, k_c=k_c)
    not_negative(m_chart=m_chart)
    return k_c * m_chart


@rule("Height that the hook reaches", RIGGING_PLAN, "H_lim", ours=True)
def hook_reach(h_pivot: Span, L: Span, R: Span, e: Span, h_head: Span) -> Span:
    positive(L=L)
    return h_pivot + sqrt(max(L**2 - (R + e) ** 2, 0)) - h_head


@rule("Working load that each sling needs", RIGGING_PLAN, "F_s", ours=True)
def sling_rating(beta_a: Ratio, G_k: Force, theta: Angle) -> Force:
    positive(theta=theta)
    return beta_a * G_k / sin(theta)
