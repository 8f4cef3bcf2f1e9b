package org.firedamp.gateway.openapi;

import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name carries its unit, so the document can state it. */
final class Units {
    private record Unit(Pattern name, String symbol) {
        Unit(String name, String symbol) {
            this(Pattern.compile(name), symbol);
        }
    }

    /** The first that is found in a name holds. */
    private static final List<Unit> KNOWN = List.of(
            new Unit("[kK]gPerHour$", "kg/h"),
            new Unit("[kK]tPerYear", "kt/yr"),
            new Unit("^kt($|[A-Z])|Kt$", "kt"),
            new Unit("M3PerMin$", "m³/min"),
            new Unit("MPerS$", "m/s"),
            new Unit("Km2$", "km²"),
            new Unit("Km$", "km"),
            new Unit("[a-z]M$", "m"),
            new Unit("[a-z]S$", "s"),
            new Unit("^hours|Hours$", "h"),
            new Unit("Percent$", "%"),
            new Unit("PercentagePoints$", "percentage points"),
            new Unit("Bytes$", "bytes"),
            new Unit("Db$", "dB"),
            new Unit("^(lat|lon|west|south|east|north)$|(Lat|Lon|Deg)$", "degrees"));

    private Units() {}

    /** Gives the description with the unit, and notes that for programs as {@code x-unit}. */
    static @Nullable String state(String name, Schema<?> schema, @Nullable String description) {
        for (Unit unit : KNOWN) {
            if (unit.name().matcher(name).find() && isNumber(schema)) {
                schema.addExtension("x-unit", unit.symbol());
                return description == null
                                || description.matches("(?s).*[iI]n " + Pattern.quote(unit.symbol()) + "[.,].*")
                        ? description
                        : description + " In " + unit.symbol() + ".";
            }
        }
        return description;
    }

    private static boolean isNumber(Schema<?> schema) {
        Set<String> types = Objects.requireNonNullElse(schema.getTypes(), Set.of());
        return types.contains("number") || types.contains("integer");
    }
}
