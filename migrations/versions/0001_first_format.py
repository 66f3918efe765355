"""The first format."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "background_job",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("order", sa.JSON(), nullable=False),
        sa.Column("state", sa.String(40), nullable=False),
        sa.Column("progress", sa.Double(), nullable=False),
        sa.Column("words", sa.JSON(), nullable=True),
        sa.Column("result", sa.JSON(), nullable=True),
        sa.Column("started_at", sa.DateTime(), nullable=False),
        sa.Column("heard_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_background_job")),
    )
    op.create_index(op.f("ix_background_job_kind"), "background_job", ["kind"], unique=False)
    op.create_table(
        "calendar_day",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("day", sa.Date(), nullable=False),
        sa.Column("worked", sa.Boolean(), nullable=False),
        sa.Column("reason", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_calendar_day")),
        sa.UniqueConstraint("day", name=op.f("uq_calendar_day_day")),
    )
    op.create_table(
        "casting_line",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("length", sa.Double(), nullable=False),
        sa.Column("max_pieces", sa.Integer(), nullable=True),
        sa.Column("changeover_days", sa.Integer(), nullable=False),
        sa.Column("kinds", sa.JSON(), nullable=False),
        sa.Column("families", sa.JSON(), nullable=False),
        sa.Column("in_use", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_casting_line")),
        sa.UniqueConstraint("name", name=op.f("uq_casting_line_name")),
    )
    op.create_table(
        "checklist_item",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("stage", sa.String(40), nullable=False),
        sa.Column("words", sa.String(), nullable=False),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_checklist_item")),
    )
    op.create_table(
        "content",
        sa.Column("sha256", sa.String(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.PrimaryKeyConstraint("sha256", name=op.f("pk_content")),
    )
    op.create_table(
        "crane",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_crane")),
        sa.UniqueConstraint("name", name=op.f("uq_crane_name")),
    )
    op.create_table(
        "delivery",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("material", sa.String(40), nullable=False),
        sa.Column("supplier", sa.String(), nullable=False),
        sa.Column("batch", sa.String(), nullable=False),
        sa.Column("description", sa.String(), nullable=True),
        sa.Column("invoice", sa.String(), nullable=True),
        sa.Column("certificate", sa.String(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.Column("answers", sa.JSON(), nullable=True),
        sa.Column("accepted", sa.Boolean(), nullable=True),
        sa.Column("inspected_by", sa.String(), nullable=True),
        sa.Column("inspected_at", sa.DateTime(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_delivery")),
    )
    op.create_table(
        "event",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("summary", sa.JSON(), nullable=False),
        sa.Column("details", sa.JSON(), nullable=False),
        sa.Column("actor", sa.String(), nullable=False),
        sa.Column("channel", sa.String(40), nullable=False),
        sa.Column("happened_at", sa.DateTime(), nullable=False),
        sa.Column("recorded_at", sa.DateTime(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=True),
        sa.Column("corrects_id", sa.Integer(), nullable=True),
        sa.Column("changes", sa.String(), nullable=False),
        sa.Column("hash", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_event")),
    )
    op.create_index(op.f("ix_event_actor_id"), "event", ["actor", "id"], unique=False)
    op.create_index(
        "ix_event_corrections",
        "event",
        ["id"],
        unique=False,
        sqlite_where=sa.text("corrects_id IS NOT NULL"),
        postgresql_where=sa.text("corrects_id IS NOT NULL"),
    )
    op.create_index(op.f("ix_event_kind"), "event", ["kind"], unique=False)
    op.create_index(
        "ix_event_late",
        "event",
        ["id"],
        unique=False,
        sqlite_where=sa.text("julianday(recorded_at) - julianday(happened_at) > 1"),
        postgresql_where=sa.text("recorded_at - happened_at > interval '1 day'"),
    )
    op.create_index(op.f("ix_event_project_id_id"), "event", ["project_id", "id"], unique=False)
    op.create_table(
        "failed_sign_in",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_failed_sign_in")),
    )
    op.create_index(op.f("ix_failed_sign_in_name"), "failed_sign_in", ["name"], unique=False)
    op.create_table(
        "family_rules",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("gap", sa.Double(), nullable=False),
        sa.Column("cycle_days", sa.Integer(), nullable=False),
        sa.Column("cure_days", sa.Integer(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_family_rules")),
        sa.UniqueConstraint("key", name=op.f("uq_family_rules_key")),
    )
    op.create_table(
        "instrument",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("kind", sa.String(40), nullable=False),
        sa.Column("retired", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_instrument")),
        sa.UniqueConstraint("name", name=op.f("uq_instrument_name")),
    )
    op.create_table(
        "mix",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("fck", sa.Double(), nullable=False),
        sa.Column("cement", sa.String(40), nullable=False),
        sa.Column("water_cement", sa.Double(), nullable=True),
        sa.Column("condition", sa.String(40), nullable=False),
        sa.Column("consistency", sa.String(40), nullable=False),
        sa.Column("target", sa.Double(), nullable=True),
        sa.Column("tolerance", sa.Double(), nullable=False),
        sa.Column("recipe", sa.String(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_mix")),
        sa.UniqueConstraint("name", name=op.f("uq_mix_name")),
    )
    op.create_table(
        "pending_upload",
        sa.Column("token", sa.String(), nullable=False),
        sa.Column("uploader", sa.String(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("data", sa.LargeBinary(), nullable=False),
        sa.Column("uploaded_at", sa.DateTime(), nullable=False),
        sa.PrimaryKeyConstraint("token", name=op.f("pk_pending_upload")),
    )
    op.create_table(
        "plant_user",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("roles", sa.JSON(), nullable=False),
        sa.Column("project_ids", sa.JSON(), nullable=False),
        sa.Column("disabled", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_plant_user")),
        sa.UniqueConstraint("name", name=op.f("uq_plant_user_name")),
    )
    op.create_table(
        "project",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("code", sa.String(), nullable=False),
        sa.Column("serials_issued", sa.Integer(), nullable=False),
        sa.Column("client", sa.String(), nullable=True),
        sa.Column("address", sa.String(), nullable=True),
        sa.Column("engineer", sa.String(), nullable=True),
        sa.Column("crea", sa.String(), nullable=True),
        sa.Column("art", sa.String(), nullable=True),
        sa.Column("erection_engineer", sa.String(), nullable=True),
        sa.Column("structure_length", sa.Double(), nullable=True),
        sa.Column("fire_rating_min", sa.Double(), nullable=True),
        sa.Column("tolerances", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_project")),
        sa.UniqueConstraint("code", name=op.f("uq_project_code")),
        sa.UniqueConstraint("name", name=op.f("uq_project_name")),
    )
    op.create_table(
        "revision_check",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("revision_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("title", sa.JSON(), nullable=False),
        sa.Column("clause", sa.String(), nullable=False),
        sa.Column("phase", sa.String(40), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("demand", sa.Double(), nullable=True),
        sa.Column("limit", sa.Double(), nullable=True),
        sa.Column("unit", sa.String(), nullable=False),
        sa.Column("utilisation", sa.Double(), nullable=True),
        sa.Column("detailing", sa.Boolean(), nullable=False),
        sa.Column("missing", sa.JSON(), nullable=True),
        sa.Column("advice", sa.JSON(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_revision_check")),
    )
    op.create_index(op.f("ix_revision_check_revision_id"), "revision_check", ["revision_id"], unique=False)
    op.create_table(
        "secret",
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("value", sa.String(), nullable=False),
        sa.PrimaryKeyConstraint("name", name=op.f("pk_secret")),
    )
    op.create_table(
        "sent_entry",
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.PrimaryKeyConstraint("key", name=op.f("pk_sent_entry")),
    )
    op.create_table(
        "setting",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("value", sa.JSON(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_setting")),
        sa.UniqueConstraint("key", name=op.f("uq_setting_key")),
    )
    op.create_table(
        "vehicle",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("in_use", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_vehicle")),
        sa.UniqueConstraint("name", name=op.f("uq_vehicle_name")),
    )
    op.create_table(
        "api_token",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("user_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("roles", sa.JSON(), nullable=False),
        sa.Column("sha256", sa.String(), nullable=False),
        sa.Column("issued_by", sa.String(), nullable=False),
        sa.Column("issued_at", sa.DateTime(), nullable=False),
        sa.Column("valid_until", sa.Date(), nullable=True),
        sa.Column("revoked_at", sa.DateTime(), nullable=True),
        sa.ForeignKeyConstraint(["user_id"], ["plant_user.id"], name=op.f("fk_api_token_user_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_api_token")),
        sa.UniqueConstraint("sha256", name=op.f("uq_api_token_sha256")),
    )
    op.create_index(op.f("ix_api_token_user_id"), "api_token", ["user_id"], unique=False)
    op.create_table(
        "attachment",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("owner", sa.String(), nullable=False),
        sa.Column("owner_id", sa.Integer(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=True),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("size", sa.Integer(), nullable=False),
        sa.Column("sha256", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_attachment_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_attachment")),
    )
    op.create_index(op.f("ix_attachment_owner_owner_id"), "attachment", ["owner", "owner_id"], unique=False)
    op.create_index(op.f("ix_attachment_project_id"), "attachment", ["project_id"], unique=False)
    op.create_table(
        "calibration",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("instrument_id", sa.Integer(), nullable=False),
        sa.Column("done_on", sa.Date(), nullable=False),
        sa.Column("valid_until", sa.Date(), nullable=False),
        sa.Column("certificate", sa.String(), nullable=True),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.Column("withdrawn", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["instrument_id"], ["instrument.id"], name=op.f("fk_calibration_instrument_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_calibration")),
    )
    op.create_index(op.f("ix_calibration_instrument_id"), "calibration", ["instrument_id"], unique=False)
    op.create_table(
        "control_point",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("x", sa.Double(), nullable=False),
        sa.Column("y", sa.Double(), nullable=False),
        sa.Column("z", sa.Double(), nullable=True),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_control_point_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_control_point")),
    )
    op.create_index(op.f("ix_control_point_project_id"), "control_point", ["project_id"], unique=False)
    op.create_table(
        "credential",
        sa.Column("user_id", sa.Integer(), nullable=False),
        sa.Column("password_hash", sa.String(), nullable=False),
        sa.Column("stamp", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["user_id"], ["plant_user.id"], name=op.f("fk_credential_user_id")),
        sa.PrimaryKeyConstraint("user_id", name=op.f("pk_credential")),
        sa.UniqueConstraint("stamp", name=op.f("uq_credential_stamp")),
    )
    op.create_table(
        "erection_plan",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("outline", sa.JSON(), nullable=False),
        sa.Column("basis", sa.String(), nullable=False),
        sa.Column("adopted_by", sa.String(), nullable=False),
        sa.Column("adopted_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_erection_plan_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_erection_plan")),
        sa.UniqueConstraint("project_id", name=op.f("uq_erection_plan_project_id")),
    )
    op.create_table(
        "erection_setup",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("crane_ids", sa.JSON(), nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("arrangements", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_erection_setup_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_erection_setup")),
        sa.UniqueConstraint("project_id", name=op.f("uq_erection_setup_project_id")),
    )
    op.create_table(
        "frame",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("mark_inputs", sa.JSON(), nullable=False),
        sa.Column("settings_inputs", sa.JSON(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("gamma_z", sa.Double(), nullable=True),
        sa.Column("gives", sa.JSON(), nullable=True),
        sa.Column("sent", sa.JSON(), nullable=False),
        sa.Column("saved_by", sa.String(), nullable=False),
        sa.Column("saved_at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_frame_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_frame")),
        sa.UniqueConstraint("project_id", "name", name=op.f("uq_frame_project_id_name")),
    )
    op.create_table(
        "grid",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_grid_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_grid")),
        sa.UniqueConstraint("project_id", name=op.f("uq_grid_project_id")),
    )
    op.create_index(op.f("ix_grid_project_id"), "grid", ["project_id"], unique=False)
    op.create_table(
        "grout_test",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("batch", sa.String(), nullable=False),
        sa.Column("results", sa.JSON(), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_grout_test_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_grout_test")),
    )
    op.create_index(op.f("ix_grout_test_project_id"), "grout_test", ["project_id"], unique=False)
    op.create_table(
        "hand_over",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("received_by", sa.String(), nullable=False),
        sa.Column("note", sa.String(), nullable=True),
        sa.Column("piece_ids", sa.JSON(), nullable=False),
        sa.Column("outstanding", sa.Integer(), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_hand_over_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_hand_over")),
    )
    op.create_index(op.f("ix_hand_over_project_id"), "hand_over", ["project_id"], unique=False)
    op.create_table(
        "house",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("changed_by", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_house_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_house")),
        sa.UniqueConstraint("project_id", "name", name=op.f("uq_house_project_id_name")),
    )
    op.create_table(
        "load",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("vehicle_id", sa.Integer(), nullable=False),
        sa.Column("due", sa.Date(), nullable=True),
        sa.Column("pinned", sa.Boolean(), nullable=False),
        sa.Column("invoice", sa.String(), nullable=True),
        sa.Column("permit", sa.String(), nullable=True),
        sa.Column("carrier", sa.String(), nullable=True),
        sa.Column("driver", sa.String(), nullable=True),
        sa.Column("plate", sa.String(), nullable=True),
        sa.Column("shipped_by", sa.String(), nullable=True),
        sa.Column("shipped_at", sa.DateTime(), nullable=True),
        sa.Column("as_shipped", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_load_project_id")),
        sa.ForeignKeyConstraint(["vehicle_id"], ["vehicle.id"], name=op.f("fk_load_vehicle_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_load")),
        sa.UniqueConstraint("project_id", "number", name=op.f("uq_load_project_id_number")),
    )
    op.create_index(op.f("ix_load_vehicle_id"), "load", ["vehicle_id"], unique=False)
    op.create_table(
        "log_note",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("day", sa.Date(), nullable=False),
        sa.Column("weather", sa.String(), nullable=True),
        sa.Column("crew", sa.Integer(), nullable=True),
        sa.Column("equipment", sa.String(), nullable=True),
        sa.Column("note", sa.String(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_log_note_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_log_note")),
    )
    op.create_index(op.f("ix_log_note_project_id"), "log_note", ["project_id"], unique=False)
    op.create_table(
        "lot",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("estimate", sa.Double(), nullable=True),
        sa.Column("mix_id", sa.Integer(), nullable=True),
        sa.Column("one_bed", sa.Boolean(), nullable=False),
        sa.Column("every_batch", sa.Boolean(), nullable=False),
        sa.Column("cored", sa.Double(), nullable=True),
        sa.Column("settled_for", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(["mix_id"], ["mix.id"], name=op.f("fk_lot_mix_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_lot")),
        sa.UniqueConstraint("name", name=op.f("uq_lot_name")),
    )
    op.create_index(op.f("ix_lot_mix_id"), "lot", ["mix_id"], unique=False)
    op.create_index(op.f("ix_lot_status"), "lot", ["status"], unique=False)
    op.create_table(
        "mark",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("origin", sa.String(40), nullable=False),
        sa.Column("revision_number", sa.Integer(), nullable=False),
        sa.Column("quantity", sa.Integer(), nullable=False),
        sa.Column("due", sa.Date(), nullable=True),
        sa.Column("other_columns", sa.JSON(), nullable=False),
        sa.Column("modelled", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_mark_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_mark")),
        sa.UniqueConstraint("project_id", "name", name=op.f("uq_mark_project_id_name")),
    )
    op.create_table(
        "pour",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("line_id", sa.Integer(), nullable=False),
        sa.Column("day", sa.Date(), nullable=False),
        sa.Column("pinned", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["line_id"], ["casting_line.id"], name=op.f("fk_pour_line_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_pour")),
    )
    op.create_index(op.f("ix_pour_day"), "pour", ["day"], unique=False)
    op.create_index(op.f("ix_pour_line_id"), "pour", ["line_id"], unique=False)
    op.create_table(
        "site_rules",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_site_rules_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_site_rules")),
        sa.UniqueConstraint("project_id", name=op.f("uq_site_rules_project_id")),
    )
    op.create_index(op.f("ix_site_rules_project_id"), "site_rules", ["project_id"], unique=False)
    op.create_table(
        "survey",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("file_name", sa.String(), nullable=False),
        sa.Column("sha256", sa.String(), nullable=False),
        sa.Column("points", sa.Integer(), nullable=False),
        sa.Column("residuals", sa.JSON(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_survey_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_survey")),
    )
    op.create_index(op.f("ix_survey_project_id"), "survey", ["project_id"], unique=False)
    op.create_table(
        "tensioning",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("bed", sa.String(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("instrument_id", sa.Integer(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.Column("withdrawn", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["instrument_id"], ["instrument.id"], name=op.f("fk_tensioning_instrument_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_tensioning")),
    )
    op.create_index(op.f("ix_tensioning_instrument_id"), "tensioning", ["instrument_id"], unique=False)
    op.create_table(
        "answered_request",
        sa.Column("token_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.Column("fingerprint", sa.String(), nullable=False),
        sa.Column("answer", sa.LargeBinary(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.ForeignKeyConstraint(["token_id"], ["api_token.id"], name=op.f("fk_answered_request_token_id")),
        sa.PrimaryKeyConstraint("token_id", "key", name=op.f("pk_answered_request")),
    )
    op.create_index(op.f("ix_answered_request_at"), "answered_request", ["at"], unique=False)
    op.create_table(
        "curing_log",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("cement", sa.String(40), nullable=True),
        sa.Column("peak", sa.Double(), nullable=False),
        sa.Column("readings", sa.JSON(), nullable=False),
        sa.Column("bed", sa.String(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("instrument_id", sa.Integer(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.Column("withdrawn", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["instrument_id"], ["instrument.id"], name=op.f("fk_curing_log_instrument_id")),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name=op.f("fk_curing_log_lot_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_curing_log")),
    )
    op.create_index(op.f("ix_curing_log_instrument_id"), "curing_log", ["instrument_id"], unique=False)
    op.create_index(op.f("ix_curing_log_lot_id"), "curing_log", ["lot_id"], unique=False)
    op.create_table(
        "lot_event",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name=op.f("fk_lot_event_lot_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_lot_event")),
    )
    op.create_index(op.f("ix_lot_event_lot_id"), "lot_event", ["lot_id"], unique=False)
    op.create_table(
        "lot_settlement",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("basis", sa.String(40), nullable=False),
        sa.Column("cores", sa.JSON(), nullable=True),
        sa.Column("strength", sa.Double(), nullable=False),
        sa.Column("reference", sa.String(), nullable=False),
        sa.Column("marks", sa.JSON(), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.Column("withdrawn", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name=op.f("fk_lot_settlement_lot_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_lot_settlement")),
    )
    op.create_index(op.f("ix_lot_settlement_lot_id"), "lot_settlement", ["lot_id"], unique=False)
    op.create_table(
        "mark_family",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("mark_id", sa.Integer(), nullable=False),
        sa.Column("key", sa.String(), nullable=False),
        sa.ForeignKeyConstraint(["mark_id"], ["mark.id"], name=op.f("fk_mark_family_mark_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_mark_family")),
        sa.UniqueConstraint("mark_id", name=op.f("uq_mark_family_mark_id")),
    )
    op.create_table(
        "position",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("mark_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.String(), nullable=False),
        sa.Column("storey", sa.String(), nullable=True),
        sa.Column("guid", sa.String(), nullable=True),
        sa.Column("x", sa.Double(), nullable=False),
        sa.Column("y", sa.Double(), nullable=False),
        sa.Column("z", sa.Double(), nullable=False),
        sa.Column("length", sa.Double(), nullable=False),
        sa.Column("width", sa.Double(), nullable=False),
        sa.Column("depth", sa.Double(), nullable=False),
        sa.Column("axes", sa.JSON(), nullable=False),
        sa.Column("removed", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["mark_id"], ["mark.id"], name=op.f("fk_position_mark_id")),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_position_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_position")),
    )
    op.create_index(op.f("ix_position_mark_id"), "position", ["mark_id"], unique=False)
    op.create_index(op.f("ix_position_project_id"), "position", ["project_id"], unique=False)
    op.create_table(
        "revision",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("mark_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("kind", sa.String(40), nullable=False),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("settings_inputs", sa.JSON(), nullable=False),
        sa.Column("carried_inputs", sa.JSON(), nullable=False),
        sa.Column("editions", sa.JSON(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("utilisation", sa.Double(), nullable=True),
        sa.Column("volume", sa.Double(), nullable=True),
        sa.Column("weight", sa.Double(), nullable=True),
        sa.Column("designer", sa.String(), nullable=True),
        sa.Column("designers", sa.JSON(), nullable=False),
        sa.Column("reason", sa.JSON(), nullable=False),
        sa.Column("created_by", sa.String(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("released_by", sa.String(), nullable=True),
        sa.Column("released_at", sa.DateTime(), nullable=True),
        sa.Column("verified_elsewhere", sa.String(), nullable=True),
        sa.Column("approval", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["mark_id"], ["mark.id"], name=op.f("fk_revision_mark_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_revision")),
        sa.UniqueConstraint("mark_id", "number", name=op.f("uq_revision_mark_id_number")),
    )
    op.create_index(
        "ix_revision_on_a_document",
        "revision",
        ["id"],
        unique=False,
        sqlite_where=sa.text("verified_elsewhere IS NOT NULL OR approval IS NOT NULL"),
        postgresql_where=sa.text("verified_elsewhere IS NOT NULL OR approval IS NOT NULL"),
    )
    op.create_table(
        "sample",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("batch", sa.String(), nullable=True),
        sa.Column("slump", sa.Double(), nullable=True),
        sa.Column("spread", sa.Double(), nullable=True),
        sa.Column("j_ring", sa.Double(), nullable=True),
        sa.Column("cast_on", sa.Date(), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name=op.f("fk_sample_lot_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_sample")),
        sa.UniqueConstraint("lot_id", "number", name=op.f("uq_sample_lot_id_number")),
    )
    op.create_table(
        "strength_test",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("lot_id", sa.Integer(), nullable=False),
        sa.Column("purpose", sa.String(40), nullable=False),
        sa.Column("results", sa.JSON(), nullable=False),
        sa.Column("cast_on", sa.Date(), nullable=True),
        sa.Column("age", sa.Double(), nullable=True),
        sa.Column("instrument_id", sa.Integer(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.Column("correction", sa.String(), nullable=True),
        sa.ForeignKeyConstraint(["instrument_id"], ["instrument.id"], name=op.f("fk_strength_test_instrument_id")),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name=op.f("fk_strength_test_lot_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_strength_test")),
    )
    op.create_index(op.f("ix_strength_test_instrument_id"), "strength_test", ["instrument_id"], unique=False)
    op.create_index(op.f("ix_strength_test_lot_id"), "strength_test", ["lot_id"], unique=False)
    op.create_table(
        "bearing_pad",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("end", sa.String(), nullable=False),
        sa.Column("support", sa.String(), nullable=True),
        sa.Column("a", sa.Double(), nullable=False),
        sa.Column("b", sa.Double(), nullable=False),
        sa.Column("thickness", sa.Double(), nullable=False),
        sa.Column("layers", sa.Integer(), nullable=False),
        sa.Column("shape_factor", sa.Double(), nullable=False),
        sa.Column("pressure", sa.Double(), nullable=True),
        sa.Column("revision_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["revision_id"], ["revision.id"], name=op.f("fk_bearing_pad_revision_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_bearing_pad")),
    )
    op.create_index(op.f("ix_bearing_pad_revision_id"), "bearing_pad", ["revision_id"], unique=False)
    op.create_table(
        "connection",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("end", sa.String(), nullable=False),
        sa.Column("support", sa.String(), nullable=True),
        sa.Column("typology", sa.Integer(), nullable=False),
        sa.Column("secant_stiffness", sa.Double(), nullable=True),
        sa.Column("fixity", sa.Double(), nullable=True),
        sa.Column("classification", sa.String(), nullable=True),
        sa.Column("moment_limit", sa.Double(), nullable=True),
        sa.Column("revision_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["revision_id"], ["revision.id"], name=op.f("fk_connection_revision_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_connection")),
    )
    op.create_index(op.f("ix_connection_revision_id"), "connection", ["revision_id"], unique=False)
    op.create_table(
        "deflection_limit",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("phase", sa.String(40), nullable=False),
        sa.Column("stage", sa.String(), nullable=False),
        sa.Column("limit", sa.Double(), nullable=False),
        sa.Column("deflection", sa.Double(), nullable=True),
        sa.Column("revision_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["revision_id"], ["revision.id"], name=op.f("fk_deflection_limit_revision_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_deflection_limit")),
    )
    op.create_index(op.f("ix_deflection_limit_revision_id"), "deflection_limit", ["revision_id"], unique=False)
    op.create_table(
        "foundation",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("position_id", sa.Integer(), nullable=False),
        sa.Column("dx", sa.Double(), nullable=False),
        sa.Column("dy", sa.Double(), nullable=False),
        sa.Column("dz", sa.Double(), nullable=True),
        sa.Column("embedment", sa.Double(), nullable=True),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("remark", sa.JSON(), nullable=True),
        sa.Column("accepted_by", sa.String(), nullable=True),
        sa.Column("accepted_at", sa.DateTime(), nullable=True),
        sa.Column("approval", sa.String(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["position_id"], ["position.id"], name=op.f("fk_foundation_position_id")),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_foundation_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_foundation")),
    )
    op.create_index(op.f("ix_foundation_accepted_at"), "foundation", ["accepted_at"], unique=False)
    op.create_index(op.f("ix_foundation_position_id"), "foundation", ["position_id"], unique=False)
    op.create_index(op.f("ix_foundation_project_id"), "foundation", ["project_id"], unique=False)
    op.create_table(
        "lifting_insert",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("phase", sa.String(40), nullable=False),
        sa.Column("position", sa.Double(), nullable=False),
        sa.Column("device", sa.String(), nullable=False),
        sa.Column("beta_a", sa.Double(), nullable=False),
        sa.Column("design_force", sa.Double(), nullable=False),
        sa.Column("resistance", sa.Double(), nullable=True),
        sa.Column("revision_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["revision_id"], ["revision.id"], name=op.f("fk_lifting_insert_revision_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_lifting_insert")),
    )
    op.create_index(op.f("ix_lifting_insert_revision_id"), "lifting_insert", ["revision_id"], unique=False)
    op.create_table(
        "piece",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("serial", sa.String(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("mark_id", sa.Integer(), nullable=False),
        sa.Column("revision_id", sa.Integer(), nullable=False),
        sa.Column("state", sa.String(40), nullable=False),
        sa.Column("on_hold", sa.Boolean(), nullable=False),
        sa.Column("quarantined", sa.Boolean(), nullable=False),
        sa.Column("superseded", sa.Boolean(), nullable=False),
        sa.Column("taken_over", sa.Boolean(), nullable=False),
        sa.Column("former_serial", sa.String(), nullable=True),
        sa.Column("due", sa.Date(), nullable=True),
        sa.Column("cast_on", sa.Date(), nullable=True),
        sa.Column("mould", sa.String(), nullable=True),
        sa.Column("lot_id", sa.Integer(), nullable=True),
        sa.Column("position_id", sa.Integer(), nullable=True),
        sa.Column("replaces_id", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name=op.f("fk_piece_lot_id")),
        sa.ForeignKeyConstraint(["mark_id"], ["mark.id"], name=op.f("fk_piece_mark_id")),
        sa.ForeignKeyConstraint(["position_id"], ["position.id"], name=op.f("fk_piece_position_id")),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_piece_project_id")),
        sa.ForeignKeyConstraint(["replaces_id"], ["piece.id"], name=op.f("fk_piece_replaces_id")),
        sa.ForeignKeyConstraint(["revision_id"], ["revision.id"], name=op.f("fk_piece_revision_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_piece")),
        sa.UniqueConstraint("position_id", name=op.f("uq_piece_position_id")),
        sa.UniqueConstraint("serial", name=op.f("uq_piece_serial")),
    )
    op.create_index(op.f("ix_piece_cast_on"), "piece", ["cast_on"], unique=False)
    op.create_index(op.f("ix_piece_lot_id"), "piece", ["lot_id"], unique=False)
    op.create_index(op.f("ix_piece_mark_id"), "piece", ["mark_id"], unique=False)
    op.create_index(
        "ix_piece_on_hold",
        "piece",
        ["id"],
        unique=False,
        sqlite_where=sa.text("on_hold = 1"),
        postgresql_where=sa.text("on_hold"),
    )
    op.create_index(op.f("ix_piece_project_id_state"), "piece", ["project_id", "state"], unique=False)
    op.create_index(op.f("ix_piece_replaces_id"), "piece", ["replaces_id"], unique=False)
    op.create_index(op.f("ix_piece_revision_id"), "piece", ["revision_id"], unique=False)
    op.create_index(op.f("ix_piece_state_project_id"), "piece", ["state", "project_id"], unique=False)
    op.create_index(
        "ix_piece_superseded",
        "piece",
        ["id"],
        unique=False,
        sqlite_where=sa.text("superseded = 1"),
        postgresql_where=sa.text("superseded"),
    )
    op.create_index(
        "ix_piece_taken_over",
        "piece",
        ["id"],
        unique=False,
        sqlite_where=sa.text("taken_over = 1"),
        postgresql_where=sa.text("taken_over"),
    )
    op.create_table(
        "planned_lift",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("position_id", sa.Integer(), nullable=False),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("day", sa.Date(), nullable=False),
        sa.Column("stage", sa.Integer(), nullable=False),
        sa.Column("station", sa.Integer(), nullable=False),
        sa.Column("boom", sa.Double(), nullable=True),
        sa.Column("braced", sa.Boolean(), nullable=False),
        sa.Column("propped", sa.Boolean(), nullable=False),
        sa.Column("threaded", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["position_id"], ["position.id"], name=op.f("fk_planned_lift_position_id")),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_planned_lift_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_planned_lift")),
        sa.UniqueConstraint("position_id", name=op.f("uq_planned_lift_position_id")),
    )
    op.create_index(op.f("ix_planned_lift_project_id"), "planned_lift", ["project_id"], unique=False)
    op.create_table(
        "specimen",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("sample_id", sa.Integer(), nullable=False),
        sa.Column("age", sa.Double(), nullable=False),
        sa.Column("due_on", sa.Date(), nullable=False),
        sa.Column("strength", sa.Double(), nullable=True),
        sa.Column("discarded", sa.Boolean(), nullable=False),
        sa.Column("remark", sa.String(), nullable=True),
        sa.Column("instrument_id", sa.Integer(), nullable=True),
        sa.Column("by", sa.String(), nullable=True),
        sa.Column("broken_at", sa.DateTime(), nullable=True),
        sa.Column("event_id", sa.Integer(), nullable=True),
        sa.ForeignKeyConstraint(["instrument_id"], ["instrument.id"], name=op.f("fk_specimen_instrument_id")),
        sa.ForeignKeyConstraint(["sample_id"], ["sample.id"], name=op.f("fk_specimen_sample_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_specimen")),
    )
    op.create_index(op.f("ix_specimen_instrument_id"), "specimen", ["instrument_id"], unique=False)
    op.create_index(op.f("ix_specimen_sample_id"), "specimen", ["sample_id"], unique=False)
    op.create_index(op.f("ix_specimen_strength"), "specimen", ["strength"], unique=False)
    op.create_table(
        "support_edit",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.Column("position_id", sa.Integer(), nullable=False),
        sa.Column("support_id", sa.Integer(), nullable=False),
        sa.Column("bears", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["position_id"], ["position.id"], name=op.f("fk_support_edit_position_id")),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_support_edit_project_id")),
        sa.ForeignKeyConstraint(["support_id"], ["position.id"], name=op.f("fk_support_edit_support_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_support_edit")),
        sa.UniqueConstraint("position_id", "support_id", name=op.f("uq_support_edit_position_id_support_id")),
    )
    op.create_index(op.f("ix_support_edit_project_id"), "support_edit", ["project_id"], unique=False)
    op.create_table(
        "tolerance",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("measure", sa.String(), nullable=False),
        sa.Column("lower", sa.Double(), nullable=False),
        sa.Column("upper", sa.Double(), nullable=False),
        sa.Column("clause", sa.String(), nullable=False),
        sa.Column("revision_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["revision_id"], ["revision.id"], name=op.f("fk_tolerance_revision_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_tolerance")),
    )
    op.create_index(op.f("ix_tolerance_revision_id"), "tolerance", ["revision_id"], unique=False)
    op.create_table(
        "cured_piece",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("record_id", sa.Integer(), nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_cured_piece_piece_id")),
        sa.ForeignKeyConstraint(["record_id"], ["curing_log.id"], name=op.f("fk_cured_piece_record_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_cured_piece")),
    )
    op.create_index(op.f("ix_cured_piece_piece_id"), "cured_piece", ["piece_id"], unique=False)
    op.create_index(op.f("ix_cured_piece_record_id"), "cured_piece", ["record_id"], unique=False)
    op.create_table(
        "delivery_use",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("delivery_id", sa.Integer(), nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=True),
        sa.Column("lot_id", sa.Integer(), nullable=True),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["delivery_id"], ["delivery.id"], name=op.f("fk_delivery_use_delivery_id")),
        sa.ForeignKeyConstraint(["lot_id"], ["lot.id"], name=op.f("fk_delivery_use_lot_id")),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_delivery_use_piece_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_delivery_use")),
    )
    op.create_index(op.f("ix_delivery_use_delivery_id"), "delivery_use", ["delivery_id"], unique=False)
    op.create_index(op.f("ix_delivery_use_lot_id"), "delivery_use", ["lot_id"], unique=False)
    op.create_index(op.f("ix_delivery_use_piece_id"), "delivery_use", ["piece_id"], unique=False)
    op.create_table(
        "event_piece",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("event_id", sa.Integer(), nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_event_piece_piece_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_event_piece")),
    )
    op.create_index(op.f("ix_event_piece_event_id"), "event_piece", ["event_id"], unique=False)
    op.create_index(op.f("ix_event_piece_piece_id"), "event_piece", ["piece_id"], unique=False)
    op.create_table(
        "inspection",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("stage", sa.String(40), nullable=False),
        sa.Column("answers", sa.JSON(), nullable=False),
        sa.Column("passed", sa.Boolean(), nullable=False),
        sa.Column("note", sa.String(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("voided", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_inspection_piece_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_inspection")),
    )
    op.create_index(op.f("ix_inspection_piece_id"), "inspection", ["piece_id"], unique=False)
    op.create_table(
        "joint",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.String(40), nullable=False),
        sa.Column("spot", sa.String(), nullable=False),
        sa.Column("batch", sa.String(), nullable=True),
        sa.Column("inputs", sa.JSON(), nullable=False),
        sa.Column("description", sa.JSON(), nullable=False),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("voided", sa.Boolean(), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_joint_piece_id")),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_joint_project_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_joint")),
    )
    op.create_index(op.f("ix_joint_piece_id"), "joint", ["piece_id"], unique=False)
    op.create_index(op.f("ix_joint_project_id"), "joint", ["project_id"], unique=False)
    op.create_table(
        "load_piece",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("load_id", sa.Integer(), nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("turn", sa.Integer(), nullable=False),
        sa.Column("stack", sa.Integer(), nullable=False),
        sa.Column("level", sa.Integer(), nullable=False),
        sa.Column("x", sa.Double(), nullable=False),
        sa.Column("y", sa.Double(), nullable=False),
        sa.ForeignKeyConstraint(["load_id"], ["load.id"], name=op.f("fk_load_piece_load_id")),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_load_piece_piece_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_load_piece")),
        sa.UniqueConstraint("load_id", "piece_id", name=op.f("uq_load_piece_load_id_piece_id")),
    )
    op.create_index(op.f("ix_load_piece_piece_id"), "load_piece", ["piece_id"], unique=False)
    op.create_table(
        "non_conformity",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("cause", sa.String(40), nullable=False),
        sa.Column("description", sa.JSON(), nullable=False),
        sa.Column("measure", sa.String(), nullable=True),
        sa.Column("found_in", sa.String(40), nullable=False),
        sa.Column("opened_by", sa.String(), nullable=False),
        sa.Column("opened_at", sa.DateTime(), nullable=False),
        sa.Column("decision", sa.String(40), nullable=True),
        sa.Column("settlement", sa.JSON(), nullable=True),
        sa.Column("approval", sa.String(), nullable=True),
        sa.Column("settled_by", sa.String(), nullable=True),
        sa.Column("settled_at", sa.DateTime(), nullable=True),
        sa.Column("reinspected_at", sa.DateTime(), nullable=True),
        sa.Column("mistaken", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_non_conformity_piece_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_non_conformity")),
    )
    op.create_index(op.f("ix_non_conformity_opened_at"), "non_conformity", ["opened_at"], unique=False)
    op.create_index(op.f("ix_non_conformity_piece_id"), "non_conformity", ["piece_id"], unique=False)
    op.create_table(
        "pour_piece",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("pour_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_pour_piece_piece_id")),
        sa.ForeignKeyConstraint(["pour_id"], ["pour.id"], name=op.f("fk_pour_piece_pour_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_pour_piece")),
        sa.UniqueConstraint("piece_id", name=op.f("uq_pour_piece_piece_id")),
    )
    op.create_index(op.f("ix_pour_piece_pour_id"), "pour_piece", ["pour_id"], unique=False)
    op.create_table(
        "step",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("action", sa.String(40), nullable=False),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("dated_after", sa.JSON(), nullable=True),
        sa.Column("voided", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_step_piece_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_step")),
    )
    op.create_index(
        "ix_step_out_of_order",
        "step",
        ["id"],
        unique=False,
        sqlite_where=sa.text("dated_after IS NOT NULL"),
        postgresql_where=sa.text("dated_after IS NOT NULL"),
    )
    op.create_index(op.f("ix_step_piece_id"), "step", ["piece_id"], unique=False)
    op.create_table(
        "surveyed_point",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("survey_id", sa.Integer(), nullable=False),
        sa.Column("position_id", sa.Integer(), nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("role", sa.String(), nullable=False),
        sa.Column("dx", sa.Double(), nullable=False),
        sa.Column("dy", sa.Double(), nullable=False),
        sa.Column("dz", sa.Double(), nullable=True),
        sa.Column("z", sa.Double(), nullable=True),
        sa.Column("project_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_surveyed_point_piece_id")),
        sa.ForeignKeyConstraint(["position_id"], ["position.id"], name=op.f("fk_surveyed_point_position_id")),
        sa.ForeignKeyConstraint(["project_id"], ["project.id"], name=op.f("fk_surveyed_point_project_id")),
        sa.ForeignKeyConstraint(["survey_id"], ["survey.id"], name=op.f("fk_surveyed_point_survey_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_surveyed_point")),
    )
    op.create_index(op.f("ix_surveyed_point_project_id"), "surveyed_point", ["project_id"], unique=False)
    op.create_table(
        "tensioned_piece",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("record_id", sa.Integer(), nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_tensioned_piece_piece_id")),
        sa.ForeignKeyConstraint(["record_id"], ["tensioning.id"], name=op.f("fk_tensioned_piece_record_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_tensioned_piece")),
    )
    op.create_index(op.f("ix_tensioned_piece_piece_id"), "tensioned_piece", ["piece_id"], unique=False)
    op.create_index(op.f("ix_tensioned_piece_record_id"), "tensioned_piece", ["record_id"], unique=False)
    op.create_table(
        "yard_spot",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("place", sa.String(), nullable=False),
        sa.Column("stack", sa.String(), nullable=False),
        sa.Column("level", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_yard_spot_piece_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_yard_spot")),
        sa.UniqueConstraint("piece_id", name=op.f("uq_yard_spot_piece_id")),
        sa.UniqueConstraint("place", "stack", "level", name=op.f("uq_yard_spot_place_stack_level")),
    )
    op.create_table(
        "hold_ground",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("non_conformity_id", sa.Integer(), nullable=False),
        sa.Column("owner", sa.String(), nullable=False),
        sa.Column("owner_id", sa.Integer(), nullable=False),
        sa.ForeignKeyConstraint(
            ["non_conformity_id"], ["non_conformity.id"], name=op.f("fk_hold_ground_non_conformity_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_hold_ground")),
    )
    op.create_index(op.f("ix_hold_ground_owner_owner_id"), "hold_ground", ["owner", "owner_id"], unique=False)
    op.create_table(
        "measurement",
        sa.Column("id", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("piece_id", sa.Integer(), nullable=False),
        sa.Column("measure", sa.String(40), nullable=False),
        sa.Column("deviation", sa.Double(), nullable=False),
        sa.Column("direction", sa.String(40), nullable=True),
        sa.Column("spot", sa.String(), nullable=False),
        sa.Column("height", sa.Double(), nullable=True),
        sa.Column("limit", sa.Double(), nullable=True),
        sa.Column("status", sa.String(40), nullable=False),
        sa.Column("checks", sa.JSON(), nullable=False),
        sa.Column("hold_id", sa.Integer(), nullable=True),
        sa.Column("survey_id", sa.Integer(), nullable=True),
        sa.Column("by", sa.String(), nullable=False),
        sa.Column("at", sa.DateTime(), nullable=False),
        sa.Column("voided", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(["hold_id"], ["non_conformity.id"], name=op.f("fk_measurement_hold_id")),
        sa.ForeignKeyConstraint(["piece_id"], ["piece.id"], name=op.f("fk_measurement_piece_id")),
        sa.ForeignKeyConstraint(["survey_id"], ["survey.id"], name=op.f("fk_measurement_survey_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_measurement")),
    )
    op.create_index(op.f("ix_measurement_piece_id"), "measurement", ["piece_id"], unique=False)
    op.create_index(op.f("ix_measurement_survey_id"), "measurement", ["survey_id"], unique=False)
