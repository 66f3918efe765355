"""The shed's cross frame, which gives its main columns their forces before they are released."""

from dataclasses import replace
from importlib.resources import files

from precast.exchange.toml_frame import read_frame
from precast.plant.frame_standing import marks_among
from precast.plant.frames import add_frame, send_forces
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project


def add_to(tx: Transaction, project: Project) -> None:
    """By the design office, since whoever sends the forces may not release the marks. A tiny demo lacks some."""
    frame = read_frame("frame.toml", files(__package__).joinpath("frame.toml").read_bytes())
    if len(marks_among(tx, project, frame.mark_names)) == len(frame.mark_names):
        office = Transaction(tx.db, replace(tx.actor, name="design office"), tx.at)
        office.now = tx.now
        send_forces(office, add_frame(office, project, frame))
