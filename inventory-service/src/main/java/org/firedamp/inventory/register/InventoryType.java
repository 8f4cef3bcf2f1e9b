package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The registers that can be imported. */
public enum InventoryType {
    E_PRTR("e-prtr", "E-PRTR", "E-PRTR"),
    COMET("comet", "The CoMet inventory", "CoMet"),
    POINTS("points", "The point inventory", "Points"),
    GEM("gem", "The Global Coal Mine Tracker", "Global Energy Monitor"),
    CLIMATE_TRACE("climate-trace", "Climate TRACE", "Climate TRACE"),
    CAMS("cams", "CAMS", "CAMS"),
    EDGAR("edgar", "EDGAR", "EDGAR");

    private final String id;
    private final String title;
    private final String label;

    InventoryType(String id, String title, String label) {
        this.id = id;
        this.title = title;
        this.label = label;
    }

    public static Optional<InventoryType> withId(String id) {
        return Stream.of(values()).filter(type -> type.id.equals(id)).findFirst();
    }

    public static String ids() {
        return Stream.of(values()).map(InventoryType::id).collect(Collectors.joining(", "));
    }

    @JsonValue
    public String id() {
        return id;
    }

    /** As the subject of a sentence. */
    public String title() {
        return title;
    }

    /** As a heading, and the name of an import that was given none. */
    public String label() {
        return label;
    }

    /** A grid knows cells, and no facilities or sources. */
    public boolean isGrid() {
        return this == CAMS || this == EDGAR;
    }
}
