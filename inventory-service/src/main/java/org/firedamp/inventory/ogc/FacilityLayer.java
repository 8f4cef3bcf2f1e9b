package org.firedamp.inventory.ogc;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.Whereabouts;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.inventory.report.LatestVerdicts;
import org.firedamp.inventory.report.RankedMine;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Linked facilities are one feature, so that a sum over the layer counts no mine twice. */
@Component
@Order(1)
class FacilityLayer implements Layer<FacilityLayer.Properties> {

    record Properties(
            String id,
            String name,
            boolean simulated,
            boolean coalMine,
            @Nullable String operator,
            @Nullable String status,

            @Schema(description = "Of its report: consistent, higher, lower or no-data.")
            String verdict,

            @Schema(description = "True where the verdict rests on snapshots against an annual figure.")
            boolean indicative,

            @Nullable Integer verdictYear,

            @Schema(description = "The verdict in a sentence.") @Nullable
            String headline,

            @Schema(description = Headline.YEAR) @Nullable Integer year,

            @Schema(description = Headline.EMISSION) @Nullable
            Double ktPerYear,

            @Nullable String inventory,

            @Schema(description = "reported, modelled or mixed.") @Nullable
            String basis,

            @Schema(description = "What the figure lacks or assumes.") @Nullable
            String notes,

            @Schema(description = "own-position, likely-position or centre-of-parts.") @Nullable
            String placedBy,

            @Schema(description = "Why its own position is not used.") @Nullable
            String positionDoubt) {}

    private final JdbcClient sql;
    private final AnnualFigures figures;
    private final Sites sites;
    private final Whereabouts whereabouts;
    private final LatestVerdicts verdicts;

    FacilityLayer(
            JdbcClient sql, AnnualFigures figures, Sites sites, Whereabouts whereabouts, LatestVerdicts verdicts) {
        this.sql = sql;
        this.figures = figures;
        this.sites = sites;
        this.whereabouts = whereabouts;
        this.verdicts = verdicts;
    }

    @Override
    public String id() {
        return "facilities";
    }

    @Override
    public String title() {
        return "Facilities";
    }

    @Override
    public String description() {
        return "Mines and other sites, with their latest annual methane figure and verdict. Some may be simulated.";
    }

    @Override
    public Class<Properties> properties() {
        return Properties.class;
    }

    @Override
    public List<Spot> spots(Caller caller) {
        return sql.sql("""
                        select mine_id as id, st_y(position) as lat, st_x(position) as lon, null as start, null as "end",
                            (mine_id not in (
                                select f.mine_id from annual_figure a join facility f on f.id = a.facility_id
                                union select m.mine_id from point_figure join mine_source m using (source_id)))::int as gaps
                        from mine_position""").query(Spot.class).list();
    }

    @Override
    public Map<String, Properties> describe(List<String> ids, Caller caller) {
        Map<String, List<AnnualFigure>> byMine = figures.ofMines(ids);
        Map<String, List<Estimate>> measured = whereabouts.atMines(ids, caller);
        return sql
                .sql("""
                        select f.id, f.name, f.simulated, is_coal_mine(f.id) as coal_mine, f.operator, f.status,
                            f.position_doubt, case when m.position is not null then m.placed_by end as placed_by,
                            f.id in (select mine_id from mine_source s
                                where exists (select from shaft_chunk where source_id = s.source_id)) as has_records
                        from facility f join mine_position m on m.mine_id = f.id where f.id = any (?)""")
                .param(ids.toArray(String[]::new))
                .query((row, number) -> propertiesOf(
                        row, byMine.getOrDefault(row.getString("id"), List.of()), verdictOn(row, measured, caller)))
                .list()
                .stream()
                .collect(Collectors.toMap(Properties::id, properties -> properties));
    }

    /** Most mines have neither estimates nor records, and need no report to tell that they have no verdict. */
    private Optional<RankedMine> verdictOn(ResultSet row, Map<String, List<Estimate>> measured, Caller caller)
            throws SQLException {
        String id = row.getString("id");
        return measured.containsKey(id) || row.getBoolean("has_records")
                ? verdicts.of(sites.mine(id), measured.getOrDefault(id, List.of()), caller)
                : Optional.empty();
    }

    private static Properties propertiesOf(ResultSet row, List<AnnualFigure> figures, Optional<RankedMine> judged)
            throws SQLException {
        Optional<AnnualFigure> shown = Headline.of(figures.stream());
        return new Properties(
                row.getString("id"),
                row.getString("name"),
                row.getBoolean("simulated"),
                row.getBoolean("coal_mine"),
                row.getString("operator"),
                row.getString("status"),
                judged.map(RankedMine::verdict).orElse(Verdict.NO_DATA).id(),
                judged.map(RankedMine::indicative).orElse(false),
                judged.map(RankedMine::year).orElse(null),
                judged.map(RankedMine::headline).orElse(null),
                shown.map(AnnualFigure::year).orElse(null),
                shown.map(AnnualFigure::ktPerYear).orElse(null),
                shown.map(figure -> figure.type().id()).orElse(null),
                shown.map(figure -> figure.basis().id()).orElse(null),
                shown.map(figure -> String.join(" ", figure.notes()))
                        .filter(notes -> !notes.isEmpty())
                        .orElse(null),
                row.getString("placed_by"),
                row.getString("position_doubt"));
    }
}
