package org.firedamp.inventory.region;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The regions, which every caller may see. */
@Component
public final class Regions {
    public static final String PARAMETER = "A region's id, such as `upper-silesia`.";

    // Short edges keep the geodesics of the geography type on the polygon's straight lines.
    private static final String SELECT = """
            select id, name, simulated, built_in, st_asbinary(area) as shape, st_asgeojson(area) as geometry,
                st_area(st_segmentize(area, 0.1)::geography) / 1e6 as area_km2
            from region
            """;

    private final JdbcClient sql;
    private final JsonMapper json;

    Regions(JdbcClient sql, JsonMapper json) {
        this.sql = sql;
        this.json = json;
    }

    /** Refuses with 404 if there is none. */
    public Region get(String id) {
        return find(id).orElseThrow(() -> Problem.notFound("region", id));
    }

    public Optional<Region> find(String id) {
        return sql.sql(SELECT + "where id = ?").param(id).query(this::region).optional();
    }

    Page<Region> list(Paging paging) {
        return paging.page(
                sql.sql(SELECT + "where id > ? order by id limit ?")
                        .params(paging.after(Function.identity()).orElse(""), paging.fetchSize())
                        .query(this::region)
                        .list(),
                Region::id);
    }

    void lockForWriting() {
        sql.sql("lock table region in share row exclusive mode").update();
    }

    void store(String id, String name, Area area, boolean simulated) {
        sql.sql("""
                insert into region (id, name, area, simulated) values (?, ?, st_geomfromtext(?, 4326), ?)
                on conflict (id) do update set name = excluded.name, area = excluded.area""").params(id, name, area.wkt(), simulated).update();
    }

    private Region region(ResultSet row, int number) throws SQLException {
        Area area;
        try {
            area = new Area((MultiPolygon) new WKBReader(Area.WGS84).read(row.getBytes("shape")));
        } catch (ParseException e) {
            throw new SQLException(e);
        }
        BoundingBox box = area.bounds();
        return new Region(
                row.getString("id"),
                row.getString("name"),
                row.getBoolean("simulated"),
                row.getBoolean("built_in"),
                List.of(box.west(), box.south(), box.east(), box.north()),
                row.getDouble("area_km2"),
                json.readTree(row.getString("geometry")),
                area);
    }
}
