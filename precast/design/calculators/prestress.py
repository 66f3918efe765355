"""A simply supported pretensioned piece: its losses, and its checks at transfer and in service."""

from typing import Annotated, Self

from pydantic import model_validator

from precast.calc.calculator import Calculation, Calculator, Value
from precast.calc.rules import worked
from precast.calc.schema import Schema, entry
from precast.calc.text import Text, label
from precast.calc.units import CM, M
from precast.codes.nbr6118.combinations import Occupancy
from precast.codes.nbr6118.concrete import Aggregate
from precast.codes.nbr6118.exposure import Exposure
from precast.codes.nbr6118.prestress_losses import shortcut_loss
from precast.codes.nbr9062.deflection import Use
from precast.codes.nbr9062.regime import Regime
from precast.design.description.steel import Bars, Stirrups
from precast.design.mark import Kind, Mark
from precast.design.piece import Piece
from precast.design.prestress.camber import Camber
from precast.design.prestress.checks import Checker
from precast.design.prestress.jacking import jacking_of
from precast.design.prestress.losses import Losses
from precast.design.prestress.pretensioned import END_OF_LIFE
from precast.design.prestress.strands import Prestress
from precast.design.settings import DEFAULT_SETTINGS
from precast.design.shapes import Shape, Topping
from precast.design.verifying import known


class PrestressInputs(Schema):
    section: Annotated[Shape, entry("Section")]
    length_mm: Annotated[float, entry("Length", M, ge=1000, le=100_000)]
    fck_mpa: Annotated[float, entry("fck", ge=25, le=90)]
    release_strength_mpa: Annotated[float, entry("Release strength", ge=7, le=90)]
    prestress: Annotated[Prestress, entry("Prestress")]
    span_mm: Annotated[float | None, entry("Span in service, if shorter than the piece", M, gt=0, le=100_000)] = None
    dead_load_kn_per_m: Annotated[float | None, entry("Dead load", ge=0, le=2000)] = None
    live_load_kn_per_m: Annotated[float | None, entry("Live load", ge=0, le=2000)] = None
    exposure_class: Annotated[Exposure, entry("Exposure class")] = Exposure.II
    topping: Annotated[Topping | None, entry("Topping")] = None
    cover_mm: Annotated[float, entry("Cover", gt=0, le=150)] = 25
    bottom_bars: Annotated[tuple[Bars, ...], entry("Bottom bars")] = ()
    top_bars: Annotated[tuple[Bars, ...], entry("Top bars")] = ()
    stirrups: Annotated[Stirrups | None, entry("Stirrups")] = None
    slab: Annotated[bool, entry("A slab, which may do without stirrups")] = False
    use: Annotated[Use, entry("Use")] = Use.FLOOR
    occupancy: Annotated[Occupancy, entry("Occupancy")] = DEFAULT_SETTINGS.occupancy
    aggregate: Annotated[Aggregate, entry("Aggregate")] = Aggregate.GRANITE
    regime: Annotated[Regime, entry("Regime")] = Regime.SITE

    def as_mark(self) -> Mark:
        fields = {key: value for key, value in self if key != "slab"}
        is_slab = self.slab or self.section.shape == "hollow_core"
        return Mark.read({"name": "—", "kind": Kind.SLAB if is_slab else Kind.BEAM, **fields})

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        self.as_mark()
        return self


def calculate(given: PrestressInputs) -> Calculation:
    """With no load given it is a question about the bed alone, and service is left out."""
    checker = Checker(Piece(given.as_mark(), DEFAULT_SETTINGS))
    checks, finished = checker.on_the_bed(), checker.finished()
    if given.dead_load_kn_per_m is not None or given.live_load_kn_per_m is not None:
        checks += finished.checks
    ages = Text(
        "The piece is erected at {erection} days, and the dead load arrives at {completion} days.",
        erection=DEFAULT_SETTINGS.erection_age_days,
        completion=DEFAULT_SETTINGS.completion_age_days,
    )
    return Calculation(_values(known(checker.losses, "prestress")), checks, [*finished.assumptions, ages])


def _values(losses: Losses) -> list[Value]:
    """Of the lowest row, and at midspan."""
    piece, middle = losses.piece, losses.piece.length / 2
    tendon = min(piece.tendons, key=lambda each: each.y)
    jack = next(reading for reading in jacking_of(piece.prestress) if reading.row == tendon.row)
    released = losses.released(middle)
    with worked(False):
        delayed, creep = losses.delayed(middle, END_OF_LIFE), losses.ageing.creep(END_OF_LIFE, losses.ageing.release)
        camber = Camber(losses).at(losses.ageing.release)
        relief = losses.relief(middle, released.y)
    alpha_p = piece.prestress.modulus_mpa / piece.initial_modulus
    shortcut = shortcut_loss(released.stress, alpha_p, creep, max(released.concrete_stress - relief, 0))
    return [
        Value("Force at the jack, one strand", "jack_force_kn", jack.force),
        Value("Elongation of the strand", "elongation_mm", jack.elongation),
        Value("Transfer length", "transfer_length_mm", tendon.transfer_length, CM),
        Value("Loss by seating of the wedges", "slip_loss_mpa", tendon.bed.seating),
        Value("Loss by relaxation on the bed", "relaxation_loss_mpa", tendon.bed.relaxation),
        Value("Loss by heat curing", "curing_loss_mpa", tendon.bed.curing),
        Value("Loss by elastic shortening", "elastic_loss_mpa", released.elastic_loss),
        Value("Strand's stress after transfer", "sigma_p0_mpa", released.stress),
        Value("Concrete's stress at the strands", "concrete_at_tendons_mpa", released.concrete_stress),
        Value("Final creep coefficient", "creep_coefficient", creep),
        Value("Loss by shrinkage, creep and relaxation", "delayed_loss_mpa", delayed),
        Value("Final loss by the approximate method", "shortcut_loss_mpa", shortcut),
        Value("Strand's final stress", "sigma_p_final_mpa", released.stress - delayed),
        Value("Final prestress", "final_force_kn", (released.stress - delayed) * released.area),
        Value("Camber at fabrication", "release_camber_mm", camber),
    ]


CALCULATOR = Calculator(
    title=label("Pretensioned piece"),
    summary=label("Losses, stresses at transfer, cracking, strength and camber of a simply supported piece."),
    clause="NBR 6118 9.6",
    inputs=PrestressInputs,
    calculate=calculate,
    example={
        "section": {"shape": "hollow_core", "b_mm": 1250, "h_mm": 200, "cores": 6, "core_mm": 150},
        "length_mm": 7500,
        "fck_mpa": 40,
        "release_strength_mpa": 28,
        "prestress": {"bed_length_mm": 120_000, "rows": [{"count": 5, "diameter_mm": 12.7, "y_mm": 40}]},
        "dead_load_kn_per_m": 1.25,
        "live_load_kn_per_m": 3,
        "occupancy": "public",
        "regime": "factory",
    },
)
