package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.service.problem.Problem;

/** What one pair of a comparison stands for. */
enum Per {
    ESTIMATE,
    FLIGHT,
    DAY,
    SHAFT,
    FACILITY;

    static Per parse(String id) {
        return Stream.of(values())
                .filter(per -> per.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Problem.badParameter(
                        "per",
                        "'per' cannot be '" + id + "'. Give one of: "
                                + Stream.of(values()).map(Per::id).collect(Collectors.joining(", ")) + "."));
    }

    @JsonValue
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Equal for the measurements of one pair. */
    List<?> groupOf(Measurement measurement) {
        return switch (this) {
            case ESTIMATE, FLIGHT -> List.of(measurement.keys(), measurement.flight());
            case DAY ->
                List.of(
                        measurement.keys(),
                        Flights.isSnapshot(measurement.first()) ? measurement.day() : measurement.flight());
            case SHAFT -> List.of(measurement.keys());
            case FACILITY ->
                isOfOneMine(measurement) ? List.of("mine", measurement.subject().mines()) : List.of(measurement.keys());
        };
    }

    /** Which of a flight's overlapping measurements counts. What was asked for comes first, so a basin never stands for one mine. */
    Comparator<Measurement> preference(Predicate<Subject> isAskedFor) {
        return Comparator.comparing((Measurement measurement) -> !isAskedFor.test(measurement.subject()))
                .thenComparing(Measurement::standing)
                .thenComparing(measurement -> this == FACILITY && !isOfOneMine(measurement))
                .thenComparing(measurement -> measurement.keys().size() * (this == SHAFT ? 1 : -1));
    }

    private static boolean isOfOneMine(Measurement measurement) {
        return measurement.subject().region() == null
                && measurement.subject().mines().size() == 1;
    }
}
