package org.firedamp.inventory.listing;

import java.util.regex.Pattern;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.facility.SearchText;
import org.jspecify.annotations.Nullable;

/**
 * Tells E-PRTR's coal mines. The activity 3(a) alone does not: it holds gas fields and oil platforms too, and a mine with a power plant
 * may be filed under combustion.
 */
final class EprtrActivity {
    private static final Pattern COAL_NAME = Pattern.compile(
            "\\b(kwk|kwb|kopalnia wegla|coal mine|colliery|steinkohlenbergwerk|premogovnik|exploatarea miniera)\\b");
    private static final Pattern MINING_NAME = Pattern.compile(
            "\\b(mine|mining|mina|pozo|kopaln\\w*|gornicz\\w*|dul|bergwerk\\w*|zeche|minier\\w*|rudnik)\\b");
    private static final Pattern OTHER_NAME =
            Pattern.compile("\\b(gas\\w*|gaz\\w*|kgz|erdgas\\w*|oil|naft\\w*|salt|soli|kali\\w*|miedz\\w*)\\b");
    /** NACE's division 05 is coal and lignite; 06 to 08 are oil, gas, ores and stone, and 35.2 is the supply of gas. */
    private static final Pattern COAL_NACE = Pattern.compile("0?5([.,]\\d+)?");

    private static final Pattern OTHER_NACE = Pattern.compile("0?[678]([.,]\\d+)?|35[.,]2\\d*");

    private EprtrActivity() {}

    static RegisteredFacilities.Activity of(String name, @Nullable String sector, String nace) {
        String words = SearchText.of(name);
        if (COAL_NACE.matcher(nace).matches() || COAL_NAME.matcher(words).find()) {
            return RegisteredFacilities.Activity.COAL_MINE;
        }
        if (OTHER_NACE.matcher(nace).matches()) {
            return RegisteredFacilities.Activity.OTHER;
        }
        boolean hasSecondSign = !nace.isEmpty() || MINING_NAME.matcher(words).find();
        return "3(a)".equals(sector)
                        && hasSecondSign
                        && !OTHER_NAME.matcher(words).find()
                ? RegisteredFacilities.Activity.LIKELY_COAL_MINE
                : RegisteredFacilities.Activity.LIKELY_OTHER;
    }
}
