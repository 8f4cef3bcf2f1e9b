package org.firedamp.science.satellite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.satellite.SteadyBasin.NONE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.assertj.core.api.ThrowableAssert;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.WindField;
import org.junit.jupiter.api.Test;

class WindAssignedAnomalyTest {
    final SteadyBasin basin = SteadyBasin.twoShafts(new Position(50, 10));
    final Soundings soundings = basin.soundings();
    final List<WindLevels> mast = List.of(basin.mast(330, 1));

    static double rate(AnomalyResult result) {
        return result.total().rateKgPerHour();
    }

    static List<String> flags(AnomalyResult result) {
        return result.total().flags().stream().map(Flag::code).toList();
    }

    static void fails(ThrowableAssert.ThrowingCallable run, String... words) {
        assertThatThrownBy(run).isInstanceOf(MethodFailure.class).hasMessageContainingAll(words);
    }

    @Test
    void findsTheRateOfGaussianPlumesUnderABackgroundFarLargerThanThey() {
        AnomalyResult result = basin.run();
        assertThat(rate(result)).isCloseTo(30_000, withinPercentage(5));
        assertThat(result.diagnostics().priorScale()).isCloseTo(0.5, withinPercentage(5));
        assertThat(result.diagnostics().paper().rateKgPerHour()).isCloseTo(30_000, withinPercentage(5));
        assertThat(result.diagnostics().fit().r2()).isGreaterThan(0.98);
        assertThat(result.total().sources()).containsExactly("west", "east");
        assertThat(result.total().start()).isEqualTo(Instant.parse("2019-04-14T12:00:00Z"));
        assertThat(result.total().end()).isEqualTo(Instant.parse("2019-06-24T12:00:00Z"));
        assertThat(flags(result)).isEmpty();
        assertThat(result.diagnostics().anomalies())
                .allMatch(cell -> new Position(cell.lat(), cell.lon())
                                .distanceM(basin.sources.get(1).position())
                        > 9900);
    }

    @Test
    void onlyThePriorsSharesMatter() {
        double before = rate(basin.run());
        basin.prior.replaceAll((id, rate) -> rate / 7);
        assertThat(rate(basin.run())).isCloseTo(before, within(1e-6));
    }

    @Test
    void theWindsHeightAndTheSectorsAreInTheBudget() {
        AnomalyResult result = basin.run();
        assertThat(result.diagnostics().sensitivities())
                .extracting(AnomalyDiagnostics.Sensitivity::name)
                .contains("wind at 10 m", "wind at 100 m", "wind at 500 m", "narrow sectors", "cone of 40°");
        assertThat(result.diagnostics().sensitivities().get(0).rateKgPerHour())
                .isCloseTo(rate(result) * Math.log(101) / Math.log(3301), withinPercentage(0.1));
        // By the log law the winds are 14.7 % slower and 5.1 % faster: 7.5 %, and 5 % for the wind itself.
        assertThat(result.total().budget().windSpeedKgPerHour() / rate(result)).isCloseTo(0.09, within(0.001));
        assertThat(result.total().budget().windDirectionKgPerHour()).isPositive();
    }

    @Test
    void theFitsErrorIsTheScatterOfRepeatedNoise() {
        SplittableRandom random = new SplittableRandom(1);
        double clean = rate(basin.run());
        double squares = 0;
        double stated = 0;
        for (int i = 0; i < 60; i++) {
            Soundings noisy = SteadyBasin.withPpb(soundings, ppb -> ppb + 10 * random.nextGaussian());
            AnomalyDiagnostics.Fit fit =
                    basin.run(List.of(noisy), mast).diagnostics().fit();
            assertThat(fit.noisePpb()).isCloseTo(10, within(0.4));
            squares += Math.pow(fit.rateKgPerHour() - clean, 2) / 60;
            stated += fit.sigmaKgPerHour() / 60;
        }
        assertThat(stated).isCloseTo(Math.sqrt(squares), withinPercentage(25));
    }

