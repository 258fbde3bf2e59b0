"""The profile of a line that is about to be imported."""

from zuglauf.model.line import Line
from zuglauf.model.support.arrays import corners_of
from zuglauf.ui.widgets.drawing.chart import Chart, Series
from zuglauf.ui.widgets.look import theme


def sketch(chart: Chart, line: Line) -> None:
    drawn = ((line.ground, theme().earth), (line.profile, theme().accent))
    curves = [(corners_of(points), colour) for points, colour in drawn if points]
    series = [Series(xs - line.start_m, ys, colour) for (xs, ys), colour in curves]
    low_m, high_m = min(s.ys.min() for s in series), max(s.ys.max() for s in series)
    room_m = 0.1 * (high_m - low_m) + 1
    units = (line.measures.distance, line.measures.length)
    chart.show_series(series, units, line.end_m - line.start_m, high_m + room_m, low_m - room_m)
