"""The connections and rosters of a railML 2 timetable, as ties between its listed trains."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.exchange.formats.railml.omissions import OWN, Losses
from zuglauf.exchange.formats.railml.timetable.dates import Periods
from zuglauf.exchange.formats.railml.topology import by_id, is_true, ocp_names, ocps_of
from zuglauf.exchange.merging.listed import ListedLink, ListedTrain
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.model.operation.dates import ALWAYS, NEVER, Dates

_DURATION = re.compile(
    r"P(?:0+Y)?(?:0+M)?(?:(\d)D)?(?:T(?:(\d{1,2})H)?(?:(\d{1,4})M)?(?:(\d{1,5})(?:\.\d+)?S)?)?"
)
_OTHER_CONNECTIONS = mark(
    "Connections other than a change to a train of the file at one station were left out: {names}."
)
Links = dict[str, list[tuple[ListedLink, Dates]]]


def duration_s(tag: Tag | None, key: str) -> int | None:
    if not (tag and (text := tag.get(key))):
        return None
    if not (found := _DURATION.fullmatch(text)):
        raise tag.error(tr("“{text}” is not a duration such as PT1M30S.", text=text[:40]))
    days, hours, minutes, seconds = (int(each or 0) for each in found.groups())
    return days * DAY + hours * HOUR + minutes * MINUTE + seconds


def connect(
    root: Tag, trains: Sequence[ListedTrain], keys: Mapping[str, str], losses: Losses
) -> None:
    """Give the calls their connections. `keys` are the trains', by the ids of trains and parts."""
    ocps, by_key = ocps_of(root), dict[str, list[ListedTrain]]()
    for train in trains:
        by_key.setdefault(train.key, []).append(train)
    for part in root.find(".//trainParts/trainPart"):
        for call in (each for each in part.find("*/ocpTT") if each.first("connections")):
            own, ocp = keys.get(part.get("id"), ""), ocps.get(at := call.get("ocpRef"))
            for tag in call.find("connections/connection"):
                other = keys.get(tag.get("trainRef")) or keys.get(tag.get("trainPartRef"), "")
                ways = {
                    "IsWaitingFor": [(other, own)],
                    "meet": [(own, other), (other, own)],
                    **{way: [(own, other)] for way in ("IsExpectedBy", "none", "")},
                }.get(tag.get("connOperation"), [])
                is_other = tag.get("connType") == "operational" or is_true(tag, "nonConnection")
                if is_other or not (ways and other) or tag.get("ocpRef") not in ("", at):
                    losses.add(_OTHER_CONNECTIONS, part.get("trainNumber") or part.get("id"))
                    continue
                name, least_s = ocp_names(ocp)[0] if ocp else at, duration_s(tag, "minConnTime")
                for from_key, to_key in ways:
                    link = ListedLink(to_key, str(tag), least_s, by_key=True)
                    for train in by_key.get(from_key, ()):
                        there = [c for c in train.calls[1:] if c.stop and c.names[0] == name]
                        # Of a train that comes twice, the call that states it is meant.
                        for each in [c for c in there if c.place == str(call)] or there[:1]:
                            each.connections += (link,)


def links_of(root: Tag, keys: Mapping[str, str], periods: Periods) -> Links:
    """Whom each train forms and when: the next of its block, or the first of the next block."""
    parts = by_id(root, ".//blockParts/blockPart")

    def workings(block: Tag) -> Iterator[tuple[str, Tag]]:
        for step in sorted(block.find("blockPartSequence"), key=lambda t: t.number("sequence", 0)):
            for part in filter(None, (parts.get(r.get("ref")) for r in step.find("blockPartRef"))):
                if key := keys.get(part.get("trainPartRef")):
                    yield key, step

    links: Links = {}

    def add(
        before: tuple[str, Tag], after: tuple[str, Tag], dates: Dates, *, away: bool = False
    ) -> None:
        if before[0] != after[0]:
            ends = (before[1], "postProcessingTime"), (after[1], "preProcessingTime")
            given = [time_s for end in ends if (time_s := duration_s(*end)) is not None]
            link = ListedLink(
                after[0], str(before[1]), sum(given) if given else None, away, by_key=True
            )
            links.setdefault(before[0], []).append((link, dates))

    blocks = {key: list(workings(tag)) for key, tag in by_id(root, ".//blocks/block").items()}
    worked: dict[str, Dates] = {}
    for tag in root.find(".//circulations/circulation"):
        dates, key = periods.of_circulation(tag), tag.get("blockRef")
        worked[key] = worked.get(key, NEVER).either(dates)
        if (block := blocks.get(key)) and (following := blocks.get(tag.get("nextBlockRef"))):
            add(block[-1], following[0], dates, away=is_true(tag, f"{OWN}putAway"))
    for key, block in blocks.items():
        for before, after in pairwise(block):
            add(before, after, worked.get(key, ALWAYS))
    return links
