package org.firedamp.inventory.comparison;

import java.time.Instant;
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
        return new Outlets(
                active, Math.max(0, declared - new Outlets(active, 0).shafts().size()));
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
