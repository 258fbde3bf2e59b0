from tests.model.samples import shipped
from zuglauf.common.measures import IMPERIAL, METRIC
from zuglauf.sheets.loads.particulars import particulars_table


def texts(name, measures=METRIC):
    return [cell for row in particulars_table(shipped(name), measures).rows for cell in row.cells]


def test_a_modern_vehicle_states_its_figures():
    assert {"0.0206 kN/(km/h)", "142.5 kN", "87.5 %"} <= set(texts("NS VIRM, six cars"))
    assert {"Battery", "600 kWh"} <= set(texts("Generic battery unit"))
    assert not any("kN" in each for each in texts("Generic bi-mode unit", IMPERIAL))


def test_one_that_states_none_has_no_such_table():
    assert particulars_table(shipped("Prussian P 8"), METRIC) is None
    assert particulars_table(shipped("Generic diesel"), METRIC) is None
