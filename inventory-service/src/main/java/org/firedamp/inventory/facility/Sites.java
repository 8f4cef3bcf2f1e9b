package org.firedamp.inventory.facility;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.firedamp.inventory.region.Area;
import org.firedamp.science.geodesy.Position;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Looks up facilities and sources, which every caller may see. Linked facilities read as one mine, their principal. */
@Component
public class Sites {
    private static final String FACILITIES = """
            select f.id, f.name, f.simulated, f.ventilation_shafts, f.origin, f.status, f.town, f.linked_to,
                f.position_doubt, f.operator, st_y(f.position) as lat, st_x(f.position) as lon,
                st_y(f.likely_position) as likely_lat, st_x(f.likely_position) as likely_lon,
                is_coal_mine(f.mine_id) as coal_mine,
                linked.ids as linked,
                array(select register || ' ' || identifier from facility_identifier where facility_id = any(linked.ids || f.id)
                    union select register || ' ' || identifier from facility_reference
                    where facility_id = any(linked.ids || f.id) and register <> '') as identifiers
            from facility f cross join lateral (
                select coalesce(array_agg(m.id order by m.id), '{}') as ids from facility m
                where m.mine_id = f.id and m.id <> f.id) linked""";

    private static final String SOURCES = """
            select s.*, st_y(s.position) as lat, st_x(s.position) as lon, f.mine_id, f.simulated,
                coalesce(f.operator, mine.operator) as operator,
                array(select o.id from source o where o.standing_id = s.id and o.id <> s.id order by 1) as stands_for
            from source s join facility f on f.id = s.facility_id join facility mine on mine.id = f.mine_id""";

    /** A mine lies where its sources do, and where the best evidence puts its principal, or else any of its records. */
    static final String MINE_IN_AREA = """
            f.mine_id in (
                select m.mine_id from facility m join facility principal on principal.id = m.mine_id
                where (m.id = principal.id or principal.position is null)
                    and st_intersects(coalesce(m.likely_position, m.position), st_geomfromtext(:area, 4326))
                union select o.mine_id from mine_source o join source s on s.id = o.source_id
                where st_intersects(s.position, st_geomfromtext(:area, 4326)))""";

    /** A source without a position lies where its mine does. */
    static final String SOURCE_IN_AREA = """
            st_intersects(coalesce(s.position, mine.likely_position, mine.position, f.likely_position, f.position),
                st_geomfromtext(:area, 4326))""";

    private final JdbcClient sql;

    Sites(JdbcClient sql) {
        this.sql = sql;
    }

    /** The record with this very id, linked or not. Refuses with 404 if there is none. */
    public Facility facility(String id) {
        return findFacility(id).orElseThrow(() -> Problem.notFound("facility", id));
    }

    /** The principal facility for any of a mine's ids. Refuses with 404 if there is none. */
    public Facility mine(String id) {
        Facility facility = facility(id);
        return facility.linkedTo() == null ? facility : facility(facility.linkedTo());
    }

    /** The source that stands for this id, which may have another. Refuses with 404 if there is none. */
    public Source source(String id) {
        return findSource(id).orElseThrow(() -> Problem.notFound("source", id));
    }

    /** The sources of all the mine's facilities, active or not, by id. */
    public List<Source> sourcesOf(String facility) {
        return sources(ofMine(facility), "s.id");
    }

    /** All principal facilities, with a position or not, by id. */
    public List<Facility> mines(boolean simulated) {
        return facilities(principals(simulated), "f.id");
    }

    public List<Facility> minesOperatedBy(String operator, boolean simulated) {
        return facilities(principals(simulated).and("f.operator = :operator", "operator", operator), "f.id");
    }

    /** Principal facilities of any activity, by id. One whose position is in doubt is where it likely lies. */
    public List<Facility> minesIn(Area area, boolean simulated) {
        return facilities(principals(simulated).and(MINE_IN_AREA, "area", area.wkt()), "f.id");
    }

    /** By id. A source without a position lies where its mine does. */
    public List<Source> sourcesIn(Area area, boolean simulated) {
        return sources(
                new Conditions()
                        .and("f.simulated = :simulated", "simulated", simulated)
                        .and(SOURCE_IN_AREA, "area", area.wkt()),
                "s.id");
    }

    /** Writers of facilities, sources and links take turns until their transactions end. Readers do not wait. */
    public void lockForWriting() {
        sql.sql("lock table facility, source in share row exclusive mode").update();
    }

