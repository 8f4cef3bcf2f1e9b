package org.firedamp.inventory.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.facility.SitesChanged;
import org.firedamp.science.geodesy.Position;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Works out, from the facilities and the admins' decisions alone, the links by identifier, the proposals, each mine's
 * principal and the doubted positions. That is why undoing a decision restores all of them.
 */
@Component
public final class Reconciler {
    /** What is new since the last time. */
    public record Outcome(List<String> linkedByIdentifier, int linksProposed, List<String> positionsInDoubt) {}

    private record Stored(
            UUID id, String firstId, String secondId, Link.Status status, String evidence, boolean decided) {}

    private final JdbcClient sql;
    private final JdbcTemplate batches;
    private final AuditLog audit;

    Reconciler(JdbcClient sql, JdbcTemplate batches, AuditLog audit) {
        this.sql = sql;
        this.batches = batches;
        this.audit = audit;
    }

    @EventListener
    void follow(SitesChanged change) {
        reconcile(change.by());
    }

    /** Belongs in the transaction of the change, under {@link Sites#lockForWriting}. */
    public Outcome reconcile(Caller by) {
        Map<UUID, Stored> stored = new LinkedHashMap<>();
        sql.sql("select *, decided_at is not null as decided from facility_link order by first_id, second_id")
                .query(Stored.class)
                .list()
                .forEach(link -> stored.put(link.id(), link));
        Mines mines = new Mines(sql);
        stored.values().stream()
                .filter(link -> link.decided() && link.status() == Link.Status.CONFIRMED)
                .forEach(link -> mines.join(link.firstId(), link.secondId()));
        List<Site> sites = Site.realOnes(sql);
        PositionDoubts doubts = new PositionDoubts(sites);

        Map<UUID, Pairing> pairs = new LinkedHashMap<>();
        Stream.of(sharingAnIdentifier(), sharingASource(), Namesakes.among(sites, doubts.byAddress()))
                .flatMap(List::stream)
                .forEach(pair -> pairs.putIfAbsent(pair.id(), pair));
        Map<String, Set<String>> proposed = new HashMap<>();
        List<String> linked = new ArrayList<>();
        List<Pairing> newProposals = new ArrayList<>();
        for (Pairing pair : pairs.values()) {
            Stored before = stored.remove(pair.id());
            Link.Status status = before != null && before.decided() ? before.status() : derive(pair, before, mines, by);
            if (status == Link.Status.PROPOSED) {
                proposed.computeIfAbsent(pair.first(), id -> new HashSet<>()).add(pair.second());
                proposed.computeIfAbsent(pair.second(), id -> new HashSet<>()).add(pair.first());
            }
            if (status == Link.Status.CONFIRMED && (before == null || before.status() != status)) {
                linked.add(pair.evidence());
            } else if (before == null) {
                newProposals.add(pair);
            }
        }
        stored.values().stream().filter(link -> !link.decided()).forEach(link -> drop(link, by));
        mines.store(batches);
        return new Outcome(
                linked,
                (int) newProposals.stream()
                        .filter(pair -> !mines.of(pair.first()).contains(pair.second()))
                        .count(),
                storeDoubts(doubts.all(mines.others(), proposed)));
    }

    /** Only a shared identifier links without an admin. */
    private Link.Status derive(Pairing pair, @Nullable Stored before, Mines mines, Caller by) {
        boolean links = pair.basis() == Link.Basis.IDENTIFIER
                && mines.obstacle(pair.first(), pair.second()).isEmpty();
        Link.Status status = links ? Link.Status.CONFIRMED : Link.Status.PROPOSED;
        if (links) {
            mines.join(pair.first(), pair.second());
        }
        if (before == null || before.status() != status || !before.evidence().equals(pair.evidence())) {
            sql.sql("""
                    insert into facility_link (id, first_id, second_id, status, basis, evidence) values (?, ?, ?, ?, ?, ?)
                    on conflict (id) do update set status = excluded.status, basis = excluded.basis, evidence = excluded.evidence""")
                    .params(
                            pair.id(),
                            pair.first(),
                            pair.second(),
                            status.name(),
                            pair.basis().name(),
                            pair.evidence())
                    .update();
        }
        if (links != (before != null && before.status() == Link.Status.CONFIRMED)) {
            audit.record(
                    by,
                    links ? "link.confirmed" : "link.undone",
                    "links/" + pair.id(),
                    pair.evidence(),
                    links ? null : pair,
                    links ? pair : null);
        }
        return status;
    }

    private void drop(Stored link, Caller by) {
        sql.sql("delete from facility_link where id = ?").param(link.id()).update();
        if (link.status() == Link.Status.CONFIRMED) {
            audit.record(by, "link.undone", "links/" + link.id(), "They no longer share an identifier.", link, null);
        }
    }

    private List<Pairing> sharingAnIdentifier() {
        return sql.sql("""
                select r.facility_id, i.facility_id, i.register, i.identifier
                from facility_reference r join facility_identifier i on lower(i.identifier) = lower(r.identifier)
                where r.register in ('', i.register) and r.facility_id <> i.facility_id order by 1, 2, 4""")
                .query((row, number) -> Pairing.of(
                        row.getString(1),
                        row.getString(2),
                        Link.Basis.IDENTIFIER,
                        row.getString(1) + " and " + row.getString(2) + " share the identifier " + row.getString(4)
                                + " of " + row.getString(3) + "."))
                .list();
    }

    private List<Pairing> sharingASource() {
        return sql.sql("""
                select m.facility_id, s.facility_id, string_agg(distinct s.id, ', ')
                from source_mention m join source given on given.id = m.source_id join source s on s.id = given.standing_id
                join facility one on one.id = m.facility_id join facility other on other.id = s.facility_id
                where one.id <> other.id and one.simulated = other.simulated group by 1, 2 order by 1, 2""")
                .query((row, number) -> Pairing.of(
                        row.getString(1),
                        row.getString(2),
                        Link.Basis.SHARED_SOURCE,
                        "A register gives to " + row.getString(1) + " these sources of " + row.getString(2) + ": "
                                + row.getString(3) + "."))
                .list();
    }

    /** Gives the facilities that were not in doubt before. */
    private List<String> storeDoubts(Map<String, Doubt> doubts) {
        Map<String, Doubt> before = new HashMap<>();
        sql.sql(
                        "select id, position_doubt, st_y(likely_position), st_x(likely_position) from facility where position_doubt is not null")
                .query(row -> {
                    before.put(
                            row.getString(1),
                            new Doubt(row.getString(2), new Position(row.getDouble(3), row.getDouble(4))));
                });
        List<Object[]> changes = new ArrayList<>();
        Stream.concat(before.keySet().stream(), doubts.keySet().stream())
                .distinct()
                .forEach(id -> {
                    Doubt doubt = doubts.get(id);
                    if (!Objects.equals(doubt, before.get(id))) {
                        changes.add(
                                doubt == null
                                        ? new Object[] {null, null, id}
                                        : new Object[] {doubt.reason(), Places.ewkt(doubt.likely()), id});
                    }
                });
        batches.batchUpdate(
                "update facility set position_doubt = ?, likely_position = ?::geometry where id = ?", changes);
        return doubts.keySet().stream()
                .filter(id -> !before.containsKey(id))
                .sorted()
                .toList();
    }
}
