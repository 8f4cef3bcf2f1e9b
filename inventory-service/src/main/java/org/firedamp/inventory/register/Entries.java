package org.firedamp.inventory.register;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.firedamp.inventory.facility.Places;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the stored figures. For each type, facility and year, the latest import that holds it, and is not withdrawn, counts. */
@Component
final class Entries {
    /** A source's figures follow it to another facility, unless that would mix the simulated with the real. */
    private static final String SELECT = """
            select held.*, is_coal_mine(held.mine_id) as coal_mine, st_y(sound.position) as mine_lat, st_x(sound.position) as mine_lon
            from (
                select i.type, i.name as inventory_name, i.sha256, i.excerpt, i.hourly is not null as hourly,
                    e.*, f.mine_id, f.name, f.position_doubt,
                    f.described_year is null as set_by_admin, st_y(e.position) as lat, st_x(e.position) as lon,
                    st_y(f.position) as recorded_lat, st_x(f.position) as recorded_lon,
                    st_y(f.likely_position) as likely_lat, st_x(f.likely_position) as likely_lon,
                    rank() over (partition by i.type, e.year, e.facility_id order by i.excerpt, i.sequence desc) as age
                from (
                    select inventory_id, year, facility_id, null as source_id, kg_per_year, modelled, sector, note, position,
                        array[line] as lines
                    from annual_figure
                    union all
                    select p.inventory_id, p.year, s.facility_id, s.id, p.kg_per_year, p.modelled, null, p.note,
                        coalesce(p.position, s.position), p.lines
                    from point_figure p join source given on given.id = p.source_id join source s on s.id = given.standing_id) e
                join inventory i on i.id = e.inventory_id and i.withdrawn_at is null
                join facility f on f.id = e.facility_id
                where %s) held
            left join lateral (
                select position from facility m
                where m.mine_id = held.mine_id and m.id <> held.facility_id and m.position is not null and m.position_doubt is null
                order by m.linked_to is not null, m.id limit 1) sound on true
            where age = 1 order by year, type, facility_id, source_id""";

    private final JdbcClient sql;

    Entries(JdbcClient sql) {
        this.sql = sql;
    }

    /** For any of the mines' ids. An excerpt gives way where a register's own file holds the mine in that year. */
    List<Entry> ofMines(Collection<String> facilities) {
        String[] records = sql.sql(
                        "select id from facility where mine_id in (select mine_id from facility where id = any(?))")
                .param(facilities.toArray(String[]::new))
                .query(String.class)
                .list()
                .toArray(String[]::new);
        List<Entry> all = where("e.facility_id = any(?) and f.simulated = i.simulated", (Object) records);
        Function<Entry, List<Object>> key = entry -> List.of(entry.mine(), entry.type(), entry.year());
        Set<List<Object>> whole =
                all.stream().filter(entry -> !entry.excerpt()).map(key).collect(Collectors.toSet());
        return all.stream()
                .filter(entry -> !entry.excerpt() || !whole.contains(key.apply(entry)))
                .toList();
    }

    /** A shaft that an import of hourly rates gives no figure for a year in which it gives others one. */
    record PartYear(
            String source,
            String name,
            String facility,
            String mine,
            boolean coalMine,
            @Nullable Double lat,
            @Nullable Double lon) {}

    /** For the imports and the year of these entries. */
    List<PartYear> partYears(List<Entry> held) {
        List<Entry> ofRates = held.stream().filter(Entry::hourly).toList();
        if (ofRates.isEmpty()) {
            return List.of();
        }
        return sql.sql("""
                select distinct s.id as source, s.name, s.facility_id as facility, f.mine_id as mine,
                    is_coal_mine(f.mine_id) as coal_mine, st_y(s.position) as lat, st_x(s.position) as lon
                from source given join source s on s.id = given.standing_id join facility f on f.id = s.facility_id
                where s.id <> all(:held) and exists (
                    select from hourly_figure h where h.source_id = given.id and h.inventory_id = any(:imports::uuid[])
                        and h.end_millis > extract(epoch from make_date(:year, 1, 1))::bigint * 1000
                        and h.start_millis < extract(epoch from make_date(:year + 1, 1, 1))::bigint * 1000)
                order by 1""")
                .param(
                        "held",
                        held.stream()
                                .map(Entry::source)
                                .filter(Objects::nonNull)
                                .toArray(String[]::new))
                .param(
                        "imports",
                        ofRates.stream()
                                .map(entry -> entry.inventory().toString())
                                .distinct()
                                .toArray(String[]::new))
                .param("year", ofRates.get(0).year())
                .query(PartYear.class)
                .list();
    }

    /** A record with a figure, which a proposal would add to a mine. */
    record Proposed(String mine, String type, int year, String facility) {}

    List<Proposed> proposedFor(Collection<String> mines) {
        return sql.sql("""
                select distinct own.mine_id as mine, i.type, e.year, other.id as facility
                from (select first_id, second_id from facility_link where status = 'PROPOSED'
                    union all select second_id, first_id from facility_link where status = 'PROPOSED') l
                join facility own on own.id = l.first_id
                join facility other on other.id = l.second_id and other.mine_id <> own.mine_id
                join lateral (
                    select inventory_id, year from annual_figure where facility_id = other.id
                    union select p.inventory_id, p.year from point_figure p join source s on s.id = p.source_id
                    where s.facility_id = other.id and s.same_as is null) e on true
                join inventory i on i.id = e.inventory_id and not i.excerpt and i.withdrawn_at is null
                where own.mine_id = any(?) order by 4""")
                .param(mines.toArray(String[]::new))
                .query(Proposed.class)
                .list();
    }

    List<Entry> ofYear(int year, boolean simulated) {
        return where("e.year = ? and i.simulated = ? and not i.excerpt and f.simulated = i.simulated", year, simulated);
    }

    List<Entry> ofImport(UUID inventory, int year) {
        return where("i.id = ? and e.year = ?", inventory, year);
    }

    private List<Entry> where(String condition, Object... values) {
        return sql.sql(SELECT.formatted(condition))
                .params(values)
                .query((row, number) -> entry(row))
                .list();
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                InventoryType.withId(row.getString("type")).orElseThrow(),
                row.getObject("inventory_id", UUID.class),
                row.getString("inventory_name"),
                row.getString("sha256"),
                row.getBoolean("excerpt"),
                row.getBoolean("hourly"),
                row.getInt("year"),
                row.getString("mine_id"),
                row.getString("facility_id"),
                row.getString("name"),
                row.getString("source_id"),
                row.getDouble("kg_per_year"),
                row.getBoolean("modelled"),
                row.getString("sector"),
                row.getString("note"),
                List.of((Long[]) row.getArray("lines").getArray()),
                row.getBoolean("coal_mine"),
                Places.in(row, ""),
                Places.in(row, "recorded_"),
                row.getBoolean("set_by_admin"),
                row.getString("position_doubt"),
                Places.in(row, "likely_"),
                Places.in(row, "mine_"));
    }
}
