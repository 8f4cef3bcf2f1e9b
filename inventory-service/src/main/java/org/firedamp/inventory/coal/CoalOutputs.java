package org.firedamp.inventory.coal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.inventory.facility.Sites;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The coal that mines produce, as registers give it and as regulators declare it. */
@Component
public final class CoalOutputs {
    /** Regulation (EU) 2024/1787, Art. 2(57): at least half, over the last three years. */
    private static final int COKING_PERCENT = 50;

    private static final int COKING_YEARS = 3;

    private static final Pattern METALLURGICAL = Pattern.compile("(?i)\\b(met|metallurgical|coking)\\b");
    private static final Pattern THERMAL = Pattern.compile("(?i)\\b(thermal|lignite)\\b");

    /** What a register or a regulator says about one facility. */
    public record Stated(
            String facility,
            @Nullable Integer year,
            CoalOutput.Basis basis,
            double kt,
            @Nullable Double cokingPercent,
            @Nullable String kindOfCoal) {}

    private record Row(
            String facilityId,
            @Nullable Integer year,
            CoalOutput.Basis basis,
            double kt,
            @Nullable Double cokingPercent,
            @Nullable String kindOfCoal,
            @Nullable UUID inventoryId,
            String origin) {}

    private final JdbcClient sql;
    private final JdbcTemplate batches;
    private final Sites sites;

    CoalOutputs(JdbcClient sql, JdbcTemplate batches, Sites sites) {
        this.sql = sql;
        this.batches = batches;
        this.sites = sites;
    }

    /** For any of a mine's ids. A declared output wins over the tracker's. */
    public CoalYear of(String facility, int year) {
        String mine = sites.mine(facility).id();
        List<CoalOutput> all = all(mine);
        CoalOutput output = outputOf(year, all).orElse(null);
        List<CoalOutput> others =
                all.stream().filter(other -> !other.equals(output)).toList();
        List<CoalOutput> shares = IntStream.rangeClosed(year - COKING_YEARS + 1, year)
                .mapToObj(one -> outputOf(
                        one,
                        all.stream().filter(any -> any.cokingPercent() != null).toList()))
                .flatMap(Optional::stream)
                .filter(one -> one.ktCoal() > 0)
                .toList();
        if (!shares.isEmpty()) {
            double percent = shares.stream()
                            .mapToDouble(one -> one.ktCoal() * Objects.requireNonNull(one.cokingPercent()))
                            .sum()
                    / shares.stream().mapToDouble(CoalOutput::ktCoal).sum();
            return new CoalYear(
                    mine,
                    year,
                    output,
                    percent >= COKING_PERCENT,
                    String.format(
                            Locale.ROOT,
                            "Coking coal is %.1f %% of the output of %s%s.",
                            percent,
                            shares.stream()
                                    .map(one -> String.valueOf(one.year()))
                                    .collect(Collectors.joining(", ")),
                            shares.size() < COKING_YEARS ? "; the definition asks for three years" : ""),
                    others);
        }
        for (CoalOutput one : all) {
            String kind = Objects.requireNonNullElse(one.kindOfCoal(), "");
            boolean coking = METALLURGICAL.matcher(kind).find();
            if (coking != THERMAL.matcher(kind).find()) {
                return new CoalYear(
                        mine,
                        year,
                        output,
                        coking,
                        "No share is known for these years. " + one.origin() + " calls the coal '" + kind + "'.",
                        others);
            }
        }
        return new CoalYear(
                mine, year, output, null, "Neither the share of coking coal nor a clear grade is known.", others);
    }

    /** Belongs in the transaction of the import. */
    public void store(UUID inventory, List<Stated> outputs) {
        batches.batchUpdate(
                "insert into coal_output (inventory_id, facility_id, year, basis, kt, coking_percent, kind_of_coal) values (?, ?, ?, ?, ?, ?, ?)",
                outputs.stream()
                        .map(one -> new Object[] {
                            inventory,
                            one.facility(),
                            one.year(),
                            one.basis().name(),
                            one.kt(),
                            one.cokingPercent(),
                            one.kindOfCoal()
                        })
                        .toList());
    }

    /** The most trusted first, and of those the latest. Linked records of one origin add up. */
    List<CoalOutput> all(String mine) {
        List<Row> rows = sql.sql("""
                select distinct on (c.basis, c.year, c.facility_id) c.*, coalesce(i.name, c.citation, 'A declaration') as origin
                from coal_output c join facility f on f.id = c.facility_id left join inventory i on i.id = c.inventory_id
                where f.mine_id = ? and i.withdrawn_at is null
                order by c.basis, c.year desc, c.facility_id, i.sequence desc""").param(mine).query(Row.class).list();
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        rows.forEach(row -> groups.computeIfAbsent(row.basis() + " " + row.year(), key -> new ArrayList<>())
                .add(row));
        return groups.values().stream()
                .map(parts -> sum(parts, rows))
                .sorted(Comparator.comparing(CoalOutput::basis))
                .toList();
    }

    private static Optional<CoalOutput> outputOf(int year, List<CoalOutput> all) {
        return all.stream()
                .filter(one -> one.year() != null && one.year() == year)
                .filter(one -> one.basis() == CoalOutput.Basis.DECLARED
                        || (one.basis() == CoalOutput.Basis.REPORTED
                                && one.partsMissing().isEmpty()))
                .findFirst();
    }

    private static CoalOutput sum(List<Row> parts, List<Row> all) {
        Row first = parts.get(0);
        double kt = parts.stream().mapToDouble(Row::kt).sum();
        List<String> facilities = parts.stream().map(Row::facilityId).toList();
        Double percent = parts.size() == 1 ? first.cokingPercent() : null;
        if (parts.size() > 1 && kt > 0 && parts.stream().allMatch(part -> part.cokingPercent() != null)) {
            percent = parts.stream()
                            .mapToDouble(part -> part.kt() * Objects.requireNonNull(part.cokingPercent()))
                            .sum()
                    / kt;
        }
        String kinds = parts.stream()
                .map(Row::kindOfCoal)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
        return new CoalOutput(
                first.year(),
                kt,
                first.basis(),
                percent,
                kinds.isEmpty() ? null : kinds,
                parts.stream().map(Row::origin).distinct().collect(Collectors.joining("; ")),
                parts.stream()
                        .map(Row::inventoryId)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                facilities,
                all.stream()
                        .filter(row -> row.basis() == first.basis())
                        .map(Row::facilityId)
                        .distinct()
                        .filter(other -> !facilities.contains(other))
                        .toList());
    }
}
