package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.Samples;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindSeries;

/** The tracks of one job on the local plane, cut into numbered legs. */
final class Survey {
    /** A drone that crosses a plume may stay lower than any curtain. */
    private static final double HIGHEST_CAR_M = 4;

    /** Inside the job's window; airborne tracks first, and in an order that does not depend on the request's. */
    final List<Samples> tracks = new ArrayList<>();

    final List<CurtainDiagnostics.Rejected> rejected = new ArrayList<>();
    final List<InSituTrack> given;
    final List<Leg> legs;
    final BoundaryLayers boundaryLayers;
    final Air air;
    private final CurtainSettings settings;

    /** Straight, level legs of aircraft. */
    static Survey ofLevelLegs(
            List<InSituTrack> given,
            List<WindSeries> winds,
            LocalPlane plane,
            CurtainSettings settings,
            Progress progress) {
        return new Survey(true, given, winds, plane, settings, progress);
    }

    /** Passes of any platform across the wind, at any heights. */
    static Survey ofCrossings(
            List<InSituTrack> given,
            List<WindSeries> winds,
            LocalPlane plane,
            CurtainSettings settings,
            Progress progress) {
        return new Survey(false, given, winds, plane, settings, progress);
    }

    private Survey(
            boolean level,
            List<InSituTrack> given,
            List<WindSeries> winds,
            LocalPlane plane,
            CurtainSettings settings,
            Progress progress) {
        this.settings = settings;
        this.given = given;
        List<Samples> whole = new ArrayList<>();
        List<InSituTrack> completed = new ArrayList<>();
        for (InSituTrack track :
                given.stream().sorted(Comparator.comparing(InSituTrack::id)).toList()) {
            progress.report(0.2 * whole.size() / given.size(), "reading the tracks");
            Optional<InSituTrack> filled = winds.isEmpty() ? Air.completed(track, settings) : Optional.empty();
            boolean ground = Samples.staysLow(track) && (level || !risesAboveCars(track));

            Samples samples = Samples.of(filled.orElse(track), plane, ground, settings.delayS(ground));
            if (filled.isPresent() && !(level && ground)) {
                completed.add(track);
            }
            whole.add(samples);
        }
        whole.sort(Comparator.comparing(Samples::ground));
        // A car's own wind is that of the roadside, and so the last resort.
        if (!winds.isEmpty()
                || whole.stream()
                        .anyMatch(track -> !track.ground() && Double.isFinite(Samples.mean(track.windEastMPerS())))) {
            whole.stream().filter(Samples::ground).forEach(car -> Arrays.fill(car.windEastMPerS(), Double.NaN));
        }
        whole.forEach(this::admit);
        if (!level && tracks.isEmpty()) {
            throw new MethodFailure("There is no track to work on." + tracksLeftOut());
        }
        if (level && tracks.stream().allMatch(Samples::ground)) {
            throw new MethodFailure("There is no airborne track to work on."
                    + tracksLeftOut()
                    + tracks.stream()
                            .map(track -> " Track " + track.track()
                                    + " has no height_m or stays on the ground; if it was flown,"
                                    + " upload it with column.height_m naming its height above ground.")
                            .collect(Collectors.joining()));
        }
        boundaryLayers = new BoundaryLayers(whole, winds, settings.boundaryLayerM());
        Runnable heartbeat = () -> progress.report(0.2, "finding the legs");
        if (level) {
            legs = findLegs(
                    tracks.stream().filter(track -> !track.ground()).toList(),
                    "airborne track",
                    track -> LegFinder.find(track, heartbeat),
                    "straight, level leg of 15 s or more");
        } else {
            CrossingFinder finder = new CrossingFinder(
                    tracks, stretches -> new Air(tracks, stretches, winds, boundaryLayers, plane, settings));
            legs = findLegs(tracks, "track", track -> finder.find(track, heartbeat), "pass across the wind");
            requireExcluded(legs.size());
        }
        air = new Air(tracks, legs, winds, boundaryLayers, plane, settings);
        completed.forEach(air::noteCompleted);
    }

