from tests.model.samples import line_of
from zuglauf.model.edits.tabular import with_border, with_own_sections, with_supplement
from zuglauf.model.edits.trains import new_train
from zuglauf.model.tabular import Border, BorderKind, Occasion, OwnSection, Supplement
from zuglauf.model.train import Category

LINE = line_of((9, 0))


def test_own_sections_replace_those_they_overlap_in_their_direction():
    line = with_own_sections(LINE, (0, 4000), 0, 2000, 4000, reverse=False)
    line = with_own_sections(line, (0, 9000), 0, 9000, reverse=True)
    line = with_own_sections(line, (2000, 6000), 2000, 6000, reverse=False)
    expected = (
        OwnSection(reverse=False, start_m=0, end_m=2000),
        OwnSection(reverse=True, start_m=0, end_m=9000),
        OwnSection(reverse=False, start_m=2000, end_m=6000),
    )
    assert line.tabular.own_sections == expected


def test_the_last_word_on_a_border_holds():
    there, gone = (
        Border(reverse=False, kind=BorderKind.BRAKE, station_id="A", present=present)
        for present in (True, False)
    )
    assert with_border(with_border(LINE, there), gone).tabular.borders == (gone,)


def test_a_supplement_is_overwritten_and_handed_back():
    train = new_train(LINE, Category("Goods"), "1", 0)
    own = with_supplement(with_supplement(train, "A", Occasion.START, 60), "A", Occasion.START, 0)
    assert own.timing.supplements == (Supplement("A", Occasion.START, 0),)
    assert with_supplement(own, "A", Occasion.START, None) == train
