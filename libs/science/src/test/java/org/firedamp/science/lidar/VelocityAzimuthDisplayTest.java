package org.firedamp.science.lidar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.firedamp.science.lidar.GateWind.Rejected;
import org.firedamp.science.lidar.GateWind.Retrieved;
import org.junit.jupiter.api.Test;

class VelocityAzimuthDisplayTest {
    private final Random random = new Random(7);

    @Test
    void aWestWindComesTowardsTheBeamThatPointsWest() {
        Retrieved fit = (Retrieved) new VelocityAzimuthDisplay(cone(4, 60)).fit(new double[] {0, 5, 0, -5});

        assertThat(fit.wind().speedMPerS()).isCloseTo(10, within(1e-6));
        assertThat(fit.wind().fromDeg()).isCloseTo(270, within(1e-6));
    }

    @Property(seed = "1", tries = 100)
    void findsAnyUniformWind(
            @ForAll @DoubleRange(min = 0.5, max = 40) double speed,
            @ForAll @DoubleRange(max = 360) double fromDeg,
            @ForAll @DoubleRange(max = 80) double elevationDeg,
            @ForAll @IntRange(min = 4, max = 90) int count) {
        List<Beam> beams = cone(count, elevationDeg);

        Retrieved fit = (Retrieved) new VelocityAzimuthDisplay(beams).fit(seen(beams, speed, fromDeg, -0.4, 0));

        assertThat(fit.wind().speedMPerS()).isCloseTo(speed, within(1e-4));
        assertThat(Math.IEEEremainder(fit.wind().fromDeg() - fromDeg, 360)).isCloseTo(0, within(1e-3));
    }

    @Test
    void itsErrorIsTheScatterOfItsResults() {
        List<Beam> beams = cone(36, 60);
        VelocityAzimuthDisplay display = new VelocityAzimuthDisplay(beams);
        double squares = 0;
        double sigmas = 0;
        for (int trial = 0; trial < 400; trial++) {
            Retrieved fit = (Retrieved) display.fit(seen(beams, 6, 270, 0.3, 0.5));
            squares += Math.pow(fit.wind().eastMPerS() - 6, 2) / 400;
            sigmas += fit.sigmaMPerS() / 400;
        }

        double theory = 0.5 * Math.sqrt(2 / 36.0) / 0.5;
        assertThat(Math.sqrt(squares)).isCloseTo(theory, within(0.1 * theory));
        assertThat(sigmas).isCloseTo(theory, within(0.05 * theory));
    }

    @Test
    void setsAsideAQuarterOfBeamsThatAreNoiseOrAChimney() {
        List<Beam> beams = cone(120, 35);
        for (int trial = 0; trial < 50; trial++) {
            double[] radial = seen(beams, 8, 200, 0, 0.3);
            Arrays.fill(radial, 0, 12, 0);
            for (int beam = 15; beam < 120; beam += 6) {
                radial[beam] = random.nextDouble(-30, 30);
            }

            Retrieved fit = (Retrieved) new VelocityAzimuthDisplay(beams).fit(radial);

            assertThat(fit.wind().speedMPerS()).isCloseTo(8, within(0.25));
            assertThat(fit.wind().fromDeg()).isCloseTo(200, within(2.0));
        }
    }

    @Test
    void setsAsideAnyOneOfEightBeams() {
        List<Beam> beams = cone(8, 60);
        for (int wrong = 0; wrong < 8; wrong++) {
            double[] radial = seen(beams, 5, 90, 0, 0.05);
            radial[wrong] += 9;

            Retrieved fit = (Retrieved) new VelocityAzimuthDisplay(beams).fit(radial);

            assertThat(fit.beams()).isEqualTo(7);
            assertThat(fit.wind().speedMPerS()).isCloseTo(5, within(0.2));
        }
    }

    @Test
    void bridgesAMissingSectorButNotMoreThanHalfTheCircle() {
        List<Beam> beams = cone(72, 45);
        VelocityAzimuthDisplay display = new VelocityAzimuthDisplay(beams);
        double[] radial = seen(beams, 7, 30, 1, 0.2);

        Arrays.fill(radial, 0, 28, Double.NaN);
        assertThat(((Retrieved) display.fit(radial)).wind().speedMPerS()).isCloseTo(7, within(0.3));
        Arrays.fill(radial, 0, 45, Double.NaN);
        assertThat(display.fit(radial)).isEqualTo(Rejected.ONE_SIDED);
        Arrays.fill(radial, 0, 60, Double.NaN);
        assertThat(display.fit(radial)).isEqualTo(Rejected.TOO_FEW_BEAMS);
    }

    @Test
    void pureNoiseHardlyEverPassesForAWind() {
        assertThat(windsInNoise(8)).isLessThan(10);
        assertThat(windsInNoise(24)).isZero();
    }

    @Test
    void stillGatesAreBlindNextToTheLidarAndCalmFurtherOut() {
        List<Beam> beams = cone(8, 60);

        List<GateWind> profile = new VelocityAzimuthDisplay(beams).profile(new double[][] {
            seen(beams, 0, 0, 0.2, 0.02),
            seen(beams, 0.8, 0, -2, 0.02),
            seen(beams, 3, 0, 0, 0.02),
            seen(beams, 0, 0, 0, 0.02)
        });

        assertThat(profile.subList(0, 2)).containsOnly(Rejected.BLIND_ZONE);
        assertThat(profile.subList(2, 4)).hasOnlyElementsOfType(Retrieved.class);
    }

    @Test
    void conesEndWithATurnATiltOrAPause() {
        List<Beam> beams = new ArrayList<>(cone(4, 75));
        beams.add(new Beam(0, 90));
        beams.addAll(cone(4, 75));
        IntStream.range(0, 53).forEach(step -> beams.add(new Beam(350 - 7 * step, 35)));
        beams.add(new Beam(300, 35));
        double[] millis = IntStream.range(0, beams.size())
                .mapToDouble(beam -> 1000.0 * beam)
                .toArray();
        millis[millis.length - 1] += 600_000;

        assertThat(Cones.among(beams, millis).stream().map(cone -> cone.length)).containsExactly(4, 4, 51, 2, 1);
    }

    private long windsInNoise(int beams) {
        VelocityAzimuthDisplay display = new VelocityAzimuthDisplay(cone(beams, 60));
        return IntStream.range(0, 2000)
                .filter(gate -> display.fit(random.doubles(beams, -19, 19).toArray()) instanceof Retrieved)
                .count();
    }

    private static List<Beam> cone(int count, double elevationDeg) {
        return IntStream.range(0, count)
                .mapToObj(beam -> new Beam(360.0 * beam / count, elevationDeg))
                .toList();
    }

    /** A cosine that is most negative looking into the wind. */
    private double[] seen(List<Beam> beams, double speed, double fromDeg, double up, double noise) {
        return beams.stream()
                .mapToDouble(beam -> -speed
                                * Math.cos(Math.toRadians(beam.azimuthDeg() - fromDeg))
                                * Math.cos(Math.toRadians(beam.elevationDeg()))
                        + up * Math.sin(Math.toRadians(beam.elevationDeg()))
                        + noise * random.nextGaussian())
                .toArray();
    }
}
