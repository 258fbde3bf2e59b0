import pytest

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.notation import parse_coordinates


@pytest.mark.parametrize(
    "text", ["52.51", "52,51", "52.51° N", "N 52 30.6", "52°30.6′N", "52° 30' 36\"", "52:30:36"]
)
def test_a_latitude(text):
    assert parse_coordinates(text) == {"latitude": pytest.approx(52.51)}


@pytest.mark.parametrize(
    "text",
    [
        "52.51, -1.25",
        "52.51,-1.25",
        "52.51 -1.25",
        "52,51; −1,25",
        "52,51, -1,25",
        "52°30′36″N 1°15′W",
        "1.25 W, 52.51 N",
        "(52.51, -1.25)",
    ],
)
def test_a_pair(text):
    assert parse_coordinates(text) == pytest.approx({"latitude": 52.51, "longitude": -1.25})


def test_a_longitude():
    assert parse_coordinates("13° 24′ O", longitude=True) == {"longitude": pytest.approx(13.4)}


@pytest.mark.parametrize("text", ["", "north", "52° 60′", "13.4 E", "-52 S", "52.5° 30′", "nan"])
def test_what_is_no_latitude_is_refused(text):
    with pytest.raises(ZuglaufError, match="not a coordinate"):
        parse_coordinates(text)
