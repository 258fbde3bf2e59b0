"""Trains as a railML timetable, with their dates, connections and links."""

import json
from collections.abc import Mapping, Sequence
from datetime import date
from xml.etree.ElementTree import Element

from zuglauf.common.units import DAY, HOUR, MINUTE
from zuglauf.exchange.formats.railml.export.elements import Value, add, group
from zuglauf.exchange.merging.network.links import Names
from zuglauf.exchange.merging.operation.details import OperationWriter
from zuglauf.exchange.merging.operation.single_period import single_period
from zuglauf.model.edits.network.carrying import run_of
from zuglauf.model.network.topology import Node
from zuglauf.model.operation.dates import Dates, span_of
from zuglauf.model.project import Project
from zuglauf.model.train import Call, StopKind, Train

Times = Mapping[str, Sequence[tuple[int | None, int | None]]]  # by train, at each of its stations


def add_timetable(
    root: Element, project: Project, times: Times, ocp_ids: Mapping[Node, str], notes: list[str]
) -> None:
    whole = add(root, "timetable", id="timetable", infrastructureRef="infrastructure")
    _Timetable(project, times, ocp_ids).write(whole, notes)


class _Timetable:
    def __init__(self, project: Project, times: Times, ocp_ids: Mapping[Node, str]) -> None:
        self._project, self._times, self._ocp_ids = project, times, ocp_ids
        self._trains = [each for each in project.trains if each.id in times]
        self._nth = {each.id: nth for nth, each in enumerate(self._trains, 1)}
        self._names = Names(project)
        # A train's dates go with its first pinned time, and the file's with its first time.
        self._first_day = {
            key: next(s for pair in pairs for s in pair if s is not None) // DAY
            for key, pairs in times.items()
        }
        self._periods: dict[str, str] = {}  # by train

    def write(self, whole: Element, notes: list[str]) -> None:
        self._add_periods(whole)
        categories: dict[tuple[str, bool], str] = {}
        for key in dict.fromkeys((each.category_id, each.empty) for each in self._trains):
            category, categories[key] = (
                self._project.category(key[0]),
                f"category{len(categories) + 1}",
            )
            usage, dead = "goods" if category.goods else "passenger", "true" * key[1]
            add(
                group(whole, "categories"),
                "category",
                id=categories[key],
                name=category.name,
                trainUsage=usage,
                deadrun=dead,
            )
        parts, trains = add(whole, "trainParts"), add(whole, "trains")
        for nth, train in enumerate(self._trains, 1):
            self._add_part(parts, train, categories[train.category_id, train.empty])
            details: dict[str, object] = {"path": self._names.path(train.path)}
            details |= {k: v for k in ("push_pull", "reversing_s") if (v := getattr(train, k))}
            tag = add(
                trains,
                "train",
                id=f"train{nth}",
                type="operational",
                trainNumber=train.number,
                own_details=json.dumps(details, ensure_ascii=False),
                own_units=train.units if train.units > 1 else None,
            )
            add(
                add(tag, "trainPartSequence", sequence=1),
                "trainPartRef",
                ref=f"part{nth}",
                position=1,
            )
        operation = OperationWriter(self._project, self._trains)
        notes += operation.losses(self._trains)
        self._add_rostering(whole, operation)

    def _add_periods(self, whole: Element) -> None:
        project, named = self._project, dict[Dates, list[Train]]()
        for train in self._trains:
            named.setdefault(project.dates_of(train).later(self._first_day[train.id]), []).append(
                train
            )
        # Masks need a first and a last date, and so does a timetable period.
        span = range(0) if any(each.before or each.after for each in named) else span_of(named)
        if span:
            first, last = (date.fromordinal(day).isoformat() for day in (span[0], span[-1]))
            add(
                add(whole, "timetablePeriods"),
                "timetablePeriod",
                id="dates",
                startDate=first,
                endDate=last,
            )
        periods = add(whole, "operatingPeriods")
        for nth, (dates, trains) in enumerate(named.items(), 1):
            self._periods |= {each.id: f"period{nth}" for each in trains}
            name = next((each.name for each in project.calendars if each.dates == dates), None)
            mask = _digits(dates.window(span.start, len(span)), len(span)) if span else None
            tag = add(
                periods,
                "operatingPeriod",
                id=f"period{nth}",
                name=name,
                timetablePeriodRef="dates" * bool(span),
                bitMask=mask,
            )
            days, period, also_on, not_on = single_period(dates)
            start, end = (each.isoformat() if each else None for each in (period.start, period.end))
            add(tag, "operatingDay", operatingCode=_digits(days, 7), startDate=start, endDate=end)
            for kind, listed in (("include", also_on), ("exclude", not_on)):
                for day in listed:
                    add(tag, "specialService", type=kind, singleDate=day.isoformat())

    def _add_part(self, parts: Element, train: Train, category_id: str) -> None:
        key, network = f"part{self._nth[train.id]}", self._project.network
        part = add(
            parts,
            "trainPart",
            id=key,
            trainNumber=train.number,
            categoryRef=category_id,
            remarks=train.note,
        )
        add(part, "operatingPeriodRef", ref=self._periods[train.id])
        calls, run = add(part, "ocpsTT"), run_of(network, train.path)
        places = zip(
            self._project.stations_of(train), network.nodes(run), self._times[train.id], strict=True
        )
        for nth, (station, node, pair) in enumerate(places):
            call = train.call_at(station.id)
            tag = add(
                calls,
                "ocpTT",
                sequence=nth + 1,
                ocpRef=self._ocp_ids[node],
                ocpType="stop" if call.stop else "pass",
                trackInfo=call.track,
                trainReverse="true" * (nth in run.turns),
                remarks=call.note,
            )
            self._add_times(tag, pair if call.stop else (None, pair[1]), self._first_day[train.id])
            for each in train.connections:
                if each.station_id == station.id and each.train_id in self._nth:
                    add(
                        group(tag, "connections"),
                        "connection",
                        trainRef=f"train{self._nth[each.train_id]}",
                        minConnTime=_duration(each.least_s),
                        connType="commercial",
                        connOperation="IsExpectedBy",
                    )
            _describe_stop(tag, call, is_end=call in (train.calls[0], train.calls[-1]))

    @staticmethod
    def _add_times(call: Element, pair: tuple[int | None, int | None], first_day: int) -> None:
        given: dict[str, Value] = {}
        for key, time_s in zip(("arrival", "departure"), pair, strict=True):
            if time_s is not None:
                day, rest_s = divmod(time_s, DAY)
                given[key] = f"{rest_s // HOUR:02}:{rest_s // MINUTE % 60:02}:{rest_s % 60:02}"
                given[f"{key}Day"] = day - first_day or None
        if given:
            add(call, "times", scope="scheduled", **given)

    def _add_rostering(self, whole: Element, operation: OperationWriter) -> None:
        """A block for each linked train, and a circulation for each link."""
        links = {each.id: own for each in self._trains if (own := operation.links(each))}
        if not links:
            return
        rostering = add(add(whole, "rosterings"), "rostering", id="links")
        parts, blocks, circulations = (
            add(rostering, n) for n in ("blockParts", "blocks", "circulations")
        )
        formed = {link.train_id for own in links.values() for link in own}
        for key, nth in self._nth.items():
            if key not in links and key not in formed:
                continue
            add(
                parts,
                "blockPart",
                id=f"working{nth}",
                mission="timetable",
                trainPartRef=f"part{nth}",
            )
            given = [each.least_s for each in links.get(key, ()) if each.least_s is not None]
            after = _duration(max(given)) if given else None
            step = add(
                add(blocks, "block", id=f"block{nth}"),
                "blockPartSequence",
                sequence=1,
                postProcessingTime=after,
            )
            add(step, "blockPartRef", ref=f"working{nth}")
            for link in links.get(key, ()):
                add(
                    circulations,
                    "circulation",
                    blockRef=f"block{nth}",
                    operatingPeriodRef=self._periods[key],
                    nextBlockRef=f"block{self._nth[link.train_id]}",
                    nextOperatingPeriodRef=self._periods[link.train_id],
                    own_putAway="true" * link.put_away,
                )


def _describe_stop(tag: Element, call: Call, *, is_end: bool) -> None:
    if not call.stop:
        return
    commercial = "false" if call.kind == StopKind.OPERATING else "true"
    on_request = "true" * (call.kind == StopKind.REQUEST)
    described = add(tag, "stopDescription", commercial=commercial, stopOnRequest=on_request)
    if is_end and call.dwell_s is not None:  # elsewhere its times say how long it stands
        add(described, "stopTimes", minimalTime=_duration(call.dwell_s))


def _digits(bits: int, length: int) -> str:
    return f"{bits:0{length}b}"[::-1]


def _duration(time_s: int) -> str:
    return f"PT{time_s}S"