    @Test
    void noEmissionIsAnUpperLimitAndAHopelessSearchIsNotInformed() {
        SplittableRandom random = new SplittableRandom(2);
        List<Soundings> noise = List.of(SteadyBasin.withPpb(soundings, ppb -> 1850 + 10 * random.nextGaussian()));
        AnomalyResult result = basin.run(noise, mast);
        assertThat(result.total().lower95KgPerHour()).isZero();
        assertThat(result.total().upper95KgPerHour()).isBetween(1000.0, 15_000.0);
        assertThat(flags(result)).containsExactly("no-plume");

        basin.prior.replaceAll((id, rate) -> 100.0);
        assertThat(flags(basin.run(noise, mast))).containsExactly("no-plume", "not-informed");
    }

    @Test
    void soundingsInTwoDatasetsCountOnce() {
        AnomalyResult once = basin.run();
        AnomalyResult twice = basin.run(List.of(soundings, soundings), mast);
        assertThat(twice.total()).isEqualTo(once.total());
        assertThat(twice.diagnostics().counts().repeated()).isEqualTo(soundings.timeS().length);

        AnomalyResult mixed = basin.run(List.of(soundings, SteadyBasin.withPpb(soundings, ppb -> 2 * ppb)), mast);
        assertThat(rate(mixed)).isEqualTo(rate(once));
        assertThat(flags(mixed)).containsExactly("conflicting-soundings");
    }

    @Test
    void aTroposphericColumnHoldsLessAir() {
        Soundings lowerSixTenths = SteadyBasin.withPpb(soundings, ppb -> ppb / 0.6);
        assertThat(rate(basin.run(List.of(lowerSixTenths), mast, "columnTopHpa", 400.0)))
                .isCloseTo(rate(basin.run()), withinPercentage(0.01));
    }

    @Test
    void theGroundsPressureComesFromTheParameterOrTheAltitudeOrIsFlagged() {
        double measured = rate(basin.run());
        List<Soundings> bare = List.of(withGround(Double.NaN));
        assertThat(rate(basin.run(bare, mast, "pressureHpa", 900.0))).isCloseTo(0.9 * measured, within(1.0));
        assertThat(rate(basin.run(List.of(withGround(1000)), mast))).isCloseTo(0.8987 * measured, within(5.0));
        assertThat(flags(basin.run(bare, mast))).containsExactly("standard-atmosphere");
        assertThat(rate(basin.run("pressureHpa", 900.0))).isEqualTo(measured);
    }

    Soundings withGround(double altitudeM) {
        return new Soundings(
                soundings.timeS(),
                soundings.lat(),
                soundings.lon(),
                soundings.xch4Ppb(),
                NONE,
                SteadyBasin.filled(soundings.timeS().length, altitudeM));
    }

    WindLevels level(double altitudeM, double pressureHpa, double factor) {
        int rows = SteadyBasin.DAYS * 24;
        return new WindLevels(
                basin.winds(basin.centre, Double.NaN, factor),
                SteadyBasin.filled(rows, altitudeM),
                SteadyBasin.filled(rows, pressureHpa));
    }

    @Test
    void pressureLevelsAreMeasuredFromTheGroundAndThoseUnderItAreLeftOut() {
        List<Soundings> plateau = List.of(withGround(600));
        double expected = rate(basin.run(plateau, mast));
        List<WindLevels> levels = List.of(level(110, 1000, 9), level(765, 925, 0.8), level(1260, 875, 1.2));
        assertThat(rate(basin.run(plateau, levels))).isCloseTo(expected, withinPercentage(0.01));

        // In the standard atmosphere 961.3 hPa is 330 m above 1000 hPa.
        assertThat(rate(basin.run(List.of(soundings), List.of(level(Double.NaN, 961.3, 1)))))
                .isCloseTo(rate(basin.run()), withinPercentage(0.1));
        fails(() -> basin.run(List.of(withGround(Double.NaN)), levels), "groundAltitudeM");
    }

