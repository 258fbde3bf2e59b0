"""The gradient chart of a fictional ten-mile branch, with heights worked out in feet."""

import pytest

# Miles, chains, the gradient from there on, and the rise to there in feet: a chain is 66 ft.
CHART = [
    (0, 0, "L", 0),
    (0, 45, "1 in 100 R", 0),
    (1, 25, "1 in 66 R", 39.6),
    (3, 0, "Level", 174.6),
    (3, 30, "264 F", 174.6),
    (5, 10, "1 in 132 F", 139.6),
    (6, 62, "1 in 330 R", 73.6),
    (8, 7, "1 in 88 down", 94.6),
    (9, 51, "L", 1.6),
    (10, 0, "", 1.6),
]
STATIONS = [
    (0, 0, "Aldermere"),
    (3, 15, "Withy Summit"),
    (6, 40, "Cold Harbour"),
    (10, 0, "Saltby"),
]
POSTS = [(f"{m}m {ch}ch", gradient) for m, ch, gradient, _ in CHART]
CHAINS = [80 * m + ch for m, ch, _, _ in CHART]
LENGTHS = [(b - a, row[2]) for a, b, row in zip(CHAINS, CHAINS[1:], CHART, strict=False)]


def is_the_chart(line, datum_m=100, first_mile=0):
    assert [line.chainage.at(p.position_m) for p in line.profile] == pytest.approx(
        [(80 * first_mile + chains) * 20.1168 for chains in CHAINS], abs=1e-3
    )
    assert [p.elevation_m for p in line.profile] == pytest.approx(
        [datum_m + row[3] * 0.3048 for row in CHART], abs=1e-3
    )
    return True


def has_the_stations(line):
    wanted = [(f"{m}m {ch}ch", name) for m, ch, name in STATIONS]
    return [(line.post(s.position_m), s.name) for s in line.stations] == wanted


LAYOUTS = {
    "one column": ([["Mileage", "Gradient"]], POSTS),
    "two columns": ([["Miles", "Chains", "Gradient"]], [row[:3] for row in CHART]),
    "lengths": ([["Length", "Gradient"]], [(f"{n}ch", gradient) for n, gradient in LENGTHS]),
}


def as_text(rows):
    return "".join("\t".join(map(str, row)) + "\n" for row in rows)
