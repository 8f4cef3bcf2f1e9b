package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.science.column.ColumnDiagnostics.Rejected;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.track.TimeSpan;

/** A job's tracks, each with its wind, sorted into those behind the sources, those before them and those of no use. */
final class Survey {
    private static final double STEEPEST_DEG = 60;
    private static final double CALM_M_PER_S = 0.5;
    private static final double SAME_TRACK_M = 300;
    private static final double NEW_FLIGHT_S = 3 * 3600;
    private static final String UPWIND = "upwind of the sources";
    private static final String NO_WIND = "no wind";

    final List<Section> downwind = new ArrayList<>();
    final List<Section> upwind = new ArrayList<>();

    private final List<Rejected> rejected = new ArrayList<>();
    private final List<ColumnTrack> columns;
    private final List<Site> targets;
    private final LayerWinds winds;
    private final ColumnSettings settings;

    Survey(
            List<ColumnTrack> columns,
            LocalPlane plane,
            List<Site> targets,
            LayerWinds winds,
            ColumnSettings settings,
            Progress progress) {
        this.columns = columns;
        this.targets = targets;
        this.winds = winds;
        this.settings = settings;
        List<Track> tracks = columns.stream()
                .flatMap(flight -> TrackFinder.find(flight, plane, settings).stream())
                .sorted(Comparator.comparingDouble(Track::startS))
                .toList();
        if (tracks.isEmpty()) {
            throw new MethodFailure(
                    "No straight track of 1 km and " + TrackFinder.FEWEST_SAMPLES
                            + " samples, each with a position and a column, was found. Check start and end, or pick tracks by hand.");
        }
        for (int id : settings.excludeTracks()) {
            if (id < 1 || id > tracks.size()) {
                throw new MethodFailure(
                        "excludeTracks names track " + id + ", and the tracks are 1 to " + tracks.size() + ".");
            }
        }
        for (int i = 0; i < tracks.size(); i++) {
            progress.report(0, "finding tracks");
            Track track = tracks.get(i);
            int id = i + 1;
            Optional<String> fault;
            if (settings.excludeTracks().contains(id)) {
                fault = Optional.of("named in excludeTracks");
            } else if (downwind.stream().anyMatch(earlier -> repeats(track, earlier.track))) {
                fault = Optional.of("repeats another dataset's track");
            } else {
                fault = sort(id, track);
            }
            fault.ifPresent(reason -> reject(id, track, reason));
        }
        for (TimeSpan plume : settings.plumes()) {
            if (downwind.stream()
                    .noneMatch(section -> !section.picked.isEmpty()
                            && section.track.startS() <= TimeSpan.seconds(plume.end())
                            && section.track.endS() >= TimeSpan.seconds(plume.start()))) {
                throw new MethodFailure("plumes: the one from " + plume.start() + " to " + plume.end()
                        + " lies on no track downwind of the sources. Correct or remove it.");
            }
        }
    }

    void reject(int id, Track track, String reason) {
        rejected.add(new Rejected(
                id, track.dataset(), TimeSpan.instant(track.startS()), TimeSpan.instant(track.endS()), reason));
    }

    List<Rejected> rejected() {
        return rejected.stream().sorted(Comparator.comparingInt(Rejected::id)).toList();
    }

    /** The downwind tracks, split at long pauses. */
    List<List<Section>> flights() {
        List<List<Section>> flights = new ArrayList<>();
        double lastS = Double.NEGATIVE_INFINITY;
        for (Section section : downwind) {
            if (section.track.startS() - lastS > NEW_FLIGHT_S) {
                flights.add(new ArrayList<>());
            }
            flights.get(flights.size() - 1).add(section);
            lastS = section.track.endS();
        }
        return flights;
    }

