package org.firedamp.inventory.ogc;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The answers, with the names that the standard and GeoJSON (RFC 7946) give their members. */
final class Documents {

    private Documents() {}

    record Link(String href, String rel, String type, String title) {}

    record LandingPage(String title, String description, List<Link> links) {}

    record Conformance(List<String> conformsTo) {}

    record Collections(List<Collection> collections, List<Link> links) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Collection(
            String id,
            String title,
            String description,
            String itemType,
            @Nullable Extent extent,
            List<Link> links) {}

    record FeatureCollection(
            String type,
            int numberMatched,
            int numberReturned,
            Instant timeStamp,
            List<Link> links,
            List<Feature> features) {}

    /** @param links only where the feature is asked for by itself */
    record Feature(
            String type,
            String id,
            @Nullable Point geometry,
            Record properties,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Link> links) {

        static Feature of(Spot spot, Record properties, List<Link> links) {
            Point point = spot.lat() == null || spot.lon() == null
                    ? null
                    : new Point("Point", List.of(spot.lon(), spot.lat()));
            return new Feature("Feature", spot.id(), point, properties, links);
        }
    }

    record Point(String type, List<Double> coordinates) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Extent(@Nullable Spatial spatial, @Nullable Temporal temporal) {

        /** Null where no feature has a position or a time. */
        static @Nullable Extent of(List<Spot> spots) {
            Extent extent = new Extent(Spatial.of(spots), Temporal.of(spots));
            return extent.spatial == null && extent.temporal == null ? null : extent;
        }
    }

    record Spatial(List<List<Double>> bbox, String crs) {
        static @Nullable Spatial of(List<Spot> spots) {
            DoubleSummaryStatistics lon = rangeOf(spots, Spot::lon);
            DoubleSummaryStatistics lat = rangeOf(spots, Spot::lat);
            return lon.getCount() == 0
                    ? null
                    : new Spatial(
                            List.of(List.of(lon.getMin(), lat.getMin(), lon.getMax(), lat.getMax())),
                            "http://www.opengis.net/def/crs/OGC/1.3/CRS84");
        }

        private static DoubleSummaryStatistics rangeOf(List<Spot> spots, Function<Spot, @Nullable Double> axis) {
            return spots.stream()
                    .map(axis)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
        }
    }

    record Temporal(List<List<@Nullable Instant>> interval, String trs) {
        static @Nullable Temporal of(List<Spot> spots) {
            List<Spot> timed = spots.stream()
                    .filter(spot -> spot.start() != null || spot.end() != null)
                    .toList();
            if (timed.isEmpty()) {
                return null;
            }
            List<@Nullable Instant> interval = Arrays.asList(
                    outermost(timed, Spot::start, Comparator.naturalOrder()),
                    outermost(timed, Spot::end, Comparator.reverseOrder()));
            return new Temporal(List.of(interval), "http://www.opengis.net/def/uom/ISO-8601/0/Gregorian");
        }

        /** Null, which is open, as soon as one of them is. */
        private static @Nullable Instant outermost(
                List<Spot> spots, Function<Spot, @Nullable Instant> end, Comparator<Instant> outerFirst) {
            return end.apply(spots.stream()
                    .min(Comparator.comparing(end, Comparator.nullsFirst(outerFirst)))
                    .orElseThrow());
        }
    }
}
