from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from zuglauf.model.edits.alignment import compared_with, variants_with
from zuglauf.model.edits.project import new_line, new_project, remove_line

IDS = "abcde"
links = st.lists(st.sampled_from([None, "gone", *IDS]), min_size=5, max_size=5)


def linked(originals):
    lines = (replace(new_line(i), id=i, variant_of=o) for i, o in zip(IDS, originals, strict=True))
    return replace(new_project("Study"), lines=tuple(lines))


def groups(project):
    return {"".join(v.id for v in variants_with(project, line)) for line in project.lines}


def test_chains_circles_and_a_deleted_original():
    assert groups(linked([None, "c", "d", "a", None])) == {"abcd", "e"}
    assert groups(linked(["b", "a", "gone", "d", "gone"])) == {"ab", "ce", "d"}


@given(links, st.sampled_from(IDS))
def test_deleting_a_line_leaves_the_others_as_they_were_grouped(originals, gone):
    project = linked(originals)
    expected = {each.replace(gone, "") for each in groups(project)} - {""}
    assert groups(remove_line(project, gone)) == expected


@given(links, st.booleans())
def test_choosing_a_variant_moves_that_line_alone(originals, compared):
    project = linked(originals)
    rest = {each.replace("e", "") for each in groups(project)} - {""}
    expected = {each + "e" * ("a" in each) for each in rest} if compared else {*rest, "e"}
    changed = compared_with(project, project.line("a"), project.line("e"), compared=compared)
    assert groups(changed) == expected
