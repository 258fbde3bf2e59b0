"""The fewest loops, or block posts, with which the services can be planned."""

from collections.abc import Sequence
from functools import partial

from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.core.solving.mending.dividing import Divider, Tried
from zuglauf.core.solving.mending.meetings import all_single_track, meeting_sites
from zuglauf.core.solving.mending.proposal import Mending, MendingKind, changed_lines
from zuglauf.core.solving.mending.survey.reaches import Survey
from zuglauf.core.solving.mending.trials import Trials
from zuglauf.core.solving.mending.works import (
    SPARE_M,
    Site,
    may_be_widened,
    site_at,
    with_double_track,
    with_loops,
    with_posts,
)
from zuglauf.model.project import Project
from zuglauf.model.station import StationKind

_ROUNDS, _MOST_NAMED = 4, 8


def fewest_loops(survey: Survey, trials: Trials) -> Mending | None:
    project = survey.project
    build = partial(with_loops, project, lengths_m=survey.loop_lengths_m)
    divider = Divider(survey.singles, survey.tolerance_s, trials, build)
    if divider.least == float("inf"):
        return None
    divider.by_the_clock()
    if not divider.is_done:
        _search_further(survey, trials, divider)
    if (best := divider.best()) is None:
        return None
    places = "; ".join(_loop_words(project, site) for site in best.sites)
    if len(best.sites) == 1:
        words = tr("One new loop: {places}.", places=places)
    else:
        words = tr("{count} new loops: {places}.", count=len(best.sites), places=places)
    lines = [project.line(each) for each in dict.fromkeys(site.line_id for site in best.sites)]
    notes = [
        tr(
            "On {line} a loop is {length} long, at least {spare} more than the longest train.",
            line=line.name,
            length=line.measures.length.rounded(0).text(survey.loop_lengths_m[line.id]),
            spare=line.measures.length.rounded(0).text(SPARE_M),
        )
        for line in lines
    ]
    notes += [
        tr("{line} has no rule for the gradient in stations, so any was allowed.", line=line.name)
        for line in lines
        if line.design.station_permille is None
    ]
    notes.append(tr("No loop lies in a tunnel or on a bridge. Its points set no speed limit."))
    if barred := _barred(survey) if best.cost[1] else []:
        notes.append(
            tr(
                "A gradient, tunnel or bridge allows no loop at: {stations}.",
                stations=few(barred, _MOST_NAMED),
            )
        )
    loops = tuple((site.line_id, site.position_m) for site in best.sites)
    return _mending(MendingKind.LOOPS, words, project, divider, best, loops, notes)


def _search_further(survey: Survey, trials: Trials, divider: Divider) -> None:
    """Running times are not all: fixed minutes, other trains and stations' tracks have a say."""
    standing = _standing_sites(survey)
    doubled = with_double_track(survey.project, all_single_track(survey))
    ideal = trials.works(with_loops(doubled, standing, survey.loop_lengths_m))
    if ideal is None:  # trains may also lack a place to wait in
        waiting = [*standing, *divider.spread(2)]
        ideal = trials.works(with_loops(doubled, waiting, survey.loop_lengths_m))
    if ideal is None and not trials.undecided:
        return
    if divider.spread():
        divider.by_the_clock(2)
    met = meeting_sites(survey, ideal.project) if ideal and ideal.project else []
    for sites in ([*divider.spread(), *standing], [*standing, *met]):
        if not divider.is_done:
            divider.thin_out(sites)
    for times in (2, 4):
        if divider.fewest == float("inf"):
            divider.thin_out([*standing, *divider.spread(times)])
    if not divider.is_done:
        divider.by_the_clock(_ROUNDS)
    if divider.least == 1 and not divider.is_done:
        divider.one_anywhere(met)


def _standing_sites(survey: Survey) -> list[Site]:
    """The stations, halts and posts that wanted trains come to, and that can take another track."""
    project, sites = survey.project, {}
    for trunk, paces in survey.paces.items():
        laid = survey.layouts[trunk].line
        for station in laid.stations:
            if any(p.span_m[0] <= station.position_m <= p.span_m[1] for p in paces):
                site = site_at(laid, station.position_m)
                line = project.line(site.line_id)
                own = line.station(site.station_id)
                if may_be_widened(line, own, survey.loop_lengths_m[line.id]):
                    sites[project.network.node(line.id, own.id)] = site
    return list(sites.values())


def _barred(survey: Survey) -> list[str]:
    """The halts and posts on single track that cannot become crossing stations."""
    return [
        station.name
        for reach in survey.singles
        for station in reach.line.stations
        if reach.positions_m[0] < station.position_m < reach.positions_m[-1]
        and station.position_m not in reach.positions_m
    ]


def _loop_words(project: Project, site: Site) -> str:
    line = project.line(site.line_id)
    if not site.station_id:
        return _place_words(project, site)
    station = line.station(site.station_id)
    if station.kind != StationKind.STATION:
        return tr("{station} becomes a station", station=station.name)
    if len(station.tracks) == 1:
        return tr("a second track at {station}", station=station.name)
    return tr("one more track at {station}", station=station.name)


def _place_words(project: Project, site: Site) -> str:
    line = project.line(site.line_id)
    if len(project.lines) == 1:
        return line.place(site.position_m)
    return tr("{place} of {line}", place=line.place(site.position_m), line=line.name)


def post_words(project: Project, sites: Sequence[Site]) -> str:
    places = "; ".join(_place_words(project, site) for site in sites)
    if len(sites) == 1:
        return tr("One new block post: {places}.", places=places)
    return tr("{count} new block posts: {places}.", count=len(sites), places=places)


def fewest_posts(survey: Survey, trials: Trials) -> Mending | None:
    project = survey.project
    divider = Divider(survey.blocks, survey.tolerance_s, trials, partial(with_posts, project))
    divider.by_the_clock()
    if not divider.is_done and divider.thin_out(divider.spread(4)):
        divider.by_the_clock(_ROUNDS)
    if (best := divider.best()) is None:
        return None
    words = post_words(project, best.sites)
    return _mending(MendingKind.BLOCK_POSTS, words, project, divider, best, (), [])


def _mending(
    kind: MendingKind,
    words: str,
    project: Project,
    divider: Divider,
    best: Tried,
    loops: tuple[tuple[str, float], ...],
    notes: list[str],
) -> Mending:
    if proved := len(best.sites) <= divider.least:
        proof = tr("Fewer will not do.")
    else:
        proof = tr(
            "That is not proved the fewest; the least possible is {count}.",
            count=int(divider.least),
        )
    lines = changed_lines(project, best.project)
    return Mending(
        kind, f"{words} {proof}", best.project, best.outcome, lines, loops, proved, tuple(notes)
    )
