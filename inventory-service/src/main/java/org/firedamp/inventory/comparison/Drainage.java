package org.firedamp.inventory.comparison;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.shaft.ShaftFile;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.inventory.shaft.ShaftYear;
import org.firedamp.service.identity.Caller;

/** What a mine's drainage stations vented in a year, by their own records. */
record Drainage(Map<String, ShaftYear> byStation) {
    /** Nothing unless the mine has stations, and the caller may read most of a finished year of each. */
    static Optional<Drainage> of(List<Source> sources, int year, ShaftRecords records, Caller caller) {
        Map<String, ShaftYear> byStation = new TreeMap<>();
        for (Source station : new Outlets(sources, 0).drainageStations()) {
            if (Years.activeShare(station, year) > 0) {
                ShaftYear own = records.readsAll(station, caller)
                        ? records.yearOf(station, year, caller).orElse(null)
                        : null;
                if (own == null || own.running() || own.uptime() == null || own.uptime() < RecordRules.LEAST_COVERAGE) {
                    return Optional.empty();
                }
                byStation.put(station.id(), own);
            }
        }
        return byStation.isEmpty() ? Optional.empty() : Optional.of(new Drainage(byStation));
    }

    double kt() {
        return byStation.values().stream().mapToDouble(Drainage::kt).sum();
    }

    /** The mean while it was in use. */
    double kgPerHourOf(Source station) {
        ShaftYear own = Objects.requireNonNull(byStation.get(station.id()));
        return (kt(own) - own.ktOutsideActivePeriod()) * AnnualFigure.KG_PER_KT / own.activeHours();
    }

    List<UUID> datasets() {
        return byStation.values().stream()
                .flatMap(own -> own.datasets().stream())
                .map(ShaftFile::dataset)
                .distinct()
                .toList();
    }

    private static double kt(ShaftYear own) {
        return Objects.requireNonNull(own.filledKt());
    }
}
