package org.firedamp.inventory.ogc;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.firedamp.service.problem.Problem;

/** The standard's {@code bbox}. It may be a line or a point, and crosses the antimeridian if west lies past east. */
record Box(double west, double south, double east, double north) {

    /** Heights are read and ignored, as the features have none. */
    static Box parse(String text) {
        double[] numbers;
        try {
            numbers = Stream.of(text.split(",", -1))
                    .mapToDouble(number -> new BigDecimal(number.strip()).doubleValue())
                    .toArray();
        } catch (NumberFormatException e) {
            throw malformed(text).causedBy(e);
        }
        if (numbers.length != 4 && numbers.length != 6) {
            throw malformed(text);
        }
        int upper = numbers.length / 2;
        Box box = new Box(numbers[0], numbers[1], numbers[upper], numbers[upper + 1]);
        if (Math.max(Math.abs(box.west), Math.abs(box.east)) > 180
                || box.south < -90
                || box.north > 90
                || box.south > box.north) {
            throw malformed(text);
        }
        return box;
    }

    /** The standard has every box match a feature without a position. */
    boolean matches(Spot spot) {
        Double lat = spot.lat();
        Double lon = spot.lon();
        return lat == null
                || lon == null
                || (lat >= south
                        && lat <= north
                        && (west <= east ? lon >= west && lon <= east : lon >= west || lon <= east));
    }

    private static Problem malformed(String text) {
        return Problem.badParameter(
                "bbox",
                "'bbox' must be west, south, east, north in degrees, such as 18,49.3,20,50.8, not '" + text + "'.");
    }
}
