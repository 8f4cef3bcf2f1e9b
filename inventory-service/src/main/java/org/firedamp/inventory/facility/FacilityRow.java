package org.firedamp.inventory.facility;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.firedamp.service.problem.Problem;
import org.hibernate.annotations.BatchSize;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

@Entity
@jakarta.persistence.Table(name = "facility")
class FacilityRow {
    @Id
    private String id;

    private String name;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String searchName;

    private @Nullable Point position;
    private @Nullable String operator;
    private boolean simulated;

    @SuppressWarnings("UnusedVariable") // Imports read it, in SQL.
    private @Nullable Integer describedYear;

    @ElementCollection
    @CollectionTable(name = "facility_identifier", joinColumns = @JoinColumn(name = "facility_id"))
    @BatchSize(size = 1000)
    private Set<Facility.Identifier> identifiers = new HashSet<>();

    FacilityRow() {}

    FacilityRow(String id) {
        this.id = id;
        this.name = id;
        this.searchName = id;
    }

    /** From now on no import changes the facility. */
    void replace(String name, @Nullable Point position, @Nullable String operator, boolean simulated) {
        if (simulated && !identifiers.isEmpty()) {
            throw Problem.unusable("The facility '" + id + "' is in a register, so it cannot be simulated."
                            + " Give simulated data a facility of its own.")
                    .parameter("simulated");
        }
        this.name = name;
        this.searchName = SearchText.of(name);
        this.position = position;
        this.operator = operator;
        this.simulated = simulated;
        this.describedYear = null;
    }

    String id() {
        return id;
    }

    @Nullable
    String operator() {
        return operator;
    }

    boolean simulated() {
        return simulated;
    }

    Facility describe() {
        List<Facility.Identifier> sorted = identifiers.stream()
                .sorted(Comparator.comparing(Facility.Identifier::register)
                        .thenComparing(Facility.Identifier::identifier))
                .toList();
        return new Facility(id, name, Places.lat(position), Places.lon(position), operator, simulated, sorted);
    }
}
