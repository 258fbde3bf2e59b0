"""The columns of a line's table, with the heads and units that railways give them."""

from dataclasses import replace
from itertools import product

from zuglauf.common.units import CHAIN, FOOT, INCH, KM, KMH, KW, MILE, MM, MPH, YARD
from zuglauf.exchange.tables.line.evidence import FROM_PREVIOUS, ONE_IN_N, POINT_CHAINS, settled
from zuglauf.exchange.tables.table import Column, heads
from zuglauf.model.station import StationKind


def _joined(first: str, second: str) -> tuple[str, ...]:
    """Each word of one with each of the other, in either order."""
    return tuple(h for a, b in product(heads(first), heads(second)) for h in (a + b, b + a))


_METRES = dict.fromkeys(heads("m metre metres meter meters"), 1.0)
_FEET = dict.fromkeys(("ft", "feet"), FOOT)
_MILES = dict.fromkeys((*heads("mi mile miles mls"), *POINT_CHAINS), MILE)
_CHAINS = {
    **dict.fromkeys(heads("ch chain chains chs chns c"), CHAIN),
    **dict.fromkeys(heads("yd yds yards"), YARD),
}
_SMALL = {"cm": 10 * MM, "mm": MM, "inches": INCH}
_DISTANCES = {"km": KM, **_METRES, **_MILES, **_FEET, **_SMALL}
_LENGTHS = _METRES | _FEET | _SMALL | {"yd": YARD, "km": KM, "mi": MILE}
_HEIGHTS = _LENGTHS | dict.fromkeys(heads("muenn muenhn muem muea mnn mnhn masl maod"), 1.0)
SPEED_UNITS = {"kmh": KMH, "kph": KMH, "mph": MPH, "ms": 1.0, "fts": FOOT}
GRADIENT_UNITS = {
    **dict.fromkeys(("permille", "promille", "permil", "mmm"), 1.0),
    **dict.fromkeys(("percent", "prozent"), 10.0),
    **dict.fromkeys(ONE_IN_N, 1.0),
}
_IN_PLACES = {"km": "km", "kilomet": "km", **dict.fromkeys(POINT_CHAINS, "mch"), "miles": "mi"}
_IN_CHAINS = {"yd": "yd", "yard": "yd", "ch": "ch"}
_PLACE = "km chainage station mileage miles distance"
_FROM = (
    *heads(
        "km chainage kilometer kilometre kilometrierung stationierung position distance distanz "
        "entfernung streckenkm streckenkilometer from von start anfang beginn miles mile mls "
        "mileage milepost mp"
    ),
    *POINT_CHAINS,
    *_joined("from von start", _PLACE),
)
_TO = (*heads("to bis end ende"), *_joined("to bis end", _PLACE))
_GRADIENT = "gradient grade slope neigung laengsneigung"
_RISE = "steigung steigend rise rising up ascending"
_FALL = "gefaelle gefalle fallend fall falling down descending"
_EITHER = (*_joined(_RISE, _FALL), *heads("riseorfall upordown steigungodergefaelle"))

