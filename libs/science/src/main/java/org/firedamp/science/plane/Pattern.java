package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.Samples;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.Wind;

/**
 * The wall that a flight flew behind the sources, and its legs.
 *
 * @param found every leg in order of time; a leg's id is its place here, from 1
 * @param legs those that the user has not excluded
 * @param elsewhereShare the length flown parallel to the wall at other distances downwind, over that flown on it
 */
record Pattern(Wall wall, List<Leg> found, List<Leg> legs, double elsewhereShare) {
    private static final int MOST_OFF_SQUARE_DEG = 60;
    private static final int FEWEST_LEGS = 3;

    /** The tracks inside the job's window, in an order that does not depend on the request's. */
    static List<Samples> place(List<InSituTrack> given, LocalPlane map, PlaneSettings settings) {
        List<Samples> whole = given.stream()
                .sorted(Comparator.comparing(InSituTrack::id))
                .map(track -> Samples.of(track, map, false, settings.inletDelayS()))
                .filter(track -> track.size() >= Leg.FEWEST_SAMPLES)
                .toList();
        if (whole.isEmpty()) {
            throw new MethodFailure("Too few samples have methane, a height and a position near the source. Check lat,"
                    + " lon and the source's position, and upload the flight with column.height_m naming its height"
                    + " above ground.");
        }
        List<Samples> inWindow = whole.stream()
                .map(track -> track.during(settings.start(), settings.end()))
                .filter(track -> track.size() >= Leg.FEWEST_SAMPLES)
                .toList();
        if (inWindow.isEmpty()) {
            throw new MethodFailure("No samples lie between start and end. The flight runs "
                    + whole.stream()
                            .map(track -> "from " + TimeSpan.instant(track.timeS()[0]) + " to "
                                    + TimeSpan.instant(track.timeS()[track.size() - 1]))
                            .collect(Collectors.joining(" and "))
                    + ".");
        }
        return inWindow;
    }

    /** The source that lies furthest downwind is given by its place along the wind. */
    static Pattern find(List<Samples> tracks, Wind wind, double lastSourceM, PlaneSettings settings) {
        Axis downwind = Axis.downwind(wind);
        List<Wall.Step> steps = Wall.steps(tracks);
        List<Wall.Step> behind = steps.stream()
                .filter(step -> downwind.of(step.eastM(), step.northM()) > lastSourceM)
                .toList();
        Optional<Wall> wall = Wall.find(behind, downwind, MOST_OFF_SQUARE_DEG);
        List<Leg> found =
                wall.map(on -> legsOn(on, tracks, settings.movingAverageS())).orElse(List.of());
        if (found.size() < FEWEST_LEGS) {
            throw noWall(tracks, steps, wind, lastSourceM, found.size());
        }
        for (int id : settings.excludeLegs()) {
            if (id < 1 || id > found.size()) {
                throw new MethodFailure(
                        "excludeLegs names leg " + id + ", but the legs are numbered 1 to " + found.size() + ".");
            }
        }
        List<Leg> legs = IntStream.range(0, found.size())
                .filter(i -> !settings.excludeLegs().contains(i + 1))
                .mapToObj(found::get)
                .toList();
        if (legs.size() < FEWEST_LEGS) {
            throw new MethodFailure(
                    "excludeLegs leaves " + legs.size() + " legs, and a plane needs " + FEWEST_LEGS + ".");
        }
        Wall chosen = wall.orElseThrow();
        Wall anyDistance = new Wall(chosen.normal(), 0, Double.POSITIVE_INFINITY);
        return new Pattern(chosen, found, legs, flownM(behind, anyDistance) / flownM(behind, chosen) - 1);
    }

    private static double flownM(List<Wall.Step> steps, Wall wall) {
        return steps.stream()
                .filter(wall::holds)
                .mapToDouble(Wall.Step::lengthM)
                .sum();
    }

    /** Stubs, such as the last metres of the way to the wall, are no legs. */
    private static List<Leg> legsOn(Wall wall, List<Samples> tracks, double movingAverageS) {
        Axis along = wall.normal().left();
        List<Leg> legs = new ArrayList<>();
        tracks.forEach(track -> legs.addAll(Leg.along(wall, track, movingAverageS)));
        double flownM = legs.stream().mapToDouble(leg -> leg.lengthM(along)).sum();
        double usualM = legs.stream()
                        .mapToDouble(leg -> Math.pow(leg.lengthM(along), 2))
                        .sum()
                / flownM;
        return legs.stream()
                .filter(leg -> leg.lengthM(along) >= 0.25 * usualM)
                .sorted(Comparator.comparingDouble(Leg::startS))
                .toList();
    }

    private static MethodFailure noWall(
            List<Samples> tracks, List<Wall.Step> steps, Wind wind, double lastSourceM, int legs) {
        Axis downwind = Axis.downwind(wind);
        Optional<Wall> any = Wall.find(steps, downwind, 90)
                .filter(wall -> legsOn(wall, tracks, 0).size() >= FEWEST_LEGS);
        String blowing = String.format(Locale.ROOT, " in a wind from %.0f°.", wind.fromDeg());
        if (any.isPresent() && any.get().offSquareDeg(downwind) > MOST_OFF_SQUARE_DEG) {
            return alongWind(any.get(), wind);
        }
        if (any.isPresent() && any.get().offsetM() / any.get().normal().of(downwind) <= lastSourceM) {
            return upwind(wind);
        }
        return new MethodFailure("The flight crosses the wind behind the source " + legs + " times" + blowing
                + " A plane needs " + FEWEST_LEGS + " legs at about one distance. Check start, end and movingAverageS;"
                + " for other patterns, use binned-mass-balance or single-transect.");
    }

    /** The wall was chosen in the whole flight's wind, and the legs' own may differ. */
    void requireAcross(Wind wind) {
        if (wall.offSquareDeg(Axis.downwind(wind)) > MOST_OFF_SQUARE_DEG) {
            throw alongWind(wall, wind);
        }
    }

    private static MethodFailure alongWind(Wall wall, Wind wind) {
        return new MethodFailure(String.format(
                Locale.ROOT,
                "The legs run along the wind, %.0f° off square in a wind from %.0f°. Check the wind's direction.",
                wall.offSquareDeg(Axis.downwind(wind)),
                wind.fromDeg()));
    }

    static MethodFailure upwind(Wind wind) {
        return new MethodFailure(String.format(
                Locale.ROOT,
                "The plane lies upwind of the source in a wind from %.0f°. Is that the direction the wind blows"
                        + " towards? Give the one it comes from, or check the source's position.",
                wind.fromDeg()));
    }

    boolean uses(String track) {
        return legs.stream().anyMatch(leg -> leg.track().track().equals(track));
    }

    double speedMPerS() {
        return legs.stream()
                        .mapToDouble(leg -> leg.lengthM(wall.normal().left()))
                        .sum()
                / legs.stream().mapToDouble(leg -> leg.endS() - leg.startS()).sum();
    }

    double startS() {
        return legs.get(0).startS();
    }

    double endS() {
        return legs.stream().mapToDouble(Leg::endS).max().orElseThrow();
    }
}
