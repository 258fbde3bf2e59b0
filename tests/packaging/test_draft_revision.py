from sqlalchemy import Column, MetaData, Text

from zuglauf.store import schema


def test_a_new_column_gives_one_step(script, monkeypatch):
    draft = script("draft_revision")
    assert draft.steps_to_schema() == ""
    wider = MetaData()
    for table in schema.metadata.tables.values():
        table.to_metadata(wider)
    wider.tables["train"].append_column(Column("remark", Text))
    monkeypatch.setattr(schema, "metadata", wider)
    opening, step = draft.steps_to_schema().strip().splitlines()
    assert "batch_alter_table('train'" in opening
    assert "add_column(sa.Column('remark'" in step
