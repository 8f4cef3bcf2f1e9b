package org.firedamp.flux.transport;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.transport.Receptor;

/** Sensitivities that are given by time, station and source. A row that is absent is no zero. */
final class SensitivityTable implements ModelRun {
    private final String label;
    private final Set<String> sources = new TreeSet<>();
    private final Map<String, NavigableMap<Long, Map<String, Double>>> byStation = new TreeMap<>();

    SensitivityTable(String label) {
        this.label = label;
    }

    void add(Observations rows) {
        for (int row = 0; row < rows.size(); row++) {
            String station = rows.text(Column.STATION, row);
            String source = rows.text(Column.SOURCE, row);
            double value = rows.number(Column.SENSITIVITY_PPB_PER_KG_H, row);
            sources.add(source);
            Double earlier = byStation
                    .computeIfAbsent(station, name -> new TreeMap<>())
                    .computeIfAbsent(rows.epochMillis(row), time -> new HashMap<>())
                    .put(source, value);
            if (earlier != null && earlier != value) {
                throw new MethodFailure("The transport " + label + " gives two sensitivities of the station '" + station
                        + "' to '" + source + "' at " + rows.time(row) + ". Send a table with one.");
            }
        }
    }

    @Override
    public String origin() {
        return "a table of sensitivities";
    }

    @Override
    public List<Release> releases() {
        return sources.stream().map(name -> new Release(name, null)).toList();
    }

    @Override
    public Series series(Release release, Source source, Receptor receptor) {
        NavigableMap<Long, Map<String, Double>> byTime = Matching.namesake(receptor.station(), byStation.keySet())
                .map(byStation::get)
                .orElse(null);
        if (byTime == null) {
            return Series.none("the table has only the stations " + Matching.list(List.copyOf(byStation.keySet()))
                    + ", and an upwind one needs its rows too, even of zeros");
        }
        return new Series(
                byTime.keySet().stream().mapToDouble(millis -> millis / 1000.0).toArray(),
                byTime.values().stream()
                        .mapToDouble(bySource -> bySource.getOrDefault(release.name(), Double.NaN))
                        .toArray(),
                "the table lacks a row for a source, and needs one even where it is zero");
    }
}
