"""The trains of an FPLedit or jTrainGraph timetable, with their times pinned."""

import re
from collections.abc import Sequence

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import EVERY_DAY, parse_time
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.exchange.formats.fpl.links import is_set, keys_of, links_of
from zuglauf.exchange.merging.listed import ListedCall, ListedTrain
from zuglauf.exchange.merging.operation.dated_links import with_dated_links
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.station import Station
from zuglauf.model.support.checks import printable_name, printable_note
from zuglauf.model.train import StopKind

_NEAR_MIDNIGHT_S = 3 * HOUR
_UNTIMED = mark("Trains without two times or a day were left out: {names}.")
_EQUAL = mark("Equal times of arrival and departure were taken as a pass: {names}.")
_BOARD = mark("Stops at the board before a station were left out: {names}.")
_NO_TIME = mark("As in FPLedit, 00:00 was taken as no time: {names}.")
_MIDNIGHT = mark("00:00 was taken as midnight, though FPLedit takes it as no time: {names}.")
_REPEATS = mark(
    "Repeats of these trains are not written out in the file, and are missing: {names}."
)
_EARLY = mark(
    "These trains set out before the file's operating day begins; their days were taken as "
    "calendar days: {names}."
)


def read_trains(
    root: Tag, stations: Sequence[tuple[Station, Tag]], notes: list[str]
) -> list[ListedTrain]:
    reader = _Reader(root, stations)
    tags = [tag for tag in root.find("trains/*") if tag.name in ("ti", "ta", "tr")]
    keyed = zip(tags, keys_of(tags), strict=True)
    trains = [train for tag, key in keyed if (train := reader.train(tag, key))]
    is_network = any(tag.name == "tr" for tag in tags)
    names = {
        tag.get("fpl-id") if is_network else str(nth): station.name
        for nth, (station, tag) in enumerate(stations)
    }
    trains = with_dated_links(trains, links_of(root, tags, names), notes)
    repeats = [(tag, link.number("tlc", 0)) for tag in tags for link in tag.find("tl")]
    if sum(count for _, count in repeats) > sum(is_set(tag, "islink") for tag in tags):
        reader.losses[_REPEATS] = [tag.get("name") for tag, _ in repeats]
    notes += (Loss(tr(loss, names=some_of(names))) for loss, names in reader.losses.items())
    return trains


def _time_s(tag: Tag, key: str) -> int | None:
    # FPLedit writes five hundredths of a minute as ,5"
    text = re.sub(r',(\d)"$', r",0\1", tag.get(key))
    with at_place(tag):
        return parse_time(text) if text else None


def _day_begins_s(root: Tag) -> float:
    """When the timetable's day begins. Older files give it in minutes."""
    if ":" in root.get("odBT"):
        return _time_s(root, "odBT") or 0
    return root.number("odBT", 0) * MINUTE


class _Reader:
    def __init__(self, root: Tag, tags: Sequence[tuple[Station, Tag]]) -> None:
        self.losses: dict[str, list[str]] = {}  # a sentence, and what it names
        self._day_begins_s = _day_begins_s(root)
        self._stations = [station for station, _ in tags]
        self._by_key = {tag.get("fpl-id"): station for station, tag in tags}
        self._on_request = {station.id for station, tag in tags if is_set(tag, "fpl-rq")}

    def _note(self, sentence: str, name: str) -> None:
        self.losses.setdefault(sentence, []).append(name)

    def train(self, tag: Tag, key: str) -> ListedTrain | None:
        """One of the file's trains, listed.

        None if it has no two timed stations, or runs on no day.
        """
        entries, stations = list(tag.find("t")), self._stations
        if tag.name == "tr":  # in a network it lists its own stations, in running order
            stations = list(map(self._station, entries))
        elif entries and len(entries) != len(stations):
            raise tag.error(tr("{count} values were expected here.", count=len(stations)))
        days = tag.weekdays("d") if tag.get("d") else EVERY_DAY
        name = printable_name(tag.get("name"))
        calls = list(map(_call, entries, stations))
        self._settle_zeros(name, calls)
        timed = [index for index, call in enumerate(calls) if call.is_timed]
        if len(timed) < 2 or not days:
            self._note(_UNTIMED, tag.get("name") or "?")
            return None
        for index in range(timed[0] + 1, timed[-1]):
            self._settle_stop(name, calls[index], entries[index])
        # The return direction lists its times in the order of the stations too.
        run = list(zip(calls, entries, strict=True))[timed[0] : timed[-1] + 1]
        run = run[::-1] if tag.name == "ta" else run
        for call, entry in run[1:]:
            if is_set(entry, "fpl-tr"):
                self._note(_BOARD, f"{name} ({call.names[0]})")
        start_s = run[0][0].departure_s or run[0][0].arrival_s or 0
        if days != EVERY_DAY and start_s < self._day_begins_s:
            self._note(_EARLY, name)
        return ListedTrain(
            name,
            str(tag),
            [call for call, _ in run],
            days=days,
            of_a_network=tag.name == "tr",
            key=key,
            note=printable_note(tag.get("cm")),
        )

    def _station(self, entry: Tag) -> Station:
        if (key := entry.get("fpl-id")) not in self._by_key:
            raise entry.error(tr("No station of a route has the fpl-id “{key}”.", key=key[:40]))
        return self._by_key[key]

    def _settle_zeros(self, name: str, calls: list[ListedCall]) -> None:
        """Tell midnight from a time that is missing.

        00:00 is midnight only for a train that is under way at about that time.
        """
        times_s = [time_s for call in calls for time_s in (call.arrival_s, call.departure_s)]
        if 0 not in times_s:
            return
        if any(min(s % DAY, -s % DAY) <= _NEAR_MIDNIGHT_S for s in times_s if s):
            self._note(_MIDNIGHT, name)
            return
        self._note(_NO_TIME, name)
        for call in calls:
            call.arrival_s, call.departure_s = call.arrival_s or None, call.departure_s or None
            call.stop = call.arrival_s is not None

    def _settle_stop(self, name: str, call: ListedCall, entry: Tag) -> None:
        """Tell a stop from a pass.

        FPLedit prints no arrival that equals the departure, just as for a pass.
        """
        if is_set(entry, "fpl-rq") or (call.is_timed and call.station_id in self._on_request):
            call.stop = True
            call.kind = StopKind.REQUEST
        elif call.stop and call.arrival_s == call.departure_s:
            call.stop, call.arrival_s = False, None
            self._note(_EQUAL, f"{name} ({call.names[0]})")


def _call(entry: Tag, station: Station) -> ListedCall:
    """A train's times at a station, as a call. A departure alone is a passing time."""
    arrival_s = _time_s(entry, "a")
    return ListedCall(
        (station.name,),
        str(entry),
        arrival_s,
        _time_s(entry, "d"),
        stop=arrival_s is not None,
        track=entry.get("at") or entry.get("dt") or None,
        station_id=station.id,
    )