STATION_HEADS = heads(
    "station bahnhof betriebsstelle haltestelle stationname stationsname bahnhofsname name stop ort"
)
_KM = Column(
    "km",
    _FROM,
    _DISTANCES,
    ("station",),
    implies=_IN_PLACES,
    yielding=heads("miles mile mls mileage milepost mp distance distanz entfernung"),
    settle=settled,
)
_KM_CHAINS = Column(
    "chains",
    heads("chains chain ch chs chns c yards yds"),
    _CHAINS,
    needs_unit=tuple(head for head in _FROM if head not in ("miles", "mile", "mls")),
    implies=_IN_CHAINS,
    second="to_chains",
)
_ELEVATION = Column(
    "elevation_m",
    heads(
        "elevation height altitude level raillevel hoehe hohe schienenhoehe gradiente "
        "gradientenhoehe so hoeheso sohoehe schienenoberkante"
    ),
    _HEIGHTS,
)
_GROUND = Column(
    "ground_m",
    heads("ground groundlevel groundelevation terrain gelaende gelaendehoehe hoehegelaende gok"),
    _HEIGHTS,
)
_CROSS_SLOPE = Column(
    "cross_slope_percent",
    heads("crossslope gelaendequerneigung"),
    {"percent": 0.01, "prozent": 0.01, "permille": 0.001, "promille": 0.001},
)
LINE_COLUMNS = (
    _KM,
    _KM_CHAINS,
    Column("to_km", _TO, _DISTANCES, implies=_IN_PLACES),
    Column("to_chains", _joined("to end", "chains ch"), _CHAINS, _TO, implies=_IN_CHAINS),
    Column(
        "length_m",
        (
            *heads("length laenge lange neigungslaenge abschnittslaenge streckenlaenge"),
            *_joined("length laenge", "section gradient neigung abschnitt"),
            *FROM_PREVIOUS,
        ),
        _METRES | _DISTANCES | _CHAINS,
    ),
    Column(
        "gradient_permille",
        (*heads(f"{_GRADIENT} {_RISE}"), *_joined(_GRADIENT, _RISE)),
        GRADIENT_UNITS,
        needs_unit=_EITHER,
        yielding=heads(_RISE)[1:],
    ),
    Column("fall_permille", (*heads(_FALL), *_joined(_GRADIENT, _FALL)), GRADIENT_UNITS),
    Column("rise_or_fall", (*_EITHER, *heads("rf rorf sg sign vorzeichen"))),
    _ELEVATION,
    Column(
        "speed_kmh",
        heads(
            "speed speedlimit linespeed maxspeed limit v vmax vzul vzg geschw geschwindigkeit "
            "hoechstgeschwindigkeit streckengeschwindigkeit zulgeschwindigkeit mph"
        ),
        SPEED_UNITS,
        implies={"mph": "mph"},
        yielding=("mph",),
    ),
    Column(
        "radius_m", heads("radius r curveradius halbmesser bogenradius bogen"), _LENGTHS | _CHAINS
    ),
    Column(
        "vertical_radius_m",
        heads("verticalradius verticalcurveradius ausrundungsradius ausrundungshalbmesser"),
        _LENGTHS,
    ),
    Column("station", STATION_HEADS, is_name=True),
    Column("kind", heads("kind type art typ")),
    Column("tracks", heads("tracks stationtracks gleise bahnhofsgleise gleiszahl")),
    Column("line_tracks", heads("linetracks streckengleise")),
    Column(
        "electrified",
        heads(
            "electrified electrification wire catenary elektrifiziert elektrifizierung "
            "oberleitung fahrleitung fahrdraht"
        ),
    ),
    Column(
        "charger_kw",
        heads("charger chargingpower ladestation ladeleistung"),
        {"kw": KW, "mw": 1000 * KW},
    ),
    Column("tunnel", heads("tunnel")),
    Column("sidings", heads("sidings abstellgleise abstellgleis")),
    Column("latitude", heads("latitude lat breitengrad geobreite")),
    Column("longitude", heads("longitude lon lng laengengrad geolaenge")),
    Column("details", heads("details")),
    _GROUND,
    _CROSS_SLOPE,
)
GROUND_COLUMNS = (
    _KM,
    replace(_KM_CHAINS, second=""),
    replace(_GROUND, heads=(*_GROUND.heads, *_ELEVATION.heads, "z")),
    _CROSS_SLOPE,
)

STATION_KINDS = {
    **dict.fromkeys(("", *heads("station bahnhof bf bhf hbf")), StationKind.STATION),
    "stationwithtracks": StationKind.STATION,  # as copied from the window
    **dict.fromkeys(heads("halt stop haltepunkt haltestelle hp hst"), StationKind.HALT),
    **dict.fromkeys(heads("block blockpost blockstelle bk sbk"), StationKind.BLOCK_POST),
}
