package org.firedamp.inventory.statedtotal;

import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.region.Region;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stated totals, which every caller may see. */
@Component
public final class StatedTotals {
    private static final String OF_REGION = """
            select t.*, r.simulated from stated_total t join region r on r.id = t.region where t.region = ?
            """;

    private final JdbcClient sql;

    StatedTotals(JdbcClient sql) {
        this.sql = sql;
    }

    /** Of all years, in order of their id. */
    public List<StatedTotal> of(Region region) {
        return page(region, "", Integer.MAX_VALUE);
    }

    public Optional<StatedTotal> find(Region region, String id) {
        return sql.sql(OF_REGION + "and t.id = ?")
                .params(region.id(), id)
                .query(StatedTotal.class)
                .optional();
    }

    List<StatedTotal> page(Region region, String after, int limit) {
        return sql.sql(OF_REGION + "and t.id > ? order by t.id limit ?")
                .params(region.id(), after, limit)
                .query(StatedTotal.class)
                .list();
    }

    /** So that the audit log's "before" is what a change really replaced. */
    void lockForWriting() {
        sql.sql("lock table stated_total in share row exclusive mode").update();
    }

    void store(StatedTotal total) {
        delete(total);
        sql.sql("""
                insert into stated_total (region, id, name, type, year, last_year, kt_per_year, shafts, sector, citation, note)
                values (:region, :id, :name, :type, :year, :lastYear, :ktPerYear, :shafts, :sector, :citation, :note)""").paramSource(total).update();
    }

    void delete(StatedTotal total) {
        sql.sql("delete from stated_total where region = ? and id = ?")
                .params(total.region(), total.id())
                .update();
    }
}
