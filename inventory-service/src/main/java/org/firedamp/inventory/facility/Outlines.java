package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The boundaries of mines, as the latest import that has one gives them. */
@Component
public final class Outlines {
    @Schema(name = "MineOutline", description = "A GeoJSON Feature, whose id is the principal facility's.")
    record Feature(
            String type,
            String id,

            @Schema(description = "A GeoJSON MultiPolygon.", implementation = Object.class)
            JsonNode geometry,

            Properties properties) {}

    @Schema(name = "MineOutlineProperties")
    record Properties(
            String name,
            double areaKm2,

            @Schema(description = "The imports that it comes from.")
            List<UUID> inventories) {}

    private static final String SELECT = """
            select mine.id, mine.name, st_asgeojson(st_multi(st_forcepolygonccw(st_union(f.outline)))) as geometry,
                st_area(st_union(f.outline)::geography) / 1e6 as area_km2, array_agg(distinct f.outline_inventory) as inventories
            from facility f join facility mine on mine.id = f.mine_id
            where f.outline is not null and mine.id > :after and mine.id = coalesce(:mine, mine.id)
                and not exists (select from inventory where id = f.outline_inventory and withdrawn_at is not null)
            group by mine.id
            having :box::text is null or bool_or(st_intersects(f.outline, st_geomfromtext(:box, 4326)))
            order by mine.id limit :most""";

    private final JdbcClient sql;
    private final JsonMapper json;

    Outlines(JdbcClient sql, JsonMapper json) {
        this.sql = sql;
        this.json = json;
    }

    /** Belongs in the transaction of the import. The shape is a valid polygon, or several, with x as the longitude. */
    public void store(String facility, Geometry shape, UUID inventory) {
        sql.sql("update facility set outline = st_multi(st_geomfromtext(?, 4326)), outline_inventory = ? where id = ?")
                .params(shape.toText(), inventory, facility)
                .update();
    }

    List<Feature> find(@Nullable String mine, @Nullable String boxWkt, String after, int most) {
        return sql.sql(SELECT)
                .param("mine", mine)
                .param("box", boxWkt)
                .param("after", after)
                .param("most", most)
                .query((row, number) -> new Feature(
                        "Feature",
                        row.getString("id"),
                        json.readTree(row.getString("geometry")),
                        new Properties(row.getString("name"), row.getDouble("area_km2"), List.of((UUID[])
                                row.getArray("inventories").getArray()))))
                .list();
    }
}
