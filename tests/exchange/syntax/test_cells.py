import pytest
from hypothesis import given
from hypothesis import strategies as st

from zuglauf.common.errors import ZuglaufError
from zuglauf.exchange.syntax.cells import clean, defused, split_cells
from zuglauf.exchange.syntax.clipboard import as_clipboard_text, pasted_rows


@pytest.mark.parametrize(
    "text",
    [
        "km;m\n0,5;1,5\n2,5;3\n",
        "km\tm\n0,5\t1,5\n2,5\t3",
        'km,m\n"0,5","1,5"\n"2,5",3\n',
        " km ; m\xa0\n0,5 ;\u200b1,5\n2,5; 3\n",
        "km    m\n0,5  1,5\n2,5  3\n",
    ],
)
def test_separators(text):
    assert split_cells(text).rows == [["km", "m"], ["0,5", "1,5"], ["2,5", "3"]]


def test_a_declared_separator_holds_and_keeps_its_row():
    assert split_cells("sep=,\na;b,c\n").rows == [[], ["a;b", "c"]]


def test_a_remark_may_run_over_lines():
    rows = split_cells('km,a,b,remark\n0,1,2,"one,\ntwo\nthree"\n').rows
    assert rows[1] == ["0", "1", "2", "one, two three"]


@pytest.mark.parametrize("rest", ['0,"A,1\n', '0,"A,1\n1,B,2', '0,"A,1\n1,"B,2\n2,C,3\n'])
def test_an_open_quotation_does_not_swallow_rows(rest):
    with pytest.raises(ZuglaufError, match="row 2: a quotation mark is never closed"):
        split_cells(f"km,station,tracks\n{rest}")


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("12,5", [["12,5"]]),
        ("12,5\r\n8\r\n", [["12,5"], ["8"]]),
        ("km\tm\n1\t2\n", [["1", "2"]]),
        ("8:05\t\n\t8:10\n", [["8:05", ""], ["", "8:10"]]),
        ("1;2\n3;4", [["1", "2"], ["3", "4"]]),
        ("Bad Au\nBad Ems\nBad Orb", [["Bad Au"], ["Bad Ems"], ["Bad Orb"]]),
    ],
)
def test_pasting(text, rows):
    assert pasted_rows(text) == rows


def test_copied_text_is_no_formula_but_figures_stay_figures():
    copied = as_clipboard_text([["=1+1", "@A1", "+abc", "-2+3", "-12.5", "+5 %", "a\tb"]])
    assert copied == "'=1+1\t'@A1\t'+abc\t'-2+3\t-12.5\t+5 %\ta b\n"


@given(st.text("=+-@'1a"))
def test_defused_text_is_read_back(text):
    assert clean(defused(text)) == text
