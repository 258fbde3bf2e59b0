"""First format."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "category",
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("colour", sa.Text(), nullable=False),
        sa.Column("margin", sa.Float(), nullable=False),
        sa.Column("dwell_s", sa.Integer(), nullable=False),
        sa.Column("goods", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("id"),
        info={"parent": "project", "field": "categories"},
    )
    op.create_table(
        "line",
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("speed_ms", sa.Float(), nullable=True),
        sa.Column("gauge_m", sa.Float(), nullable=False),
        sa.Column("axle_load_kg", sa.Float(), nullable=True),
        sa.Column("coupler_limit_n", sa.Float(), nullable=True),
        sa.Column("max_axles", sa.Integer(), nullable=True),
        sa.Column("imperial", sa.Boolean(), nullable=False),
        sa.Column("chainage", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("curve_formula", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("track_form", sa.JSON(none_as_null=True), nullable=True),
        sa.Column("brakes", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("signalling", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("design", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("cross_section", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("tabular", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("ghost_id", sa.Text(), nullable=True),
        sa.PrimaryKeyConstraint("id"),
        info={"parent": "project", "field": "lines"},
    )
    op.create_table(
        "locomotive",
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("length_m", sa.Float(), nullable=False),
        sa.Column("top_speed_ms", sa.Float(), nullable=False),
        sa.Column("gauge_m", sa.Float(), nullable=True),
        sa.Column("rotating_mass_factor", sa.Float(), nullable=False),
        sa.Column("resistance", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("power", sa.Text(), nullable=False),
        sa.Column("mass_kg", sa.Float(), nullable=False),
        sa.Column("adhesive_mass_kg", sa.Float(), nullable=False),
        sa.Column("axle_load_kg", sa.Float(), nullable=True),
        sa.Column("braking_ms2", sa.Float(), nullable=False),
        sa.Column("frontal_area_m2", sa.Float(), nullable=False),
        sa.Column("coal_kg_per_psh", sa.Float(), nullable=False),
        sa.Column("water_per_coal", sa.Float(), nullable=False),
        sa.Column("coupled_axles", sa.Integer(), nullable=False),
        sa.Column("multiple_unit", sa.Boolean(), nullable=False),
        sa.Column("traction", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("wagon_resistance", sa.JSON(none_as_null=True), nullable=False),
        sa.PrimaryKeyConstraint("id"),
        info={"parent": "project", "field": "locomotives"},
    )
    op.create_table(
        "project",
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("time_step_s", sa.Integer(), nullable=False),
        sa.Column("slot_keeps_margin", sa.Boolean(), nullable=False),
        sa.Column("sheets", sa.JSON(none_as_null=True), nullable=False),
    )
    op.create_table(
        "wagon",
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("source", sa.Text(), nullable=False),
        sa.Column("length_m", sa.Float(), nullable=False),
        sa.Column("top_speed_ms", sa.Float(), nullable=False),
        sa.Column("gauge_m", sa.Float(), nullable=True),
        sa.Column("rotating_mass_factor", sa.Float(), nullable=False),
        sa.Column("resistance", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("tare_kg", sa.Float(), nullable=False),
        sa.Column("payload_kg", sa.Float(), nullable=False),
        sa.Column("axles", sa.Integer(), nullable=False),
        sa.Column("coach", sa.Boolean(), nullable=False),
        sa.Column("braked", sa.Boolean(), nullable=True),
        sa.PrimaryKeyConstraint("id"),
        info={"parent": "project", "field": "wagons"},
    )
    op.create_table(
        "bridge",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("start_m", sa.Float(), nullable=False),
        sa.Column("end_m", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "bridges"},
    )
    op.create_table(
        "curve",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("start_m", sa.Float(), nullable=False),
        sa.Column("end_m", sa.Float(), nullable=False),
        sa.Column("radius_m", sa.Float(), nullable=False),
        sa.Column("left_hand", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "curves"},
    )
    op.create_table(
        "double_track",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("start_m", sa.Float(), nullable=False),
        sa.Column("end_m", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "double_track"},
    )
    op.create_table(
        "forward_limit",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("start_m", sa.Float(), nullable=False),
        sa.Column("end_m", sa.Float(), nullable=False),
        sa.Column("speed_ms", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "forward_limits"},
    )
    op.create_table(
        "gradient_point",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("position_m", sa.Float(), nullable=False),
        sa.Column("elevation_m", sa.Float(), nullable=False),
        sa.Column("fixed", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "profile"},
    )
    op.create_table(
        "ground_point",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("position_m", sa.Float(), nullable=False),
        sa.Column("elevation_m", sa.Float(), nullable=False),
        sa.Column("fixed", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "ground"},
    )
    op.create_table(
        "reverse_limit",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("start_m", sa.Float(), nullable=False),
        sa.Column("end_m", sa.Float(), nullable=False),
        sa.Column("speed_ms", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "reverse_limits"},
    )
    op.create_table(
        "scan",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("image", sa.LargeBinary(), nullable=False),
        sa.Column("marks", sa.JSON(none_as_null=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "scans"},
    )
    op.create_table(
        "speed_limit",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("start_m", sa.Float(), nullable=False),
        sa.Column("end_m", sa.Float(), nullable=False),
        sa.Column("speed_ms", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "limits"},
    )
    op.create_table(
        "station",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("position_m", sa.Float(), nullable=False),
        sa.Column("tracks", sa.JSON(none_as_null=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        sa.PrimaryKeyConstraint("line_id", "id"),
        info={"parent": "line", "field": "stations"},
    )
    op.create_table(
        "timing_point",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("position_m", sa.Float(), nullable=False),
        sa.Column("train_share", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "timing_points"},
    )
    op.create_table(
        "train",
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("number", sa.Text(), nullable=False),
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("category_id", sa.Text(), nullable=False),
        sa.Column("locomotive_id", sa.Text(), nullable=True),
        sa.Column("top_speed_ms", sa.Float(), nullable=True),
        sa.Column("braking_ms2", sa.Float(), nullable=True),
        sa.Column("days", sa.Integer(), nullable=False),
        sa.Column("load", sa.JSON(none_as_null=True), nullable=False),
        sa.Column("timing", sa.JSON(none_as_null=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["category_id"],
            ["category.id"],
            name="fk_category_id",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        sa.ForeignKeyConstraint(
            ["locomotive_id"],
            ["locomotive.id"],
            name="fk_locomotive_id",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.PrimaryKeyConstraint("id"),
        info={"parent": "project", "field": "trains"},
    )
    op.create_table(
        "tunnel",
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("start_m", sa.Float(), nullable=False),
        sa.Column("end_m", sa.Float(), nullable=False),
        sa.Column("air_factor", sa.Float(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id"], ["line.id"], name="fk_line_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "line", "field": "tunnels"},
    )
    op.create_table(
        "assistance",
        sa.Column("train_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("locomotive_id", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("from_station_id", sa.Text(), nullable=False),
        sa.Column("to_station_id", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["line_id", "from_station_id"],
            ["station.line_id", "station.id"],
            name="fk_from_station_id",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["line_id", "to_station_id"],
            ["station.line_id", "station.id"],
            name="fk_to_station_id",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["locomotive_id"],
            ["locomotive.id"],
            name="fk_locomotive_id",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["train_id"], ["train.id"], name="fk_train_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "train", "field": "assistance"},
    )
    op.create_table(
        "call",
        sa.Column("train_id", sa.Text(), nullable=False),
        sa.Column("ordinal", sa.Integer(), nullable=False),
        sa.Column("line_id", sa.Text(), nullable=False),
        sa.Column("station_id", sa.Text(), nullable=False),
        sa.Column("stop", sa.Boolean(), nullable=False),
        sa.Column("arrival_s", sa.Integer(), nullable=True),
        sa.Column("departure_s", sa.Integer(), nullable=True),
        sa.Column("dwell_s", sa.Integer(), nullable=True),
        sa.Column("track", sa.Text(), nullable=True),
        sa.Column("load", sa.JSON(none_as_null=True), nullable=True),
        sa.ForeignKeyConstraint(
            ["line_id", "station_id"],
            ["station.line_id", "station.id"],
            name="fk_station_id",
            initially="DEFERRED",
            deferrable=True,
        ),
        sa.ForeignKeyConstraint(
            ["train_id"], ["train.id"], name="fk_train_id", initially="DEFERRED", deferrable=True
        ),
        info={"parent": "train", "field": "calls"},
    )
