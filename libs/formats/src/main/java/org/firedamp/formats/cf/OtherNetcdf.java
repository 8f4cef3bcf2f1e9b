package org.firedamp.formats.cf;

import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.NetcdfFile;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Samples;

/** Any other NetCDF file. It is read if its variables have the usual names or the sender names them. */
final class OtherNetcdf implements Format {
    @Override
    public String name() {
        return "netcdf";
    }

    @Override
    public boolean recognises(Content content) {
        return NetcdfFile.recognises(content);
    }

    @Override
    public void read(Content content, ReadOptions options, Samples samples) {
        try (NetcdfFile file = NetcdfFile.open(content.file(), options.limits())) {
            Reading reading = new Reading(file.root(), content, options, samples);
            if (samples.kind().isShaftData()) {
                throw new UnusableContentException("Shaft data is not read from NetCDF. " + reading.holdings()
                                + " Send a table, or this file as another kind.")
                        .settledBy("kind");
            }
            new NamedVariables(reading).read();
        }
    }
}
