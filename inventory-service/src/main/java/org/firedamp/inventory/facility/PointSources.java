package org.firedamp.inventory.facility;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Finds or makes the sources of an inventory's points. It never moves or renames one that exists. */
@Component
public class PointSources {
    public static final int SAME_SHAFT_M = 100;

    /** The register whose sources of the type other are shafts that it takes for intakes. */
    static final String MAPS_INTAKES = "gem";

    /**
     * @param mine a facility's id or a mine's name; empty where the file gives none
     * @param position null for a point that can only name a known source
     * @param type null where the file gives none
     * @param wishedId empty for an id made of the mine and the name
     * @param quotes the ids that the file gives for the point's mine in other registers
     */
    public record Point(
            String name,
            String mine,
            @Nullable Position position,
            @Nullable SourceType type,
            String wishedId,
            List<String> quotes) {
        SourceType typeOrShaft() {
            return type == null ? SourceType.VENTILATION_SHAFT : type;
        }
    }

    /** @param known whether the source was there before this import */
    public record Shaft(
            String source,
            String name,
            String facility,
            @Nullable Position position,
            boolean known) {}

    /**
     * @param shafts without the points that have no position and name no known source
     * @param doubts sentences about shafts that may have been registered twice, or that belong to another facility
     */
    public record Enrolment(Map<Point, Shaft> shafts, List<String> doubts, int facilitiesCreated) {}

    private final Sites sites;
    private final JdbcClient sql;
    private final JdbcTemplate batches;

    PointSources(Sites sites, JdbcClient sql, JdbcTemplate batches) {
        this.sites = sites;
        this.sql = sql;
        this.batches = batches;
    }

    /**
     * A point goes to the nearest known source of its type in reach, or else with a point in reach of it. Simulated
     * points meet only simulated sources, and real ones only real. Other writers wait until the caller's transaction ends.
     */
    @Transactional
    public Enrolment enrol(String register, List<Point> points, boolean simulated) {
        sites.lockForWriting();
        KnownSources known = new KnownSources(sql, simulated);
        Nearby<Point> placed = new Nearby<>(
                points.stream().filter(point -> point.position() != null).toList(),
                point -> Objects.requireNonNull(point.position()));
        Map<Point, Shaft> shafts = new LinkedHashMap<>();
        points.forEach(point -> known.match(point, register).ifPresent(shaft -> shafts.put(point, shaft)));
        spread(shafts.keySet(), placed, shafts);

        MineFacilities mines = new MineFacilities(sql, register, simulated);
        FreeIds ids =
                new FreeIds(sql.sql("select id from source").query(String.class).list());
        List<String> doubts = new ArrayList<>();
        Map<Point, String> facilities = new LinkedHashMap<>();
        for (Point point : points) {
            Position position = point.position();
            if (!shafts.containsKey(point) && position != null) {
                Shaft made = new Shaft(
                        ids.take(idFor(point, simulated)), point.name(), mines.ofNew(point, position), position, false);
                insert(made, point.typeOrShaft(), register);
                known.namesake(made, position).ifPresent(doubts::add);
                shafts.put(point, made);
                facilities.put(point, made.facility());
                spread(List.of(point), placed, shafts);
            }
        }
        shafts.forEach((point, shaft) -> facilities.computeIfAbsent(point, same -> mines.ofKnown(point, shaft)));
        doubts.addAll(retypeIntakes(shafts));
        doubts.addAll(mention(register, shafts, facilities, simulated));
        return new Enrolment(shafts, doubts, mines.created());
    }

    /** A shaft that was taken for an intake is none if a register lists it as an outlet. */
    private List<String> retypeIntakes(Map<Point, Shaft> shafts) {
        String[] outlets = shafts.entrySet().stream()
                .filter(match -> match.getKey().typeOrShaft() == SourceType.VENTILATION_SHAFT)
                .map(match -> match.getValue().source())
                .toArray(String[]::new);
        return sql.sql(
                        "update source set type = 'VENTILATION_SHAFT' where type = 'OTHER' and origin = ? and id = any(?) returning id")
                .params(MAPS_INTAKES, outlets)
                .query((row, number) ->
                        "The source " + row.getString(1) + " was taken for an intake, and is now a ventilation shaft.")
                .list();
    }

    /** Keeps what the file says of each point's mine, from which links follow. Gives a sentence for each disagreement. */
    private List<String> mention(
            String register, Map<Point, Shaft> shafts, Map<Point, String> facilities, boolean simulated) {
        List<Object[]> mentions = new ArrayList<>();
        List<Object[]> quotes = new ArrayList<>();
        List<String> disagreements = new ArrayList<>();
        shafts.forEach((point, shaft) -> {
            String facility = Objects.requireNonNull(facilities.get(point));
            mentions.add(new Object[] {shaft.source(), register, point.name(), facility});
            if (!simulated) {
                point.quotes().forEach(identifier -> quotes.add(new Object[] {facility, identifier}));
            }
            if (!facility.equals(shaft.facility())
                    && !sites.mine(facility)
                            .id()
                            .equals(sites.mine(shaft.facility()).id())) {
                disagreements.add("The file gives the source " + shaft.source() + " to " + facility
                        + ", but it belongs to " + shaft.facility()
                        + ". It stays there, with any figure of its own. See GET /links?facility=" + facility + ".");
            }
        });
        batches.batchUpdate("insert into source_mention values (?, ?, ?, ?) on conflict do nothing", mentions);
        batches.batchUpdate("insert into facility_reference values (?, '', ?) on conflict do nothing", quotes);
        return disagreements;
    }

    private static void spread(Collection<Point> from, Nearby<Point> placed, Map<Point, Shaft> shafts) {
        Deque<Point> reached = new ArrayDeque<>(from);
        while (!reached.isEmpty()) {
            Point point = reached.remove();
            if (point.position() == null) {
                continue;
            }
            for (Point next : placed.within(
                    SAME_SHAFT_M,
                    point.position(),
                    other -> other.typeOrShaft() == point.typeOrShaft() && !shafts.containsKey(other))) {
                shafts.put(next, Objects.requireNonNull(shafts.get(point)));
                reached.add(next);
            }
        }
    }

    private void insert(Shaft shaft, SourceType type, String register) {
        sql.sql("""
                insert into source (id, name, facility_id, type, origin, leak_percent, ch4_error_percentage_points,
                    airflow_error_m3_per_min, position)
                values (?, ?, ?, ?, ?, 0, ?, ?, ?::geometry)""")
                .params(
                        shaft.source(),
                        shaft.name(),
                        shaft.facility(),
                        type.name(),
                        register,
                        SourceRequest.USUAL_CH4_ERROR_PERCENTAGE_POINTS,
                        SourceRequest.USUAL_AIRFLOW_ERROR_M3_PER_MIN)
                .param(Places.ewkt(shaft.position()))
                .update();
    }

    private static String idFor(Point point, boolean simulated) {
        String name = FreeIds.plain(point.name());
        String mine = FreeIds.plain(point.mine());
        String id = FreeIds.plain(
                !point.wishedId().isEmpty() ? point.wishedId() : name.contains(mine) ? name : mine + " " + name);
        if (simulated && !id.contains("simulated")) {
            return FreeIds.plain("simulated " + id);
        }
        return id.isEmpty() ? "shaft" : id;
    }
}
