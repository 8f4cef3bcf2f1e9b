package org.firedamp.inventory.estimate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.rates.RateTable;
import org.firedamp.formats.rates.StatedEstimate.Labels;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The query of an import of estimates: whose they are, how they are labelled, and how the file is read. */
record ImportRequest(Caller caller, String campaign, RateTable.Defaults defaults, ReadOptions options) {
    private static final List<String> OWN = List.of("campaign", "method", "flight", "citation", "facility", "region");
    private static final List<String> FOR_ANY_FILE =
            List.of("timezone", "dateOrder", "decimalMark", "encoding", "sheet");

    /** An import is held in memory, several times over. This allows 100,000 estimates. */
    private static final Limits LIMITS = new Limits(
            Limits.DEFAULT.unpackedBytes(),
            Limits.DEFAULT.files(),
            Limits.DEFAULT.lineBytes(),
            Limits.DEFAULT.columns(),
            20_000_000);

    static ImportRequest of(Caller caller, Map<String, String> query) {
        Map<String, String> reading = new TreeMap<>(query);
        OWN.forEach(reading::remove);
        for (String name : reading.keySet()) {
            if (!FOR_ANY_FILE.contains(name) && !name.matches("source|bbox|(column|unit)\\..*")) {
                throw Problem.badParameter(
                        name,
                        "The parameter '" + name + "' is unknown. This route takes " + String.join(", ", OWN)
                                + ", source, bbox, " + String.join(", ", FOR_ANY_FILE)
                                + ", column.<canonical> and unit.<canonical>.");
            }
        }
        String campaign = label(query, "campaign");
        if (campaign == null) {
            throw Problem.badParameter(
                    "campaign",
                    "The query parameter 'campaign' is required. Name the campaign that the estimates come from.");
        }
        List<String> scopes = Stream.of("source", "facility", "region")
                .filter(query::containsKey)
                .toList();
        if (scopes.size() > 1) {
            throw Problem.badParameter(
                    scopes.get(1),
                    "'" + scopes.get(0) + "' and '" + scopes.get(1)
                            + "' both say what the estimates are of. Give one of them.");
        }
        return new ImportRequest(
                caller,
                campaign,
                new RateTable.Defaults(
                        label(query, "facility"),
                        label(query, "region"),
                        new Labels(label(query, "method"), label(query, "flight"), label(query, "citation"))),
                Reading.orRefuse(() -> ReadOptions.parse(reading)).withLimits(LIMITS));
    }

    String owner() {
        return caller.organisation();
    }

    /** All that was given beside the campaign, the method and the citation, in one spelling. */
    SortedMap<String, String> otherOptions() {
        SortedMap<String, String> all = new TreeMap<>(options.asMap());
        Optional.ofNullable(defaults.facility()).ifPresent(id -> all.put("facility", id));
        Optional.ofNullable(defaults.region()).ifPresent(id -> all.put("region", id));
        Optional.ofNullable(defaults.labels().flight()).ifPresent(flight -> all.put("flight", flight));
        return all;
    }

    void requireFitForPlumes() {
        for (String name : otherOptions().keySet()) {
            if (!FOR_ANY_FILE.contains(name) && !name.equals("bbox")) {
                throw Problem.badParameter(
                        name,
                        "The file is a list of plumes, whose places, columns and units its publisher defines. Leave '"
                                + name + "' out.");
            }
        }
    }

    void requireFitForTable() {
        if (options.bbox() != null) {
            throw Problem.badParameter("bbox", "'bbox' cuts a list of plumes, and this file is none. Leave it out.");
        }
    }

    private static @Nullable String label(Map<String, String> query, String name) {
        String text = query.get(name);
        return text == null
                ? null
                : Reading.label(name, text, name.equals("citation") ? Labels.LONGEST_CITATION : Labels.LONGEST_NAME);
    }
}
