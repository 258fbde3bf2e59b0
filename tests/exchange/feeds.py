"""Small made-up GTFS feeds. A stop is named by its id, and placed in km east and north."""

from datetime import date, timedelta
from zipfile import ZIP_DEFLATED, ZipFile

from zuglauf.workspace import open_files

MONDAY = date(2027, 5, 3)
STOPS = {"A": (0, 0), "B": (3, 0), "C": (6, 0), "D": (9, 0), "E": (9, 2), "F": (3, 2)}
KM_EAST, KM_NORTH = 1 / 71.696, 1 / 111.229  # in degrees, at 50° north on WGS 84


def degrees(east_km, north_km):
    return f"{50 + north_km * KM_NORTH:.7f},{10 + east_km * KM_EAST:.7f}"


def tables(*trips, **more):
    """A trip is "id service [block]: stop time, …". A time is one, two with a slash, or "-"."""
    heads, calls = [], []
    for trip in trips:
        (key, service, *block), stops = trip.split(": ")[0].split(), trip.split(": ")[1]
        heads.append(f"R,{service},{key},{''.join(block)},S")
        for nth, call in enumerate(stops.split(", ")):
            stop, times, *rest = call.split()
            both = ["" if t == "-" else f"{t}:00" for t in (times.split("/") * 2)[:2]]
            calls.append(",".join([key, *both, stop, str(nth), *rest]))
    return {
        "agency": "agency_name,agency_url,agency_timezone\nValley,https://example.org,Europe/Berlin",
        "routes": "route_id,route_short_name,route_type\nR,RB,106\nX,Bus 9,3",
        "stops": "stop_id,stop_name,stop_lat,stop_lon\n"
        + "\n".join(f"{key},{key},{degrees(*at)}" for key, at in STOPS.items()),
        "calendar": "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,"
        "start_date,end_date\nall,1,1,1,1,1,1,1,20270503,20270530\n"
        "work,1,1,1,1,1,0,0,20270503,20270530",
        "trips": "\n".join(["route_id,service_id,trip_id,block_id,shape_id", *heads]),
        "stop_times": "trip_id,arrival_time,departure_time,stop_id,stop_sequence,"
        "shape_dist_traveled,pickup_type,drop_off_type\n" + "\n".join(calls),
    } | more


def shape(*points):
    rows = (f"S,{nth},{degrees(*point)}" for nth, point in enumerate(points))
    return "\n".join(["shape_id,shape_pt_sequence,shape_pt_lat,shape_pt_lon", *rows])


def packed(folder, texts, within=""):
    with ZipFile(path := folder / "feed.zip", "w", ZIP_DEFLATED) as archive:
        for name, text in texts.items():
            if text is not None:
                archive.writestr(f"{within}{name}.txt", text)
    return path


def opened(folder, *trips, **more):
    notes = []
    return open_files([packed(folder, tables(*trips, **more))], notes), "\n".join(notes)


def numbers_on(project, day):
    return sorted(train.number for train in project.trains if project.dates_of(train).has(day))


def links_on(project, day):
    """Those from the trains of a date, to trains of that date or the next."""
    return sorted(
        (train.number, after.number)
        for train in project.trains
        for after in (project.train(link.train_id) for link in train.forms)
        if project.dates_of(train).has(day)
        and project.dates_of(after).has(day + timedelta(int(after.anchor_s < train.anchor_s)))
    )
