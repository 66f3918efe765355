"""Small production problems, and a plant with one bed."""

from datetime import date, timedelta

from precast.design.mark import Kind
from precast.planning.production.effort import Effort
from precast.planning.production.problem import Pour, Problem
from precast.plant.production import proposals
from precast.plant.production.calendar import ProductionSettings, Week, save_settings, work_day
from precast.plant.production.lines import LineSize, save_line
from precast.plant.production.schedule import Schedule
from precast.plant.transaction import Actor
from precast.store.models.events import Channel
from precast.workflow import Role

MONDAY = date(2027, 3, 1)
PLANNER = Actor("planner", frozenset([Role.PLANNER]), Channel.WEB)
A_SHORT_SEARCH = Effort(moves=60_000)


def day(number):
    """Days after the Monday on which the problems start."""
    return MONDAY + timedelta(number)


def piece(name, family="beam", length_mm=10_000, due=30, volume_m3=1, **more):
    return {"id": name, "family": family, "length_mm": length_mm, "volume_m3": volume_m3, "due": str(day(due)), **more}


def line(name="bed", **more):
    return {"name": name, "families": ["beam", "purlin"], "length_mm": 20_500, "changeover_days": 1, **more}


def pour(number, *pieces, on="bed"):
    return Pour(line=on, date=day(number), pieces=pieces)


def problem_json(*pieces, **more):
    """One bed that holds two beams of 10 m, with their gap of 0.5 m, and nothing over."""
    return {
        "start": str(MONDAY),
        "weekdays": [1, 2, 3, 4, 5],
        "holidays": [],
        "concrete_m3_per_day": 50,
        "costs": {"late_piece_day": 500, "pour": 400, "changeover": 900, "stock_m3_day": 3},
        "families": [
            {"name": "beam", "gap_mm": 500, "cycle_days": 2, "cure_days": 7},
            {"name": "purlin", "gap_mm": 0, "cycle_days": 1, "cure_days": 5},
        ],
        "lines": [line()],
        "pieces": list(pieces),
        **more,
    }


def problem(*pieces, **more):
    return Problem.read(problem_json(*pieces, **more))


class Casting:
    """A plant that works every day, holidays too, so that a test means the same whenever it is run."""

    def __init__(self, works):
        self.works = works
        with works.writing() as tx:
            self.today = tx.today
            save_settings(tx, ProductionSettings(week=Week.SEVEN))
            for holiday in Schedule(tx).calendar.closed:
                if 0 <= (holiday - self.today).days < 90:
                    work_day(tx, holiday)

    def day(self, number):
        return self.today + timedelta(number)

    def add_line(self, name="Bed", length_m=16, kinds=(Kind.BEAM,), **more):
        """Two beams of 7.5 m fit in 16 m."""
        with self.works.writing() as tx:
            return save_line(tx, LineSize.read({"name": name, "length_m": length_m, **more}), kinds).id

    def propose(self, effort=Effort(moves=0), **scope):  # noqa: B008
        return proposals.propose(self.works.plant, PLANNER, effort, proposals.Scope(**scope))

    def adopt(self, proposal=None):
        proposal = proposal or self.propose()
        with self.works.writing() as tx:
            proposals.adopt(tx, proposal)
        return self.schedule().slots

    def schedule(self):
        with self.works.reading() as tx:
            return Schedule(tx)

    def plan(self):
        """Each pour's day, counted from today, and its serials."""
        return [((slot.day - self.today).days, slot.serials) for slot in self.schedule().slots]
