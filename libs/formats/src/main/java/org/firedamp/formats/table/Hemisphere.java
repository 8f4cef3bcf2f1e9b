package org.firedamp.formats.table;

import java.util.Optional;
import java.util.regex.Pattern;
import org.firedamp.formats.vocabulary.Field;

/** A column of N and S, or of E and W, that gives the sign of a coordinate. */
public record Hemisphere(int column, String positive, String negative) {
    private static final String SIGN = "(dir|direction|hem|hemi|hemisphere|ref|indicator|polkula)";
    private static final Pattern OF_LAT =
            Pattern.compile("(gps)?((lat|latitude)?(ns|nors|northsouth)" + SIGN + "?|(lat|latitude)" + SIGN + ")");
    private static final Pattern OF_LON = Pattern.compile(
            "(gps)?((lon|long|lng|longitude)?(ew|we|eorw|eastwest)" + SIGN + "?|(lon|long|lng|longitude)" + SIGN + ")");
    private static final Pattern OF_EITHER = Pattern.compile(SIGN + "?\\d?");

    /** It is named as such, or stands right after the coordinate under a vaguer name or none. */
    public static Optional<Hemisphere> of(Table table, FieldColumn coordinate) {
        boolean isLat = coordinate.field() == Field.LAT;
        if (!isLat && coordinate.field() != Field.LON) {
            return Optional.empty();
        }
        Header header = table.header();
        return header.columns()
                .filter(c -> (isLat ? OF_LAT : OF_LON).matcher(header.key(c)).matches()
                        || (c == coordinate.index() + 1
                                && OF_EITHER.matcher(header.key(c)).matches()))
                .mapToObj(c -> isLat ? new Hemisphere(c, "north", "south") : new Hemisphere(c, "east", "west"))
                .filter(found -> table.firstRows().mostly(found.column, text -> found.sign(text) != 0))
                .findFirst();
    }

    /** The current row's coordinate with its sign; NaN, with a warning, where that is missing or contradicts it. */
    public double signed(Table table, double coordinate) {
        int sign = sign(table.text(column));
        if (sign == 0 ? !Double.isNaN(coordinate) : sign > 0 && coordinate < 0) {
            table.findings()
                    .note(
                            "the hemisphere is missing or contradicts the coordinate's sign, so that is read as missing",
                            table.line());
            return Double.NaN;
        }
        return sign * Math.abs(coordinate);
    }

    private int sign(String text) {
        return is(text, positive) ? 1 : is(text, negative) ? -1 : 0;
    }

    private static boolean is(String text, String word) {
        return text.length() == 1 ? word.regionMatches(true, 0, text, 0, 1) : word.equalsIgnoreCase(text);
    }
}
