"""Writes the made-up files beside it with the NetCDF library. Needs netCDF4."""
import gzip
import os
from contextlib import contextmanager

import numpy as np
from netCDF4 import Dataset


@contextmanager
def fixture(name, kind="NETCDF4"):
    path = os.path.join(os.path.dirname(os.path.abspath(__file__)), name + ".nc")
    with Dataset(path, "w", format=kind) as file:
        yield file
    with open(path, "rb") as plain, open(path + ".gz", "wb") as packed:
        packed.write(gzip.compress(plain.read(), mtime=0))
    os.remove(path)


def put(group, name, kind, axes, values, storage=None, **attributes):
    variable = group.createVariable(name, kind, axes.split(), **(storage or {}))
    variable.set_auto_maskandscale(False)
    variable.setncatts(attributes)
    if values is not None:
        variable[slice(len(values)) if axes else ...] = values
    return variable


def axes(group, **lengths):
    for name, length in lengths.items():
        group.createDimension(name, length)


# The same arrays in every version. The cell (t, y, x) holds 100 t + 10 y + x.
cube = np.fromfunction(lambda t, y, x: 100 * t + 10 * y + x, (4, 3, 5))
for name, kind in [
    ("cdf1", "NETCDF3_CLASSIC"),
    ("cdf2", "NETCDF3_64BIT_OFFSET"),
    ("cdf5", "NETCDF3_64BIT_DATA"),
    ("hdf5", "NETCDF4"),
]:
    with fixture(name, kind) as file:
        hdf5 = kind == "NETCDF4"
        file.title = "Made up, Śląsk"
        axes(file, t=None, y=3, x=5, letters=6)
        put(
            file,
            "packed",
            "i2",
            "t y x",
            2 * (cube - 50),
            dict(zlib=True, chunksizes=(3, 2, 2)) if hdf5 else None,
            scale_factor=np.float32(0.5),
            add_offset=np.float32(50),
        )
        put(
            file,
            "turned",
            ">f8" if hdf5 else "f8",
            "t x y",
            cube.transpose(0, 2, 1),
            dict(endian="big", fletcher32=True, chunksizes=(4, 5, 3)) if hdf5 else None,
        )
        put(
            file,
            "gaps",
            "f4",
            "x",
            [1.5, -1, -999.9, 101, 9],
            dict(fill_value=-1),
            missing_value=np.float32(-999.9),
            valid_max=np.float32(100),
        )
        put(
            file,
            "unsigned",
            "i1",
            "y",
            [-56, 5, -1],
            dict(fill_value=-1),
            _Unsigned="true",
        )
        put(file, "short", "i4", "t", [7, 8], dict(chunksizes=(1,)) if hdf5 else None)
        put(file, "unwritten", "f4", "y", None)
        put(
            file,
            "names",
            "S1",
            "y letters",
            np.array([list(n.ljust(6)) for n in ["north", "", "south"]], "S1"),
        )
        if kind in ("NETCDF4", "NETCDF3_64BIT_DATA"):
            put(file, "wide", "u8", "", 2**63 + 2**20)
        if hdf5:
            put(
                file,
                "zstd",
                "f4",
                "t y x",
                cube,
                dict(compression="zstd", chunksizes=(4, 3, 5)),
            )
            # A long text among short ones leaves blocks of the attributes' heap unused.
            file.setncatts(
                {
                    f"note{n}": "x" * size
                    for n, size in enumerate([9] * 9 + [3000, 5000, 6000, 9])
                }
            )

