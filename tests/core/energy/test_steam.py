from dataclasses import replace

import pytest

from tests.model.samples import journey_on, line_of, shipped, steady_engine
from zuglauf.common.units import HOUR, PS, G
from zuglauf.core.energy.steam import consumption
from zuglauf.core.running.run_cache import RunCache
from zuglauf.model.line import Tunnel
from zuglauf.model.train import Assistance, Role
from zuglauf.model.vehicles import Formula, Power, Resistance

G81 = shipped("Prussian G 8.1 (no preheater)")


def run(*arguments, **changes):
    return RunCache().journey(journey_on(*arguments, **changes))


def test_work_at_the_rim_is_speed_gained_and_resistance_overcome():
    used = consumption(run(line_of((10, 3)), steady_engine(permille=2), 400))
    # Braking from 20 m/s takes the last 400 m.
    assert used.work_j == pytest.approx(530_000 * 20**2 / 2 + 500 * G * 5 * 9600, rel=1e-4)
    assert (used.coal_kg, used.water_kg) == (0, 0)


def test_a_tunnel_multiplies_the_air_resistance():
    engine = steady_engine(resistance=Resistance(Formula.OWN, 0, 0, 0.001))
    open_j, tunnel_j = (
        consumption(run(line_of((10, 0), tunnels=tunnels), engine)).work_j
        for tunnels in ((), (Tunnel(4000, 6000, 3),))
    )
    assert tunnel_j - open_j == pytest.approx(2 * 100 * G * 0.001 * 72**2 * 2000, rel=1e-4)


def test_at_its_best_speed_the_g81_burns_what_its_grate_is_fired_with():
    # Printed: 1190 kg an hour at 46 km/h, which this load keeps it to.
    long_climb = run(line_of((200, 5)), G81, 590)
    used = consumption(long_climb)
    assert used.coal_kg / long_climb.duration_s * HOUR == pytest.approx(1190, rel=0.02)
    assert used.water_kg == pytest.approx(7 * used.coal_kg)


def test_a_preheater_gets_more_work_from_the_same_coal():
    heated = replace(G81, traction=replace(G81.traction, preheater=True))
    plain, saving = (consumption(run(line_of((50, 2), speed_ms=8), e, 500)) for e in (G81, heated))
    assert plain.coal_kg / saving.coal_kg == pytest.approx(1.1, rel=0.005)


def test_only_the_steam_engine_of_a_pair_burns_coal():
    steam, diesel = steady_engine(power=Power.STEAM, name="Steam"), steady_engine()
    pilot = (Assistance(diesel.id, Role.PILOT, "A", "Z"),)
    used = consumption(run(line_of((10, 3)), steam, 400, assistance=pilot, vehicles=[diesel]))
    assert used.coal_kg == pytest.approx(1.1 * used.work_j / 2 / 0.93 / (PS * HOUR))
