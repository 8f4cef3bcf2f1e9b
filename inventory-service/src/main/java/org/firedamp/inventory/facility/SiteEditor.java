package org.firedamp.inventory.facility;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.inventory.upload.Imported;
import org.firedamp.science.geodesy.Position;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Organisations;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stores the facilities and sources that an admin gives. From then on no import changes them. */
@Component
class SiteEditor {
    private static final List<String> REGISTERS = List.of("e-prtr", "gem", "climate-trace");
    private static final int MOST_IDENTIFIERS = 100;

    private static final String SAME_PLACE = """
                (s.type = own.type or (s.type = 'OTHER' and s.origin = :intakes and own.type = 'VENTILATION_SHAFT'))
                    and st_dwithin(s.position::geography, own.position::geography, :reach)
                    and (select simulated from facility where id = s.facility_id)
                        = (select simulated from facility where id = own.facility_id)""";

    private final JdbcClient sql;
    private final Sites sites;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;

    SiteEditor(JdbcClient sql, Sites sites, AuditLog audit, ApplicationEventPublisher events) {
        this.sql = sql;
        this.sites = sites;
        this.audit = audit;
        this.events = events;
    }

    @Transactional
    Imported<Facility> put(String id, FacilityRequest request, Caller caller) {
        String name = Fields.name(request.name());
        Position position = Places.point(request.lat(), request.lon());
        String operator = request.operator() == null ? null : Organisations.require("operator", request.operator());
        boolean simulated = Boolean.TRUE.equals(request.simulated());
        if (request.ventilationShafts() != null) {
            Fields.between("ventilationShafts", request.ventilationShafts(), 0, 1000);
        }
        sites.lockForWriting();
        Facility before = sites.findFacility(id).orElse(null);
        if (before != null) {
            requireFitsItsMine(before, operator, simulated);
        }
        sql.sql("""
                insert into facility (id, name, search_name, position, operator, simulated, coal_mine, ventilation_shafts)
                values (?, ?, ?, ?::geometry, ?, ?, ?, ?)
                on conflict (id) do update set name = excluded.name, search_name = excluded.search_name,
                    position = excluded.position, operator = excluded.operator, simulated = excluded.simulated,
                    coal_mine = excluded.coal_mine, ventilation_shafts = excluded.ventilation_shafts, described_year = null""")
                .params(id, name, SearchText.of(name))
                .param(Places.ewkt(position))
                .param(operator)
                .param(simulated)
                .param(request.coalMine())
                .param(request.ventilationShafts())
                .update();
        refer(id, Objects.requireNonNullElse(request.identifiers(), List.of()));
        if (simulated && !sites.facility(id).identifiers().isEmpty()) {
            throw Problem.unusable("The facility '" + id + "' is in a register, so it cannot be simulated."
                            + " Give simulated data a facility of its own.")
                    .parameter("simulated");
        }
        if (!simulated || (before != null && !before.simulated())) {
            events.publishEvent(new SitesChanged(caller));
        }
        sql.sql(
                        "update facility f set shafts_declared_for = array(select id from facility where mine_id = f.mine_id) where id = ?")
                .param(id)
                .update();
        Facility after = sites.facility(id);
        audit.record(
                caller,
                before == null ? "facility.added" : "facility.changed",
                "facilities/" + id,
                null,
                before,
                after);
        return new Imported<>(after, before == null);
    }

    @Transactional
    Imported<SavedSource> put(String id, SourceRequest request, Caller caller) {
        String facilityId = Slug.require("facility", request.facility());
        sites.lockForWriting();
        Facility facility = sites.findFacility(facilityId)
                .orElseThrow(() -> Problem.unusable("There is no facility '" + facilityId
                                + "'. Add it first, with PUT /api/v1/facilities/" + facilityId + ".")
                        .parameter("facility"));
        if (request.type() == null) {
            throw Problem.unusable("'type' is required: ventilation-shaft, drainage-station or other.")
                    .parameter("type");
        }
        if (request.activeFrom() != null
                && request.activeTo() != null
                && request.activeTo().isBefore(request.activeFrom())) {
            throw Problem.unusable("'activeTo' is before 'activeFrom'. Give the first and the last day in use.")
                    .parameter("activeTo");
        }
        Source before =
                sites.findSource(id).filter(known -> known.id().equals(id)).orElse(null);
        sql.sql("""
                insert into source (id, name, facility_id, type, position, leak_percent, ch4_error_percentage_points,
                    airflow_error_m3_per_min, active_from, active_to)
                values (?, ?, ?, ?, ?::geometry, ?, ?, ?, ?, ?)
                on conflict (id) do update set name = excluded.name, facility_id = excluded.facility_id,
                    type = excluded.type, position = excluded.position, leak_percent = excluded.leak_percent,
                    ch4_error_percentage_points = excluded.ch4_error_percentage_points,
                    airflow_error_m3_per_min = excluded.airflow_error_m3_per_min, active_from = excluded.active_from,
                    active_to = excluded.active_to, origin = null, same_as = null""")
                .params(
                        id,
                        Fields.name(request.name()),
                        facilityId,
                        request.type().name())
                .param(Places.ewkt(Places.point(request.lat(), request.lon())))
                .params(
                        setting("leakPercent", request.leakPercent(), 0, 99),
                        setting(
                                "ch4ErrorPercentagePoints",
                                request.ch4ErrorPercentagePoints(),
                                SourceRequest.USUAL_CH4_ERROR_PERCENTAGE_POINTS,
                                100),
                        setting(
                                "airflowErrorM3PerMin",
                                request.airflowErrorM3PerMin(),
                                SourceRequest.USUAL_AIRFLOW_ERROR_M3_PER_MIN,
                                100_000))
                .param(request.activeFrom())
                .param(request.activeTo())
                .update();
        standForImported(id);
        if (!facility.simulated()) {
            events.publishEvent(new SitesChanged(caller));
        }
        Source after = sites.source(id);
        audit.record(caller, before == null ? "source.added" : "source.changed", "sources/" + id, null, before, after);
        return new Imported<>(new SavedSource(after, keptApart(id)), before == null);
    }

