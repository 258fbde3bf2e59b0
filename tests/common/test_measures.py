import pytest
from hypothesis import given
from hypothesis import strategies as st

from zuglauf.common.errors import ZuglaufError
from zuglauf.common.measures import IMPERIAL, METRIC, TONNES

MILE = 1609.344


def test_a_quantity_is_shown_and_read_in_its_unit():
    assert (TONNES.text(12_340), TONNES.parse("12,3 t")) == ("12.3 t", 12_300)
    assert (METRIC.speed.text(26.8224), IMPERIAL.speed.text(26.8224)) == ("96.6 km/h", "60 mph")
    assert IMPERIAL.length.parse("100 ft") == pytest.approx(30.48)


@pytest.mark.parametrize("text", ["7m 54ch", "7 54", "7.675", "7mi 54", "614 ch", "7.675 mi"])
def test_miles_and_chains_are_read(text):
    assert IMPERIAL.parse_chainage(text) == pytest.approx(7.675 * MILE)


def test_a_mileage_that_cannot_be_read_is_refused():
    with pytest.raises(ZuglaufError, match="7m 54ch"):
        IMPERIAL.parse_chainage("7 furlongs")


def test_places_and_volumes_are_written():
    assert (METRIC.place(1500), IMPERIAL.place(-1.5 * MILE)) == ("km 1.500", "-1m 40ch")
    assert IMPERIAL.place(MILE - 0.01) == "1m 0ch"
    assert METRIC.volume_text(1_234_567) == "1\u202f234\u202f600 m³"


@given(st.floats(-1e6, 1e6))
def test_a_chainage_is_read_as_it_is_written(metres):
    for measures in (METRIC, IMPERIAL):
        assert measures.parse_chainage(measures.place(metres)) == pytest.approx(metres, abs=0.51)
