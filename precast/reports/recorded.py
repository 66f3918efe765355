"""Documents of stored revisions, under the plant's own letterhead."""

from precast.plant.settings import logo_of
from precast.plant.transaction import Transaction
from precast.reports.letterhead import Letterhead
from precast.store.models.projects import Project


def letterhead_of(tx: Transaction, project: Project | None = None) -> Letterhead:
    """A project's own engineer comes with their own CREA number; otherwise the plant's signs."""
    plant = tx.profile
    signer = project if project and project.engineer else plant
    art = (project.art if project else None) or signer.art
    return Letterhead(plant.name, logo_of(tx), signer.engineer, signer.crea, art, project.name if project else None)
