package org.firedamp.inventory.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * One facility's record, as far as it bears on its identity.
 *
 * @param origin the register that made it, or {@link #ADMIN}
 * @param mayBeMine whether the record itself is of underground mining, or is an admin's and does not deny it
 * @param shafts the positions of its own sources
 */
record Site(
        String id,
        String name,
        List<String> aliases,
        String origin,
        boolean mayBeMine,
        boolean listedAsMine,
        boolean operating,
        @Nullable Position position,
        boolean setByAdmin,
        RegisteredFacilities.Address address,
        List<Position> shafts) {

    static final String ADMIN = "admin";

    static List<Site> realOnes(JdbcClient sql) {
        Map<String, List<Position>> shafts = new HashMap<>();
        sql.sql(
                        "select facility_id, st_y(position) as lat, st_x(position) as lon from source where position is not null order by id")
                .query(row -> {
                    shafts.computeIfAbsent(row.getString(1), id -> new ArrayList<>())
                            .add(new Position(row.getDouble(2), row.getDouble(3)));
                });
        return sql.sql("""
                select id, name, aliases, origin, status, country, town, postcode, described_year is null as set_by_admin,
                    st_y(position) as lat, st_x(position) as lon, listed_as_coal_mine,
                    coalesce(coal_mine, listed_as_coal_mine or origin is null or points_mine is not null or exists (
                        select from source where facility_id = f.id and type <> 'OTHER')
                        or exists (select from annual_figure where facility_id = f.id and sector = '3(a)')) as may_be_mine
                from facility f where not simulated order by id""")
                .query((row, number) -> new Site(
                        row.getString("id"),
                        row.getString("name"),
                        List.of((String[]) row.getArray("aliases").getArray()),
                        Objects.requireNonNullElse(row.getString("origin"), ADMIN),
                        row.getBoolean("may_be_mine"),
                        row.getBoolean("listed_as_coal_mine"),
                        "operating".equals(row.getString("status")),
                        Places.in(row, ""),
                        row.getBoolean("set_by_admin"),
                        new RegisteredFacilities.Address(
                                row.getString("country"), row.getString("town"), row.getString("postcode")),
                        shafts.getOrDefault(row.getString("id"), List.of())))
                .list();
    }
}
