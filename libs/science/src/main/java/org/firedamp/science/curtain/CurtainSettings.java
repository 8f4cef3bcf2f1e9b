package org.firedamp.science.curtain;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.estimate.Bounds;
import org.firedamp.science.estimate.StandIns;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of the methods that work on legs across the wind. Start from {@link #builder()}, which holds the defaults. The five stand-ins, {@code
 * windSpeedMPerS} to {@code boundaryLayerM}, fill in for missing data and never replace a measurement.
 *
 * @param start legs are looked for from this time; a flown profile counts wherever it lies
 * @param inletDelayS how long after the air enters the inlet the analyser logs it
 * @param movingAverageS length of the centred mean that the analyser or an AirCore has applied to the gas
 * @param seed unused: the method draws no random numbers
 * @param groundInletDelayS the inlet delay of ground tracks; {@code inletDelayS} if absent
 * @param excludeLegs ids, from the diagnostics of a run with the same window and legs, of legs to leave out
 * @param legs legs picked by hand, which replace the search
 * @param plumes plumes picked by hand, which replace the search on the legs they lie in
 * @param silentSources ids of registered neighbours known not to have been emitting
 * @param backgroundS the shortest mean that anchors the background on each side of a plume
 * @param backgroundAtLegEnds anchors the background at the leg's ends, as the paper does, and not beside the plume
 * @param plumeThresholdSigmas how many standard deviations of the background mark a plume
 * @param windSpeedErrorMPerS systematic error, one standard deviation; by default it follows from the wind's origin
 * @param windDirectionErrorDeg likewise
 */
