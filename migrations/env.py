"""Runs the migrations on the connection that precast has opened, inside its transaction."""

from alembic import context

from precast.store.base import Base

context.configure(
    connection=context.config.attributes["connection"], target_metadata=Base.metadata, render_as_batch=True
)
with context.begin_transaction():
    context.run_migrations()
