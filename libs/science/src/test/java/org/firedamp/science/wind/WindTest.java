package org.firedamp.science.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.junit.jupiter.api.Test;

class WindTest {
    private static final LocalPlane PLANE = new LocalPlane(new Position(50, 19));
    private static final LocalPlane.Point ORIGIN = new LocalPlane.Point(0, 0, 0);
    private static final double[] ABSENT = {};

    @Test
    void aWesterlyBlowsEastAndMeansAreVectors() {
        assertThat(Wind.from(5, 270).eastMPerS()).isCloseTo(5, within(1e-12));
        Wind mean = Wind.mean(List.of(Wind.from(4, 340), Wind.from(4, 40)));
        assertThat(mean.fromDeg()).isCloseTo(10, within(1e-9));
        assertThat(mean.speedMPerS()).isCloseTo(2 * Math.sqrt(3), within(1e-9));
        assertThat(mean.scatterDeg(List.of(Wind.from(4, 340), Wind.from(4, 40))))
                .isCloseTo(30, within(1e-9));
    }

    @Property(seed = "3", tries = 300)
    void componentsGiveBackSpeedAndDirection(
            @ForAll @DoubleRange(min = 0.1, max = 50) double speed,
            @ForAll @DoubleRange(min = 0, max = 360) double fromDeg) {
        Wind wind = Wind.from(speed, fromDeg);
        assertThat(wind.speedMPerS()).isCloseTo(speed, within(1e-9));
        assertThat(Math.IEEEremainder(wind.fromDeg() - fromDeg, 360)).isCloseTo(0, within(1e-9));
        assertThat(wind.fromDeg()).isGreaterThanOrEqualTo(0).isLessThan(360);
    }

    @Test
    void oneHeightFollowsTheLogLawAndGoesStaleAfterAnHour() {
        WindField field = new WindField(List.of(station(0, new double[] {10}, new double[] {4})), PLANE, 0.1);
        assertThat(speed(field, 100, 1000)).isCloseTo(6, withinPercentage(0.3));
        assertThat(field.at(4000, 4100, ORIGIN, 100, 1000)).isEmpty();
    }

    @Test
    void aProfileIsInterpolatedAndEndsAtTheBoundaryLayer() {
        WindField field =
                new WindField(List.of(station(0, new double[] {50, 200, 900}, new double[] {4, 6, 20})), PLANE, 0.1);
        assertThat(speed(field, 100, 800)).isCloseTo(5, within(1e-9));
        assertThat(speed(field, 700, 800)).isCloseTo(6 * Math.log(7000) / Math.log(2000), within(0.01));
    }

    @Test
    void stationsCountByInverseDistance() {
        double[] height = {100};
        WindField field = new WindField(
                List.of(station(0.01, height, new double[] {4}), station(-0.03, height, new double[] {8})), PLANE, 0.1);
        assertThat(speed(field, 100, 1000)).isCloseTo(5, within(0.001));
    }

    private static double speed(WindField field, double heightM, double boundaryLayerM) {
        return field.at(0, 100, ORIGIN, heightM, boundaryLayerM)
                .orElseThrow()
                .wind()
                .speedMPerS();
    }

    private static WindSeries station(double northDeg, double[] heightM, double[] speed) {
        Function<Double, double[]> all =
                value -> Arrays.stream(heightM).map(height -> value).toArray();
        return new WindSeries(
                "lidar",
                all.apply(0.0),
                all.apply(50 + northDeg),
                all.apply(19.0),
                heightM,
                speed,
                all.apply(270.0),
                ABSENT);
    }
}
