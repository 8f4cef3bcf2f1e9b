package org.firedamp.inventory.ogc;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A source shows only a figure of its own: a share of its mine's would look like a report. Its time is its use. */
@Component
@Order(2)
class SourceLayer implements Layer<SourceLayer.Properties> {

    record Properties(
            String id,
            String name,
            boolean simulated,

            @Schema(description = "ventilation-shaft, drainage-station or other.")
            String type,

            String facility,
            String facilityName,
            @Nullable LocalDate activeFrom,
            @Nullable LocalDate activeTo,
            @Schema(description = Headline.YEAR) @Nullable Integer year,

            @Schema(description = Headline.EMISSION) @Nullable
            Double ktPerYear,

            @Nullable String inventory) {}

    private final JdbcClient sql;
    private final AnnualFigures figures;

    SourceLayer(JdbcClient sql, AnnualFigures figures) {
        this.sql = sql;
        this.figures = figures;
    }

    @Override
    public String id() {
        return "sources";
    }

    @Override
    public String title() {
        return "Sources";
    }

    @Override
    public String description() {
        return "Ventilation shafts, drainage stations and other outlets. Some may be simulated.";
    }

    @Override
    public Class<Properties> properties() {
        return Properties.class;
    }

    @Override
    public List<Spot> spots(Caller caller) {
        return sql.sql("""
                        select id, st_y(position) as lat, st_x(position) as lon, active_from, active_to,
                            id in (select g.standing_id from point_figure p join source g on g.id = p.source_id) as has_figure
                        from source where same_as is null""").query((row, number) -> spotOf(row)).list();
    }

    @Override
    public Map<String, Properties> describe(List<String> ids, Caller caller) {
        String[] wanted = ids.toArray(String[]::new);
        Map<String, List<AnnualFigure>> byMine =
                figures.ofMines(sql.sql("select distinct mine_id from mine_source where source_id = any (?)")
                        .param(wanted)
                        .query((row, number) -> row.getString(1))
                        .list());
        return sql
                .sql("""
                        select s.*, mine.id as mine_id, mine.name as mine_name, f.simulated
                        from source s join facility f on f.id = s.facility_id join facility mine on mine.id = f.mine_id
                        where s.id = any (?)""")
                .param(wanted)
                .query((row, number) -> propertiesOf(row, byMine.getOrDefault(row.getString("mine_id"), List.of())))
                .list()
                .stream()
                .collect(Collectors.toMap(Properties::id, properties -> properties));
    }

    private static Spot spotOf(ResultSet row) throws SQLException {
        LocalDate from = row.getObject("active_from", LocalDate.class);
        LocalDate to = row.getObject("active_to", LocalDate.class);
        return new Spot(
                row.getString("id"),
                row.getObject("lat", Double.class),
                row.getObject("lon", Double.class),
                from == null ? null : Span.ofDay(from).first(),
                to == null ? null : Span.ofDay(to).last(),
                row.getBoolean("has_figure") ? 0 : 1);
    }

    private static Properties propertiesOf(ResultSet row, List<AnnualFigure> ofMine) throws SQLException {
        String id = row.getString("id");
        Optional<AnnualFigure> shown = Headline.of(ofMine.stream()
                .map(figure -> figure.summing(figure.sources().stream()
                        .filter(part -> part.source().equals(id))
                        .toList()))
                .filter(figure -> !figure.sources().isEmpty()));
        return new Properties(
                id,
                row.getString("name"),
                row.getBoolean("simulated"),
                SourceType.valueOf(row.getString("type")).id(),
                row.getString("mine_id"),
                row.getString("mine_name"),
                row.getObject("active_from", LocalDate.class),
                row.getObject("active_to", LocalDate.class),
                shown.map(AnnualFigure::year).orElse(null),
                shown.map(AnnualFigure::ktPerYear).orElse(null),
                shown.map(figure -> figure.type().id()).orElse(null));
    }
}
