package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.particle.Meteorology;
import org.firedamp.science.wind.Wind;

/**
 * Finds one day's downwind stations, and for each of their means the station that saw the same air before the sources
 * added to it (Luther et al. 2022, section 3.2).
 */
final class Pairing {
    static final double LONGEST_TRAVEL_S = 8 * 3600;
    private static final double SHIFT_S = 1800;

    /** A station is downwind if the prior gives it this share of the day's highest enhancement. */
    private static final double DOWNWIND_SHARE = 0.1;

    /** A background may hold this share of the downwind station's highest enhancement, which the model takes off. */
    private static final double CLEAN_SHARE = 0.25;

    /** How the air went from a background station to a downwind one. A negative time means it came there later. */
    private record Passage(double travelS, double asideM) {}

    private record Candidate(Passage passage, Difference difference) {}

    private final Meteorology meteorology;
    private final NetworkSettings settings;
    private final double[] priorKgPerHour;
    private final List<Footprint> all;
    private final List<Footprint> downwind;

    Pairing(List<Footprint> day, double[] priorKgPerHour, Meteorology meteorology, NetworkSettings settings) {
        this.meteorology = meteorology;
        this.settings = settings;
        this.priorKgPerHour = priorKgPerHour;
        all = day;
        double highestPpb = day.stream()
                .mapToDouble(footprint -> footprint.peakPpb(priorKgPerHour))
                .max()
                .orElseThrow();
        downwind = day.stream()
                .filter(footprint -> settings.downwindStations().isEmpty()
                        ? footprint.peakPpb(priorKgPerHour) > DOWNWIND_SHARE * highestPpb
                                && !settings.upwindStations().contains(name(footprint))
                        : settings.downwindStations().contains(name(footprint)))
                .toList();
    }

    boolean hasDownwindStation() {
        return !downwind.isEmpty();
    }

    /** By station, then time. */
    List<Difference> differences() {
        List<Difference> differences = new ArrayList<>();
        for (Footprint down : downwind) {
            double cleanPpb = CLEAN_SHARE * down.peakPpb(priorKgPerHour);
            List<Footprint> backgrounds = all.stream()
                    .filter(up -> !up.station().isBeside(down.station()))
                    .filter(up -> settings.upwindStations().isEmpty()
                            || settings.upwindStations().contains(name(up)))
                    .toList();
            for (Station.Mean mean : down.station().means()) {
                if (settings.isNearWindow(mean.timeS(), 0)) {
                    backgrounds.stream()
                            .flatMap(up -> candidate(down, mean, up, cleanPpb).stream())
                            .min(Comparator.comparing(
                                            (Candidate one) -> one.passage().travelS() < 0)
                                    .thenComparingDouble(one -> one.passage().asideM()))
                            .ifPresent(best -> differences.add(best.difference()));
                }
            }
        }
        return differences;
    }

    private Optional<Candidate> candidate(Footprint down, Station.Mean mean, Footprint up, double cleanPpb) {
        Passage passage = passage(up.station(), down.station(), mean.timeS()).orElse(null);
        // Two stations that are each other's background would count the same difference twice.
        if (passage == null || (downwind.contains(up) && !comesFirst(up, down, passage))) {
            return Optional.empty();
        }
        double upwindS = mean.timeS() - passage.travelS();
        double backgroundPpb = up.xch4Ppb(upwindS);
        double[][] here = down.at(mean.timeS()).orElse(null);
        double[][] there = up.at(upwindS).orElse(null);
        if (here == null || there == null || Double.isNaN(backgroundPpb)) {
            return Optional.empty();
        }
        if (settings.upwindStations().isEmpty() && Footprint.mostPpb(there, priorKgPerHour) > cleanPpb) {
            return Optional.empty();
        }
        double[][] net = new double[here.length][];
        Arrays.setAll(net, member -> MathArrays.ebeSubtract(here[member], there[member]));
        return Optional.of(new Candidate(
                passage,
                new Difference(
                        down.station(),
                        up.station(),
                        mean.timeS(),
                        passage.travelS(),
                        mean.xch4Ppb() - backgroundPpb,
                        Math.hypot(
                                down.station().noisePpb() / Math.sqrt(mean.samples()),
                                up.station().meanNoisePpb()),
                        backgroundPpb - up.nearestXch4Ppb(upwindS - SHIFT_S),
                        backgroundPpb - up.nearestXch4Ppb(upwindS + SHIFT_S),
                        net)));
    }

    private boolean comesFirst(Footprint up, Footprint down, Passage passage) {
        return meteorology.hasWind()
                ? passage.travelS() > 0
                : up.peakPpb(priorKgPerHour) < down.peakPpb(priorKgPerHour);
    }

    /** Follows the air from the downwind station to its nearest approach to the other, a minute at a time. */
    private Optional<Passage> passage(Station up, Station down, double timeS) {
        LocalPlane.Point from = meteorology.plane().project(up.position());
        LocalPlane.Point to = meteorology.plane().project(down.position());
        double eastM = to.eastM() - from.eastM();
        double northM = to.northM() - from.northM();
        if (!meteorology.hasWind()) {
            return Optional.of(new Passage(0, Math.hypot(eastM, northM)));
        }
        double stepS = 0;
        for (int minute = 0; minute * 60 <= LONGEST_TRAVEL_S; minute++) {
            Wind wind = meteorology.layerWind(timeS - minute * stepS).orElse(null);
            if (wind == null) {
                break;
            }
            double ahead = eastM * wind.eastMPerS() + northM * wind.northMPerS();
            if (minute == 0) {
                stepS = Math.copySign(60, ahead);
            } else if (ahead * stepS <= 0) {
                return Optional.of(new Passage(minute * stepS, Math.hypot(eastM, northM)));
            }
            eastM -= stepS * wind.eastMPerS();
            northM -= stepS * wind.northMPerS();
        }
        return Optional.empty();
    }

    private static String name(Footprint footprint) {
        return footprint.station().name();
    }
}
