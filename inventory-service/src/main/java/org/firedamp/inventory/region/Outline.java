package org.firedamp.inventory.region;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.service.problem.Problem;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import tools.jackson.databind.JsonNode;

/** Reads a GeoJSON Polygon or MultiPolygon (RFC 7946), bare or as a Feature, and refuses one that has no clear inside. */
final class Outline {
    private static final int MOST_POSITIONS = 100_000;

    private Outline() {}

    static Area read(JsonNode given) {
        JsonNode feature =
                given.path("features").size() == 1 ? given.path("features").path(0) : given;
        JsonNode geometry = feature.has("geometry") ? feature.path("geometry") : feature;
        JsonNode coordinates = geometry.path("coordinates");
        Stream<JsonNode> polygons = switch (geometry.path("type").asString("")) {
            case "Polygon" -> Stream.of(coordinates);
            case "MultiPolygon" -> list(coordinates, "a list of polygons");
            default -> throw refusal("must be one GeoJSON Polygon or MultiPolygon.");
        };
        MultiPolygon shape =
                Area.WGS84.createMultiPolygon(polygons.map(Outline::polygon).toArray(Polygon[]::new));
        if (shape.getNumPoints() > MOST_POSITIONS) {
            throw refusal("has " + shape.getNumPoints() + " positions. Simplify it to at most " + MOST_POSITIONS + ".");
        }
        TopologyValidationError fault = new IsValidOp(shape).getValidationError();
        if (fault != null) {
            throw refusal("has no clear inside: " + fault.getMessage().toLowerCase(Locale.ROOT) + " near ["
                    + fault.getCoordinate().x + ", " + fault.getCoordinate().y + "].");
        }
        return new Area(shape);
    }

    static Area box(List<Double> bbox) {
        if (bbox.size() != 4 || bbox.stream().anyMatch(Objects::isNull)) {
            throw Problem.unusable("'bbox' takes four numbers: west, south, east, north.")
                    .parameter("bbox");
        }
        BoundingBox box = new BoundingBox(bbox.get(0), bbox.get(1), bbox.get(2), bbox.get(3));
        if (!onEarth(box.west(), box.south())
                || !onEarth(box.east(), box.north())
                || box.south() >= box.north()
                || !Area.of(box).shape().isValid()) {
            throw Problem.unusable("'bbox' " + bbox + " is no box. Give west, south, east, north in degrees.")
                    .parameter("bbox");
        }
        return Area.of(box);
    }

    private static Polygon polygon(JsonNode rings) {
        LinearRing[] all = list(rings, "a list of rings").map(Outline::ring).toArray(LinearRing[]::new);
        return Area.WGS84.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
    }

    private static LinearRing ring(JsonNode positions) {
        Coordinate[] corners =
                list(positions, "a list of positions").map(Outline::position).toArray(Coordinate[]::new);
        if (corners.length < 4 || !corners[0].equals2D(corners[corners.length - 1])) {
            throw refusal("has a ring that is not closed. Give at least four positions, the last equal to the first.");
        }
        for (int i = 1; i < corners.length; i++) {
            double step = Math.abs(corners[i].x - corners[i - 1].x);
            if (step > 180 && step < 360) {
                throw refusal("has an edge from longitude " + corners[i - 1].x + " to " + corners[i].x
                        + ". Cut it at the 180th meridian, or add a position between the two.");
            }
        }
        return Area.WGS84.createLinearRing(corners);
    }

    private static Coordinate position(JsonNode pair) {
        if (!pair.path(0).isNumber()
                || !pair.path(1).isNumber()
                || !onEarth(pair.path(0).asDouble(), pair.path(1).asDouble())) {
            throw refusal("has the position " + shortened(pair) + ". Give [longitude, latitude] in degrees of WGS 84.");
        }
        return new Coordinate(pair.path(0).asDouble(), pair.path(1).asDouble());
    }

    private static Stream<JsonNode> list(JsonNode array, String what) {
        if (!array.isArray() || array.isEmpty()) {
            throw refusal("needs " + what + " where it has '" + shortened(array) + "'.");
        }
        return array.valueStream();
    }

    private static String shortened(JsonNode value) {
        String text = value.toString();
        return text.length() <= 60 ? text : text.substring(0, 60) + "…";
    }

    private static boolean onEarth(double lon, double lat) {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }

    private static Problem refusal(String fault) {
        return Problem.unusable("'geometry' " + fault).parameter("geometry");
    }
}
