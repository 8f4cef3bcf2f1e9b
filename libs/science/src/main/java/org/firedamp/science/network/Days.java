package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.TimeSpan;

/** Splits a network's measurements at local midnight, since spectrometers work from sunrise to sunset. */
final class Days {
    private static final double DAY_S = 86_400;
    private static final int MOST_DAYS = 62;

    private Days() {}

    /** The stations of each day on which at least two stood apart, with that day's means. */
    static List<List<Station>> of(List<Station> stations, Position centre, NetworkSettings settings) {
        Map<Long, List<Station>> byDay = new TreeMap<>();
        for (Station all : stations) {
            Station station = all.when(timeS -> settings.isNearWindow(timeS, Pairing.LONGEST_TRAVEL_S));
            station.means().stream()
                    .map(mean -> day(mean.timeS(), centre))
                    .distinct()
                    .forEach(day -> byDay.computeIfAbsent(day, key -> new ArrayList<>())
                            .add(station.when(timeS -> day(timeS, centre) == day)));
        }
        List<List<Station>> days = byDay.values().stream()
                .filter(day -> day.stream().anyMatch(station -> !station.isBeside(day.get(0))))
                .toList();
        if (days.isEmpty()) {
            throw new MethodFailure("The method needs a station upwind and one downwind, and on no day"
                    + (settings.start() == null && settings.end() == null ? "" : " from start to end")
                    + " did two measure more than 1 km apart. The stations are: "
                    + stations.stream().map(Days::describe).collect(Collectors.joining("; "))
                    + ". Add a station, or check the timezone of each upload.");
        }
        if (days.size() > MOST_DAYS) {
            throw new MethodFailure("The stations share " + days.size() + " days, and one job fits one rate to at most "
                    + MOST_DAYS + ". Give start and end.");
        }
        return days;
    }

    private static long day(double timeS, Position centre) {
        return (long) Math.floor(timeS / DAY_S + centre.lon() / 360);
    }

    private static String describe(Station station) {
        List<Station.Mean> means = station.means();
        return station.name() + " from " + TimeSpan.instant(means.get(0).timeS()) + " to "
                + TimeSpan.instant(means.get(means.size() - 1).timeS());
    }
}
