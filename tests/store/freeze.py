"""Keep a project and a catalogue of the newest format: python -m tests.store.freeze"""

import json
import sys
from pathlib import Path

from tests.store.projects import as_json, rich_project, rich_vehicles
from zuglauf.store.catalogue_file import save_catalogue
from zuglauf.store.formats import REVISIONS
from zuglauf.store.project_file import save_project

FROZEN = Path(__file__).with_name("formats")

if __name__ == "__main__":
    folder = FROZEN / REVISIONS[-1]
    if folder.exists():
        sys.exit(f"{folder} is frozen. A new format needs a new revision.")
    save_catalogue(rich_vehicles(), folder / "catalogue.sqlite")
    save_project(rich_project(), folder / "project.zuglauf")
    content = json.dumps(as_json(rich_project()), ensure_ascii=False, indent=1)
    (folder / "content.json").write_text(f"{content}\n", encoding="utf-8")