    /**
     * Gives the same result as if the source had been there before the imports. An imported source that has records or
     * estimates of its own stays apart, since those would otherwise be out of sight.
     */
    private void standForImported(String id) {
        Map<String, Object> values = samePlaceAs(id);
        sql.sql("update source s set same_as = null from source own where own.id = :id and s.same_as = :id and ("
                        + SAME_PLACE + ") is not true")
                .params(values)
                .update();
        sql.sql("""
                update source set same_as = :id where id = (
                    select s.id from source s join source own on own.id = :id
                    where s.origin is not null and s.same_as is null and %s
                        and not exists (select from source where same_as = :id)
                        and not exists (select from shaft_chunk where source_id = s.id)
                        and not exists (select from estimate where sources @> array[s.id collate "default"])
                        and not exists (select from point_figure a join point_figure b using (inventory_id)
                            where a.source_id = s.id and b.source_id = :id)
                        and not exists (select from source_mention a join source_mention b using (register)
                            where a.source_id = s.id and b.source_id = :id)
                    order by st_distance(s.position::geography, own.position::geography) limit 1)""".formatted(SAME_PLACE)).params(values).update();
    }

    private List<String> keptApart(String id) {
        return sql.sql("""
                select s.id, round(st_distance(s.position::geography, own.position::geography))::int as distance_m,
                    exists (select from shaft_chunk where source_id = s.id)
                        or exists (select from estimate where sources @> array[s.id collate "default"]) as has_records
                from source s join source own on own.id = :id
                where s.origin is not null and s.same_as is null and %s
                order by 2, 1""".formatted(SAME_PLACE))
                .params(samePlaceAs(id))
                .query((row, number) -> "The imported source " + row.getString("id") + " is " + row.getInt("distance_m")
                        + " m away and stays apart, since "
                        + (row.getBoolean("has_records")
                                ? "it has shaft records or estimates of its own"
                                : "a register lists both, or this source already stands for another")
                        + ". Both now count as outlets. If they are one, use " + row.getString("id") + " and PUT " + id
                        + " again with the type other and no position.")
                .list();
    }

    private static Map<String, Object> samePlaceAs(String id) {
        return Map.of("id", id, "reach", PointSources.SAME_SHAFT_M, "intakes", PointSources.MAPS_INTAKES);
    }

    private void requireFitsItsMine(Facility facility, @Nullable String operator, boolean simulated) {
        Facility mine = sites.mine(facility.id());
        if (!mine.linked().isEmpty() && simulated != facility.simulated()) {
            throw Problem.conflict("The facility '" + facility.id() + "' is linked to others, and simulated and real"
                            + " facilities are never one mine. Undo its links first.")
                    .parameter("simulated");
        }
        boolean isPrincipal = facility.linkedTo() == null;
        List<Facility> others =
                isPrincipal ? mine.linked().stream().map(sites::facility).toList() : List.of(mine);
        for (Facility other : others) {
            String ofPart = isPrincipal ? other.operator() : operator;
            if (ofPart != null && !ofPart.equals(isPrincipal ? operator : other.operator())) {
                throw Problem.conflict("The facility '" + facility.id() + "' is linked to '" + other.id()
                                + "', and a mine has one operator. Give it for the principal facility '" + mine.id()
                                + "' alone, or undo the link.")
                        .parameter("operator");
            }
        }
    }

    private void refer(String id, List<FacilityRequest.GivenIdentifier> identifiers) {
        sql.sql("delete from facility_reference where facility_id = ? and register <> ''")
                .param(id)
                .update();
        for (FacilityRequest.GivenIdentifier given : identifiers) {
            if (identifiers.size() > MOST_IDENTIFIERS
                    || given == null
                    || given.register() == null
                    || !REGISTERS.contains(given.register())
                    || given.identifier() == null
                    || !RegisteredFacilities.isIdentifier(given.identifier().strip())) {
                throw Problem.unusable(
                                "'identifiers' takes up to " + MOST_IDENTIFIERS + " objects, each with a 'register' ("
                                        + String.join(", ", REGISTERS) + ") and the 'identifier' in it.")
                        .parameter("identifiers");
            }
            sql.sql("insert into facility_reference values (?, ?, ?) on conflict do nothing")
                    .params(id, given.register(), given.identifier().strip())
                    .update();
        }
    }

    private static double setting(String field, @Nullable Double given, double usual, int most) {
        return Fields.between(field, given == null ? usual : given, 0, most);
    }
}
