"""The example house, kept with the demo's project as a building cast in place."""

from precast.demo.people import ENGINEER
from precast.exchange.house import example_house
from precast.plant.houses import add_house
from precast.plant.transaction import Plant
from precast.store.models.projects import Project


def add_to(plant: Plant, project_id: int) -> None:
    with plant.writing(ENGINEER) as tx:
        add_house(tx, tx.get(Project, project_id), example_house())
