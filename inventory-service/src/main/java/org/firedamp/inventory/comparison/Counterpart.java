package org.firedamp.inventory.comparison;

import java.util.List;

/**
 * What one kind of record has to set against an estimate.
 *
 * @param whyNone a sentence, where there is no rate; else empty
 * @param indicative whether it is a figure for a longer time than the estimate's own
 */
record Counterpart(BottomUp bottomUp, String whyNone, boolean indicative, List<String> caveats) {}
