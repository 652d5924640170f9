"""The statistics of fatigue tests, against NumPy and the standard library."""

import random
import statistics

import numpy as np
import pytest

import demahc

approx = pytest.approx


def test_the_line_is_the_regression_of_log_life_on_log_stress_without_the_runouts():
    chance = random.Random(5)
    tests = [(stress, 1e24 / stress**8 * 10 ** chance.gauss(0, 0.2)) for stress in (150, 200, 250, 300) * 3]
    result = demahc.solve("specimen.sn_fit", tests=[*tests, (100, 1e7, "runout")], query_stress=220)
    (slope, intercept), covariance = np.polyfit(*np.log10(tests).T, 1, cov=True)
    assert (result.value("fit_slope"), result.value("fit_intercept")) == approx((slope, intercept))
    assert result.value("slope_high") - slope == approx(2.228 * covariance[0, 0] ** 0.5, rel=1e-3)
    median = result.value("median_cycles")
    assert demahc.solve("specimen.sn_fit", tests=tests, query_cycles=median).value("fatigue_strength") == approx(220)


def test_replicates_give_the_sample_statistics():
    lives = [180, 260, 199, 241, 305]
    result = demahc.solve("specimen.replicates", tests=lives)
    wanted = statistics.mean(lives), statistics.stdev(lives), statistics.geometric_mean(lives)
    assert [result.value(name) for name in ("mean_cycles", "cycles_deviation", "median_cycles")] == approx(wanted)
