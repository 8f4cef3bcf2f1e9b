package org.firedamp.science.particle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.science.particle.ParticleModelTest.PLANE;
import static org.firedamp.science.particle.ParticleModelTest.SHAFT;
import static org.firedamp.science.particle.ParticleModelTest.SOURCE;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindField;
import org.firedamp.science.wind.WindSeries;
import org.junit.jupiter.api.Test;

class MeteorologyTest {
    /** One profile: even from 10 m to 1000 m, with a gale from the north above. */
    static WindSeries lidar(Position place, double timeS, double speedMPerS, double fromDeg, double layerM) {
        return new WindSeries(
                "lidar",
                thrice(timeS),
                thrice(place.lat()),
                thrice(place.lon()),
                new double[] {10, 1000, 1050},
                new double[] {speedMPerS, speedMPerS, 20},
                new double[] {fromDeg, fromDeg, 0},
                thrice(layerM));
    }

    static double[] thrice(double value) {
        return new double[] {value, value, value};
    }

    static Meteorology of(WindSeries... winds) {
        return new Meteorology(List.of(winds), SHAFT, MeteorologySettings.DEFAULTS);
    }

    static ParticleModel.Cloud puff(Meteorology meteorology, Position from, int minutes) {
        double[] heightM =
                DoubleStream.iterate(0.25, height -> height + 0.5).limit(2000).toArray();
        return new ParticleModel(meteorology, ParticleSettings.DEFAULTS).puff(from, heightM, 0, minutes);
    }

    @Property(tries = 20, seed = "5")
    void particlesGoWhereTheWindInsideTheLayerBlows(@ForAll @DoubleRange(min = 0, max = 360) double fromDeg) {
        ParticleModel.Cloud cloud = puff(of(lidar(SHAFT, 0, 6, fromDeg, 1000)), SHAFT, 30);

        Wind wind = Wind.from(6, fromDeg);
        assertThat(StatUtils.mean(cloud.eastM())).isCloseTo(1800 * wind.eastMPerS(), within(80.0));
        assertThat(StatUtils.mean(cloud.northM())).isCloseTo(1800 * wind.northMPerS(), within(80.0));
    }

    @Test
    void windsAreInterpolatedInTimeAsVectors() {
        Meteorology turning = of(lidar(SHAFT, 0, 6, 270, 1000), lidar(SHAFT, 7200, 6, 180, 1000));

        ParticleModel.Cloud cloud = puff(turning, SHAFT, 120);

        assertThat(StatUtils.mean(cloud.eastM())).isCloseTo(3 * 7200, within(200.0));
        assertThat(StatUtils.mean(cloud.northM())).isCloseTo(3 * 7200, within(200.0));
        assertThat(turning.layerWind(7200 + 3500)).isPresent();
        assertThat(turning.layerWind(7200 + 3700)).isEmpty();
    }

    @Test
    void aParticleTakesTheWindOfTheNearerSite() {
        Position north = PLANE.position(0, 80_000);
        Position south = PLANE.position(0, -80_000);
        Meteorology sheared = of(lidar(north, 0, 8, 270, 1000), lidar(south, 0, 4, 270, 1000));

        assertThat(sheared.layerWind(0).orElseThrow().speedMPerS()).isCloseTo(6, within(0.01));
        assertThat(StatUtils.mean(puff(sheared, north, 10).eastM()) / 600).isBetween(7.7, 8.0);
        assertThat(StatUtils.mean(puff(sheared, south, 10).eastM()) / 600).isBetween(4.0, 4.3);
    }

    @Test
    void aMastIsCarriedUpByTheLogLawAndParticlesFeelTheShear() {
        double[] none = {};
        WindSeries mast = new WindSeries(
                "mast", new double[] {0}, none, none, new double[] {10}, new double[] {3}, new double[] {270}, none);
        Meteorology meteorology =
                new Meteorology(List.of(mast), SHAFT, new MeteorologySettings(0.1, null, null, 1000.0, null));
        ParticleModel stable = new ParticleModel(meteorology, new ParticleSettings(1, null, 0.01, null, 50, 0));

        double[] eastM = stable.puff(SHAFT, new double[] {94, 781}, 0, 5).eastM();

        assertThat(eastM[0] / 300).isCloseTo(3 * WindField.logLaw(94, 10, 0.1), within(0.1));
        assertThat(eastM[1] / 300).isCloseTo(3 * WindField.logLaw(781, 10, 0.1), within(0.1));
        assertThat(meteorology.isExtrapolated(0)).isTrue();
        assertThat(of(lidar(SHAFT, 0, 6, 270, 1000)).isExtrapolated(0)).isFalse();
    }

    @Test
    void aTimeWhoseAirSetOutBeforeTheWindsBeginIsNotAZero() {
        ParticleModel model = new ParticleModel(
                of(lidar(SHAFT, 0, 5, 270, 1000), lidar(SHAFT, 14_400, 5, 270, 1000)), ParticleSettings.DEFAULTS);

        double[][] seen =
                model.concentrations(SOURCE, PLANE.position(30_000, 0), 10, new double[] {600, 9000}, Progress.NONE);

        assertThat(seen[0][0]).isNaN();
        assertThat(seen[1][0]).isPositive();
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThatThrownBy(() -> of(lidar(SHAFT, 0, 5, 270, Double.NaN)).layerWind(0))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("Give boundaryLayerM");
        assertThatThrownBy(() -> of(lidar(new Position(10, 45), 0, 5, 270, 1000)))
                .hasMessageContaining("km from the sources");
        assertThatThrownBy(() -> new ParticleModel(of(), ParticleSettings.DEFAULTS))
                .hasMessageContaining("windSpeedMPerS");
    }
}
