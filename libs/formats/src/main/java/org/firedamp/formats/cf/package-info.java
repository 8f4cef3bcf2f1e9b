/** The formats that are NetCDF underneath: lidar scans and profiles, reanalyses, and columns of methane. */
@NullMarked
package org.firedamp.formats.cf;

import org.jspecify.annotations.NullMarked;
