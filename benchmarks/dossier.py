"""The time of a dossier of 2,000 pieces over that of 200, each of them accepted and with a whole record behind it.

python benchmarks/dossier.py [FEWER_PIECES]
"""

import sys
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from importlib.resources import files
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

from pypdf import PdfReader

from precast.design.measures import Measure
from precast.exchange.job import Job
from precast.exchange.reading import read_job
from precast.plant.checklists import inspect
from precast.plant.files import File
from precast.plant.gates import CHECKLISTS
from precast.plant.holds import hold, settle
from precast.plant.importing import import_job
from precast.plant.lab.deliveries import DeliveryNote, receive, use_delivery
from precast.plant.lab.lots import lot_named, record_strength
from precast.plant.measuring import measure
from precast.plant.pieces import piece_named, pieces_of
from precast.plant.projects import marks_of, project_named
from precast.plant.release import release
from precast.plant.steps import step
from precast.plant.transaction import Actor, Plant, Transaction
from precast.reports.dossier.whole import project_dossier
from precast.store.models.lab_deliveries import Material
from precast.workflow import Action, Decision, Purpose

AIM = 12
PIECES_OF_A_MARK = 20
ROUNDS = 3
PROJECT, SOMEONE = "Benchmark", Actor.at_the_command_line("inspector")


def fill(plant: Plant, pieces: int) -> None:
    """Marks, lots, deliveries, measures and faults all grow with the pieces."""
    file = File("shed.toml", files("precast.demo").joinpath("shed.toml").read_bytes())
    purlin = next(listed for listed in read_job(*file).marks if listed.mark.name == "T-01")
    names = (f"T-{number}" for number in range(pieces // PIECES_OF_A_MARK))
    marks = [replace(purlin, mark=purlin.mark.changed(name=name), quantity=PIECES_OF_A_MARK) for name in names]
    with plant.writing(SOMEONE) as tx:
        import_job(tx, PROJECT, Job(marks), file)
        project = project_named(tx, PROJECT)
        release(tx, marks_of(tx, project), verified_elsewhere="A report")
        serials = [piece.serial for piece in pieces_of(tx, project)]
    for start in range(0, len(serials), PIECES_OF_A_MARK):
        with plant.writing(SOMEONE) as tx:
            make_and_erect(tx, serials[start : start + PIECES_OF_A_MARK], f"L-{start}")


def make_and_erect(tx: Transaction, serials: list[str], lot: str) -> None:
    steel = receive(tx, DeliveryNote(material=Material.STEEL, supplier="Mill", batch=lot, certificate=lot), [])
    use_delivery(tx, steel, serials)
    hold(tx, serials[:1], "A chipped corner")
    settle(tx, serials[:1], Decision.USE, approval="An approval")
    for action in Action:
        for stage in CHECKLISTS[action]:
            inspect(tx, stage, serials)
        step(tx, action, serials, lot=lot if action is Action.CAST else None)
        for purpose in Purpose if action is Action.CAST else ():
            record_strength(tx, lot_named(tx, lot), [50] * 6, purpose)
    for serial in serials[::5]:
        measure(tx, piece_named(tx, serial), {Measure.LENGTH: 4})


def timed(plant: Plant) -> Iterator[tuple[float, bytes]]:
    for _ in range(ROUNDS):
        started = process_time()
        with plant.reading(SOMEONE) as tx:
            content = project_dossier(tx, project_named(tx, PROJECT))
        yield process_time() - started, content


def main(fewer: int) -> None:
    seconds = []
    for pieces in (fewer, 10 * fewer):
        with TemporaryDirectory() as folder, closing(Plant(Path(folder) / "plant.db")) as plant:
            fill(plant, pieces)
            best, content = min(timed(plant))
        seconds.append(best)
        pages = len(PdfReader(BytesIO(content)).pages)
        print(f"{pieces:6} pieces: {best:5.2f} s of CPU, {pages} pages, {len(content) / 1e6:.1f} MB")
    print(f"ten times the pieces take {seconds[1] / seconds[0]:.1f} times as long; the aim is at most {AIM}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 200)
