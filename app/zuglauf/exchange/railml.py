"""railML 2: one of its tracks as a line, and its timetable."""

import re

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, parse_time
from zuglauf.common.units import DAY
from zuglauf.exchange.imported import Imported
from zuglauf.exchange.markup import Tag, choose
from zuglauf.exchange.railml_track import ocp_names, read_track, track_ends
from zuglauf.exchange.timetables import ListedCall, ListedTrain
from zuglauf.model.checks import free_name, printable_name

_SCOPES = ("scheduled", "published", "calculated")  # the first that a call has is taken


def read_railml(root: Tag, wanted: str | None) -> Imported:
    if root.get("version").startswith("3"):
        raise ZuglaufError(tr("This is railML 3. Zuglauf reads railML 2."))
    imported, tracks = Imported(), dict[str, Tag]()
    ocps = {ocp.get("id"): ocp for ocp in root.find(".//operationControlPoints/ocp")}
    for track in root.find(".//tracks/track"):
        tracks[
            free_name(
                printable_name(track.get("code") or track.get("name") or track.get("id")), tracks
            )
        ] = track
    if tracks:
        lengths_m = {
            name: end.number("pos") - begin.number("pos", 0)
            for name, track in tracks.items()
            for begin, end in [track_ends(track)]
        }
        imported.alignments = choose(lengths_m, wanted, imported.notes)
        imported.lines.append(
            read_track(imported.alignments[0], tracks[imported.alignments[0]], ocps, imported.notes)
        )
    imported.trains = _trains(root, ocps)
    if imported.lines:
        names = {station.name for station in imported.lines[0].stations}
        if imported.trains and all(
            sum(call.names[0] in names for call in each.calls) < 2 for each in imported.trains
        ):
            imported.trains = []
            imported.notes.append(
                tr("No train calls at two stations of this track; the timetable was left out.")
            )
    elif not imported.trains:
        raise ZuglaufError(tr("The file has no tracks and no trains."))
    if root.first(".//vehicles/vehicle"):
        imported.notes.append(
            tr("The rolling stock was left out, so the trains have no locomotives.")
        )
    return imported


def _trains(root: Tag, ocps: dict[str, Tag]) -> list[ListedTrain]:
    """An operational train runs through its parts in sequence. A part of no train runs alone."""
    parts = {part.get("id"): part for part in root.find(".//trainParts/trainPart")}
    runs: list[tuple[Tag, list[Tag]]] = []
    for train in (
        each for each in root.find(".//trains/train") if each.get("type") != "commercial"
    ):
        steps = sorted(train.find("trainPartSequence"), key=lambda step: step.number("sequence", 0))
        own = [
            parts[ref.get("ref")]
            for step in steps
            if (ref := step.first("trainPartRef")) and ref.get("ref") in parts
        ]
        runs += [(train, own)] * bool(own)
    used = {ref.get("ref") for train, _ in runs for ref in train.find(".//trainPartRef")}
    runs += [(part, [part]) for key, part in parts.items() if key not in used]
    periods = {each.get("id"): each for each in root.find(".//operatingPeriods/operatingPeriod")}
    categories = {
        each.get("id"): each.get("code") or each.get("name")
        for each in root.find(".//categories/category")
    }
    trains = []
    for train, own in runs:
        number = next(
            filter(
                None,
                (tag.get(key) for key in ("trainNumber", "name", "id") for tag in (train, own[0])),
            ),
            "?",
        )
        period = own[0].first("operatingPeriodRef")
        days = _days(periods.get(period.get("ref")) if period else None)
        listed = ListedTrain(
            printable_name(number),
            str(train),
            [],
            categories.get(own[0].get("categoryRef"), ""),
            days=days,
            of_a_network=True,
        )
        for part in own:
            for call in (
                _call(tag, ocps)
                for tag in sorted(
                    part.find("ocpsTT/ocpTT"), key=lambda tag: tag.number("sequence", 0)
                )
            ):
                if listed.calls and listed.calls[-1].names == call.names:  # where two parts meet
                    before = listed.calls.pop()
                    call.arrival_s = (
                        call.arrival_s if before.arrival_s is None else before.arrival_s
                    )
                listed.calls.append(call)
        trains.append(listed)
    return trains


def _days(period: Tag | None) -> int:
    days = 0
    for tag in period.find("operatingDay") if period else ():
        if not re.fullmatch("[01]{7}", code := tag.get("operatingCode")):
            raise tag.error(tr("Days are seven digits, 0 or 1, from Monday on."))
        days |= int(code[::-1], 2)
    return days or EVERY_DAY


def _call(tag: Tag, ocps: dict[str, Tag]) -> ListedCall:
    ocp = ocps.get(tag.get("ocpRef"))
    call = ListedCall(ocp_names(ocp) if ocp else (tag.get("ocpRef") or "?",), str(tag))
    given = [each for each in tag.find("times") if each.get("arrival") or each.get("departure")]
    for times in sorted(
        given, key=lambda each: (*_SCOPES, each.get("scope")).index(each.get("scope"))
    )[:1]:
        call.arrival_s, call.departure_s = _time(times, "arrival"), _time(times, "departure")
    call.stop = tag.get("ocpType") != "pass" if tag.get("ocpType") else call.arrival_s is not None
    return call


def _time(times: Tag, key: str) -> int | None:
    """Parts of a second and the time zone are dropped."""
    if not (text := times.get(key)):
        return None
    day = int(times.number(f"{key}Day", 0))
    with at_place(times):
        return (
            parse_time(re.sub(r"(?<=:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)?$", "", text)) + day * DAY
        )
