package org.firedamp.inventory.listing;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The features, points and polygons of a GeoJSON file (RFC 7946). */
final class GeoJson {
    private static final long MOST_BYTES = 32L << 20;
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final JsonMapper JSON = JsonMapper.shared();
    /** An opening brace, after a byte order mark and blanks in any encoding. */
    private static final Pattern OPENING = Pattern.compile("[^\\p{Graph}]*\\{");

    private GeoJson() {}

    static boolean is(Content content) {
        return !content.isWorkbook() && OPENING.matcher(content.head(256)).lookingAt();
    }

    static JsonNode features(Content content) {
        JsonNode root;
        try {
            if (Files.size(content.file()) > MOST_BYTES) {
                throw new LimitExceededException(
                        "The GeoJSON is larger than " + (MOST_BYTES >> 20) + " MB. Send it in parts, by country.");
            }
            root = JSON.readTree(content.file());
        } catch (JacksonException e) {
            throw new UnusableContentException(
                            "The file is not well-formed JSON in UTF-8. It may have been cut short or edited: download it again.",
                            e)
                    .atLine(
                            e.getLocation() == null
                                    ? 1
                                    : Math.max(1, e.getLocation().getLineNr()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String system = root.at("/crs/properties/name").asString("");
        if (!system.isEmpty() && !system.endsWith("CRS84") && !system.endsWith(":4326")) {
            throw new UnusableContentException(
                    "The coordinates are in " + quote(system) + ". Export them as longitude and latitude in WGS 84.");
        }
        if (!root.path("features").isArray()) {
            throw new UnusableContentException("The JSON has no list of 'features'. Send a GeoJSON FeatureCollection.");
        }
        return root.path("features");
    }

    /** Null unless the geometry is one possible point. */
    static @Nullable Position point(JsonNode geometry) {
        JsonNode at = geometry.path("coordinates");
        return switch (geometry.path("type").asString("")) {
            case "Point" -> position(at);
            case "MultiPoint" -> at.size() == 1 ? position(at.path(0)) : null;
            default -> null;
        };
    }

    /** The area of a Polygon or MultiPolygon, mended where it crosses itself. Null for anything else. */
    static @Nullable Geometry area(JsonNode geometry) {
        JsonNode at = geometry.path("coordinates");
        List<JsonNode> polygons = switch (geometry.path("type").asString("")) {
            case "Polygon" -> List.of(at);
            case "MultiPolygon" -> at.valueStream().toList();
            default -> List.of();
        };
        Geometry area = SHAPES.createPolygon();
        for (JsonNode polygon : polygons) {
            LinearRing[] rings = polygon.valueStream()
                    .map(GeoJson::ring)
                    .filter(Objects::nonNull)
                    .toArray(LinearRing[]::new);
            if (rings.length == 0 || rings.length != polygon.size()) {
                return null;
            }
            area = area.union(
                    GeometryFixer.fix(SHAPES.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length))));
        }
        return area.isEmpty() ? null : area;
    }

    private static @Nullable LinearRing ring(JsonNode corners) {
        List<Coordinate> ring = new ArrayList<>();
        for (JsonNode corner : corners) {
            Position position = position(corner);
            if (position == null) {
                return null;
            }
            ring.add(new Coordinate(position.lon(), position.lat()));
        }
        if (ring.size() < 3) {
            return null;
        }
        if (!ring.get(0).equals2D(ring.get(ring.size() - 1))) {
            ring.add(ring.get(0));
        }
        return SHAPES.createLinearRing(ring.toArray(Coordinate[]::new));
    }

    private static @Nullable Position position(JsonNode pair) {
        return Cells.position(pair.path(1).asDouble(Double.NaN), pair.path(0).asDouble(Double.NaN));
    }
}
