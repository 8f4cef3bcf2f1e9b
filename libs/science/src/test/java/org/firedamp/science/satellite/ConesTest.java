package org.firedamp.science.satellite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.Wind;

class ConesTest {

    @Property(seed = "5", tries = 40)
    void whatCrossesACircleAroundTheSourceIsItsRateAndLeavesDownwind(
            @ForAll @IntRange(max = 359) int fromDeg,
            @ForAll @DoubleRange(min = 1, max = 15) double speedMPerS,
            @ForAll @DoubleRange(min = 5000, max = 100_000) double radiusM,
            @ForAll @IntRange(min = 10, max = 120) int coneDeg) {
        int points = 720;
        List<Cell> ring = IntStream.range(0, points)
                .mapToDouble(i -> 2 * Math.PI * (i + 0.5) / points)
                .mapToObj(bearing -> new Cell(
                        new Position(0, 0),
                        new LocalPlane.Point(radiusM * Math.sin(bearing), radiusM * Math.cos(bearing), 0),
                        1000,
                        0))
                .toList();
        double[] ones = SteadyBasin.filled(points, 1);
        DailyMeans means = new DailyMeans(
                List.of(new DailyMeans.Day(0, 0, points, 0, 0)),
                ring,
                IntStream.range(0, points).toArray(),
                ones,
                ones);
        double[] kgPerM2 = Cones.of(
                        List.of(new Cones.Plumes(new double[] {3600}, coneDeg)),
                        List.of(new LocalPlane.Point(0, 0, 0)),
                        ring,
                        ones,
                        9000,
                        Progress.NONE)
                .get(0)
                .field(means, List.of(Cones.Hours.of(List.of(Wind.from(speedMPerS, fromDeg)), 0.5)));

        double kgPerS = 0;
        Wind outflow = new Wind(0, 0);
        for (int i = 0; i < points; i++) {
            kgPerS += kgPerM2[i] * speedMPerS * 2 * Math.PI * radiusM / points;
            LocalPlane.Point place = ring.get(i).place();
            outflow = outflow.plus(new Wind(place.eastM(), place.northM()).times(kgPerM2[i]));
        }
        assertThat(kgPerS).isCloseTo(1, withinPercentage(1e-6));
        assertThat(Math.IEEEremainder(outflow.fromDeg() - fromDeg, 360)).isCloseTo(0, within(1e-6));
    }
}
