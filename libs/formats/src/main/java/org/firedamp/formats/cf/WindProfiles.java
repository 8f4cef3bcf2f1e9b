package org.firedamp.formats.cf;

import static org.firedamp.formats.vocabulary.Field.CH4_PPM;
import static org.firedamp.formats.vocabulary.Field.WIND_EAST_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_FROM_DEG;
import static org.firedamp.formats.vocabulary.Field.WIND_NORTH_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;
import static org.firedamp.formats.vocabulary.Field.XCH4_PPB;

import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.samples.Kind;

/** Winds that are already retrieved, by time and usually by height: from a lidar, a profiler, a sonde or a mast. */
final class WindProfiles extends NetcdfFormat {
    WindProfiles() {
        super("wind-profiles", Kind.WIND, "winds");
    }

    @Override
    boolean isLayoutOf(Group root) {
        boolean hasWind = (UsualVariables.has(root, WIND_SPEED_M_S) && UsualVariables.has(root, WIND_FROM_DEG))
                || (UsualVariables.has(root, WIND_EAST_M_S) && UsualVariables.has(root, WIND_NORTH_M_S));
        return hasWind && !UsualVariables.has(root, CH4_PPM) && !UsualVariables.has(root, XCH4_PPB);
    }

    @Override
    void read(Reading reading) {
        new NamedVariables(reading).read();
    }
}
