package org.firedamp.inventory.register;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The query of an import: what the file is, and how it is read.
 *
 * @param options those that the file readers know, {@code bbox} among them
 * @param year of a file that does not give it, or the one to keep of a grid
 * @param own the options that only the kind of inventory knows, such as {@code sector}
 */
public record InventoryRequest(
        InventoryType type,
        String name,
        ReadOptions options,
        @Nullable Integer year,
        boolean simulated,
        Map<String, String> own) {
    /** What every reader of a table takes. */
    public static final List<String> TABLE_OPTIONS = List.of("decimalMark", "encoding", "sheet", "excerpt");

    private static final int LONGEST_TEXT = 200;
    private static final Pattern FOR_READERS =
            Pattern.compile("decimalMark|encoding|sheet|bbox|timezone|dateOrder|(column|unit)\\..*");

    static InventoryRequest of(Map<String, String> query, Function<InventoryType, InventoryKind> kinds) {
        Map<String, String> rest = new TreeMap<>(query);
        InventoryType type = typeOf(rest.remove("type"));
        String name = rest.remove("name");
        List<String> known = kinds.apply(type).options(type);
        for (String parameter : rest.keySet()) {
            if (!known.contains(parameter)) {
                throw Problem.badParameter(
                        parameter,
                        "The parameter '" + parameter + "' is unknown. With type=" + type.id()
                                + " this route takes type, name, " + String.join(", ", known) + ".");
            }
        }
        Integer year = yearOf(rest.remove("year"));
        boolean simulated = isTrue("simulated", rest.remove("simulated"));
        Map<String, String> own = new TreeMap<>(rest);
        own.keySet().removeIf(FOR_READERS.asMatchPredicate());
        own.replaceAll((option, value) -> Reading.label(option, value, LONGEST_TEXT));
        rest.keySet().removeAll(own.keySet());
        return new InventoryRequest(
                type,
                name == null ? type.label() : Reading.label("name", name, LONGEST_TEXT),
                Reading.orRefuse(() -> ReadOptions.parse(rest)),
                year,
                simulated,
                own);
    }

    /** Whether one of the kind's own options is given as true. */
    public boolean says(String option) {
        return isTrue(option, own.get(option));
    }

    /** All that bears on what is stored of the same bytes. */
    Map<String, String> reading() {
        Map<String, String> reading = new TreeMap<>(options.asMap());
        reading.putAll(own);
        if (year != null) {
            reading.put("year", year.toString());
        }
        if (simulated) {
            reading.put("simulated", "true");
        }
        return reading;
    }

    private static InventoryType typeOf(@Nullable String given) {
        String cause = given == null
                ? "The query parameter 'type' is required."
                : "Inventories of the type '" + given + "' cannot be imported.";
        return Optional.ofNullable(given)
                .flatMap(InventoryType::withId)
                .orElseThrow(() -> Problem.badParameter("type", cause + " Give one of: " + InventoryType.ids() + "."));
    }

    private static @Nullable Integer yearOf(@Nullable String given) {
        if (given != null && !(given.strip().matches("\\d{4}") && Texts.isYear(Integer.parseInt(given.strip())))) {
            throw Problem.badParameter("year", "'year' must be a year such as 2022, not '" + given + "'.");
        }
        return given == null ? null : Integer.valueOf(given.strip());
    }

    private static boolean isTrue(String option, @Nullable String given) {
        if (given != null && !given.strip().matches("(?i)true|false")) {
            throw Problem.badParameter(option, "'" + option + "' must be true or false, not '" + given + "'.");
        }
        return given != null && Boolean.parseBoolean(given.strip());
    }
}
