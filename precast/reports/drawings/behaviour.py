"""Charts of how a mark behaves: utilisation by phase, camber against time, and stresses at transfer."""

from collections.abc import Mapping, Sequence
from math import log10

from precast.calc.checks import Check, Phase, Status, status_of
from precast.calc.text import Text
from precast.calc.units import MM, M
from precast.design.mark import Mark
from precast.design.prestress.camber import CamberHistory
from precast.design.prestress.marked import camber_history, transfer_stresses
from precast.design.settings import DesignSettings
from precast.language import show
from precast.reports.drawings.charts import Axis, Bar, Limit, Series, bar_chart, line_chart
from precast.reports.drawings.picture import Picture
from precast.reports.style import INK, STATUS_COLOUR
from precast.reports.wording import percentage

LONGEST_BAR = 1.5
AGES = (1, 7, 28, 90, 365, 1825, 18_250)
CHART = (210, 85)


def governing(checks: Sequence[Check]) -> Check | None:
    """The worst of those that fail, or else the one nearest its limit. A detailing rule that is met never governs."""
    decided = [check for check in checks if check.status is Status.FAIL or check.effort is not None]
    return max(decided, key=lambda check: (check.status is Status.FAIL, check.utilisation or 0), default=None)


def utilisation_picture(phases: Mapping[Phase, Sequence[Check]]) -> Picture:
    bars = []
    for phase, checks in phases.items():
        worst, status = governing(checks), status_of(checks)
        use = worst.utilisation if worst else None
        if status is Status.FAIL and (use is None or use < 1):
            length, figure = LONGEST_BAR, ""
        else:
            length, figure = min(max(use or 0, 0), LONGEST_BAR), "" if use is None else percentage(use)
        words = " · ".join(filter(None, [figure, "" if status is Status.PASS else show(status)]))
        bars.append(Bar(phase, length, STATUS_COLOUR[status], words or show(status)))
    return bar_chart(Text("Greatest utilisation in each phase"), bars, Limit(1, percentage(1), INK), width=130)


def prestress_pictures(mark: Mark, settings: DesignSettings) -> list[Picture]:
    stresses, history = transfer_stresses(mark, settings), camber_history(mark, settings)
    return [*([_transfer(stresses)] if stresses else []), *([_camber(history)] if history else [])]


def _camber(history: CamberHistory) -> Picture:
    curves = ((history.permanent, Text("permanent loads")), (history.loaded, Text("with the lasting live load")))
    series = [Series([(log10(age), camber / MM) for age, camber in line], name) for line, name in curves if line]
    ages = Axis(Text("Age"), ticks=[log10(age) for age in AGES], label=_age)
    return line_chart(Text("Camber at midspan"), series, ages, Axis(Text("mm, upwards"), holds=[0]), size=CHART)


def _transfer(stresses: Sequence[tuple[float, float, float]]) -> Picture:
    series = [
        Series([(x / M, soffit) for x, soffit, _ in stresses], Text("soffit")),
        Series([(x / M, top) for x, _, top in stresses], Text("top face")),
    ]
    along, stress = Axis(Text("m, from the end"), holds=[0]), Axis(Text("MPa, compression positive"), holds=[0])
    return line_chart(Text("Stresses at transfer"), series, along, stress, size=CHART)


def _age(logarithm: float) -> Text:
    days = round(10**logarithm)
    return Text("{days} d", days=days) if days < 365 else Text("{count} year|{count} years", count=days // 365)
