"""Saving and opening a project."""

from pathlib import Path

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import tr
from zuglauf.model.plain import from_plain, to_plain
from zuglauf.model.project import Project
from zuglauf.store import schema
from zuglauf.store.database import reading, writing
from zuglauf.store.rows import insert, read_tree, select, write_tree


def save_project(project: Project, path: Path) -> None:
    root = to_plain(project)
    with writing(path) as connection:
        insert(connection, schema.project, [root])
        write_tree(connection, root)


def read_project(path: Path) -> Project:
    with reading(path) as connection:
        roots = select(connection, schema.project)
        if not roots:
            raise ZuglaufError(tr("The file holds no project."))
        return from_plain(read_tree(connection, roots[0]), Project)
