"""The demo's laboratory: two mixes, instruments, deliveries, and each lot's samples, curing and strands."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial
from random import Random

from sqlalchemy import select

from precast.demo.people import INSPECTOR, Entry
from precast.design.curing import Trace
from precast.design.tensioning import Tensioning
from precast.exchange.loggers import read_temperature_log
from precast.plant.files import File
from precast.plant.lab.breaks import break_specimens
from precast.plant.lab.curing import record_curing
from precast.plant.lab.deliveries import DeliveryNote, receive, use_delivery
from precast.plant.lab.instruments import add_instrument, calibrate, instrument_named
from precast.plant.lab.lots import lot_named, set_up_lot
from precast.plant.lab.materials import inspect_delivery, items_for
from precast.plant.lab.mixes import MixDesign, mix_named, save_mix
from precast.plant.lab.samples import Sampling, take_sample
from precast.plant.lab.tensioning import expected_of, record_tensioning
from precast.plant.pieces import pieces_named
from precast.plant.transaction import Transaction
from precast.store.models.lab_deliveries import Delivery, Material
from precast.store.models.lab_instruments import InstrumentKind
from precast.workflow import Purpose

_C40 = {"fck_mpa": 40, "cement": "cp5", "water_cement": 0.42}
MIXES = (
    MixDesign.read(_C40 | {"name": "C40 convencional", "target_mm": 120}),
    MixDesign.read(
        _C40 | {"name": "C40 autoadensável", "consistency": "self_compacting", "target_mm": 700, "tolerance_mm": 50}
    ),
)
PRESS, JACK, LOGGER = "Prensa 1", "Macaco 1", "Registrador 1"
# Each with the days from the start for which its calibration holds. The jack's runs out.
INSTRUMENTS = (
    (PRESS, InstrumentKind.PRESS, 300),
    (JACK, InstrumentKind.JACK, 55),
    (LOGGER, InstrumentKind.THERMOMETER, 90),
)
SUPPLIES = {
    Material.STEEL: ("Siderúrgica fictícia", "CA-50, Ø 8 a 25 mm, 24 t"),
    Material.STRAND: ("Trefilaria fictícia", "CP 190 RB 12,7 mm, 3 rolos"),
    Material.CEMENT: ("Cimenteira fictícia", "CP V-ARI a granel, 32 t"),
    Material.ELASTOMER: ("Borracha fictícia", "Neoprene Shore A 60, 10 mm, 200 peças"),
}
DELIVERED_ON = (0, 24, 48, 69)
STEAM = Trace([0, 2, 5, 11, 15, 16], [26, 29, 62, 62, 34, 31])
SAMPLES, RELEASE_SAMPLES = 6, 2


def routine(started: datetime) -> Iterator[Entry]:
    """What goes on whatever is cast. The last deliveries still lack their papers."""
    yield started, INSPECTOR, _equip
    for day in DELIVERED_ON:
        yield started + timedelta(day), INSPECTOR, partial(_deliver, number=day, complete=day != DELIVERED_ON[-1])


def of_a_pour(
    lot: str, serials: Sequence[str], cast_at: datetime, chance: Random, *, released: bool, is_weak: bool
) -> Iterator[Entry]:
    """A lot that is not yet `released` is part way through its curing, and its first specimens are due."""
    bed, hours = f"Pista {int(lot[2:]) % 3 + 1}", STEAM.times[-1] if released else 7
    entries = [
        (-0.05, partial(_tension, serials=serials, bed=bed, chance=chance)),
        (0.01, partial(_sample, name=lot, serials=serials, chance=chance)),
        (hours / 24, partial(_cure, name=lot, bed=bed, start=cast_at, hours=hours, chance=chance)),
        (28.02, partial(_crush, name=lot, purpose=Purpose.DESIGN, mean=38 if is_weak else 47.5, chance=chance)),
        *([(0.75, partial(_crush, name=lot, purpose=Purpose.RELEASE, mean=33, chance=chance))] if released else []),
    ]
    now = datetime.now(cast_at.tzinfo)
    return ((at, INSPECTOR, record) for days, record in entries if (at := cast_at + timedelta(days)) < now)


def _equip(tx: Transaction) -> None:
    for mix in MIXES:
        save_mix(tx, mix)
    for name, kind, days in INSTRUMENTS:
        until = tx.today + timedelta(days)
        calibrate(tx, add_instrument(tx, name, kind), until - timedelta(365), until, f"CAL-{days} (fictício)")


def _deliver(tx: Transaction, number: int, complete: bool) -> None:
    for index, (material, (supplier, description)) in enumerate(SUPPLIES.items()):
        if complete or material is Material.STEEL:
            batch = str(24_410 + 4 * number + index)
            certificate = f"CQ {batch}" if complete else None
            note = DeliveryNote(
                material=material, supplier=supplier, batch=batch, description=description, certificate=certificate
            )
            paper = File(f"{batch}.txt", f"A made-up certificate for {batch}.".encode())
            delivery = receive(tx, note, [paper] if complete else [])
            if complete:
                inspect_delivery(tx, delivery, dict.fromkeys(items_for(material), True))


def _sample(tx: Transaction, name: str, serials: Sequence[str], chance: Random) -> None:
    design = MIXES[int(name[2:]) % 2]
    lot = set_up_lot(tx, name, mix_named(tx, design.name))
    for index in range(SAMPLES):
        reading = (design.target_mm or 0) + 5 * round(chance.uniform(-1, 1) * design.tolerance_mm / 6)
        fresh = {"slump_mm": reading} if design is MIXES[0] else {"spread_mm": reading, "j_ring_mm": reading - 20}
        ages = [1, 28] if index < RELEASE_SAMPLES else [28]
        take_sample(tx, lot, Sampling.read(fresh | {"batch": str(2 * index + 1), "ages_days": ages}))
    pieces = pieces_named(tx, serials)
    latest = {
        each.material: each for each in tx.db.scalars(select(Delivery).filter_by(accepted=True).order_by(Delivery.id))
    }
    use_delivery(tx, latest[Material.CEMENT], lots=[lot])
    for material, users in {
        Material.STEEL: serials,
        Material.STRAND: [piece.serial for piece in pieces if piece.revision.design.prestress],
        Material.ELASTOMER: [piece.serial for piece in pieces if piece.revision.kind == "beam"],
    }.items():
        if users:
            use_delivery(tx, latest[material], users)


def _crush(tx: Transaction, name: str, purpose: Purpose, mean: float, chance: Random) -> None:
    strengths: dict[int, float] = {}
    for sample in lot_named(tx, name).samples:
        batch = mean + max(-3, chance.gauss(0, 1.6))
        own = (each for each in sample.specimens if each.purpose is purpose)
        strengths |= {each.id: round(batch + chance.uniform(-0.7, 0.7), 1) for each in own}
    break_specimens(tx, strengths, instrument_named(tx, PRESS))


def _cure(tx: Transaction, name: str, bed: str, start: datetime, hours: float, chance: Random) -> None:
    rows = ["Data/Hora;Cabeceira (°C);Meio (°C)"]
    for hour in (step / 2 for step in range(int(2 * hours) + 1)):
        probes = (f"{STEAM.at(hour) * share + chance.uniform(-0.4, 0.4):.1f}" for share in (0.94, 1))
        rows.append(";".join([f"{start + timedelta(hours=hour):%d/%m/%Y %H:%M}", *probes]))
    file = File(f"{name}.csv", "\n".join(rows).encode())
    record_curing(
        tx, lot_named(tx, name), bed, read_temperature_log(*file, tx.zone), file, logger=instrument_named(tx, LOGGER)
    )


def _tension(tx: Transaction, serials: Sequence[str], bed: str, chance: Random) -> None:
    pieces = pieces_named(tx, serials)
    for revision in dict.fromkeys(piece.revision for piece in pieces):
        own = [piece for piece in pieces if piece.revision is revision]
        for expected in expected_of(own):
            force, strands = expected["design_force_kn"], range(round(expected["strands"]))
            exact = Tensioning.read(expected | {"forces_kn": [force], "elongations_mm": [1]})
            forces = [round(force * chance.uniform(0.985, 1.015), 1) for _ in strands]
            stretches = [round(exact.elongation_under(each) * chance.uniform(0.975, 1.02)) for each in forces]
            readings = exact.changed(forces_kn=forces, elongations_mm=stretches)
            record_tensioning(tx, [piece.serial for piece in own], bed, readings, instrument_named(tx, JACK))
