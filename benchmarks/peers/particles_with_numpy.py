"""Moves a puff of particles by Firedamp's scheme, vectorised over the particles.

"plain" works out Hanna's formulas for every particle, in double precision. "tuned"
takes every shortcut that Firedamp does: single precision, and the coefficients and
normal draws from tables. Both look up a particle's wind cell once a minute. Prints the
seconds of the steps alone, then the mean and standard deviation of x, y and z.
"""

import statistics
import sys
import time
from functools import partial

import numpy as np

STEP_S = 20
LEVELS = 256
WIND_LEVELS = 16
CELLS = 16
REACH_M = 50_000
QUANTILES = 2048
FRICTION_M_S = 0.4
OBUKHOV_M = -100
RELEASE_M = 10
# Arrays of this length stay in the cache, and still hide the cost of a call.
BLOCK = 5_000
SINGLE = np.float32


def hanna(share, layer_m):
    """Sigma and time scale, horizontal and then vertical, in unstable air."""
    instability = layer_m / -OBUKHOV_M
    convective = FRICTION_M_S * np.cbrt(instability / 0.4)
    sigma_u = np.full_like(share, FRICTION_M_S * np.cbrt(12 + 0.5 * instability))
    sigma_w = np.sqrt(
        1.2 * convective**2 * (1 - 0.9 * share) * share ** (2 / 3)
        + (1.8 - 1.4 * share) * FRICTION_M_S**2
    )
    length = np.where(share < 0.1, 0.59 * share, 0.15 * (1 - np.exp(-5 * share)))
    time_u = np.maximum(10, 0.15 * layer_m / sigma_u)
    return sigma_u, time_u, sigma_w, np.maximum(30, length * layer_m / sigma_w)


def mixing_table(layer_m):
    edges = np.linspace(0, 1, LEVELS + 1)
    sigma_u, time_u, sigma_w, time_w = hanna((edges[1:] + edges[:-1]) / 2, layer_m)
    gradient = np.diff(hanna(edges, layer_m)[2]) * LEVELS / layer_m
    keep_u, keep_w = np.exp(-STEP_S / time_u), np.exp(-STEP_S / time_w)
    kick_u, kick_w = sigma_u * np.sqrt(1 - keep_u**2), np.sqrt(1 - keep_w**2)
    drift, climb = time_w * (1 - keep_w) * gradient, sigma_w * STEP_S / layer_m
    bend = climb * gradient * STEP_S / 2
    columns = [keep_u, kick_u, keep_u, kick_u, keep_w, kick_w, drift, climb, bend]
    return np.stack(columns, axis=1).astype(SINGLE)


def wind_table(layer_m, speed_m_s, from_deg):
    """The log law from one wind at 100 m, the same in every cell."""
    height_m = (np.arange(WIND_LEVELS) + 0.5) / WIND_LEVELS * layer_m
    profile = np.zeros((WIND_LEVELS, 4), SINGLE)
    profile[:, 0] = speed_m_s * np.log1p(height_m / 0.1) / np.log1p(100 / 0.1)
    profile[:, 1] = -np.sin(np.radians(from_deg)) * STEP_S
    profile[:, 2] = -np.cos(np.radians(from_deg)) * STEP_S
    return np.tile(profile, (CELLS * CELLS, 1))


def normal_table():
    normal = statistics.NormalDist()
    values = np.array([normal.inv_cdf((i + 0.5) / QUANTILES) for i in range(QUANTILES)])
    return (values / values.std()).astype(SINGLE)


def cell(position_m):
    index = ((position_m + REACH_M) * SINGLE(CELLS / 2 / REACH_M)).astype(np.intp)
    return np.clip(index, 0, CELLS - 1, out=index)


def plain(count, steps, layer_m, winds, bits):
    random = np.random.Generator(bits)
    x, y = np.zeros((2, count))
    share = np.full(count, RELEASE_M / layer_m)
    along, across, up = random.standard_normal((3, count))
    along, across = (v * hanna(share, layer_m)[0] for v in (along, across))
    edges = np.linspace(0, 1, LEVELS + 1)
    gradients = np.diff(hanna(edges, layer_m)[2]) * LEVELS / layer_m
    for step in range(steps):
        if step % 3 == 0:
            column = (cell(x) * CELLS + cell(y)) * WIND_LEVELS
        level = (share * LEVELS).astype(np.intp)
        sigma_u, time_u, sigma_w, time_w = hanna(share, layer_m)
        keep_u, keep_w = np.exp(-STEP_S / time_u), np.exp(-STEP_S / time_w)
        kick_u, gradient = sigma_u * np.sqrt(1 - keep_u**2), gradients[level]
        draws = random.standard_normal((3, count))
        along = keep_u * along + kick_u * draws[0]
        across = keep_u * across + kick_u * draws[1]
        up = keep_w * up + np.sqrt(1 - keep_w**2) * draws[2]
        up += time_w * (1 - keep_w) * gradient
        share += sigma_w * up * (STEP_S / layer_m) * (1 + gradient * up * (STEP_S / 2))
        reflect(share, up)
        blow(x, y, along, across, winds, column + (level >> 4))
    return np.stack([x, y, share * layer_m])


def reflect(share, up):
    outside = np.flatnonzero((share < 0) | (share >= 1))
    up[outside] *= -1
    share[outside] = np.minimum(1 - abs(1 - abs(share[outside])), 1 - 1e-7)


def blow(x, y, along, across, winds, rows):
    speed, east, north, _ = winds.take(rows, axis=0, mode="clip").T
    forward = speed + along
    x += forward * east - across * north
    y += forward * north + across * east


def tuned(count, steps, layer_m, winds, random, mixing, normals):
    def draws():
        bits = random.random_raw((3 * count + 3) // 4).view(np.uint16)[: 3 * count]
        return normals.take(bits & (QUANTILES - 1), mode="clip").reshape(3, count)

    x, y = np.zeros((2, count), SINGLE)
    share = np.full(count, RELEASE_M / layer_m, SINGLE)
    along, across, up = draws()
    sigma_u = SINGLE(hanna(share[:1], layer_m)[0][0])
    along *= sigma_u
    across *= sigma_u
    for step in range(steps):
        if step % 3 == 0:
            column = (cell(x) * CELLS + cell(y)) * WIND_LEVELS
        level = (share * LEVELS).astype(np.intp)
        here = mixing.take(level, axis=0, mode="clip").T
        for axis, (velocity, draw) in enumerate(zip((along, across, up), draws())):
            velocity *= here[2 * axis]
            draw *= here[2 * axis + 1]
            velocity += draw
        up += here[6]
        share += (here[7] + here[8] * up) * up
        reflect(share, up)
        blow(x, y, along, across, winds, column + (level >> 4))
    return np.stack([x, y, share * layer_m])


def main(version, particles, minutes, layer_m, speed_m_s, from_deg):
    follow = {
        "plain": plain,
        "tuned": partial(tuned, mixing=mixing_table(layer_m), normals=normal_table()),
    }[version]
    winds, random = wind_table(layer_m, speed_m_s, from_deg), np.random.SFC64(1)
    steps = minutes * 60 // STEP_S
    counts = [min(BLOCK, particles - done) for done in range(0, particles, BLOCK)]
    start = time.perf_counter()
    blocks = [follow(count, steps, layer_m, winds, random) for count in counts]
    seconds = time.perf_counter() - start
    cloud = np.concatenate(blocks, axis=1).astype(float)
    print(seconds, *cloud.mean(axis=1), *cloud.std(axis=1))


if __name__ == "__main__":
    main(sys.argv[1], *map(int, sys.argv[2:]))
