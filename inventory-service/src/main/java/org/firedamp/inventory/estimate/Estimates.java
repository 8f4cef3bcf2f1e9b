package org.firedamp.inventory.estimate;

import java.util.List;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads estimates as a caller may see them: its own organisation's and the published ones, or all for a regulator.
 *
 * <p>What supersedes an estimate is worked out here, so the order of arrival cannot matter. Only an estimate that the
 * caller may see supersedes: a published one stays public until its replacement is published or it is withdrawn. A
 * retracted one gives way to its predecessor, except for a plume, whose old rate its publisher has given up.
 */
@Component
public final class Estimates {
    static final String SIMULATED = """
            (e.sources && array(select s.id collate "default" from source s
                    join facility f on f.id = s.facility_id where f.simulated)
                or coalesce(e.facility in (select id from facility where simulated), false)
                or coalesce(e.region in (select id from region where simulated), false))""";

    /** The estimates {@code l} that supersede {@code e}. */
    static final String SUCCESSORS = """
            select l.id from estimate l
            where l.lineage = e.lineage
                and (l.submitted_at, coalesce(l.job, l.import_id)) > (e.submitted_at, coalesce(e.job, e.import_id))
                and (e.plume_id is not null or (
                    l.retracted_at is null
                    and coalesce(l.method = e.method, true)
                    and coalesce(l.flight = e.flight, true)
                    and (e.job is null or l.originals && e.originals)
                    and (l.starts_at, l.ends_at) overlaps (e.starts_at, e.ends_at)))
                and (:everything or l.owner = :owner or l.published_at is not null)
            """;

    private static final String COLUMNS =
            """
            e.*, st_y(e.position) as lat, st_x(e.position) as lon,
            (select sha256 from estimate_import where id = e.import_id) as sha256,
            (select mine_id from facility where id = e.facility) as mine,
            """ + SIMULATED + " as simulated, " + Attachment.SOURCES + " as attached, (" + SUCCESSORS
                    + "order by l.submitted_at desc, coalesce(l.job, l.import_id) desc, l.sequence limit 1) as superseded_by";

    private static final String VISIBLE =
            " from estimate e where (:everything or e.owner = :owner or e.published_at is not null)";

    private final JdbcClient sql;
    private final Selections selections;
    private final EstimateMapper mapper;

    Estimates(JdbcClient sql, JsonMapper json, Selections selections) {
        this.sql = sql;
        this.selections = selections;
        this.mapper = new EstimateMapper(json);
    }

    /** In order of their start. A source, facility or region that does not exist is a 404, not an empty list. */
    public List<Estimate> all(EstimateFilter filter, Caller caller) {
        return all(selections.of(filter), caller);
    }

    /** What {@link #all} leaves out as retracted or superseded, whatever the filter says of those. */
    public List<Estimate> setAside(EstimateFilter filter, Caller caller) {
        return all(selections.setAside(filter), caller);
    }

    List<Estimate> all(Selection selection, Caller caller) {
        return first(Integer.MAX_VALUE, selection, caller);
    }

    Page<Estimate> page(Selection selection, Caller caller, Paging paging) {
        selection.and(
                "(e.starts_at, e.sequence) > (select starts_at, sequence from estimate where id = :after)",
                "after",
                paging.after(UUID::fromString).orElse(null));
        return paging.page(first(paging.fetchSize(), selection, caller), Estimate::id);
    }

    Estimate get(UUID id, Caller caller) {
        return all(new Selection().and("e.id = :id", "id", id), caller).stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound("estimate", id));
    }

    /** The one way to the table for a caller: any columns of the estimates that it may see. */
    JdbcClient.StatementSpec select(String columns, Selection selection, String ending, Caller caller) {
        return sql.sql("select " + columns + VISIBLE + selection.conditions() + " " + ending)
                .params(selection.values())
                .param("everything", caller.readsEverything())
                .param("owner", caller.mayRead(caller.organisation()) ? caller.organisation() : "");
    }

    private List<Estimate> first(int limit, Selection selection, Caller caller) {
        return select(COLUMNS, selection, "order by e.starts_at, e.sequence limit :limit", caller)
                .param("limit", limit)
                .query(mapper)
                .list();
    }
}
