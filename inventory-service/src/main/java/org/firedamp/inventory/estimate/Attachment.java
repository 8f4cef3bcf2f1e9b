package org.firedamp.inventory.estimate;

/**
 * The SQL that gives plumes and whole mines their sources. It runs whenever they are read, so a shaft that is
 * registered, moved, closed or linked after the import counts just as if that had come first.
 */
final class Attachment {
    static final int RADIUS_M = 500;

    private static final String IN_USE = """
            s.same_as is null
                and (s.active_to is null or (n.starts_at at time zone 'UTC')::date <= s.active_to)
                and (s.active_from is null or s.active_from <=
                    (greatest(n.starts_at, n.ends_at - interval '1 microsecond') at time zone 'UTC')::date)""";

    /** Rows of {@code estimate_id, source_id}. */
    static final String PAIRS = """
            select n.id as estimate_id, s.id as source_id
            from estimate n join facility f on f.id = n.facility
                join mine_source m on m.mine_id = f.mine_id join source s on s.id = m.source_id
            where %1$s
            union all
            select n.id, s.id
            from estimate n join source s on st_dwithin(n.position::geography, s.position::geography, %2$d)
                join facility f on f.id = s.facility_id
            where not n.coarse and not n.other_sector and not f.simulated and %1$s""".replace("%1$s", IN_USE).replace("%2$d", String.valueOf(RADIUS_M));

    /** The sources of the estimate {@code e}, under the ids that stand for them now. Two may have become one. */
    static final String SOURCES = """
            case when cardinality(e.sources) > 0
                then array(select s.standing_id from unnest(e.sources) with ordinality named (id, place)
                    join source s on s.id = named.id order by named.place)
                else array(select source_id from (""" + PAIRS + ") pair where estimate_id = e.id order by 1) end";

    private Attachment() {}
}
