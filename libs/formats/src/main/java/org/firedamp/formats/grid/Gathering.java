package org.firedamp.formats.grid;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.jspecify.annotations.Nullable;

/** Passes on what the files of one import hold, and sees that they fit together. */
final class Gathering {
    /** More than all of mankind's methane, which is about 45,000 t/h. */
    private static final double MOST_KG_PER_HOUR = 1e8;

    /** Regridding leaves such traces below zero. */
    private static final double ROUNDING_KG_PER_HOUR = 1e-6;

    private static final int MOST_LAYERS = 10_000;

    final GridOptions options;
    final Findings findings = new Findings();

    private final GridSink sink;
    private final Set<Layer> offered = new LinkedHashSet<>();
    private final List<Layer> wanted = new ArrayList<>();
    private final Set<Layer> valued = new HashSet<>();
    private final Map<Layer, Double> totalsKgPerHour = new HashMap<>();
    private @Nullable Lattice lattice;
    private long values;
    private long blanks;

    Gathering(GridOptions options, GridSink sink) {
        this.options = options;
        this.sink = sink;
    }

    /** The cells of a file, which must be those of the files before it. */
    Lattice lattice(GridAxis rows, GridAxis columns) {
        Lattice own = new Lattice(rows.edges, columns.edges);
        if (lattice == null) {
            lattice = own;
        } else if (!lattice.matches(own)) {
            throw new UnusableContentException("The files of the zip have different cells. Import each by itself.");
        }
        return lattice;
    }

    /** Announces a layer, and says whether the options want it. */
    boolean offer(Layer layer) {
        Period period = layer.period();
        boolean overlaps = !offered.add(layer);
        for (int month = 0; month <= 12; month++) {
            overlaps |= period.isYear() != (month == Period.WHOLE_YEAR)
                    && offered.contains(new Layer(layer.sector(), new Period(period.year(), month)));
        }
        if (overlaps) {
            throw new UnusableContentException("The sector " + quote(layer.sector()) + " is there twice for " + period
                    + ". Send each sector and time once; import files that name no sector one by one, with sector.");
        }
        if (options.wants(layer) && wanted.add(layer) && wanted.size() > MOST_LAYERS) {
            throw new LimitExceededException(
                    "The file holds over " + MOST_LAYERS + " maps. Import it a year at a time, with year.");
        }
        return options.wants(layer);
    }

    /** A rate as it is kept. NaN passes. */
    static double checked(double kgPerHour, Layer layer, double lat, double lon) {
        if (kgPerHour < -ROUNDING_KG_PER_HOUR || kgPerHour > MOST_KG_PER_HOUR) {
            throw new UnusableContentException(String.format(
                    Locale.ROOT,
                    "The sector %s has %.3g kg/h near latitude %.2f, longitude %.2f in %s, which no place emits. If that"
                            + " marks a missing value, declare it as _FillValue; otherwise check the unit.",
                    quote(layer.sector()),
                    kgPerHour,
                    lat,
                    Math.IEEEremainder(lon, 360),
                    layer.period()));
        }
        return kgPerHour < 0 ? 0 : kgPerHour;
    }

    void cells(Layer layer, Window window, float[] kgPerHour) {
        double sum = 0;
        int blank = 0;
        for (float value : kgPerHour) {
            if (Float.isNaN(value)) {
                blank++;
            } else {
                sum += value;
            }
        }
        values += kgPerHour.length - blank;
        blanks += blank;
        if (blank < kgPerHour.length) {
            markValued(layer);
        }
        if (sum > 0 || blank > 0) {
            totalsKgPerHour.merge(layer, sum, Double::sum);
            sink.cells(Objects.requireNonNull(lattice), layer, window, kgPerHour);
        }
    }

    void point(Layer layer, double lat, double lon, double kgPerHour) {
        values++;
        sink.point(layer, lat, Math.IEEEremainder(lon, 360), kgPerHour);
    }

    /** For a layer whose silence means that it emits nothing. */
    void markValued(Layer layer) {
        valued.add(layer);
    }

    double cellsKg(Layer layer) {
        return totalsKgPerHour.getOrDefault(layer, 0.0) * layer.period().hours();
    }

    GridReader.Contents finish() {
        if (wanted.isEmpty()) {
            Set<Object> sectors = new TreeSet<>();
            Set<Object> years = new TreeSet<>();
            offered.forEach(layer -> {
                sectors.add(layer.sector());
                years.add(layer.period().year());
            });
            throw new UnusableContentException("The file holds nothing for the year, month and sector given. It has"
                    + " the years " + years + " and the sectors " + sectors + ". Choose among them, or give none.");
        }
        List<Layer> layers = wanted.stream().filter(valued::contains).toList();
        if (layers.isEmpty()) {
            throw new UnusableContentException("Every cell holds the fill value. Send the file with its data, or give"
                    + " a bbox in which it has some.");
        }
        if (layers.size() < wanted.size()) {
            findings.warn("Left out, since every cell holds the fill value: "
                    + wanted.stream()
                            .filter(layer -> !valued.contains(layer))
                            .limit(12)
                            .map(layer -> layer.sector() + " in " + layer.period())
                            .collect(Collectors.joining(", "))
                    + (wanted.size() - layers.size() > 12 ? " and more." : "."));
        } else if (blanks > 0) {
            findings.warn(
                    blanks + " values are missing. They add nothing, and a total says how much of its area they are.");
        }
        return new GridReader.Contents(Objects.requireNonNull(lattice), layers, values, findings);
    }
}
