"""The demo's made-up crane, and a plan for what is left of the shed."""

from datetime import timedelta

from precast.calc.units import M
from precast.demo.layout import SPAN
from precast.demo.people import ENGINEER
from precast.language import speaking
from precast.planning.erection.cranes import Crane
from precast.planning.erection.planner import plan
from precast.planning.erection.problem import ForbiddenArea, Method
from precast.plant.erection.cranes import add_made_up_crane, describe_crane
from precast.plant.erection.proposals import adopt
from precast.plant.erection.setup import Arrangements, save_arrangements, save_method
from precast.plant.erection.worksite import Worksite
from precast.plant.transaction import Plant
from precast.store.models.projects import Project

NOTICE, INSPECTION_LASTS = timedelta(days=14), timedelta(days=730)
# The crew shares its crane with other trades, so the shed goes up over weeks and production has time to follow.
HOURS_A_DAY, MINUTES_A_LIFT = 4, 45
# A larger shed is kilometres long, and the demo should not wait for its hundreds of stations.
MOST_PIECES = 5000
AREAS = (
    ForbiddenArea(name="Rede elétrica", x1_mm=-40 * M, y1_mm=-9 * M, x2_mm=5000 * M, y2_mm=-9 * M, width_mm=8 * M),
    ForbiddenArea(name="Vizinho", x1_mm=-40 * M, y1_mm=2 * SPAN + 9 * M, x2_mm=45 * M, y2_mm=2 * SPAN + 60 * M),
)
ARRANGEMENTS = Arrangements(
    access="Entrada pelo portão leste. Rede elétrica aérea ao longo da divisa sul. (fictício)",
    joints="Pilares grauteados nos cálices; vigas sobre almofadas, com chumbadores grauteados. (fictício)",
    supports="Torres de escoramento junto aos apoios das vigas indicadas, até a cura da capa. (fictício)",
    topping="Capa do mezanino do eixo 1 para o eixo 4, depois de rejuntadas as lajes. (fictício)",
    safety="NR-18 e NR-35: área isolada sob a lança e linha de vida nas vigas. (fictício)",
    responsibilities="O cliente mantém os acessos e o solo; a fábrica responde pela montagem. (fictício)",
    hand_over="Por etapas, com termo de entrega assinado pelas duas partes. (fictício)",
    approval="AP-007 (fictício)",
)


def add_to(plant: Plant, project_id: int) -> None:
    with plant.writing(ENGINEER) as tx, speaking("pt_BR"):
        project, crane = tx.get(Project, project_id), add_made_up_crane(tx)
        inspected = {"maintenance": "Laudo 0000 (fictício)", "inspected_until": tx.today + INSPECTION_LASTS}
        describe_crane(tx, crane, Crane.read(crane.inputs).machine.changed(**inspected))
        method = Method(start=tx.today + NOTICE, day_hours=HOURS_A_DAY, lift_min=MINUTES_A_LIFT, forbidden=AREAS)
        save_method(tx, project, method, [crane])
        save_arrangements(tx, project, ARRANGEMENTS)
        if project.serials_issued > MOST_PIECES or any((site := Worksite(tx, project)).lacks):
            return
        if (proposal := plan(site.job(), tactics=2)).lifts:
            adopt(tx, project, proposal)
