from tests.core.planning.test_accepting import all_accepted, opposing, short
from tests.core.timetables import level_line, timetable
from tests.sheets.proofs import faults, pages_of, pdf_of
from zuglauf.core.analysis import analyse
from zuglauf.core.planning.accepting import accept
from zuglauf.core.planning.problem_groups import grouped


def text_of(project, name):
    pages = pdf_of(pages_of(project, name)).pages
    return [" ".join(page.extract_text().split()) for page in pages]


def test_an_accepted_problem_is_a_note_with_its_remark_and_no_warning():
    assert "Not fit for use" in text_of(opposing(), "graph")[0]
    project = all_accepted(opposing(), "<b>{a}</b> waits at the signal")
    for name in ("working", "graph", "columns"):
        text = text_of(project, name)[0]
        assert "Not fit for use" not in text
        assert "Accepted: 2 and 1 both need the single track" in text
        assert "Remark: <b>{a}</b> waits at the signal" in text


def test_a_trains_sheet_tells_only_of_its_own():
    project = timetable(level_line(), short("1", 8), short("2", 10))
    project = accept(grouped(analyse(project))[0].member(0), "Timed on a trial run")
    first, second = text_of(project, "working")
    assert ("trial run" in first, "Not fit" in first) == (True, False)
    assert ("trial run" in second, "Not fit" in second) == (False, True)


def test_many_long_remarks_leave_a_small_page_its_room():
    project = timetable(level_line(), *(short(str(hour), hour) for hour in range(6, 18)))
    for nth in range(12):
        first = grouped(analyse(project))[0].member(0)
        project = accept(first, f"{nth} " + "Timed on a trial run. " * 45)
    for name in ("graph", "station", "public"):
        assert not [each for page in pages_of(project, name, paper="A5") for each in faults(page)]
    assert "More problems than these have been accepted." in text_of(project, "graph")[0]