    @Test
    void singleLevelsAreCarriedUpByTheLogLawWithAFlag() {
        AnomalyResult result = basin.run(
                List.of(soundings), List.of(basin.mast(10, 0.3), basin.mast(100, WindField.logLaw(100, 330, 0.1))));
        assertThat(rate(result)).isCloseTo(rate(basin.run()), withinPercentage(0.01));
        assertThat(flags(result)).containsExactly("wind-extrapolated");
    }

    @Test
    void aGridsPointsCountByTheirNearness() {
        WindLevels fiftyKmOff = new WindLevels(basin.winds(new Position(50.468, 10), 330, 2), NONE, NONE);
        WindLevels farOff = new WindLevels(basin.winds(new Position(53, 10), 330, 9), NONE, NONE);
        assertThat(rate(basin.run(List.of(soundings), List.of(mast.get(0), fiftyKmOff, farOff))))
                .isCloseTo(1.2 * rate(basin.run()), withinPercentage(0.2));
        fails(() -> basin.run(List.of(soundings), List.of(farOff)), "too far");
        fails(() -> basin.run(List.of(soundings), List.of(basin.mast(Double.NaN, 1))), "heightM");
    }

    @Test
    void worksAcrossTheAntimeridianAndMidnight() {
        SteadyBasin pacific = SteadyBasin.twoShafts(new Position(-40, 180));
        pacific.overpassHourUtc = 1;
        AnomalyResult result = pacific.run();
        assertThat(rate(result)).isCloseTo(30_000, withinPercentage(5));
        assertThat(result.diagnostics().winds().firstHourUtc()).isEqualTo(22);
        assertThat(result.diagnostics().counts().outside()).isZero();
    }

    @Test
    void aModelsOutputRoundTheClockIsUsedByDayOnly() {
        List<Soundings> steps = new ArrayList<>();
        for (int hour = 0; hour < 24; hour += 3) {
            basin.overpassHourUtc = hour;
            steps.add(hour < 9 || hour > 18 ? SteadyBasin.withPpb(basin.soundings(), ppb -> 0) : basin.soundings());
        }
        AnomalyResult result = basin.run(steps, mast);
        assertThat(rate(result)).isCloseTo(rate(basin.run(List.of(soundings), mast)), withinPercentage(0.01));
        assertThat(result.diagnostics().counts().outsideHours()).isEqualTo(4 * soundings.timeS().length);
    }

    @Test
    void theSectorsFollowThePrevailingWind() {
        basin.fromDeg = day -> 135 + 180 * (day % 3 % 2) + day % 21 - 10;
        AnomalyResult result = basin.run();
        assertThat(result.diagnostics().winds().sectorAxisDeg()).isEqualTo(135);
        assertThat(result.diagnostics().winds().firstSectorDays()).isEqualTo(48);
    }

    @Test
    void aNeighboursPlumeIsTakenOffOrFlagged() {
        double alone = rate(basin.run());
        basin.neighbours.add(basin.emit("other", 12_000, -6000, 15_000));
        basin.neighbours.add(new Source("west-again", basin.sources.get(0).position()));
        RateEstimate unrated = basin.run().total();
        assertThat(unrated.rateKgPerHour()).isGreaterThan(1.3 * alone);
        assertThat(unrated.lower95KgPerHour()).isLessThan(30_000);
        assertThat(unrated.flags())
                .singleElement()
                .matches(flag -> flag.message().contains("for other, so"));
        assertThat(flags(basin.run("silentSources", List.of("other")))).isEmpty();

        basin.prior.put("other", 15_000.0);
        AnomalyResult rated = basin.run();
        assertThat(rate(rated)).isCloseTo(alone, withinPercentage(4));
        assertThat(flags(rated)).containsExactly("neighbours-subtracted");
        assertThat(rated.total().budget().attributionKgPerHour()).isGreaterThan(4000);
    }

