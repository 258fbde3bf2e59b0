"""The tables of a feed, packed into its archive."""

import csv
import io
import re
import zoneinfo
from collections import Counter
from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.files import replacing
from zuglauf.common.i18n import mark, tr
from zuglauf.common.notation import format_date
from zuglauf.exchange.formats.gtfs.calendars import WEEKDAYS
from zuglauf.exchange.formats.gtfs.export.published import (
    PublicCall,
    Published,
    Times,
    Validity,
    has_coordinates,
    public_trains,
    published,
)
from zuglauf.exchange.formats.gtfs.export.ties import Transfer, tie
from zuglauf.exchange.formats.gtfs.network.patterns import UNIT_COLUMN
from zuglauf.exchange.formats.gtfs.reader import NO_TIMEZONE, NO_URL
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.syntax.notes import Loss, losses_first
from zuglauf.model.network.topology import Node
from zuglauf.model.operation.settings import Agency
from zuglauf.model.project import Project
from zuglauf.model.station import Station
from zuglauf.model.support.checks import free_name
from zuglauf.model.train import StopKind

_HEADS = {
    "agency": "agency_id agency_name agency_url agency_timezone",
    "feed_info": f"feed_publisher_name feed_publisher_url feed_lang {UNIT_COLUMN}",
    "stops": "stop_id stop_name stop_lat stop_lon location_type parent_station platform_code",
    "routes": "route_id agency_id route_short_name route_long_name route_type route_color "
    "route_text_color",
    "trips": "route_id service_id trip_id trip_short_name trip_headsign direction_id block_id "
    "shape_id",
    "stop_times": "trip_id arrival_time departure_time stop_id stop_sequence pickup_type "
    "drop_off_type shape_dist_traveled timepoint",
    "calendar": f"service_id {' '.join(WEEKDAYS)} start_date end_date",
    "calendar_dates": "service_id date exception_type",
    "shapes": "shape_id shape_pt_lat shape_pt_lon shape_pt_sequence shape_dist_traveled",
    "transfers": "from_stop_id to_stop_id from_trip_id to_trip_id transfer_type min_transfer_time",
}
_AGENCY_ID, _RAIL, _ASK_THE_DRIVER = 1, 2, 3
_VARIANTS = mark("Variants and their trains were left out: {names}.")
_PLACEHOLDERS = mark(
    "The project does not say all about its operator. Replace these before publishing: {names}."
)


def write_gtfs(project: Project, times: Mapping[str, Times], path: Path, today: date) -> list[str]:
    """Write the public trains among those that have `times`. Returns what was left out."""
    remarks = Remarks()
    for train in (each for each in project.trains if each.id not in times):
        remarks.loss(_VARIANTS, f"“{project.line(train.line_id).name}”")
    trains = public_trains(project, [t for t in project.trains if t.id in times], remarks)
    validity = Validity.of([project.dates_of(train) for train in trains], today)
    trips = published(project, trains, times, validity, remarks)
    transfers = tie(project, trips, remarks)
    tables = _Tables(project, _agency(project, remarks), validity, trips)
    for trip in trips:
        tables.add_trip(trip)
    tables.add_transfers(transfers)
    with replacing(path) as draft, ZipFile(draft, "w", ZIP_DEFLATED) as archive:
        for name, rows in tables.rows.items():
            if rows:
                text = io.StringIO()
                csv.writer(text).writerows([_HEADS[name].split(), *rows])
                archive.writestr(f"{name}.txt", text.getvalue())
    period = tr(
        "Trains with no first or last date were written as running from {start} to {end}.",
        start=format_date(validity.start),
        end=format_date(validity.end),
    )
    return losses_first([Loss(period)] * validity.is_assumed + remarks.notes)


def _agency(project: Project, remarks: Remarks) -> Agency:
    own = project.agency
    name, url, zone = own.name.strip(), own.url.strip(), own.timezone.strip()
    url = f"https://{url}" if url and "://" not in url else url
    if url and not re.fullmatch(r"(?i)https?://[^\s/]+\.[^\s/]+(/\S*)?", url):
        raise ZuglaufError(tr("The operator's web address cannot be “{text}”.", text=own.url))
    zones = zoneinfo.available_timezones() if zone else ()  # some systems have no such list
    if zones and zone not in zones:
        raise ZuglaufError(
            tr("“{text}” is no time zone. One is written like Europe/Berlin.", text=zone)
        )
    agency = Agency(name or project.name.strip(), url or NO_URL, zone or NO_TIMEZONE)
    for given, written in ((name, agency.name), (url, agency.url), (zone, agency.timezone)):
        if not given:
            remarks.loss(_PLACEHOLDERS, f"“{written}”")
    return agency


