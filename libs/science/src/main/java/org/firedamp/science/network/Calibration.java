package org.firedamp.science.network;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The factors that put the spectrometers on one scale (Luther et al. 2022, section 2). Given factors hold. Any other
 * instrument takes its factor from one that it stood beside, directly or through a chain of such days.
 */
final class Calibration {
    private static final int FEWEST_MEANS = 3;
    private static final String GIVEN = "";

    /** Instruments with the same scale agree with each other. */
    record Entry(double factor, String origin, String scale) {}

    private final List<Station> stations;
    private final Map<String, Entry> entries = new TreeMap<>();

    Calibration(List<Station> stations, List<NetworkSettings.CalibrationFactor> given) {
        this.stations = stations;
        given.forEach(factor -> entries.put(factor.station(), new Entry(factor.factor(), "given", GIVEN)));
        spreadFrom(List.copyOf(entries.keySet()));
        for (Station station : stations) {
            if (!entries.containsKey(station.name())) {
                entries.put(station.name(), new Entry(1, "as uploaded", "of " + station.name()));
                spreadFrom(List.of(station.name()));
            }
        }
    }

    Entry of(String name) {
        return Objects.requireNonNull(entries.get(name));
    }

    boolean joins(Collection<Station> used) {
        return used.stream()
                        .map(station -> of(station.name()).scale())
                        .distinct()
                        .count()
                == 1;
    }

    List<Station> calibrated() {
        return stations.stream()
                .map(station -> station.times(of(station.name()).factor()))
                .toList();
    }

    private void spreadFrom(List<String> names) {
        Deque<String> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            String known = waiting.remove();
            Entry entry = of(known);
            for (Station other : stations) {
                if (!entries.containsKey(other.name())) {
                    ratio(known, other.name()).ifPresent(ratio -> {
                        entries.put(other.name(), new Entry(entry.factor() * ratio, "beside " + known, entry.scale()));
                        waiting.add(other.name());
                    });
                }
            }
        }
    }

    private OptionalDouble ratio(String known, String other) {
        double[] ratios = named(known).stream()
                .flatMap(reference -> {
                    Map<Long, Double> ppb = reference.means().stream()
                            .collect(Collectors.toMap(Station.Mean::slot, Station.Mean::xch4Ppb));
                    return named(other).stream()
                            .filter(reference::isBeside)
                            .flatMap(station -> station.means().stream())
                            .map(mean -> ppb.getOrDefault(mean.slot(), Double.NaN) / mean.xch4Ppb());
                })
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .toArray();
        return ratios.length < FEWEST_MEANS ? OptionalDouble.empty() : OptionalDouble.of(new Median().evaluate(ratios));
    }

    private List<Station> named(String name) {
        return stations.stream().filter(station -> station.name().equals(name)).toList();
    }
}
