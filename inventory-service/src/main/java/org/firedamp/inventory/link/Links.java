package org.firedamp.inventory.link;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.upload.Imported;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The links, and an admin's decisions about them. */
@Component
class Links {
    private static final String SELECT = """
            select l.*, a.name as first_name, a.origin as first_origin, b.name as second_name, b.origin as second_origin,
                round(st_distance(a.position::geography, b.position::geography))::bigint as distance_m,
                case when a.mine_id = b.mine_id then a.mine_id end as mine,
                exists (select from facility where mine_id in (a.mine_id, b.mine_id) and ventilation_shafts is not null) as declares_shafts
            from facility_link l join facility a on a.id = l.first_id join facility b on b.id = l.second_id
            """;

    private final JdbcClient sql;
    private final Sites sites;
    private final Reconciler reconciler;
    private final AuditLog audit;
    private final Clock clock;

    Links(JdbcClient sql, Sites sites, Reconciler reconciler, AuditLog audit, Clock clock) {
        this.sql = sql;
        this.sites = sites;
        this.reconciler = reconciler;
        this.audit = audit;
        this.clock = clock;
    }

    Link get(UUID id) {
        return sql.sql(SELECT + "where l.id = ?")
                .param(id)
                .query(this::link)
                .optional()
                .orElseThrow(() -> Problem.notFound("link", id));
    }

    /** Without the proposals that other links have already made true. */
    Page<Link> list(Link.@Nullable Status status, @Nullable String facility, Paging paging) {
        return paging.page(
                sql.sql(SELECT + """
                        where l.status = coalesce(:status, l.status) and (l.status <> 'PROPOSED' or a.mine_id <> b.mine_id)
                            and coalesce(:mine, a.mine_id) in (a.mine_id, b.mine_id) and l.first_id || '~' || l.second_id > :after
                        order by l.first_id || '~' || l.second_id limit :most""")
                        .param("status", status == null ? null : status.name())
                        .param(
                                "mine",
                                facility == null ? null : sites.mine(facility).id())
                        .param("after", paging.after(Function.identity()).orElse(""))
                        .param("most", paging.fetchSize())
                        .query(this::link)
                        .list(),
                link -> link.first().facility() + "~" + link.second().facility());
    }

    @Transactional
    Imported<Link> add(String one, String other, @Nullable String reason, Caller by) {
        sites.lockForWriting();
        Pairing pair = Pairing.of(
                sites.facility(one).id(), sites.facility(other).id(), Link.Basis.MANUAL, "An admin linked them.");
        int added = sql.sql("""
                insert into facility_link (id, first_id, second_id, status, basis, evidence)
                values (?, ?, ?, 'PROPOSED', ?, ?) on conflict do nothing""")
                .params(pair.id(), pair.first(), pair.second(), pair.basis().name(), pair.evidence())
                .update();
        return new Imported<>(decide(pair.id(), Link.Status.CONFIRMED, reason, by), added > 0);
    }

    /** To undo a decision is to make the link a proposal again. */
    @Transactional
    Link decide(UUID id, Link.Status status, @Nullable String reason, Caller by) {
        sites.lockForWriting();
        Link before = get(id);
        if (before.status() == status) {
            return before;
        }
        if (status == Link.Status.CONFIRMED) {
            requireNoObstacle(before);
        }
        sql.sql("update facility_link set status = ?, decided_at = ?, decided_by = ?, reason = ? where id = ?")
                .params(status.name(), clock.instant().atOffset(ZoneOffset.UTC), by.organisation())
                .param(reason)
                .param(id)
                .update();
        reconciler.reconcile(by);
        Link after = get(id);
        if (status == Link.Status.REJECTED && after.mine() != null) {
            throw Problem.conflict(
                    "Other links make these two one mine. Undo those first: GET /links?status=confirmed&facility="
                            + after.mine() + " lists them.");
        }
        audit.record(
                by,
                status == Link.Status.PROPOSED ? "link.undone" : "link." + status.id(),
                "links/" + id,
                reason,
                before,
                after);
        return after;
    }

    private void requireNoObstacle(Link link) {
        Mines mines = new Mines(sql);
        sql.sql("select id, linked_to from facility where linked_to is not null")
                .query(row -> {
                    mines.join(row.getString(1), row.getString(2));
                });
        String first = link.first().facility();
        String second = link.second().facility();
        mines.obstacle(first, second).ifPresent(why -> {
            throw Problem.conflict(first + " and " + second + " cannot be linked. " + why);
        });
        mines.join(first, second);
        for (Link rejected : sql.sql(SELECT + "where l.status = 'REJECTED' and l.id <> ?")
                .param(link.id())
                .query(this::link)
                .list()) {
            if (rejected.mine() == null
                    && mines.of(first)
                            .containsAll(List.of(
                                    rejected.first().facility(),
                                    rejected.second().facility()))) {
                throw Problem.conflict("This would make " + rejected.first().facility() + " and "
                        + rejected.second().facility() + " one mine, which was rejected. Undo the link " + rejected.id()
                        + " first.");
            }
        }
    }

    private Link link(ResultSet row, int number) throws SQLException {
        OffsetDateTime decidedAt = row.getObject("decided_at", OffsetDateTime.class);
        Link.Status status = Link.Status.valueOf(row.getString("status"));
        return new Link(
                row.getObject("id", UUID.class),
                status,
                Link.Basis.valueOf(row.getString("basis")),
                row.getString("evidence"),
                new Link.End(row.getString("first_id"), row.getString("first_name"), row.getString("first_origin")),
                new Link.End(row.getString("second_id"), row.getString("second_name"), row.getString("second_origin")),
                row.getObject("distance_m", Long.class),
                row.getString("mine"),
                decidedAt == null ? null : decidedAt.toInstant(),
                row.getString("decided_by"),
                row.getString("reason"),
                status == Link.Status.REJECTED || !row.getBoolean("declares_shafts")
                        ? List.of()
                        : new ShaftCounts(sql, clock).warnings(row.getString("first_id"), row.getString("second_id")));
    }
}
