package org.firedamp.formats.cf;

import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.WIND_EAST_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_NORTH_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;
import static org.firedamp.formats.vocabulary.Field.XCH4_PPB;

import java.util.Optional;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.CfTime;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;

/**
 * An orbit of Sentinel-5P's operational methane product, whole or cut and with or without its groups, and the product
 * that Balasus et al. (2023) blended from it and GOSAT.
 */
final class Tropomi extends NetcdfFormat {
    private static final String RAW = "methane_mixing_ratio";

    static final Tropomi OPERATIONAL = new Tropomi("tropomi-l2", RAW + "_bias_corrected", RAW);
    static final Tropomi BLENDED = new Tropomi("tropomi-blended", RAW + "_blended");

    private static final double USUAL_QA_ABOVE = 0.5;
    /** qa_value comes in hundredths, which rounding must not lift over a threshold that they equal. */
    private static final double QA_ROUNDING = 1e-6;

    private static final String INPUT = "SUPPORT_DATA/INPUT_DATA/";

    private final String[] methane;

    private Tropomi(String name, String... methane) {
        super(name, Kind.SATELLITE, "TROPOMI soundings");
        this.methane = methane;
    }

    @Override
    boolean isLayoutOf(Group root) {
        return first(product(root), methane).isPresent();
    }

    @Override
    void read(Reading whole) {
        Reading reading = whole.in(product(whole.root()));
        Variable column = reading.require(XCH4_PPB, methane);
        if (column.name().equals(RAW) && !reading.isNamed(XCH4_PPB)) {
            reading.warn("The file has no " + RAW + "_bias_corrected, so " + RAW + " was read. It is biased by the"
                    + " brightness of the ground.");
        }
        CellRows rows = new CellRows(reading, XCH4_PPB, column, times(reading))
                .add(LAT, reading.require(LAT, "latitude"))
                .add(LON, reading.require(LON, "longitude"))
                .locatedBy(LAT, LON)
                .add(ALTITUDE_M, INPUT + "surface_altitude", "surface_altitude")
                .add(PRESSURE_HPA, INPUT + "surface_pressure", "surface_pressure")
                .ofSoundings();
        if (!reading.isLeftOut(WIND_SPEED_M_S)) {
            rows.add(WIND_EAST_M_S, INPUT + "eastward_wind", "eastward_wind")
                    .add(WIND_NORTH_M_S, INPUT + "northward_wind", "northward_wind");
        }
        screenByQuality(reading, rows);
        rows.write();
    }

    private static void screenByQuality(Reading reading, CellRows rows) {
        Double given = reading.options().qaAbove();
        double above = given == null ? USUAL_QA_ABOVE : given;
        Optional<Variable> quality = reading.root().variable("qa_value");
        if (quality.isPresent()) {
            Quantity values = Quantity.of(quality.get()).map(value -> {
                if (value > 1 + QA_ROUNDING) {
                    throw new UnusableContentException("It holds " + value + ", where 1 is the best, so its"
                                    + " scale_factor has been lost. Send the file as it was published.")
                            .inColumn("qa_value");
                }
                return value;
            });
            rows.keepIf(values, value -> value > above + QA_ROUNDING, "the sounding's qa_value is not above " + above);
        } else if (given != null) {
            throw new UnusableContentException("The soundings have no qa_value for qaAbove to select by. Send the file"
                            + " with it, or leave qaAbove out.")
                    .settledBy("qaAbove");
        } else {
            reading.warn("The file has no qa_value, so poor soundings are kept with the good. Do not estimate"
                    + " emissions from it: send the file with qa_value.");
        }
    }

    /** Early processors give a scan line's time as a bare offset from the start of the day. */
    private static Quantity times(Reading reading) {
        Variable time = reading.require(Field.TIME, "delta_time", "time_utc", "time");
        double stepMillis = CfTime.stepMillis(time.units());
        if (Double.isNaN(stepMillis) || reading.options().timeScale() != null) {
            return Times.of(reading, time);
        }
        Quantity day =
                Times.of(reading, reading.root().variable("time").orElseThrow(() -> reading.missing(Field.TIME)));
        return Times.plausible(day.with(Quantity.of(time), (start, offset) -> start + offset * stepMillis));
    }

    private static Group product(Group root) {
        return root.group("PRODUCT").orElse(root);
    }
}