    @Test
    void refusesWhatGivesNoHonestNumber() {
        fails(() -> basin.run("end", TimeSpan.instant(SteadyBasin.timeS(5, 0))), "Too few soundings", "on 5 days");
        fails(() -> basin.run(List.of(), mast), "Too few soundings");
        fails(() -> basin.run("minCellSoundings", 100), "Too few soundings", "cells");
        fails(() -> basin.run(List.of(soundings), List.of(basin.mast(330, 0.1))), "72 calm days");

        basin.fromDeg = day -> (day * 35 + 180) % 360;
        fails(() -> basin.run(List.of(soundings), List.of(basin.mast(330, 1))), "upwind", "towards");
        basin.fromDeg = day -> 190 + day;
        fails(basin::run, "one sector only");

        basin.prior.replaceAll((id, rate) -> 0.0);
        fails(basin::run, "total is zero");
        basin.prior.remove("east");
        fails(basin::run, "'east'", "prior");
    }

    @Test
    void windsInAnotherConventionClearNobody() {
        IntToDoubleFunction truth = basin.fromDeg;
        basin.fromDeg = day -> (truth.applyAsDouble(day) + 90) % 360;
        fails(() -> basin.run(List.of(soundings), List.of(basin.mast(330, 1))), "90° anticlockwise");
        basin.fromDeg = day -> (truth.applyAsDouble(day) + 270) % 360;
        fails(() -> basin.run(List.of(soundings), List.of(basin.mast(330, 1))), "90° clockwise");

        // As mathematical angles, winds along this axis are reversed and those across it stay as they are.
        IntToDoubleFunction prevailing = day -> (day % 4 == 0 ? 135 : 45) + 180 * (day / 4 % 2) + day % 21 - 10;
        basin.fromDeg = prevailing;
        List<Soundings> seen = List.of(basin.soundings());
        basin.fromDeg = day -> (630 - prevailing.applyAsDouble(day)) % 360;
        fails(() -> basin.run(seen, List.of(basin.mast(330, 1))), "upwind", "mathematical angle");
    }

    @Test
    void stuckOrClippedColumnsAreRefusedAndRoundedOnesAreNot() {
        fails(() -> basin.run(List.of(SteadyBasin.withPpb(soundings, ppb -> 1850)), mast), "never change", "1850.0");
        List<Soundings> clipped = List.of(SteadyBasin.withPpb(soundings, ppb -> Math.min(ppb, 1880)));
        fails(() -> basin.run(clipped, mast), "clipped", "1880.0");
        assertThat(rate(basin.run(List.of(SteadyBasin.withPpb(soundings, Math::rint)), mast)))
                .isCloseTo(30_000, withinPercentage(5));
    }

    @Test
    void oneSourceNeedsNoPrior() {
        SteadyBasin single = new SteadyBasin(new Position(50, 10));
        single.sources.add(single.emit("only", 2000, 1000, 8000));
        AnomalyResult result = single.run();
        assertThat(rate(result)).isCloseTo(8000, withinPercentage(5));
        assertThat(result.diagnostics().priorScale()).isNull();
    }

    @Test
    void progressOnlyRisesAndTheStoreHasALimit() {
        List<Double> fractions = new ArrayList<>();
        WindAssignedAnomaly.estimate(
                basin.sources,
                List.of(),
                basin.prior,
                Archive.of(List.of(soundings), mast),
                AnomalySettings.DEFAULTS,
                (fraction, stage) -> fractions.add(fraction));
        assertThat(fractions).isSorted().hasSizeGreaterThan(100).allMatch(fraction -> fraction <= 1);

        Region region = Region.around(
                new Basin(basin.sources.subList(0, 1), List.of(), Map.of(), List.of()), AnomalySettings.DEFAULTS);
        fails(() -> new SoundingStore(region, AnomalySettings.DEFAULTS, 1000).add(soundings), "over 1000", "start");
    }
}
