"""The laboratory's charts: a lot's samples, a mix's steadiness, a curing cycle and a bed's strands."""

from collections.abc import Mapping, Sequence

from precast.calc.text import Text
from precast.calc.units import HOURS
from precast.codes.nbr9062.concrete_control import FACTORY_DEVIATION
from precast.codes.nbr9062.curing import HOTTEST
from precast.design.control_chart import WINDOW, ControlChart
from precast.design.curing import Trace
from precast.design.maturity import Forecast
from precast.design.tensioning import TOLERANCE, Tensioning
from precast.reports.drawings.charts import Axis, Limit, Series, line_chart, round_ticks
from precast.reports.drawings.picture import Picture
from precast.reports.drawings.sketch import Point
from precast.reports.style import ACCENT, AMBER, GREEN, MUTED, RED

SIZE = (280, 125)


def samples_chart(results: Sequence[float], f_ck: float, estimate: float | None) -> Picture:
    points = _numbered(results)
    series = [
        Series(points, colour=ACCENT, line=False),
        Series([at for at in points if at[1] < f_ck], colour=RED, line=False),
    ]
    if estimate is not None:
        series.append(
            Series([(1, estimate), (max(len(results), 2), estimate)], "fck,est", GREEN if estimate >= f_ck else AMBER)
        )
    limits = [Limit(f_ck, "fck")]
    return line_chart(
        Text("Samples at the design age"),
        series,
        _count(Text("Sample"), results),
        Axis("MPa", [f_ck - 1]),
        limits,
        SIZE,
    )


def control_charts(chart: ControlChart) -> list[Picture]:
    """As many as there are samples for."""
    return [
        *([_strength_chart(chart)] if chart.results else []),
        *([_deviation_chart(chart)] if len(chart.results) >= WINDOW else []),
    ]


def _strength_chart(chart: ControlChart) -> Picture:
    points = _numbered(chart.results)
    series = [Series(points, colour=ACCENT, dots=len(points) <= 60)]
    if signalled := [point for point, signal in zip(points, chart.signals, strict=True) if signal]:
        series.append(Series(signalled, Text("To look into"), RED, line=False))
    limits = [Limit(chart.f_ck, "fck")]
    if chart.limits:
        limits.append(Limit(sum(chart.limits) / 2, Text("median"), MUTED))
        bounds = [[(1.0, level), (len(points), level)] for level in chart.limits]
        series[:0] = [
            Series(bounds[0], Text("Control limits"), AMBER, dashed=True),
            Series(bounds[1], None, AMBER, dashed=True),
        ]
    return line_chart(Text("Control chart"), series, _count(Text("Sample"), points), Axis("MPa"), limits, SIZE)


def _deviation_chart(chart: ControlChart) -> Picture:
    points = [(number, value) for number, value in enumerate(chart.deviations, 1) if value is not None]
    title = Text("Standard deviation of the latest {count} samples", count=WINDOW)
    limits = [Limit(FACTORY_DEVIATION, FACTORY_DEVIATION)]
    return line_chart(title, [Series(points)], _count(Text("Sample"), chart.results), Axis("MPa", [0]), limits, SIZE)


def temperature_chart(probes: Mapping[str, Trace]) -> Picture:
    series = [Series(_hourly(trace.times, trace.temperatures), name) for name, trace in probes.items()]
    limits = [Limit(HOTTEST, HOTTEST)]
    return line_chart(
        Text("Curing temperature"), series, Axis(Text("Hours from the first reading")), Axis("°C", [20]), limits, SIZE
    )


def forecast_chart(trace: Trace, forecast: Forecast, f_cj: float) -> Picture:
    series = [Series(_hourly(trace.times, forecast.strengths), Text("From the log"), ACCENT)]
    if forecast.reached is not None and forecast.reached > trace.times[-1]:
        ahead = _hourly([trace.times[-1], forecast.reached], [forecast.strength, f_cj])
        series.append(Series(ahead, Text("If the temperature holds"), ACCENT, dashed=True))
    limits = [Limit(f_cj, "fcj", GREEN)]
    return line_chart(
        Text("Strength forecast"), series, Axis(Text("Hours from the first reading")), Axis("MPa", [0]), limits, SIZE
    )


def strands_chart(given: Tensioning) -> Picture:
    expected = given.elongation_under(given.design_force_kn)
    forces = [100 * (force / given.design_force_kn - 1) for force in given.forces_kn]
    stretches = [100 * ((read - given.slip_mm) / expected - 1) for read in given.elongations_mm]
    series = [
        Series(_numbered(forces), Text("Force"), line=False),
        Series(_numbered(stretches), Text("Elongation"), line=False),
    ]
    limits = [Limit(side * 100 * TOLERANCE) for side in (-1, 1)]
    return line_chart(
        Text("Difference from the expected"), series, _count(Text("Strand"), forces), Axis("%"), limits, SIZE
    )


def _numbered(values: Sequence[float]) -> list[Point]:
    return list(enumerate(values, 1))


def _hourly(times: Sequence[float], values: Sequence[float]) -> list[Point]:
    return [(time / HOURS, value) for time, value in zip(times, values, strict=True)]


def _count(title: Text, items: Sequence[object]) -> Axis:
    ticks = [tick for tick in round_ticks([1, len(items)], most=10) if tick % 1 == 0 and 1 <= tick <= len(items)]
    return Axis(title, holds=[0.5, len(items) + 0.5], ticks=ticks)
