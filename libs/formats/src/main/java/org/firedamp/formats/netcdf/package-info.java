/** Classic and NetCDF-4 files behind one interface, with the CF conventions for packing, missing values and time. */
@NullMarked
package org.firedamp.formats.netcdf;

import org.jspecify.annotations.NullMarked;
