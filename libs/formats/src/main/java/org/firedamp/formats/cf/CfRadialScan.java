package org.firedamp.formats.cf;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.CNR_DB;
import static org.firedamp.formats.vocabulary.Field.HEIGHT_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;

import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.CfTime;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.vocabulary.Field;

/** A Windcube's scans in CfRadial: a group for each sweep as the instrument writes them, or flat as version 1 is. */
final class CfRadialScan extends NetcdfFormat {
    private static final String[] RADIAL = {"radial_wind_speed", "VEL", "VRADH"};
    private static final String REFERENCE = "time_reference";
    /** The confidence index is 0 or 100 on scanning Windcubes. */
    private static final double MIN_CONFIDENCE_PERCENT = 50;

    CfRadialScan() {
        super("cfradial-scan", Kind.WIND, "the scans of a wind lidar");
    }

    @Override
    boolean isLayoutOf(Group root) {
        return sweeps(root).findAny().isPresent();
    }

    @Override
    void read(Reading file) {
        String platform = text(file.root(), "platform_type").orElse("");
        if (platform.matches("vehicle|ship|aircraft.*|satellite.*")) {
            throw new UnusableContentException("The lidar is on a moving platform, " + quote(platform)
                    + ", whose motion is not corrected for. Send the retrieved wind profiles.");
        }
        boolean any = false;
        for (Group sweep : sweeps(file.root()).toList()) {
            Reading reading = file.in(sweep);
            Variable radial = reading.require(WIND_SPEED_M_S, RADIAL);
            ScanWinds scan = new ScanWinds(reading, radial, times(file.root(), reading));
            scan.standsAt(LAT, file.find(LAT, "latitude"));
            scan.standsAt(LON, file.find(LON, "longitude"));
            scan.standsAt(ALTITUDE_M, file.find(ALTITUDE_M, "altitude"));
            scan.standsAt(HEIGHT_M, file.root().variable("altitude_agl"));
            sweep.variable(radial.name() + "_status")
                    .ifPresentOrElse(
                            status -> scan.useIf(Quantity.of(status), accepted -> accepted == 1),
                            () -> sweep.variable(radial.name() + "_ci")
                                    .ifPresent(index -> scan.useIf(
                                            Quantity.of(index), percent -> percent >= MIN_CONFIDENCE_PERCENT)));
            sweep.variable("antenna_transition")
                    .ifPresent(transition -> scan.useIf(Quantity.of(transition), moving -> moving != 1));
            reading.find(CNR_DB, "cnr", "CNR", "SNR")
                    .ifPresent(signal -> scan.hasSignal(reading.converted(CNR_DB, signal), null));
            any |= scan.write();
        }
        if (!any) {
            ScanWinds.refuseIfAlone(file);
        }
    }

    private static Stream<Group> sweeps(Group root) {
        return Stream.concat(Stream.of(root), root.groups().stream())
                .filter(group -> first(group, RADIAL).isPresent() && has(group, "azimuth", "elevation"));
    }

    /** The instrument writes "seconds since time_reference", and the date in a variable of that name. */
    private static Quantity times(Group root, Reading sweep) {
        Variable time = sweep.require(Field.TIME, "time", "timestamp");
        if (!time.units().endsWith(REFERENCE)) {
            return Times.of(sweep, time);
        }
        String origin =
                text(sweep.root(), REFERENCE).or(() -> text(root, REFERENCE)).orElse(REFERENCE);
        return Times.of(
                sweep,
                time,
                () -> CfTime.parse(
                        time.units().replace(REFERENCE, origin),
                        time.attributes().text("calendar")));
    }

    private static Optional<String> text(Group group, String name) {
        return group.variable(name)
                .filter(Variable::isText)
                .flatMap(variable -> variable.texts(variable.whole()).stream().findFirst());
    }
}