    private static boolean risesAboveCars(InSituTrack track) {
        return StatUtils.percentile(
                        Arrays.stream(track.heightM()).filter(Double::isFinite).toArray(), 90)
                > HIGHEST_CAR_M;
    }

    private void admit(Samples track) {
        Samples inWindow = track.during(settings.start(), settings.end());
        if (inWindow.size() >= Leg.FEWEST_SAMPLES) {
            tracks.add(inWindow);
            return;
        }
        String reason = track.size() < Leg.FEWEST_SAMPLES
                ? "too few samples have both methane and a position within " + Math.round(Samples.FURTHEST_M / 1000)
                        + " km of the source; check lat, lon and the source's position"
                : "it runs from " + TimeSpan.instant(track.timeS()[0]) + " to "
                        + TimeSpan.instant(track.timeS()[track.size() - 1]) + ", outside start and end";
        rejected.add(new CurtainDiagnostics.Rejected(track.track(), null, null, null, reason));
    }

    private String tracksLeftOut() {
        return rejected.stream()
                .map(track -> " Track " + track.track() + ": " + track.reason() + ".")
                .collect(Collectors.joining());
    }

    /** How many legs were left out for each reason, in sentences. */
    String reasonsLeftOut() {
        return rejected.stream()
                .distinct()
                .filter(left -> left.leg() != null)
                .collect(
                        Collectors.groupingBy(CurtainDiagnostics.Rejected::reason, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(reason -> " Left out, " + reason.getValue() + " of the legs: " + reason.getKey() + ".")
                .collect(Collectors.joining());
    }

    private List<Leg> findLegs(
            List<Samples> searched, String kind, Function<Samples, List<Samples>> search, String sought) {
        List<Samples> found = new ArrayList<>();
        for (TimeSpan span : settings.legs()) {
            if (!found.addAll(searched.stream()
                    .map(track -> track.during(span.start(), span.end()))
                    .filter(leg -> leg.size() >= Leg.FEWEST_SAMPLES)
                    .toList())) {
                throw new MethodFailure("legs: no " + kind + " has " + Leg.FEWEST_SAMPLES + " samples from "
                        + span.start() + " to " + span.end() + ". Correct or remove that leg.");
            }
        }
        if (settings.legs().isEmpty()) {
            searched.forEach(track -> found.addAll(search.apply(track)));
        }
        if (found.isEmpty()) {
            throw new MethodFailure(
                    "The " + kind + " has no " + sought + ". Check start and end, or pick the legs by hand with legs.");
        }
        return numbered(found, 1);
    }

    private static List<Leg> numbered(List<Samples> found, int firstId) {
        List<Samples> inOrder = found.stream()
                .sorted(Comparator.comparingDouble(leg -> leg.timeS()[0]))
                .toList();
        return IntStream.range(0, inOrder.size())
                .mapToObj(i -> Leg.of(firstId + i, inOrder.get(i)))
                .toList();
    }

    /** Numbered after the airborne legs. */
    List<Leg> groundPasses(Wind wind) {
        List<Samples> found = new ArrayList<>();
        for (Samples track : tracks) {
            if (track.ground() && !found.addAll(GroundPasses.find(track, Frame.of(wind)))) {
                rejected.add(new CurtainDiagnostics.Rejected(
                        track.track(), null, null, null, "the ground track never crosses the wind"));
            }
        }
        requireExcluded(legs.size() + found.size());
        return numbered(found, legs.size() + 1);
    }

    private void requireExcluded(int last) {
        for (int id : settings.excludeLegs()) {
            if (id < 1 || id > last) {
                throw new MethodFailure(
                        "excludeLegs names leg " + id + ", but the legs are numbered 1 to " + last + ".");
            }
        }
    }
}
