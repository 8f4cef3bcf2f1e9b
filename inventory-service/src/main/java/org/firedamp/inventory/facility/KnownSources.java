package org.firedamp.inventory.facility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The sources of one kind, simulated or real, that were there before an import. */
final class KnownSources {
    /** A namesake this near is more likely the same shaft, placed differently, than another. */
    private static final double NAMESAKE_M = 5000;

    private record Known(
            PointSources.Shaft shaft,
            SourceType type,
            @Nullable String origin,
            List<String> ids,
            Set<String> names,
            Set<String> mineWords) {}

    private final Nearby<Known> placed;
    private final Map<String, Known> byId = new HashMap<>();
    private final Map<String, List<Known>> byName = new HashMap<>();

    KnownSources(JdbcClient sql, boolean simulated) {
        List<Known> all = sql.sql("""
                        select s.*, st_y(s.position) as lat, st_x(s.position) as lon,
                            (select string_agg(m.id || ' ' || m.name, ' ') from facility m
                                where m.mine_id = f.mine_id or m.id in (select facility_id from source_mention where source_id = s.id)) as mine,
                            array(select id from source where standing_id = s.id) as ids,
                            array(select m.name from source_mention m join source o on o.id = m.source_id
                                where o.standing_id = s.id) || s.name as names
                        from source s join facility f on f.id = s.facility_id
                        where s.same_as is null and f.simulated = ?
                        order by s.type <> 'VENTILATION_SHAFT', s.id""")
                .param(simulated)
                .query((row, number) -> new Known(
                        new PointSources.Shaft(
                                row.getString("id"),
                                row.getString("name"),
                                row.getString("facility_id"),
                                Places.in(row, ""),
                                true),
                        SourceType.valueOf(row.getString("type")),
                        row.getString("origin"),
                        List.of((String[]) row.getArray("ids").getArray()),
                        Stream.of((String[]) row.getArray("names").getArray())
                                .map(FreeIds::words)
                                .collect(Collectors.toSet()),
                        MineNames.words(row.getString("mine"))))
                .list();
        placed = new Nearby<>(
                all.stream().filter(known -> known.shaft().position() != null).toList(),
                known -> Objects.requireNonNull(known.shaft().position()));
        for (Known known : all) {
            known.ids().forEach(id -> byId.put(id, known));
            known.names()
                    .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(known));
        }
    }

    /** By place, or for a point without one by its id or by a name that only one source of its mine has. */
    Optional<PointSources.Shaft> match(PointSources.Point point, String register) {
        if (point.position() == null) {
            Known withId = byId.get(point.name());
            Set<String> mine = MineNames.words(point.mine());
            List<Known> named = withId != null
                    ? List.of(withId)
                    : byName.getOrDefault(FreeIds.words(point.name()), List.of()).stream()
                            .filter(known -> known.mineWords().containsAll(mine))
                            .toList();
            return named.size() == 1 ? Optional.of(named.get(0).shaft()) : Optional.empty();
        }
        List<Known> near = placed.within(PointSources.SAME_SHAFT_M, point.position(), known -> true);
        // An admin may have retyped the source of a point whose file gives no type.
        return Stream.concat(
                        near.stream().filter(known -> known.type() == point.typeOrShaft()),
                        near.stream()
                                .filter(known -> (point.type() == null && known.origin() == null)
                                        || (isShaft(known.type(), known.origin())
                                                && isShaft(point.typeOrShaft(), register))))
                .findFirst()
                .map(Known::shaft);
    }

    private static boolean isShaft(SourceType type, @Nullable String register) {
        return type == SourceType.VENTILATION_SHAFT
                || (type == SourceType.OTHER && PointSources.MAPS_INTAKES.equals(register));
    }

    /** A sentence, if a new source may have been registered twice. */
    Optional<String> namesake(PointSources.Shaft made, Position position) {
        String name = FreeIds.words(made.name());
        return placed.within(NAMESAKE_M, position, known -> known.names().contains(name)).stream()
                .findFirst()
                .map(Known::shaft)
                .map(other -> "The new source " + made.source() + " has the name of " + other.source() + ", which is "
                        + Math.round(position.distanceM(Objects.requireNonNull(other.position())))
                        + " m away. They are kept apart: check both positions.");
    }
}
