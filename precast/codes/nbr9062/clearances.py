"""The clearance that a joint needs (3.1, 3.15)."""

from math import sqrt

from precast.calc.rules import rule
from precast.calc.units import Millimetres


@rule("Least clearance", "NBR 9062 3.1, 3.15", "f_min", ours=True)
def least_clearance(t_fab: Millimetres, t_loc: Millimetres, t_o: Millimetres, Delta_l: Millimetres) -> Millimetres:
    return sqrt(t_fab**2 + t_loc**2 + t_o**2) + Delta_l
