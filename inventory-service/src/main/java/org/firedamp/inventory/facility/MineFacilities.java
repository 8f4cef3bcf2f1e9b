package org.firedamp.inventory.facility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Finds or makes the facility of each new shaft in one import of points. */
final class MineFacilities {
    /** Namesakes further apart than this are different mines. */
    private static final double WIDEST_MINE_M = 50_000;

    private record Row(
            String id,
            boolean simulated,
            @Nullable String pointsMine,
            @Nullable Double lat,
            @Nullable Double lon) {}

    private record Made(String id, Position position) {}

    private final JdbcClient sql;
    private final boolean simulated;
    private final FreeIds ids;
    private final Set<String> ofThisKind = new HashSet<>();
    private final Map<String, List<Made>> byMine = new HashMap<>();

    MineFacilities(JdbcClient sql, boolean simulated) {
        List<Row> rows = sql.sql(
                        "select id, simulated, points_mine, st_y(position) as lat, st_x(position) as lon from facility order by id")
                .query(Row.class)
                .list();
        this.sql = sql;
        this.simulated = simulated;
        this.ids = new FreeIds(rows.stream().map(Row::id).toList());
        for (Row row : rows) {
            if (row.simulated() == simulated) {
                ofThisKind.add(row.id());
                if (row.pointsMine() != null && row.lat() != null && row.lon() != null) {
                    remember(row.pointsMine(), new Made(row.id(), new Position(row.lat(), row.lon())));
                }
            }
        }
    }

    /** The facility whose id the file gives, or that an import made for this mine. A point without a mine is its own. */
    String of(PointSources.Point point) {
        if (point.mine().isEmpty()) {
            return make(point.name(), null, point.position());
        }
        if (ofThisKind.contains(point.mine())) {
            return point.mine();
        }
        String mine = SearchText.of(point.mine());
        return byMine.getOrDefault(mine, List.of()).stream()
                .filter(made -> made.position().distanceM(point.position()) <= WIDEST_MINE_M)
                .map(Made::id)
                .findFirst()
                .orElseGet(() -> make(point.mine(), mine, point.position()));
    }

    private String make(String name, @Nullable String mine, Position position) {
        String id = ids.take(FreeIds.plain("points " + name));
        sql.sql("""
                insert into facility (id, name, search_name, position, simulated, points_mine)
                values (?, ?, ?, st_setsrid(st_makepoint(?, ?), 4326), ?, ?)""")
                .params(id, name, SearchText.of(name), position.lon(), position.lat(), simulated)
                .param(mine)
                .update();
        if (mine != null) {
            remember(mine, new Made(id, position));
        }
        return id;
    }

    private void remember(String mine, Made made) {
        byMine.computeIfAbsent(mine, key -> new ArrayList<>()).add(made);
    }
}