    /** Says that no track serves, and why. */
    MethodFailure failure(String what) {
        Map<String, Long> reasons =
                rejected.stream().collect(Collectors.groupingBy(Rejected::reason, TreeMap::new, Collectors.counting()));
        String remedy = " Fly across the whole plume, or pick tracks and plumes by hand.";
        if (downwind.isEmpty() && reasons.containsKey(UPWIND)) {
            remedy = " Is the direction given the one the wind blows towards? It must be the one it comes from.";
        } else if (reasons.containsKey(NO_WIND)) {
            remedy =
                    " Add a wind dataset with gates inside the boundary layer, within 1 h and 100 km of the tracks (check"
                            + " its timezone), or give windSpeedMPerS and windFromDeg.";
        }
        return new MethodFailure(what + " Tracks left out: "
                + (reasons.isEmpty()
                        ? "none"
                        : reasons.entrySet().stream()
                                .map(reason -> reason.getKey() + " (" + reason.getValue() + ")")
                                .collect(Collectors.joining("; ")))
                + "." + remedy);
    }

    private static boolean repeats(Track track, Track earlier) {
        int middle = track.size() / 2;
        double eastM = track.eastM()[middle];
        double northM = track.northM()[middle];
        int nearest = earlier.nearest(eastM, northM);
        return earlier.distanceM(nearest, eastM, northM) < SAME_TRACK_M
                && Math.abs(earlier.timeS()[nearest] - track.timeS()[middle]) < 10;
    }

    private Optional<String> sort(int id, Track track) {
        Optional<TrackWind> found = wind(track);
        if (found.isEmpty()) {
            return Optional.of(NO_WIND);
        }
        TrackWind wind = found.get();
        if (wind.wind().speedMPerS() < CALM_M_PER_S) {
            return Optional.of("a wind under 0.5 m/s");
        }
        Axes axes = Axes.of(track, wind.wind());
        double offWindDeg = Math.abs(Math.IEEEremainder(
                track.headingDeg(0, track.size() - 1) - wind.wind().fromDeg(), 180));
        if (offWindDeg < 90 - STEEPEST_DEG || !(Math.abs(axes.angleDeg()) <= STEEPEST_DEG)) {
            return Optional.of("within 30° of the wind");
        }
        Optional<Section> section = Section.of(id, track, wind, axes, targets, settings);
        if (targets.stream().allMatch(site -> axes.distanceM(site) < Axes.NEAREST_M)) {
            section.ifPresent(upwind::add);
            return Optional.of(UPWIND);
        }
        if (targets.stream().allMatch(site -> Math.abs(axes.distanceM(site)) > settings.maxDistanceM())) {
            return Optional.of("further than maxDistanceM");
        }
        section.ifPresent(downwind::add);
        return section.isPresent() ? Optional.empty() : Optional.of("too few samples near the plume");
    }

    /** The wind at the overflight tells how long the plume travelled, and so over which time to average. */
    private Optional<TrackWind> wind(Track track) {
        double[] awayM = targets.stream()
                .mapToDouble(site ->
                        track.distanceM(track.nearest(site.eastM(), site.northM()), site.eastM(), site.northM()))
                .sorted()
                .toArray();
        double distanceM = awayM[(awayM.length - 1) / 2];
        int at = track.nearest(0, 0);
        double timeS = track.timeS()[at];
        double eastM = track.eastM()[at];
        double northM = track.northM()[at];
        double layerM = columns.stream()
                .flatMapToDouble(flight -> IntStream.range(0, flight.timeS().length)
                        .filter(row -> flight.timeS()[row] >= track.startS() && flight.timeS()[row] <= track.endS())
                        .mapToDouble(row -> flight.boundaryLayerM()[row]))
                .filter(topM -> topM > 0)
                .average()
                .orElse(Double.NaN);
        return winds.at(new LayerWinds.Passage(timeS, timeS, eastM, northM, distanceM, layerM))
                .flatMap(then -> winds.at(new LayerWinds.Passage(
                        timeS - distanceM / Math.max(2, then.wind().speedMPerS()),
                        timeS,
                        eastM,
                        northM,
                        distanceM,
                        layerM)));
    }
}
