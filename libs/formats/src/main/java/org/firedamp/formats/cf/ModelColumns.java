package org.firedamp.formats.cf;

import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.WIND_EAST_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_NORTH_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;
import static org.firedamp.formats.vocabulary.Field.XCH4_PPB;

import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;

/** Column-mean methane on a grid of latitude and longitude, as from the CAMS reanalysis, forecasts and inversion. */
final class ModelColumns extends NetcdfFormat {
    private static final String[] METHANE = {"tcch4", "xch4", "XCH4"};

    ModelColumns() {
        super("gridded-columns", Kind.SATELLITE, "a grid of methane columns");
    }

    @Override
    boolean isLayoutOf(Group root) {
        return first(root, METHANE).isPresent() && Era5.isOnGrid(root);
    }

    @Override
    void read(Reading reading) {
        Variable methane = reading.require(XCH4_PPB, METHANE);
        CellRows rows = new CellRows(
                        reading, XCH4_PPB, methane, Times.of(reading, reading.require(Field.TIME, Era5.TIME)))
                .add(LAT, Era5.LATITUDE)
                .add(LON, Era5.LONGITUDE)
                .locatedBy(LAT, LON)
                .add(ALTITUDE_M, "surface_altitude")
                .add(PRESSURE_HPA, "sp", "ps");
        if (!reading.isLeftOut(WIND_SPEED_M_S)) {
            rows.add(WIND_EAST_M_S, "u10").add(WIND_NORTH_M_S, "v10");
        }
        rows.keepIf(Quantity.of(methane), value -> !Double.isNaN(value), "the cell has no column of methane")
                .write();
    }

    /** CAMS gives its winds in the same file, laid out as ERA5's are. */
    @Override
    void readAsOtherKind(Reading reading) {
        if (reading.kind() == Kind.WIND && Era5.hasWind(reading.root())) {
            new Era5().read(reading);
        } else {
            super.readAsOtherKind(reading);
        }
    }
}
