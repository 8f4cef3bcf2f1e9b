package org.firedamp.inventory.facility;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Makes up ids that nothing has yet. */
final class FreeIds {
    private static final int LONGEST_STEM = 100;

    private final Set<String> taken;
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    FreeIds(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** "Pniówek V" gives "pniowek-v". Empty if the name has no Latin letter and no digit. */
    static String plain(String name) {
        return SearchText.of(name).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    /** Equal for "Pniówek V" and "pniowek-v", in any script. */
    static String words(String name) {
        return SearchText.of(name).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }

    /** The id wished for, with a number after it if it is taken. */
    String take(String wish) {
        String stem = wish.substring(0, Math.min(wish.length(), LONGEST_STEM));
        String id = stem;
        while (!taken.add(id)) {
            id = stem + "-" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
        }
        return id;
    }
}
