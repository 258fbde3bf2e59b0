from dataclasses import replace
from pathlib import Path

import pytest

from tests.sheets.projects import valley
from zuglauf.sheets.naming import name_of


@pytest.mark.parametrize(
    ("name", "file", "expected"),
    [
        ("Test Railway", "Moor.zuglauf", "Test Railway"),
        ("Untitled", "Moor v1.2.zuglauf", "Moor v1.2"),
        ("Unbenannt", "Moor.zuglauf", "Moor"),
        ("Untitled", None, "Valley line"),
        ("Untitled", " .zuglauf", "Valley line"),
    ],
)
def test_a_project_without_a_name_goes_by_its_file(name, file, expected):
    project = replace(valley(), name=name)
    assert name_of(project, file and Path(file), project.lines[0]) == expected
