package org.firedamp.formats.transport;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/**
 * One release of a run.
 *
 * @param position null unless the file places it at one point
 * @param kgBySpecies all that it releases, evenly from its start to its end
 */
record Release(String name, @Nullable Position position, long startMillis, long endMillis, List<Double> kgBySpecies) {
    boolean releases(int species) {
        return kgBySpecies.get(species) > 0;
    }

    double kgPerHour(int species) {
        return kgBySpecies.get(species) / ((endMillis - startMillis) / 3.6e6);
    }

    /** Names that are empty or repeated get the release's number. */
    static List<String> distinct(List<String> given) {
        List<String> names = given.stream()
                .map(name -> name.replaceAll("\\p{Cc}", " ").strip())
                .toList();
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return IntStream.range(0, names.size())
                .mapToObj(i -> names.get(i).isEmpty() || uses.getOrDefault(names.get(i), 0L) > 1
                        ? (names.get(i) + " #" + (i + 1)).strip()
                        : names.get(i))
                .toList();
    }
}
