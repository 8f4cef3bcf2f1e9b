package org.firedamp.inventory.estimate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The query of an import of estimates: whose they are, how they are labelled, and how the file is read. */
record ImportRequest(
        String owner,
        String campaign,
        @Nullable String method,
        @Nullable String citation,
        ReadOptions options) {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_CITATION = 2000;
    private static final List<String> READING =
            List.of("source", "timezone", "dateOrder", "decimalMark", "encoding", "sheet");

    /** An import is held in memory, several times over. This allows 100,000 estimates. */
    private static final Limits LIMITS = new Limits(
            Limits.DEFAULT.unpackedBytes(),
            Limits.DEFAULT.files(),
            Limits.DEFAULT.lineBytes(),
            Limits.DEFAULT.columns(),
            20_000_000);

    static ImportRequest of(Caller caller, Map<String, String> query) {
        Map<String, String> rest = new TreeMap<>(query);
        String campaign = rest.remove("campaign");
        String method = rest.remove("method");
        String citation = rest.remove("citation");
        for (String name : rest.keySet()) {
            if (!READING.contains(name) && !name.startsWith("column.") && !name.startsWith("unit.")) {
                throw Problem.badParameter(
                        name,
                        "The parameter '" + name + "' is unknown. This route takes campaign, method, citation, "
                                + String.join(", ", READING) + ", column.<canonical> and unit.<canonical>.");
            }
        }
        if (campaign == null) {
            throw Problem.badParameter(
                    "campaign",
                    "The query parameter 'campaign' is required. Name the campaign that the estimates come from.");
        }
        return new ImportRequest(
                caller.organisation(),
                Reading.label("campaign", campaign, LONGEST_NAME),
                method == null ? null : Reading.label("method", method, LONGEST_NAME),
                citation == null ? null : Reading.label("citation", citation, LONGEST_CITATION),
                Reading.orRefuse(() -> ReadOptions.parse(rest)).withLimits(LIMITS));
    }
}
