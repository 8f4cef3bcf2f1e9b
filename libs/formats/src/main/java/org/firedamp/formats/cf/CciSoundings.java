package org.firedamp.formats.cf;

import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.XCH4_PPB;

import java.util.stream.Stream;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;

/** Soundings in the common layout of ESA's greenhouse gas products: TROPOMI by WFMD, and others such as GOSAT. */
final class CciSoundings extends NetcdfFormat {
    static final CciSoundings WFMD = new CciSoundings("tropomi-wfmd", "TROPOMI soundings", "WFM");
    static final CciSoundings OTHER = new CciSoundings("cci-soundings", "a satellite's soundings", "");

    private static final String FLAG = "xch4_quality_flag";

    private final String inTitle;

    private CciSoundings(String name, String holding, String inTitle) {
        super(name, Kind.SATELLITE, holding);
        this.inTitle = inTitle;
    }

    @Override
    boolean isLayoutOf(Group root) {
        return has(root, "xch4", FLAG)
                && Stream.of("title", "id", "summary")
                        .anyMatch(attribute -> root.attributes().text(attribute).contains(inTitle));
    }

    @Override
    void read(Reading reading) {
        if (reading.options().qaAbove() != null) {
            reading.warn("This product is screened by its own " + FLAG + ", so qaAbove was not used.");
        }
        new CellRows(
                        reading,
                        XCH4_PPB,
                        reading.require(XCH4_PPB, "xch4"),
                        Times.of(reading, reading.require(Field.TIME, "time")))
                .add(LAT, reading.require(LAT, Era5.LATITUDE))
                .add(LON, reading.require(LON, Era5.LONGITUDE))
                .locatedBy(LAT, LON)
                .add(ALTITUDE_M, "altitude", "surface_altitude")
                .add(PRESSURE_HPA, "surface_pressure")
                .ofSoundings()
                .keepIf(
                        Quantity.of(reading.root().variable(FLAG).orElseThrow()),
                        flag -> flag == 0,
                        "the sounding's " + FLAG + " is not 0")
                .write();
    }
}
