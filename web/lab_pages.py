"""What the laboratory's pages share."""

from collections.abc import Mapping
from typing import TypeVar

from flask import request

from precast.calc.errors import BadInput
from precast.calc.schema import Schema
from precast.plant.lab.instruments import instrument_used
from precast.plant.transaction import Transaction
from precast.store.models.lab_instruments import Instrument, InstrumentKind

from . import typed
from .refusals import rejection
from .schema_forms.form import SchemaForm

S = TypeVar("S", bound=Schema)


def form_for(schema: type[S], given: S | Mapping[str, object] | None = None) -> SchemaForm[S]:
    """As it was typed, if it is the form that was just turned down."""
    rejected = rejection()
    if rejected and not rejected.typed.keys().isdisjoint(schema.model_fields):
        return SchemaForm.posted(schema, rejected.typed)
    return SchemaForm(schema, given)


def posted(schema: type[S]) -> S:
    form = SchemaForm.posted(schema, request.form)
    if (value := form.read()) is None:
        raise BadInput(*(fault.text for fault in form.faults))
    return value


def chosen_instrument(tx: Transaction, kind: InstrumentKind) -> Instrument | None:
    return instrument_used(tx, typed.text("instrument"), kind)


def listed_serials() -> list[str]:
    """Those that were ticked, and those typed or scanned into the field `serials`."""
    return [*typed.serials(), *typed.text("serials").replace(",", " ").replace(";", " ").split()]
