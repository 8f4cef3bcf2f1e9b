package org.firedamp.formats.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.jspecify.annotations.Nullable;

/** What a height is counted from. A header that says so, even inside its unit, outweighs its word for the height. */
enum Datum {
    GROUND(
            Field.HEIGHT_M,
            "the ground",
            "agl|npt|npg|aboveground(?:level)?|nadziemia|nadterenem|nadpoziomem(?:terenu|gruntu)"),
    SEA(Field.ALTITUDE_M, "sea level", "asl|amsl|msl|npm|abovemsl|above(?:mean)?sea(?:level)?|nadpoziomemmorza");

    private static final String UNIT = "(m|km|ft|feet|meters|metres)?";
    private static final Pattern NAME = Pattern.compile("(?:gps)?(?:height|altitude|alt|wysokosc)(?:in|w)?(.*)");

    final Field field;
    final String words;
    private final Pattern withUnit;

    Datum(Field field, String words, String keys) {
        this.field = field;
        this.words = words;
        this.withUnit = Pattern.compile(UNIT + "(?:" + keys + ")(?:in|w)?" + UNIT);
    }

    static boolean appliesTo(Field field) {
        return field == Field.HEIGHT_M || field == Field.ALTITUDE_M;
    }

    /** The rest of a key that begins with a word for height; null for any other key. */
    static @Nullable String afterName(String key) {
        Matcher matcher = NAME.matcher(key);
        return matcher.matches() ? matcher.group(1) : null;
    }

    /** Of a text that is only a datum, with or without a unit, such as "m a.s.l.". */
    static @Nullable Datum of(String text) {
        for (Datum datum : values()) {
            if (datum.withUnit.matcher(Names.key(text)).matches()) {
                return datum;
            }
        }
        return null;
    }

    /** The unit in such a text, which may be empty. Any other text stays as it is. */
    String unitIn(String text) {
        Matcher matcher = withUnit.matcher(Names.key(text));
        if (!matcher.matches()) {
            return text;
        }
        return (matcher.group(1) == null ? "" : matcher.group(1)) + (matcher.group(2) == null ? "" : matcher.group(2));
    }

    boolean isMentionedIn(String text) {
        return withUnit.matcher(Names.key(text)).find();
    }
}
