"""The plant's name, logo and engineering settings."""

from sqlalchemy import select

from precast.calc.text import Text
from precast.design.settings import DesignSettings
from precast.plant.attachments import attach, attachments_of, content_of
from precast.plant.files import File
from precast.plant.profile import PlantProfile
from precast.plant.transaction import Transaction
from precast.store.models.projects import Project, Setting
from precast.workflow import Role


def save_profile(tx: Transaction, profile: PlantProfile, logo: File | None = None) -> None:
    tx.require(Role.ADMIN)
    tx.save_setting("plant", profile)
    if logo and (owner := _profile_row(tx)):
        from precast.plant.logo import as_logo

        attach(tx, owner, File("logo.png", as_logo(logo)))
    tx.record("plant.described", Text("The plant's details were changed"))


def logo_of(tx: Transaction) -> bytes | None:
    logos = attachments_of(tx, owner) if (owner := _profile_row(tx)) else []
    return content_of(tx, logos[-1]) if logos else None


def design_settings(tx: Transaction, project: Project | None = None) -> DesignSettings:
    """The plant's, with the project's fire rating if it states one."""
    settings = tx.setting("design", DesignSettings)
    rating = project.fire_rating_min if project else None
    return settings.changed(fire_rating_min=rating) if rating else settings


def save_design_settings(tx: Transaction, settings: DesignSettings) -> None:
    """Revisions that exist keep the settings that they were checked with."""
    tx.require(Role.ENGINEER)
    tx.save_setting("design", settings)
    tx.record("plant.design_settings_changed", Text("The design settings were changed"))


def _profile_row(tx: Transaction) -> Setting | None:
    return tx.db.scalar(select(Setting).filter_by(key="plant"))
