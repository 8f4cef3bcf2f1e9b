package org.firedamp.inventory.register;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        return ofMines(List.of(facility)).values().stream().findFirst().orElse(List.of());
    }

    /** The same for many at once, by the principal's id. A mine without figures is absent. */
    public Map<String, List<AnnualFigure>> ofMines(List<String> facilities) {
        List<Entry> held = entries.ofMines(facilities);
        Map<String, List<Entries.Proposed>> proposed =
                entries.proposedFor(held.stream().map(Entry::mine).distinct().toList()).stream()
                        .collect(Collectors.groupingBy(Entries.Proposed::mine));
        return grouped(held, Entry::mine).stream()
                .collect(Collectors.toMap(
                        all -> all.get(0).mine(),
                        all -> figures(all, proposed.getOrDefault(all.get(0).mine(), List.of()))));
    }

    private List<AnnualFigure> figures(List<Entry> all, List<Entries.Proposed> proposed) {
        return grouped(all, entry -> List.of(entry.year(), entry.type())).stream()
                .map(held -> figure(held, all, proposed))
                .toList();
    }

    private AnnualFigure figure(List<Entry> held, List<Entry> all, List<Entries.Proposed> proposed) {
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
        List<String> partYears = entries.partYears(held).stream()
                .filter(shaft -> shaft.mine().equals(first.mine()))
                .map(Entries.PartYear::source)
                .toList();
        if (!partYears.isEmpty()) {
            notes.add("The figure lacks " + String.join(", ", partYears)
                    + ", whose rates cover only a part of the year.");
        }
        List<String> undecided = proposed.stream()
                .filter(other -> !first.excerpt()
                        && other.year() == first.year()
                        && other.type().equals(first.type().id()))
                .map(Entries.Proposed::facility)
                .toList();
        if (!undecided.isEmpty()) {
            notes.add("The figure may lack " + String.join(", ", undecided)
                    + ", proposed as part of this mine. An admin confirms or rejects that link.");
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
                Stream.of(missing, partYears, undecided).flatMap(List::stream).toList(),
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
