import random

import pytest

from zuglauf.exchange.formats.line_piece import read_piece, write_piece
from zuglauf.model.edits.alignment import remove_length
from zuglauf.model.edits.piece import piece_of, with_piece
from zuglauf.model.line import Band, Stretch
from zuglauf.store.shipped import example, example_names


def along(line, places_m):
    return [
        *map(line.elevation_m, places_m),
        *(sum(s.start_m <= m < s.end_m for s in line.band(b)) for b in Band for m in places_m),
        *(station.position_m for station in line.stations),
    ]


@pytest.mark.parametrize("name", example_names())
def test_a_piece_put_back_where_it_was_cut_gives_the_same_line(name):
    dice, line = random.Random(3), example(name).lines[0]
    places_m = [dice.uniform(line.start_m, line.end_m) for _ in range(40)]
    for _ in range(30):
        span = Stretch(*sorted(dice.sample([*places_m[:9], line.stations[1].position_m], 2)))
        piece = read_piece(write_piece(piece_of(line, span)))
        again = with_piece(remove_length(line, span), piece, span.start_m)
        assert [s.name for s in again.stations] == [s.name for s in line.stations]
        was, now = along(line, places_m[9:]), along(again, places_m[9:])
        assert now == pytest.approx(was, abs=1e-4)
