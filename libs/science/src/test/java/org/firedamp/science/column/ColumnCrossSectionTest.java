package org.firedamp.science.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.TimeSpan;
import org.junit.jupiter.api.Test;

class ColumnCrossSectionTest {
    final SteadyColumns scene = SteadyColumns.westerly();

    static List<String> codes(RateEstimate estimate) {
        return estimate.flags().stream().map(Flag::code).toList();
    }

    static TimeSpan span(double fromS, double toS) {
        return new TimeSpan(
                TimeSpan.instant(SteadyColumns.START_S + fromS), TimeSpan.instant(SteadyColumns.START_S + toS));
    }

    RateEstimate total() {
        return scene.estimate().estimates().get(0);
    }

    @Property(tries = 15, seed = "4")
    void theRateHoldsAnywhereInAnyWindAndAtAnyAngle(
            @ForAll @DoubleRange(min = -65, max = 65) double lat,
            @ForAll @DoubleRange(min = -180, max = 180) double lon,
            @ForAll @DoubleRange(min = 0, max = 360) double fromDeg,
            @ForAll @DoubleRange(min = -6000, max = 6000) double leanM) {
        RateEstimate estimate = new SteadyColumns(new Position(lat, lon), fromDeg)
                .source("a", 0, 0, 6000)
                .to(7000 - leanM, -10_000)
                .to(7000 + leanM, 10_000)
                .estimate()
                .estimates()
                .get(0);
        assertThat(estimate.rateKgPerHour()).isCloseTo(6000, withinPercentage(2.5));
    }

    @Test
    void overlappingShaftsAreOneClusterAndTurnsAreNoTracks() {
        scene.source("a", 0, 0, 3000)
                .source("b", -800, 900, 1000)
                .source("c", 900, -700, 4000)
                .tracks(6000, 7500, 9000, 10_500);
        scene.logged = (y, column) -> column - 2e17 + 5e12 * y;
        ColumnResult result = scene.estimate();

        assertThat(result.estimates()).hasSize(1);
        assertThat(result.diagnostics().tracks()).hasSize(4);
        RateEstimate total = result.estimates().get(0);
        assertThat(total.sources()).containsExactly("a", "b", "c");
        assertThat(total.rateKgPerHour()).isCloseTo(8000, withinPercentage(1.5));
        assertThat(total.flags()).isEmpty();
        assertThat(total.upper95KgPerHour() - 8000).isGreaterThan(8000 - total.lower95KgPerHour());
        assertThat(result.diagnostics().paperErrors().rateKgPerHour()).isCloseTo(8000, withinPercentage(1.5));
    }

    @Test
    void clustersApartFollowTheTotal() {
        scene.source("a", 0, -3000, 2000)
                .source("b", 0, 3000, 5000)
                .source("c", 500, -3400, 1000)
                .tracks(5000, 6000);
        List<RateEstimate> estimates = scene.estimate().estimates();

        assertThat(estimates)
                .extracting(RateEstimate::sources)
                .containsExactly(List.of("a", "b", "c"), List.of("a", "c"), List.of("b"));
        assertThat(estimates.get(0).rateKgPerHour()).isCloseTo(8000, withinPercentage(2));
        assertThat(estimates.get(1).rateKgPerHour()).isCloseTo(3000, withinPercentage(3));
        assertThat(estimates.get(2).rateKgPerHour()).isCloseTo(5000, withinPercentage(3));
    }

    @Test
    void clustersFlownOneByOneAddUpAndOneNeverFlownIsNamed() {
        scene.source("south", 0, -20_000, 2000)
                .source("north", 0, 20_000, 5000)
                .to(5000, -27_000)
                .to(5000, -13_000);
        assertThatThrownBy(scene::estimate)
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("whole plume of north");

        scene.to(25_000, -13_000)
                .to(25_000, -12_900)
                .to(6000, 13_000)
                .to(6000, 27_000)
                .set("maxDistanceM", 8000.0);
        assertThat(total().rateKgPerHour()).isCloseTo(7000, withinPercentage(2));
    }

    @Test
    void aNeighbourBesideTheSourceIsLeftOutRegisteredOrNot() {
        scene.source("a", 0, 0, 2000)
                .neighbour("b", 0, 2600, 6000)
                .unregistered(0, -3000, 6000)
                .tracks(5000, 6000, 7000);
        RateEstimate total = total();
        assertThat(total.rateKgPerHour()).isCloseTo(2000, withinPercentage(10));
        assertThat(codes(total)).contains("unregistered-plume");
    }

    @Test
    void aNeighbourInLineLeavesTheSplitOpenUnlessItWasSilent() {
        scene.source("a", 0, 0, 4000).neighbour("behind", -600, 0, 0).tracks(7000, 8000, 9000);
        RateEstimate shared = total();
        assertThat(shared.flags())
                .anySatisfy(flag -> assertThat(flag.code() + flag.message()).contains("plumes-overlap", "behind"));
        assertThat(shared.lower95KgPerHour()).isLessThan(400);
        assertThat(shared.upper95KgPerHour()).isGreaterThan(4000);

        scene.set("silentSources", List.of("behind"));
        assertThat(total().rateKgPerHour()).isCloseTo(4000, withinPercentage(2));
        assertThatThrownBy(() -> scene.set("silentSources", List.of("a")).estimate())
                .hasMessageContaining("not a neighbour");
    }

    @Test
    void noPlumeGivesAnUpperLimit() {
        scene.source("a", 0, 0, 0).tracks(5000, 6000, 7000).noiseMolecCm2 = 8e16;
        RateEstimate total = total();
        assertThat(codes(total)).contains("no-plume");
        assertThat(total.lower95KgPerHour()).isZero();
        assertThat(total.upper95KgPerHour()).isBetween(200.0, 1500.0);
    }

