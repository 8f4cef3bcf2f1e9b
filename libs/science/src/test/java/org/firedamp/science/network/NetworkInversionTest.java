package org.firedamp.science.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.particle.Meteorology;
import org.firedamp.science.particle.MeteorologySettings;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.transport.Receptor;
import org.firedamp.science.transport.Sensitivities;
import org.firedamp.science.transport.Transport;
import org.junit.jupiter.api.Test;

/** A made-up transport in which each plume passes the eastern station at an hour of its own, in a west wind. */
class NetworkInversionTest implements Transport {
    static final Position CENTRE = new Position(45, 0);
    static final Position WEST = new LocalPlane(CENTRE).position(-18_000, 0);
    static final Position EAST = new LocalPlane(CENTRE).position(18_000, 0);
    static final double TRAVEL_H = 2;
    static final Map<String, Double> PASSES_AT_HOUR = Map.of("early", 9.0, "late", 14.0, "twin", 14.1, "aside", 40.0);

    final Random random = new Random(1);
    final List<ColumnSeries> series = new ArrayList<>();
    List<String> neighbours = List.of();
    NetworkSettings settings = NetworkSettings.DEFAULTS;
    MeteorologySettings wind = new MeteorologySettings(0.1, 5.0, 270.0, null, null);

    @Override
    public String origin() {
        return "made up";
    }

    @Override
    public boolean knows(Source source) {
        return PASSES_AT_HOUR.containsKey(source.id());
    }

