from dataclasses import replace

from zuglauf.core.support.problems import Kind
from zuglauf.model.edits.alignment import variant_of
from zuglauf.model.edits.project import new_project


def test_distant_signals_suit_the_first_speed_and_move_again_only_when_asked(start):
    user = start(new_project("Blank"))

    def state():
        kinds = [problem.kind for problem in user.document.analysis.problems]
        return user.line.signalling.distant_signal_m, kinds

    user.enter("Line speed", "140")
    assert state() == (1100, [])
    user.enter("Line speed", "160")
    assert state() == (1100, [Kind.DISTANT_SIGNAL])
    user.form.editor("Move them to 1500 m").click()
    user.settle()
    assert state() == (1500, [])
    user.keys("Ctrl+Z")
    assert state() == (1100, [Kind.DISTANT_SIGNAL])


def test_a_line_becomes_a_variant_and_takes_its_own_variants_along(start):
    project = new_project("Study")
    (line,) = project.lines
    rival = replace(variant_of(line, "By the river"), variant_of=None)
    user = start(replace(project, lines=(line, rival, variant_of(line, "Over the hill"))))
    user.choose("Variant of", "By the river")
    assert [each.variant_of for each in user.document.project.lines] == [rival.id, None, rival.id]
    assert user.steps == 1
