"""What the jack and the tape should read when each strand is tensioned."""

from typing import NamedTuple

from precast.codes.nbr6118.strands import jack_force
from precast.codes.nbr9062.tensioning import elongation
from precast.design.prestress.strands import Prestress, StrandRow


class Jacking(NamedTuple):
    """For one strand of a row. The elongation is over the whole bed, from no force, before the wedges seat."""

    row: StrandRow
    stress: float
    force: float
    elongation: float


def jacking_of(prestress: Prestress) -> list[Jacking]:
    readings = []
    for row in prestress.rows:
        stress = prestress.jack_stress(row)
        force = jack_force(stress, row.strand_area)
        stretch = elongation(force, 0, prestress.bed_length_mm, row.strand_area, prestress.modulus_mpa)
        readings.append(Jacking(row, stress, force, stretch))
    return readings