class _Tables:
    """The rows of each table. A stop, route, service or shape is added when a trip first has it."""

    def __init__(
        self, project: Project, agency: Agency, validity: Validity, trips: Sequence[Published]
    ) -> None:
        self._project, self._validity = project, validity
        self.rows: dict[str, list[Sequence[object]]] = {name: [] for name in _HEADS}
        self.rows["agency"].append((_AGENCY_ID, agency.name, agency.url, agency.timezone))
        self.rows["feed_info"].append((agency.name, agency.url, project.sheets.language, "m"))
        self._with_platforms = {c.visit.node for t in trips for c in t.calls if c.call.track}
        self._stops: dict[Node | tuple[Node, str | None], int] = {}
        self._routes: dict[object, tuple[int, Node]] = {}
        self._services: dict[int, str] = {}
        self._shapes: dict[object, int] = {}

    def add_trip(self, trip: Published) -> None:
        route_id, origin = self._route(trip)
        self.rows["trips"].append(
            (
                route_id,
                self._service(trip),
                trip.id,
                trip.train.number.strip(),
                trip.way[-1].station.name.strip(),
                int(trip.way[0].node != origin),
                trip.block_id,
                self._shape(trip),
            )
        )
        for nth, call in enumerate(trip.calls, 1):
            use = _ASK_THE_DRIVER if call.call.kind == StopKind.REQUEST else 0
            times = _clock(call.arrival_s), _clock(call.departure_s)
            row = trip.id, *times, self._stop(call), nth, use, use, call.visit.along_m, 1
            self.rows["stop_times"].append(row)

    def add_transfers(self, transfers: Sequence[Transfer]) -> None:
        rows = {}  # a feed has one for two trips at two stops, and a link comes first
        for before, arrival, after, departure, kind, least_s in transfers[::-1]:
            key = self._stop(arrival), self._stop(departure), before.id, after.id
            rows[key] = (*key, kind, least_s)
        self.rows["transfers"] += rows.values()

    def _stop(self, call: PublicCall) -> int:
        """A station where tracks are booked is the parent of a stop for each."""
        node, station, track = call.visit.node, call.visit.station, call.call.track
        if (node, track) not in self._stops:
            place = station.name.strip(), *_degrees(station)
            if node in self._with_platforms and node not in self._stops:
                self._stops[node] = len(self._stops) + 1
                self.rows["stops"].append((self._stops[node], *place, 1, "", ""))
            self._stops[node, track] = key = len(self._stops) + 1
            self.rows["stops"].append((key, *place, 0, self._stops.get(node), track))
        return self._stops[node, track]

    def _route(self, trip: Published) -> tuple[int, Node]:
        """One for a category between two ends, and the end from which its direction 0 runs."""
        category, ends = self._project.category(trip.train.category_id), (trip.way[0], trip.way[-1])
        if (key := (category.id, frozenset(end.node for end in ends))) not in self._routes:
            self._routes[key] = len(self._routes) + 1, ends[0].node
            names = category.name.strip(), " – ".join(end.station.name.strip() for end in ends)
            red, green, blue = bytes.fromhex(category.colour[1:])
            ink = "000000" if 0.3 * red + 0.59 * green + 0.11 * blue > 128 else "FFFFFF"
            colours = category.colour[1:].upper(), ink
            self.rows["routes"].append((len(self._routes), _AGENCY_ID, *names, _RAIL, *colours))
        return self._routes[key]

    def _service(self, trip: Published) -> str:
        """The weekdays on which it mostly runs, and the dates that differ from those."""
        if trip.days not in self._services:
            dates, use = self._validity.dates(trip.days), trip.train.calendar
            start, end, runs = dates[0], dates[-1], set(dates)
            span = [start + timedelta(nth) for nth in range((end - start).days + 1)]
            on, of = Counter(map(date.weekday, dates)), Counter(map(date.weekday, span))
            usual = [int(2 * on[day] > of[day]) for day in range(7)]
            name = "".join(day[:2].title() for n, day in enumerate(WEEKDAYS) if on[n])
            name = self._project.calendar(use.calendar_id).name.strip() if use else name
            self._services[trip.days] = key = free_name(name, self._services.values())
            if any(usual):
                self.rows["calendar"].append((key, *usual, f"{start:%Y%m%d}", f"{end:%Y%m%d}"))
            self.rows["calendar_dates"] += (
                (key, f"{day:%Y%m%d}", 1 if day in runs else 2)
                for day in span
                if (day in runs) != usual[day.weekday()]
            )
        return self._services[trip.days]

    def _shape(self, trip: Published) -> int:
        """Straight from station to station, with the distances along the line."""
        if (key := tuple((each.node, each.along_m) for each in trip.way)) not in self._shapes:
            self._shapes[key] = len(self._shapes) + 1
            self.rows["shapes"] += (
                (len(self._shapes), *_degrees(visit.station), nth, visit.along_m)
                for nth, visit in enumerate(trip.way, 1)
                if has_coordinates(visit.station)
            )
        return self._shapes[key]


def _degrees(station: Station) -> tuple[str, str]:
    return f"{station.latitude:.7f}", f"{station.longitude:.7f}"


def _clock(time_s: int) -> str:
    return f"{time_s // 3600:02}:{time_s // 60 % 60:02}:{time_s % 60:02}"
