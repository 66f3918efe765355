"""From a column's forces to its bars and ties."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import ceil, hypot

from precast.calc.calculator import Value
from precast.calc.checks import Check, Phase
from precast.calc.rules import show_step, worked
from precast.calc.text import Text
from precast.calc.units import CM, CM2, KN, KNM, M, Quantity
from precast.codes.nbr6118 import columns, shear
from precast.codes.nbr6118.bond import Bond
from precast.codes.nbr6118.combinations import GAMMA_G
from precast.codes.nbr6118.steel import bar_area
from precast.design.mark import Kind
from precast.design.members.advice import advised
from precast.design.members.column.cage import Cage, Capacity, Use, cages_for
from precast.design.members.column.description import Column
from precast.design.members.column.moments import Bending, Case, axial_force, bending_of, cases_of, load_factor
from precast.design.members.materials import check_durability
from precast.design.members.member import Member, Rebar

DIRECTIONS = Text("along x"), Text("along y")
GROWTHS = 50, 100, 150, 250, 400
TIE_TAIL = 5 * CM
HOPEFUL_TRIES, HOPELESS = 2, 1.15


@dataclass(frozen=True, kw_only=True, repr=False)
class ColumnDesign(Member):
    given: Column
    cage: Cage
    cases: Sequence[Case]
    use: Use
    lap: float

    def heavier_bars(self) -> Iterator[Mapping[str, object]]:
        return (_mark_bars(cage) for cage in cages_for(self.given) if cage.area > self.cage.area)


def design_column(column: Column) -> ColumnDesign:
    return advised(_designed, column, _larger(column))


def _larger(column: Column) -> Iterator[tuple[Text, Mapping[str, object]]]:
    sizes = [(column.hx_mm + x, column.hy_mm + y) for by in GROWTHS for x, y in ((by, 0), (0, by), (by, by))]
    for h_x, h_y in sorted(sizes, key=lambda sides: sides[0] * sides[1]):
        yield Text("Make it {hx} × {hy}", hx=h_x / CM, hy=Quantity(h_y, CM)), {"hx_mm": h_x, "hy_mm": h_y}


def _designed(column: Column) -> ColumnDesign:
    bendings, checks = [], []
    for axis in range(2):
        bendings.append(bending_of(column, axis))
        checks.append(_check_slenderness(column, bendings[axis], DIRECTIONS[axis]))
    with worked(False):
        axial, cases = axial_force(column), cases_of(column, *bendings)
        cage, use = _lightest(column, cases)
    checks.append(_check_strength(use))
    checks += [_check_shear(column, cage, axis) for axis in range(2) if len(set(column.end_moments(axis))) > 1]
    checks += _check_details(column, cage, axial)
    with worked(False):
        lap = ceil(column.rules.lap(cage.diameter, Bond.GOOD, 1, 1, compressed=not column.is_pulled) / CM) * CM
        bars = _bars(column, cage, lap)
    return ColumnDesign(
        name=column.name,
        kind=Kind.COLUMN,
        given=column,
        bars=bars,
        concrete=column.area * column.height_mm,
        formwork=2 * sum(column.sides) * column.height_mm,
        values=_values(axial, bendings, cage, lap),
        checks=checks,
        as_mark=_as_mark(column, cage, bendings),
        assumptions=[
            *column.rules.notes,
            Text("Second-order effects: {method}.", method=column.second_order),
            Text("The least moment is also a case of its own, with αb = 1, in any direction."),
            Text("The section's exact resistance to bending both ways decides."),
            Text("Unless the column is pulled, its laps are those of bars in compression."),
        ],
        cage=cage,
        cases=cases,
        use=use,
        lap=lap,
    )


def _lightest(column: Column, cases: Sequence[Case]) -> tuple[Cage, Use]:
    """Or the heaviest, where none will do. If that one is far short, the others are not all tried."""
    cages = cages_for(column)
    least = max(columns.least_steel(axial_force(column), column.rules.f_yd, column.area), column.steel_above_mm2 - 1)
    for tried, cage in enumerate(cage for cage in cages if cage.area >= least):
        capacity = Capacity(cage, column.rules)
        if not capacity.is_plainly_short(cases) and (use := capacity.governing(cases)).share <= 1:
            return cage, use
        if tried == HOPEFUL_TRIES and Capacity(cages[-1], column.rules).governing(cases).share > HOPELESS:
            break
    return cages[-1], Capacity(cages[-1], column.rules).governing(cases)


def _check_slenderness(column: Column, bending: Bending, where: Text) -> Check:
    """The approximate methods stop at 90, and a wall needs a method of its own."""
    if max(column.sides) > columns.WALL_RATIO * min(column.sides):
        wall = Text("With sides beyond 5 to 1 it is a wall, which is not designed here")
        return columns.SLENDERNESS.unverified(Phase.SERVICE, where=where).advising(wall)
    limit = columns.APPROXIMATE_CURVATURE_SLENDERNESS
    if limit < bending.slenderness <= columns.GREATEST_SLENDERNESS:
        return columns.APPROXIMATE_METHOD.unverified(Phase.SERVICE, where=where)
    return columns.APPROXIMATE_METHOD.compare(Phase.SERVICE, bending.slenderness, limit, where)


def _check_strength(use: Use) -> Check:
    where, axial, m_x, m_y = use.case
    if use.resistances:
        for symbol, moment in zip(("M_Rd_x", "M_Rd_y"), use.resistances, strict=True):
            show_step("Moment of resistance", "NBR 6118 17.2", symbol, Quantity(moment, KNM), N_d=Quantity(axial, KN))
        columns.biaxial_interaction(m_x, use.resistances[0], m_y, use.resistances[1])
        given = {"M_xd": Quantity(m_x, KNM), "M_yd": Quantity(m_y, KNM)}
        resisted = Quantity(hypot(m_x, m_y) / use.share, KNM)
        show_step("Resistance in the direction of the moments", "NBR 6118 17.2", "M_Rd", resisted, **given)
    return columns.STRENGTH.compare(Phase.SERVICE, use.share, 1, where)


def _check_shear(column: Column, cage: Cage, axis: int) -> Check:
    """With no help from the compression, and none from the concrete of a column in tension."""
    rules, (top, foot) = column.rules, column.end_moments(axis)
    width, depth = column.sides[1 - axis], column.sides[axis] - cage.inset
    ties = shear.stirrups_share(2 * bar_area(cage.tie) / cage.tie_spacing, depth, rules.f_yd)
    struts = shear.strut_resistance(column.fck_mpa, rules.f_cd, width, depth)
    concrete = 0 if column.is_pulled else shear.concrete_share(rules.f_ctd, width, depth)
    resisted = shear.shear_resistance(concrete, ties, struts)
    force = load_factor(column) * abs(top - foot) / column.height_mm
    return shear.SHEAR.compare(Phase.SERVICE, force, resisted, DIRECTIONS[axis])


def _check_details(column: Column, cage: Cage, axial: float) -> list[Check]:
    least = columns.least_steel(axial, column.rules.f_yd, column.area)
    return [
        columns.LEAST_STEEL.compare(Phase.SERVICE, least, cage.area),
        columns.GREATEST_STEEL.compare(
            Phase.SERVICE, 2 * cage.area, columns.greatest_steel(column.area), Text("at a lap")
        ),
        columns.SIDE.compare(Phase.SERVICE, columns.LEAST_SIDE, min(column.sides)),
        columns.AREA.compare(Phase.SERVICE, columns.LEAST_AREA, column.area),
        *check_durability(column, column.cover, cage.diameter - cage.tie, slab=False),
    ]


def _bars(column: Column, cage: Cage, lap: float) -> list[Rebar]:
    spacing = cage.tie_spacing
    ties, (across_x, across_y) = ceil(column.height_mm / spacing), (side - 2 * cage.cover for side in cage.sides)
    legs = TIE_TAIL, across_x, across_y, across_x, across_y, TIE_TAIL
    bars = [
        Rebar(Text("Main bars, with a lap"), cage.number, cage.diameter, (column.height_mm + lap,)),
        Rebar(Text("Ties"), ties, cage.tie, legs, spacing),
    ]
    for axis, length in enumerate((across_y, across_x)):
        if unheld := len(cage.unheld(axis)):
            bars.append(Rebar(Text("Cross ties"), unheld * ties, cage.tie, (TIE_TAIL, length, TIE_TAIL), spacing))
    return bars


def _values(axial: float, bendings: Sequence[Bending], cage: Cage, lap: float) -> list[Value]:
    x, y = bendings
    return [
        Value("Design axial force", "nd_kn", axial),
        Value("Effective length along x", "le_x_mm", x.length, M),
        Value("Effective length along y", "le_y_mm", y.length, M),
        Value("Slenderness along x", "slenderness_x", x.slenderness),
        Value("Slenderness along y", "slenderness_y", y.slenderness),
        Value("Greatest design moment along x", "mdx_knm", max(x.top, x.foot, x.middle, x.least)),
        Value("Greatest design moment along y", "mdy_knm", max(y.top, y.foot, y.middle, y.least)),
        Value("Steel area", "as_mm2", cage.area, CM2),
        Value("Lap", "lap_mm", lap, CM),
    ]


def _as_mark(column: Column, cage: Cage, bendings: Sequence[Bending]) -> dict[str, object]:
    """The mark's own check applies γn."""
    (x_top, x_foot), (y_top, y_foot) = ([GAMMA_G * m for m in column.end_moments(axis)] for axis in range(2))
    shears = {"vxd_kn": (x_top - x_foot) / column.height_mm / KN, "vyd_kn": (y_top - y_foot) / column.height_mm / KN}
    ends = (column.nk_kn * KN, x_top, y_top), (column.nk_kn * KN + column.weight, x_foot, y_foot)
    return column.mark_fields(column.cover) | {
        "length_mm": column.height_mm,
        "section": {"shape": "rectangle", "b_mm": column.hy_mm, "h_mm": column.hx_mm},
        **_mark_bars(cage),
        "forces": [{"nd_kn": GAMMA_G * n / KN, "mxd_knm": x / KNM, "myd_knm": y / KNM, **shears} for n, x, y in ends],
        "buckling_length_x_mm": bendings[0].length,
        "buckling_length_y_mm": bendings[1].length,
    }


def _mark_bars(cage: Cage) -> dict[str, object]:
    row, ys = [{"count": cage.along[1], "diameter_mm": cage.diameter}], cage.stations(1)
    sides = [(y, x + cage.sides[0] / 2) for x in cage.stations(0)[1:-1] for y in (ys[0], ys[-1])]
    return {
        "bottom_bars": row,
        "top_bars": row,
        "placed_bars": [{"x_mm": x, "y_mm": y, "diameter_mm": cage.diameter} for x, y in sides],
        "stirrups": {"diameter_mm": cage.tie, "spacing_mm": cage.tie_spacing},
    }
