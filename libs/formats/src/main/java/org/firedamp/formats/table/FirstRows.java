package org.firedamp.formats.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What each column holds in a table's first rows. */
final class FirstRows {
    static final int COUNT = 200;

    private static final int MAX_TEXT_LENGTH = 40;

    private final List<Set<String>> texts = new ArrayList<>();
    private int rows;

    FirstRows(Header header, Rows data) {
        header.columns().forEach(column -> texts.add(new HashSet<>()));
        for (; rows < COUNT && data.next(); rows++) {
            for (int column = 0; column < texts.size(); column++) {
                String text = data.cells().text(column);
                if (!text.isEmpty()) {
                    texts.get(column).add(text.substring(0, Math.min(text.length(), MAX_TEXT_LENGTH)));
                }
            }
        }
    }

    boolean any(int column, Predicate<String> test) {
        return texts.get(column).stream().anyMatch(test);
    }

    /** Whether at least half of the column's different texts pass, which leaves room for a "Total" or an "n/a". */
    boolean mostly(int column, Predicate<String> test) {
        long passed = texts.get(column).stream().filter(test).count();
        return passed > 0 && 2 * passed >= texts.get(column).size();
    }

    /** Whether the rows far outnumber the column's different texts. */
    boolean repeats(int column) {
        return rows >= 2 * texts.get(column).size();
    }
}
