package org.firedamp.inventory.facility;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that tell one mine's name from another's. */
public final class MineNames {
    /** "Oddział w Bytomiu" names a company's seat, not the mine. */
    private static final Pattern SEAT = Pattern.compile("\\bw \\p{L}+(-\\p{L}+)?");

    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern NUMERAL = Pattern.compile("\\d+|i{1,3}|iv|vi{0,3}|ix");

    /** Kinds of site and of company, in the languages of the coal basins in the registers. */
    private static final Set<String> GENERIC =
            Set.of(("coal mine mines mining colliery pit hard deposit opencast underground project complex"
                            + " the and of co company group ltd llc inc plc corp gmbh ag sa sp zo oo as sro"
                            + " kwk kwb zg pg lw srk pgg jsw kopalnia kopalnie kopaln wegla kamiennego brunatnego ruch oddzial odzial zaklad"
                            + " gorniczy gornicza gornicze grupa polska spolka akcyjna weglowa jastrzebska restrukturyzacji"
                            + " przedsiebiorstwo ograniczona odpowiedzialnoscia siedziba"
                            + " dul doly zavod okd bergwerk zeche tagebau mina exploatarea miniera rudnik premogovnik")
                    .split(" "));

    private static final Map<String, String> IN_ENGLISH =
            Map.of("wschod", "east", "zachod", "west", "polnoc", "north", "poludnie", "south");

    private MineNames() {}

    /** 'KWK "Brzeszcze Wschód"' gives brzeszcze and east. */
    public static Set<String> words(String name) {
        return BREAK.splitAsStream(SEAT.matcher(SearchText.of(name)).replaceAll(" "))
                .filter(word -> !GENERIC.contains(word)
                        && (word.length() > 1 || NUMERAL.matcher(word).matches()))
                .map(word -> IN_ENGLISH.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    /** A number or a direction tells namesakes apart, but two mines that share only that have nothing in common. */
    public static boolean isQualifier(String word) {
        return NUMERAL.matcher(word).matches() || IN_ENGLISH.containsValue(word);
    }
}
