package org.firedamp.inventory.facility;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.firedamp.science.geodesy.Position;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Finds or makes the sources of an inventory's points. It never changes one that exists. */
@Component
public class PointSources {
    public static final int SAME_SHAFT_M = 100;

    /** A namesake this near is more likely the same shaft, placed differently, than another. */
    private static final double NAMESAKE_M = 5000;

    /** @param mine empty where the file names none */
    public record Point(String name, String mine, Position position) {}

    /** @param known whether the source was there before this import */
    public record Shaft(String source, String name, String facility, Position position, boolean known) {}

    /** @param doubts sentences about shafts that may have been registered twice */
    public record Enrolment(Map<Point, Shaft> shafts, List<String> doubts) {}

    private final Sites sites;
    private final JdbcClient sql;

    PointSources(Sites sites, JdbcClient sql) {
        this.sites = sites;
        this.sql = sql;
    }

    /**
     * A point goes to the nearest known source in reach, or else with a point in reach of it. Simulated points meet only
     * simulated sources, and real ones only real. Other writers wait until the caller's transaction ends.
     */
    @Transactional
    public Enrolment enrol(List<Point> points, boolean simulated) {
        sites.lockForWriting();
        Nearby<Shaft> known = new Nearby<>(placedSources(simulated), Shaft::position);
        Nearby<Point> all = new Nearby<>(points, Point::position);
        Map<Point, Shaft> shafts = new LinkedHashMap<>();
        for (Point point : points) {
            known.within(SAME_SHAFT_M, point.position(), shaft -> true).stream()
                    .findFirst()
                    .ifPresent(shaft -> shafts.put(point, shaft));
        }
        spread(shafts.keySet(), all, shafts);

        MineFacilities mines = new MineFacilities(sql, simulated);
        FreeIds ids =
                new FreeIds(sql.sql("select id from source").query(String.class).list());
        List<String> doubts = new ArrayList<>();
        for (Point point : points) {
            if (!shafts.containsKey(point)) {
                Shaft made = make(ids.take(idFor(point, simulated)), point, mines.of(point));
                namesake(made, known).ifPresent(doubts::add);
                shafts.put(point, made);
                spread(List.of(point), all, shafts);
            }
        }
        return new Enrolment(shafts, doubts);
    }

    private static void spread(Collection<Point> from, Nearby<Point> all, Map<Point, Shaft> shafts) {
        Deque<Point> reached = new ArrayDeque<>(from);
        while (!reached.isEmpty()) {
            Point point = reached.remove();
            for (Point next : all.within(SAME_SHAFT_M, point.position(), other -> !shafts.containsKey(other))) {
                shafts.put(next, Objects.requireNonNull(shafts.get(point)));
                reached.add(next);
            }
        }
    }

    private List<Shaft> placedSources(boolean simulated) {
        return sql.sql("""
                        select s.id, s.name, s.facility_id, st_y(s.position) as lat, st_x(s.position) as lon
                        from source s join facility f on f.id = s.facility_id
                        where s.position is not null and f.simulated = ?
                        order by s.type <> 'VENTILATION_SHAFT', s.id""")
                .param(simulated)
                .query((row, number) -> new Shaft(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("facility_id"),
                        new Position(row.getDouble("lat"), row.getDouble("lon")),
                        true))
                .list();
    }

    private Shaft make(String id, Point point, String facility) {
        sql.sql("""
                insert into source (id, name, facility_id, type, position, leak_percent, ch4_error_percentage_points,
                    airflow_error_m3_per_min)
                values (?, ?, ?, ?, st_setsrid(st_makepoint(?, ?), 4326), 0, ?, ?)""")
                .params(
                        id,
                        point.name(),
                        facility,
                        SourceType.VENTILATION_SHAFT.name(),
                        point.position().lon(),
                        point.position().lat(),
                        SourceRequest.USUAL_CH4_ERROR_PERCENTAGE_POINTS,
                        SourceRequest.USUAL_AIRFLOW_ERROR_M3_PER_MIN)
                .update();
        return new Shaft(id, point.name(), facility, point.position(), false);
    }

    private static Optional<String> namesake(Shaft made, Nearby<Shaft> known) {
        String name = SearchText.of(made.name());
        return known
                .within(
                        NAMESAKE_M,
                        made.position(),
                        shaft -> SearchText.of(shaft.name()).equals(name))
                .stream()
                .findFirst()
                .map(other -> "The new source " + made.source() + " has the name of " + other.source() + ", which is "
                        + Math.round(made.position().distanceM(other.position()))
                        + " m away. They are kept apart: check both positions.");
    }

    private static String idFor(Point point, boolean simulated) {
        String name = FreeIds.plain(point.name());
        String mine = FreeIds.plain(point.mine());
        String id = FreeIds.plain(name.contains(mine) ? name : mine + " " + name);
        if (simulated && !id.contains("simulated")) {
            return FreeIds.plain("simulated " + id);
        }
        return id.isEmpty() ? "shaft" : id;
    }
}
