"""The forces that a column's section must resist: at its ends, at mid-height, and under the least moments."""

from math import cos, inf, radians, sin
from typing import NamedTuple

from precast.calc.text import Text
from precast.calc.units import KN
from precast.codes.nbr6118 import columns
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.design.members.column.description import Column, SecondOrder

ELLIPSE_DEGREES = range(0, 91, 15)


class Bending(NamedTuple):
    """In one direction. The moments are design ones, as sizes; `middle` and `least` hold any second-order part."""

    length: float
    slenderness: float
    alpha_b: float
    threshold: float
    top: float
    foot: float
    middle: float
    least: float


class Case(NamedTuple):
    where: Text
    axial: float
    m_x: float
    m_y: float


def load_factor(column: Column) -> float:
    return GAMMA_G * columns.narrow_column_factor(min(column.sides))


def axial_force(column: Column) -> float:
    """At the foot."""
    gamma_n = columns.narrow_column_factor(min(column.sides))
    return columns.design_force(GAMMA_G, gamma_n, column.nk_kn * KN + column.weight)


def bending_of(column: Column, axis: int) -> Bending:
    h, beam, axial = column.sides[axis], (column.beam_x_mm, column.beam_y_mm)[axis], axial_force(column)
    length = 2 * column.height_mm if column.cantilever else columns.effective_length(column.height_mm, beam, h)
    slenderness = columns.slenderness(length, column.area * h**2 / 12, column.area)
    top, foot = (load_factor(column) * moment for moment in column.end_moments(axis))
    greater = max(abs(top), abs(foot))
    if axial <= 0:
        return Bending(length, slenderness, 1, inf, abs(top), abs(foot), abs(top + foot) / 2, 0)
    least = columns.least_moment(axial, h)
    alpha_b = 1 if greater < least else _moment_factor(column, top, foot)
    threshold = columns.slenderness_threshold(greater, axial, h, alpha_b)
    middle = alpha_b * greater
    if slenderness > threshold:
        middle = _with_second_order(column, h, length, alpha_b, max(greater, least))
    if slenderness > columns.slenderness_threshold(least, axial, h, 1):
        least = _with_second_order(column, h, length, 1, least)
    return Bending(length, slenderness, alpha_b, threshold, abs(top), abs(foot), middle, least)


def cases_of(column: Column, x: Bending, y: Bending) -> list[Case]:
    axial, least = axial_force(column), Text("under the least moments")
    return [
        Case(Text("at the top"), load_factor(column) * column.nk_kn * KN, x.top, y.top),
        Case(Text("at the foot"), axial, x.foot, y.foot),
        Case(Text("at mid-height"), axial, x.middle, y.middle),
        *(Case(least, axial, x.least * cos(radians(turn)), y.least * sin(radians(turn))) for turn in ELLIPSE_DEGREES),
    ]


def _moment_factor(column: Column, top: float, foot: float) -> float:
    if column.cantilever:
        return columns.cantilever_moment_factor(foot, (top + foot) / 2) if abs(foot) > abs(top) else 1
    lesser, greater = sorted((top, foot), key=abs)
    return columns.braced_moment_factor(abs(greater), lesser if greater > 0 else -lesser)


def _with_second_order(column: Column, h: float, length: float, alpha_b: float, moment: float) -> float:
    axial = axial_force(column)
    if column.second_order is SecondOrder.STIFFNESS:
        return columns.total_moment_by_stiffness(alpha_b, moment, axial, length, h)
    nu = columns.reduced_axial_force(axial, column.area, column.rules.f_cd)
    return columns.total_moment(alpha_b, moment, axial, length, columns.approximate_curvature(h, nu))
