"""Saving and opening a project."""

from pathlib import Path

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.plain import from_plain, to_plain
from zuglauf.model.project import Project
from zuglauf.store import schema
from zuglauf.store.database import reading, writing
from zuglauf.store.rows import read_tree, write_tree


def save_project(project: Project, path: Path) -> None:
    root = to_plain(project)
    with writing(path) as connection:
        write_tree(connection, root)
        assert root.keys() == set(schema.project.columns.keys())
        connection.execute(schema.project.insert(), root)


def read_project(path: Path) -> Project:
    with reading(path) as connection:
        root = connection.execute(schema.project.select()).mappings().first()
        if root is None:
            raise ZuglaufError(tr("The file holds no project."))
        return from_plain(read_tree(connection, dict(root)), Project)
