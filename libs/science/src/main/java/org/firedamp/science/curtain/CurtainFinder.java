package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.Wind;

/** Sorts legs into curtains downwind of the targets, legs upwind of them, and the rest. */
final class CurtainFinder {
    private static final double FLATTEST_DEG = 30;
    private static final double CALM_M_PER_S = 0.3;
    private static final double WIND_MEAN_S = 900;
    private static final double MISS_PER_M = 0.2;
    private static final double APART_S = 3600;
    private static final double KEPT_S = 90;

    /** A leg across the wind, with its distance from the target that lies furthest upwind. */
    record Placed(Leg leg, LegWind wind, Frame frame, double distanceM) {}

    private final List<Site> targets;
    private final Air air;
    private final CurtainSettings settings;
    private final List<CurtainDiagnostics.Rejected> rejected;
    private final List<Placed> downwind = new ArrayList<>();
    private final List<Placed> upwind = new ArrayList<>();
    private final Wind flightWind;

    CurtainFinder(
            List<Leg> legs,
            List<Site> targets,
            Air air,
            CurtainSettings settings,
            List<CurtainDiagnostics.Rejected> rejected) {
        this.targets = targets;
        this.air = air;
        this.settings = settings;
        this.rejected = rejected;
        Map<Leg, LegWind> winds = new LinkedHashMap<>();
        for (Leg leg : legs) {
            air.wind(leg)
                    .ifPresentOrElse(
                            wind -> winds.put(leg, wind), () -> rejected.add(leg.rejected("no wind within an hour")));
        }
        if (winds.isEmpty()) {
            throw noWind();
        }
        flightWind = Wind.mean(winds.values().stream().map(LegWind::mean).toList());
        winds.forEach((leg, wind) -> place(
                leg,
                wind,
                Wind.mean(winds.entrySet().stream()
                        .filter(other -> Math.abs(other.getKey().startS() - leg.startS()) <= WIND_MEAN_S)
                        .map(other -> other.getValue().mean())
                        .toList())));
    }

    static MethodFailure noWind() {
        return new MethodFailure("No leg has a wind: the track has none, and no wind dataset has rows with a height"
                + " within an hour of it. Add a wind dataset (upload it with heightM if the file has no height), or give both"
                + " windSpeedMPerS and windFromDeg.");
    }

    private void place(Leg leg, LegWind wind, Wind local) {
        Frame frame = Frame.of(local);
        Samples samples = leg.samples();
        double[] leftM = frame.leftM(samples);
        double acrossM = Math.abs(leftM[leftM.length - 1] - leftM[0]);
        List<Frame.Crossing> crossings = targets.stream()
                .map(target -> frame.crossing(samples, target))
                .filter(crossing -> crossing.missM() <= MISS_PER_M * Math.abs(crossing.distanceM()))
                .toList();
        if (settings.excludeLegs().contains(leg.id())) {
            rejected.add(leg.rejected("left out by excludeLegs"));
        } else if (Math.min(wind.mean().speedMPerS(), local.speedMPerS()) < CALM_M_PER_S) {
            rejected.add(leg.rejected("calm"));
        } else if (acrossM <= Math.sin(Math.toRadians(FLATTEST_DEG)) * samples.distanceM(0, leftM.length - 1)) {
            rejected.add(leg.rejected("runs along the wind"));
        } else if (crossings.isEmpty()) {
            rejected.add(leg.rejected("does not cross the wind's line through a target"));
        } else {
            double distanceM =
                    frame.crossing(samples, reference(targets, frame)).distanceM();
            if (distanceM > 0 && crossings.stream().anyMatch(crossing -> crossing.distanceM() > 0)) {
                downwind.add(new Placed(cropped(leg, frame, distanceM), wind, frame, distanceM));
            } else {
                upwind.add(new Placed(leg, wind, frame, distanceM));
            }
        }
    }

    static Site reference(List<Site> targets, Frame frame) {
        return targets.stream()
                .min(Comparator.comparingDouble(frame::downwindM))
                .orElseThrow();
    }

    /** The far ends of a very long leg say nothing about the background near the plume. */
    private Leg cropped(Leg leg, Frame frame, double distanceM) {
        if (settings.backgroundAtLegEnds() || !settings.legs().isEmpty()) {
            return leg;
        }
        double[] leftM = frame.leftM(leg.samples());
        double acrossMPerS = Math.abs(leftM[leftM.length - 1] - leftM[0]) / (leg.endS() - leg.startS());
        double reachM = Math.max(distanceM, Math.max(KEPT_S, 3 * settings.backgroundS()) * acrossMPerS);
        double fromM = targets.stream().mapToDouble(frame::leftM).min().orElseThrow() - reachM;
        double toM = targets.stream().mapToDouble(frame::leftM).max().orElseThrow() + reachM;
        Samples near = leg.samples().where(i -> leftM[i] >= fromM && leftM[i] <= toM);
        return near.size() < Leg.FEWEST_SAMPLES ? leg : new Leg(leg.id(), near);
    }

    Wind flightWind() {
        return flightWind;
    }

