"""A GTFS feed as joined lines with their trains."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.i18n import mark, tr
from zuglauf.common.units import MINUTE
from zuglauf.exchange.formats.gtfs.archive import Feed
from zuglauf.exchange.formats.gtfs.calendars import Calendars
from zuglauf.exchange.formats.gtfs.links import Ties, split_by_blocks
from zuglauf.exchange.formats.gtfs.network.lines import Railway
from zuglauf.exchange.formats.gtfs.network.patterns import patterns_of
from zuglauf.exchange.formats.gtfs.remarks import Remarks
from zuglauf.exchange.formats.gtfs.stops import between_places, read_stops
from zuglauf.exchange.formats.gtfs.trains import Timetable
from zuglauf.exchange.formats.gtfs.trips import Trip, read_trips
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.syntax.notes import Loss
from zuglauf.model.operation.settings import Agency
from zuglauf.model.project import Project
from zuglauf.model.support.checks import printable_name

NO_URL, NO_TIMEZONE = "https://example.com/", "Etc/UTC"  # what an export writes for want of any
_AGENCIES = mark("A project has one operator, so these were left out: {names}.")
_ROUNDED = mark(
    "These trips reach a station in the minute in which they leave the one before, so a project "
    "that had no trains gets a tolerance of 1 min: {names}."
)


def read_gtfs(feed: Feed, name: str) -> Imported:
    remarks, calendars = Remarks(), Calendars(feed)
    trips = read_trips(feed, calendars.days, remarks)
    stops = read_stops(feed, trips, remarks)
    trips = split_by_blocks(between_places(trips, stops, remarks), remarks)
    if not trips:
        cause = tr("No trip by rail, metro or tram runs between two stations on any day.")
        raise ZuglaufError(f"trips.txt: {cause}")
    ties = Ties(feed, trips, stops, remarks)
    patterns = patterns_of(feed, trips, stops, remarks)
    railway = Railway(patterns, stops, ties.turns.values(), remarks)
    timetable = Timetable(railway, stops, calendars, remarks)
    trains = timetable.trains(trips, ties)
    for trip in filter(_takes_no_time, trips):
        remarks.note(_ROUNDED, trip.number)
    whole = Project(
        name,
        tuple(railway.lines),
        tuple(timetable.categories.values()),
        trains=trains,
        tolerance_s=MINUTE * any(map(_takes_no_time, trips)),
        junctions=railway.junctions,
        calendars=tuple(calendars.made.values()),
        agency=_agency(feed, trips, remarks),
    )
    assumed = (
        tr(
            "GTFS has no heights, speed limits or vehicles. The lines are level, and the trains "
            "keep the feed's times unchecked until they are given a locomotive."
        ),
        tr(
            "GTFS has no tracks or signals. Track is double where opposing trains meet between "
            "stations, and single elsewhere. Stations have as many tracks as their trains need. "
            "A block section runs from station to station, with no time for signals."
        ),
    )
    return Imported(railway.lines, whole=whole, notes=[*map(Loss, assumed), *remarks.notes])


def _takes_no_time(trip: Trip) -> bool:
    return any(a.departure_s == b.arrival_s is not None for a, b in pairwise(trip.calls))


def _agency(feed: Feed, trips: Sequence[Trip], remarks: Remarks) -> Agency:
    """The one that runs most of the trips."""
    agencies: dict[str, Agency] = {}

    def take(_row: int, key: str, *cells: str) -> None:
        name, url, zone = (text and printable_name(text) for text in cells)
        agencies[key] = Agency(name, url * (url != NO_URL), zone * (zone != NO_TIMEZONE))

    feed.read("agency.txt", "", "agency_id agency_name agency_url agency_timezone", take)
    uses = Counter(trip.route.agency_id for trip in trips)
    used = [agencies[key] for key, _ in uses.most_common() if key in agencies]
    for other in used[1:]:
        remarks.note(_AGENCIES, other.name)
    return next(iter(used or agencies.values()), Agency())
