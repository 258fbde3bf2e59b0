"""Elevation files as one terrain."""

from collections.abc import Sequence
from contextlib import ExitStack
from itertools import compress
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.geodesy import Points
from zuglauf.common.i18n import tr
from zuglauf.common.listing import few
from zuglauf.common.options import option
from zuglauf.common.progress import Progress, no_progress
from zuglauf.exchange.formats.terrain.doubts import Sieve, UnitInDoubt, Voids
from zuglauf.exchange.formats.terrain.files import grid_of, member_of, members_of
from zuglauf.exchange.formats.terrain.grid import FOOT_M, Frame, Grid, Reading, in_file
from zuglauf.exchange.formats.terrain.layout import (
    AS_FINE,
    box_of,
    in_terms_of,
    layout_for,
    sides_m,
    system_for,
)
from zuglauf.exchange.formats.terrain.mosaic import Layer, blended, kept_layer
from zuglauf.exchange.formats.terrain.systems import in_degrees, is_in_feet, named
from zuglauf.exchange.syntax.notes import some_of
from zuglauf.model.land.terrain import TILE, Terrain, Tile, overview_step, packed, tiles_of
from zuglauf.model.support.checks import printable_name


def read_terrain(
    paths: Sequence[Path],
    notes: list[str],
    *,
    crs: str = "",
    into: str = "",
    around: ArrayLike | None = None,
    must_cover: bool = True,
    onto: Terrain | None = None,
    feet: bool = False,
    progress: Progress = no_progress,
) -> Terrain:
    """One terrain of some files, and of the project's own if that is given as `onto`.

    `crs` and `feet` hold for files that name no system, or no unit of height. `into` is the
    project's system. With `around`, only that part of a large model is read: it is points in
    degrees (longitude + 1j · latitude), or west, south, east and north. If they lie off such a
    model, that is an error, or without `must_cover` the whole is read.
    """
    unit_m = FOOT_M if feet else named(crs).height_unit_m if crs else None
    with ExitStack() as stack:
        reading = Reading(notes, crs, progress, stack)
        grids = [grid for path in paths for grid in _grids_in(path, reading)]
        names = few(list(dict.fromkeys(member_of(path).name for path in paths)), 3)
        old = kept_layer(onto) if onto else None
        with in_file(names):
            if not grids:
                raise ZuglaufError(tr("The archive holds no elevation model."))
            frames = [each.frame for each in grids] + ([old.frame] if old else [])
            target = system_for(frames, onto.crs if onto else into, notes)
            grids = [each._replace(frame=in_terms_of(each.frame, target)) for each in grids]
            grids.sort(key=lambda each: round(sides_m(each.frame, target)[0], 3))
            frames = [each.frame for each in grids]
            layout = layout_for(
                frames,
                target,
                old.frame if old else None,
                _points(around),
                notes,
                must_cover=must_cover,
            )
        sieves = [Sieve(grid, grid.unit_m or unit_m or 1.0) for grid in grids]
        layers = [Layer(frame, sieve.window) for frame, sieve in zip(frames, sieves, strict=True)]
        if onto and old:
            finer = sum(sides_m(each, target)[0] <= AS_FINE * onto.cell_m for each in frames)
            layers.insert(finer, old)
            if finer < len(frames):
                notes.append(
                    tr("The project's terrain is finer, and was kept where it has full detail.")
                )
        voids = Voids(target)
        tiles = _tiles(layers, onto, layout, voids, progress)
    strays = [note for sieve in sieves for note in sieve.notes()]
    if not voids.known:
        raise ZuglaufError(" ".join([f"{names}: {tr('It holds no heights.')}", *strays[:1]]))
    notes += [*strays, *voids.notes(), *([] if unit_m else _unit_notes(grids))]
    name = names if not onto else onto.name if names in onto.name else f"{onto.name}, {names}"
    place = layout.first.real, layout.first.imag, layout.across.real, layout.columns, layout.rows
    with in_file(names):
        return Terrain(printable_name(name), target, *place, tiles)


def _grids_in(path: Path, reading: Reading) -> list[Grid]:
    grids = []
    with in_file(path):
        for member in members_of(outer := member_of(path), reading):
            with ExitStack() if member.name == outer.name else in_file(member.name):
                reading.progress(0, 0)
                grids.append(grid := grid_of(member, reading))
                grid.frame.check()
                if own := grid.frame.crs:
                    in_degrees(grid.frame.outline(own), own)
    return grids


def _points(around: ArrayLike | None) -> Points | None:
    if around is None:
        return None
    given = np.asarray(around).ravel()
    return np.asarray(given if np.iscomplexobj(given) else given[::2] + 1j * given[1::2], complex)


def _unit_notes(grids: Sequence[Grid]) -> list[str]:
    if not (
        names := [each.name for each in grids if not each.unit_m and is_in_feet(each.frame.crs)]
    ):
        return []
    note = tr(
        "{names}: Its places are in feet, but it names no unit of height. Metres were taken. "
        "If they are feet, give a system that says so, like EPSG:2263+6360, with {option}.",
        option=option("crs"),
        names=some_of(names),
    )
    return [UnitInDoubt(note)]


def _tiles(
    layers: Sequence[Layer], old: Terrain | None, layout: Frame, voids: Voids, progress: Progress
) -> tuple[Tile, ...]:
    """All tiles, and the overview. What the project had kept only coarsely stays so."""
    step, tiles = overview_step(layout.columns, layout.rows), []
    overview = np.full((-(-layout.rows // step), -(-layout.columns // step)), np.nan, np.float32)
    west, south, east, north = np.array([box_of(e.frame.outline(layout.crs, 2)) for e in layers]).T
    rough = [kept_layer(old, coarse=True)] if old and not old.is_whole else []
    down, across = (-(-(count - 1) // TILE) for count in (layout.rows, layout.columns))
    for row, column in np.ndindex(down, across):
        progress(row * across + column, down * across)
        top, left = row * TILE, column * TILE
        patch = layout._replace(
            first=complex(layout.points(left, top)),
            columns=min(TILE + 1, layout.columns - left),
            rows=min(TILE + 1, layout.rows - top),
        )
        a, b = patch.first, complex(patch.points(patch.columns - 1, patch.rows - 1))
        near = (west <= b.real) & (east >= a.real) & (south <= a.imag) & (north >= b.imag)
        heights_m, is_inside = blended(list(compress(layers, near)), patch)
        filled_m, is_void = heights_m, np.isnan(heights_m)
        if rough and is_void.any():
            filled_m = np.where(is_void, blended(rough, patch)[0], heights_m)
        voids.count(patch, filled_m, is_inside | ~np.isnan(filled_m))
        if not (rough and is_void[1:-1, 1:-1].all() and np.isfinite(filled_m[is_void]).any()):
            tiles.append(Tile(column, row, coarse=False, packed=packed(heights_m)))
        part = filled_m[-top % step :: step, -left % step :: step]
        overview[-(-top // step) :, -(-left // step) :][: part.shape[0], : part.shape[1]] = part
    return (*tiles, *(tiles_of(overview, coarse=True) if step > 1 else ()))
