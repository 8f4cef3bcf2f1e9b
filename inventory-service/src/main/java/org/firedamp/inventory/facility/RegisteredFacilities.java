package org.firedamp.inventory.facility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Finds or makes the facilities that a register names. Only an equal identifier ever joins two records. */
@Component
public class RegisteredFacilities {
    /** So many new facilities outdate the statistics by which queries are planned. */
    private static final int MANY = 500;

    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}\\p{N}\\p{Punct} ]{1,255}");

    /**
     * A facility as a register describes it.
     *
     * @param recency of two descriptions the one with the greater wins: the reporting year, where there is one
     */
    public record Listing(
            String identifier,
            int recency,
            String name,
            @Nullable Position position,
            Activity activity,
            List<String> aliases,
            @Nullable String status,
            Address address) {

        public Listing at(@Nullable Position other) {
            return new Listing(identifier, recency, name, other, activity, aliases, status, address);
        }
    }

    public record Address(
            @Nullable String country,
            @Nullable String town,
            @Nullable String postcode) {
        public static final Address NONE = new Address(null, null, null);
    }

    /** What is only likely does not overrule what an earlier file made certain. */
    public enum Activity {
        COAL_MINE,
        LIKELY_COAL_MINE,
        LIKELY_OTHER,
        OTHER
    }

    /** @param ids the facilities' ids, by {@link #key} */
    public record Enrolled(Map<String, String> ids, int created) {
        public String idOf(String identifier) {
            return Objects.requireNonNull(ids.get(key(identifier)));
        }
    }

    private record Known(String identifier, String facilityId) {}

    private final Sites sites;
    private final JdbcClient sql;
    private final JdbcTemplate batches;

    RegisteredFacilities(Sites sites, JdbcClient sql, JdbcTemplate batches) {
        this.sites = sites;
        this.sql = sql;
        this.batches = batches;
    }

    public static boolean isIdentifier(String text) {
        return IDENTIFIER.matcher(text).matches();
    }

    /** Identifiers that differ in case alone are one. */
    public static String key(String identifier) {
        return identifier.toLowerCase(Locale.ROOT);
    }

    /**
     * Takes one listing for each facility. Name and position follow the most recent, unless an admin has set them. Other
     * imports wait until the caller's transaction ends.
     */
    @Transactional
    public Enrolled enrol(String register, Collection<Listing> listings) {
        sites.lockForWriting();
        Map<String, String> ids = new HashMap<>();
        sql.sql("select identifier, facility_id from facility_identifier where register = ?")
                .param(register)
                .query(Known.class)
                .list()
                .forEach(known -> ids.put(key(known.identifier()), known.facilityId()));
        FreeIds free = new FreeIds(
                sql.sql("select id from facility").query(String.class).list());
        List<Object[]> identifiers = new ArrayList<>();
        List<Object[]> descriptions = new ArrayList<>();
        List<Object[]> details = new ArrayList<>();
        for (Listing listing : listings) {
            String id = ids.get(key(listing.identifier()));
            Activity activity = listing.activity();
            boolean settlesActivity = id == null || activity == Activity.COAL_MINE || activity == Activity.OTHER;
            if (id == null) {
                id = free.take(idFor(register, listing.identifier()));
                ids.put(key(listing.identifier()), id);
                identifiers.add(new Object[] {id, register, listing.identifier()});
            }
            descriptions.add(new Object[] {
                id,
                register,
                listing.name(),
                SearchText.of(listing.name()),
                Places.ewkt(listing.position()),
                listing.recency()
            });
            details.add(new Object[] {
                settlesActivity ? activity == Activity.COAL_MINE || activity == Activity.LIKELY_COAL_MINE : null,
                listing.aliases().isEmpty() ? null : listing.aliases().toArray(String[]::new),
                listing.status(),
                listing.address().country(),
                listing.address().town(),
                listing.address().postcode(),
                id
            });
        }
        batches.batchUpdate("""
                insert into facility (id, origin, name, search_name, position, described_year)
                values (?, ?, ?, ?, ?::geometry, ?)
                on conflict (id) do update set name = excluded.name, search_name = excluded.search_name,
                    position = coalesce(excluded.position, facility.position), described_year = excluded.described_year
                where facility.described_year <= excluded.described_year""", descriptions);
        batches.batchUpdate("""
                update facility set listed_as_coal_mine = coalesce(?::boolean, listed_as_coal_mine),
                    aliases = coalesce(?::text[], aliases), status = coalesce(?, status), country = coalesce(?, country),
                    town = coalesce(?, town), postcode = coalesce(?, postcode)
                where id = ?""", details);
        batches.batchUpdate(
                "insert into facility_identifier (facility_id, register, identifier) values (?, ?, ?)", identifiers);
        if (identifiers.size() >= MANY) {
            sql.sql("analyze facility, facility_identifier").update();
        }
        return new Enrolled(ids, identifiers.size());
    }

    private static String idFor(String register, String identifier) {
        return (register + "-" + key(identifier)).replaceAll("[^a-z0-9]+", "-").replaceFirst("-(facility)?$", "");
    }
}