    @Test
    void aPlumeFarOffTheWindsLineClearsNobody() {
        scene.source("a", 0, 0, 5000).tracks(5000, 6000).withoutLidars().winds.add(scene.lidar(0, 0, 5, 310, 1200));
        RateEstimate total = total();
        assertThat(codes(total)).containsAnyOf("unregistered-plume", "plume-off-axis");
        assertThat(total.upper95KgPerHour()).isGreaterThan(3500);
    }

    @Test
    void anUnexplainedPlumeLargerThanTheRateIsInsideTheInterval() {
        scene.source("a", 0, 0, 2000).unregistered(0, -3000, 6000).tracks(5000, 6000, 7000);
        RateEstimate total = total();
        assertThat(total.rateKgPerHour()).isCloseTo(2000, withinPercentage(10));
        assertThat(total.upper95KgPerHour()).isGreaterThan(8000);

        SteadyColumns smaller = SteadyColumns.westerly()
                .source("a", 0, 0, 6000)
                .unregistered(0, -3000, 5000)
                .tracks(5000, 6000, 7000);
        assertThat(smaller.estimate().estimates().get(0).upper95KgPerHour()).isLessThan(11_000);
    }

    @Test
    void aWindGivenTheWrongWayRoundIsRefused() {
        scene.source("a", 0, 0, 5000).tracks(5000, 6000).withoutLidars().winds.add(scene.lidar(0, 0, 5, 90, 1200));
        assertThatThrownBy(scene::estimate)
                .isInstanceOf(MethodFailure.class)
                .hasMessageContainingAll("upwind", "towards");
        // A clean track on the other side now counts as downwind, and must not clear the source.
        assertThatThrownBy(() -> scene.tracks(-4000).estimate()).hasMessageContainingAll("upwind", "towards");
    }

    @Test
    void aPlumeThatArrivesFromUpwindLowersTheInterval() {
        scene.source("a", 0, 0, 3000).unregistered(-6000, 0, 3000).tracks(-2000, 5000, 6000, 7000);
        RateEstimate total = total();
        assertThat(codes(total)).contains("upwind-inflow");
        assertThat(total.lower95KgPerHour()).isLessThan(3000);
    }

    @Test
    void aSmallLakeIsBridgedAndALargeOneSpoilsTheTrack() {
        scene.source("a", 0, 0, 5000).tracks(8000, 9000);
        scene.logged = (y, column) -> y > 500 && y < 1000 ? Double.NaN : column;
        assertThat(total().rateKgPerHour()).isCloseTo(5000, withinPercentage(3));
        assertThat(codes(total())).contains("gap-in-plume");

        scene.logged = (y, column) -> Math.abs(y) < 1000 ? Double.NaN : column;
        assertThatThrownBy(scene::estimate).hasMessageContaining("a gap in the plume");
    }

    @Test
    void aTrackThatEndsInThePlumeIsLeftOut() {
        scene.source("a", 0, 0, 5000).to(6000, 300).to(6000, -12_000);
        assertThatThrownBy(scene::estimate).hasMessageContaining("both its flanks");

        ColumnResult result = scene.tracks(8000).estimate();
        assertThat(result.estimates().get(0).rateKgPerHour()).isCloseTo(5000, withinPercentage(2));
        assertThat(codes(result.estimates().get(0))).containsExactly("one-track");
    }

    @Test
    void spikesAreRemoved() {
        scene.source("a", 0, 0, 5000).tracks(8000, 9000);
        scene.logged = (y, column) -> Math.abs(y - 2000) < 1 ? 5e18 : Math.abs(y + 3000) < 1 ? -5e18 : column;
        assertThat(total().rateKgPerHour()).isCloseTo(5000, withinPercentage(2));
        assertThat(codes(total())).contains("spikes-removed");
    }

    @Test
    void fastSamplingInAnyOrderAndARepeatedFileChangeNothing() {
        scene.stepS = 0.1;
        scene.noiseMolecCm2 = 1e17;
        ColumnTrack track = scene.source("a", 0, 0, 5000).tracks(6000, 7000).columns();
        RateEstimate once = scene.estimate(track).estimates().get(0);
        ColumnTrack backwards = new ColumnTrack(
                "copy",
                reversed(track.timeS()),
                reversed(track.lat()),
                reversed(track.lon()),
                reversed(track.anomalyMolecCm2()));

        assertThat(once.rateKgPerHour()).isCloseTo(5000, withinPercentage(3));
        assertThat(scene.estimate(backwards, track).estimates().get(0)).isEqualTo(once);
    }

    @Test
    void theUserCanPickTracksAndPlumes() {
        scene.source("a", 0, 0, 4000).unregistered(0, 5000, 3000).tracks(6000, 8000);
        assertThat(scene.set("excludeTracks", List.of(1))
                        .estimate()
                        .diagnostics()
                        .tracks())
                .hasSize(1);

        scene.set("excludeTracks", List.of())
                .set("tracks", List.of(span(0, 480)))
                .set("plumes", List.of(span(200, 380)));
        assertThat(total().rateKgPerHour()).isCloseTo(7000, withinPercentage(3));
        assertThatThrownBy(() -> scene.set("plumes", List.of(span(9000, 9100))).estimate())
                .hasMessageContaining("lies on no track");
    }

    @Test
    void aDelayMovesThePlumeAlongTheTrack() {
        scene.source("a", 0, 0, 4000).tracks(6000).set("inletDelayS", 10.0);
        // Ten seconds at 50 m/s, seen from 6 km.
        assertThat(scene.estimate().diagnostics().tracks().get(0).plumeTurnDeg())
                .isCloseTo(-4.8, within(1.0));
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }
}
