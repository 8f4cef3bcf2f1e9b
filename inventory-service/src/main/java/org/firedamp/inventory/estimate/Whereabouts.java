package org.firedamp.inventory.estimate;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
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

    /** A plume lies where it was seen; any other estimate in the middle of its region, its mine or its sources. */
    public record Located(
            UUID id, @Nullable Double lat, @Nullable Double lon, Instant start, Instant end, boolean hasError) {}

    private final Estimates estimates;
    private final Selections selections;

    Whereabouts(Estimates estimates, Selections selections) {
        this.estimates = estimates;
        this.selections = selections;
    }

    /** Of those that GET /estimates lists for this caller. */
    public List<Located> all(Caller caller) {
        Selection current = selections.of(new EstimateFilter(List.of(), null, null, null, null, null, false));
        return estimates
                .select(
                        "id, st_y(spot), st_x(spot), starts_at, ends_at, has_error from (select " + COLUMNS,
                        current,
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

    public List<Estimate> withIds(List<UUID> ids, Caller caller) {
        String[] wanted = ids.stream().map(UUID::toString).toArray(String[]::new);
        return estimates.all(new Selection().and("e.id = any (:ids::uuid[])", "ids", wanted), caller);
    }
}
