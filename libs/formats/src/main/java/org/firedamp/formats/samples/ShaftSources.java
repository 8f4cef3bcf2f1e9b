package org.firedamp.formats.samples;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.Collections;
import java.util.SortedSet;
import java.util.TreeSet;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.table.SourceIds;
import org.jspecify.annotations.Nullable;

/** Gives each row of shaft data its source, and makes sure that one shaft's rows are never booked to another. */
final class ShaftSources {
    private static final int MAX_SOURCES = 250;

    private final @Nullable String given;
    private final SortedSet<String> ids = new TreeSet<>();
    private String onlyStation = "";

    ShaftSources(@Nullable String given) {
        this.given = given;
    }

    /** Each row's source; empty where it has none. */
    String[] assign(String @Nullable [] inFile, String @Nullable [] stations, boolean[] hasValue, long[] lines) {
        if (inFile == null && given == null) {
            throw SourceIds.needed();
        }
        String[] sources = new String[hasValue.length];
        for (int row = 0; row < sources.length; row++) {
            sources[row] = SourceIds.of(inFile == null ? "" : inFile[row], given, lines[row]);
            if (inFile == null && stations != null) {
                requireOneStation(stations[row], lines[row]);
            }
            if (hasValue[row] && !sources[row].isEmpty() && ids.add(sources[row]) && ids.size() > MAX_SOURCES) {
                throw new LimitExceededException(
                        "The file names more than the limit of " + MAX_SOURCES + " sources. Send it in parts.");
            }
        }
        return sources;
    }

    SortedSet<String> ids() {
        return Collections.unmodifiableSortedSet(ids);
    }

    private void requireOneStation(String station, long line) {
        if (onlyStation.isEmpty()) {
            onlyStation = station;
        } else if (!station.isEmpty() && !station.equalsIgnoreCase(onlyStation)) {
            throw new UnusableContentException(
                            "The file has rows of " + quote(onlyStation) + " and of " + quote(station)
                                    + ", which cannot both be one source. Send a file for each, or give column.source=<header>"
                                    + " if they are the sources' ids.")
                    .atLine(line)
                    .settledBy("column.source");
        }
    }
}
