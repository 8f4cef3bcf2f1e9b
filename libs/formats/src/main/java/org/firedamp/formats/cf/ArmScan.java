package org.firedamp.formats.cf;

import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.CNR_DB;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;

import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** The scans of ARM's Doppler lidars (datastreams such as dlppi), and other Halo lidars in that layout. */
final class ArmScan extends NetcdfFormat {
    private static final String RADIAL = "radial_velocity";
    /** The signal-to-noise ratio below which ARM's own wind product leaves a beam out. */
    private static final double USUAL_MIN_SNR = 0.008;

    ArmScan() {
        super("arm-scan", Kind.WIND, "the scans of a wind lidar");
    }

    @Override
    boolean isLayoutOf(Group root) {
        return has(root, RADIAL, "azimuth", "elevation");
    }

    @Override
    void read(Reading reading) {
        Variable radial = reading.require(WIND_SPEED_M_S, RADIAL);
        ScanWinds scan =
                new ScanWinds(reading, radial, Times.of(reading, reading.require(Field.TIME, "time", "time_offset")));
        scan.standsAt(LAT, reading.find(LAT, "lat", "latitude"));
        scan.standsAt(LON, reading.find(LON, "lon", "longitude"));
        scan.standsAt(ALTITUDE_M, reading.find(ALTITUDE_M, "alt", "altitude"));
        reading.root()
                .variable("qc_" + radial.name())
                .ifPresent(checks -> scan.useIf(Quantity.of(checks), failed -> !(failed > 0)));
        reading.find(CNR_DB, "intensity", "signal_to_noise_ratio")
                .ifPresent(signal -> scan.hasSignal(decibels(reading, signal), ScanWinds.decibels(USUAL_MIN_SNR)));
        if (!scan.write()) {
            ScanWinds.refuseIfAlone(reading);
        }
    }

    /** The intensity is the signal-to-noise ratio plus one. */
    private static Quantity decibels(Reading reading, Variable signal) {
        if (reading.options().unit(CNR_DB) != null || Unit.DECIBEL.alternative(signal.units()) != null) {
            return Quantity.of(signal);
        }
        double noise = signal.name().equals("intensity") ? 1 : 0;
        return Quantity.of(signal).map(ratio -> ScanWinds.decibels(ratio - noise));
    }
}
