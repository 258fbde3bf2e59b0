from zuglauf.core.support.problems import Kind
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
