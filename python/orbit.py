"""A planet on a Keplerian orbit, from radial velocities. It needs NumPy.

    python3 orbit.py [PORT [FILE]]

FILE has a header, and then the columns time (days), velocity, error (m/s) and instrument.
Without one, 80 velocities are simulated for a period of 410 days.
"""

import sys

import numpy as np

from dr_serve import serve


def velocities(times, period, amplitude, eccentricity, periastron, longitude):
    """longitude is the mean longitude at time 0, which data fix well even for a circular orbit."""
    mean = np.remainder(2 * np.pi * times / period + longitude - periastron, 2 * np.pi)
    eccentric = mean + 0.85 * eccentricity * np.sign(np.sin(mean))
    for _ in range(7):  # Newton's method for Kepler's equation
        eccentric -= (eccentric - eccentricity * np.sin(eccentric) - mean) / (1 - eccentricity * np.cos(eccentric))
    true = 2 * np.arctan(np.sqrt((1 + eccentricity) / (1 - eccentricity)) * np.tan(eccentric / 2))
    return amplitude * (np.cos(true + periastron) + eccentricity * np.cos(periastron))


if sys.argv[2:]:
    times, measured, errors = np.loadtxt(sys.argv[2], skiprows=1, usecols=(0, 1, 2), unpack=True)
    instruments = np.unique(np.loadtxt(sys.argv[2], skiprows=1, usecols=3, dtype=str), return_inverse=True)[1]
else:
    random = np.random.default_rng(1)
    times, errors, instruments = random.uniform(0, 3000, 80), np.full(80, 2.0), np.arange(80) % 2
    measured = velocities(times, 410, 9, 0.3, 1, 2) + 5 * instruments + random.normal(0, 2.5, 80)
times -= times.mean()


def log_density(point):
    *orbit, jitter = point
    weights = 1 / (errors**2 + jitter**2)
    residuals = measured - velocities(times, *orbit)
    # Each instrument's offset is integrated out, under a flat prior.
    totals = np.bincount(instruments, weights)
    residuals -= (np.bincount(instruments, weights * residuals) / totals)[instruments]
    return (np.log(weights).sum() - np.log(totals).sum() - weights @ residuals**2) / 2


serve(log_density, port=int(sys.argv[1]) if sys.argv[1:] else 4242, dimension=6, array=True)
