"""Plans an erection. What cannot be lifted is left out with its reason, and the rest is still planned."""

import cmath
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from math import dist, pi

from precast.calc.text import Text
from precast.calc.units import M, Quantity
from precast.planning.erection.ground import Ground
from precast.planning.erection.plans import Lift, Plan, by_reason
from precast.planning.erection.precedence import covers_of, followers, resting_on, reversed_links, rings_of
from precast.planning.erection.problem import Job
from precast.planning.erection.reach import Band, bands_of, chart_needed, hook_needed, rigs_of, why_not
from precast.planning.erection.sequence import Clock, Stages, beams_to_prop, in_order
from precast.planning.erection.stations import Dismantler, Route, Tactic, Visit

Report = Callable[[float], None]

TACTICS = tuple(
    Tactic(cmath.rect(1, quarter * pi / 2 + skew), scarcity)
    for skew, scarcity in ((0.05, 0), (0.05, 1), (pi / 4, 1), (pi / 4, 0), (-0.05, 0.5), (0.4, 2))
    for quarter in (2, 3, 0, 1)
)
# Counted in pieces and not in seconds, so that the same job always gives the same plan.
PIECES_SEARCHED = 12_000

UNKNOWN_WEIGHT = Text("its weight is not known")
IN_A_RING = Text("it is one of several pieces that bear on one another: correct their supports")
NO_SUPPORT = Text("it bears on a piece that is left out")
WALLED_IN = Text("the pieces around it leave the crane no room near enough, or no way out")


def plan(job: Job, report: Report = lambda _: None, tactics: int | None = None) -> Plan:
    """`report` is told the share that is done. Of so many `tactics`, the best is kept."""
    planner = _Planner(job)
    count = tactics or max(PIECES_SEARCHED // max(len(planner.carried) * len(planner.rigs), 1), 2)
    return planner.plan(TACTICS[:count], report) if planner.carried else Plan()


class _Planner:
    def __init__(self, job: Job) -> None:
        self.job, self.rigs = job, rigs_of(job)
        waiting = {key: member for key, member in job.members.items() if not member.standing}
        self.carried = reversed_links({key: [s for s in m.supports if s in waiting] for key, m in waiting.items()})
        self.reasons: dict[int, Text] = {}
        self.bands: dict[int, list[list[Band]]] = {}

    def plan(self, tactics: Sequence[Tactic], report: Report) -> Plan:
        self._leave_out_the_impossible()
        if not self._kept():
            return Plan.read({"left_out": by_reason(self.reasons)})
        ground = Ground(self.job, max(map(self._furthest, self._kept())))
        reached = self._reached(ground)
        covers = covers_of(list(self.job.members.values()))
        kept = set(self._kept())
        if not kept:
            return Plan.read({"left_out": by_reason(self.reasons)})
        after = followers({key: [k for k in self.carried[key] if k in kept] for key in self._kept()}, covers)
        fixed = [key for key, member in self.job.members.items() if member.standing]
        dismantler = Dismantler(ground, self.rigs, reached, after, fixed)
        routes = [
            dismantler.route(tactic, partial(_report_part, report, number, len(tactics)))
            for number, tactic in enumerate(tactics)
        ]
        route = min(routes, key=self._cost)
        self._leave_out((key, WALLED_IN) for key in route.walled_in)
        visits = [
            visit._replace(places=list(in_order(self.job, places, before)))
            for before in [reversed_links(after)]
            for visit in route.visits
            if (places := [key for key in visit.places if key not in self.reasons])
        ]
        return Plan.read(
            {
                "stations": [visit.station for visit in visits],
                "lifts": list(self._lifts(visits, covers, fixed)),
                "left_out": by_reason(self.reasons),
                "fewest_stations": dismantler.fewest(self._kept()),
            }
        )

    def _kept(self) -> list[int]:
        return [key for key in self.carried if key not in self.reasons]

    def _leave_out(self, reasons: Iterable[tuple[int, Text]]) -> None:
        self.reasons |= (found := dict(reasons))
        self.reasons |= dict.fromkeys(sorted(resting_on(found, self.carried) - self.reasons.keys()), NO_SUPPORT)

    def _leave_out_the_impossible(self) -> None:
        job, ring, reasons = self.job, rings_of(self.carried), {}
        sizes = Counter(ring.values())
        bands = cache(lambda rig, load, hook: bands_of(self.rigs[rig], load, hook, job.method.pickup_mm))
        for key in self.carried:
            member = job.members[key]
            hook = hook_needed(job, member)
            self.bands[key] = [bands(n, chart_needed(job, rig.crane, member), hook) for n, rig in enumerate(self.rigs)]
            if not member.mass:
                reasons[key] = UNKNOWN_WEIGHT
            elif sizes[ring[key]] > 1 or key in member.supports:
                reasons[key] = IN_A_RING
            elif not any(self.bands[key]):
                reasons[key] = why_not(job, member)
        self._leave_out(reasons.items())

    def _furthest(self, key: int) -> float:
        return max(band.furthest for bands in self.bands[key] for band in bands)

    def _reached(self, ground: Ground) -> list[dict[int, int]]:
        reached = [
            {
                key: ground.within(key, self.bands[key][n]) & ground.allowed(rig.crane.clearance_mm)
                for key in self._kept()
            }
            for n, rig in enumerate(self.rigs)
        ]
        too_far = Text("the crane must stand within {radius} of it, and has nowhere that it may")
        self._leave_out(
            (key, too_far.given(radius=Quantity(round(self._furthest(key), -2), M)))
            for key in self._kept()
            if not any(spots[key] for spots in reached)
        )
        return reached

    def _cost(self, route: Route) -> tuple[int, int, float]:
        lost = {*route.walled_in, *resting_on(route.walled_in, self.carried)}
        places = [(visit.station.x_mm, visit.station.y_mm) for visit in route.visits]
        return len(lost), len(places), sum(map(dist, places, places[1:]))

    def _lifts(self, visits: Sequence[Visit], covers: dict[int, list[int]], fixed: Sequence[int]) -> Iterator[Lift]:
        job, stages, clock = self.job, Stages(self.job), Clock(self.job)
        propped = beams_to_prop(job, [key for visit in visits for key in visit.places])
        standing, days, last_day = set(fixed), dict[int, int](), 0
        for number, (rig, station, places) in enumerate(visits, 1):
            clock.spend(job.method.move_min if number > 1 else 0)
            for member in map(job.members.__getitem__, places):
                stage, braced = stages.number, stages.add(member)
                if stages.number > stage:
                    clock.wait_for_joints_of(last_day)
                for key in member.supports:
                    if key in days and job.members[key].kind in job.grouted_kinds:
                        clock.wait_for_joints_of(days[key])
                clock.spend(job.method.lift_min)
                days[member.id] = last_day = clock.day
                radius = dist(member.box.centre[:2], (station.x_mm, station.y_mm))
                bands = self.bands[member.id][rig]
                yield Lift(
                    place=member.id,
                    day=clock.date,
                    stage=stages.number,
                    station=number,
                    boom_mm=next(band.boom for band in bands if band.nearest - 1 <= radius <= band.furthest + 1),
                    braced=braced,
                    propped=member.id in propped,
                    threaded=not standing.isdisjoint(covers.get(member.id, ())),
                )
                standing.add(member.id)


def _report_part(report: Report, number: int, parts: int, share: float) -> None:
    report((number + share) / parts)
