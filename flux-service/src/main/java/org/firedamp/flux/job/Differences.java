package org.firedamp.flux.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Where a second run departs from a stored result. */
final class Differences {
    /** Sums over another number of cores, and another machine's logarithm, differ in the last digits. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private static final int MOST_LISTED = 50;
    private static final String ABSENT = "absent";

    private final List<Verification.Difference> listed = new ArrayList<>();
    private final boolean sameVersion;
    private int compared;
    private int different;

    /** Another version may word and plot things otherwise. Only its estimates count then, where the method has any. */
    Differences(JsonNode stored, JsonNode again, boolean sameVersion) {
        this.sameVersion = sameVersion;
        compare("/estimates", stored.path("estimates"), again.path("estimates"));
        if (sameVersion || stored.path("estimates").isEmpty()) {
            compare("/diagnostics", stored.path("diagnostics"), again.path("diagnostics"));
        }
    }

    int compared() {
        return compared;
    }

    int different() {
        return different;
    }

    List<Verification.Difference> listed() {
        return List.copyOf(listed);
    }

    private void compare(String field, JsonNode stored, JsonNode again) {
        if (stored.isObject() && again.isObject()) {
            Stream.concat(
                            stored.propertyNames().stream(),
                            sameVersion ? again.propertyNames().stream() : Stream.empty())
                    .distinct()
                    .filter(name -> !(name.equals("id") && field.matches("/estimates/\\d+")))
                    .filter(name -> sameVersion || !name.equals("message"))
                    .forEach(name -> compare(field + "/" + name, stored.path(name), again.path(name)));
        } else if (stored.isArray() && again.isArray()) {
            for (int i = 0; i < Math.max(stored.size(), again.size()); i++) {
                compare(field + "/" + i, stored.path(i), again.path(i));
            }
        } else {
            compared++;
            if (!agree(stored, again) && different++ < MOST_LISTED) {
                listed.add(new Verification.Difference(field, shown(stored), shown(again)));
            }
        }
    }

    private static boolean agree(JsonNode stored, JsonNode again) {
        if (!stored.isNumber() || !again.isNumber()) {
            return stored.equals(again);
        }
        double first = stored.asDouble();
        double second = again.asDouble();
        return Math.abs(first - second) <= RELATIVE_TOLERANCE * Math.max(Math.abs(first), Math.abs(second));
    }

    private static String shown(JsonNode value) {
        return value.isMissingNode() ? ABSENT : value.isContainer() ? "present" : value.toString();
    }
}
