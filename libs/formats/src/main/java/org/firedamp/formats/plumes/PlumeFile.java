package org.firedamp.formats.plumes;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.Unpacked;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.rates.RateRows;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.jspecify.annotations.Nullable;

/**
 * A publisher's list of plumes, as a table or as GeoJSON. It has at least one with a rate.
 *
 * @param withoutRate the ids of the plumes that it lists without one
 */
public record PlumeFile(Publisher publisher, List<Plume> plumes, Set<String> withoutRate, Findings findings) {

    /** Empty for a table of rates, which is also what a file is whose sender names the column of its rates. */
    public static Optional<PlumeFile> read(Path file, ReadOptions options) {
        if (options.header(Field.RATE_KG_H) != null) {
            return Optional.empty();
        }
        try (Unpacked unpacked = Unpacked.of(file, options.limits())) {
            if (unpacked.files().size() == 1) {
                return read(unpacked.files().get(0), options);
            }
            // IMEO packs its plumes with its sources and a document that defines their columns.
            List<Content> lists =
                    unpacked.files().stream().filter(PlumeFile::namesPlumes).toList();
            return lists.size() == 1 ? read(lists.get(0), options) : Optional.empty();
        }
    }

    private static boolean namesPlumes(Content content) {
        Head head = Head.of(content);
        return Stream.of(Publisher.values())
                .map(Publisher::columns)
                .anyMatch(columns -> head.hasLineWith(columns.id(), columns.rate()));
    }

    private static Optional<PlumeFile> read(Content content, ReadOptions options) {
        Findings findings = new Findings();
        ZoneId given = options.timezone();
        if (given != null && !given.normalized().equals(ZoneOffset.UTC)) {
            findings.warn("The publisher gives its times in UTC, so timezone=" + given + " was not used.");
        }
        return GeoJsonFeatures.isJson(content)
                ? Optional.of(fromFeatures(content, options, findings))
                : fromTable(content, options, findings);
    }

    private static Optional<PlumeFile> fromTable(Content content, ReadOptions options, Findings findings) {
        Map<String, String> inUtc = new HashMap<>(options.asMap());
        inUtc.put("timezone", "UTC");
        try (Table table = Table.open(
                content,
                ReadOptions.parse(inUtc).withLimits(options.limits()),
                orPlumes(RateRows.header(options)),
                findings)) {
            return Publisher.withColumns(table.header()::has).map(publisher -> {
                PlumeRow row = new PlumeRow.InTable(table);
                PlumeCollector plumes = new PlumeCollector(publisher, options, findings);
                plumes.requireColumns(row, true);
                while (table.next()) {
                    plumes.add(row);
                }
                return plumes.finish();
            });
        }
    }

    private static PlumeFile fromFeatures(Content content, ReadOptions options, Findings findings) {
        AtomicReference<@Nullable PlumeCollector> collector = new AtomicReference<>();
        GeoJsonFeatures.forEach(content, options, feature -> {
            PlumeCollector plumes = collector.get();
            if (plumes == null) {
                Publisher publisher = Stream.of(Publisher.values())
                        .filter(known -> feature.has(known.columns().id()))
                        .findFirst()
                        .orElseThrow(PlumeFile::noPlumes);
                plumes = new PlumeCollector(publisher, options, findings);
                plumes.requireColumns(feature, false);
                collector.set(plumes);
            }
            plumes.add(feature);
        });
        return Optional.ofNullable(collector.get())
                .orElseThrow(PlumeFile::noPlumes)
                .finish();
    }

    private static UnusableContentException noPlumes() {
        return new UnusableContentException(
                "The JSON is no FeatureCollection of plumes with the properties id_plume (UNEP IMEO)"
                        + " or plume_id (Carbon Mapper). Send such a list of plumes, or a table of estimates.");
    }

    private static HeaderRule orPlumes(HeaderRule rates) {
        return new HeaderRule() {
            @Override
            public boolean accepts(Header candidate) {
                return Publisher.withColumns(candidate::has).isPresent() || rates.accepts(candidate);
            }

            @Override
            public UnusableContentException refusal(Header likeliest) {
                return rates.refusal(likeliest);
            }
        };
    }
}