with fixture("orbit") as file:
    product = file.createGroup("PRODUCT")
    axes(product, time=1, scanline=2, ground_pixel=3)
    pixels = "time scanline ground_pixel"
    put(
        product,
        "time",
        "i4",
        "time",
        [392860800],
        units="seconds since 2010-01-01 00:00:00",
    )
    put(
        product,
        "delta_time",
        "i4",
        "time scanline",
        [[43200000, 43200840]],
        units="milliseconds",
    )
    put(
        product,
        "latitude",
        "f4",
        pixels,
        [[[50, 50, 50], [50.1, 50.1, 50.1]]],
        units="degrees_north",
    )
    put(
        product,
        "longitude",
        "f4",
        pixels,
        [[[18, 19, 21], [18, 19, 21]]],
        units="degrees_east",
    )
    put(
        product,
        "qa_value",
        "u1",
        pixels,
        [[[100, 50, 100], [0, 70, 40]]],
        scale_factor=np.float32(0.01),
    )
    methane = np.array([[[1880, 1881, 1882], [-1, 1884, 1885]]])
    put(
        product,
        "methane_mixing_ratio_bias_corrected",
        "f4",
        pixels,
        methane,
        dict(zlib=True, fill_value=-1),
        units="1e-9",
    )
    put(
        product,
        "methane_mixing_ratio",
        "f4",
        pixels,
        np.where(methane < 0, -1, methane - 20),
        dict(fill_value=-1),
        units="1e-9",
    )
    put(
        product.createGroup("SUPPORT_DATA/INPUT_DATA"),
        "surface_pressure",
        "f4",
        pixels,
        np.full((1, 2, 3), 98000),
        units="Pa",
    )

with fixture("blended") as file:
    axes(file, nobs=2)
    put(
        file,
        "time_utc",
        str,
        "nobs",
        np.array(["2022-06-14T12:00:00.840000Z", ""], object),
    )
    put(file, "latitude", "f4", "nobs", [50, 50])
    put(file, "longitude", "f4", "nobs", [18, 19])
    put(file, "qa_value", "f4", "nobs", [1, 1])
    put(
        file,
        "methane_mixing_ratio_bias_corrected",
        "f4",
        "nobs",
        [1880, 1881],
        units="1e-9",
    )
    put(file, "methane_mixing_ratio_blended", "f4", "nobs", [1870, 1871], units="1e-9")

# Doppler beam swinging in a west wind of 4 and 8 m/s. The lidar rejects the third gate.
with fixture("sweeps") as file:
    put(file, "latitude", "f8", "", 50, units="degrees_north")
    put(file, "longitude", "f8", "", 18.5, units="degrees_east")
    put(file, "altitude", "f8", "", 250, units="m")
    for number in range(2):
        sweep = file.createGroup(f"Sweep_{number}")
        axes(sweep, time=5, gate_index=3)
        sweep.createVariable("time_reference", str)[0] = "2022-06-14T10:00:00Z"
        put(
            sweep,
            "time",
            "f8",
            "time",
            60 * number + np.arange(5),
            units="seconds since time_reference",
        )
        put(sweep, "azimuth", "f8", "time", [0, 90, 180, 270, 0], units="degrees")
        put(sweep, "elevation", "f8", "time", [30, 30, 30, 30, 90], units="degrees")
        put(
            sweep,
            "range",
            "i4",
            "time gate_index",
            [[200, 400, 600]] * 4 + [[100, 200, 300]],
            units="m",
        )
        put(
            sweep,
            "radial_wind_speed",
            "f8",
            "time gate_index",
            np.outer([0, 1, 0, -1, 0], [4, 8, 12]) * 0.75**0.5,
            units="m s-1",
        )
        put(sweep, "radial_wind_speed_status", "u1", "time gate_index", [[1, 1, 0]] * 5)
        put(sweep, "cnr", "f8", "time gate_index", [[-15, -25, -35]] * 5, units="dB")

# A thousand million cells in a few bytes.
with fixture("sparse") as file:
    axes(file, valid_time=1000, latitude=1000, longitude=1000)
    put(
        file,
        "valid_time",
        "i4",
        "valid_time",
        np.arange(1000),
        dict(zlib=True),
        units="hours since 2022-01-01",
    )
    put(
        file,
        "latitude",
        "i2",
        "latitude",
        np.arange(1000),
        dict(zlib=True),
        scale_factor=0.0625,
    )
    put(
        file,
        "longitude",
        "i2",
        "longitude",
        np.arange(1000),
        dict(zlib=True),
        scale_factor=0.0625,
    )
    for name in ("u10", "v10"):
        put(
            file,
            name,
            "f4",
            "valid_time latitude longitude",
            None,
            dict(zlib=True, chunksizes=(10, 10, 10)),
            units="m s**-1",
        )[0, 800, 304] = 3
