package org.firedamp.inventory.estimate;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.EstimatesMessage.Flag;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Reads a row of {@link Estimates}' query. */
final class EstimateMapper implements RowMapper<Estimate> {
    private static final TypeReference<LinkedHashMap<String, Double>> BUDGET = new TypeReference<>() {};
    private static final TypeReference<List<Flag>> FLAGS = new TypeReference<>() {};

    private static final Flag DETECTED = flag(
            "detected-plume",
            "Only plumes strong enough to be seen are listed, so a mean of them overstates the mean emission.");
    private static final Flag COARSE = flag(
            "coarse-plume", "The instrument cannot tell which shaft the plume comes from, so it is attached to none.");
    private static final Flag OTHER_SECTOR = flag(
            "other-sector",
            "The publisher puts the plume down to another sector than coal, so it is attached to no shaft.");
    private static final Flag DATE_ONLY =
            flag("time-of-day-unknown", "The rate is that of one moment of this day, not the day's mean.");
    private static final Flag SEVERAL = flag(
            "several-sources",
            "Several sources lie within " + Attachment.RADIUS_M + " m. The plume may come from only some of them.");

    private final JsonMapper json;

    EstimateMapper(JsonMapper json) {
        this.json = json;
    }

    @Override
    public Estimate mapRow(ResultSet row, int number) throws SQLException {
        List<String> sources = texts(row, "attached").stream().distinct().toList();
        Instant start = Objects.requireNonNull(time(row, "starts_at"));
        Instant end = Objects.requireNonNull(time(row, "ends_at"));
        Estimate.Plume plume = plume(row);
        List<Flag> flags = plume == null
                ? json.readValue(row.getString("flags"), FLAGS)
                : flagsOf(plume, sources, start.equals(end));
        String sha256 = row.getString("sha256");
        String provenance = row.getString("provenance");
        return new Estimate(
                row.getObject("id", UUID.class),
                sources,
                row.getString("mine"),
                row.getString("region"),
                row.getObject("lat", Double.class),
                row.getObject("lon", Double.class),
                start,
                end,
                row.getDouble("rate_kg_per_hour"),
                row.getObject("sigma_kg_per_hour", Double.class),
                row.getObject("lower95_kg_per_hour", Double.class),
                row.getObject("upper95_kg_per_hour", Double.class),
                row.getBoolean("simulated"),
                flags.stream().noneMatch(flag -> flag.code().equals(Flag.NOT_INFORMED)),
                plume != null,
                plume,
                row.getString("owner"),
                row.getString("campaign"),
                row.getString("method"),
                row.getString("flight"),
                row.getString("citation"),
                row.getObject("job", UUID.class),
                List.of((UUID[]) row.getArray("datasets").getArray()),
                provenance == null ? null : json.readValue(provenance, EstimatesMessage.Provenance.class),
                row.getObject("import_id", UUID.class),
                sha256,
                sha256 == null ? texts(row, "originals") : List.of(sha256),
                json.readValue(row.getString("budget"), BUDGET),
                flags,
                time(row, "published_at"),
                row.getString("published_by"),
                row.getString("publication_reason"),
                retraction(row),
                row.getObject("superseded_by", UUID.class));
    }

    static List<String> texts(ResultSet row, String column) throws SQLException {
        return List.of((String[]) row.getArray(column).getArray());
    }

    static @Nullable Instant time(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    private static Estimate.@Nullable Plume plume(ResultSet row) throws SQLException {
        String id = row.getString("plume_id");
        return id == null
                ? null
                : new Estimate.Plume(
                        row.getString("plume_publisher"),
                        id,
                        row.getString("instrument"),
                        row.getString("sector"),
                        row.getBoolean("coarse"),
                        row.getBoolean("other_sector"));
    }

    private static Estimate.@Nullable Retraction retraction(ResultSet row) throws SQLException {
        Instant at = time(row, "retracted_at");
        return at == null
                ? null
                : new Estimate.Retraction(
                        at,
                        row.getString("retracted_by"),
                        Role.valueOf(row.getString("retracted_role")),
                        row.getString("retraction_reason"));
    }

    private static List<Flag> flagsOf(Estimate.Plume plume, List<String> sources, boolean hasTimeOfDay) {
        List<Flag> flags = new ArrayList<>(List.of(DETECTED));
        if (plume.coarse()) {
            flags.add(COARSE);
        }
        if (plume.otherSector()) {
            flags.add(OTHER_SECTOR);
        }
        if (!hasTimeOfDay) {
            flags.add(DATE_ONLY);
        }
        if (sources.size() > 1) {
            flags.add(SEVERAL);
        }
        return List.copyOf(flags);
    }

    private static Flag flag(String code, String message) {
        return new Flag(code, message, null, null, null);
    }
}
