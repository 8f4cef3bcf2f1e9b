package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The rates in time of point inventories. */
@Component
public final class HourlyFigures {
    /**
     * @param rateKgPerHour the mean over the time that has rates
     * @param coverage that time's share of the window
     * @param stepS the longest of the intervals that the mean rests on
     */
    public record Mean(
            double rateKgPerHour, double coverage, double stepS, UUID inventory, String inventoryName, String sha256) {}

    /** One import's sum for a month. */
    @Schema(name = "HourlyImportTotal")
    record MonthTotal(
            UUID inventory,
            int year,
            int month,

            @Schema(description = "The sum of the shafts' mean rates in the month, over the hours of that year.")
            double ktPerYear,

            double rateKgPerHour,
            boolean simulated,

            @Schema(description = "The shafts that have rates in the month.")
            int sources,

            @Schema(description = "The import's shafts in the area that have none, and are not in the sum.")
            List<String> sourcesWithoutRates,

            @Schema(description = "The share of the month that has rates, for the shaft with the least.")
            double coverage)
            implements InventoryTotal {}

    private record OfSource(
            String id, @Nullable Double kgPerHour, @Nullable Double millis) {}

    private static final String OVERLAP = "(least(h.end_millis, :to) - greatest(h.start_millis, :from))::float8";

    private final JdbcClient sql;

    HourlyFigures(JdbcClient sql) {
        this.sql = sql;
    }

    /** From the latest import of the type that has a rate in the window, or at that instant if the window has no length. */
    public Optional<Mean> meanOver(InventoryType type, String source, Instant start, Instant end) {
        long from = start.toEpochMilli();
        return sql.sql("""
                select sum(h.kg_per_hour * %1$s) / sum(%1$s) as rate_kg_per_hour, sum(%1$s) / (:to - :from) as coverage,
                    max(h.end_millis - h.start_millis) / 1000.0 as step_s, i.id as inventory, i.name as inventory_name, i.sha256
                from source s join source standing on standing.id = s.standing_id join facility f on f.id = standing.facility_id
                join inventory i on i.type = :type and i.simulated = f.simulated and i.hourly is not null and i.withdrawn_at is null
                join hourly_figure h on h.source_id = s.id and h.inventory_id = i.id
                where s.standing_id = :source and h.end_millis > :from and h.start_millis < :to
                group by i.id order by i.sequence desc limit 1""".formatted(OVERLAP))
                .params(Map.of(
                        "type",
                        type.id(),
                        "source",
                        source,
                        "from",
                        from,
                        "to",
                        Math.max(from + 1, end.toEpochMilli())))
                .query(Mean.class)
                .optional();
    }

    /** The total of an import of hourly rates for the month that the query names. */
    public InventoryTotal total(Inventory inventory, HourlyReport held, InventoryKind.TotalQuery query) {
        if (query.sector() != null) {
            throw Problem.badParameter("sector", "This inventory names no sectors: leave 'sector' out.");
        }
        int firstYear = held.start().atOffset(ZoneOffset.UTC).getYear();
        int lastYear = held.end().minusMillis(1).atOffset(ZoneOffset.UTC).getYear();
        int year = Objects.requireNonNullElse(query.year(), firstYear);
        String span = "This import has rates from " + held.start() + " to " + held.end() + ".";
        if (year < firstYear || year > lastYear || (query.year() == null && firstYear != lastYear)) {
            throw Problem.badParameter("year", span + " Give as 'year' one in that time.");
        }
        YearMonth month = YearMonth.of(year, Objects.requireNonNull(query.month()));
        long from = startMillis(month);
        long to = startMillis(month.plusMonths(1));
        List<OfSource> all = sql.sql("""
                select s.standing_id as id, sum(h.kg_per_hour * %1$s) filter (where %1$s > 0) / sum(%1$s) filter (where %1$s > 0) as kg_per_hour,
                    sum(%1$s) filter (where %1$s > 0) as millis
                from hourly_figure h join source s on s.id = h.source_id
                where h.inventory_id = :id and h.source_id in (
                    select id from source where :area::text is null or st_intersects(position, st_geomfromtext(:area, 4326)))
                group by 1 order by 1""".formatted(OVERLAP))
                .params(Map.of("id", inventory.id(), "from", from, "to", to))
                .param("area", query.area() == null ? null : query.area().wkt())
                .query(OfSource.class)
                .list();
        double[] rates = all.stream()
                .map(OfSource::kgPerHour)
                .filter(Objects::nonNull)
                .mapToDouble(rate -> rate)
                .toArray();
        if (rates.length == 0) {
            throw Problem.badParameter(
                    "month", span + " It has none for " + month + (query.area() == null ? "." : " in that area."));
        }
        double kgPerHour = Arrays.stream(rates).sum();
        return new MonthTotal(
                inventory.id(),
                year,
                month.getMonthValue(),
                kgPerHour * month.lengthOfYear() * 24 / AnnualFigure.KG_PER_KT,
                kgPerHour,
                inventory.simulated(),
                rates.length,
                all.stream()
                        .filter(one -> one.kgPerHour() == null)
                        .map(OfSource::id)
                        .toList(),
                all.stream()
                        .map(OfSource::millis)
                        .filter(Objects::nonNull)
                        .mapToDouble(millis -> millis / (to - from))
                        .min()
                        .orElseThrow());
    }

    private static long startMillis(YearMonth month) {
        return month.atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC).toEpochMilli();
    }
}
