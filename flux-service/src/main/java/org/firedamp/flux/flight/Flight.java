package org.firedamp.flux.flight;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/** A job's datasets, joined by time into one track per platform, with the winds of masts and lidars. */
public final class Flight {
    public static final List<EstimationMethod.Input> INPUTS = List.of(
            new EstimationMethod.Input(
                    "in-situ",
                    true,
                    "Methane measured by an aircraft, a drone or a car, and any other instruments on board."),
            new EstimationMethod.Input("positions", false, "The platform's track, where the analyser's file has none."),
            new EstimationMethod.Input(
                    "wind", false, "Masts, lidars or a reanalysis, where no wind was measured on board."));

    /** Wide enough for a profile flown before or after the legs, and for winds given every few hours. */
    private static final Duration MARGIN = Duration.ofHours(6);

    record Stretch(Instant start, Instant end) {}

    /** How a companion's rows met the analyser's, with the first stretches of time in which they did not. */
    record Join(
            List<UUID> gas,
            List<UUID> with,
            List<String> columnsTaken,
            int rowsMatched,
            int rowsUnmatched,
            List<Stretch> unmatched) {
        static final int MOST_STRETCHES = 20;
    }

    record Diagnostics(List<Join> joins, List<UUID> unusedDatasets) {}

    private final List<JoinedTrack> joined = new ArrayList<>();
    private final List<Flag> flags = new ArrayList<>();
    private final GroundWinds winds;
    private final List<MethodData.Dataset> unused;
    private final FlightSettings settings;

    private Flight(MethodData data, FlightSettings settings, @Nullable Instant start, @Nullable Instant end) {
        unused = new ArrayList<>(data.datasets());
        this.settings = settings;
        Vicinity vicinity = new Vicinity(data.sources());
        List<Recording> onBoard = read(data, false, start, end);
        if (onBoard.isEmpty()) {
            throw new MethodFailure(
                    "No dataset has rows between start and end. Check both, and the timezone of each upload.");
        }
        join(onBoard);
        joined.forEach(track -> flags.addAll(track.check(settings, vicinity)));
        Instant first = joined.stream()
                .map(track -> track.gas().start())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        Instant last = joined.stream()
                .map(track -> track.gas().end())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        winds = new GroundWinds(read(data, true, first, last), vicinity, settings);
        unused.removeAll(winds.used());
        if (joined.stream().noneMatch(track -> track.hasWindAloft(settings))) {
            flags.addAll(winds.doubtsAsOnlyWind());
        }
        unused.forEach(
                dataset -> flags.add(
                        Flag.of(
                                "dataset-unused",
                                "The dataset " + dataset.label()
                                        + " does not meet the rest of the flight in time or place, and was not used. Check its timezone and position.")));
    }

    public static Flight assemble(
            MethodData data, FlightSettings settings, @Nullable Instant start, @Nullable Instant end) {
        return new Flight(data, settings, start, end);
    }

    public List<InSituTrack> tracks() {
        return joined.stream().map(track -> track.track(settings)).toList();
    }

    public List<WindSeries> winds() {
        return winds.series();
    }

    /** A method's findings, with what did not overlap added to its flags and diagnostics. */
    public EstimationMethod.Outcome outcome(List<RateEstimate> estimates, List<String> found, Record diagnostics) {
        Diagnostics joins = new Diagnostics(
                joined.stream().flatMap(track -> track.joins().stream()).toList(),
                unused.stream().map(MethodData.Dataset::id).toList());
        return new EstimationMethod.Outcome(
                estimates.stream().map(estimate -> estimate.withFlags(flags)).toList(),
                Stream.concat(joined.stream().map(JoinedTrack::describe), found.stream())
                        .toList(),
                List.of(diagnostics, joins),
                joined.stream().flatMap(track -> track.gas().ids().stream()).toList());
    }

    /** Seconds since 1970 UTC, the time axis of the methods. */
    public static double[] seconds(Observations rows) {
        return Arrays.stream(rows.epochMillis())
                .mapToDouble(millis -> millis / 1000.0)
                .toArray();
    }

    static List<Recording> read(MethodData data, boolean wind, @Nullable Instant from, @Nullable Instant to) {
        return data.datasets().stream()
                .filter(dataset -> dataset.kind().equals("wind") == wind)
                .map(dataset -> new Recording(
                        List.of(dataset),
                        data.read(
                                dataset,
                                from == null ? null : from.minus(MARGIN),
                                to == null ? null : to.plus(MARGIN))))
                .filter(recording -> recording.rows().size() > 0)
                .toList();
    }

    private void join(List<Recording> recordings) {
        for (Platforms.Platform platform : Platforms.among(recordings)) {
            JoinedTrack track = new JoinedTrack(platform);
            if (track.isPlaced()) {
                joined.add(track);
                unused.removeAll(platform.gas().datasets());
                platform.companions().forEach(companion -> unused.removeAll(companion.datasets()));
            }
        }
        if (joined.isEmpty()) {
            throw new MethodFailure("No methane sample has a position. The datasets are "
                    + recordings.stream().map(Recording::labelWithTimes).collect(Collectors.joining("; "))
                    + ". Add the platform's positions for the analyser's times, or check the timezone of each upload.");
        }
        boolean anyHeight = joined.stream().anyMatch(track -> Heights.any(track.heightM(settings)));
        joined.forEach(track -> track.requireHeight(settings, anyHeight));
    }
}
