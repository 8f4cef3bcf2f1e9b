package org.firedamp.inventory.facility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Finds or makes the facility to which one import of points gives each of them. */
final class MineFacilities {
    /** Namesakes further apart than this are different mines. */
    private static final double WIDEST_MINE_M = 50_000;

    private record Row(
            String id,
            String name,
            boolean simulated,
            @Nullable String pointsMine,
            @Nullable Double lat,
            @Nullable Double lon) {}

    private record Made(String id, Position position) {}

    private final JdbcClient sql;
    private final String register;
    private final boolean simulated;
    private final FreeIds ids;
    private final Map<String, String> namesOfThisKind = new HashMap<>();
    private final Map<String, List<Made>> byMine = new HashMap<>();
    private int created;

    MineFacilities(JdbcClient sql, String register, boolean simulated) {
        List<Row> rows = sql.sql(
                        "select id, name, simulated, points_mine, st_y(position) as lat, st_x(position) as lon from facility order by id")
                .query(Row.class)
                .list();
        this.sql = sql;
        this.register = register;
        this.simulated = simulated;
        this.ids = new FreeIds(rows.stream().map(Row::id).toList());
        for (Row row : rows) {
            if (row.simulated() == simulated) {
                namesOfThisKind.put(row.id(), row.name());
                if (row.pointsMine() != null && row.lat() != null && row.lon() != null) {
                    remember(row.pointsMine(), new Made(row.id(), new Position(row.lat(), row.lon())));
                }
            }
        }
    }

    int created() {
        return created;
    }

    /** The facility whose id the file gives, or that an import made for this mine. A point without a mine is its own. */
    String ofNew(PointSources.Point point, Position position) {
        if (point.mine().isEmpty()) {
            return make(point.name(), null, position);
        }
        return find(point, position).orElseGet(() -> make(point.mine(), SearchText.of(point.mine()), position));
    }

    /** The same for a point at a known source. Where the file does not contradict its facility, none is made. */
    String ofKnown(PointSources.Point point, PointSources.Shaft shaft) {
        Position position = point.position() == null ? shaft.position() : point.position();
        if (point.mine().isEmpty() || position == null) {
            return namesOfThisKind.containsKey(point.mine()) ? point.mine() : shaft.facility();
        }
        Set<String> words = MineNames.words(point.mine());
        boolean agrees = !words.isEmpty()
                && MineNames.words(namesOfThisKind.getOrDefault(shaft.facility(), ""))
                        .containsAll(words);
        return find(point, position)
                .orElseGet(() -> agrees && point.quotes().isEmpty() ? shaft.facility() : ofNew(point, position));
    }

    private Optional<String> find(PointSources.Point point, Position position) {
        if (namesOfThisKind.containsKey(point.mine())) {
            return Optional.of(point.mine());
        }
        return byMine.getOrDefault(SearchText.of(point.mine()), List.of()).stream()
                .filter(made -> made.position().distanceM(position) <= WIDEST_MINE_M)
                .map(Made::id)
                .findFirst();
    }

    private String make(String name, @Nullable String mine, Position position) {
        String id = ids.take(FreeIds.plain(register + " " + name));
        sql.sql("""
                insert into facility (id, origin, name, search_name, position, simulated, described_year, points_mine)
                values (?, ?, ?, ?, ?::geometry, ?, 0, ?)""")
                .params(id, register, name, SearchText.of(name))
                .param(Places.ewkt(position))
                .param(simulated)
                .param(mine)
                .update();
        created++;
        if (mine != null) {
            remember(mine, new Made(id, position));
        }
        return id;
    }

    private void remember(String mine, Made made) {
        byMine.computeIfAbsent(mine, key -> new ArrayList<>()).add(made);
    }
}
