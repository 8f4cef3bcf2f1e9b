package org.firedamp.science.crossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.science.crossing.Releases.FLIGHT;
import static org.firedamp.science.crossing.Releases.MAST;
import static org.firedamp.science.crossing.Releases.RATE;
import static org.firedamp.science.crossing.Releases.STEADY;
import static org.firedamp.science.crossing.Releases.SURVEY;
import static org.firedamp.science.crossing.Releases.assertHolds;
import static org.firedamp.science.crossing.Releases.assertRate;
import static org.firedamp.science.crossing.Releases.driven;
import static org.firedamp.science.crossing.Releases.flags;
import static org.firedamp.science.crossing.Releases.flown;
import static org.firedamp.science.crossing.Releases.level;
import static org.firedamp.science.crossing.Releases.plan;
import static org.firedamp.science.crossing.Releases.single;
import static org.firedamp.science.crossing.Releases.span;
import static org.firedamp.science.crossing.Releases.survey;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.Weather;
import org.firedamp.science.track.TimeSpan;
import org.junit.jupiter.api.Test;

class SingleTransectTest {
    static final CrossingSurvey CAR = driven(FLIGHT.car(), MAST);

    static CrossingResult mixed(CrossingSurvey survey, Double topM) {
        return SingleTransect.estimate(
                survey, PlumeSettings.UNKNOWN, new SingleTransectSettings("mixed-layer", topM), Progress.NONE);
    }

    @Test
    void aCarAloneCarriesTheIgnoranceOfTheDepthWhichParametersNarrow() {
        CrossingResult blind = single(CAR);
        CrossingResult told = single(CAR, new PlumeSettings(StabilityClass.C, 7.0, null));

        assertHolds(blind, RATE);
        assertHolds(told, RATE);
        assertThat(flags(blind)).contains("shape-assumed");
        assertThat(span(blind)).isGreaterThan(5).isGreaterThan(1.5 * span(told));
    }

    @Test
    void oneCrossingIsEnough() {
        CrossingResult result = single(flown(STEADY, List.of(level(350, 10))));

        assertHolds(result, RATE);
        assertThat(flags(result)).contains("few-crossings", "shape-assumed");
    }

    @Test
    void crossingsAtManyHeightsOverruleAWrongClass() {
        assertRate(single(SURVEY, new PlumeSettings(StabilityClass.F, null, null)), RATE, 8);
        assertRate(single(SURVEY, new PlumeSettings(StabilityClass.A, null, null)), RATE, 8);
    }

    @Test
    void aCrossingAboveThePlumeDoesNotClearTheSource() {
        assertThatThrownBy(() -> single(flown(STEADY, List.of(level(350, 200), level(350, 220)))))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("above or below");
    }

    @Test
    void farDownwindBothShapesAreAMixedLayer() {
        Scenario far = STEADY.with(new Emitter(0, 0, 20, 2000))
                .with(new Weather(6, 225, 0.16, 0, 300, 0.1, 0.12, 10))
                .with(plan(50, 14_000, 12_000));
        CrossingSurvey survey = survey(
                CurtainSettings.builder().boundaryLayerM(300.0),
                FlightSimulator.cross(far, List.of(level(12_000, 150), level(12_000, 100)), 1)
                        .aircraft());

        assertRate(mixed(survey, null), 2000, 8);
        assertRate(single(survey, new PlumeSettings(StabilityClass.C, null, null)), 2000, 8);
    }

    @Test
    void aMixedLayerNeedsATopThatThePlumeCanReach() {
        CrossingSurvey lidded = survey(CurtainSettings.builder().boundaryLayerM(1000.0), FLIGHT.aircraft());

        assertThatThrownBy(() -> mixed(SURVEY, null)).hasMessageContaining("boundaryLayerM or plumeTopM");
        assertThatThrownBy(() -> mixed(lidded, null)).hasMessageContaining("cannot fill it");
        assertHolds(mixed(CAR, 35.0), RATE);
    }

    @Test
    void theNightIsTakenToBeStable() {
        double noonS = TimeSpan.seconds(Instant.parse("2024-12-14T02:00:00Z"));

        assertThat(StabilityClass.usual(new Position(-23, 148), noonS, 3)).isEqualTo(StabilityClass.C);
        assertThat(StabilityClass.usual(new Position(50, 19), noonS, 3)).isEqualTo(StabilityClass.E);
        assertThat(StabilityClass.usual(new Position(50, 19), noonS, 7)).isEqualTo(StabilityClass.D);
    }

    @Property(tries = 40, seed = "11")
    void everyShapeCarriesTheWholeRate(
            @ForAll @DoubleRange(min = 0, max = 300) double centreM,
            @ForAll @DoubleRange(min = 5, max = 900) double sigmaM) {
        Profile profile =
                new Profile(centreM, sigmaM, 400, SURVEY.planes().get(0).wind());

        assertThat(IntStream.range(0, 4000)
                        .mapToDouble(i -> 0.1 * profile.perM(0.1 * (i + 0.5)))
                        .sum())
                .isCloseTo(1, within(0.012));
    }
}
