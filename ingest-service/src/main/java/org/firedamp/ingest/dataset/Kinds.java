package org.firedamp.ingest.dataset;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.firedamp.formats.samples.Kind;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The query parameter {@code kind}. */
public final class Kinds {
    private Kinds() {}

    public static Kind require(@Nullable String id) {
        String known = Arrays.stream(Kind.values()).map(Kind::id).collect(Collectors.joining(", "));
        if (id == null) {
            throw Problem.badParameter("kind", "Say what the file holds with 'kind': one of " + known + ".");
        }
        return Kind.withId(id)
                .orElseThrow(
                        () -> Problem.badParameter("kind", "'kind' must be one of " + known + ", not '" + id + "'."));
    }
}