    Optional<Facility> findFacility(String id) {
        return Slug.isValid(id)
                ? facilities(new Conditions().and("f.id = :id", "id", id), "f.id").stream()
                        .findFirst()
                : Optional.empty();
    }

    Optional<Source> findSource(String id) {
        return Slug.isValid(id)
                ? sources(
                                new Conditions()
                                        .and("s.id = (select standing_id from source where id = :id)", "id", id),
                                "s.id")
                        .stream()
                        .findFirst()
                : Optional.empty();
    }

    Page<Facility> facilities(Conditions filter, Paging paging) {
        filter.and("f.id > :after", "after", paging.after(Function.identity()).orElse(null));
        return paging.page(facilities(filter, "f.id limit " + paging.fetchSize()), Facility::id);
    }

    Page<Source> sources(Conditions filter, Paging paging) {
        filter.and("s.id > :after", "after", paging.after(Function.identity()).orElse(null));
        return paging.page(sources(filter, "s.id limit " + paging.fetchSize()), Source::id);
    }

    /** A simulated source has no plume in real air, nor a real one in simulated air. */
    List<Source> around(Source centre, double radiusM) {
        return centre.lat() == null || centre.lon() == null
                ? List.of()
                : sources(
                        near(centre.lat(), centre.lon(), radiusM, centre.simulated())
                                .and("s.id <> :id", "id", centre.id()),
                        "s.id");
    }

    static Conditions ofMine(@Nullable String facility) {
        return new Conditions().and("f.mine_id = (select mine_id from facility where id = :mine)", "mine", facility);
    }

    private static Conditions principals(boolean simulated) {
        return new Conditions().and("f.linked_to is null").and("f.simulated = :simulated", "simulated", simulated);
    }

    private static Conditions near(double lat, double lon, double radiusM, boolean simulated) {
        return new Conditions()
                .and("f.simulated = :simulated", "simulated", simulated)
                .and(
                        "st_dwithin(s.position::geography, st_makepoint(:lon, :lat)::geography, :radius)",
                        "radius",
                        radiusM)
                .with("lat", lat)
                .with("lon", lon);
    }

    private List<Facility> facilities(Conditions filter, String order) {
        return filter.select(sql, FACILITIES, order)
                .query((row, number) -> facility(row))
                .list();
    }

    private List<Source> sources(Conditions filter, String order) {
        return filter.and("s.same_as is null")
                .select(sql, SOURCES, order)
                .query((row, number) -> source(row))
                .list();
    }

    private static Facility facility(ResultSet row) throws SQLException {
        return new Facility(
                row.getString("id"),
                row.getString("name"),
                row.getObject("lat", Double.class),
                row.getObject("lon", Double.class),
                row.getString("operator"),
                row.getBoolean("simulated"),
                texts(row, "identifiers").stream()
                        .sorted()
                        .map(both -> both.split(" ", 2))
                        .map(both -> new Facility.Identifier(both[0], both[1]))
                        .toList(),
                row.getBoolean("coal_mine"),
                row.getObject("ventilation_shafts", Integer.class),
                row.getString("origin"),
                row.getString("status"),
                row.getString("town"),
                row.getString("linked_to"),
                texts(row, "linked"),
                doubt(row));
    }

    private static Facility.@Nullable PositionDoubt doubt(ResultSet row) throws SQLException {
        String reason = row.getString("position_doubt");
        Position stated = Places.in(row, "");
        Position likely = Places.in(row, "likely_");
        return reason == null || stated == null || likely == null
                ? null
                : new Facility.PositionDoubt(
                        reason, likely.lat(), likely.lon(), Math.round(stated.distanceM(likely) / 1000));
    }

    private static Source source(ResultSet row) throws SQLException {
        return new Source(
                row.getString("id"),
                row.getString("name"),
                row.getString("mine_id"),
                SourceType.valueOf(row.getString("type")),
                row.getObject("lat", Double.class),
                row.getObject("lon", Double.class),
                row.getString("operator"),
                row.getBoolean("simulated"),
                row.getDouble("leak_percent"),
                row.getDouble("ch4_error_percentage_points"),
                row.getDouble("airflow_error_m3_per_min"),
                row.getObject("active_from", LocalDate.class),
                row.getObject("active_to", LocalDate.class),
                row.getString("facility_id"),
                row.getString("origin"),
                texts(row, "stands_for"));
    }

    private static List<String> texts(ResultSet row, String column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }
}
