"""The trains of a railML 2 timetable."""

import re
from collections.abc import Iterator
from datetime import date

from zuglauf.common.errors import at_place
from zuglauf.common.i18n import tr
from zuglauf.common.notation import EVERY_DAY, parse_time
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.exchange.categories import names_goods
from zuglauf.exchange.markup import Tag
from zuglauf.exchange.railml_topology import by_id, ocp_names, ocps_of
from zuglauf.exchange.timetables import ListedCall, ListedTrain, some_of
from zuglauf.model.checks import check_range, printable_name
from zuglauf.model.edit_trains import rotate_days

_SCOPES = ("scheduled", "published", "calculated")  # the first that a call has is taken
_DURATION = re.compile(r"PT(?:(\d{1,2})H)?(?:(\d{1,4})M)?(?:(\d{1,5})(?:\.\d+)?S)?")


def read_trains(root: Tag, notes: list[str]) -> list[ListedTrain]:
    ocps, categories = ocps_of(root), by_id(root, ".//categories/category")
    periods, calendars = by_id(root, ".//operatingPeriod"), by_id(root, ".//timetablePeriod")
    weekdays = {key: _weekdays(period, calendars) for key, period in periods.items()}
    trains, idle = [], []
    for train, parts in _runs(root):
        labels = (t.get(key) for key in ("trainNumber", "name", "id") for t in (train, parts[0]))
        number = printable_name(next(filter(None, labels), ""))
        period = parts[0].first("operatingPeriodRef")
        days = weekdays.get(period.get("ref"), EVERY_DAY) if period else EVERY_DAY
        running = [part for part in parts if not _is_cancelled(part)]
        if not days or _is_cancelled(train) or len(running) < len(parts):
            idle.append(number)
        if days and running and not _is_cancelled(train):
            category = categories.get(parts[0].get("categoryRef"))
            trains.append(
                ListedTrain(
                    number,
                    str(train),
                    [_call(tag, ocps) for part in running for tag in _in_sequence(part, "*/ocpTT")],
                    (category.get("code") or category.get("name")) if category else "",
                    days=days,
                    of_a_network=True,
                    goods=_is_for_goods(category) if category else None,
                )
            )
    if idle:
        notes.append(
            tr("What is cancelled or runs on no day was left out: {names}.", names=some_of(idle))
        )
    if any(
        period.get("bitMask") or period.first("specialService") or period.first("operatingDay/*")
        for period in periods.values()
    ):
        notes.append(tr("Dates and holidays were left out; a train keeps only its weekdays."))
    return trains


def _is_for_goods(category: Tag) -> bool:
    """Its stated use counts for more than its names."""
    if usage := category.get("trainUsage"):
        return usage == "goods"
    return names_goods(" ".join(category.get(key) for key in ("code", "name", "description")))


def _is_cancelled(tag: Tag) -> bool:
    return tag.get("cancellation") in ("true", "1")


def _in_sequence(parent: Tag, path: str) -> list[Tag]:
    return sorted(parent.find(path), key=lambda tag: tag.number("sequence", 0))


def _runs(root: Tag) -> Iterator[tuple[Tag, list[Tag]]]:
    """An operational train runs through its parts in sequence. A part of no train runs alone."""
    parts, used = by_id(root, ".//trainParts/trainPart"), set[str]()
    for train in (tag for tag in root.find(".//trains/train") if tag.get("type") != "commercial"):
        own = []
        for step in _in_sequence(train, "trainPartSequence"):
            coupled = [
                ref.get("ref") for ref in step.find("trainPartRef")
            ]  # they share their times
            if missing := [key for key in coupled if key not in parts]:
                raise step.error(tr("“{key}” is missing.", key=missing[0][:40]))
            own += [parts[key] for key in coupled[:1]]
            used.update(coupled)
        if own:
            yield train, own
    yield from ((part, [part]) for key, part in parts.items() if key not in used)


def _weekdays(period: Tag, calendars: dict[str, Tag]) -> int:
    """Those of its week, or else every one on which its mask of dates has it run."""
    days = 0
    for week in (weeks := list(period.find("operatingDay"))):
        days |= week.weekdays("operatingCode")
    calendar = calendars.get(period.get("timetablePeriodRef"), period)
    start = calendar.get("startDate") or period.get("startDate")
    if not days and start and (mask := period.get("bitMask")):
        try:
            first = date.fromisoformat(start[:10]).weekday()
        except ValueError:
            raise calendar.error(tr("“{text}” is not a date.", text=start[:40])) from None
        days = sum(1 << (first + day) % 7 for day in range(7) if "1" in mask[day::7])
    elif not weeks:
        days = EVERY_DAY
    return rotate_days(days, int(period.number("dayOffset", 0)))


def _call(tag: Tag, ocps: dict[str, Tag]) -> ListedCall:
    ocp = ocps.get(tag.get("ocpRef"))
    call = ListedCall(ocp_names(ocp) if ocp else (printable_name(tag.get("ocpRef")),), str(tag))
    if given := [
        each for each in tag.find("times") if each.get("arrival") or each.get("departure")
    ]:
        times = min(given, key=lambda each: (*_SCOPES, each.get("scope")).index(each.get("scope")))
        call.arrival_s, call.departure_s = _time(times, "arrival"), _time(times, "departure")
    call.stop = tag.get("ocpType") != "pass" if tag.get("ocpType") else call.arrival_s is not None
    least = tag.first("stopDescription/stopTimes")
    dwell = _DURATION.fullmatch(least.get("minimalTime")) if least else None
    if dwell and call.stop and None in (call.arrival_s, call.departure_s):
        hours, minutes, seconds = (int(each or 0) for each in dwell.groups())
        call.dwell_s = hours * HOUR + minutes * MINUTE + seconds
    return call


def _time(times: Tag, key: str) -> int | None:
    """Parts of a second and the time zone are dropped."""
    if not (text := times.get(key)):
        return None
    day = times.number(f"{key}Day", 0)
    with at_place(times):
        check_range(f"{key}Day", day, -7, 7)
        clock = re.sub(r"(?<=:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)?$", "", text)
        return parse_time(clock) + int(day) * DAY
