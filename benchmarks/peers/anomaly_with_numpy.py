"""The wind-assigned anomaly in NumPy, with its error and its sensitivity runs.

Prints the seconds with the cones summed as the paper writes them, the seconds with
the cones tabled by wind direction as Firedamp does, and then the rate, its error
and the sensitivities' rates. Reading the files is not timed. The winds must be
hourly from 08 to 18 UTC on the soundings' days, in order, at the same heights.
"""

import sys
import time

import numpy as np

HOURS = 11
CELL_STEPS = 1000
PPB_HPA_PER_KG_M2 = 1e9 / 16.043e-3 * 28.9644e-3 * 9.80665 / 100


def project(lat, lon, lat0, lon0):
    """Metres east and north on WGS 84, right to second order."""
    lat, lon, lat0 = np.radians(lat), np.radians(lon - lon0), np.radians(lat0)
    radius = 6378137 / np.sqrt(1 - 0.00669438 * np.sin(lat) ** 2) * np.cos(lat)
    meridian = 6335439.3 / (1 - 0.00669438 * np.sin((lat + lat0) / 2) ** 2) ** 1.5
    north = meridian * (lat - lat0) + radius * np.sin(lat0) * (1 - np.cos(lon))
    return radius * np.sin(lon) + 1j * north


def daily_means(soundings, sources):
    """Days by cells of counts and means, and each cell's position and pressure."""
    lat, lon, rate = sources
    margin = 70_000 / 111_200
    wide = margin / np.cos(np.radians(lat @ rate / rate.sum()))
    south, west = np.floor(10 * np.array([lat.min() - margin, lon.min() - wide]))
    rows = int(np.ceil(10 * (lat.max() + margin)) - south)
    columns = int(np.ceil(10 * (lon.max() + wide)) - west)
    north = np.floor((soundings[1] - south / 10) * 1e4 + 0.5).astype(np.int64)
    east = np.floor((soundings[2] - west / 10) * 1e4 + 0.5).astype(np.int64)
    second = (soundings[0] - soundings[0].min() // 86400 * 86400).astype(np.int64)
    inside = (north >= 0) & (north < rows * CELL_STEPS)
    inside &= (east >= 0) & (east < columns * CELL_STEPS)
    inside = np.flatnonzero(inside)
    keys = (second << 34 | north << 17 | east)[inside]
    kept = inside[np.unique(keys, return_index=True)[1]]
    north, east, day = north[kept], east[kept], second[kept] // 86400
    day = (np.cumsum(np.bincount(day) > 0) - 1)[day]
    cell = north // CELL_STEPS * columns + east // CELL_STEPS
    shape = (day.max() + 1, rows * columns)
    entry = day * shape[1] + cell
    count = np.bincount(entry, minlength=np.prod(shape)).reshape(shape)
    sums = np.bincount(entry, soundings[3][kept], np.prod(shape)).reshape(shape)
    seen = count.any(0)
    north, east, pressure = (
        np.bincount(cell, column, shape[1])[seen] / count.sum(0)[seen]
        for column in (north, east, soundings[4][kept])
    )
    count = count[:, seen].astype(float)
    ppb = sums[:, seen] / np.maximum(count, 1)
    return count, ppb, south / 10 + north / 1e4, west / 10 + east / 1e4, pressure


def wind_at(profiles, heights, height):
    """Days by hours of winds, as complex numbers whose angle is where they are from."""
    upper = np.searchsorted(heights, height).clip(1, len(heights) - 1)
    low, high = np.log(heights[[upper - 1, upper]])
    share = (np.log(height) - low) / (high - low)
    return profiles[..., upper - 1] * (1 - share) + profiles[..., upper] * share


def whole_degrees(wind):
    return np.rint(np.angle(wind, deg=True)).astype(int) % 360


def summed_cones(bearing, strength, cone):
    """Equations 1 to 3: every source's cone at every cell, day by day."""
    towards = np.radians(bearing).ravel()
    towards = np.stack([np.cos(towards), np.sin(towards)])
    edge = np.cos(np.radians(cone / 2))

    def field(wind):
        angle = np.radians(whole_degrees(wind))
        units = np.stack([np.cos(angle), np.sin(angle)], axis=-1)
        weights = 1 / np.maximum(np.abs(wind), 0.5) / HOURS
        days = (w @ (u @ towards > edge) for w, u in zip(weights, units))
        return np.array(
            [
                np.einsum("cs,cs->c", day.reshape(strength.shape), strength)
                for day in days
            ]
        ) / np.radians(cone)

    return field


def tabled_cones(bearing, strength, cone):
    """The same from a table of cells by wind direction."""
    cells = len(strength)
    first, beyond = (
        np.ceil(bearing + e).astype(int) % 360 for e in (-cone / 2, cone / 2)
    )
    cell = np.arange(cells)[:, None]
    steps = np.bincount((first * cells + cell).ravel(), strength.ravel(), 360 * cells)
    steps -= np.bincount((beyond * cells + cell).ravel(), strength.ravel(), 360 * cells)
    steps[:cells] += (strength * (beyond < first)).sum(1)
    table = steps.reshape(360, cells).cumsum(0) / np.radians(cone)

    def field(wind):
        weights = 1 / np.maximum(np.abs(wind), 0.5) / HOURS
        return np.einsum("dh,dhc->dc", weights, table[whole_degrees(wind)])

    return field


def without_background(field, count):
    weighted = field * count
    day_sums, cell_sums = weighted.sum(1), weighted.sum(0)
    day_counts, cell_counts = count.sum(1), count.sum(0)
    cells, first = np.zeros(len(cell_sums)), None
    for _ in range(1000):
        days = (day_sums - count @ cells) / day_counts
        step = (cell_sums - days @ count) / cell_counts - cells
        cells += step
        first = first or np.abs(step).max()
        if np.abs(step).max() <= 1e-5 * first:
            break
    return field - days[:, None] - cells


class Sectors:
    def __init__(self, count, from_deg, axis, width):
        off = np.abs((from_deg - axis + 180) % 360 - 180)
        self.sides = np.array([off < width / 2, off >= 180 - width / 2], dtype=float)
        self.count = count
        counts = self.sides @ count
        both = counts.sum(0)
        self.weight = counts.prod(0) / np.maximum(both, 1) * (both >= 5)
        self.signs = np.array([[1], [-1]]) / np.maximum(counts, 1)

    def anomaly(self, field):
        return (self.sides @ (self.count * field) * self.signs).sum(0)

    def slope(self, observed, modelled):
        return self.weight @ (observed * modelled) / (self.weight @ modelled**2)

    def rate(self, observed, modelled):
        return self.slope(self.anomaly(observed), self.anomaly(modelled))

    def gain(self, modelled):
        by_cell = self.weight * modelled / (self.weight @ modelled**2)
        return self.sides.T @ (self.signs * by_cell)


def fit_error(count, observed, modelled, gain, rate):
    """The jackknife over days, or the soundings' own noise where that is more."""
    residual = observed - rate * modelled
    weighted = count * gain
    leverage = np.minimum(0.9, (weighted * modelled).sum(1))
    jackknife = (((weighted * residual).sum(1) / (1 - leverage)) ** 2).sum()
    noise = (count * residual**2).sum() / (np.count_nonzero(count) - sum(count.shape))
    return np.sqrt(max(jackknife, noise * (weighted * gain).sum()))


def estimate(soundings, winds, sources, cones):
    count, ppb, lat, lon, pressure = daily_means(soundings, sources)
    shares = sources[2] / sources[2].sum()
    centre = sources[:2] @ shares
    offset = project(*sources[:2], *centre) - project(lat, lon, *centre)[:, None]
    far = ~((np.abs(offset) < 10_000) & (shares >= 0.01)).any(1)
    heights = np.unique(winds[0])
    profiles = winds[1] * np.exp(1j * np.radians(winds[2]))
    profiles = profiles.reshape(-1, HOURS, len(heights))
    windy = np.abs(wind_at(profiles, heights, 330).mean(1)) >= 1
    count, ppb = count[windy][:, far], ppb[windy][:, far]
    profiles, offset = profiles[windy], offset[far]

    bearing = np.degrees(np.arctan2(offset.real, offset.imag))
    nearest = 0.284 * 11_120 * np.sqrt(np.cos(np.radians(centre[0])))
    unit = PPB_HPA_PER_KG_M2 / 3600 / pressure[far, None]
    unit = unit / np.maximum(np.abs(offset), nearest)
    wind = wind_at(profiles, heights, 330)
    from_deg = np.angle(wind.mean(1), deg=True)
    doubled = np.angle(np.exp(2j * np.radians(from_deg)).mean(), deg=True)
    axis = 5 * np.rint(doubled % 360 / 10) % 180
    sectors = Sectors(count, from_deg, axis, 180)

    plumes = cones(bearing, unit * shares, 60)
    observed = without_background(ppb, count)
    modelled = without_background(plumes(wind), count)
    anomaly, model_anomaly = sectors.anomaly(observed), sectors.anomaly(modelled)
    rate = sectors.slope(anomaly, model_anomaly)
    gain = without_background(sectors.gain(model_anomaly), count)
    weighted_gain = count * gain

    def refit(field):
        return rate / np.vdot(weighted_gain, field)

    narrow = [Sectors(count, from_deg, axis + turn, 90) for turn in (0, 90)]
    turned = [Sectors(count, from_deg, axis + turn, 180) for turn in (-45, 45)]
    evener = np.sqrt(shares) / np.sqrt(shares).sum()
    return [
        rate,
        fit_error(count, observed, modelled, gain, rate),
        *(refit(plumes(wind_at(profiles, heights, z))) for z in (10, 100, 500)),
        np.average(
            [split.rate(observed, modelled) for split in narrow],
            weights=[split.sides.sum() for split in narrow],
        ),
        *(split.rate(observed, modelled) for split in turned),
        *(refit(cones(bearing, unit * shares, cone)(wind)) for cone in (40, 80)),
        refit(cones(bearing, unit * evener, 60)(wind)),
    ]


def fastest(rounds, *arguments):
    seconds = []
    for _ in range(rounds):
        start = time.perf_counter()
        answers = estimate(*arguments)
        seconds.append(time.perf_counter() - start)
    return min(seconds), answers


def main(soundings_path: str, winds_path: str, sources_path: str) -> None:
    inputs = [
        np.fromfile(path, ">f8").astype(float).reshape(columns, -1)
        for path, columns in ((soundings_path, 5), (winds_path, 3), (sources_path, 3))
    ]
    tabled_seconds, answers = fastest(2, *inputs, tabled_cones)
    summed_seconds, summed_answers = fastest(1, *inputs, summed_cones)
    np.testing.assert_allclose(answers, summed_answers, rtol=1e-6)
    print(summed_seconds, tabled_seconds, *answers)


if __name__ == "__main__":
    main(*sys.argv[1:])
