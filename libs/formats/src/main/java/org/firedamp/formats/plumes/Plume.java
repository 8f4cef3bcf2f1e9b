package org.firedamp.formats.plumes;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.firedamp.formats.vocabulary.Names;
import org.jspecify.annotations.Nullable;

/**
 * One methane plume in one overpass.
 *
 * @param id the publisher's, which stays the same when the plume is quantified again
 * @param end equal to the start, or a day later where only the date is known
 * @param lat of the origin that the publisher gave it, like {@code lon}
 * @param sigmaKgPerHour one standard deviation
 * @param sector as the publisher names it
 * @param revisedAt when the publisher last changed it
 */
public record Plume(
        String id,
        Instrument instrument,
        Instant start,
        Instant end,
        double lat,
        double lon,
        double rateKgPerHour,
        @Nullable Double sigmaKgPerHour,
        @Nullable String sector,
        @Nullable Instant revisedAt) {

    private static final List<String> UNATTRIBUTED =
            List.of("other", "na", "unknown", "undetermined", "unclassified", "null", "none", "nan", "");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ISO_LOCAL_DATE.withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter HOUR =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH'Z'").withZone(ZoneOffset.UTC);

    public boolean hasTimeOfDay() {
        return start.equals(end);
    }

    /** Whether the publisher puts it down to something else than coal mining, whose IPCC category is 1B1. */
    public boolean isOfOtherSector() {
        String key = sector == null ? "" : Names.key(sector);
        return !key.contains("coal") && !key.contains("1b1") && !UNATTRIBUTED.contains(key);
    }

    /** Names the overpass alike for every publisher. To the hour, since they may date one by different scenes. */
    public String overpass() {
        return instrument.name() + " " + (hasTimeOfDay() ? HOUR : DAY).format(start);
    }
}
