"""How far a piece may stand from where the design puts it (5.2.2.6, 5.2.3)."""

from precast.calc.errors import positive
from precast.calc.rules import rule, table
from precast.calc.units import Millimetres

PLAN = "NBR 9062 5.2.2.6 a"
PLUMB = "NBR 9062 5.2.2.6 b"
LEVEL = "NBR 9062 5.2.2.6 c"
COLUMN = "NBR 9062 5.2.2.6 d"
FOOTING = "NBR 9062 5.2.2.6 e"
JOINT = "NBR 9062 5.2.2.6 f"
LEAN = "NBR 9062 5.2.3.2"


@table("Tolerance in plan between consecutive supports", PLAN, "t")
def plan() -> Millimetres:
    return 10


@rule("Cumulative tolerance in plan", PLAN, "t")
def plan_cumulative(L: Millimetres) -> Millimetres:
    positive(L=L)
    return L / 1000


@rule("Tolerance on plumb", PLUMB, "t")
def plumb(H: Millimetres) -> Millimetres:
    positive(H=H)
    return min(H / 300, 25)


@rule("Tolerance on lean", LEAN, "t")
def lean(H: Millimetres) -> Millimetres:
    positive(H=H)
    return H / 400


@table("Tolerance on the level of supports", LEVEL, "t")
def level() -> Millimetres:
    return 10


@table("Cumulative tolerance on level", LEVEL, "t")
def level_cumulative() -> Millimetres:
    return 30


@table("Cumulative tolerance on the level of a crane runway", LEVEL, "t")
def level_runway() -> Millimetres:
    return 20


@table("Tolerance on a column's position", COLUMN, "t")
def column_position() -> Millimetres:
    return 10


@table("Tolerance on a precast block's position", FOOTING, "t")
def footing_position() -> Millimetres:
    return 40


@table("Tolerance on alignment at a joint", JOINT, "t")
def joint_alignment() -> Millimetres:
    return 20
