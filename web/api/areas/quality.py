"""Where non-conformities come from, and first-pass yield."""

from datetime import date
from typing import Annotated

from pydantic import Field

from precast.plant.quality_figures import Source, first_pass_yield, pareto, period_from
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project

from ...access import OFFICE
from ..inputs import Day, Id
from ..listing import Listing
from ..resources import Resource
from ..routing import Area

routes = Area("Quality figures")

Since = Annotated[Day | None, Field(description="Thirteen weeks ago, unless given.")]


class RankItem(Resource):
    name: Annotated[str | None, Field(description="Null where the record names no mould or mix.")]
    faults: int


class YieldItem(Resource):
    monday: date
    cast: int
    faultless: Annotated[int, Field(description="Those that have never had a non-conformity.")]


@routes.get("/quality/faults", *OFFICE)
def list_faults(
    tx: Transaction, by: Source = Source.CAUSE, project_id: Id | None = None, since: Since = None
) -> Listing[RankItem]:
    """Count the non-conformities by cause, mould or mix, commonest first"""
    return Listing(pareto(tx, by, tx.get(Project, project_id) if project_id else None, period_from(tx, since)))


@routes.get("/quality/yield", *OFFICE)
def list_yield(tx: Transaction, project_id: Id | None = None, since: Since = None) -> Listing[YieldItem]:
    """List the first-pass yield, by week of casting"""
    return Listing(first_pass_yield(tx, tx.get(Project, project_id) if project_id else None, period_from(tx, since)))
