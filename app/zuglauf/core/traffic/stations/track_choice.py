"""Giving each of some trains a track, so that no two that meet have the same.

Trains are numbers, in the order of their arrival. A choice of tracks has a bit for each.
"""

from collections.abc import Collection, Iterator, Sequence

_STEPS = 5000  # that one search may take; it is then taken to have failed
_FRUITLESS_SEARCHES = 12  # after which a station is plainly overfull, and no more are made
NO_TRACK = -1


def choose_tracks(
    choices: Sequence[int], meets: Sequence[Collection[int]], preferred: Sequence[int]
) -> list[int]:
    """A track for each train, the first free one of those `preferred`. Where there is none, the
    earlier trains change theirs if that helps; else the train gets NO_TRACK."""
    tracks, searches = [NO_TRACK] * len(choices), _FRUITLESS_SEARCHES
    for train, choice in enumerate(choices):
        taken = {tracks[other] for other in meets[train]}
        free = (track for track in preferred if choice >> track & 1 and track not in taken)
        tracks[train] = next(free, NO_TRACK)
        if tracks[train] == NO_TRACK and choice and searches:
            there = [train, *(other for other in meets[train] if tracks[other] != NO_TRACK)]
            # Most lacks show among those that it meets, and are then quick to prove.
            for trains in (sorted(there), _linked(train, meets, tracks)):
                if (found := _search(trains, choices, meets, preferred, tracks)) is None:
                    searches -= len(trains) > len(there)
                    break
            for other, track in (found or {}).items():
                tracks[other] = track
    return tracks


def all_find_tracks(choices: Sequence[int]) -> bool:
    """Whether trains that are all there at once can each have a track of their choice."""
    holders: dict[int, int] = {}  # by a track's bit

    def take(train: int, tried: set[int]) -> bool:
        choice = choices[train]
        bits = [1 << track for track in range(choice.bit_length()) if choice >> track & 1]
        for bit in sorted(bits, key=holders.__contains__):
            if bit not in tried:
                tried.add(bit)
                if bit not in holders or take(holders[bit], tried):
                    holders[bit] = train
                    return True
        return False

    return all(take(train, set()) for train in range(len(choices)))


def _linked(train: int, meets: Sequence[Collection[int]], tracks: Sequence[int]) -> list[int]:
    """The train, and all that have a track and bear on it through others."""
    found, unseen = {train}, [train]
    while unseen:
        new = [o for o in meets[unseen.pop()] if o not in found and tracks[o] != NO_TRACK]
        found.update(new)
        unseen += new
    return sorted(found)


def _search(
    trains: Sequence[int],
    choices: Sequence[int],
    meets: Sequence[Collection[int]],
    preferred: Sequence[int],
    before: Sequence[int],
) -> dict[int, int] | None:
    """Seeks tracks for all these trains, depth first, from those that they had `before`."""
    # Tracks that the same trains may take are alike, so one of them is tried for all.
    wishes = sorted({choices[train] for train in trains})
    kinds = {track: hash(tuple(wish >> track & 1 for wish in wishes)) for track in preferred}
    members = set(trains)
    last_met = {train: max(members.intersection(meets[train]), default=0) for train in trains}
    tracks, hopeless = dict[int, int](), set[object]()

    def options(train: int, still_there: list[int]) -> Iterator[tuple[int, list[int]]]:
        still_there = [other for other in still_there if last_met[other] >= train]
        sharing: dict[int, list[int]] = {}
        for other in still_there:
            sharing.setdefault(tracks[other], []).append(other)
        state = train, frozenset((kinds[track], *on_it) for track, on_it in sharing.items())
        if state in hopeless:
            return
        taken, tried = {tracks[other] for other in still_there if other in meets[train]}, set()
        for track in sorted(preferred, key=lambda track: track != before[train]):
            kind = kinds[track], track if track in sharing else NO_TRACK
            if choices[train] >> track & 1 and track not in taken and kind not in tried:
                tried.add(kind)
                yield track, [*still_there, train]
        hopeless.add(state)

    stack = [options(trains[0], [])]
    for _ in range(_STEPS + 3 * len(trains)):  # enough to go all the way back and forth again
        if (option := next(stack[-1], None)) is None:
            stack.pop()
            if not stack:
                break
            continue
        tracks[trains[len(stack) - 1]] = option[0]
        if len(stack) == len(trains):
            return tracks
        stack.append(options(trains[len(stack)], option[1]))
    return None
