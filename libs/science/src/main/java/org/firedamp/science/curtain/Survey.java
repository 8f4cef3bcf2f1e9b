package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    /** Inside the job's window; airborne tracks first, and in an order that does not depend on the request's. */
    final List<Samples> tracks = new ArrayList<>();

    final List<CurtainDiagnostics.Rejected> rejected = new ArrayList<>();
    final List<Leg> legs;
    final BoundaryLayers boundaryLayers;
    final Air air;
    private final CurtainSettings settings;

    Survey(
            List<InSituTrack> given,
            List<WindSeries> winds,
            LocalPlane plane,
            CurtainSettings settings,
            Progress progress) {
        this.settings = settings;
        List<Samples> whole = new ArrayList<>();
        List<InSituTrack> completed = new ArrayList<>();
        for (InSituTrack track :
                given.stream().sorted(Comparator.comparing(InSituTrack::id)).toList()) {
            progress.report(0.2 * whole.size() / given.size(), "reading the tracks");
            Optional<InSituTrack> filled = winds.isEmpty() ? Air.completed(track, settings) : Optional.empty();
            boolean ground = Samples.staysLow(track);
            Double groundDelayS = settings.groundInletDelayS();
            double delayS = ground && groundDelayS != null ? groundDelayS : settings.inletDelayS();
            Samples samples = Samples.of(filled.orElse(track), plane, ground, delayS);
            if (filled.isPresent() && !samples.ground()) {
                completed.add(track);
            }
            whole.add(samples);
        }
        whole.sort(Comparator.comparing(Samples::ground));
        whole.forEach(this::admit);
        if (tracks.stream().allMatch(Samples::ground)) {
            throw new MethodFailure("There is no airborne track to work on."
                    + Stream.concat(
                                    rejected.stream()
                                            .map(track -> " Track " + track.track() + ": " + track.reason() + "."),
                                    tracks.stream()
                                            .map(
                                                    track -> " Track " + track.track()
                                                            + " has no height_m or stays on the ground; if it was flown,"
                                                            + " upload it with column.height_m naming its height above ground."))
                            .collect(Collectors.joining()));
        }
        legs = findLegs(() -> progress.report(0.2, "finding the legs"));
        boundaryLayers = new BoundaryLayers(whole, winds, settings.boundaryLayerM());
        air = new Air(tracks, legs, winds, boundaryLayers, plane, settings);
        completed.forEach(air::noteCompleted);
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

    private List<Leg> findLegs(Runnable heartbeat) {
        List<Samples> airborne =
                tracks.stream().filter(track -> !track.ground()).toList();
        List<Samples> found = new ArrayList<>();
        for (TimeSpan span : settings.legs()) {
            if (!found.addAll(airborne.stream()
                    .map(track -> track.during(span.start(), span.end()))
                    .filter(leg -> leg.size() >= Leg.FEWEST_SAMPLES)
                    .toList())) {
                throw new MethodFailure("legs: no airborne track has " + Leg.FEWEST_SAMPLES + " samples from "
                        + span.start() + " to " + span.end() + ". Correct or remove that leg.");
            }
        }
        if (settings.legs().isEmpty()) {
            airborne.forEach(track -> found.addAll(LegFinder.find(track, heartbeat)));
        }
        if (found.isEmpty()) {
            throw new MethodFailure(
                    "The airborne track has no straight, level leg of 15 s or more. Check start and end, or pick the legs by hand with legs.");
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
        int last = legs.size() + found.size();
        for (int id : settings.excludeLegs()) {
            if (id < 1 || id > last) {
                throw new MethodFailure(
                        "excludeLegs names leg " + id + ", but the legs are numbered 1 to " + last + ".");
            }
        }
        return numbered(found, legs.size() + 1);
    }
}