    @Override
    public Sensitivities sensitivities(List<Source> sources, List<Receptor> receptors, Progress progress) {
        return Sensitivities.withoutEnsemble(receptors.stream()
                .map(receptor -> Arrays.stream(receptor.timeS())
                        .mapToObj(timeS -> sources.stream()
                                .mapToDouble(source ->
                                        receptor.position().equals(EAST) ? sensitivity(source.id(), timeS / 3600) : 0)
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new));
    }

    static double sensitivity(String source, double hour) {
        return 0.005 * Math.exp(-Math.pow(hour % 24 - PASSES_AT_HOUR.get(source), 2) / 2);
    }

    static double backgroundPpb(double hour) {
        return 1850 + 5 * Math.sin(hour / 2);
    }

    static double eastPpb(Map<String, Double> kgPerHour, double hour) {
        return backgroundPpb(hour - TRAVEL_H)
                + kgPerHour.entrySet().stream()
                        .mapToDouble(source -> source.getValue() * sensitivity(source.getKey(), hour))
                        .sum();
    }

    void measure(String station, Position place, int day, DoubleUnaryOperator ppbAtHour) {
        double[] timeS = IntStream.range(4 * 60, 18 * 60)
                .mapToDouble(minute -> 86_400.0 * day + 60 * minute)
                .toArray();
        series.add(new ColumnSeries(
                station,
                timeS,
                Arrays.stream(timeS).map(time -> place.lat()).toArray(),
                Arrays.stream(timeS).map(time -> place.lon()).toArray(),
                Arrays.stream(timeS)
                        .map(time -> ppbAtHour.applyAsDouble(time / 3600) + 0.5 * random.nextGaussian())
                        .toArray(),
                Arrays.stream(timeS).map(time -> 980).toArray()));
    }

    void emit(int day, Map<String, Double> kgPerHour) {
        measure("west", WEST, day, NetworkInversionTest::backgroundPpb);
        measure("east", EAST, day, hour -> eastPpb(kgPerHour, hour));
    }

    NetworkResult invert(Map<String, Double> prior, String... sources) {
        return NetworkInversion.estimate(
                new Network(placed(List.of(sources)), placed(neighbours), prior, series),
                new Meteorology(List.of(), CENTRE, wind),
                this,
                settings,
                InversionSettings.DEFAULTS,
                Progress.NONE);
    }

    RateEstimate early() {
        return invert(Map.of("early", 3000.0), "early").estimates().get(0);
    }

    static List<Source> placed(List<String> ids) {
        return ids.stream().map(id -> new Source(id, CENTRE)).toList();
    }

    static List<String> codes(RateEstimate estimate) {
        return estimate.flags().stream().map(Flag::code).toList();
    }

    static NetworkSettings with(List<NetworkSettings.CalibrationFactor> factors, List<String> upwind, TimeSpan... out) {
        return new NetworkSettings(null, null, 0, 0, null, null, factors, upwind, List.of(), List.of(out), List.of());
    }

    @Test
    void theTotalComesFirstAndShaftsThatPassApartAreEachMeasured() {
        emit(0, Map.of("early", 6000.0, "late", 2000.0));

        NetworkResult result = invert(Map.of("early", 1000.0, "late", 1000.0), "early", "late");

        assertThat(result.estimates())
                .extracting(RateEstimate::sources)
                .containsExactly(List.of("early", "late"), List.of("early"), List.of("late"));
        assertThat(result.estimates().get(0).rateKgPerHour()).isCloseTo(8000, withinPercentage(8));
        assertThat(result.estimates().get(1).rateKgPerHour()).isCloseTo(6000, withinPercentage(15));
        assertThat(result.estimates().get(2).rateKgPerHour()).isCloseTo(2000, withinPercentage(15));
        assertThat(result.estimates())
                .allSatisfy(estimate -> assertThat(codes(estimate)).containsExactly("not-calibrated", "no-ensemble"));
        assertThat(result.diagnostics().pairs()).singleElement().satisfies(pair -> {
            assertThat(pair.upwind()).isEqualTo("west");
            assertThat(pair.travelTimeS()).isCloseTo(3600 * TRAVEL_H, within(60.0));
        });
    }

    @Test
    void aZeroPriorCanRiseAndNoPriorIsNeeded() {
        emit(0, Map.of("early", 4000.0, "late", 3000.0));

        assertThat(invert(Map.of("early", 4000.0, "late", 0.0), "early", "late")
                        .estimates()
                        .get(2)
                        .rateKgPerHour())
                .isCloseTo(3000, withinPercentage(25));
        RateEstimate total = invert(Map.of(), "early", "late").estimates().get(0);
        assertThat(total.rateKgPerHour()).isCloseTo(7000, withinPercentage(5));
        assertThat(codes(total)).contains("no-prior");
    }

    @Test
    void shaftsThatPassTogetherOrNotAtAllAreNotMeasurements() {
        emit(0, Map.of("early", 4000.0, "late", 3000.0, "twin", 1000.0));

        NetworkResult result = invert(
                Map.of("early", 4000.0, "late", 2000.0, "twin", 2000.0, "aside", 2000.0),
                "early",
                "late",
                "twin",
                "aside");

        assertThat(codes(result.estimates().get(0))).contains("partly-seen").doesNotContain("not-informed");
        assertThat(codes(result.estimates().get(1))).doesNotContain("not-informed", "not-separable");
        assertThat(codes(result.estimates().get(2))).contains("not-informed", "not-separable");
        assertThat(codes(result.estimates().get(4))).contains("not-informed", "not-seen");
        assertThat(result.diagnostics().notSeen()).containsExactly("aside");
        assertThat(result.diagnostics().groups()).singleElement().satisfies(group -> {
            assertThat(group.sources()).containsExactly("late", "twin");
            assertThat(group.rateKgPerHour()).isCloseTo(4000, withinPercentage(5));
        });
    }

    @Test
    void aTotalThatIsMostlyUnseenIsNoMeasurement() {
        emit(0, Map.of("early", 2000.0));

        RateEstimate total = invert(Map.of("early", 1000.0, "aside", 9000.0), "early", "aside")
                .estimates()
                .get(0);

        assertThat(codes(total)).contains("not-informed");
        assertThat(total.lower95KgPerHour()).isLessThan(2000 + 9000);
    }

    @Test
    void aNeighboursPlumeIsNotTheSources() {
        emit(0, Map.of("early", 3000.0, "late", 6000.0));
        neighbours = List.of("late", "stranger");

        RateEstimate estimate = early();

        assertThat(estimate.rateKgPerHour()).isCloseTo(3000, withinPercentage(8));
        assertThat(codes(estimate)).contains("neighbours-in-view", "neighbours-not-modelled");
    }

    @Test
    void aSilentSourceInLineWithANeighbourIsNotAccused() {
        emit(0, Map.of("twin", 5000.0));
        neighbours = List.of("twin");

        RateEstimate estimate =
                invert(Map.of("late", 2000.0), "late").estimates().get(0);

        assertThat(codes(estimate)).contains("not-informed", "not-separable", "neighbours-in-view");
        assertThat(estimate.lower95KgPerHour()).isZero();
    }

    @Test
    void noEmissionGivesAnUpperLimit() {
        emit(0, Map.of());

        RateEstimate estimate = early();

        assertThat(estimate.lower95KgPerHour()).isZero();
        assertThat(estimate.upper95KgPerHour()).isBetween(50.0, 1000.0);
        assertThat(codes(estimate)).contains("upper-limit");
    }

    @Test
    void aDaySideBySideCalibratesAsGivenFactorsDo() {
        measure("west", WEST, 1, NetworkInversionTest::backgroundPpb);
        measure("east", EAST, 1, hour -> 1.004 * eastPpb(Map.of("early", 3000.0), hour));
        settings = with(
                List.of(
                        new NetworkSettings.CalibrationFactor("west", 1),
                        new NetworkSettings.CalibrationFactor("east", 1 / 1.004)),
                List.of());
        RateEstimate byFactors = early();
        settings = NetworkSettings.DEFAULTS;
        measure("west", WEST, 0, NetworkInversionTest::backgroundPpb);
        measure("east", WEST, 0, hour -> 1.004 * backgroundPpb(hour));

        RateEstimate sideBySide = early();

        assertThat(byFactors.rateKgPerHour()).isCloseTo(3000, withinPercentage(4));
        assertThat(sideBySide.rateKgPerHour()).isCloseTo(byFactors.rateKgPerHour(), withinPercentage(1));
        assertThat(codes(sideBySide)).doesNotContain("not-calibrated");
    }

    @Test
    void moreDaysDoNotAverageAwayAnErrorOfTheTransport() {
        IntStream.range(0, 5).forEach(day -> emit(day, Map.of("early", 3000.0)));

        RateEstimate estimate = early();

        assertThat(estimate.rateKgPerHour()).isCloseTo(3000, withinPercentage(3));
        assertThat(estimate.sigmaKgPerHour() / estimate.rateKgPerHour()).isBetween(0.25, 0.28);
        assertThat(estimate.end()).isAfter(Instant.EPOCH.plusSeconds(4 * 86_400));
    }

    @Test
    void anHourThatTheModelCannotFitIsNamedAndCanBeLeftOut() {
        measure("west", WEST, 0, NetworkInversionTest::backgroundPpb);
        measure(
                "east",
                EAST,
                0,
                hour -> eastPpb(Map.of("early", 3000.0), hour) + (hour > 15.2 && hour < 15.6 ? 12 : 0));

        NetworkResult result = invert(Map.of("early", 3000.0), "early");
        NetworkDiagnostics.Misfit misfit = result.diagnostics().misfits().get(0);
        settings = with(List.of(), List.of(), new TimeSpan(misfit.start(), misfit.end()));

        assertThat(misfit.start()).isEqualTo("1970-01-01T15:00:00Z");
        assertThat(codes(result.estimates().get(0))).contains("periods-not-fitted", "poor-fit");
        assertThat(codes(early())).doesNotContain("periods-not-fitted", "poor-fit");
    }

    @Test
    void aPlumeThatTheModelMissesIsNoUpperLimit() {
        emit(0, Map.of("late", 6000.0));

        NetworkResult result = invert(Map.of("early", 3000.0, "aside", 100.0), "early", "aside");

        assertThat(result.estimates())
                .hasSize(3)
                .allSatisfy(estimate -> assertThat(codes(estimate))
                        .containsOnlyOnce("not-informed", "poor-fit")
                        .doesNotContain("upper-limit"));
    }

    @Test
    void anOffsetBetweenStationsIsNamedAndIsNotEmission() {
        measure("west", WEST, 0, NetworkInversionTest::backgroundPpb);
        measure("east", EAST, 0, hour -> eastPpb(Map.of("early", 3000.0), hour) + 8);

        RateEstimate estimate = early();

        assertThat(estimate.rateKgPerHour()).isCloseTo(3000, withinPercentage(5));
        assertThat(estimate.flags())
                .filteredOn(flag -> flag.code().equals("station-offset"))
                .singleElement()
                .satisfies(flag -> {
                    assertThat(flag.value()).isCloseTo(8, within(1.0));
                    assertThat(flag.message()).contains("east reads", "above west", "calibrationFactors");
                });
    }

    @Test
    void spikesAndRepeatedUploadsChangeNothing() {
        emit(0, Map.of("early", 3000.0));
        double clean = early().rateKgPerHour();
        for (int row = 3; row < series.get(1).timeS().length; row += 40) {
            series.get(1).xch4Ppb()[row] += 200;
        }
        series.addAll(List.copyOf(series));

        assertThat(early().rateKgPerHour()).isCloseTo(clean, withinPercentage(1));
    }

    @Test
    void transportFromElsewhereNeedsNoWind() {
        emit(0, Map.of("early", 6000.0));
        wind = MeteorologySettings.DEFAULTS;

        RateEstimate estimate = early();

        assertThat(6000.0).isBetween(estimate.lower95KgPerHour(), estimate.upper95KgPerHour());
        assertThat(codes(estimate)).contains("no-travel-time");
    }

    @Test
    void moreMethaneUpwindIsNotAZero() {
        measure("west", WEST, 0, hour -> backgroundPpb(hour) + 15);
        measure("east", EAST, 0, hour -> backgroundPpb(hour - TRAVEL_H));

        assertThatThrownBy(this::early).isInstanceOf(MethodFailure.class).hasMessageContaining("blows towards");
    }

    @Test
    void eachRefusalNamesItsCause() {
        measure("east", EAST, 0, NetworkInversionTest::backgroundPpb);
        assertThatThrownBy(this::early).hasMessageContaining("one downwind").hasMessageContaining("east from 1970");
        measure("west", WEST, 0, NetworkInversionTest::backgroundPpb);
        assertThatThrownBy(() -> invert(Map.of(), "aside")).hasMessageContaining("reach no station");
        settings = with(List.of(), List.of("wset"));
        assertThatThrownBy(this::early).hasMessageContaining("upwindStations names the station 'wset'");
        settings = with(
                List.of(), List.of(), new TimeSpan(Instant.ofEpochSecond(6 * 3600), Instant.ofEpochSecond(86_400)));
        assertThatThrownBy(this::early).hasMessageContaining("have a background");
    }
}
