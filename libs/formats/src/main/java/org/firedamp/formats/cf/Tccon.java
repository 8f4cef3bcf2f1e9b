package org.firedamp.formats.cf;

import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.TEMPERATURE_K;
import static org.firedamp.formats.vocabulary.Field.XCH4_PPB;

import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;

/** A TCCON station's file, public or private, of the GGG2020 or the GGG2014 release. */
final class Tccon extends NetcdfFormat {
    private static final String[] METHANE = {"xch4", "xch4_ppm"};

    Tccon() {
        super("tccon", Kind.COLUMN_STATION, "the columns of a TCCON station");
    }

    @Override
    boolean isLayoutOf(Group root) {
        return first(root, METHANE).isPresent()
                && first(root, "zobs", "zobs_km", "long", "long_deg").isPresent();
    }

    @Override
    void read(Reading reading) {
        Group root = reading.root();
        CellRows rows = new CellRows(
                        reading,
                        XCH4_PPB,
                        reading.require(XCH4_PPB, METHANE),
                        Times.of(reading, reading.require(Field.TIME, "time")))
                .add(LAT, "lat", "lat_deg", "latitude")
                .add(LON, "long", "long_deg", "lon", "longitude")
                .add(ALTITUDE_M, "zobs", "zobs_km")
                .add(TEMPERATURE_K, "tout", "tout_C")
                .add(PRESSURE_HPA, "pout", "pout_hPa");
        String attribute = root.attributes().text("long_name").isEmpty() ? "longName" : "long_name";
        // Only private files still hold the spectra that failed the network's checks.
        root.variable("flag")
                .ifPresent(
                        flag -> rows.keepIf(Quantity.of(flag), value -> value == 0, "TCCON has flagged the spectrum"));
        rows.atStation(attribute, root.attributes().text(attribute)).write();
    }
}
