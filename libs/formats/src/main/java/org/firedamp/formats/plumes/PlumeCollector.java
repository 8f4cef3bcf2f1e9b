package org.firedamp.formats.plumes;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.rates.RateTable;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.jspecify.annotations.Nullable;

/** Turns one publisher's rows into plumes, each once. */
final class PlumeCollector {
    private static final int LONGEST_TEXT = 200;

    private final Publisher publisher;
    private final Publisher.Columns columns;
    private final ReadOptions options;
    private final @Nullable BoundingBox box;
    private final Findings findings;
    private final Map<String, Plume> plumes = new LinkedHashMap<>();
    private final Set<String> withoutRate = new HashSet<>();

    PlumeCollector(Publisher publisher, ReadOptions options, Findings findings) {
        this.publisher = publisher;
        this.columns = publisher.columns();
        this.options = options;
        this.box = options.bbox();
        this.findings = findings;
    }

    /** A feature may have a point in place of the columns of its position. */
    void requireColumns(PlumeRow row, boolean ofPosition) {
        List<String> missing = Stream.concat(
                        publisher.required().stream(),
                        ofPosition ? Stream.of(columns.lat(), columns.lon()) : Stream.empty())
                .filter(column -> !row.has(column))
                .toList();
        if (!missing.isEmpty()) {
            throw new UnusableContentException("The file looks like a list of plumes by "
                    + publisher.id() + ", but lacks " + String.join(", ", missing)
                    + ". Send the publisher's list of plumes, not of sources, with all its columns.");
        }
    }

    void add(PlumeRow row) {
        String reason = take(row);
        if (reason != null) {
            findings.skip(reason, row.line());
        }
    }

    PlumeFile finish() {
        if (plumes.isEmpty()) {
            throw findings.nothingUsable();
        }
        withoutRate.removeAll(plumes.keySet());
        return new PlumeFile(publisher, List.copyOf(plumes.values()), Set.copyOf(withoutRate), findings);
    }

    /** Why the row adds no plume, or null if it does. */
    private @Nullable String take(PlumeRow row) {
        if (publisher == Publisher.CARBON_MAPPER
                && !Set.of("ch4", "methane").contains(Names.key(row.text(Publisher.GAS)))) {
            return "the gas is not methane";
        }
        String id = label(row, columns.id());
        Instant time = row.time(columns.time());
        if (id.isEmpty() || time == null) {
            return id.isEmpty() ? "the plume's id is missing" : "the time is missing or cannot be read";
        }
        double lat = row.has(columns.lat()) ? row.number(columns.lat()) : row.pointLat();
        double lon = row.has(columns.lon()) ? row.number(columns.lon()) : row.pointLon();
        if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
            return "the position is missing or is not in degrees";
        }
        if (box != null && !box.contains(lat, lon)) {
            return "the plume is outside bbox";
        }
        RateTable.requireRoom(plumes.size() + withoutRate.size(), options);
        double rate = row.number(columns.rate());
        if (!isPositiveRate(rate)) {
            withoutRate.add(id);
            return "the plume was seen, but has no rate";
        }
        double sigma = row.number(columns.sigma());
        if (!isPositiveRate(sigma)) {
            findings.note("the rate has no uncertainty", row.line());
        }
        // IMEO writes midnight where it has only the date.
        boolean isDate = time.equals(time.truncatedTo(ChronoUnit.DAYS));
        String sector = label(row, columns.sector());
        if (sector.isEmpty()) {
            findings.note("the sector is not given, so the plume is taken to be a mine's if it is at one", row.line());
        }
        return keep(
                row,
                new Plume(
                        id,
                        instrument(row, id),
                        time,
                        isDate ? time.plus(Duration.ofDays(1)) : time,
                        lat,
                        lon,
                        rate,
                        isPositiveRate(sigma) ? sigma : null,
                        sector.isEmpty() ? null : sector,
                        row.time(columns.revised())));
    }

    /** Exports that were joined list a plume twice, and the later revision holds. */
    private @Nullable String keep(PlumeRow row, Plume plume) {
        Plume known = plumes.putIfAbsent(plume.id(), plume);
        if (known == null) {
            return null;
        }
        Instant before = known.revisedAt();
        Instant now = plume.revisedAt();
        if (before != null && now != null && !before.equals(now)) {
            plumes.put(plume.id(), now.isAfter(before) ? plume : known);
        } else if (known.rateKgPerHour() != plume.rateKgPerHour()) {
            throw new UnusableContentException(
                            "The plume " + quote(plume.id()) + " has another rate in an earlier row, and "
                                    + columns.revised() + " does not tell which is newer. Remove one of them.")
                    .atLine(row.line());
        }
        return "the plume is listed more than once, and its latest revision is kept";
    }

    /** Carbon Mapper flies only imaging spectrometers, and starts each id with the instrument's three letters. */
    private Instrument instrument(PlumeRow row, String id) {
        boolean isImaged = publisher == Publisher.CARBON_MAPPER;
        String stated = label(row, columns.instrument());
        String name = !stated.isEmpty() ? stated : isImaged ? id.substring(0, Math.min(3, id.length())) : "unknown";
        return Instrument.named(name).orElseGet(() -> {
            if (!isImaged) {
                findings.note(
                        "the satellite " + quote(name) + " is not known, so the plume counts as coarse", row.line());
            }
            return new Instrument(name, !isImaged);
        });
    }

    private static boolean isPositiveRate(double kgPerHour) {
        return kgPerHour > 0 && kgPerHour <= Field.RATE_KG_H.max();
    }

    private static String label(PlumeRow row, String column) {
        String text = row.text(column);
        if (text.length() > LONGEST_TEXT || text.chars().anyMatch(Character::isISOControl)) {
            throw new UnusableContentException("This must be one line of at most " + LONGEST_TEXT
                            + " characters. Send the file as it was published.")
                    .atLine(row.line())
                    .inColumn(column);
        }
        return text;
    }
}
