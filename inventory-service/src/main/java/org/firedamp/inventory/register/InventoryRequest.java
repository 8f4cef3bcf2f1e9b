package org.firedamp.inventory.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The query of an import: what the file is, and how it is read.
 *
 * @param year of a table of points that has no column for it
 */
record InventoryRequest(
        InventoryType type,
        String name,
        ReadOptions options,
        @Nullable Integer year,
        boolean simulated) {
    private static final int LONGEST_NAME = 200;
    private static final List<String> FOR_ALL = List.of("type", "name", "decimalMark", "encoding", "sheet");
    private static final List<String> FOR_POINTS = Stream.of(
                    FOR_ALL.stream(),
                    Stream.of("year", "simulated"),
                    PointTable.FIELDS.stream().map(field -> "column." + field.id()),
                    PointTable.FIELDS.stream().filter(Field::isMeasured).map(field -> "unit." + field.id()))
            .flatMap(names -> names)
            .toList();

    static InventoryRequest of(Map<String, String> query) {
        Map<String, String> rest = new TreeMap<>(query);
        InventoryType type = typeOf(rest.remove("type"));
        List<String> known = type == InventoryType.POINTS ? FOR_POINTS : FOR_ALL;
        for (String parameter : rest.keySet()) {
            if (!known.contains(parameter)) {
                throw Problem.badParameter(
                        parameter,
                        "The parameter '" + parameter + "' is unknown. With type=" + type.id() + " this route takes "
                                + String.join(", ", known) + ".");
            }
        }
        String name = rest.remove("name");
        Integer year = yearOf(rest.remove("year"));
        boolean simulated = isTrue(rest.remove("simulated"));
        return new InventoryRequest(
                type,
                name == null
                        ? (type == InventoryType.POINTS ? "Points" : type.title())
                        : Reading.label("name", name, LONGEST_NAME),
                Reading.orRefuse(() -> ReadOptions.parse(rest)),
                year,
                simulated);
    }

    InventoryFile read(Path file) {
        return Reading.orRefuse(() -> switch (type) {
            case E_PRTR -> EprtrTable.read(file, options);
            case POINTS -> PointTable.read(file, options, year);
        });
    }

    /** All that bears on what is stored of the same bytes. */
    Map<String, String> reading() {
        Map<String, String> reading = new TreeMap<>(options.asMap());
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

    private static boolean isTrue(@Nullable String given) {
        if (given != null && !given.strip().matches("(?i)true|false")) {
            throw Problem.badParameter("simulated", "'simulated' must be true or false, not '" + given + "'.");
        }
        return given != null && Boolean.parseBoolean(given.strip());
    }
}
