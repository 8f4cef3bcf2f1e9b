package org.firedamp.formats.cf;

import java.util.List;
import org.firedamp.formats.samples.Format;

/** The NetCDF formats, in the order in which they are tried. */
public final class NetcdfFormats {
    public static final List<Format> ALL = List.of();

    private NetcdfFormats() {}
}
