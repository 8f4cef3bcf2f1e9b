package org.firedamp.inventory.register;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** A mine's figures in the registers. */
@Component
public final class AnnualFigures {
    private final Entries entries;

    AnnualFigures(Entries entries) {
        this.entries = entries;
    }

    /**
     * One for each year and type, in order of year, for any of a mine's ids. Each linked facility counts with the latest
     * import that holds it in that year, and those of one register add up.
     */
    public List<AnnualFigure> of(String facility) {
        return figures(entries.ofMines(List.of(facility)));
    }

    /** The same for many at once, by the principal's id. A mine without figures is absent. */
    public Map<String, List<AnnualFigure>> ofMines(List<String> facilities) {
        return grouped(entries.ofMines(facilities), Entry::mine).stream()
                .collect(Collectors.toMap(all -> all.get(0).mine(), AnnualFigures::figures));
    }

    private static List<AnnualFigure> figures(List<Entry> all) {
        return grouped(all, entry -> List.of(entry.year(), entry.type())).stream()
                .map(held -> figure(held, all))
                .toList();
    }

    private static AnnualFigure figure(List<Entry> held, List<Entry> all) {
        Entry first = held.get(0);
        List<AnnualFigure.Part> parts =
                grouped(held, Entry::facility).stream().map(AnnualFigures::part).toList();
        List<String> missing = all.stream()
                .filter(entry -> entry.type() == first.type() && entry.excerpt() == first.excerpt())
                .map(Entry::facility)
                .distinct()
                .filter(other ->
                        parts.stream().noneMatch(part -> part.facility().equals(other)))
                .sorted()
                .toList();
        List<String> notes = new ArrayList<>();
        for (Entry entry : held) {
            if (entry.note() != null) {
                notes.add(
                        held.size() == 1
                                ? entry.note()
                                : Objects.requireNonNullElse(entry.source(), entry.facility()) + ": " + entry.note());
            }
        }
        if (first.excerpt()) {
            notes.add("From an excerpt, not from the register's own file: " + first.inventoryName() + ".");
        }
        if (!missing.isEmpty()) {
            notes.add("The figure lacks " + String.join(", ", missing)
                    + ", which this register holds for other years only.");
        }
        return new AnnualFigure(
                first.type(),
                first.mine(),
                first.year(),
                Entry.kt(held),
                AnnualFigure.kgPerHour(
                        held.stream().mapToDouble(Entry::kgPerYear).sum(), first.year()),
                Entry.basis(held),
                held.stream().allMatch(entry -> Objects.equals(entry.sector(), first.sector())) ? first.sector() : null,
                first.inventory(),
                first.inventoryName(),
                parts.get(0).line(),
                held.stream()
                        .filter(entry -> entry.source() != null)
                        .map(entry -> new AnnualFigure.OfSource(
                                Objects.requireNonNull(entry.source()),
                                Entry.kt(List.of(entry)),
                                AnnualFigure.kgPerHour(entry.kgPerYear(), entry.year()),
                                entry.lines()))
                        .toList(),
                parts,
                missing,
                notes);
    }

    private static AnnualFigure.Part part(List<Entry> ofFacility) {
        Entry first = ofFacility.get(0);
        return new AnnualFigure.Part(
                first.facility(),
                first.name(),
                Entry.kt(ofFacility),
                Entry.basis(ofFacility),
                first.inventory(),
                first.sha256(),
                ofFacility.stream()
                        .mapToLong(entry -> entry.lines().get(0))
                        .min()
                        .orElseThrow());
    }

    static Collection<List<Entry>> grouped(List<Entry> entries, Function<Entry, ?> key) {
        Map<Object, List<Entry>> groups = new LinkedHashMap<>();
        entries.forEach(entry -> groups.computeIfAbsent(key.apply(entry), any -> new ArrayList<>())
                .add(entry));
        return groups.values();
    }
}
