"""Pareto charts of non-conformities, and first-pass yield by week."""

from collections.abc import Sequence

from precast.calc.text import Text
from precast.language import show
from precast.reports.drawings.charts import Axis, Bar, Series, bar_chart, day_label, line_chart
from precast.reports.drawings.picture import Picture
from precast.reports.style import ACCENT, MUTED

VITAL_SHARE = 0.8
MOST_BARS = 10


def pareto_chart(title: object, counts: Sequence[tuple[object, int]]) -> Picture:
    """`counts` come ranked. The few that make up 80 % stand out, and the line adds them all up."""
    if len(counts) > MOST_BARS:
        counts = [*counts[: MOST_BARS - 1], (Text("The rest"), sum(count for _, count in counts[MOST_BARS - 1 :]))]
    total, sums, bars = sum(count for _, count in counts), [0], []
    for name, count in counts:
        colour = ACCENT if sums[-1] < VITAL_SHARE * total else MUTED
        sums.append(sums[-1] + count)
        bars.append(Bar(name, count, colour, f"{show(count)} · {round(100 * sums[-1] / total)} %"))
    return bar_chart(title, bars, width=150, curve=sums[1:])


def yield_chart(mondays: Sequence[int], shares: Sequence[float]) -> Picture:
    """`mondays` are ordinals."""
    points = [(monday, 100 * share) for monday, share in zip(mondays, shares, strict=True)]
    weeks = Axis(Text("Week of casting"), holds=[mondays[0] - 2, mondays[-1] + 2], ticks=mondays, label=day_label)
    return line_chart(Text("First-pass yield"), [Series(points, dots=True)], weeks, Axis("%", [90, 100]))
