package org.firedamp.inventory.report;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The regulation's thresholds, which are dated data. */
@Component
final class Limits {
    record Limit(String quantity, String article, @Nullable Integer fromYear, double value) {
        boolean holdsIn(int year) {
            return fromYear == null || fromYear <= year;
        }
    }

    private record Regulation(String title, List<Limit> limits) {}

    private final Regulation regulation;

    Limits(JsonMapper json) throws IOException {
        regulation = json.readValue(
                new ClassPathResource("regulation/eu-2024-1787.json").getContentAsByteArray(), Regulation.class);
    }

    String title() {
        return regulation.title();
    }

    /** The limit that holds in the year, or else the first that will. */
    Limit of(String quantity, int year) {
        List<Limit> inOrder = regulation.limits().stream()
                .filter(limit -> limit.quantity().equals(quantity))
                .toList();
        return inOrder.stream()
                .filter(limit -> limit.holdsIn(year))
                .reduce((earlier, later) -> later)
                .orElse(inOrder.get(0));
    }
}
