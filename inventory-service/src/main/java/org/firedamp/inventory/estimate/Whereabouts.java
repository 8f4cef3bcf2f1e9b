package org.firedamp.inventory.estimate;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Where and when the current estimates are, for a map that needs the rest of only a few of them at a time. */
@Component
public final class Whereabouts {
    private static final String COLUMNS = """
            e.id, e.starts_at, e.ends_at, e.sigma_kg_per_hour is not null as has_error, coalesce(
                e.position,
                (select st_pointonsurface(area) from region where id = e.region),
                (select m.position from facility f join mine_position m using (mine_id) where f.id = e.facility),
                (select st_centroid(st_collect(coalesce(s.position, m.position)))
                    from source given join source s on s.id = given.standing_id
                    join facility f on f.id = s.facility_id join mine_position m using (mine_id)
                    where given.id = any (e.sources) and e.sources <> '{}')) as spot""";
    private static final String AT_MINES =
            """
            select n.id, f.mine_id from estimate n join facility f on f.id = n.facility where f.mine_id = any (:mines)
            union select pair.id, m.mine_id
            from (select id, unnest(sources) as source_id from estimate where region is null union all (
            """ + Attachment.PAIRS + ")) pair join mine_source m using (source_id) where m.mine_id = any (:mines)";

    /** A plume lies where it was seen; any other estimate in the middle of its region, its mine or its sources. */
    public record Located(
            UUID id, @Nullable Double lat, @Nullable Double lon, Instant start, Instant end, boolean hasError) {}

    private final JdbcClient sql;
    private final Estimates estimates;
    private final Selections selections;

    Whereabouts(JdbcClient sql, Estimates estimates, Selections selections) {
        this.sql = sql;
        this.estimates = estimates;
        this.selections = selections;
    }

    /** Of those that GET /estimates lists for this caller. */
    public List<Located> all(Caller caller) {
        return estimates
                .select(
                        "id, st_y(spot), st_x(spot), starts_at, ends_at, has_error from (select " + COLUMNS,
                        current(),
                        "offset 0) located",
                        caller)
                .query((row, number) -> new Located(
                        row.getObject(1, UUID.class),
                        row.getObject(2, Double.class),
                        row.getObject(3, Double.class),
                        row.getTimestamp(4).toInstant(),
                        row.getTimestamp(5).toInstant(),
                        row.getBoolean(6)))
                .list();
    }

    public List<Estimate> withIds(Collection<UUID> ids, Caller caller) {
        String[] wanted = ids.stream().map(UUID::toString).toArray(String[]::new);
        return estimates.all(current().and("e.id = any (:ids::uuid[])", "ids", wanted), caller);
    }

    /** By principal facility, without the totals of regions. A mine that has none is absent. */
    public Map<String, List<Estimate>> atMines(List<String> mines, Caller caller) {
        Map<UUID, List<String>> minesOf = new HashMap<>();
        sql.sql(AT_MINES).param("mines", mines.toArray(String[]::new)).query(row -> {
            minesOf.computeIfAbsent(row.getObject(1, UUID.class), id -> new ArrayList<>())
                    .add(row.getString(2));
        });
        Map<String, List<Estimate>> byMine = new HashMap<>();
        for (Estimate estimate : withIds(minesOf.keySet(), caller)) {
            for (String mine : minesOf.getOrDefault(estimate.id(), List.of())) {
                byMine.computeIfAbsent(mine, id -> new ArrayList<>()).add(estimate);
            }
        }
        return byMine;
    }

    private Selection current() {
        return selections.of(new EstimateFilter(List.of(), null, null, null, null, null, false));
    }
}