public record CurtainSettings(
        @Nullable Instant start,
        @Nullable Instant end,
        double inletDelayS,
        double movingAverageS,
        double roughnessLengthM,
        long seed,
        @Nullable Double windSpeedMPerS,
        @Nullable Double windFromDeg,
        @Nullable Double temperatureK,
        @Nullable Double pressureHpa,
        @Nullable Double boundaryLayerM,
        @Nullable Double groundInletDelayS,
        List<Integer> excludeLegs,
        List<TimeSpan> legs,
        List<PickedPlume> plumes,
        List<String> silentSources,
        double backgroundS,
        boolean backgroundAtLegEnds,
        double plumeThresholdSigmas,
        @Nullable Double windSpeedErrorMPerS,
        @Nullable Double windDirectionErrorDeg) {

    /** The stretch of a leg, in times after the shift by the inlet delay, that holds this target's plume. */
    public record PickedPlume(String source, Instant start, Instant end) {
        public PickedPlume {
            if (!start.isBefore(end)) {
                throw new IllegalArgumentException(
                        "plumes: the start " + start + " is not before the end " + end + ".");
            }
        }
    }

    /** Refuses, with an {@link IllegalArgumentException} that names the parameter, a value that cannot be meant. */
    public CurtainSettings {
        if (start != null && end != null && !start.isBefore(end)) {
            throw new IllegalArgumentException("start (" + start + ") must be before end (" + end + ").");
        }
        Bounds.check("inletDelayS", inletDelayS, -3600, 3600);
        Bounds.check("movingAverageS", movingAverageS, 0, 600);
        Bounds.check("roughnessLengthM", roughnessLengthM, 1e-5, 5);
        StandIns.check(windSpeedMPerS, windFromDeg, temperatureK, pressureHpa, boundaryLayerM);
        Bounds.check("groundInletDelayS", groundInletDelayS, -3600, 3600);
        Bounds.check("backgroundS", backgroundS, 1, 600);
        Bounds.check("plumeThresholdSigmas", plumeThresholdSigmas, 1, 100);
        Bounds.check("windSpeedErrorMPerS", windSpeedErrorMPerS, 0, 20);
        Bounds.check("windDirectionErrorDeg", windDirectionErrorDeg, 0, 45);
        excludeLegs = List.copyOf(excludeLegs);
        legs = List.copyOf(legs);
        plumes = List.copyOf(plumes);
        silentSources = List.copyOf(silentSources);
    }

    double delayS(boolean ground) {
        return ground && groundInletDelayS != null ? groundInletDelayS : inletDelayS;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Settings with the defaults, to be changed one at a time. */
    public static final class Builder {
        private @Nullable Instant start;
        private @Nullable Instant end;
        private double inletDelayS;
        private double movingAverageS;
        private double roughnessLengthM = 0.1;
        private long seed;
        private @Nullable Double windSpeedMPerS;
        private @Nullable Double windFromDeg;
        private @Nullable Double temperatureK;
        private @Nullable Double pressureHpa;
        private @Nullable Double boundaryLayerM;
        private @Nullable Double groundInletDelayS;
        private List<Integer> excludeLegs = List.of();
        private List<TimeSpan> legs = List.of();
        private List<PickedPlume> plumes = List.of();
        private List<String> silentSources = List.of();
        private double backgroundS = 10;
        private boolean backgroundAtLegEnds;
        private double plumeThresholdSigmas = 3;
        private @Nullable Double windSpeedErrorMPerS;
        private @Nullable Double windDirectionErrorDeg;

        private Builder() {}

        public Builder start(@Nullable Instant value) {
            start = value;
            return this;
        }

        public Builder end(@Nullable Instant value) {
            end = value;
            return this;
        }

        public Builder inletDelayS(double value) {
            inletDelayS = value;
            return this;
        }

        public Builder movingAverageS(double value) {
            movingAverageS = value;
            return this;
        }

        public Builder roughnessLengthM(double value) {
            roughnessLengthM = value;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder windSpeedMPerS(@Nullable Double value) {
            windSpeedMPerS = value;
            return this;
        }

        public Builder windFromDeg(@Nullable Double value) {
            windFromDeg = value;
            return this;
        }

        public Builder temperatureK(@Nullable Double value) {
            temperatureK = value;
            return this;
        }

        public Builder pressureHpa(@Nullable Double value) {
            pressureHpa = value;
            return this;
        }

        public Builder boundaryLayerM(@Nullable Double value) {
            boundaryLayerM = value;
            return this;
        }

        public Builder groundInletDelayS(@Nullable Double value) {
            groundInletDelayS = value;
            return this;
        }

        public Builder excludeLegs(List<Integer> value) {
            excludeLegs = value;
            return this;
        }

        public Builder legs(List<TimeSpan> value) {
            legs = value;
            return this;
        }

        public Builder plumes(List<PickedPlume> value) {
            plumes = value;
            return this;
        }

        public Builder silentSources(List<String> value) {
            silentSources = value;
            return this;
        }

        public Builder backgroundS(double value) {
            backgroundS = value;
            return this;
        }

        public Builder backgroundAtLegEnds(boolean value) {
            backgroundAtLegEnds = value;
            return this;
        }

        public Builder plumeThresholdSigmas(double value) {
            plumeThresholdSigmas = value;
            return this;
        }

        public Builder windSpeedErrorMPerS(@Nullable Double value) {
            windSpeedErrorMPerS = value;
            return this;
        }

        public Builder windDirectionErrorDeg(@Nullable Double value) {
            windDirectionErrorDeg = value;
            return this;
        }

        public CurtainSettings build() {
            return new CurtainSettings(
                    start,
                    end,
                    inletDelayS,
                    movingAverageS,
                    roughnessLengthM,
                    seed,
                    windSpeedMPerS,
                    windFromDeg,
                    temperatureK,
                    pressureHpa,
                    boundaryLayerM,
                    groundInletDelayS,
                    excludeLegs,
                    legs,
                    plumes,
                    silentSources,
                    backgroundS,
                    backgroundAtLegEnds,
                    plumeThresholdSigmas,
                    windSpeedErrorMPerS,
                    windDirectionErrorDeg);
        }
    }
}
