package org.firedamp.inventory.facility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Finds or makes the facilities that a register names. Only an equal identifier ever joins two records. */
@Component
public class RegisteredFacilities {
    /** A facility as a register describes it in one reporting year. */
    public record Listing(
            String identifier,
            int year,
            String name,
            @Nullable Double lat,
            @Nullable Double lon) {}

    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}\\p{N}\\p{Punct} ]{1,255}");

    private record Link(String identifier, String facilityId) {}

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
     * Takes one listing for each facility, and gives the facilities' ids by {@link #key}. Name and position follow the
     * latest reporting year, unless an admin has set them. Other imports wait until the caller's transaction ends.
     */
    @Transactional
    public Map<String, String> enrol(String register, Collection<Listing> listings) {
        sites.lockForWriting();
        Map<String, String> ids = new HashMap<>();
        sql.sql("select identifier, facility_id from facility_identifier where register = ?")
                .param(register)
                .query(Link.class)
                .list()
                .forEach(link -> ids.put(key(link.identifier()), link.facilityId()));
        FreeIds free = new FreeIds(
                sql.sql("select id from facility").query(String.class).list());
        List<Object[]> links = new ArrayList<>();
        List<Object[]> descriptions = new ArrayList<>();
        for (Listing listing : listings) {
            String id = ids.get(key(listing.identifier()));
            if (id == null) {
                id = free.take(idFor(register, listing.identifier()));
                ids.put(key(listing.identifier()), id);
                links.add(new Object[] {id, register, listing.identifier()});
            }
            descriptions.add(new Object[] {
                id, listing.name(), SearchText.of(listing.name()), listing.lon(), listing.lat(), listing.year()
            });
        }
        batches.batchUpdate("""
                insert into facility (id, name, search_name, position, described_year)
                values (?, ?, ?, st_setsrid(st_makepoint(?::float8, ?::float8), 4326), ?)
                on conflict (id) do update set name = excluded.name, search_name = excluded.search_name,
                    position = coalesce(excluded.position, facility.position), described_year = excluded.described_year
                where facility.described_year <= excluded.described_year""", descriptions);
        batches.batchUpdate(
                "insert into facility_identifier (facility_id, register, identifier) values (?, ?, ?)", links);
        return ids;
    }

    private static String idFor(String register, String identifier) {
        return (register + "-" + key(identifier)).replaceAll("[^a-z0-9]+", "-").replaceFirst("-(facility)?$", "");
    }
}
