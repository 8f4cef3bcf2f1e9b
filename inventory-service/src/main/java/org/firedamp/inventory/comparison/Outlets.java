package org.firedamp.inventory.comparison;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.facility.SourceType;

/** A mine's sources that were in use at some time, by their kind. */
public record Outlets(List<Source> all, int unregisteredShafts) {
    public static Outlets of(Facility mine, List<Source> sources, Instant start, Instant end) {
        List<Source> active = sources.stream()
                .filter(source -> source.activeDuring(start, end))
                .toList();
        int declared = Objects.requireNonNullElse(mine.ventilationShafts(), 0);
        // A shaft that closed earlier in the year is still one of that year's, and no other has taken its place.
        Instant yearStart = Years.startOf(start.atOffset(ZoneOffset.UTC).getYear());
        Instant yearEnd = Years.startOf(start.atOffset(ZoneOffset.UTC).getYear() + 1);
        long registered = new Outlets(sources, 0)
                .shafts().stream()
                        .filter(shaft -> shaft.activeDuring(yearStart, yearEnd))
                        .count();
        return new Outlets(active, (int) Math.max(0, declared - registered));
    }

    public List<Source> shafts() {
        return ofType(SourceType.VENTILATION_SHAFT);
    }

    public List<Source> drainageStations() {
        return ofType(SourceType.DRAINAGE_STATION);
    }

    public int shaftCount() {
        return shafts().size() + unregisteredShafts;
    }

    private List<Source> ofType(SourceType type) {
        return all.stream().filter(source -> source.type() == type).toList();
    }
}
