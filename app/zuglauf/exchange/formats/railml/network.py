"""The tracks of a railML 2 file as joined lines, where they are more than one run."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from zuglauf.common.i18n import mark, tr
from zuglauf.exchange.formats.railml.chains import Layout, Span
from zuglauf.exchange.formats.railml.omissions import Losses
from zuglauf.exchange.formats.railml.routes import Route, Routes
from zuglauf.exchange.formats.railml.splicing import spliced
from zuglauf.exchange.formats.railml.topology import Piece, ocps_of, placed
from zuglauf.exchange.formats.railml.track import note_unplaced, read_run, stations_on
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.merging.network.meetings import Meeting
from zuglauf.exchange.syntax import notes as noting
from zuglauf.exchange.syntax.markup import Tag
from zuglauf.exchange.syntax.notes import Loss, some_of
from zuglauf.model.edits.line import stations_with_ends
from zuglauf.model.line import Line, Stretch
from zuglauf.model.network.junction import JunctionLine, Side
from zuglauf.model.station import StationKind, numbered_tracks
from zuglauf.model.support.checks import free_name, printable_name

_SIDES = {"left": Side.LEFT, "right": Side.RIGHT}
_BESIDE = mark("These tracks were taken as double track or as loops: {names}.")
_OWN_FIGURES = mark("Second tracks and loops got the limits and gradients of the first: {names}.")
_NO_PART = mark("These tracks are no part of the lines, and were left out: {names}.")


def read_network(root: Tag, runs: Mapping[str, Sequence[Piece]]) -> Imported | None:
    """The lines that hang together and are longest. None if that is just one run, as it is."""
    ocps = ocps_of(root)
    stations = {name: stations_on(run, ocps, Losses()) for name, run in runs.items()}
    found = Routes(Layout(root, runs, stations))
    if not (routes := _largest_network(found.routes)):
        return None
    beside = [run for run, route in found.beside.items() if route in routes]
    first = routes[0].chain.spans[0]
    is_one_run = routes[0].chain.spans == (Span(first.run, 0, runs[first.run][-1].end_m),)
    if is_one_run and not (routes[1:] or beside):
        return None
    imported = Imported()
    used = dict.fromkeys(span.run for route in routes for span in route.chain.spans)
    parts = _read_runs(root, {name: runs[name] for name in used}, imported.notes)
    with_posts = [n for n in used if any(p.track.first(".//*[@absPos]") for p in runs[n])]
    lines: dict[Route, Line] = {}
    for route in routes:
        line = _furnished(spliced(route.chain, parts, with_posts, imported.notes), route, found)
        name = _name(root, route, runs) or f"{line.stations[0].name} – {line.stations[-1].name}"
        taken = {each.name for each in lines.values()}
        lines[route] = replace(line, name=free_name(printable_name(name), taken))
    imported.lines, imported.meetings = list(lines.values()), _meetings(lines, found)
    figures = ("speedChanges", "gradientChanges")
    own = [n for n in beside if any(placed(runs[n], f"trackElements/{k}/*") for k in figures)]
    rest = [name for name in runs if name not in used and name not in beside]
    for sentence, names, kind in (
        (_BESIDE, beside, str),
        (_OWN_FIGURES, own, Loss),
        (_NO_PART, rest, Loss),
    ):
        imported.notes += [kind(tr(sentence, names=some_of(names)))] * bool(names)
    note_unplaced(ocps, [s for line in imported.lines for s in line.stations], (), imported.notes)
    if root.first(".//ocsElements/*/*[@pos]") or root.first(".//connections/switch"):
        imported.notes.append(tr("Signals and the speeds of turnouts were left out."))
    imported.notes[:] = dict.fromkeys(imported.notes)
    return imported


def _largest_network(routes: Sequence[Route]) -> list[Route]:
    networks: list[list[Route]] = []
    for route in routes:
        met = [own for own in networks if any(r.marks.keys() & route.marks.keys() for r in own)]
        networks = [own for own in networks if own not in met]
        networks.append(
            [each for each in routes if each is route or any(each in own for own in met)]
        )
    return max(networks, key=lambda own: sum(each.chain.length_m for each in own), default=[])


def _read_runs(root: Tag, runs: Mapping[str, Sequence[Piece]], notes: list[str]) -> dict[str, Line]:
    """Each run as a line. A note that does not hold for them all names its run."""
    lines, told = {}, {name: list[str]() for name in runs}
    for name, run in runs.items():
        lines[name] = read_run(name, run, root, told[name], losses := Losses(), alone=False)
        told[name] += losses.notes(lines[name])
    counts = Counter(note for own in told.values() for note in set(own))
    for name, own in told.items():
        notes += (note for note in own if counts[note] == len(runs))
        notes += noting.placed(f"“{name}”", (note for note in own if counts[note] < len(runs)))
    return lines


def _furnished(line: Line, route: Route, found: Routes) -> Line:
    stations = []
    for key, at_m in route.marks.items():
        station = replace(found.stations[key], position_m=at_m)
        if station.kind == StationKind.STATION and found.tracks[key] > len(station.tracks):
            station = replace(station, tracks=numbered_tracks(min(found.tracks[key], 99)))
        stations.append(station)
    double = list[tuple[float, float]]()
    for start_m, end_m in sorted(route.double):
        if double and start_m <= double[-1][1]:
            start_m, end_m = double[-1][0], max(end_m, double.pop()[1])
        double.append((start_m, end_m))
    return replace(
        line,
        stations=stations_with_ends(stations, 0, line.end_m),
        double_track=tuple(Stretch(*each) for each in double),
    )


def _name(root: Tag, route: Route, runs: Mapping[str, Sequence[Piece]]) -> str:
    """That of the file's `line` which its longest run belongs to."""
    longest = max(route.chain.spans, key=lambda span: (not span.is_borrowed, span.length_m))
    tracks = {piece.track.get("id") for piece in runs[longest.run]}
    lines = root.find(".//trackGroups/line")
    own = (e for e in lines if any(ref.get("ref") in tracks for ref in e.find("trackRef")))
    return next((each.get("name") or each.get("code") for each in own), "")


def _meetings(lines: Mapping[Route, Line], found: Routes) -> list[Meeting]:
    meetings: dict[str, Meeting] = {}
    for route, line in lines.items():
        for key in route.marks:
            meetings.setdefault(key, Meeting({})).stations[line.id] = found.stations[key].id
    for key, route, onward, parting in found.branchings:
        if route in lines and key in route.marks:
            lies, own_id, parent_id = meetings[key].lies, lines[route].id, lines[parting.route].id
            parent = lies.setdefault(parent_id, JunctionLine(parent_id))
            by_far_end = (parting.sense > 0) != parent.turned
            side = _SIDES.get(parting.entry.course, Side.STRAIGHT)
            lies[own_id] = JunctionLine(own_id, onward != by_far_end, side)
    return [each for each in meetings.values() if len(each.stations) > 1]
