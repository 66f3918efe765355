"""The demo plant's made-up vehicles, its loads to the end of the job, and one truck on the road."""

from precast.demo.people import INSPECTOR, PLANNER
from precast.language import speaking
from precast.plant.checklists import inspect
from precast.plant.loads.dispatch import Dispatch
from precast.plant.loads.planning import adopt, propose
from precast.plant.loads.shipping import Papers, ship_load
from precast.plant.loads.vehicles import add_example_vehicles
from precast.plant.transaction import Plant
from precast.store.models.projects import Project
from precast.workflow import Stage

PAPERS = Papers(invoice="000.000.001 (fictícia)", carrier="Transportadora fictícia", plate="AAA0A00")


def add_to(plant: Plant, project_id: int) -> None:
    with plant.writing(PLANNER) as tx, speaking("pt_BR"):
        add_example_vehicles(tx)
        project = tx.get(Project, project_id)
        adopt(tx, project, propose(tx, project))
    with plant.writing(INSPECTOR) as tx:
        dispatch = Dispatch(tx, tx.get(Project, project_id))
        for load in dispatch.open[:1]:
            if not any(map(dispatch.consignment.immaturity, load.pieces)):
                inspect(tx, Stage.TRANSPORT, [piece.serial for piece in load.pieces])
                ship_load(tx, load.row, PAPERS)
