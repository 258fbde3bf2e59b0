from zuglauf.common.listing import few


def test_a_long_list_is_cut_and_counted():
    assert few(["A", "B"], 2) == "A, B"
    assert few(["A", "B", "C"], 2) == "A, B, … (3)"
