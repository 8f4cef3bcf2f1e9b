package org.firedamp.science.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LocalPlaneTest {
    @Test
    void aDegreeOnTheEquatorIsAsLongAcrossTheAntimeridian() {
        Position west = new Position(0, 179.5);
        Position east = new Position(0, -179.5);
        assertThat(west.distanceM(east)).isCloseTo(111_319.49, within(0.01));
        assertThat(new LocalPlane(west).project(east).eastM()).isCloseTo(111_319.49, within(0.01));
    }

    @Test
    void northLeansTowardsThePole() {
        // Meridians converge by the difference in longitude times the sine of the latitude.
        assertThat(new LocalPlane(new Position(80, 10))
                        .project(new Position(80, 11))
                        .northDeg())
                .isCloseTo(-Math.sin(Math.toRadians(80)), within(0.001));
    }

    @Test
    void refusesWhatIsNotOnTheGlobe() {
        assertThatThrownBy(() -> new Position(91, 0)).hasMessageContaining("Latitude 91");
        assertThatThrownBy(() -> new Position(0, Double.NaN)).hasMessageContaining("Longitude NaN");
    }

    @Property(seed = "2", tries = 300)
    void theMapInvertsAndKeepsLengths(
            @ForAll @DoubleRange(min = -89.9, max = 89.9) double lat,
            @ForAll @DoubleRange(min = -180, max = 180) double lon,
            @ForAll @DoubleRange(min = -7e4, max = 7e4) double eastM,
            @ForAll @DoubleRange(min = -7e4, max = 7e4) double northM) {
        LocalPlane plane = new LocalPlane(new Position(lat, lon));
        Position position = plane.position(eastM, northM);
        assertThat(plane.project(position).eastM()).isCloseTo(eastM, within(1e-4));
        assertThat(plane.project(position).northM()).isCloseTo(northM, within(1e-4));
        assertThat(position.distanceM(plane.position(eastM + 300, northM + 400)))
                .isCloseTo(500, withinPercentage(0.005));
    }
}
