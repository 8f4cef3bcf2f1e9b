package org.firedamp.inventory.estimate;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads estimates as a caller may see them: its own organisation's and the published ones, or all for a regulator.
 *
 * <p>What supersedes an estimate is worked out here, so the order of arrival cannot matter. Only an estimate that the
 * caller may see supersedes: a published one stays public until its replacement is published or it is withdrawn.
 */
@Component
public final class Estimates {
    private static final TypeReference<LinkedHashMap<String, Double>> BUDGET = new TypeReference<>() {};
    private static final TypeReference<List<EstimatesMessage.Flag>> FLAGS = new TypeReference<>() {};
    private static final String VISIBLE = """
            select e.*, i.sha256, ST_Y(e.position) as lat, ST_X(e.position) as lon, later.id as superseded_by, exists (
                    select from source s join facility f on f.id = s.facility_id
                    where s.id = any (e.sources) and f.simulated) as simulated
            from estimate e
            left join estimate_import i on i.id = e.import_id
            left join lateral (
                select l.id from estimate l
                where l.lineage = e.lineage
                    and (l.submitted_at, coalesce(l.job, l.import_id)) > (e.submitted_at, coalesce(e.job, e.import_id))
                    and coalesce(l.method = e.method, true)
                    and (e.job is null or l.originals && e.originals)
                    and (l.starts_at, l.ends_at) overlaps (e.starts_at, e.ends_at)
                    and (:everything or l.owner = :owner or l.published_at is not null)
                order by l.submitted_at desc, coalesce(l.job, l.import_id) desc, l.sequence limit 1) later on true
            where (:everything or e.owner = :owner or e.published_at is not null)
            """;

    private final JdbcClient sql;
    private final JsonMapper json;
    private final Sites sites;

    Estimates(JdbcClient sql, JsonMapper json, Sites sites) {
        this.sql = sql;
        this.json = json;
        this.sites = sites;
    }

    /** In order of their start. A source or facility that does not exist is a 404, not an empty list. */
    public List<Estimate> all(EstimateFilter filter, Caller caller) {
        return find(filter, caller, null, Integer.MAX_VALUE);
    }

    Page<Estimate> page(EstimateFilter filter, Caller caller, Paging paging) {
        UUID after = paging.after(UUID::fromString).orElse(null);
        return paging.page(find(filter, caller, after, paging.fetchSize()), Estimate::id);
    }

    Estimate get(UUID id, Caller caller) {
        return visibleTo(caller, "and e.id = :id")
                .param("id", id)
                .query(this::estimate)
                .optional()
                .orElseThrow(() -> Problem.notFound("estimate", id));
    }

    private List<Estimate> find(EstimateFilter filter, Caller caller, @Nullable UUID after, int limit) {
        StringBuilder conditions = new StringBuilder(filter.includeSuperseded() ? "" : " and later.id is null");
        Map<String, Object> values = new HashMap<>(Map.of("limit", limit));
        if (!filter.sources().isEmpty()) {
            conditions.append(" and e.sources && :sources::text[]");
            values.put(
                    "sources",
                    filter.sources().stream().map(id -> sites.source(id).id()).toArray(String[]::new));
        }
        if (filter.facility() != null) {
            conditions.append(
                    " and e.sources && array(select id collate \"default\" from source where facility_id = :facility)");
            values.put("facility", sites.facility(filter.facility()).id());
        }
        if (filter.region() != null) {
            conditions.append(
                    " and (e.region = :region or e.sources && array(select s.id collate \"default\" from source s join facility f on f.id = s.facility_id join region r on r.id = :region and r.simulated = f.simulated where st_intersects(r.area, coalesce(s.position, f.position))))");
            values.put("region", filter.region());
        }
        if (filter.campaign() != null) {
            conditions.append(" and e.campaign = :campaign");
            values.put("campaign", filter.campaign().strip());
        }
        if (filter.from() != null) {
            conditions.append(" and (e.ends_at > :from or e.starts_at >= :from)");
            values.put("from", filter.from().atOffset(ZoneOffset.UTC));
        }
        if (filter.to() != null) {
            conditions.append(" and e.starts_at < :to");
            values.put("to", filter.to().atOffset(ZoneOffset.UTC));
        }
        if (after != null) {
            conditions.append(
                    " and (e.starts_at, e.sequence) > (select starts_at, sequence from estimate where id = :after)");
            values.put("after", after);
        }
        return visibleTo(caller, conditions + " order by e.starts_at, e.sequence limit :limit")
                .params(values)
                .query(this::estimate)
                .list();
    }

    private JdbcClient.StatementSpec visibleTo(Caller caller, String conditions) {
        return sql.sql(VISIBLE + conditions)
                .param("everything", caller.readsEverything())
                .param("owner", caller.mayRead(caller.organisation()) ? caller.organisation() : "");
    }

    private Estimate estimate(ResultSet row, int number) throws SQLException {
        OffsetDateTime publishedAt = row.getObject("published_at", OffsetDateTime.class);
        List<EstimatesMessage.Flag> flags = json.readValue(row.getString("flags"), FLAGS);
        String sha256 = row.getString("sha256");
        return new Estimate(
                row.getObject("id", UUID.class),
                List.of((String[]) row.getArray("sources").getArray()),
                row.getString("region"),
                row.getObject("lat", Double.class),
                row.getObject("lon", Double.class),
                row.getObject("starts_at", OffsetDateTime.class).toInstant(),
                row.getObject("ends_at", OffsetDateTime.class).toInstant(),
                row.getDouble("rate_kg_per_hour"),
                row.getObject("sigma_kg_per_hour", Double.class),
                row.getObject("lower95_kg_per_hour", Double.class),
                row.getObject("upper95_kg_per_hour", Double.class),
                row.getBoolean("simulated"),
                flags.stream().noneMatch(flag -> flag.code().equals(EstimatesMessage.Flag.NOT_INFORMED)),
                row.getObject("lat") != null,
                row.getString("owner"),
                row.getString("campaign"),
                row.getString("method"),
                row.getString("flight"),
                row.getString("citation"),
                row.getObject("job", UUID.class),
                List.of((UUID[]) row.getArray("datasets").getArray()),
                sha256,
                sha256 == null ? List.of((String[]) row.getArray("originals").getArray()) : List.of(sha256),
                json.readValue(row.getString("budget"), BUDGET),
                flags,
                publishedAt == null ? null : publishedAt.toInstant(),
                row.getObject("superseded_by", UUID.class));
    }
}
