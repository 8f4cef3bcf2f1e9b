package org.firedamp.inventory.listing;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;

/** Gathers a file's releases. A figure that comes twice counts once, and two that contradict each other are left out. */
final class ReleaseCollector {
    private static final int MOST_RELEASES = 300_000;
    private static final String CONTRADICTED = "another row gives a different release for the same facility and year";

    private record Key(String facility, int year) {}

    private final Findings findings;
    private final Map<Key, Release> releases = new LinkedHashMap<>();
    private final Set<Key> contradicted = new HashSet<>();
    /** By line. A row of a wide table is skipped only if none of its years can be used. */
    private final Map<Long, String> flaws = new TreeMap<>();

    ReleaseCollector(Findings findings) {
        this.findings = findings;
    }

    void add(Release release) {
        Key key = new Key(release.facilityKey(), release.year());
        Release first = releases.putIfAbsent(key, release);
        if (first != null && first.kgPerYear() == release.kgPerYear()) {
            reject(release.line(), "an earlier row gives the same release");
        } else if (first != null) {
            contradicted.add(key);
            reject(first.line(), CONTRADICTED);
            reject(release.line(), CONTRADICTED);
            findings.warn("Lines " + first.line() + " and " + release.line() + " disagree about "
                    + quote(release.listing().identifier()) + " in " + key.year()
                    + ", so neither is used. Import a file with the right one.");
        }
        requireRoom();
    }

    void reject(long line, String flaw) {
        flaws.put(line, flaw);
        requireRoom();
    }

    /** @param usedOtherwise whether a line counts as used although it gave no release */
    List<Release> settled(LongPredicate usedOtherwise) {
        releases.keySet().removeAll(contradicted);
        Set<Long> used = releases.values().stream().map(Release::line).collect(Collectors.toSet());
        flaws.forEach((line, flaw) -> {
            if (used.contains(line) || usedOtherwise.test(line)) {
                findings.note("a year is left out, because " + flaw, line);
            } else {
                findings.skip(flaw, line);
            }
        });
        return List.copyOf(releases.values());
    }

    private void requireRoom() {
        if (releases.size() + flaws.size() > MOST_RELEASES) {
            throw new LimitExceededException(
                    "The file holds more than " + MOST_RELEASES + " methane releases. Send it in parts, by year.");
        }
    }
}
