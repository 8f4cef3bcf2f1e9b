package org.firedamp.inventory.link;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.firedamp.inventory.facility.MineNames;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Holds a joined mine's declared number of shafts against its shafts and parts, since its figure is split by it. */
record ShaftCounts(JdbcClient sql, Clock clock) {
    private static final String RECORDS = """
            with joined as (select id from facility where mine_id in (select mine_id from facility where id in (:one, :other)))
            select f.*, f.id in (select id from joined) as joined
            from facility f
            where f.id in (
                select id from joined
                union select second_id from facility_link where status = 'PROPOSED' and first_id in (select id from joined)
                union select first_id from facility_link where status = 'PROPOSED' and second_id in (select id from joined))
            order by f.id""";

    /** @param joined false for a record that another link only proposes for the mine */
    private record Part(
            Mines.Member member, String name, @Nullable Integer declared, boolean joined) {
        String id() {
            return member.id();
        }
    }

    /** For the mine that the two facilities are, or would be if they were linked. */
    List<String> warnings(String one, String other) {
        List<Part> parts = sql.sql(RECORDS)
                .param("one", one)
                .param("other", other)
                .query((row, number) -> new Part(
                        new Mines.Member(
                                row.getString("id"),
                                row.getString("origin"),
                                row.getString("status"),
                                row.getString("operator"),
                                row.getBoolean("simulated")),
                        row.getString("name"),
                        row.getObject("ventilation_shafts", Integer.class),
                        row.getBoolean("joined")))
                .list();
        List<Part> joined = parts.stream().filter(Part::joined).toList();
        String mine = Mines.principalAmong(joined.stream().map(Part::member));
        Part principal = joined.stream()
                .filter(part -> part.id().equals(mine))
                .findFirst()
                .orElseThrow();
        String declare = "give the whole mine's number as 'ventilationShafts' with PUT /facilities/" + mine;
        Integer declared = principal.declared();
        if (declared == null) {
            return joined.stream()
                    .filter(part -> part.declared() != null)
                    .map(part -> "The " + part.declared() + " shafts declared for " + part.id()
                            + " are of one part, and are not used for the joined mine. Once they are linked, " + declare
                            + ".")
                    .toList();
        }
        List<String> warnings = new ArrayList<>();
        List<String> open = openShafts(joined);
        if (open.size() > declared) {
            warnings.add("The joined mine has " + open.size() + " open ventilation shafts registered ("
                    + String.join(", ", open)
                    + "), but " + declared
                    + " declared, so its figure cannot be split. If two are one shaft, PUT /sources/{id} yours"
                    + " with the imported one's lat and lon. If one is closed or an intake, PUT its 'activeTo' or the type other. Or else "
                    + declare + ".");
        }
        List<String> uncounted = uncounted(principal, parts);
        if (!uncounted.isEmpty()) {
            warnings.add("The " + declared + " shafts declared for " + mine
                    + " may be those of only one part: the number was given without "
                    + String.join(", ", uncounted)
                    + ". Each shaft's share would then be too large. Once the links are decided, "
                    + declare + ", even if it is the same.");
        }
        return warnings;
    }

    private List<String> openShafts(List<Part> joined) {
        return sql.sql("""
                select id from source
                where facility_id = any(?) and type = 'VENTILATION_SHAFT' and same_as is null
                    and daterange(active_from, active_to, '[]') @> ?::date
                order by id""")
                .param(joined.stream().map(Part::id).toArray(String[]::new))
                .param(LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC))
                .query(String.class)
                .list();
    }

    /** The records that came after the declaration, and show that the mine is more than what was declared for. */
    private List<String> uncounted(Part principal, List<Part> parts) {
        List<String> counted = sql.sql("select unnest(shafts_declared_for) from facility where id = ?")
                .param(principal.id())
                .query(String.class)
                .list();
        return parts.stream()
                .filter(part -> !part.equals(principal) && !counted.contains(part.id()))
                .filter(part -> hasSibling(part, parts) || (part.joined() && namesMore(part, principal)))
                .map(Part::id)
                .toList();
    }

    /** A register that has two records of a mine lists its parts. */
    private static boolean hasSibling(Part part, List<Part> parts) {
        return parts.stream()
                        .filter(any -> Objects.equals(
                                any.member().origin(), part.member().origin()))
                        .count()
                > 1;
    }

    /** Such as Borynia-Zofiówka beside Borynia. E-PRTR's names hold the company's too, and so tell nothing. */
    private static boolean namesMore(Part part, Part principal) {
        return !"e-prtr".equals(part.member().origin())
                && !MineNames.words(principal.name()).containsAll(MineNames.words(part.name()));
    }
}
