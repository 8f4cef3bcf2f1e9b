package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The registers that can be imported. */
public enum InventoryType {
    E_PRTR("e-prtr", "E-PRTR"),
    POINTS("points", "The point inventory");

    private final String id;
    private final String title;

    InventoryType(String id, String title) {
        this.id = id;
        this.title = title;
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

    public String title() {
        return title;
    }
}
