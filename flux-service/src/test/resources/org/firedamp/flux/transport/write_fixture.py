"""Writes simulated-flexpart.nc beside this script, in the layout of FLEXPART 10.

Two made-up releases last from 03:00 to 15:00. The wind is 5 m/s and veers from 255 to
285 degrees. Each plume is straight, Gaussian with a width of a tenth of its length,
mixed through 1000 m, and as long as the air has travelled. Needs netCDF4.
"""

from pathlib import Path

import netCDF4
import numpy as np

NAMES, LATS, LONS, KG = (
    ["Shaft A", "RELEASE 2"],
    [46.0, 46.04],
    [26.40, 26.45],
    [12.0, 600.0],
)
WIND_M_S, LAST_S, STEP_S, METRES_PER_DEGREE = 5, 43200, 1800, 111195
lat, lon = 45.875 + 0.01 * np.arange(30), 26.21 + 0.02 * np.arange(32)


def column_kg_m2(release, second):
    """The mean of each cell, from 9 by 9 places in it."""
    inside = (np.arange(9) - 4) / 9
    north = (
        (lat[:, None] + 0.01 * inside).reshape(-1, 1) - LATS[release]
    ) * METRES_PER_DEGREE
    east = (
        ((lon[:, None] + 0.02 * inside).reshape(1, -1) - LONS[release])
        * METRES_PER_DEGREE
        * np.cos(np.radians(46))
    )
    towards = np.radians(75 + 30 * second / LAST_S)
    along, across = east * np.sin(towards) + north * np.cos(towards), east * np.cos(
        towards
    ) - north * np.sin(towards)
    width = np.maximum(0.1 * along, 100)
    plume = (
        KG[release]
        / LAST_S
        / (np.sqrt(2 * np.pi) * width * WIND_M_S)
        * np.exp(-0.5 * (across / width) ** 2)
    )
    plume *= (along > 0) & (along < WIND_M_S * second) & (abs(across) < 4 * width)
    return plume.reshape(len(lat), 9, len(lon), 9).mean((1, 3))


with netCDF4.Dataset(Path(__file__).with_name("simulated-flexpart.nc"), "w") as file:
    file.setncatts(
        {
            "title": "Simulated",
            "ldirect": 1,
            "loutstep": STEP_S,
            "loutaver": STEP_S,
            "ind_source": 1,
        }
    )
    ends = np.arange(STEP_S, LAST_S + 1, STEP_S)
    sizes = {
        "time": None,
        "longitude": len(lon),
        "latitude": len(lat),
        "height": 2,
        "numspec": 1,
        "pointspec": 2,
    }
    for axis, size in {**sizes, "nageclass": 1, "nchar": 45, "numpoint": 2}.items():
        file.createDimension(axis, size)

    def put(name, kind, axes, values, **attributes):
        variable = file.createVariable(
            name, kind, axes.split(), zlib=name == "spec001_mr", complevel=9
        )
        variable.setncatts(attributes)
        variable[:] = values

    put(
        "time",
        "i4",
        "time",
        ends,
        units="seconds since 2018-06-06 03:00",
        calendar="proleptic_gregorian",
    )
    put("longitude", "f4", "longitude", lon, units="degrees_east")
    put("latitude", "f4", "latitude", lat, units="degrees_north")
    put("height", "f4", "height", [1000, 4000], units="meters")
    put("RELCOM", "S1", "numpoint nchar", [list(name.ljust(45)) for name in NAMES])
    for name, values in {
        "RELLNG1": LONS,
        "RELLNG2": LONS,
        "RELLAT1": LATS,
        "RELLAT2": LATS,
    }.items():
        put(name, "f4", "numpoint", values)
    put("RELSTART", "i4", "numpoint", [0, 0])
    put("RELEND", "i4", "numpoint", [LAST_S, LAST_S])
    put("RELXMASS", "f4", "numspec numpoint", [KG])
    put("LAGE", "i4", "nageclass", [999999999])
    ng_m3 = np.zeros((1, 2, len(ends), 2, len(lat), len(lon)))
    ng_m3[0, :, :, 0] = [
        [column_kg_m2(release, end - STEP_S / 2) * 1e12 / 1000 for end in ends]
        for release in (0, 1)
    ]
    fraction, exponent = np.frexp(ng_m3)
    rounded = np.ldexp(
        np.round(fraction * 256) / 256, exponent
    )  # Three digits keep the file small.
    put(
        "spec001_mr",
        "f4",
        "nageclass pointspec time height latitude longitude",
        rounded,
        units="ng m-3",
        long_name="CH4",
    )
