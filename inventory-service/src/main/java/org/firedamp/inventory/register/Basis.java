package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Collection;
import java.util.Locale;

/** Where a register's figure comes from. */
@Schema(name = "FigureBasis")
public enum Basis {
    /** The operator or an authority stated it. */
    REPORTED,
    /** The publisher worked it out, mostly from the coal output and an emission factor. */
    MODELLED,
    /** A sum of both. */
    MIXED;

    static Basis of(Collection<Boolean> modelled) {
        return !modelled.contains(true) ? REPORTED : modelled.contains(false) ? MIXED : MODELLED;
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
