"""Springs beyond the worked examples: strain energy, the least volume, Wahl's line and Saint-Venant's series."""

import numpy as np
import pytest

from demahc import solve

COIL = {"wire_diameter": 3, "mean_diameter": 24, "active_coils": 8, "free_length": 75, "max_load": 250}


def test_the_work_of_the_load_is_the_energy_of_the_twisted_wire():
    torque, length, stiffness = 250 * 12, np.pi * 24 * 8, 79_300 * np.pi * 3**4 / 32
    travel = solve("spring.compression", **COIL).value("max_deflection")
    assert 250 * travel == pytest.approx(torque**2 * length / stiffness)
    designed = solve("spring.static", load=250, coil_radius=12, wire_diameter=3, deflection=travel)
    assert designed.value("active_coils") == pytest.approx(8)


def test_surge_is_a_torsional_wave_that_runs_along_the_wire_and_back():
    speed = np.sqrt(79.3e9 / 7860 / 2) * 3 / 24
    found = solve("spring.compression", **COIL).value("surge_frequency")
    assert found == pytest.approx(speed / (2 * np.pi * 0.024 * 8))


@pytest.mark.parametrize("deflection", [10, 25, 200])
def test_no_other_index_needs_less_wire(deflection):
    index = np.linspace(2, 20, 18_001)
    wire = np.sqrt(8 * 500 * (index + 0.615) / (np.pi * 550))
    coils = deflection * 79_300 * wire / (8 * 500 * index**3)
    best = index[np.argmin(wire**3 * index * (coils + 2))]
    found = solve("spring.min_volume", load=500, deflection=deflection, allowable_stress=550).value("optimum_index")
    assert found == pytest.approx(best, abs=2e-3)


def test_a_cycle_from_zero_ends_on_wahls_line():
    wahl = (4 * 6 - 1) / (4 * 6 - 4)
    # On Wahl's line, with the curvature acting on the alternating half only.
    mean_stress = 640 / (1 + wahl * (640 - 160) / 160)
    load = mean_stress * np.pi * 5**3 / (8 * 30 * (1 + 0.615 / 6))
    wire = {"wire_diameter": 5, "spring_index": 6, "ultimate_strength": 1600}
    result = solve("spring.fluctuating", **wire, mean_load=load, design_factor=1)
    assert result.value("max_load") == pytest.approx(2 * load)


@pytest.mark.parametrize("long_side", [4, 7, 23])
def test_rectangular_wire_twists_as_saint_venant_found(long_side):
    odd = np.arange(1, 40, 2)
    series = np.sum(np.tanh(odd * np.pi * long_side / 8) / odd**5)
    constant = long_side * 4**3 * (1 - 192 * 4 / (np.pi**5 * long_side) * series) / 3
    result = solve("spring.rectangular", load=500, coil_radius=30, long_side=long_side, short_side=4, active_coils=5)
    assert result.value("deflection") == pytest.approx(500 * 30**2 * 2 * np.pi * 30 * 5 / (79_300 * constant), rel=1e-3)
