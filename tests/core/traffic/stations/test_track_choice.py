import random
from itertools import combinations, product

import pytest

from zuglauf.core.traffic.stations.track_choice import NO_TRACK, choose_tracks


@pytest.mark.parametrize("seed", range(150))
def test_all_get_a_track_exactly_where_a_brute_force_finds_a_way(seed):
    dice = random.Random(seed)
    count, room = dice.randint(2, 7), dice.randint(2, 4)
    choices = [dice.choice((2**room - 1, 3, dice.randrange(1, 2**room))) for _ in range(count)]
    pairs = [pair for pair in combinations(range(count), 2) if dice.random() < 0.5]
    meets = [{a + b - train for a, b in pairs if train in (a, b)} for train in range(count)]

    def is_sound(tracks):
        allowed = all(t == NO_TRACK or c >> t & 1 for c, t in zip(choices, tracks, strict=True))
        return allowed and not any(tracks[a] == tracks[b] != NO_TRACK for a, b in pairs)

    tracks = choose_tracks(choices, meets, range(room))
    assert is_sound(tracks)
    assert (NO_TRACK not in tracks) == any(map(is_sound, product(range(room), repeat=count)))


def test_a_choice_is_changed_far_back_in_a_long_chain():
    count = 3001
    meets = [{train - 1, train + 1} - {-1, count} for train in range(count)]
    assert choose_tracks([3] * (count - 1) + [2], meets, (0, 1)) == [1, 0] * 1500 + [1]
