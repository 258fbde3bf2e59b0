"""Maps and terrains among the files of an import, and what they do to a project."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from zuglauf.common.errors import ZuglaufError, at_place
from zuglauf.common.geodesy import DEGREES, Points, transformed
from zuglauf.common.i18n import mark, tr
from zuglauf.common.progress import Progress, no_progress
from zuglauf.exchange.formats.maps.files import read_maps
from zuglauf.exchange.formats.maps.graph import TrackGraph
from zuglauf.exchange.formats.maps.search import Trace, way_between
from zuglauf.exchange.formats.maps.stops import Stop, on_offer, outer_stops, stop_named, stops_of
from zuglauf.exchange.formats.terrain import read_terrain
from zuglauf.exchange.merging.found import Imported
from zuglauf.exchange.reading import Choices
from zuglauf.exchange.syntax.notes import Loss, losses_first, placed
from zuglauf.mapping.surveying import Site, surveyed, with_first_profile
from zuglauf.model.edits.land.site import with_terrain
from zuglauf.model.edits.project import put_line
from zuglauf.model.land.setting_out import plan_of
from zuglauf.model.line import MAX_GRADIENT_PERMILLE, Line
from zuglauf.model.project import Project
from zuglauf.model.support.checks import check_range

_SAG_M = 50.0


def chosen_way(paths: Sequence[Path], choices: Choices) -> tuple[Trace, list[Stop]]:
    """The way over some maps between the stations chosen. A lone line is taken whole."""
    rail_map = read_maps(paths, crs=choices.crs, encoding=choices.encoding)
    with at_place(paths[0]):
        graph = TrackGraph(rail_map)
        stops, texts = stops_of(graph), (choices.start, choices.end)
        ends = [stop_named(text, graph, stops) for text in texts if text is not None]
        if len(ends) < 2:
            if not (outer := outer_stops(graph, stops)) or ends:
                cause = tr("Name the two ends of the line, with “zuglauf import --from --to”.")
                raise ZuglaufError(f"{cause} {on_offer(stops)}")
            ends = list(outer)
        return way_between(graph, *ends), stops


def line_on_terrain(
    project: Project,
    trace: Trace,
    stops: Sequence[Stop],
    terrain_paths: Sequence[Path],
    choices: Choices,
    progress: Progress = no_progress,
) -> tuple[Project, Imported]:
    """The project with the terrain of these files, if any, and the line that is to join it."""
    check_range(mark("The ruling gradient"), choices.permille, 0.1, MAX_GRADIENT_PERMILLE, "‰")
    notes: list[str] = []
    if terrain_paths:
        way = transformed(trace.points, trace.graph.crs, DEGREES)
        project = with_terrain_of(project, terrain_paths, choices, notes, progress, way)
        if not project.crs:
            raise ZuglaufError(tr("A local grid cannot be joined to one that has a system."))
    site = Site(project.crs, project.terrain, must_cover=bool(terrain_paths))
    imported = surveyed(trace, stops, site, choices.permille, progress)
    imported.notes[:] = losses_first([*imported.notes, *notes])
    return project, imported


def with_terrain_of(
    project: Project,
    paths: Sequence[Path],
    choices: Choices,
    notes: list[str],
    progress: Progress = no_progress,
    way: Points | None = None,
) -> Project:
    """The project on the part of some elevation models that its lines, and a new way, need."""
    routes = [_in_degrees(line) for line in project.lines if line.plan and line.plan.crs]
    routes += [] if way is None else [way]
    terrain = read_terrain(
        paths,
        notes,
        crs=choices.crs,
        into=project.crs,
        around=np.concatenate(routes) if routes else None,
        must_cover=way is not None,
        onto=project.terrain,
        progress=progress,
    )
    grounded, changes = with_terrain(project, terrain)
    notes += map(Loss, changes)
    return with_first_profiles(project, grounded, notes, choices.permille, progress)


def with_first_profiles(
    before: Project,
    project: Project,
    notes: list[str],
    permille: float | None = None,
    progress: Progress = no_progress,
) -> Project:
    """Lines that were level for want of heights get a profile, now that they have a ground."""
    for line in [project.line(each.id) for each in before.lines if _has_no_heights(each)]:
        if line.ground:
            own: list[str] = []
            project = put_line(project, with_first_profile(line, (), permille, own, progress))
            notes += placed(line.name, own)
    return project


def _has_no_heights(line: Line) -> bool:
    is_level = [point.elevation_m for point in line.profile] == [0, 0]
    return is_level and bool(line.plan) and not line.ground


def _in_degrees(line: Line) -> Points:
    plan = plan_of(line)
    return transformed(plan.elements.points(plan.elements.outline_m(_SAG_M)), plan.crs, DEGREES)