    MethodFailure upwindFailure(String finding) {
        double fromDeg = flightWind.fromDeg();
        return new MethodFailure(String.format(
                Locale.ROOT,
                "%s, with the wind from %.0f°. Is that the direction the wind blows towards? Then it comes from %.0f°: correct windFromDeg,"
                        + " or the dataset's wind_from_deg. Otherwise check the source's position.",
                finding,
                fromDeg,
                (fromDeg + 180) % 360));
    }

    List<Placed> upwind() {
        return upwind;
    }

    /** Nearest first. */
    List<Curtain> curtains(BoundaryLayers boundaryLayers, Runnable heartbeat) {
        List<Curtain> curtains = new ArrayList<>();
        for (List<Placed> sortie : sorties()) {
            sortie.sort(Comparator.comparingDouble(Placed::distanceM));
            for (List<Placed> group : byDistance(sortie, true)) {
                heartbeat.run();
                curtain(group, boundaryLayers).ifPresent(curtains::add);
            }
        }
        curtains.sort(Comparator.comparingDouble(curtain -> curtain.distanceM(reference(targets, curtain.frame()))));
        return curtains;
    }

    /** The downwind legs in groups of about one distance and time, nearest first, whatever their heights. */
    List<List<Placed>> planes() {
        return sorties().stream()
                .flatMap(sortie ->
                        byDistance(
                                sortie.stream()
                                        .sorted(Comparator.comparingDouble(Placed::distanceM))
                                        .toList(),
                                false)
                                .stream())
                .sorted(Comparator.comparingDouble(plane -> plane.get(0).distanceM()))
                .toList();
    }

    private List<List<Placed>> sorties() {
        List<List<Placed>> sorties = new ArrayList<>();
        double lastS = Double.NEGATIVE_INFINITY;
        for (Placed placed : downwind) {
            if (placed.leg().startS() - lastS > APART_S) {
                sorties.add(new ArrayList<>());
            }
            sorties.get(sorties.size() - 1).add(placed);
            lastS = Math.max(lastS, placed.leg().endS());
        }
        return sorties;
    }

    /** Splits at the widest step in distance, as long as that step is large or, if finely, stands out from the scatter on both sides. */
    private static List<List<Placed>> byDistance(List<Placed> sorted, boolean finely) {
        int n = sorted.size();
        if (n < 2) {
            return List.of(sorted);
        }
        double[] log = sorted.stream()
                .mapToDouble(placed -> Math.log(placed.distanceM()))
                .toArray();
        int cut = IntStream.range(1, n)
                .boxed()
                .max(Comparator.comparingDouble(i -> log[i] - log[i - 1]))
                .orElseThrow();
        double step = log[cut] - log[cut - 1];
        boolean distinct = finely
                && cut >= 3
                && n - cut >= 3
                && step > 0.04
                && step > 1.5 * Math.max(log[cut - 1] - log[cut - 3], log[cut + 2] - log[cut]);
        if (step < (finely ? 0.16 : 0.25) && !distinct && log[n - 1] - log[0] < 0.5) {
            return List.of(sorted);
        }
        return Stream.concat(
                        byDistance(sorted.subList(0, cut), finely).stream(),
                        byDistance(sorted.subList(cut, n), finely).stream())
                .toList();
    }

    private Optional<Curtain> curtain(List<Placed> group, BoundaryLayers boundaryLayers) {
        List<Placed> rising = group.stream()
                .sorted(Comparator.comparingDouble(placed -> placed.leg().heightM()))
                .toList();
        // The lower legs' wind carries most of the plume.
        Frame frame = Frame.of(Wind.mean(rising.subList(0, (rising.size() + 1) / 2).stream()
                .map(placed -> placed.wind().mean())
                .toList()));
        List<Transect> legs = rising.stream()
                .map(placed -> new Transect(placed.leg(), placed.wind(), frame, air, settings))
                .collect(Collectors.toCollection(ArrayList::new));
        BoundaryLayers.Top top = boundaryLayers
                .at(
                        group.stream()
                                .mapToDouble(placed -> placed.leg().startS())
                                .min()
                                .orElseThrow(),
                        group.stream()
                                .mapToDouble(placed -> placed.leg().endS())
                                .max()
                                .orElseThrow())
                .orElse(null);
        List<Transect> above = legs.stream()
                .filter(transect -> top != null && transect.leg.heightM() > top.heightM())
                .toList();
        if (above.stream()
                .noneMatch(transect -> transect.seesPlume(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))) {
            above.forEach(transect -> rejected.add(transect.leg.rejected("above the boundary layer")));
            legs.removeAll(above);
        }
        if (Layers.levels(legs.stream()
                                .mapToDouble(transect -> transect.leg.heightM())
                                .toArray())
                        .size()
                < 2) {
            legs.forEach(transect -> rejected.add(transect.leg.rejected("no leg at another height at this distance")));
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        for (Transect transect : legs) {
            for (int i = 0; i < transect.leftM.length; i++) {
                line.addData(transect.leftM[i], transect.downwindM[i]);
            }
        }
        return Optional.of(new Curtain(frame, legs, List.of(), line, top));
    }
}
