package org.firedamp.formats.cf;

import java.util.List;
import org.firedamp.formats.samples.Format;

/** The NetCDF formats, in the order in which they are tried. The last takes any NetCDF file that the others do not. */
public final class NetcdfFormats {
    public static final List<Format> ALL = List.of(
            new CfRadialScan(),
            new ArmScan(),
            Tropomi.BLENDED,
            Tropomi.OPERATIONAL,
            CciSoundings.WFMD,
            CciSoundings.OTHER,
            new Tccon(),
            new ModelColumns(),
            new Era5(),
            new WindProfiles(),
            new OtherNetcdf());

    private NetcdfFormats() {}
}
