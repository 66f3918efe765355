"""Mixes, and how steady each has been."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, NamedTuple

from sqlalchemy import select

from precast.calc.checks import Check
from precast.calc.schema import Schema, entry
from precast.calc.text import Text
from precast.calc.units import split_key
from precast.codes.nbr6118.concrete import Cement
from precast.codes.nbr9062.concrete_control import Consistency
from precast.codes.nbr12655.acceptance import Condition
from precast.design.control_chart import ControlChart, check_uniformity, control_chart
from precast.plant.lab.entries import KEEPERS
from precast.plant.names import optional, required
from precast.plant.refusals import NotFound, Refused
from precast.plant.transaction import Transaction
from precast.store.models.lots import Lot, Mix, StrengthTest
from precast.workflow import Purpose

SAMPLES_CHARTED = 100


class MixDesign(Schema):
    name: Annotated[str, entry("Name", min_length=1, max_length=80)]
    fck_mpa: Annotated[float, entry("fck", ge=20, le=90)]
    cement: Annotated[Cement, entry("Cement")]
    water_cement: Annotated[float | None, entry("Water/cement ratio", ge=0.2, le=0.8)] = None
    consistency: Annotated[Consistency, entry("Consistency")] = Consistency.SLUMP
    target_mm: Annotated[float | None, entry("Target slump or spread", ge=10, le=900)] = None
    tolerance_mm: Annotated[float, entry("Tolerance on the target", gt=0, le=100)] = 20
    condition: Annotated[Condition, entry("Preparation condition")] = Condition.A
    recipe: Annotated[str | None, entry("Materials in a cubic metre", max_length=500)] = None

    @classmethod
    def of(cls, mix: Mix) -> "MixDesign":
        return cls.read({key: getattr(mix, split_key(key)[0]) for key in cls.model_fields})


class Result(NamedTuple):
    strength: float
    lot_id: int
    lot: str
    at: datetime


@dataclass(frozen=True, slots=True)
class MixControl:
    """`uniformity` is None for a mix of zero slump, which the limit leaves out."""

    mix: Mix
    results: Sequence[Result]
    chart: ControlChart
    uniformity: Check | None


def mixes(tx: Transaction) -> Sequence[Mix]:
    return tx.db.scalars(select(Mix).order_by(Mix.name)).all()


def mix_named(tx: Transaction, name: str) -> Mix:
    if mix := tx.db.scalar(select(Mix).filter_by(name=required(name, Text("The name")))):
        return mix
    raise NotFound(Text("There is no mix “{name}”", name=name))


def is_in_use(tx: Transaction, mix: Mix) -> bool:
    return bool(tx.db.scalar(select(Lot.id).filter_by(mix_id=mix.id).limit(1)))


def save_mix(tx: Transaction, design: MixDesign) -> Mix:
    """Adds a mix, or changes the one of that name while no lot is made of it."""
    tx.require(*KEEPERS)
    name = required(design.name, Text("The name"))
    mix = tx.db.scalar(select(Mix).filter_by(name=name))
    if mix and is_in_use(tx, mix):
        raise Refused(
            Text("Lots are made of mix {name}, so it stays as it is: give the new one another name", name=name)
        )
    mix = mix or tx.add(Mix(name=name))
    mix.fck, mix.cement, mix.water_cement = design.fck_mpa, design.cement, design.water_cement
    mix.consistency, mix.target, mix.tolerance = design.consistency, design.target_mm, design.tolerance_mm
    mix.condition, mix.recipe = design.condition, optional(design.recipe, Text("Materials in a cubic metre"))
    tx.record("mix.saved", Text("Mix {name} saved", name=name))
    return mix


def control_of(tx: Transaction, mix: Mix) -> MixControl:
    """From its latest samples at the design age, oldest first."""
    of_age = StrengthTest.purpose == Purpose.DESIGN
    lots = select(Lot.id).where(Lot.mix_id == mix.id, Lot.tests.any(of_age)).order_by(Lot.id.desc())
    tests = select(StrengthTest.results, Lot.id, Lot.name, StrengthTest.at).join(StrengthTest.lot)
    tests = tests.where(Lot.id.in_(lots.limit(SAMPLES_CHARTED).correlate(None)), of_age)
    latest = tx.db.execute(tests.order_by(StrengthTest.at.desc(), StrengthTest.id.desc()).limit(SAMPLES_CHARTED)).all()
    results = [Result(each, lot_id, lot, at) for found, lot_id, lot, at in reversed(latest) for each in found]
    results = results[-SAMPLES_CHARTED:]
    strengths = [result.strength for result in results]
    uniformity = None if mix.consistency is Consistency.ZERO_SLUMP else check_uniformity(strengths)
    return MixControl(mix, results, control_chart(strengths, mix.fck), uniformity)
