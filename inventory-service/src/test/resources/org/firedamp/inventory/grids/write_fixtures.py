"""Writes the made-up grids beside this file. Needs netCDF4 and NumPy."""

from pathlib import Path

import netCDF4
import numpy as np

HERE = Path(__file__).parent


def axis(file, name, units, values, kind="f4"):
    file.createDimension(name, len(values))
    variable = file.createVariable(name, kind, (name,))
    variable.units = units
    variable[:] = values


def monthly(name, months):
    """CAMS-GLOB-ANT's layout for 2016: even gas and waste, and coal in one cell that
    grows by the month."""
    with netCDF4.Dataset(HERE / name, "w") as file:
        file.title = "Simulated CH4 in the layout of CAMS-GLOB-ANT"
        axis(file, "time", "months since 2016-01-01", np.arange(months))
        axis(file, "lat", "degrees_north", 10.05 + 0.1 * np.arange(140))
        axis(file, "lon", "degrees_east", 100.05 + 0.1 * np.arange(140))
        coal = np.zeros((months, 140, 140))
        coal[:, 70, 70] = 1e-8 * np.arange(1, months + 1)
        sectors = {
            "fef_coal": coal,
            "fef_gas": 2e-11,
            "swd": 6e-11,
            "fef": coal + 2e-11,
            "sum": coal + 8e-11,
        }
        for sector, flux in sectors.items():
            variable = file.createVariable(
                sector,
                "f4",
                ("time", "lat", "lon"),
                zlib=True,
                chunksizes=(months, 70, 140),
            )
            variable.units = "kg m-2 s-1"
            variable[:] = np.broadcast_to(flux, coal.shape)


def world():
    """EDGAR 6's layout, with no year or sector: an even flux, and no value from 0 to
    10° N and 40 to 50° E."""
    with netCDF4.Dataset(
        HERE / "simulated-world.nc", "w", format="NETCDF3_CLASSIC"
    ) as file:
        axis(file, "lat", "degrees_north", np.arange(85, -90, -10))
        axis(file, "lon", "degrees_east", np.arange(5, 360, 10))
        variable = file.createVariable("emi_ch4", "f4", ("lat", "lon"), fill_value=-999)
        variable.units = "kg m-2 s-1"
        variable[:] = 1e-11
        variable[8, 4] = -999


def source_list():
    """CAMS-REG's layout: 1 and 2 kt in one cell, and a point of 4 kt near that cell's
    western edge."""
    with netCDF4.Dataset(
        HERE / "simulated-list.nc", "w", format="NETCDF3_CLASSIC"
    ) as file:
        axis(file, "latitude", "degrees_north", [16.5, 17.5])
        axis(file, "longitude", "degrees_east", [106.5, 107.5])
        file.createDimension("source", 3)
        file.createDimension("letter", 1)
        for name, codes in {"emis_cat": "DJ", "source_type": "ap"}.items():
            file.createDimension(name, 2)
            variable = file.createVariable(name + "_code", "S1", (name, "letter"))
            variable[:] = np.array([[code] for code in codes], "S1")
        columns = {
            "ch4": [1e6, 2e6, 4e6],
            "latitude_source": [17.5, 17.5, 17.25],
            "longitude_source": [107.5, 107.5, 107.25],
            "emission_category_index": [1, 2, 1],
            "source_type_index": [1, 1, 2],
        }
        for name, values in columns.items():
            file.createVariable(name, "f8", ("source",))[:] = values
        file["ch4"].units = "kg/year"


monthly("simulated-monthly.nc", 12)
monthly("simulated-half-year.nc", 6)
world()
source_list()
