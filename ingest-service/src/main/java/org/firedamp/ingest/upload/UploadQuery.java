package org.firedamp.ingest.upload;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.options.InvalidOptionException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.firedamp.ingest.dataset.Kinds;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The query of an upload, checked before its file is taken in. */
record UploadQuery(
        Kind kind, @Nullable String name, @Nullable String campaign, ReadOptions options, boolean dryRun) {
    private static final int LONGEST_LABEL = 200;

    static UploadQuery parse(Map<String, String> parameters, Limits limits) {
        Map<String, String> rest = new HashMap<>(parameters);
        Kind kind = Kinds.require(rest.remove("kind"));
        String name = label("name", rest.remove("name"));
        String campaign = label("campaign", rest.remove("campaign"));
        String dryRun = Objects.requireNonNullElse(rest.remove("dryRun"), "false");
        if (!dryRun.equals("true") && !dryRun.equals("false")) {
            throw Problem.badParameter("dryRun", "'dryRun' must be true or false, not '" + dryRun + "'.");
        }
        try {
            return new UploadQuery(
                    kind, name, campaign, ReadOptions.parse(rest).withLimits(limits), dryRun.equals("true"));
        } catch (InvalidOptionException e) {
            throw Problem.badParameter(e.option(), String.valueOf(e.getMessage()))
                    .causedBy(e);
        }
    }

    private static @Nullable String label(String parameter, @Nullable String text) {
        if (text != null && (text.length() > LONGEST_LABEL || text.chars().anyMatch(Character::isISOControl))) {
            throw Problem.badParameter(
                    parameter, "'" + parameter + "' must be one line of at most " + LONGEST_LABEL + " characters.");
        }
        return text == null ? null : text.strip();
    }
}
